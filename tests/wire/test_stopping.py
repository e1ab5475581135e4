"""The process is killed, or told to stop, in mid-game."""

import asyncio
import signal
from random import Random

import pytest

from tests.wire import audit
from tests.wire.party import playing
from tests.wire.standin import Fault
from tests.wire.waiting import until


@pytest.mark.slow
async def test_games_survive_being_killed(rig):
    parties = [await rig.staged(game, -10) for game in ("senatus", "senator", "duel")]
    bot, rng = await rig.start(), Random(9)
    whole = rig.party("senators")
    whole.host.user.takes_dms = False
    await whole.begin()
    parties.append(whole)

    async with playing(parties):
        for _ in range(3):
            goal = whole.confirmed + 4
            await until(lambda goal=goal: whole.confirmed >= goal, "some moves")
            await asyncio.sleep(rng.random() / 10)
            for party in parties:
                party.awake.clear()
            assert await bot.stop(signal.SIGKILL) == 0
            for party in parties:
                assert await rig.wrong_moves(party) == []
            bot = await rig.start()
            assert await rig.stranded(parties) == []
            for party in parties:
                party.awake.set()
        await until(lambda: all(party.is_over for party in parties), "the games to end", limit=600)

    assert await rig.loose_ends(parties) == []
    for party in parties:
        assert party.confirmed and await rig.wrong_moves(party) == []
        assert audit.duplicate_notices(party) == audit.wordless_notices(party) == []
        assert (await rig.table(party)).seed not in rig.log
    assert "Games are kept in" in rig.log and rig.discord.token not in rig.log


async def test_no_worker_outlives_a_kill(rig):
    party = await rig.staged("duel", 10, computers=["strong"], people=1)
    bot = await rig.start()
    async with playing([party]):
        await until(lambda: party.confirmed > 1 and bot.workers(), "the computer to think")
        assert "bot.workers" not in bot.log
        assert await bot.stop(signal.SIGKILL) == 0


async def test_sigterm_ends_it_cleanly_while_discord_hangs_and_a_computer_thinks(rig):
    party = await rig.staged("duel", 10, computers=["strong"], people=1)
    bot = await rig.start()
    async with playing([party]):
        await until(lambda: party.confirmed and bot.workers(), "a move, and a computer that thinks")
        rig.server.spoil = lambda call: Fault.STALL if call.is_rate_limited else None
        await until(lambda: any(call.fault for call in rig.server.calls), "a call to hang")
        bot.system.terminate()
        await until(lambda: bot.exit_code is not None, "the bot to exit", limit=10)
    assert bot.exit_code == 0, bot.log
    assert await bot.stop() == 0
    assert await rig.wrong_moves(party) == []
