"""Queueing a move, as a player meets it."""

from random import Random

import pytest

from games.registry import GAMES
from tests.bot.test_seats import offer
from tests.games.example import Words


async def queue_page(person):
    panel = await person.command("hand")
    return await person.tap(panel, *{"Queue my next move", "My queued move"}.intersection(panel.labels))


async def queue_a_pass(person):
    return await person.tap(await queue_page(person), "Pass")


async def test_a_queued_move_is_played_in_its_turn_and_the_next_panel_says_so(world, after_bids):
    first, second = after_bids
    page = await second.tap(second.dm, "Queue my next move")
    assert "Queueing your next move" in page.text and page.moves == ["Offer", "Barter", "Spend", "Pass"]
    await second.tap(page, "Spend")
    assert "So far: **Spend**" in page.text
    await (await second.open_form(page, "Type an amount")).submit("6", "")
    assert "Your next move is queued" in page.text and await world.awaited() == [first]
    assert "⏭️ Queued: **Spend ▸ Games 6**" in (await second.command("hand")).text
    await world.restart()
    await first.tap(first.dm, "Pass")
    assert f"{second.name} scored 6." in world.board.text
    assert "🔒 Your queued move was played: Spend ▸ Games 6." in second.dm.text


async def test_the_others_see_nothing_of_it(world, after_bids):
    first, second = after_bids

    async def seen_by_first():
        panel = await first.command("hand")
        return panel.text, [*map(panel.id_of, panel.labels)], (await first.command("log")).text

    before, calls = await seen_by_first(), len(world.env.http_requests)
    page = await queue_a_pass(second)
    assert await seen_by_first() == before
    await second.tap(page, "Cancel")
    assert await seen_by_first() == before and not world.calls(calls)


async def test_a_move_can_be_gone_back_on_or_cancelled(world, after_bids):
    first, second = after_bids
    page = await second.tap(await queue_page(second), "Offer")
    await second.tap(page, "Back")
    assert "So far" not in page.text
    await second.tap(page, "Pass")
    cancel = page.id_of("Cancel")
    await second.tap(page, "Cancel")
    assert "Nothing is queued" in page.text
    assert "nothing changed" in (await second.replay_click(page, cancel)).text
    await first.tap(first.dm, "Pass")
    assert await world.awaited() == [second]


async def test_a_list_has_up_to_three_choices_and_an_unfinished_one_is_passed_over(world, after_bids):
    first, second = after_bids
    await second.tap(await queue_page(second), "Spend")
    page = await queue_page(second)
    assert "As things stand it would lapse. You had not finished choosing it." in page.text
    for label in ("Add a second choice", "Pass", "Add a third choice", "Pass"):
        await second.tap(page, label)
    assert page.labels == ["Cancel", "Cancel", "Cancel", "Queue the rest", "My hand"]
    await first.tap(first.dm, "Pass")
    assert "lapsed (Spend)" in second.dm.text and "was played: Pass." in second.dm.text


async def test_a_tap_on_terms_that_are_out_of_date_queues_nothing(world, after_bids):
    first, second = after_bids
    page = await queue_page(second)
    await first.tap(first.dm, "Beg")
    await second.tap(page, "Pass")
    assert "nothing changed" in page.text and "Queueing your next move" in page.text
    await first.tap(first.dm, "Pass")
    await second.tap(page, "Pass")
    assert "nothing changed" in page.text and "Queueing" not in page.text and page.asks
    assert await world.awaited() == [second]


async def test_a_move_that_has_come_to_carry_a_warning_is_left_to_its_player(after_bids, monkeypatch):
    first, second = after_bids
    await queue_a_pass(second)
    monkeypatch.setattr(Words, "warning", lambda *_: "the Emperor frowns")
    await first.tap(first.dm, "Pass")
    assert "It now carries a warning: the Emperor frowns." in second.dm.text and second.dm.asks


async def test_a_double_tap_queues_one_answer(after_bids):
    _, second = after_bids
    page = await queue_page(second)
    button = page.id_of("Offer")
    await second.tap(page, "Offer")
    await second.replay_click(page, button)
    assert "So far: **Offer**" in page.text and "nothing changed" in page.text


async def test_nobody_can_use_anothers_queue(after_bids):
    first, second = after_bids
    page = await queue_page(second)
    buttons = [page.id_of("Pass"), second.dm.id_of("Queue my next move")]
    buttons += map((await second.tap(page, "Pass")).id_of, ("Cancel", "Add a second choice"))
    for button in buttons:
        assert "another player's seat" in (await first.replay_click(await first.command("hand"), button)).text


async def test_it_lapses_when_the_move_before_it_is_taken_back(after_bids):
    first, second = after_bids
    await first.tap(first.dm, "Beg")
    await queue_a_pass(second)
    await first.tap(first.dm, "Undo")
    await first.tap(first.dm, "Pass")
    assert "lapsed (Pass). The move before it was taken back." in second.dm.text and second.dm.asks


async def test_it_outlasts_the_undoing_of_a_later_move(after_bids):
    first, second = after_bids
    await queue_a_pass(second)
    for label in ("Beg", "Undo", "Pass"):
        await first.tap(first.dm, label)
    assert "was played: Pass." in second.dm.text


async def test_a_queued_move_can_be_undone_like_any_other(world):
    await world.begin("tribute", ["Ann", "Bob", "Cat"])
    first, second, third = people = await world.awaited()
    for person in people:
        await person.choose(person.dm, "1")
    await queue_a_pass(second)
    await first.tap(first.dm, "Pass")
    assert await world.awaited() == [third]
    panel = await second.command("hand")
    assert "was played: Pass." in panel.text
    await second.tap(panel, "Undo")
    assert await world.awaited() == [second]


async def test_a_substitute_does_not_inherit_it(world, after_bids):
    first, second = after_bids
    cat = world.person("Cat")
    await queue_a_pass(second)
    await cat.tap(await offer(second, cat), "Accept")
    await first.tap(first.dm, "Pass")
    assert await world.awaited() == [cat]


@pytest.mark.logs_trouble
async def test_a_faulty_queue_does_not_block_a_rivals_move(world, after_bids, monkeypatch):
    first, second = after_bids
    await queue_a_pass(second)
    with monkeypatch.context() as patch:
        patch.setattr("games.core.queues.Queue.upset_by", lambda *_: 1 / 0)
        await first.tap(first.dm, "Beg")
    await first.tap(first.dm, "Pass")
    assert await world.awaited() == [second]


@pytest.mark.slow
@pytest.mark.parametrize("game", GAMES)
async def test_every_games_pages_for_queueing_fit_and_work(world, game):
    people, rng = await world.begin(game, ["Ann", "Bob", "Cat"][: GAMES[game].seats[0]]), Random(1)
    queued = 0
    while queued < 6 and await world.play_turn(rng):
        awaited = await world.awaited()
        person = rng.choice([each for each in people if each not in awaited] or people)
        panel = await person.command("hand")
        if "Queue my next move" in panel.labels:
            page = await person.tap(panel, "Queue my next move")
            while "⏭️ Queueing" in page.text:
                await person.play_anything(page, rng)
            assert "Your next move is queued" in page.text
            await person.tap(page, "Cancel")
            queued += 1
    assert queued == 6
