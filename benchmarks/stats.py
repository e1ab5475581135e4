"""For how long /stats holds the event loop, in a server with thousands of finished games."""

import argparse
import asyncio
from random import Random
from statistics import median
from tempfile import TemporaryDirectory
from time import process_time
from types import SimpleNamespace
from typing import Any
from unittest.mock import AsyncMock

from bot.client import SenatusBot
from bot.commands.stats import show_stats
from bot.hosting.tuning import tune_interpreter
from bot.tables import Member
from games.registry import GAMES
from persistence import Player, Status, Table

GUILD, MEMBERS = 1, 60


def finished(number: int, rng: Random) -> Table:
    game = rng.choice([*GAMES.values()])
    users = rng.sample(range(1, MEMBERS + 1), rng.choice(game.seats))
    players = [Player(f"User {each}", each, place=at, won=at == 1) for at, each in enumerate(users, 1)]
    return Table(
        str(number),
        game.id,
        GUILD,
        number,
        users[0],
        0,
        0,
        Status.FINISHED,
        players=players,
        finished_at=number,
    )


async def longest_hold(call: Any) -> tuple[float, float]:
    """The longest that a task which asks to run every millisecond has to wait, and the whole.
    In CPU time, so that other programs do not count."""
    began = last = process_time()
    work, longest = asyncio.create_task(show_stats(call, None, None)), 0.0
    while not work.done():
        await asyncio.sleep(0.001)
        longest, last = max(longest, process_time() - last), process_time()
    await work
    return longest, process_time() - began


async def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--games", type=int, default=3000)
    parser.add_argument("--runs", type=int, default=7)
    given, rng = parser.parse_args(), Random(0)
    with TemporaryDirectory() as folder:
        services = SenatusBot(f"sqlite:///{folder}/stats.db").services
        await services.database.migrate()
        await asyncio.gather(*(services.keeper.store.add(finished(n, rng)) for n in range(given.games)))
        services.nickname_checker = AsyncMock(**{"check.return_value": []})
        call = SimpleNamespace(
            services=services,
            guild_id=GUILD,
            member=Member(1, "Ann"),
            begin_private=AsyncMock(),
            show=AsyncMock(),
        )
        tune_interpreter()
        holds, totals = zip(*[await longest_hold(call) for _ in range(given.runs)], strict=True)
        await services.stop()
    print(f"Longest hold: median {1000 * median(holds):.0f} ms, worst {1000 * max(holds):.0f} ms")
    print(f"Whole command: median {median(totals):.2f} s")


if __name__ == "__main__":
    asyncio.run(main())
