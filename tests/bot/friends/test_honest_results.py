"""Leaving a game is a loss, and does not cost the others their rated game.

Each case plays a game, and returns what /stats must then say of each person."""

import re

import pytest

from persistence import pruning
from tests.bot.friends.scenes import (
    THREE,
    Cases,
    board_of,
    leave_silent,
    pass_to_the_end,
    play,
    remove,
    resign,
    seated,
    vote_out,
)
from tests.bot.weeks import wait
from tests.sampling import slow_except

CASES = Cases()
WIN, LOSS, NOTHING = "a rated win", "a rated loss", "no result"
LEVEL = "rated above last place, with no win"


async def with_a_leader(world, names=("Ann", "Bob")):
    """The first seat leads by 5, and has the turn. It stays ahead if all pass, as the computer does."""
    await world.begin("tribute", names)
    people = await world.awaited()
    for person in people:
        await person.choose(person.dm, "3" if person is people[0] else "0")
    return people


async def result_of(person):
    text = (await person.command("stats", game="tribute")).text
    if found := re.search(r"(\d) wins? in 1 game, rated \d+ \(number (\d) of (\d)\)", text):
        return WIN if found[1] == "1" else LOSS if found[2] == found[3] else LEVEL
    unrated = re.search("with computers: (.*)", text)
    return unrated[1] if unrated else NOTHING


async def end_it(person):
    return await person.tap(await person.command("endgame"), "End the game")


@CASES.add
async def the_loser_resigns_before_the_last_move(world):
    leader, loser = await with_a_leader(world)
    await play(leader, "Pass")
    assert "counts as your loss" in (await loser.command("resign")).text
    await resign(loser)
    return {leader: WIN, loser: LOSS}


@CASES.add
async def the_leader_resigns_and_their_seat_goes_on_to_win(world):
    leader, other = await with_a_leader(world)
    await resign(leader)
    await pass_to_the_end(world)
    assert f"The win goes to {other.name}" in board_of(world).text
    return {leader: LOSS, other: WIN}


@CASES.add
async def one_of_three_resigns(world):
    leader, leaver, third = await with_a_leader(world, THREE)
    await resign(leaver)
    await pass_to_the_end(world)
    return {leader: WIN, third: LEVEL, leaver: LOSS}


@CASES.add
async def a_player_just_stops_playing(world):
    leader, other = await with_a_leader(world)
    await leave_silent(world, other, leader)
    await pass_to_the_end(world)
    return {leader: LOSS, other: WIN}


@CASES.add
async def a_player_comes_back_before_the_end(world):
    leader, other = await with_a_leader(world)
    await leave_silent(world, other, leader)
    await play(leader, "Take my seat back")
    await pass_to_the_end(world)
    return {leader: WIN, other: LOSS}


@CASES.add
async def a_rival_votes_past_a_holiday(world):
    leader, other = await with_a_leader(world)
    await leader.command("away", duration="2w")
    await wait(world, 7 * 24)
    await vote_out(world, other, leader)
    await pass_to_the_end(world)
    return {leader: WIN, other: LOSS}


@CASES.add
async def the_loser_hands_the_seat_to_a_friend(world):
    (leader, loser), friend = await with_a_leader(world), world.person("Cat")
    await friend.tap(await loser.command("replace", member=friend.member), "Accept")
    await pass_to_the_end(world)
    return {leader: WIN, friend: LEVEL, loser: LOSS}


@CASES.add
async def a_seat_is_lent_and_given_back(world):
    (leader, _), friend = await with_a_leader(world), world.person("Cat")
    await friend.tap(await leader.command("replace", member=friend.member), "Accept")
    await leader.tap(await friend.command("replace", member=leader.member), "Accept")
    await pass_to_the_end(world)
    return {leader: WIN}


@CASES.add
async def the_loser_asks_to_be_forgotten(world):
    leader, loser = await with_a_leader(world)
    await loser.tap(await loser.command("forgetme"), "Forget me")
    await pass_to_the_end(world)
    return {leader: WIN, loser: NOTHING}


@CASES.add
async def a_moderator_removes_a_player(world):
    leader, other = await with_a_leader(world)
    await remove(world.moderator("Censor"), leader)
    await pass_to_the_end(world)
    return {leader: LOSS, other: WIN}


@CASES.add
async def a_moderator_removes_their_own_rival(world):
    censor, bob = world.moderator("Censor"), world.person("Bob")
    lobby = await censor.command("newgame", game="tribute")
    await bob.tap(lobby, "Join")
    await censor.tap(lobby, "Start")
    await remove(censor, bob)
    await censor.choose(censor.dm, "3")
    await pass_to_the_end(world)
    return {bob: NOTHING, censor: "1 win in 1 game"}


@CASES.add
async def the_host_calls_off_a_game_that_is_under_way(world):
    await with_a_leader(world)
    host, other = world.people
    assert "counts as your loss, unless you ask" in (await host.command("endgame")).text
    await end_it(host)
    assert "The win goes to Bob" in other.dm.text
    return {host: LOSS, other: WIN}


@CASES.add
async def that_game_is_then_pruned(world):
    expected, database = await the_host_calls_off_a_game_that_is_under_way(world), world.services.database
    await pruning.prune(database, await pruning.games_over_before(database, world.now + 1))
    assert await world.table() is None
    return expected


@CASES.add
async def the_host_calls_off_a_game_that_has_barely_begun(world):
    host, other = await world.begin("tribute", ["Ann", "Bob"])
    await end_it(host)
    return {host: NOTHING, other: NOTHING}


@CASES.add
async def all_agree_to_call_it_off(world):
    await seated(world)
    host, other = world.people
    await host.tap(await host.command("endgame"), "Ask the others")
    await other.tap(other.dm, "Agree")
    assert "ended early" in board_of(world).text
    return {host: NOTHING, other: NOTHING}


@CASES.add
async def a_moderator_calls_it_off(world):
    people = await seated(world)
    await end_it(world.moderator("Censor"))
    return dict.fromkeys(people, NOTHING)


@CASES.add
async def the_last_person_will_not_play_on_against_the_computer(world):
    leader, other = await with_a_leader(world)
    await resign(leader)
    await resign(other)
    return {leader: LOSS, other: WIN}


@CASES.add
async def somebody_gives_up_against_computers(world):
    (ann,) = await world.begin("tribute", ["Ann"], computers=1)
    await ann.choose(ann.dm, "1")
    await resign(ann)
    return {ann: "0 wins in 1 game"}


@pytest.mark.parametrize(
    "case",
    slow_except(
        CASES, "the_loser_resigns_before_the_last_move", "the_host_calls_off_a_game_that_is_under_way"
    ),
)
async def test_the_result_is_honest(world, case):
    expected = await case(world)
    assert {person.name: await result_of(person) for person in expected} == {
        person.name: result for person, result in expected.items()
    }
