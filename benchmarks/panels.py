"""The height of the panel that starts each turn, in Chromium at a phone's width, over whole games."""

import argparse
import asyncio
from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random
from statistics import median, quantiles
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from playwright.async_api import Page, async_playwright

from benchmarks.positions import every_option_on, usual_seats
from bot.screens.panel import panel
from bot.screens.screen import Screen
from bot.tables import Now
from bot.tables.change import Change
from games.computer import PLAYERS
from games.core import AnyGame, Match
from games.core.previews import previews
from games.registry import GAMES
from persistence import Player, Status, Table
from tests.bot.browser import LOADED, PHONE_WIDTH, local_chromium
from tests.bot.screenshots import NAMES
from tests.bot.world import World, open_world

BATCH = 20


class Turn(NamedTuple):
    name: str
    screen: Screen


def turns_of(
    game: AnyGame, seats: int, seed: int, options: dict[str, str], channel_id: int
) -> Iterator[Turn]:
    """Each panel that a DM would bring in one game between `easy` players. A 24-hour clock is running."""
    players = [Player(name, seat + 1) for seat, name in enumerate(NAMES[:seats])]
    table = Table("panels", game.id, 1, channel_id, 1, 0, 0, Status.PLAYING, options, players=players)
    table.house_rules = {"pace": "24 hours"}
    change, rng, shown = Change(table, GAMES, Now(1.8e9, 1.8e9, 0)), Random(seed), set()
    change.match = Match.start(game, seats, f"panels/{seed}", options)
    change.settle()
    while not change.match.outcome:
        for seat, question in change.match.questions.items():
            if (turn := (seat, players[seat].turn)) not in shown:
                shown.add(turn)
                outlook, log = change.outlook(seat), change.additions.log[players[seat].last_move_at :]
                lines = outlook.tell([line for line in log if line.audience in (None, seat)])
                worth = previews(change.match, seat, table.names)
                screen = panel(outlook, lines, "https://discord.com/channels/1/1", previews=worth)
                yield Turn(f"{game.id}-{seed}-{table.moves:03}-{seat}-{type(question.step).__name__}", screen)
        seat = next(iter(change.match.questions))
        change.play(seat, PLAYERS["easy"](change.match, seat, rng))
        change.settle()


async def heights_of(world: World, page: Page, turns: Sequence[Turn], folder: Path | None) -> list[int]:
    """With the line that names the sender, so a person speaks between any two panels."""
    person, channel = world.people[0], world.guild.create_text_channel("panels")
    sender, sent = world.env.bot.get_partial_messageable(channel.id), []
    for turn in turns:
        await person.member.send(channel, "Ave")
        sent.append(await sender.send(view=turn.screen.view(), files=await turn.screen.files()))
    size = {"width": PHONE_WIDTH, "height": 2400, "display": "fixed"}
    async with world.env.preview(channel, viewers=[person.member], layout="channel", **size) as preview:
        await page.goto(preview.url)
        await page.wait_for_function(LOADED, timeout=120_000)
        heights = []
        for turn, message in zip(turns, sent, strict=True):
            element = page.locator(f'.channel-message[data-message-id="{message.id}"]')
            box = await element.bounding_box()
            assert box and round(box["width"]) == PHONE_WIDTH, box
            heights.append(round(box["height"]))
            if folder:
                await element.screenshot(path=folder / f"{turn.name}-{heights[-1]}px.png")
        await page.goto("about:blank")
    return heights


async def row_for(world: World, page: Page, game: AnyGame, seats: int, given: Any) -> str:
    turns = []
    for seed in range(given.seed, given.seed + given.games):
        options = every_option_on(game) if seed % 2 else {}
        turns += [*turns_of(game, seats, seed, options, world.channel.id)][:: given.every]
    heights = []
    for start in range(0, len(turns), BATCH):
        heights += await heights_of(world, page, turns[start : start + BATCH], None)
    if given.save:
        ranked = [turn for _, turn in sorted(zip(heights, turns, strict=True), key=lambda each: each[0])]
        spread = ranked[len(ranked) // 10 : -4 : len(ranked) // 6 or 1]
        await heights_of(world, page, [*spread, *ranked[-4:]], given.save)
    actions = [height for height, turn in zip(heights, turns, strict=True) if turn.name.endswith(OWN_TURNS)]
    figures = (
        median(heights),
        quantiles(heights, n=20, method="inclusive")[-1],
        max(heights),
        median(actions or [0]),
    )
    return f"| {game.title} | {seats} | {len(heights)} | {' | '.join(f'{each:,.0f}' for each in figures)} |"


OWN_TURNS = ("-TakeAction", "-ChooseAction", "-ChooseSubject", "-Turn")
"""The decision that opens a player's own turn, in each game. Other panels ask for a bid or a reply."""


async def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("game", nargs="?", choices=GAMES, help="by default all, and Senatus at six seats too")
    parser.add_argument("--players", type=int)
    parser.add_argument("--games", type=int, default=4, help="those with odd seeds have every option on")
    parser.add_argument("--seed", type=int, default=100)
    parser.add_argument("--every", type=int, default=1, help="measure only one panel in so many")
    parser.add_argument("--save", type=Path, help="a folder for pictures of a few panels and of the tallest")
    given = parser.parse_args()
    games = [GAMES[given.game]] if given.game else [*GAMES.values()]
    tables = [(game, given.players or usual_seats(game)) for game in games]
    tables += [(GAMES["senatus"], 6)] * (not given.game)
    print("| Game | Seats | Panels | Median, px | p95 | Tallest | Median of own turns |\n" + "|---" * 7 + "|")
    with TemporaryDirectory() as folder, local_chromium():
        async with async_playwright() as playwright, open_world(folder) as world:
            world.person("Reader")
            page = await (await playwright.chromium.launch()).new_page(
                viewport={"width": 1400, "height": 2800}
            )
            for game, seats in tables:
                print(await row_for(world, page, game, seats, given), flush=True)


if __name__ == "__main__":
    asyncio.run(main())
