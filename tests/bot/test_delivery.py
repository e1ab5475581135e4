from dataclasses import replace

import pytest

from bot.delivery import worker
from tests.games.example import TRIBUTE, Turn, Words


def pinged(world, since):
    messages = [call.json for call in world.calls(since) if "components" in call.json]
    return [user for message in messages for user in message["allowed_mentions"].get("users", ())]


async def is_at_rest(world):
    """Nothing is due before tomorrow's reminder."""
    due_at = (await world.table()).due_at
    return due_at is None or due_at > world.now + 23 * 3600


async def test_the_board_is_edited_while_it_is_last_and_fresh(world, after_bids):
    (board,) = world.messages()
    await after_bids[0].tap(after_bids[0].dm, "Pass")
    assert world.messages() == [board]
    assert f"Waiting for 🟦\u00a0**{after_bids[1].name}**" in board.text


@pytest.mark.parametrize("in_dms", [True, False])
async def test_steps_within_a_turn_take_no_call_until_the_player_stops(world, after_bids, in_dms):
    first, _ = after_bids
    panel = first.dm if in_dms else await first.tap(world.board, "Take my turn")
    before = len(world.env.http_requests)
    await first.tap(panel, "Beg")
    await first.tap(panel, "Barter")
    await world.env.advance_time(290)
    assert world.calls(before) == []
    await world.env.advance_time(20)
    assert "scored -1" in world.board.text and "## Barter" in first.dm.text


async def test_after_chat_the_board_comes_down_and_the_old_one_keeps_its_story(world, after_bids):
    first, second = after_bids
    old = world.board
    await second.member.send(world.channel, "Your go!")
    await first.tap(first.dm, "Pass")
    assert world.messages()[-1] == world.board != old
    assert old.text.endswith(f"\n▸ {first.name} scored 5.\n▸ {second.name} scored 0.")
    assert not old.labels and not old.stored.attachments


async def test_a_board_an_hour_old_is_replaced(world, after_bids):
    old = world.board
    await world.services.delivery.stop()
    await world.env.advance_time(3600)
    await after_bids[0].tap(after_bids[0].dm, "Pass")
    assert world.board != old


async def test_the_board_command_brings_it_down(world, after_bids):
    old = world.board
    await world.person("Cat").command("board")
    assert world.board != old and "scored 5" in world.board.text
    assert (await world.board.handle.attachments[0].read()).startswith(b"\x89PNG")


async def test_a_deleted_board_is_posted_again(world, after_bids):
    await world.board.handle.message.delete()
    await world.env.settle()
    assert "scored 5" in world.board.text and len(world.messages()) == 1


async def test_a_passing_turn_takes_three_calls(world, after_bids):
    before = len(world.env.http_requests)
    await after_bids[0].tap(after_bids[0].dm, "Pass")
    assert [call.method for call in world.calls(before)] == ["PATCH", "POST", "PATCH"]


async def test_closed_dms_bring_one_mention_for_each_turn_and_are_not_tried_again(world):
    people = await world.lobby("tribute", ["Ann", "Bob"])
    for person in people:
        person.close_dms()
    await people[0].tap(world.board, "Start")
    first, second = await world.awaited()
    assert f"<@{first.id}>" in world.board.text and "Take my turn" in world.board.text

    before = len(world.env.http_requests)
    await first.choose(await first.panel(), "3")
    assert pinged(world, before) == []
    await second.choose(await second.panel(), "0")
    await first.tap(await first.panel(), "Beg")
    assert pinged(world, before) == [first.id]
    assert all(call.path.startswith(f"/channels/{world.channel.id}/") for call in world.calls(before))


async def test_dms_that_close_in_mid_game_do_not_stop_it(world, pair):
    first, second = pair
    await first.choose(first.dm, "3")
    first.close_dms()
    await second.choose(second.dm, "0")
    assert f"<@{first.id}>" in world.board.text
    await first.tap(await first.panel(), "Pass")
    assert second.dm.asks


