"""Planning ahead and taking back, as a player meets them."""

import pytest

from games.core import Number
from tests.games.example import PassMyTurn, SpendOnGames, Words


async def plans_of(person):
    return await person.tap(await person.command("hand"), "Plan ahead")


async def test_a_plan_answers_when_its_moment_comes_and_its_owner_is_not_called(world, after_bids):
    first, second = after_bids
    page = await second.tap(await plans_of(second), "Spend on games")
    await second.choose(page, "6")
    assert "📌 **Spend 6 on games**\n-# Until the game ends." in page.text
    assert "Spend 6" not in world.board.text + (await first.command("log")).text
    await world.restart()
    await first.tap(first.dm, "Pass")
    assert f"{second.name} scored 6." in world.board.text and len(second.dms) == 2
    assert "🔒 Your plan answered for you: Spend 6 on games." in second.dm.text


async def test_a_plan_made_in_ones_own_turn_answers_at_once(world, after_bids):
    first, second = after_bids
    page = await first.tap(await plans_of(first), "Pass my turn")
    assert "Your plan answered for you" in page.text and await world.awaited() == [second]
    assert not first.dm.asks
    assert "Gift 7" in (await first.tap(page, "My hand")).text


async def test_a_plan_with_only_one_possible_amount_shows_it_before_acting(world, after_bids, monkeypatch):
    monkeypatch.setattr(
        SpendOnGames, "ask", lambda plan, _view: None if plan.coins else Number(plan, 2, 2, default=2)
    )
    first, _ = after_bids
    page = await first.tap(await plans_of(first), "Spend on games")
    assert "answered for you" not in page.text and await world.awaited() == [first]
    await first.choose(page, "2")
    assert "Your plan answered for you: Spend 2 on games" in page.text


async def test_a_withdrawn_plan_does_nothing(world, after_bids):
    first, second = after_bids
    page = await second.tap(await plans_of(second), "Pass my turn")
    old_button = page.id_of("Cancel this plan")
    await second.tap(page, "Cancel this plan")
    assert "📌" not in page.text
    assert "nothing changed" in (await second.replay_click(page, old_button)).text
    await first.tap(first.dm, "Pass")
    assert await world.awaited() == [second]


async def test_a_plan_that_cannot_be_kept_lapses_with_its_reason(world, pair):
    first, second = pair
    await first.choose(await first.tap(await plans_of(first), "Spend on games"), "8")
    await first.choose(first.dm, "5")
    await second.choose(second.dm, "0")
    assert "Your plan lapsed: Spend 8 on games. You had only 5 coins." in first.dm.text and first.dm.asks


async def test_a_plan_can_be_typed(world, after_bids, monkeypatch):
    monkeypatch.setattr("bot.screens.choices._MOST_AMOUNT_BUTTONS", 5)
    _, second = after_bids
    page = await second.tap(await plans_of(second), "Spend on games")
    assert "the most is 8" in (await (await second.open_form(page, "Type an amount")).submit("9")).text
    await (await second.open_form(page, "Type an amount")).submit("7")
    assert "Spend 7 on games" in page.text


async def test_a_plan_page_from_before_its_scope_ended_makes_no_plan(world, pair, monkeypatch):
    """Here the scope ends with each score, so the plan offered afterwards only looks the same."""
    monkeypatch.setattr(PassMyTurn, "ends_with", lambda _plan, _event: True)
    first, second = pair
    page = await plans_of(second)
    await first.choose(first.dm, "3")
    await second.choose(second.dm, "0")
    await second.tap(page, "Pass my turn")
    assert "nothing changed" in page.text and "📌" not in page.text
    assert "📌" in (await second.tap(page, "Pass my turn")).text


async def test_a_plan_button_does_not_count_what_only_a_rival_was_told(world, pair):
    first, second = pair
    before, lines = (await plans_of(second)).id_of("Pass my turn"), (await world.table()).log_length
    await first.choose(first.dm, "3")
    await first.tap(first.dm, "Change my answer")
    assert (await world.table()).log_length > lines
    assert (await plans_of(second)).id_of("Pass my turn") == before


