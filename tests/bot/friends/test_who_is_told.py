"""Whoever is affected by something is told, once, with who did it.

No DM is left saying what is no longer so."""

import pytest

from tests.bot.friends.scenes import (
    THREE,
    Cases,
    agree_to,
    invite,
    leave_silent,
    lobby_of,
    pass_to_the_end,
    play,
    remove,
    resign,
    seated,
    title,
)
from tests.bot.weeks import wait
from tests.sampling import slow_except

DEEDS, OUTDATINGS = Cases(), Cases()


def rings(world, since):
    """By person, the words of each DM or mention that is not the call to a turn."""
    heard = {}
    for call in world.env.http_requests[since:]:
        body = (call.json or {}).get("data", call.json or {}) if call.method == "POST" else {}
        words, pinged = body.get("content") or "", body.get("allowed_mentions", {}).get("users", ())
        for person in world.people if words and " · Tribute – " not in words else ():
            if call.path == f"/channels/{person.user.dm_channel.id}/messages" or person.id in map(
                int, pinged
            ):
                heard.setdefault(person, []).append(words)
    return heard


# Each of these sets a scene, and returns the deed and what each person must hear of it.


@DEEDS.add
async def an_invitation(world):
    (ann,), bob, cat = await world.lobby("tribute", ["Ann"]), world.person("Bob"), world.person("Cat")
    return invite(world, ann, bob, cat), dict.fromkeys([bob, cat], "Ann invited you")


@DEEDS.add
async def an_invitation_is_declined(world):
    (ann,), bob = await world.lobby("tribute", ["Ann"]), world.person("Bob")
    await invite(world, ann, bob)
    return bob.tap(world.board, "Decline"), {ann: "Bob declined"}


@DEEDS.add
async def an_invitation_is_withdrawn(world):
    (ann,), bob = await world.lobby("tribute", ["Ann"]), world.person("Bob")
    return ann.choose(await invite(world, ann, bob), "Bob (invited)"), {bob: "Ann withdrew"}


@DEEDS.add
async def the_lobby_fills_and_fills_again(world):
    (ann,), bob = await world.lobby("duel", ["Ann"]), world.person("Bob")

    async def dither():
        for label in ("Join", "Leave", "Join"):
            await bob.tap(lobby_of(world), label)
        await wait(world, 48)

    return dither(), {ann: "Bob joined"}


@DEEDS.add
async def the_last_one_invited_joins(world):
    (ann,), bob = await world.lobby("tribute", ["Ann"]), world.person("Bob")
    await invite(world, ann, bob)
    return bob.tap(world.board, "Join"), {ann: "Bob joined"}


@DEEDS.add
async def a_lobby_could_start_but_never_fills(world):
    ann, _ = await world.lobby("tribute", ["Ann", "Bob"])
    return wait(world, 72), {ann: "enough players"}


@DEEDS.add
async def a_removal_from_the_lobby(world):
    ann, bob, _ = await world.lobby("tribute", THREE)
    return ann.command("remove", player="Bob"), {bob: "Ann removed you"}


@DEEDS.add
async def the_host_leaves(world):
    ann, bob, _ = await world.lobby("tribute", THREE)
    return ann.tap(lobby_of(world), "Leave"), {bob: "Ann left, which made you the host"}


@DEEDS.add
async def the_host_is_removed(world):
    ann, bob = await world.lobby("tribute", ["Ann", "Bob"])
    removal = world.moderator("Censor").command("remove", player="Ann")
    return removal, {ann: "Censor removed you", bob: "Censor made you the host"}


@DEEDS.add
async def the_lobby_is_closed(world):
    ann, bob = await world.lobby("tribute", ["Ann", "Bob"])
    return ann.tap(await ann.command("endgame"), "End the game"), {bob: "Ann closed the lobby"}


@DEEDS.add
async def the_lobby_lapses(world):
    (ann,) = await world.lobby("tribute", ["Ann"])
    return wait(world, 8 * 24), {ann: "closed after a week"}


@DEEDS.add
async def somebody_else_starts_the_hosts_game(world):
    ann, _ = await world.lobby("tribute", ["Ann", "Bob"])
    return world.moderator("Censor").tap(lobby_of(world), "Start"), {ann: "Censor started"}


