import asyncio

import pytest

from bot.tables import Outdated
from persistence import StorageError


async def test_a_sealed_bid_is_asked_of_everyone_and_revealed_together(world, pair):
    first, second = pair
    assert all(len(person.dms) == 1 and "## Bid" in person.dm.text for person in pair)
    await first.choose(first.dm, "7")
    assert "Your move is in" in first.dm.text and not first.dm.asks
    assert f"Answered: 🔴\u00a0**{first.name}**" in world.board.text
    assert f"Waiting for 🟦\u00a0**{second.name}**" in world.board.text
    assert "7" not in world.board.text.partition("The deal is sealed")[0]
    await second.choose(second.dm, "2")
    assert f"{first.name} scored 5." in world.board.text
    assert "Answered" not in world.board.text


async def test_a_turn_rings_once_and_is_played_in_place(world, after_bids):
    first, second = after_bids
    panel = first.dm
    assert len(first.dms) == 2
    assert f"{second.name} scored 0." in panel.text
    assert f"/{world.channel.id}/{world.board.id})" in panel.text
    await first.tap(panel, "Beg")
    await first.tap(panel, "Barter")
    await first.tap(panel, panel.moves[0])
    assert first.dms[1:] == [panel]
    assert "Your move is in" in panel.text and "scored -1" in panel.text and "🔒 You drew" in panel.text
    assert "You drew" not in second.dm.text + world.board.text
    assert "You drew" not in (await second.command("log")).text
    assert "You drew" in (await first.command("log")).text


async def test_back_returns_to_the_question_and_nobody_else_hears_of_it(world, after_bids):
    first, _ = after_bids
    before, calls = first.dm.labels, len(world.env.http_requests)
    await first.tap(first.dm, "Offer")
    await first.tap(first.dm, "Back")
    assert first.dm.labels == before
    assert world.calls(since=calls) == []


async def test_a_second_tap_on_pass_answers_nothing(world, after_bids):
    first, _ = after_bids
    beg = first.dm.id_of("Beg")
    await first.tap(first.dm, "Beg")
    before = await world.table()
    shown = await first.replay_click(first.dm, beg)
    assert "earlier question" in shown.text and "Pass" in shown.labels
    assert (await world.table()).version == before.version


async def test_nobody_else_can_use_a_seats_button(world, after_bids):
    first, second = after_bids
    before, public = await world.table(), world.messages()
    for person, words in ((second, "another player's seat"), (world.person("Cat"), "no seat in this game")):
        refusal = await person.replay_click(await person.command("help"), first.dm.id_of("Pass"))
        assert words in refusal.text and "Gift" not in refusal.text
    assert (await world.table(), world.messages()) == (before, public)


async def test_a_spectator_can_follow_but_not_play(world, after_bids):
    cat = world.person("Cat")
    assert "no seat" in (await cat.tap(world.board, "My hand")).text
    assert "no seat" in (await cat.command("hand")).text
    assert "scored 5" in (await cat.tap(world.board, "Log")).text
    assert "Points" in (await cat.tap(world.board, "Table")).text
    assert "Most points wins" in (await cat.tap(world.board, "Rules")).text


async def test_out_of_turn_you_see_your_hand_and_whom_the_game_awaits(world, after_bids):
    first, second = after_bids
    panel = await second.tap(world.board, "Take my turn")
    assert "not your turn" in panel.text and f"**{first.name}**" in panel.text and "Your gifts" in panel.text
    assert not panel.asks


async def test_a_turn_taken_from_the_board_turns_the_dm_into_a_receipt(world, after_bids):
    first, _ = after_bids
    await first.tap(await first.tap(world.board, "Take my turn"), "Pass")
    assert "Your move is in" in first.dm.text and not first.dm.asks


@pytest.mark.parametrize(
    ("typed", "complaint"),
    [
        ("lots", '"lots" is not a whole number. Type one from 0 to 10.'),
        ("2.5", "not a whole number"),
        ("11", "11 is too much: the most is 10. You have 10 coins."),
        ("-1", "too little"),
        (" ", "whole number from 0 to 10"),
    ],
)
async def test_a_bad_bid_is_explained_and_changes_nothing(world, pair, typed, complaint):
    first, _ = pair
    before = await world.table()
    refusal = await (await first.open_form(first.dm, "Type an amount")).submit(typed)
    assert complaint in refusal.text and refusal.handle.ephemeral
    assert await world.table() == before


@pytest.mark.parametrize("typed", [" 7 ", "+7", "\uff17", "07"])
async def test_a_bid_is_read_as_people_type_it(world, pair, typed):
    await (await pair[0].open_form(pair[0].dm, "Type an amount")).submit(typed)
    (move,) = await world.services.keeper.store.moves((await world.table()).id)
    assert move.answer == "7"


