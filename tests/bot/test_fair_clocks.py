"""When a clock starts afresh, stands still or is forgiven. The calendar starts at midnight UTC."""

import pytest

from bot.tables.uptime import Uptime
from persistence import Cover
from tests.bot.test_clocks import at_first_turn
from tests.bot.weeks import DAY, HOUR, Postbox, wait

FOUR = ("Ann", "Bob", "Cat", "Dan")


@pytest.fixture
def sweep_seconds():
    return 6 * HOUR


def deadline_in(world, seconds):
    return f"Deadline <t:{int(world.now) + seconds}:R>"


async def with_a_past(world, seat, **facts):
    """Tribute is too short for a player to miss several turns."""

    def recall(change):
        for name, value in facts.items():
            setattr(change.table.players[seat], name, value)

    await world.services.keeper.change((await world.table()).id, recall)


async def test_the_last_to_bid_gets_a_whole_turn_if_they_play_first(world):
    await world.begin("tribute", ["Ann", "Bob"], options=["Pace: 24 hours"])
    first, second = await world.awaited()
    await second.choose(second.dm, "1")
    await wait(world, 6)
    assert deadline_in(world, DAY) in (await first.choose(first.dm, "1")).text


async def test_a_substitute_gets_a_whole_turn_from_the_end_of_their_holiday_and_no_undo(world):
    first, _ = await at_first_turn(world, pace="24 hours")
    await first.tap(first.dm, "Beg")
    await wait(world, 6)
    cat = world.person("Cat")
    await cat.command("away", duration="2d")
    await cat.tap(await first.command("replace", member=cat.member), "Accept")
    assert deadline_in(world, 3 * DAY) in cat.dm.text and "Undo" not in cat.dm.labels


async def test_a_holiday_that_began_in_the_lobby_counts(world):
    ann, bob = await world.lobby("tribute", ["Ann", "Bob"], options=["Pace: 24 hours"])
    await bob.command("away", duration="2d")
    await ann.tap(world.board, "Start")
    assert deadline_in(world, DAY) in ann.dm.text and deadline_in(world, 3 * DAY) in bob.dm.text


@pytest.mark.parametrize(("cover", "label"), [(Cover.NONE, "Beg"), (Cover.SEAT, "Take my seat back")])
async def test_misses_count_only_in_a_row(world, cover, label):
    first, _ = await at_first_turn(world, pace="24 hours")
    await with_a_past(world, 0, missed=2, cover=cover)
    await first.tap(await first.command("hand"), label)
    postbox = Postbox(world)
    await wait(world, 24)
    assert f"{first.name}: missed" in postbox.new()


async def test_a_late_reminder_stands_for_one_that_would_follow_it_closely(world):
    first, _ = await at_first_turn(world)
    await first.command("settings", reminders="off")
    await wait(world, 42)
    postbox = Postbox(world)
    await first.command("settings", reminders="on")
    await wait(world, 12)
    assert postbox.new() == [f"{first.name}: reminder"]


@pytest.mark.logs_trouble
async def test_a_reminder_that_is_held_up_is_dropped_once_the_game_waits_for_somebody_else(world):
    first, second = await at_first_turn(world, pace="24 hours")
    await first.tap(first.dm, "Pass")
    world.env.inject_error("POST", f"/channels/{second.user.dm_channel.id}/messages", status=503)
    await wait(world, 12)
    postbox = Postbox(world)
    await first.tap(first.dm, "Undo")
    assert postbox.new() == []


async def test_a_live_turn_rings_in_quiet_hours(world):
    first, second = await at_first_turn(world, pace="live")
    await second.command("settings", quiet_hours="22-8")
    postbox = Postbox(world)
    await first.tap(first.dm, "Pass")
    assert postbox.new() == [f"{second.name}: turn"]


@pytest.mark.parametrize("sweep_seconds", [DAY])
async def test_votes_lapse_with_a_holiday_and_a_covered_seat_has_none(world):
    silent, second, *_ = await at_first_turn(world, FOUR)
    await wait(world, 72)
    await second.tap(world.board, f"Let the computer play for {silent.name}")
    await silent.command("away", duration="1d")
    await wait(world, 24)
    assert "0 of 2" in world.board.text
    await with_a_past(world, 3, cover=Cover.SEAT)
    await second.command("board")
    assert "0 of 1" in world.board.text


@pytest.mark.parametrize("sweep_seconds", [DAY])
async def test_a_button_from_an_earlier_silence_casts_no_vote(world):
    await world.begin("tribute", ["Ann", "Bob"])
    silent, second = await world.awaited()
    await second.choose(second.dm, "1")
    await wait(world, 72)
    old_button = world.board.id_of(f"Let the computer play for {silent.name}")
    await silent.choose(await silent.command("hand"), "1")
    await wait(world, 72)
    assert "That vote is over" in (await second.replay_click(world.board, old_button)).text


async def test_time_stops_three_beats_after_the_last_even_before_the_outage_is_booked(world):
    wall = world.now
    uptime = Uptime(world.services.database, lambda: wall, beat_seconds=5)
    await uptime.beat([0])
    before = uptime.now().running
    wall += HOUR
    assert uptime.now().running == before + 15
