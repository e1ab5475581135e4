"""Shard 0 hears every DM, shard 1 hears the game's server, and only the database joins them."""

from tests.wire import audit
from tests.wire.party import playing
from tests.wire.rig import open_rig
from tests.wire.standin import Fault
from tests.wire.waiting import until


async def test_two_processes_serve_one_game_and_one_finishes_what_the_other_began(tmp_path, database_url):
    async with open_rig(tmp_path, database_url) as rig:
        for_dms, _ = [await rig.start(SHARD_COUNT="2", SHARD_IDS=shard) for shard in "01"]
        assert [(each.shard, each.shards) for each in rig.discord.gateway.connected] == [(0, 2), (1, 2)]

        party = await rig.staged("senators", -16)
        party.host.user.takes_dms = False
        async with playing([party]):
            await until(lambda: party.is_over, "the game to end")
        assert await rig.loose_ends([party]) == []
        assert await rig.wrong_moves(party) == []
        assert audit.duplicate_notices(party) == []
        played_in = {each.interaction.channel.guild for each in party.attempts if each.confirmation}
        assert played_in == {party.channel.guild, None}

        party = await rig.staged("duel", 0)
        await party.next_to_play()
        await rig.rests(party)
        rig.server.spoil = lambda call: Fault.STALL if call.is_rate_limited else None
        mover = await party.take_turn()
        await until(lambda: any(call.fault for call in rig.server.calls), "the delivery to hang")
        assert not any(person.panel for person in party.people)
        await for_dms.stop()
        rig.server.mend()

        assert await party.next_to_play() is not mover
        await rig.rests(party)
        assert len(party.boards) == 1 and audit.duplicate_notices(party) == []
        assert await rig.wrong_moves(party) == []
