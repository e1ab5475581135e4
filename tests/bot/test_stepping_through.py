"""The replay in Discord, and the Recap's largest swings."""

import pytest

from tests.bot.world import BUTTON
from tests.games.example import Turn


@pytest.fixture
async def played(world, pair):
    """The first seat wins the bid (5 points), and later bows (1). The second barters a gift for its value."""
    first, second = pair
    await first.choose(first.dm, "3")
    await second.choose(second.dm, "0")
    for label in ("Beg", "Undo", "Pass"):
        await first.tap(first.dm, label)
    await second.tap(second.dm, "Barter")
    await second.tap(second.dm, second.dm.moves[0])
    return pair


def disabled(message):
    return [part["label"] for part in message.parts(BUTTON) if part.get("disabled")]


async def test_a_replay_steps_through_the_moves_in_one_private_message(world, played):
    first, second = played
    spectator, before = world.person("Cat"), len(world.messages())
    replay = await spectator.tap(world.board, "Replay")
    assert "The deal" in replay.text and disabled(replay) == ["« Round", "‹"]
    assert await spectator.tap(replay, "›") == replay
    assert "Move 1 of 3" in replay.text and f"{first.name}\u00a0**5**" in replay.text
    await spectator.tap(replay, "›")
    assert f"{first.name}\u00a0**5**" in replay.text, "the begging was taken back"
    await spectator.choose(replay, "The end")
    assert "Move 3 of 3" in replay.text and "🏛️" in replay.text and disabled(replay) == ["›", "Round »"]
    await spectator.tap(replay, "‹")
    assert "Move 2 of 3" in replay.text and f"{second.name}\u00a0**0**" in replay.text
    assert (await replay.handle.attachments[0].read()).startswith(b"\x89PNG")
    assert len(world.messages()) == before


async def test_a_seat_is_shown_only_what_it_saw(world, played):
    first, second = played
    replay = await first.tap(world.board, "Replay")
    assert f"🔒 🔴\u00a0{first.name}" in replay.text and f"🔒 🟦\u00a0{second.name}" in replay.text
    await first.choose(replay, f"As 🔴 {first.name} saw it")
    assert f"🔒 🔴\u00a0{first.name}" in replay.text and "🔒 🟦" not in replay.text
    await first.choose(replay, "The end")
    assert "drew" not in replay.text
    for seen_by in (f"As 🟦 {second.name} saw it", "With all hands shown"):
        await first.choose(replay, seen_by)
        assert "Move 3 of 3" in replay.text and "drew" in replay.text


async def test_the_recap_names_the_largest_swings_and_jumps_to_each(world, played):
    first, _ = played
    recap = await first.tap(world.board, "Recap")
    assert "**🔴\u00a0+5**" in recap.text and "See move 2" not in recap.labels, "passing moved nothing"
    assert "Move 1 of 3" in (await first.tap(recap, "See move 1")).text
    assert "The deal" in (await first.tap(recap, "Replay from the start")).text


async def test_no_replay_shows_a_live_game_nor_one_that_was_called_off_to_an_outsider(world, after_bids):
    first, _ = after_bids
    table = await world.table()
    early = await first.replay_click(world.board, f"replay:{table.id}:-1:1:/")
    assert "once the game is over" in early.text
    host = next(person for person in after_bids if person.id == table.host_id)
    asked = await host.command("endgame")
    await host.tap(asked, asked.labels[0])
    assert "only its players" in (await world.person("Cat").tap(world.board, "Replay")).text
    assert "The deal" in (await first.tap(world.board, "Replay")).text


async def test_a_game_that_the_rules_now_play_otherwise_gets_no_wrong_replay(world, played, monkeypatch):
    monkeypatch.setattr(Turn, "ask", lambda *_: None)
    assert "has no replay" in (await played[0].tap(world.board, "Replay")).text
