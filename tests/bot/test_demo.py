import os

import pytest
from playwright.async_api import async_playwright, expect

from bot.demo import open_demo
from tests.bot.browser import CHROMIUM, local_chromium

PATIENCE = 60_000


@pytest.mark.skipif(not CHROMIUM and not os.environ.get("CI"), reason="needs Chromium on PATH")
async def test_one_person_plays_senatus_against_computers_in_the_browser():
    expect.set_options(timeout=PATIENCE)
    with local_chromium():
        async with open_demo(new_seed=lambda: "demo") as demo, async_playwright() as playwright:
            page = await (await playwright.chromium.launch()).new_page()
            page.set_default_timeout(PATIENCE)
            channel = page.get_by_role("log")
            await page.goto(demo.url)

            async def ready():
                """The page drops a tap while the last is in hand, which may be after its result is shown."""
                await page.wait_for_function("() => window.simcordPreview?.ready")

            async def tap(label):
                await ready()
                await channel.get_by_role("button", name=label, exact=True).last.click()

            await ready()
            await page.get_by_placeholder("Message", exact=False).last.press_sequentially("/newgame")
            for name in ("newgame", "Senatus (3 to 6 players)"):
                await ready()
                await page.get_by_role("option", name=name).click()
            await ready()
            await page.get_by_role("button", name="Send", exact=True).click()
            for computer in ("Cato", "Livia"):
                await tap("Add computer")
                await expect(channel).to_contain_text(computer)
            await tap("Start")
            await tap("Take my turn")

            panel = channel.get_by_role("article").filter(has_text="Only you can see this")
            await expect(panel).to_contain_text("Keep a Hidden Agenda")
            for _ in range(20):
                await ready()
                before = await panel.get_by_role("paragraph").all_inner_texts()
                if "Round 2" in "".join(before):
                    break
                if await panel.get_by_role("combobox").count():
                    await panel.get_by_role("combobox").first.click()
                    await page.get_by_role("listbox").get_by_role("option").first.click()
                else:
                    buttons = panel.get_by_role("button")
                    labels = [label.strip() for label in await buttons.all_inner_texts()]
                    await buttons.nth(labels.index("Rules") + 1).click()  # The answers follow it.
                await expect(panel.get_by_role("paragraph")).not_to_have_text(before, use_inner_text=True)
            await expect(panel).to_contain_text("Round 2")
            await expect(panel).to_contain_text("Cato")
            if await panel.get_by_role("button", name="Board", exact=True).count():
                await tap("Board")
            await expect(panel.get_by_role("img", name="The Senatus board")).to_be_visible()

            # A menu forgets its last pick, or picking the same again would do nothing.
            await tap("Rules")
            rules = channel.get_by_role("article").filter(has_text="How to play")
            for _ in range(2):
                await ready()
                await rules.get_by_role("combobox").click()
                await page.get_by_role("listbox").get_by_role("option").first.click()
                await expect(rules).to_contain_text("· 1 of")
                await tap(await rules.get_by_role("button", name="Next:").inner_text())
                await expect(rules).to_contain_text("· 2 of")
