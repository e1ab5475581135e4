"""A practice game, its tips, and hints."""

import re
from random import Random

import pytest

from bot.tables.paces import DAY
from games.registry import GAMES
from games.senator.words.tips import Tips
from persistence import Status
from tests.bot.world import BUTTON


@pytest.fixture
def sweep_seconds():
    return 3600


@pytest.fixture
def ann(world):
    return world.person("Ann")


async def games_of(world, person):
    return await world.services.directory.live_for_user(person.id)


def tip_on(panel):
    return "".join(re.findall(r"^> 💡 (.*)", panel.text, re.MULTILINE))


async def play_on(person, panel, rng, taps):
    """Returns each question's tip."""
    tips = []
    while panel.asks and len(tips) < taps:
        tips.append(tip_on(panel))
        await person.play_anything(panel, rng)
    return tips


async def test_it_asks_its_first_question_by_dm_and_leaves_the_server_alone(world, ann):
    await ann.command("settings", notify="channel mention")
    reply = await ann.command("practice", game="senator")
    (panel,) = ann.dms
    assert panel.asks and "<#" not in panel.text and "Plan ahead" not in panel.labels
    assert reply.parts(BUTTON)[0]["url"].endswith(f"/@me/{panel.channel_id}/{panel.id}")
    assert tip_on(panel).startswith(Tips.GOAL.value) and "/settings" in tip_on(panel)
    assert world.messages() == [] and await world.table() is None

    listing = await ann.command("mygames")
    assert "**Practice (Senator)**" in listing.text and (await ann.tap(listing, "Play")).asks
    await world.env.advance_time(3 * DAY)
    assert ann.dms == [panel] and panel.asks, "nobody is waiting, so nothing reminds"


async def test_it_is_one_tap_from_help_and_from_a_lobby(world, ann):
    await ann.tap(await ann.command_in_dms("help"), "Senators")
    await ann.tap(await ann.command("newgame", game="duel"), "Practice")
    await ann.tap(await ann.command("practice"), "Play Senator")
    practised = [table.game for table in await games_of(world, ann) if table.is_practice]
    assert (
        sorted(practised) == ["duel", "senator", "senators"] and (await world.table()).status is Status.LOBBY
    )


async def test_with_closed_dms_it_is_played_in_a_private_message(world, ann):
    ann.close_dms()
    reply = await ann.command("practice", game="tribute")
    assert "cannot send you a DM" in reply.text
    panel = await ann.tap(reply, "Play here")
    await play_on(ann, panel, Random(0), 100)
    assert "🏛️" in panel.text and world.messages() == []


async def test_one_that_is_under_way_can_be_carried_on_started_afresh_or_ended(world, ann):
    await ann.command("practice", game="tribute")
    (first,), old_panel = await games_of(world, ann), ann.dm
    asked = await ann.command("practice", game="tribute")
    assert (await ann.tap(asked, "Carry on")).asks and await games_of(world, ann) == [first]

    afresh = asked.id_of("Start afresh")
    await ann.tap(asked, "Start afresh")
    (second,) = await games_of(world, ann)
    assert second.id != first.id and ann.dm.asks and not old_panel.asks
    asked = await ann.replay_click(asked, afresh)
    assert await games_of(world, ann) == [second], "a second tap gives up nothing more"
    await ann.tap(asked, "End it")
    assert await games_of(world, ann) == [] and not ann.dm.asks


@pytest.mark.slow
@pytest.mark.parametrize("game", GAMES)
async def test_a_whole_game_gives_no_tip_twice_and_counts_in_no_statistics(world, ann, game):
    await ann.command("practice", game=game)
    panel, rng, tips = ann.dm, Random(0), []
    while "Practice again" not in panel.labels:
        tip = tip_on(panel)
        serial = (await world.services.keeper.scene((await games_of(world, ann))[0].id)).table.moves
        tips += [(serial, tip)] * bool(tip)
        await ann.play_anything(panel, rng)
    given = [tip for _, tip in set(tips)]
    assert len(given) == len(set(given)) >= 8 and ann.dms == [panel]
    replay, word = await ann.tap(panel, "Replay"), {"senatus": "Round", "duel": "Age"}.get(game, "Turn")
    assert "The deal" in replay.text and "Move " in (await ann.tap(replay, f"{word} »")).text
    assert await world.services.directory.finished_in_guild(world.guild.id) == []
    await ann.tap(panel, "Practice again")
    assert ann.dm.asks and ann.dm != panel and tip_on(ann.dm) not in given


