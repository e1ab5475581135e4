"""No one person's absence or ill will can hold up a lobby or a game.

Each case is a step that one person alone may take, or can put off, and the way round it."""

import pytest

from tests.bot.friends.scenes import (
    THREE,
    Cases,
    agree_to,
    board_of,
    invite,
    leave_silent,
    lobby_of,
    pass_to_the_end,
    play,
    remove,
    resign,
    seated,
    vote_out,
)
from tests.bot.weeks import DAY, HOUR, wait
from tests.sampling import slow_except

CASES = Cases()
SWEEPS = {"the_clock_is_worn_down_by_undo": HOUR, "a_live_turn_is_spun_out_tap_by_tap": 60}


def has_begun(world):
    return "Take my turn" in board_of(world).labels


def can_vote_out(world, person):
    return f"Let the computer play for {person.name}" in board_of(world).labels


@CASES.add
async def the_host_never_starts(world):
    ann, bob = await world.lobby("tribute", ["Ann", "Bob"])
    await wait(world, 24)
    await ann.choose(await ann.tap(lobby_of(world), "Options"), "Lavish: on")
    assert "sat here for two days" in (await bob.tap(lobby_of(world), "Start")).text
    await wait(world, 24)
    newcomer = world.person("Cat")
    await newcomer.tap(lobby_of(world), "Join")
    assert "Only the host" in (await newcomer.tap(lobby_of(world), "Start")).text
    await bob.tap(lobby_of(world), "Start")
    assert has_begun(world)


@CASES.add
async def the_host_is_gone_and_a_moderator_is_there(world):
    await world.lobby("tribute", ["Ann"])
    censor = world.moderator("Censor")
    await censor.tap(lobby_of(world), "Add computer")
    await censor.choose(await censor.tap(lobby_of(world), "Options"), "Computers: easy")
    await censor.tap(lobby_of(world), "Start")
    assert has_begun(world)


@CASES.add
async def the_host_and_the_invited_are_all_gone(world):
    ann, bob = await world.lobby("senator", ["Ann", "Bob"])
    await invite(world, ann, *map(world.person, ("Cat", "Dan", "Eve")))
    await wait(world, 48)
    assert "held for Cat, Dan and Eve" in (await bob.tap(lobby_of(world), "Add computer")).text
    guests = await bob.tap(lobby_of(world), "Invite or remove")
    assert "Only the host" in (await bob.choose(guests, "Ann")).text
    await bob.choose(guests, "Cat (invited)")
    await bob.tap(lobby_of(world), "Add computer")
    assert "Ready" in lobby_of(world).text


@CASES.add
async def somebody_invited_never_answers(world):
    ann, _ = await world.lobby("tribute", ["Ann", "Bob"])
    await invite(world, ann, world.person("Cat"))
    await ann.tap(lobby_of(world), "Start")
    assert has_begun(world)


@CASES.add
async def a_stranger_takes_the_seat_meant_for_a_friend(world):
    ann, stranger = await world.lobby("duel", ["Ann", "Stranger"])
    await ann.choose(await ann.tap(lobby_of(world), "Invite or remove"), "Stranger")
    assert "You were removed" in (await stranger.tap(lobby_of(world), "Join")).text
    await world.person("Bob").tap(lobby_of(world), "Join")
    assert "- Bob" in lobby_of(world).text and "Stranger" not in lobby_of(world).text


@CASES.add
async def the_host_is_the_nuisance(world):
    ann, _ = await world.lobby("tribute", ["Ann", "Bob"])
    await world.moderator("Censor").command("remove", player="ann")
    assert "Bob (host)" in lobby_of(world).text
    assert "You were removed" in (await ann.tap(lobby_of(world), "Join")).text


@CASES.add
async def somebody_opens_the_rematch_and_leaves_it(world):
    first, second = await seated(world)
    await pass_to_the_end(world)
    final = board_of(world)
    await first.tap(await first.tap(final, "Rematch"), "Leave")
    assert f"{second.name} (host)" in (await second.tap(final, "Rematch")).text


@CASES.add
async def a_player_falls_silent(world):
    first, second = await seated(world)
    await leave_silent(world, second, first)
    assert await world.awaited() == [second]


@CASES.add
async def time_away_is_renewed_in_a_game_with_a_clock(world):
    first, second = await seated(world, pace="24 hours")
    budget_ends = f"<t:{int(world.now) + 14 * DAY}:f>"
    assert budget_ends in (await first.command("away", duration="30d")).text
    await wait(world, 13 * 24)
    assert budget_ends in (await first.command("away", duration="30d")).text
    await wait(world, 24)
    assert await world.awaited() == [first]
    await wait(world, 24)
    assert await world.awaited() == [second]


@CASES.add
async def time_away_that_was_not_spent_is_given_back(world):
    first, _ = await seated(world, pace="48 hours")
    await first.command("away", duration="2w")
    await wait(world, 48)
    await first.command("away", duration="off")
    assert "for 12 days more" in (await first.tap(board_of(world), "More")).text
    assert "sooner" not in (await first.command("away", duration="12d")).text


