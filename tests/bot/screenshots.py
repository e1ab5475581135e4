"""Plays a game on simcord and saves its screens at phone width: the lobby, each kind of question, the board
early and late, and the final score. Needs Chromium."""

import argparse
import asyncio
import re
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from games.computer import PLAYERS
from games.registry import GAMES
from tests.bot.browser import local_chromium
from tests.bot.world import open_world
from tests.games.example import TRIBUTE

NAMES = ["Aurelia", "Marcus", "Flavia", "Quintus", "Sabina", "Titus"]
PHONE = (390, 2400)


class Camera:
    def __init__(self, world, folder, only):
        self.world, self.folder, self.only, self.taken = world, folder, only, set()

    def wants(self, name):
        return name not in self.taken and re.search(self.only, name)

    async def shoot(self, name, person, message, form=None):
        if not self.wants(name):
            return
        self.taken.add(name)
        in_dm = message.channel_id == person.user.dm_channel.id
        channel, viewer = (
            (person.user.dm_channel, person.user) if in_dm else (self.world.channel, person.member)
        )
        async with self.world.env.preview(channel, viewers=[viewer]) as page:
            path = self.folder / f"{name}.png"
            target = form.shown if form else message.handle
            await page.screenshot(path, target=target, viewport=PHONE, allow_incomplete=True)
        print(path)

    async def shoot_question(self, name, person):
        if not self.wants(name):
            return
        panel = await person.command("hand")
        await self.shoot(name, person, panel)
        for label in panel.labels:
            if panel.id_of(label).startswith("form:"):
                await self.shoot(f"{name}-form", person, panel, await person.open_form(panel, label))


def kind_of(step):
    return "Second" * getattr(step, "second", False) + type(step).__name__


async def photograph(world, game, arguments):
    camera, rng, services = (
        Camera(world, arguments.out, arguments.only),
        Random(arguments.seed),
        world.services,
    )
    seats = arguments.players or game.seats[-1]
    names = [f"{name} Cornelia Scipio Africanus"[:32] if arguments.long_names else name for name in NAMES]
    host, *_ = people = await world.lobby(game.id, names[:seats])
    table = await world.table()
    for option in arguments.option:
        await services.lobby.set_option(table.id, host.id, *option.split("="))
    for person in people:
        await services.profiles.change(person.id, wants_tips=arguments.tips)
    await host.command("board")
    await camera.shoot("lobby", host, world.board)
    if game.options.offered():
        await camera.shoot("options", host, await host.tap(world.board, "Options"))
    await camera.shoot("rules", host, await host.command("rules"))
    await host.tap(world.board, "Start")
    await camera.shoot("board-early", host, world.board)

    # The game is played out beforehand, to know when it is late, and then fed to the referee.
    scene = await services.keeper.scene(table.id)
    match, moves = scene.match, []
    while not match.outcome:
        seat = next(iter(match.questions))
        moves.append(
            (seat, match.serial(seat), match.questions[seat].step, PLAYERS["easy"](match, seat, rng))
        )
        match.answer(seat, moves[-1][-1])
    seated = [next(each for each in people if each.id == player.user_id) for player in scene.table.players]
    late, until = len(moves) * 3 // 4, int(len(moves) * arguments.until)
    last_of_kind = {kind_of(step): index for index, (_, _, step, _) in enumerate(moves[:until])}
    for index, (seat, serial, step, answer) in enumerate(moves):
        if index >= last_of_kind.get(kind_of(step), 0):
            await camera.shoot_question(f"panel-{kind_of(step)}", seated[seat])
        if index == late:
            await host.command("board")
            await camera.shoot("board-late", host, world.board)
            await camera.shoot("table", host, await host.tap(world.board, "Table"))
            await camera.shoot("log", host, await host.command("log"))
        await services.referee.answer(table.id, seated[seat].id, seat, serial, lambda *_, given=answer: given)
    await host.command("board")
    await camera.shoot("final", host, world.board)
    recap = await host.tap(world.board, "Recap")
    await camera.shoot("recap", host, recap)
    await camera.shoot("replay", host, await host.tap(recap, recap.labels[0]))


async def main():
    games = GAMES | {TRIBUTE.id: TRIBUTE}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("game", choices=games)
    parser.add_argument("--out", type=Path, default=Path("screenshots"))
    parser.add_argument("--players", type=int, help="by default, the most")
    parser.add_argument("--option", action="append", default=[], metavar="KEY=VALUE")
    parser.add_argument("--seed", default="1")
    parser.add_argument("--long-names", action="store_true")
    parser.add_argument("--tips", action="store_true", help="as newcomers see their panels")
    parser.add_argument(
        "--until", type=float, default=0.9, help="each question is the last of its kind by then"
    )
    parser.add_argument("--only", default="", help="a pattern for the screens' names, such as 'board|final'")
    arguments = parser.parse_args()
    arguments.out.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory() as folder, local_chromium():
        async with open_world(folder, arguments.seed) as world:
            await photograph(world, games[arguments.game], arguments)


if __name__ == "__main__":
    asyncio.run(main())
