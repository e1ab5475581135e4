"""Someone deletes, locks or forbids what the game depends on."""

import pytest

from tests.wire.waiting import until

pytestmark = pytest.mark.asyncio(loop_scope="module")


@pytest.fixture
def discord(running):
    return running.discord


async def begun(rig, in_a_thread=False):
    channel = rig.discord.add_channel(rig.discord.add_guild())
    party = rig.party(
        "duel", channel=rig.discord.add_thread(channel, rig.discord.bot) if in_a_thread else channel
    )
    await party.begin()
    await rig.rests(party)
    return party


async def turn_passes(rig, party):
    """Returns the next player's panel, once the bot has done all that it means to."""
    await party.take_turn()
    await rig.rests(party)
    assert await rig.wrong_moves(party) == []
    return (await party.next_to_play()).panel.face


def refusals(rig, party):
    return sum(bool(call.error) for call in rig.server.calls if call.channel_id in party.channel_ids)


async def shows_whose_turn_it_is(party):
    name = (await party.next_to_play()).user.name
    return any(name in line for line in party.board.face.text.splitlines() if "Waiting for" in line)


async def test_a_deleted_board_is_posted_again(running, discord):
    party = await begun(running)
    discord.delete(party.board)
    await turn_passes(running, party)
    assert len(party.boards) == 1 and await shows_whose_turn_it_is(party)


async def test_a_player_whose_dm_is_deleted_plays_from_the_board_and_gets_the_next_one(running, discord):
    party = await begun(running)
    person = await party.next_to_play()
    discord.delete(person.panel)
    while not person.panel:
        await person.open_panel()
    await turn_passes(running, party)
    await turn_passes(running, party)
    assert person.panel is person.user.notices[-1]


async def test_an_archived_thread_is_woken(running, discord):
    party = await begun(running, in_a_thread=True)
    discord.set_thread(party.channel, archived=True)
    await turn_passes(running, party)
    assert not party.channel.archived
    assert len(party.boards) == 1 and await shows_whose_turn_it_is(party)


async def test_a_locked_thread_is_named_and_used_again_once_unlocked(running, discord):
    party = await begun(running, in_a_thread=True)
    discord.set_thread(party.channel, archived=True, locked=True)
    assert "locked" in (await turn_passes(running, party)).text
    assert refusals(running, party) <= 4

    discord.set_thread(party.channel, archived=False)
    assert "locked" not in (await turn_passes(running, party)).text
    assert len(party.boards) == 1 and await shows_whose_turn_it_is(party)


async def test_a_permission_that_is_taken_is_named_and_used_again_once_given_back(running, discord):
    party = await begun(running)
    discord.deny(party.channel, "view_channel")
    assert "View Channel" in (await turn_passes(running, party)).text
    assert refusals(running, party) <= 4

    discord.deny(party.channel)
    assert "View Channel" not in (await turn_passes(running, party)).text
    assert len(party.boards) == 1 and await shows_whose_turn_it_is(party)


@pytest.mark.parametrize("in_a_thread", [False, True], ids=["channel", "thread"])
async def test_play_goes_on_in_dms_when_the_game_loses_its_place(running, discord, in_a_thread):
    party = await begun(running, in_a_thread)
    discord.delete_channel(party.channel)
    assert "is gone" in (await turn_passes(running, party)).text
    assert refusals(running, party) <= 4


async def test_a_game_whose_channel_is_gone_moves_to_another(running, discord):
    party = await begun(running)
    discord.delete_channel(party.channel)
    party.channel = discord.add_channel(party.channel.guild)
    await party.host.ask("move", game=await party.host.first_suggestion("move", "game"))
    await until(lambda: party.boards, "a board in the new channel")
    assert "is gone" not in (await turn_passes(running, party)).text
    assert await shows_whose_turn_it_is(party)


async def test_a_game_rests_while_the_bot_is_out_of_its_server_and_resumes_when_it_is_back(running, discord):
    party = await begun(running)
    discord.remove_bot(party.channel.guild)
    await party.take_turn()
    await running.rests(party)
    assert refusals(running, party) <= 6

    discord.invite_bot(party.channel.guild)
    await party.host.ask("board")
    await running.rests(party)
    assert await running.stranded([party]) == []
    assert len(party.boards) == 1 and await running.wrong_moves(party) == []
