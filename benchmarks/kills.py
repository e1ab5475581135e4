"""Kills the real process at random moments across whole games, and checks that nothing is lost.

After each kill the stored moves are held against what the players were told. Now and then all keep still
after the restart, since a tap would mend a stale panel, until each awaited player has the open question.
"""

import asyncio
import signal
import sys
import time
from argparse import ArgumentParser, Namespace
from dataclasses import dataclass, field
from pathlib import Path
from random import Random

from benchmarks.crowd import Crowd, report, scratch_rig
from games.computer import PLAYERS
from tests.wire.process import BotProcess
from tests.wire.rig import Rig

_DURING_START = 0.1
"""The share of lives that are timed from the launch, so that they may end before the bot has connected."""


@dataclass
class Tally:
    kills: int = 0
    in_mid_tap: int = 0
    with_workers: int = 0
    panel_waits: list[float] = field(default_factory=list)
    wrong_moves: set[str] = field(default_factory=set)
    stranded: list[str] = field(default_factory=list)
    orphans: list[str] = field(default_factory=list)


async def kill(rig: Rig, bot: BotProcess, crowd: Crowd, tally: Tally) -> None:
    crowd.wait()
    assert bot.exit_code is None, bot.log
    tally.kills += 1
    tally.with_workers += bool(bot.workers())
    tally.orphans += [f"after kill {tally.kills}"] * await bot.stop(signal.SIGKILL)
    taps = [attempt.interaction for party in crowd.under_way for attempt in party.attempts]
    tally.in_mid_tap += any((tap.acknowledged_at or 0) > bot.started_at and not tap.replies for tap in taps)
    for party in crowd.under_way:
        tally.wrong_moves.update(await rig.wrong_moves(party))


async def restart_and_check_panels(rig: Rig, crowd: Crowd, tally: Tally) -> BotProcess:
    bot = await rig.start()
    tally.stranded += await rig.stranded(crowd.under_way)
    tally.panel_waits.append(time.monotonic() - bot.started_at)
    return bot


async def run(flags: Namespace) -> int:
    async with scratch_rig(flags.log) as rig:
        crowd, tally, rng = Crowd(rig, flags.seed), Tally(), Random(flags.seed)
        bot = await rig.start()
        for _ in range(flags.games):
            crowd.open_table()
        if flags.computer:
            crowd.open_table(flags.computer)

        while tally.kills < flags.kills:
            await asyncio.sleep(rng.uniform(0, flags.life))
            await kill(rig, bot, crowd, tally)
            print(f"{tally.kills} of {flags.kills} kills", end="\r", file=sys.stderr)
            if tally.kills % flags.check_every == 0 or tally.kills == flags.kills:
                bot = await restart_and_check_panels(rig, crowd, tally)
            else:
                bot = await (rig.launch() if rng.random() < _DURING_START else rig.start())
            crowd.go_on()

        await crowd.finish()
        verdict = await crowd.verdict()
    moves = "Moves lost, changed or doubled"
    verdict[moves] = sorted(tally.wrong_moves.union(verdict[moves]))
    figures = {
        "Kills": tally.kills,
        "… between a tap's acknowledgement and its reply": tally.in_mid_tap,
        "… with worker processes running": tally.with_workers,
        **crowd.totals(),
        "Restarts after which all panels were checked": len(tally.panel_waits),
        "… longest from the launch until all were right, s": f"{max(tally.panel_waits, default=0):.1f}",
    }
    left = {"Awaited players with no panel": tally.stranded, "Worker processes left behind": tally.orphans}
    return report(figures, verdict | left)


def main() -> None:
    parser = ArgumentParser(prog="python -m benchmarks.kills", description=__doc__)
    parser.add_argument("--kills", type=int, default=200)
    parser.add_argument("--games", type=int, default=8, help="played at once, between people")
    parser.add_argument("--life", type=float, default=3, help="the most seconds from connecting to a kill")
    parser.add_argument("--check-every", type=int, default=10, help="kills between checks of the panels")
    parser.add_argument(
        "--computer", choices=[*PLAYERS, ""], default="strong", help='seated in one more game; "" for none'
    )
    parser.add_argument("--seed", type=int, default=0, help="of the kills and the taps; the bot deals")
    parser.add_argument("--log", type=Path, help="keep the bot's log in this file")
    sys.exit(asyncio.run(run(parser.parse_args())))


if __name__ == "__main__":
    main()
