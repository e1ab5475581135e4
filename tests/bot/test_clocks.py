"""Reminders, deadlines, votes and time away. The calendar starts at midnight UTC."""

import pytest

from tests.bot.weeks import DAY, HOUR, Postbox, outage, wait


@pytest.fixture
def sweep_seconds():
    return HOUR


async def at_first_turn(world, names=("Ann", "Bob"), pace="relaxed"):
    """The people by seat, with the bids behind them and the first to play."""
    await world.begin("tribute", names, options=[f"Pace: {pace}"])
    people = await world.awaited()
    for person in people:
        await person.choose(person.dm, "1")
    return people


async def hours_of(world, hours):
    """Each notice with the hour at which it came."""
    postbox, notices = Postbox(world), []
    for hour in range(1, hours + 1):
        await wait(world, 1)
        notices += [(hour, notice.partition(": ")[2]) for notice in postbox.new()]
    return notices


async def test_a_relaxed_turn_brings_three_reminders_and_never_a_deadline(world):
    first, _ = await at_first_turn(world)
    assert "Deadline" not in world.board.text + first.dm.text
    assert await hours_of(world, 7 * 24) == [(24, "reminder"), (48, "reminder"), (96, "reminder")]
    assert await world.awaited() == [first] and (await world.table()).due_at is None


@pytest.mark.parametrize(("pace", "hours"), [("24 hours", (12, 20, 23, 24)), ("48 hours", (24, 40, 46, 48))])
async def test_at_the_deadline_the_computer_plays_that_turn(world, pace, hours):
    first, second = await at_first_turn(world, pace=pace)
    panel, deadline = first.dm, f"<t:{int(world.now) + hours[-1] * HOUR}:R>"
    assert deadline in world.board.text and deadline in panel.text
    notices = await hours_of(world, hours[-1])
    assert notices == [*zip(hours, [*["reminder"] * 3, "missed"], strict=True), (hours[-1], "turn")]
    assert "The computer played this turn" in panel.text and not panel.asks
    assert f"{first.name} ran out of time" in world.board.text and await world.awaited() == [second]


@pytest.mark.parametrize("sweep_seconds", [60])
async def test_a_live_turn_lasts_five_minutes_and_is_not_cut_off_in_mid_move(world):
    first, second = await at_first_turn(world, pace="live")
    panel = first.dm
    await world.env.advance_time(240)
    assert "Reminder" in first.dm.text
    await first.tap(panel, "Beg")
    await world.env.advance_time(60)
    assert await world.awaited() == [first]
    await world.env.advance_time(60)
    assert await world.awaited() == [second]


async def test_a_move_cancels_the_reminders_for_it(world):
    first, second = await at_first_turn(world, pace="24 hours")
    await wait(world, 11)
    await first.tap(first.dm, "Pass")
    postbox = Postbox(world)
    await wait(world, 12)
    assert postbox.new() == [f"{second.name}: reminder"]


async def test_an_outage_counts_against_nobody(world):
    first, second = await at_first_turn(world, pace="24 hours")
    await wait(world, 22)
    postbox = Postbox(world)
    await outage(world, 30)
    await wait(world, 1)
    assert postbox.new() == [f"{first.name}: reminder"] and await world.awaited() == [first]
    assert f"<t:{int(world.now) + HOUR}:f>" in world.board.text
    await wait(world, 1)
    assert await world.awaited() == [second]


async def test_nor_does_a_lost_connection_to_discord(world, monkeypatch):
    first, _ = await at_first_turn(world, pace="24 hours")
    with monkeypatch.context() as patch:
        patch.setattr("discord.ShardInfo.is_closed", lambda _: True)
        assert await hours_of(world, 40) == []
    await wait(world, 12)
    assert await world.awaited() == [first]


async def test_time_away_stops_the_clock_and_shows_on_the_board(world):
    first, _ = await at_first_turn(world, pace="24 hours")
    await wait(world, 10)
    await first.command("away", duration="5d")
    assert f"is away until <t:{int(world.now) + 5 * DAY}:f>" in world.board.text
    assert await hours_of(world, 5 * 24 + 2) == [(5 * 24 + 2, "reminder")]
    assert "away" not in world.board.text


async def test_coming_back_early_starts_the_clock_where_it_stopped(world):
    first, _ = await at_first_turn(world, pace="24 hours")
    await wait(world, 10)
    away = await first.command("away", duration="1 week")
    await wait(world, 5)
    await first.tap(away, "I am back")
    assert f"Deadline: <t:{int(world.now) + 14 * HOUR}:f>" in world.board.text


