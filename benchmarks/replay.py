"""How long a step of a replay takes, from reading the database to a drawn picture, in a long game."""

import argparse
import asyncio
from random import Random
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter, process_time

from benchmarks.positions import every_option_on
from bot.screens.replay import Place, replay_page
from bot.tables import Now, Scene
from bot.tables.change import Change
from bot.tables.replay import position_after
from games.computer import PLAYERS
from games.core import AnyGame, Match
from games.registry import GAMES
from persistence import Database, Player, Status, Store, Table
from tests.bot.screenshots import NAMES

NOW = Now(0, 0, 0)


def finished(game: AnyGame, seed: int) -> Change:
    """At the most seats and with every option on, between `easy` players or `random` ones."""
    players = [Player(name) for name in NAMES[: game.seats[-1]]]
    options, rng = every_option_on(game), Random(seed)
    table = Table(game.id, game.id, 1, 1, 1, 0, 0, Status.PLAYING, options, players=players, seed=str(seed))
    change, play = Change(table, GAMES, NOW), PLAYERS["easy" if seed % 2 else "random"]
    change.match = Match.start(game, len(players), str(seed), options)
    while seats := [*change.match.questions]:
        change.play_for(seats[0], play(change.match, seats[0], rng))
    change.settle()
    return change


async def step(store: Store, place: Place) -> int:
    table = await store.get(place.table)
    assert table
    position = position_after(Scene(table, GAMES, NOW), await store.moves(table.id), place.move)
    await replay_page(position, place).files()
    return position.last_move


async def row_for(store: Store, game: AnyGame, games: int) -> str:
    longest = max((finished(game, seed) for seed in range(games)), key=lambda each: each.table.moves)
    await store.add(longest.table)
    await store.save(longest.table, longest.additions)
    wall, cpu = [], []
    moves = await step(store, Place(game.id))
    for move in range(1, moves + 1):
        started = perf_counter(), process_time()
        await step(store, Place(game.id, move, None if move % 2 else 0))
        wall.append(perf_counter() - started[0])
        cpu.append(process_time() - started[1])
    figures = (f"{1000 * each:.0f}" for each in (median(cpu), max(cpu), median(wall), max(wall)))
    return f"| {game.title} | {longest.table.moves} | {moves} | {' | '.join(figures)} |"


async def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--games", type=int, default=10, help="the longest of so many is stepped through")
    given = parser.parse_args()
    print("| Game | Answers | Moves | CPU, median ms | Most | Wall, median ms | Most |\n" + "|---" * 7 + "|")
    with TemporaryDirectory() as folder:
        database = Database(f"sqlite:///{folder}/replay.db")
        await database.migrate()
        for game in GAMES.values():
            print(await row_for(Store(database), game, given.games), flush=True)
        await database.close()


if __name__ == "__main__":
    asyncio.run(main())