@DEEDS.add
async def a_removal_from_a_game(world):
    first, _ = await seated(world)
    return remove(world.moderator("Censor"), first), {first: "Censor removed you"}


@DEEDS.add
async def a_removal_of_one_whose_dms_are_closed(world):
    first, _ = await seated(world)
    await first.command("settings", notify="channel mention")
    return remove(world.moderator("Censor"), first), {first: f"<@{first.id}> 🚪 Censor removed you"}


@DEEDS.add
async def a_seat_is_given_to_a_substitute(world):
    (first, _), cat, censor = await seated(world), world.person("Cat"), world.moderator("Censor")
    offer = await censor.command("replace", member=cat.member, player=first.name)
    return cat.tap(offer, "Accept"), {first: f"<@{censor.id}> gave your seat"}


@DEEDS.add
async def a_substitute_accepts(world):
    (first, _), cat = await seated(world), world.person("Cat")
    return cat.tap(await first.command("replace", member=cat.member), "Accept"), {first: "Cat took over"}


@DEEDS.add
async def a_substitute_declines(world):
    (first, _), cat = await seated(world), world.person("Cat")
    return cat.tap(await first.command("replace", member=cat.member), "Decline"), {first: "Cat declined"}


@DEEDS.add
async def a_vote_for_a_stand_in(world):
    first, second = await seated(world)
    await first.command("settings", reminders="off")
    return leave_silent(world, second, first), {first: f"{second.name} voted that the computer plays"}


@DEEDS.add
async def a_proposal_however_often_it_is_made(world):
    first, second = await seated(world)

    async def pester():
        await first.command("pause")
        await first.command("pause")

    return pester(), {second: f"{first.name} asked to take a pause"}


@DEEDS.add
async def a_proposal_is_turned_down_and_made_again(world):
    first, second = await seated(world)
    await first.command("pause")

    async def refuse():
        await second.tap(second.dm, "No")
        assert f"{second.name} said no" in (await first.command("pause")).text

    return refuse(), {first: f"{second.name} did not agree"}


@DEEDS.add
async def a_pause(world):
    first, second, third = await seated(world, THREE)
    await first.command("pause")
    return second.tap(second.dm, "Agree"), dict.fromkeys(
        [first, third], f"{first.name} and {second.name} paused"
    )


@DEEDS.add
async def the_end_of_a_pause(world):
    first, second = await seated(world)
    await agree_to(first, [second], "pause")
    return second.command("resume"), {first: f"{second.name} resumed"}


@DEEDS.add
async def another_pace(world):
    first, second = await seated(world)
    await first.command("pace", pace="48 hours")
    return second.tap(second.dm, "Agree"), {first: f"{first.name} and {second.name} changed the pace"}


@DEEDS.add
async def the_game_is_moved(world):
    ann, bob = await world.begin("tribute", ["Ann", "Bob"])
    curia = world.guild.create_text_channel("curia")
    return ann.command("move", curia, game=(await world.table()).id), {bob: "Ann moved"}


@DEEDS.add
async def the_game_is_called_off(world):
    people, censor = await seated(world), world.moderator("Censor")
    return censor.tap(await censor.command("endgame"), "End the game"), dict.fromkeys(
        people, "early by Censor"
    )


@pytest.mark.parametrize("case", slow_except(DEEDS, "a_pause"))
async def test_those_affected_are_told_once_and_by_whom(world, case):
    deed, expected = await case(world)
    name, since = await title(world), len(world.env.http_requests)
    await deed
    await world.restart()
    await world.services.mailroom.make_due(
        [each.id for each in await world.services.directory.everything()], 0
    )
    await world.restart()
    heard = rings(world, since)
    assert heard.keys() == expected.keys()
    for person, (words, *again) in heard.items():
        assert expected[person] in words and name in words and not again


# Each of these returns a message, its words that hold for now, and the deed that outdates them.


@OUTDATINGS.add
async def a_reminder_of_a_turn_that_is_then_played(world):
    first, _ = await seated(world)
    await wait(world, 24)
    return first.dm, "Reminder", play(first, "Pass")


@OUTDATINGS.add
async def a_reminder_that_another_follows(world):
    first, _ = await seated(world)
    await wait(world, 24)
    return first.dm, "Reminder", wait(world, 24)