async def test_nobody_can_use_anothers_plan_page(world, after_bids):
    first, second = after_bids
    button = (await plans_of(second)).id_of("Pass my turn")
    assert "another player's seat" in (await first.replay_click(first.dm, button)).text


@pytest.mark.logs_trouble
async def test_a_faulty_plan_does_not_block_the_move_before_it(world, after_bids, monkeypatch):
    first, second = after_bids
    await second.tap(await plans_of(second), "Pass my turn")
    monkeypatch.setattr(PassMyTurn, "act", lambda *_: 1 / 0)
    await first.tap(first.dm, "Pass")
    assert second.dm.asks


async def test_a_step_can_be_taken_back(world, after_bids):
    first, _ = after_bids
    assert "Undo" not in first.dm.labels
    await first.tap(first.dm, "Beg")
    undo = first.dm.id_of("Undo")
    await world.restart()
    await first.tap(first.dm, "Undo")
    assert "Undo" not in first.dm.labels and "took back their last move" in first.dm.text
    assert f"**{first.name}** · 5" in (await first.tap(first.dm, "Table")).text
    assert "can no longer be taken back" in (await first.replay_click(first.dm, undo)).text
    moves = await world.services.keeper.store.moves((await world.table()).id)
    assert [move.undone for move in moves] == [False, False, True]


async def test_a_turn_can_be_taken_back_until_the_next_player_acts(world, after_bids):
    first, second = after_bids
    await first.tap(first.dm, "Pass")
    called, old_button = second.dm, second.dm.id_of("Pass")
    await first.tap(first.dm, "Undo")
    assert first.dm.asks and "This turn needed no answer" in called.text
    assert f"Waiting for 🔴\u00a0**{first.name}**" in world.board.text

    await first.tap(first.dm, "Pass")
    assert "earlier question" in (await second.replay_click(second.dm, old_button)).text
    await second.tap(second.dm, "Offer")
    assert "can no longer be taken back" in (await first.tap(first.dm, "Undo")).text
    assert await world.awaited() == [second]


async def test_undo_is_not_offered_after_drawing_a_card(world, after_bids):
    first, _ = after_bids
    await first.tap(first.dm, "Barter")
    await first.tap(first.dm, first.dm.moves[0])
    assert "You drew" in first.dm.text and "Undo" not in first.dm.labels


async def test_a_plan_made_after_a_move_lapses_when_that_is_taken_back(world, after_bids):
    first, second = after_bids
    await first.tap(first.dm, "Beg")
    await second.tap(await plans_of(second), "Pass my turn")
    await first.tap(first.dm, "Undo")
    await first.tap(first.dm, "Pass")
    assert "The move before it was taken back." in second.dm.text and second.dm.asks


async def test_a_sealed_bid_can_be_changed_until_the_last_one_is_in(world):
    await world.begin("tribute", ["Ann", "Bob", "Cat"])
    first, second, third = await world.awaited()
    await first.choose(first.dm, "9")
    await second.choose(second.dm, "4")
    await first.tap(first.dm, "Change my answer")
    await first.choose(first.dm, "2")
    assert "took back" not in world.board.text + (await second.command("log")).text
    receipt = second.dm
    await third.choose(third.dm, "3")
    assert f"{second.name} scored 5." in world.board.text and len(third.dms) == 1
    assert "can no longer be taken back" in (await second.tap(receipt, "Change my answer")).text


async def test_what_was_played_for_you_is_not_crowded_out_by_later_moves(world, monkeypatch):
    """Here the log is wordy, and the first seat's plan and forced bow are both followed by other lines."""
    tell = Words.tell
    monkeypatch.setattr(Words, "tell", lambda *told: tell(*told) + " Hear, hear!" * 18)
    await world.begin("tribute", ["Ann", "Bob", "Cat", "Dan"])
    first, *others = people = await world.awaited()
    await first.tap(await plans_of(first), "Pass my turn")
    for person in people:
        await person.choose(person.dm, "1")
    for person in others:
        await person.tap(person.dm, "Pass")
    assert "Your plan answered for you: Pass my turn." in first.dm.text
    assert "Your only choice" in first.dm.text and "in the log" in first.dm.text