@pytest.mark.logs_trouble
async def test_a_failed_dm_is_retried_with_the_same_nonce_and_holds_up_nothing_else(world, after_bids):
    first, second = after_bids
    path = f"/channels/{second.user.dm_channel.id}/messages"
    world.env.inject_error("POST", path, status=503, times=2)
    before = len(world.env.http_requests)
    await first.tap(first.dm, "Pass")
    assert not second.dm.asks and f"**{second.name}**" in world.board.text
    await world.env.advance_time(20)
    assert second.dm.asks and len(second.dms) == 2
    nonces = [call.json["nonce"] for call in world.calls(before) if call.path == path]
    assert len(nonces) == 3 and len(set(nonces)) == 1
    assert await is_at_rest(world)


@pytest.mark.logs_trouble
async def test_retries_come_to_an_end(world, after_bids, monkeypatch):
    monkeypatch.setattr(worker, "MOST_ATTEMPTS", 3)
    world.env.inject_error("PATCH", f"/channels/{world.channel.id}/*", status=503, times=None)
    before = len(world.env.http_requests)
    await after_bids[0].tap(after_bids[0].dm, "Pass")
    await world.env.advance_time(120)
    assert sum(f"/{world.channel.id}/" in call.path for call in world.calls(before)) == 3


async def test_a_move_saved_just_before_a_crash_is_delivered_after_the_restart(world):
    (ann,) = await world.begin("tribute", ["Ann"], computers=2)
    table = await world.table()
    await world.services.referee.answer(table.id, ann.id, table.seat_of(ann.id), 0, lambda *_: 4)
    await world.restart()
    await world.env.advance_time(15)
    assert "Ann scored 5." in world.board.text
    assert "Pass" in ann.dm.labels


async def test_a_lost_permission_is_explained_in_the_panel_and_not_retried(world, after_bids):
    first, second = after_bids
    world.env.inject_error("*", f"/channels/{world.channel.id}/*", status=403, code=50013)
    await first.tap(first.dm, "Pass")
    assert "I may not post the board" in second.dm.text
    assert await is_at_rest(world)
    await second.command("board")
    assert f"Waiting for 🟦\u00a0**{second.name}**" in world.board.text
    assert (await world.table()).trouble is None


@pytest.mark.logs_trouble
async def test_a_broken_computer_player_gives_the_default_answer(world):
    await world.restart(games={"tribute": replace(TRIBUTE, easy=lambda *_: "nonsense")})
    (ann,) = await world.begin("tribute", ["Ann"], computers=1)
    await ann.choose(ann.dm, "1")
    await ann.tap(ann.dm, "Pass")
    assert "Hail Ann!" in world.board.text


@pytest.mark.logs_trouble
async def test_a_player_whose_panel_could_not_be_updated_is_called_to_their_turn(world):
    (ann,) = await world.lobby("tribute", ["Ann"], computers=3)
    ann.close_dms()
    await ann.command("settings", confirm="off")
    await ann.tap(world.board, "Start")
    panel, before = await ann.panel(), len(world.env.http_requests)
    world.env.inject_error("PATCH", "/webhooks/*", status=503, times=2)
    await ann.choose(panel, "3")
    assert pinged(world, before) == [ann.id]


@pytest.mark.logs_trouble
@pytest.mark.parametrize(("status", "code"), [(400, 50035), (404, 10003), (400, 40003)])
async def test_a_dm_that_keeps_failing_gives_way_to_a_mention(world, after_bids, status, code):
    first, second = after_bids
    path = f"/channels/{second.user.dm_channel.id}/messages"
    world.env.inject_error("POST", path, status=status, code=code, times=None)
    before = len(world.env.http_requests)
    await first.tap(first.dm, "Pass")
    await world.env.advance_time(60)
    assert pinged(world, before) == [second.id]
    assert await is_at_rest(world)


