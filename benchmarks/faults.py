"""Plays whole games on the real process while a share of its calls to the stand-in for Discord go wrong."""

import asyncio
import sys
from argparse import ArgumentParser, Namespace
from collections import Counter
from pathlib import Path
from random import Random

from benchmarks.crowd import Crowd, report, scratch_rig
from tests.wire.standin import Fault, at_random


async def run(flags: Namespace) -> int:
    async with scratch_rig(flags.log) as rig:
        bot, crowd = await rig.start(), Crowd(rig, flags.seed)
        rig.server.spoil = at_random(flags.share, Random(flags.seed))
        for _ in range(flags.games):
            crowd.open_table()
        await crowd.finish()
        verdict = await crowd.verdict()
        verdict["Crashes"] = [] if bot.exit_code is None else [bot.log[-2000:]]
    faults = Counter(call.fault for call in rig.server.calls)
    figures = {
        "Calls": faults.total(),
        **{f"… {fault.value}": faults[fault] for fault in Fault if faults[fault]},
        "Gateway sessions resumed": rig.discord.gateway.resumes,
        **crowd.totals(),
    }
    return report(figures, verdict)


def main() -> None:
    parser = ArgumentParser(prog="python -m benchmarks.faults", description=__doc__)
    parser.add_argument("--games", type=int, default=12, help="all played at once")
    parser.add_argument("--share", type=float, default=0.1, help="of calls that go wrong")
    parser.add_argument("--seed", type=int, default=0, help="of the faults and the taps; the bot deals")
    parser.add_argument("--log", type=Path, help="keep the bot's log in this file")
    sys.exit(asyncio.run(run(parser.parse_args())))


if __name__ == "__main__":
    main()
