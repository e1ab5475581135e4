"""Discord fails, clicks collide, and the database cannot be written."""

import asyncio
import sqlite3
from contextlib import closing, contextmanager
from random import Random

import psutil
import pytest

from games.core import Match
from tests.wire import audit
from tests.wire.panels import says_nothing_changed
from tests.wire.party import playing
from tests.wire.staging import random_game, stage
from tests.wire.standin import Fault, at_random
from tests.wire.waiting import LIMIT, until

pytestmark = pytest.mark.asyncio(loop_scope="module")


async def press_together(*presses):
    """Returns the interactions once each has had its reply, or has failed."""
    interactions = await asyncio.gather(*presses)
    await asyncio.gather(*(each.is_answered(LIMIT) for each in interactions))
    return interactions


@pytest.mark.slow
async def test_games_finish_with_faults_on_a_tenth_of_calls(running):
    running.server.spoil = at_random(0.1, Random(10))
    parties = [await running.staged(game, -8) for game in ("senatus", "senators", "senator", "duel")]
    parties[2].host.user.takes_dms = False
    async with playing(parties):
        await until(lambda: all(party.is_over for party in parties), "the games to end", limit=600)

    assert await running.loose_ends(parties) == []
    for party in parties:
        assert await running.wrong_moves(party) == []
        assert audit.duplicate_notices(party) == audit.wordless_notices(party) == []
    assert {call.fault for call in running.server.calls} >= set(Fault) - {Fault.STALL, Fault.BAN}
    assert running.discord.gateway.resumes


async def test_a_tap_counts_when_its_acknowledgement_arrived_but_drew_a_502(running):
    party = await running.staged("duel", 0)
    person = await party.next_to_play()
    spoiled = set()

    def first_acknowledgements(call):
        if call.path.endswith("/callback") and call.path not in spoiled:
            spoiled.add(call.path)
            return Fault.BAD_GATEWAY
        return None

    async def acknowledged_tap():
        interaction = await person.press(person.panel, person.choose(person.panel.face))
        return await interaction.is_acknowledged() and interaction

    running.server.spoil = first_acknowledgements
    assert await (await until(acknowledged_tap, "a tap to get through")).is_answered(20)
    assert party.confirmed == 1


async def test_the_same_click_twice_at_once_counts_once(running):
    party = await running.staged("senator", 0)
    for _ in range(LIMIT):
        person = await party.next_to_play()
        panel, choice = person.panel, person.choose(person.panel.face)
        before = (await running.table(party)).moves
        both = await press_together(person.press(panel, choice), person.press(panel, choice))
        if all(each.replies for each in both):
            break
    assert sorted(says_nothing_changed(each.replies[-1].face) for each in both) == [False, True]
    assert (await running.table(party)).moves == before + 1
    assert await running.wrong_moves(party) == []


def moves_until_all_are_asked(party):
    match = Match.start(party.game, len(party.people), party.seed)
    for number, move in enumerate(random_game(party.game, len(party.people), party.seed)):
        if len(match.questions) == len(party.people):
            return number
        match.answer(*move)
    raise AssertionError("This seed deals no sealed bid")


async def test_sealed_bids_that_all_come_at_once_all_count(running):
    party = running.party("senators", people=5)
    await stage(running.store, party, moves_until_all_are_asked(party))
    await until(lambda: all(person.panel for person in party.people), "everyone to be asked")
    bids = {person: (person.panel, person.choose(person.panel.face)) for person in party.people}
    while late := [
        each for each in party.people if not any(one.interaction.replies for one in each.attempts)
    ]:
        await press_together(*(person.press(*bids[person]) for person in late))

    assert all(any(attempt.confirmation for attempt in person.attempts) for person in party.people)
    assert (await running.table(party)).moves == party.staged_moves + 5
    assert await running.wrong_moves(party) == []


@contextmanager
def full_disk(rig):
    if not hasattr(psutil, "RLIMIT_FSIZE"):
        pytest.skip("This system cannot limit another process's files")
    bot = rig.bots[-1].system
    usual = bot.rlimit(psutil.RLIMIT_FSIZE)
    bot.rlimit(psutil.RLIMIT_FSIZE, (0, usual[1]))
    try:
        yield
    finally:
        bot.rlimit(psutil.RLIMIT_FSIZE, usual)


@contextmanager
def locked_database(rig):
    with closing(sqlite3.connect(rig.folder / "senatus.db", timeout=LIMIT)) as other_program:
        other_program.execute("BEGIN IMMEDIATE")
        yield


@pytest.mark.parametrize("trouble", [full_disk, locked_database])
async def test_a_move_that_cannot_be_saved_is_refused_and_works_later(running, trouble):
    party = await running.staged("duel", 0)
    person = await party.next_to_play()
    await running.rests(party)
    panel, choice = person.panel, person.choose(person.panel.face)

    async def reply():
        (interaction,) = await press_together(person.press(panel, choice))
        return interaction.replies and interaction.replies[-1].face

    with trouble(running):
        assert "did not count" in (await until(reply, "a reply")).text
    assert (await running.table(party)).moves == 0

    await until(reply, "a reply")
    assert party.confirmed == (await running.table(party)).moves == 1
    assert await running.wrong_moves(party) == []
    assert party.seed not in running.log
