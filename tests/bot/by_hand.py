"""Play a game against computers from screenshots alone, one line of input at a time. Needs Chromium.

tap LABEL           a button, by how its label begins
open MENU           list a menu's lines, by how its title begins
pick LINE[; LINE]   from a menu, by how each line begins
type TEXT[; TEXT]   fill in the form that is open
/NAME [KEY=VALUE]   a slash command
panel               back to the newest DM
"""

import argparse
import asyncio
import sys
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.async_api import async_playwright

from tests.bot.browser import LOADED, PHONE_WIDTH, local_chromium
from tests.bot.world import MENU, open_world


class Puzzled(Exception):
    """The line names nothing on the screen."""


def one(named, typed):
    found = [name for name in named if name.casefold() == typed.casefold()]
    found = found or [name for name in named if _bare(name).startswith(_bare(typed))]
    if len({*found}) != 1:
        raise Puzzled(f'"{typed}" fits {len(found)} of: {" | ".join(named)}')
    return found[0]


def _bare(label):
    return " ".join("".join(filter(lambda each: each.isalnum() or each in " +−", label)).split()).casefold()


class Phone:
    def __init__(self, person, page, folder):
        self.person, self.page, self.folder, self.numbers = person, page, folder, count(1)
        self.message, self.form = person.dm, None

    async def do(self, line):
        verb, _, rest = line.strip().partition(" ")
        parts, dms = [part.strip() for part in rest.split(";")], self.person.dms
        if verb == "open":
            titled = {menu["placeholder"]: menu for menu in self.message.parts(MENU)}
            for option in titled[one(titled, rest)]["options"]:
                print(f"- {option['label']}\n    {option.get('description') or ''}".rstrip())
            return
        if verb == "tap" and self.message.id_of(label := one(self.message.labels, rest)).startswith("form"):
            self.form = await self.person.open_form(self.message, label)
            print("A form opens:", *(_field(part) for part in self.form.shown.modal["components"]), sep="\n")
            return
        if verb == "tap":
            self.message = await self.person.tap(self.message, label)
        elif verb == "pick":
            labels = [one(self.message.entries, part) for part in parts]
            self.message = await self.person.choose(self.message, *labels, confirming=False)
        elif verb == "type" and self.form:
            self.message = await self.form.submit(*[*parts, *[""] * 5][: len(self.form.fields)])
        elif verb.startswith("/"):
            options = dict(part.split("=", 1) for part in parts if "=" in part)
            self.message = await self.person.command(verb[1:], **options)
        elif verb == "panel":
            self.message = self.person.dm
        else:
            raise Puzzled(__doc__)
        await self.show()
        if self.person.dms != dms and self.message != self.person.dm:
            print("A new DM has come.")
            await self.do("panel")

    async def show(self):
        person, path = self.person, self.folder / f"{next(self.numbers):03}.png"
        in_dm = self.message.channel_id == person.user.dm_channel.id
        channel, viewer = (
            (person.user.dm_channel, person.user) if in_dm else (person.world.channel, person.member)
        )
        size = {"width": PHONE_WIDTH, "height": 2400, "display": "fixed"}
        async with person.world.env.preview(channel, viewers=[viewer], layout="channel", **size) as preview:
            await self.page.goto(preview.url)
            await self.page.wait_for_function(LOADED, timeout=120_000)
            await self.page.locator(f'.channel-message[data-message-id="{self.message.id}"]').screenshot(
                path=path
            )
            await self.page.goto("about:blank")
        print(path)


def _field(part):
    if "component" not in part:
        return part["content"]
    return f"{part['label']}: {part.get('description') or ''} [{part['component'].get('placeholder', '')}]"


async def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("game")
    parser.add_argument("--computers", type=int, default=3)
    parser.add_argument("--practice", action="store_true", help="start with /practice instead of a lobby")
    parser.add_argument("--seed", default="1")
    parser.add_argument("--out", type=Path, default=Path("screenshots"))
    given = parser.parse_args()
    given.out.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory() as folder, local_chromium():
        async with async_playwright() as playwright, open_world(folder, given.seed) as world:
            if given.practice:
                await (person := world.person("Aurelia")).command("practice", game=given.game)
            else:
                (person,) = await world.begin(given.game, ["Aurelia"], given.computers)
            browser = await playwright.chromium.launch()
            page = await browser.new_page(viewport={"width": 1400, "height": 2800}, device_scale_factor=1.5)
            phone = Phone(person, page, given.out)
            await phone.show()
            while line := await asyncio.to_thread(_next_line):
                try:
                    await phone.do(line)
                except Puzzled as puzzled:
                    print(puzzled)


def _next_line():
    print("> ", flush=True)
    return sys.stdin.readline()


if __name__ == "__main__":
    asyncio.run(main())