async def test_a_form_names_the_blank_at_fault_and_minds_the_total(world, after_bids):
    first, _ = after_bids
    panel = await first.tap(first.dm, "Spend")

    async def spend(*typed):
        return (await (await first.open_form(panel, "Type an amount")).submit(*typed)).text

    assert "Games: 1 is too little" in await spend("1", "")
    assert "That comes to 8, and the most in all is 7." in await spend("4", "4")
    assert f"{first.name} scored 6." in await spend("0", "6")


async def test_a_form_opened_before_a_restart_still_counts(world, pair):
    form = await pair[0].open_form(pair[0].dm, "Type an amount")
    await world.restart()
    assert "Your move is in" in (await form.submit("4")).text
    assert await world.awaited() == [pair[1]]


async def test_buttons_work_a_week_later(world, after_bids):
    first, second = after_bids
    await world.services.delivery.stop()
    await world.env.advance_time(7 * 24 * 3600)
    await world.restart()
    await first.tap(first.dm, "Pass")
    assert await world.awaited() == [second]


async def test_long_lists_are_paged_and_nothing_is_cut_silently(world):
    await world.begin("tribute", ["Ann", "Bob"], options=["Lavish: on"])
    first, second = await world.awaited()
    await second.choose(second.dm, "0")
    panel = await first.choose(first.dm, "0")
    assert "more lines under **Hand**" in panel.text
    assert (await first.tap(panel, "Hand")).text.count("**Gift") == 40

    await first.tap(panel, "Barter")
    assert [len(menu["options"]) for menu in panel.parts(3)] == [25, 15]
    await first.tap(panel, "Back")
    await first.tap(panel, "Offer")
    gifts = [panel.entries[3]]
    await first.choose(panel, *gifts)
    await first.tap(panel, "More choices (page 1 of 2)")
    await first.choose(panel, *panel.entries[:2])
    assert "Choose 0 to 2; you chose 3." in (await first.tap(panel, "Confirm 3 chosen")).text
    gifts.append(panel.entries[-1])
    await first.choose(panel, gifts[-1])
    await first.tap(panel, "Confirm 2 chosen")
    assert f"scored {sum(int(gift.split()[1]) for gift in gifts)}." in panel.text


async def test_the_end_hails_the_winner_and_says_what_was_played_for_you(world, after_bids):
    first, second = after_bids
    await first.tap(first.dm, "Pass")
    await second.tap(second.dm, "Pass")
    for message in (world.board, first.dm, second.dm):
        assert f"Hail {first.name}!" in message.text and "6 points" in message.text
    assert len(first.dms) == 3 and len(second.dms) == 2
    assert "scored 1. (Your only choice" in first.dm.text
    assert "only choice" not in world.board.text + second.dm.text
    assert "Join" in (await first.command("newgame", game="tribute")).labels


async def test_against_computers_the_panel_goes_on_in_place(world):
    (ann,) = await world.begin("tribute", ["Ann"], computers=3)
    await ann.choose(ann.dm, "1")
    await ann.tap(ann.dm, "Pass")
    assert len(ann.dms) == 1
    assert "Hail Ann!" in ann.dm.text and "Hail Ann!" in world.board.text


def bid(world, table, person, seat, amount):
    return world.services.referee.answer(table.id, person.id, seat, 0, lambda *_: amount)


async def test_sealed_bids_sent_in_the_same_instant_all_count_once(world):
    await world.begin("tribute", ["Ann", "Bob", "Cat", "Dan"])
    table, people = await world.table(), await world.awaited()
    await asyncio.gather(*(bid(world, table, person, seat, seat) for seat, person in enumerate(people)))
    moves = await world.services.keeper.store.moves(table.id)
    assert sorted((move.seat, move.answer) for move in moves) == [(0, "0"), (1, "1"), (2, "2"), (3, "3")]


async def test_the_same_click_twice_at_once_counts_once(world, pair):
    table = await world.table()
    clicks = [bid(world, table, pair[0], 0, 4) for _ in range(2)]
    results = await asyncio.gather(*clicks, return_exceptions=True)
    assert sum(isinstance(result, Outdated) for result in results) == 1
    assert (await world.table()).moves == 1


@pytest.mark.logs_trouble
async def test_a_move_that_cannot_be_saved_is_not_confirmed(world, pair, monkeypatch):
    async def full_disk(*_):
        raise StorageError("database or disk is full")

    with monkeypatch.context() as patch:
        patch.setattr(world.services.keeper.store, "save", full_disk)
        assert "did not count" in (await pair[0].choose(pair[0].dm, "1")).text
    assert "Your move is in" in (await pair[0].choose(pair[0].dm, "1")).text


@pytest.mark.logs_trouble
async def test_a_move_stands_when_its_reply_is_lost(world, pair):
    world.env.inject_error("PATCH", "/webhooks/*", status=404, code=10015)
    await pair[0].choose(pair[0].dm, "1")
    assert "Your move is in" in pair[0].dm.text
    assert await world.awaited() == [pair[1]]
