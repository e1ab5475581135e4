import os
from contextlib import asynccontextmanager

import pytest
from playwright.async_api import async_playwright, expect

from bot.demo import open_demo
from tests.bot.browser import CHROMIUM, local_chromium

PATIENCE = 60_000
DESKTOP, PHONE = {"width": 1366, "height": 800}, {"width": 390, "height": 760}

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not CHROMIUM and not os.environ.get("CI"), reason="needs Chromium on PATH"),
]


class Visitor:
    def __init__(self, page):
        self.page, self.channel = page, page.get_by_role("log")

    async def ready(self):
        """The page drops a tap while the last is in hand, which may be after its result is shown."""
        await self.page.wait_for_function("() => window.simcordPreview?.ready")

    async def tap(self, label):
        await self.ready()
        await self.channel.get_by_role("button", name=label, exact=True).last.click()
        await self.ready()

    async def go_to(self, place):
        async with self.page.expect_navigation():
            await self.page.get_by_role("link", name=place, exact=True).click()
        await self.ready()

    async def pick_first(self, message):
        await message.get_by_role("combobox").first.click()
        await self.page.get_by_role("listbox").get_by_role("option").first.click()

    async def make_a_move(self, panel):
        """Nothing is scrolled first: the question and its last control must be in view as they are."""
        await self.ready()
        for part in (panel.get_by_role("heading").last, panel.get_by_role("button").last):
            await expect(part).to_be_in_viewport(ratio=0.9)
        before, buttons = await panel.inner_text(), panel.get_by_role("button")
        labels = [label.strip() for label in await buttons.all_inner_texts()]
        first = labels.index("More" if "More" in labels else "Rules") + 1  # The answers follow it.
        await (self.pick_first(panel) if labels[first] in ("Hint", "Undo") else buttons.nth(first).click())
        await expect(panel).not_to_have_text(before, use_inner_text=True)


@asynccontextmanager
async def visiting(viewport):
    expect.set_options(timeout=PATIENCE)
    with local_chromium():
        async with open_demo(new_seed=lambda: "demo") as demo, async_playwright() as playwright:
            page, faults = await (await playwright.chromium.launch()).new_page(viewport=viewport), []
            page.set_default_timeout(PATIENCE)
            page.on("pageerror", lambda error: faults.append(error))
            await page.goto(demo.url)
            yield Visitor(page)
            assert not faults


@pytest.mark.parametrize("viewport", [DESKTOP, PHONE], ids=["desktop", "phone"])
async def test_from_the_address_to_the_first_moves_with_the_controls_in_view(viewport):
    async with visiting(viewport) as visitor:
        page, channel = visitor.page, visitor.channel
        await expect(channel.get_by_role("button", name="Play Senatus")).to_be_in_viewport()
        assert await page.title() == "Senatus"
        await visitor.tap("Play Senatus")
        panel = channel.get_by_role("article").last
        await expect(panel).to_contain_text("Keep a Hidden Agenda")
        for _ in range(3):
            await visitor.make_a_move(panel)
        await expect(panel).to_contain_text("opening cube 3")
        await expect(panel.get_by_role("img", name="The Senatus board")).to_be_visible()
        shown = await page.locator("body").inner_text()
        assert not [word for word in ("SimCord", "Capture", "Inspector", "Callback") if word in shown]


async def test_a_lobby_opens_from_the_keyboard_and_its_turns_come_by_dm():
    async with visiting(DESKTOP) as visitor:
        page, channel = visitor.page, visitor.channel
        await visitor.go_to("#forum")
        await page.get_by_placeholder("Message #forum").press_sequentially("/newgame")
        for offered in ("newgame", "Senatus"):
            await expect(page.get_by_role("option", name=offered).first).to_be_visible()
            await visitor.ready()
            await page.keyboard.press("Enter")
        await page.keyboard.press("Enter")
        for label in ("Add computer", "Add computer", "Start", "Take my turn"):
            await visitor.tap(label)
        private = channel.get_by_role("article").filter(has_text="Only you can see this")
        for _ in range(2):
            await visitor.make_a_move(private)

        await visitor.go_to("DMs")
        await expect(channel.get_by_role("article").last).to_contain_text("Keep a Hidden Agenda")
        await visitor.tap("Rules")
        # A menu forgets its last pick, or picking the same again would do nothing.
        rules = channel.get_by_role("article").filter(has_text="How to play").last
        for _ in range(2):
            await visitor.ready()
            await visitor.pick_first(rules)
            await expect(rules).to_contain_text("· 1 of")
            await visitor.tap(await rules.get_by_role("button", name="Next:").inner_text())
            await expect(rules).to_contain_text("· 2 of")