@CASES.add
async def the_others_will_not_wait_out_a_holiday(world):
    first, second = await seated(world, pace="24 hours")
    await first.command("away", duration="10d")
    await wait(world, 48)
    assert not can_vote_out(world, first)
    await wait(world, 24)
    assert "has held up the game for 3 days" in board_of(world).text
    await vote_out(world, second, first)
    assert await world.awaited() == [second]


@CASES.add
async def time_away_is_renewed_in_a_relaxed_game_to_wipe_out_votes(world):
    first, second, third, _ = await seated(world, [*THREE, "Dan"])
    await first.command("away", duration="30d")
    await wait(world, 7 * 24)
    await vote_out(world, second, first)
    await first.command("away", duration="30d")
    await play(first, "Beg", "Undo", "Pass", "Undo")
    await vote_out(world, third, first)
    assert await world.awaited() == [second]


@CASES.add
async def the_clock_is_worn_down_by_undo(world):
    first, second = await seated(world, pace="24 hours")
    await wait(world, 20)
    panel = await first.command("hand")
    await first.tap(panel, "Pass")
    await wait(world, 2)
    await play(first, "Undo")
    assert f"Deadline: <t:{int(world.now) + 4 * HOUR}:f>" in board_of(world).text
    await wait(world, 4)
    assert await world.awaited() == [second]


@CASES.add
async def a_live_turn_is_spun_out_tap_by_tap(world):
    first, second = await seated(world, pace="live")
    for _ in range(15):
        assert not can_vote_out(world, first)
        await play(first, "Offer", "Back")
        await world.env.advance_time(60)
    await vote_out(world, second, first)
    assert await world.awaited() == [second]


@CASES.add
async def a_seat_is_passed_to_and_fro(world):
    first, second = await seated(world)
    holders = [first, world.person("Cat")]
    for _ in range(4):
        await holders[1].tap(await holders[0].command("replace", member=holders[1].member), "Accept")
        holders.reverse()
        await wait(world, 48)
    await vote_out(world, second, holders[0])
    assert await world.awaited() == [second]


@CASES.add
async def a_banned_player_plays_on_by_dm(world):
    first, second = await seated(world)
    panel, move, censor = first.dm, first.dm.id_of("Pass"), world.moderator("Censor")
    world.guild.remove_member(first.member)
    assert "only a moderator" in (await second.command("remove", player=first.name)).text
    await remove(censor, first)
    assert await world.awaited() == [second]
    assert "no seat" in (await first.replay_click(panel, move)).text


@CASES.add
async def a_removed_player_has_a_friend_at_the_table(world):
    first, second, _ = await seated(world, THREE)
    await remove(world.moderator("Censor"), first)
    assert "was removed" in (await second.command("replace", member=first.member)).text


@CASES.add
async def a_moderator_wants_a_substitute_for_somebody_who_is_playing(world):
    first, _ = await seated(world)
    cat = world.person("Cat")
    await cat.tap(
        await world.moderator("Censor").command("replace", member=cat.member, player=first.name), "Accept"
    )
    assert await world.awaited() == [cat]


@CASES.add
async def the_host_drops_out_and_only_they_could_find_a_substitute(world):
    ann, bob = await world.begin("tribute", ["Ann", "Bob"])
    cat = world.person("Cat")
    await leave_silent(world, bob, ann)
    await cat.tap(await bob.command("replace", member=cat.member, player="Ann"), "Accept")
    assert "Cat" in board_of(world).text


@CASES.add
async def the_host_does_not_think_of_ending_a_dead_game(world):
    ann, bob = await world.begin("tribute", ["Ann", "Bob"])
    await bob.tap(await bob.command("endgame"), "Ask the others")
    await ann.tap(ann.dm, "Agree")
    assert "The players agreed to call the game off" in board_of(world).text


@CASES.add
async def one_player_refuses_a_pause(world):
    first, second, third = await seated(world, THREE)
    await first.command("pause")
    await second.tap(second.dm, "No")
    await third.tap(third.dm, "Agree")
    assert "Paused by agreement" in board_of(world).text


@CASES.add
async def whoever_asked_for_a_pause_never_comes_back(world):
    first, second = await seated(world, pace="24 hours")
    await agree_to(first, [second], "pause")
    await wait(world, 72)
    await second.tap(board_of(world), "Resume")
    await wait(world, 24)
    assert await world.awaited() == [second]


@CASES.add
async def one_proposal_is_used_to_block_another(world):
    first, second, third = await seated(world, THREE, "24 hours")
    await first.command("pace", pace="live")
    await agree_to(second, [third], "pause")
    assert "Paused by agreement" in board_of(world).text


@CASES.add
async def a_faster_pace_waits_for_one_who_then_leaves(world):
    first, second, third = await seated(world, THREE)
    await agree_to(first, [second], "pace", pace="24 hours")
    assert "2 of 3" in board_of(world).text and "Deadline" not in board_of(world).text
    await resign(third)
    assert "Deadline" in board_of(world).text


@pytest.mark.parametrize(
    ("case", "sweep_seconds"),
    slow_except(
        {name: (case, SWEEPS.get(name, DAY)) for name, case in CASES.items()},
        "the_host_never_starts",
        "a_banned_player_plays_on_by_dm",
    ),
)
async def test_there_is_a_way_round(world, case):
    await case(world)
