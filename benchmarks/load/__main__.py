"""Plays a steady rate of turns on the real process, over all four games, once for each size of database.

Times are by the wall clock, so run it on an idle Linux machine with a core each for the bot and the stand-in.
"""

import asyncio
import sys
import time
from argparse import ArgumentParser, Namespace
from compileall import compile_dir
from pathlib import Path
from random import Random

import psutil

from benchmarks.crowd import print_table, scratch_rig
from benchmarks.load import measuring
from benchmarks.load.driving import Driver
from benchmarks.load.filling import fill
from games.registry import GAMES
from persistence import Profiles
from tests.wire.party import Party
from tests.wire.process import BotProcess
from tests.wire.rig import Rig
from tests.wire.staging import random_game, stage
from tests.wire.waiting import until

_LEAD_IN = 5
"""Seconds of turns before the timing starts, so that turns end as fast as they begin."""


def parties_for(rig: Rig, count: int) -> list[Party]:
    games, rng = list(GAMES.values()), Random(0)
    mix = (games[number % len(games)] for number in range(count))
    return [rig.party(game.id, rng.choice(game.seats), seed=str(number)) for number, game in enumerate(mix)]


async def start_timed(rig: Rig, party: Party) -> tuple[BotProcess, float]:
    """Ready means that it has answered a command. Its code is compiled, as after any install or start."""
    for package in ("bot", "games", "persistence"):
        compile_dir(Path(__file__).parents[2] / package, quiet=1)
    bot = await rig.launch()
    await until(
        lambda: rig.discord.gateway.connected and rig.discord.commands,
        "the bot to connect",
        longest_pause=0.01,
    )
    await party.host.ask("help")
    return bot, time.monotonic() - bot.started_at


async def bring_under_way(rig: Rig, parties: list[Party]) -> None:
    """Each game is in its first two thirds, with its board and panels posted and its players' DMs known."""
    profiles, rng = Profiles(rig.database), Random(0)
    for party in parties:
        for person in party.people:
            await profiles.change(person.user.id, dm_channel_id=rig.discord.direct_channel(person.user).id)
        length = len(random_game(party.game, len(party.people), party.seed))
        await stage(rig.store, party, rng.randrange(length * 2 // 3))
    for party in parties:
        await rig.rests(party)


async def measure(stored: int, flags: Namespace) -> dict[str, object]:
    async with scratch_rig(flags.log) as rig:
        file, parties = rig.folder / "senatus.db", parties_for(rig, flags.playing)
        await fill(rig.store, file, stored - len(parties), flags.live, flags.whole_histories)
        bot, ready = await start_timed(rig, parties[0])
        await bring_under_way(rig, parties)

        driver, began = Driver(parties, flags.chat), time.monotonic()
        bot_cpu, own_cpu, stolen = bot.cpu_seconds(), time.process_time(), psutil.cpu_times().steal
        await driver.drive(flags.rate, _LEAD_IN + flags.seconds)
        bot_cpu, own_cpu = bot.cpu_seconds() - bot_cpu, time.process_time() - own_cpu
        elapsed, stolen = time.monotonic() - began, psutil.cpu_times().steal - stolen
        for party in parties:
            await rig.rests(party)

        wrong_moves = [each for party in parties for each in await rig.wrong_moves(party)]
        print(*wrong_moves, sep="\n", file=sys.stderr)
        turns = round(flags.rate * (_LEAD_IN + flags.seconds)) - driver.not_started
        return {
            "Database, MB": round(file.stat().st_size / 1e6),
            "Ready, s": f"{ready:.1f}",
            "Turns started": turns,
            "… not started, for want of a panel": driver.not_started,
            **measuring.speed(rig, parties, began + _LEAD_IN, began + _LEAD_IN + flags.seconds),
            **await measuring.calls_by_step(rig, parties),
            **measuring.pictures(rig, began),
            "Moves lost, changed or doubled": len(wrong_moves),
            "Peak memory of the main process, MB": round(bot.peak_megabytes()),
            "Bot's CPU: cores, ms a turn": f"{bot_cpu / elapsed:.2f}, {bot_cpu / turns * 1000:.0f}",
            "Stand-in's CPU: cores, ms a turn": f"{own_cpu / elapsed:.2f}, {own_cpu / turns * 1000:.0f}",
            "Withheld by a virtual machine's host, cores": f"{stolen / elapsed:.2f}",
        }


def main() -> None:
    parser = ArgumentParser(prog="python -m benchmarks.load", description=__doc__)
    parser.add_argument(
        "--stored", type=int, nargs="+", default=[10_000, 100_000], help="games, for each run"
    )
    parser.add_argument("--live", type=float, default=0.1, help="share of them that are under way but idle")
    parser.add_argument(
        "--whole-histories", action="store_true", help="give finished games moves and logs too"
    )
    parser.add_argument("--playing", type=int, default=200, help="games that take the turns, a server each")
    parser.add_argument(
        "--rate",
        type=float,
        default=12,
        help="turns started a second; 12.5 at four calls fill Discord's limit",
    )
    parser.add_argument("--seconds", type=float, default=60, help="of timed play")
    parser.add_argument("--chat", type=float, default=0.5, help="share of turns that find the board buried")
    parser.add_argument("--log", type=Path, help="keep the bot's log of the last run in this file")
    flags, runs = parser.parse_args(), []
    for stored in flags.stored:
        print(f"With {stored:,} games…", file=sys.stderr)
        runs.append(asyncio.run(measure(stored, flags)))
    heading = ["Stored games", *(f"{stored:,}" for stored in flags.stored)]
    print_table(heading, {name: [run[name] for run in runs] for name in runs[0]})


if __name__ == "__main__":
    main()