async def test_a_tip_stays_with_its_question_and_can_be_turned_off_or_had_again(world, ann):
    await ann.command("practice", game="senator")
    goal, listing = tip_on(ann.dm), await ann.command("mygames")
    assert tip_on(await ann.tap(listing, "Play")) == goal
    await play_on(ann, ann.dm, Random(0), 1)
    assert tip_on(ann.dm) not in ("", goal)
    assert "new to you** off" in (await ann.command("settings", tips="off")).text
    assert tip_on(await ann.tap(listing, "Play")) == ""
    await ann.command("settings", tips="from the start again")
    assert tip_on(await ann.tap(listing, "Play")).startswith(Tips.GOAL.value)
    await ann.tap(await ann.command("forgetme"), "Forget me")
    assert await world.services.keeper.store.tips.of(ann.id, "senator") == {}


async def test_a_real_game_has_tips_only_for_those_who_have_never_finished_one(world):
    ann, bob = await world.begin("duel", ["Ann", "Bob"])
    (first,) = await world.awaited()
    assert "three Ages" in tip_on(first.dm) and "Hint" not in first.dm.labels

    def finish(change):
        while seats := list(change.match.questions):
            change.play_for(seats[0], change.match.questions[seats[0]].default)
        change.settle()

    await world.services.keeper.change((await world.table()).id, finish)
    wanted = world.services.keeper.store.tips.are_wanted
    assert not await wanted(ann.id, "duel", is_practice=False)
    assert await wanted(bob.id, "duel", is_practice=True) and await wanted(
        bob.id, "senator", is_practice=False
    )


@pytest.mark.slow
async def test_a_hint_is_shown_on_request_and_played_only_on_request(world, ann):
    await ann.command("practice", game="duel")
    (before,), panel = await games_of(world, ann), ann.dm
    assert "would choose" not in panel.text
    choices = panel.moves + panel.entries
    await ann.tap(panel, "Hint")
    wonder = re.search(r"would choose:\n\*\*(.*?)\*\*", panel.text)[1]
    assert any(choice.startswith(wonder) for choice in choices)
    await ann.tap(panel, "Back")
    assert panel.moves + panel.entries == choices and await games_of(world, ann) == [before]
    stale = panel.id_of("Hint")
    await ann.tap(await ann.tap(panel, "Hint"), "Play it")
    assert (await games_of(world, ann))[0].moves > before.moves
    assert "would choose" not in (await ann.replay_click(panel, stale)).text


async def test_there_is_no_hint_against_a_person_even_one_who_has_left(world):
    people = await world.begin("tribute", ["Ann", "Bob"], computers=1)
    table, (ann, bob) = await world.table(), people
    forged = f"hint:{table.id}:{table.seat_of(ann.id)}:0:"
    assert "no other person" in (await ann.replay_click(ann.dm, forged)).text
    await bob.tap(await bob.command("resign"), "Resign")
    assert "Hint" not in (await ann.command("hand")).labels


async def test_a_hint_goes_on_through_the_parts_of_one_move(world, ann, monkeypatch):
    await ann.command("practice", game="tribute")
    panel = await ann.choose(ann.dm, "0")
    answers = ["Offer", ()]

    async def advise(*_):
        return answers.pop(0)

    monkeypatch.setattr(world.services.hints, "advise", advise)
    await ann.tap(await ann.tap(panel, "Hint"), "Play it")
    assert "would choose:\n**None**" in panel.text
    await ann.tap(panel, "Play it")
    assert "🏛️" in panel.text
