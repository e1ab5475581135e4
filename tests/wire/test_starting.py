"""Discord holds the bot up as it starts."""

import pytest

from tests.wire.standin import Fault
from tests.wire.waiting import until


@pytest.mark.slow
async def test_an_empty_bucket_for_commands_holds_up_no_game_and_is_logged(rig):
    party, buckets = await rig.staged("duel", 0), rig.server.buckets
    haste, buckets.haste = buckets.haste, 1 / 60
    buckets.draw("PUT", "/applications/{app}/commands", {})
    buckets.haste = haste
    bot = await rig.start()
    await party.take_turn()
    await until(lambda: "holding up the slash commands" in bot.log, "a word in the log")
    assert party.confirmed


@pytest.mark.slow
async def test_a_ban_is_waited_out_instead_of_using_up_the_hosts_restarts(rig):
    rig.server.spoil = lambda _: Fault.BAN
    bot = await rig.launch()
    await until(lambda: "Cloudflare" in bot.log, "a word in the log")
    rig.server.mend()
    await until(lambda: rig.discord.gateway.connected, "the bot to connect")
    assert "192.0.2.7" not in bot.log and "Unclosed" not in bot.log