@pytest.mark.logs_trouble
async def test_an_old_board_that_cannot_shrink_yet_holds_up_nothing(world, after_bids):
    first, second = after_bids
    old = world.board
    world.env.inject_error("PATCH", f"/channels/*/messages/{old.id}", status=429, code=30046, times=2)
    second.close_dms()
    await first.command("board")
    await first.tap(first.dm, "Pass")
    assert f"<@{second.id}>" in world.board.text and old.labels
    await world.env.advance_time(10)
    assert [message for message in world.messages() if message.labels] == [world.board]


@pytest.mark.logs_trouble
async def test_nothing_is_sent_while_it_cannot_be_noted_and_the_sweep_lives_on(world, pair, monkeypatch):
    table = await world.table()
    await world.services.referee.answer(table.id, pair[0].id, 0, 0, lambda *_: 4)
    before = len(world.env.http_requests)
    with monkeypatch.context() as patch:
        for way_to_write in ("writing", "transact"):
            patch.setattr(world.services.database, way_to_write, lambda *_: 1 / 0)
        await world.env.advance_time(30)
    assert world.calls(before) == []
    await world.env.advance_time(10)
    assert "Answered" in world.board.text


async def test_a_rules_fix_that_changes_who_is_asked_strands_nobody(world, after_bids, monkeypatch):
    first, second = after_bids
    ask = Turn.ask
    monkeypatch.setattr(Turn, "ask", lambda step, state: ask(step, state) if step.seat else None)
    await first.tap(first.dm, "Pass")
    assert second.dm.asks and await world.awaited() == [second]


@pytest.mark.logs_trouble
async def test_a_game_that_cannot_go_on_after_an_upgrade_says_so(world, after_bids, monkeypatch):
    monkeypatch.setattr(Turn, "ask", lambda *_: 1 / 0)
    assert "cannot open this game" in (await after_bids[0].command("hand")).text


@pytest.mark.logs_trouble
async def test_a_tap_counts_even_if_it_cannot_be_acknowledged(world, after_bids):
    first, second = after_bids
    world.env.inject_error("POST", "/interactions/*", status=503)
    await first.user.click(first.dm.handle, label="Pass")
    assert "Your move is in" in first.dm.text and second.dm.asks


async def test_a_picture_is_drawn_once_for_the_board_and_all_panels(world, monkeypatch):
    draw, drawn = Words.draw, []
    monkeypatch.setattr(Words, "draw", lambda words: drawn.append(words.view) or draw(words))
    await world.begin("tribute", ["Drawn", "Only", "Once"])
    for person in await world.awaited():
        await person.command("hand")
        await person.choose(person.dm, "1")
    assert [view.points for view in drawn] == [(0, 0, 0), (5, 5, 5)]


async def test_a_board_that_has_told_a_page_is_replaced(world, after_bids, monkeypatch):
    monkeypatch.setattr("bot.screens.board._STORY_ROOM", 40)
    old = world.board
    await after_bids[0].tap(after_bids[0].dm, "Pass")
    assert world.board != old


@pytest.mark.logs_trouble
@pytest.mark.parametrize("closed", [0, 1], ids=["it pinged nobody", "it pinged the last player"])
async def test_a_board_that_may_have_been_posted_is_taken_up_though_the_game_has_moved_on(world, closed):
    await world.begin("tribute", ["Ann", "Bob", "Cat"])
    first, second, third = people = await world.awaited()
    for person in people:
        await person.choose(person.dm, "1")
    for person in (third, *[second] * closed):
        await person.command("settings", notify="channel mention")
    await first.member.send(world.channel, "Hurry up!")
    path, before = f"/channels/{world.channel.id}/messages", len(world.env.http_requests)
    world.env.inject_error("POST", path, status=503, times=1 + closed)
    await first.tap(first.dm, "Pass")
    await second.tap(await second.command("hand"), "Pass")
    *attempts, last = [call.json for call in world.calls(before) if call.path == path]
    assert len(attempts) == 2 + closed and len({attempt["nonce"] for attempt in attempts}) == 1
    assert last["nonce"] != attempts[0]["nonce"] and last["allowed_mentions"]["users"] == [third.id]