async def test_a_turn_that_comes_during_a_holiday_is_silent_and_counts_from_its_end(world):
    first, second = await at_first_turn(world, pace="24 hours")
    await second.command("away", duration="72h")
    postbox = Postbox(world)
    await first.tap(first.dm, "Pass")
    assert postbox.new() == [f"{second.name}: turn silently"]
    assert f"Deadline <t:{int(world.now) + 4 * DAY}:R>" in second.dm.text


async def test_quiet_hours_silence_a_turn_and_put_off_reminders(world):
    """In Tokyo the game begins at 9 in the morning, so the quiet lasts from hour 11 to hour 22."""
    first, second = await at_first_turn(world, pace="24 hours")
    for person in (first, second):
        await person.command("settings", timezone="tokyo", quiet_hours="20-7")
    panel = first.dm
    assert await hours_of(world, 23) == [(22, "reminder"), (23, "reminder")]
    await second.command("settings", quiet_hours="7:30-9", notify="channel mention")
    postbox = Postbox(world)
    await first.tap(panel, "Pass")
    assert postbox.new() == [f"{second.name}: turn by mention silently"]


async def test_reminders_can_be_turned_off_and_mentions_chosen(world):
    first, second = await at_first_turn(world)
    await first.command("settings", reminders="off")
    await second.command("settings", notify="channel mention")
    assert await hours_of(world, 30) == []
    postbox = Postbox(world)
    await first.tap(first.dm, "Pass")
    await wait(world, 24)
    assert postbox.new() == [f"{second.name}: turn by mention", f"{second.name}: reminder by mention"]


async def test_after_three_silent_days_the_others_can_vote_for_a_stand_in(world):
    silent, second, third, _ = await at_first_turn(world, ["Ann", "Bob", "Cat", "Dan"])
    vote = f"Let the computer play for {silent.name}"
    await wait(world, 71)
    assert vote not in world.board.labels
    await wait(world, 1)
    assert "no seat" in (await world.person("Eve").tap(world.board, vote)).text
    assert "about you" in (await silent.tap(world.board, vote)).text
    for _ in range(2):
        assert "1 more vote" in (await second.tap(world.board, vote)).text
    assert "1 of 2" in world.board.text
    old_button = world.board.id_of(vote)
    await third.tap(world.board, vote)
    assert await world.awaited() == [second] and "standing in for" in world.board.text
    assert "That vote is over" in (await second.replay_click(world.board, old_button)).text
    await silent.tap(silent.dm, "Take my seat back")
    assert "standing in" not in world.board.text


@pytest.mark.parametrize("sign_of_life", ["move", "away"])
async def test_a_sign_of_life_ends_a_vote(world, sign_of_life):
    silent, _ = await at_first_turn(world)
    panel = silent.dm
    await wait(world, 100)
    await (silent.tap(panel, "Beg") if sign_of_life == "move" else silent.command("away", duration="2d"))
    await wait(world, 47)
    assert not any(label.startswith("Let the computer") for label in world.board.labels)


async def test_clocks_stop_while_the_game_has_no_channel(world):
    first, _ = await at_first_turn(world, pace="24 hours")
    game = (await world.table()).id
    await world.env.bot.get_channel(world.channel.id).delete()
    await world.env.settle()
    assert "channel is gone" in first.dm.text and "Deadline" not in first.dm.text
    assert await hours_of(world, 30) == []
    world.channel = world.guild.create_text_channel("curia")
    await first.command("move", game=game)
    assert f"Deadline: <t:{int(world.now) + DAY}:f>" in world.board.text and "⚠️" not in first.dm.text


async def test_a_lobby_closes_after_a_week_without_use(world):
    (host,) = await world.lobby("tribute", ["Ann"])
    lobby = world.board
    await wait(world, 24)
    await host.tap(lobby, "Add computer")
    await wait(world, 7 * 24 - 1)
    assert "Join" in lobby.labels
    await wait(world, 1)
    assert "This lobby has closed" in lobby.text and not lobby.labels


@pytest.mark.parametrize("sweep_seconds", [DAY])
async def test_a_move_made_on_holiday_is_not_forgotten_on_coming_back_early(world):
    first, _ = await at_first_turn(world)
    panel = first.dm
    await wait(world, 4 * 24)
    away = await first.command("away", duration="1 week")
    await first.tap(panel, "Beg")
    await first.tap(away, "I am back")
    assert "silent" not in world.board.text