@OUTDATINGS.add
async def a_reminder_of_a_deadline_that_time_away_puts_off(world):
    first, _ = await seated(world, pace="48 hours")
    await wait(world, 24)
    return first.dm, "The computer plays this turn at", first.command("away", duration="3d")


@OUTDATINGS.add
async def a_reminder_of_a_deadline_that_a_pause_lifts(world):
    first, second = await seated(world, pace="48 hours")
    await wait(world, 24)
    return first.dm, "The computer plays this turn at", agree_to(first, [second], "pause")


@OUTDATINGS.add
async def a_reminder_to_one_who_then_resigns(world):
    first, _ = await seated(world)
    await wait(world, 24)
    return first.dm, "Reminder", resign(first)


@OUTDATINGS.add
async def word_of_a_stand_in_who_is_then_relieved(world):
    first, second = await seated(world)
    await leave_silent(world, second, first)
    return first.dm, "until you take it back", play(first, "Take my seat back")


@OUTDATINGS.add
async def word_of_a_stand_in_in_a_game_that_then_finishes(world):
    first, second = await seated(world)
    await leave_silent(world, second, first)
    return first.dm, "until you take it back", pass_to_the_end(world)


@OUTDATINGS.add
async def a_call_to_a_lobby_that_then_starts(world):
    ann, *_ = await world.lobby("tribute", [*THREE, "Dan"])
    return ann.dm, "waiting for you", ann.tap(ann.dm, "Start")


@OUTDATINGS.add
async def a_call_to_a_lobby_that_somebody_then_leaves(world):
    ann, bob = await world.lobby("duel", ["Ann", "Bob"])
    return ann.dm, "waiting for you", bob.tap(lobby_of(world), "Leave")


@OUTDATINGS.add
async def an_invitation_to_a_game_that_starts_without_them(world):
    ann, _ = await world.lobby("tribute", ["Ann", "Bob"])
    await invite(world, ann, world.person("Cat"))
    return world.board, "A seat is held", ann.tap(lobby_of(world), "Start")


@OUTDATINGS.add
async def a_proposal_that_others_carry(world):
    first, second, third = await seated(world, THREE)
    await first.command("pause")
    return third.dm, "Do you agree?", second.tap(second.dm, "Agree")


@OUTDATINGS.add
async def a_proposal_that_lapses(world):
    first, second = await seated(world)
    await first.command("pause")
    return second.dm, "Do you agree?", wait(world, 48)


@OUTDATINGS.add
async def word_of_a_pause_that_then_ends(world):
    first, second = await seated(world)
    await agree_to(first, [second], "pause")
    return first.dm, "No clock runs", second.command("resume")


@pytest.mark.parametrize("case", slow_except(OUTDATINGS, "a_reminder_of_a_turn_that_is_then_played"))
async def test_no_message_is_left_saying_what_is_no_longer_so(world, case):
    message, claim, deed = await case(world)
    assert claim in message.text and message.labels
    await deed
    assert claim not in message.text and not message.labels


@pytest.mark.slow
async def test_a_turn_that_is_taken_away_by_an_undo_says_who_did_it(world):
    first, second = await seated(world)
    await first.tap(first.dm, "Pass")
    await first.tap(first.dm, "Undo")
    assert f"{first.name} took back their last move" in second.dm.text and not second.dm.asks


@pytest.mark.slow
async def test_an_announcement_reaches_one_whose_dms_turn_out_to_be_closed(world):
    ann, bob = await world.lobby("tribute", ["Ann", "Bob"])
    bob.close_dms()
    await ann.command("remove", player="Bob")
    assert f"<@{bob.id}> 🚪 Ann removed you" in world.messages()[-1].text


@pytest.mark.slow
@pytest.mark.logs_trouble
@pytest.mark.parametrize("sweep_seconds", [5])
async def test_an_announcement_outlasts_a_failed_call_and_a_restart(world):
    ann, bob = await world.lobby("tribute", ["Ann", "Bob"])
    world.env.inject_error("POST", f"/channels/{bob.user.dm_channel.id}/messages", status=503)
    await ann.command("remove", player="Bob")
    assert not bob.dms
    await world.restart()
    await world.env.advance_time(30)
    assert ["Ann removed you" in dm.text for dm in bob.dms] == [True]
