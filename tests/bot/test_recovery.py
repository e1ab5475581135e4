"""Games that an upgrade, a permission or a silent Discord has held up, and how they get going again."""

import asyncio

import aiohttp
import discord
import pytest
from aiohttp import web
from aiohttp.test_utils import TestServer
from simcord.backend.serializers import guild_create_payload

from bot import client
from bot.delivery import worker
from bot.delivery.messenger import Messenger
from bot.screens.notices import notice
from bot.workers import Thinkers
from tests.bot.test_clocks import at_first_turn
from tests.bot.weeks import HOUR, Postbox, wait
from tests.games.example import Turn


@pytest.fixture
def sweep_seconds():
    return 6 * HOUR


def refuse_dms(world, person, code):
    path = f"/channels/{person.user.dm_channel.id}/messages"
    world.env.inject_error("POST", path, status=400, code=code, times=None)


@pytest.mark.logs_trouble
async def test_a_game_that_cannot_be_opened_costs_no_turn_and_resumes_once_it_can(world, monkeypatch):
    first, _ = await at_first_turn(world, pace="24 hours")
    postbox = Postbox(world)
    with monkeypatch.context() as patch:
        patch.setattr(Turn, "ask", lambda *_: 1 / 0)
        await wait(world, 12)
        assert "cannot open this game" in world.messages()[-1].text
        before = len(world.env.http_requests)
        await wait(world, 24)
        assert world.calls(before) == []
    await wait(world, 6)
    assert await world.awaited() == [first] and postbox.new() == []
    assert f"Deadline: <t:{int(world.now) + 24 * HOUR}:f>" in world.messages()[-1].text


@pytest.mark.logs_trouble
async def test_a_computer_that_could_not_move_is_tried_again_as_the_board_says(world, monkeypatch):
    monkeypatch.setattr(worker, "MOST_ATTEMPTS", 2)
    with monkeypatch.context() as patch:
        patch.setattr(Thinkers, "answer", lambda *_: 1 / 0)
        await world.begin("tribute", ["Ann"], computers=1)
        await wait(world, 18)
        assert "I will keep trying" in world.board.text
    await wait(world, 6)
    assert "Answered" in world.board.text and "keep trying" not in world.board.text


@pytest.mark.logs_trouble
async def test_a_reminder_that_the_dm_will_not_take_comes_by_mention(world):
    first, _ = await at_first_turn(world, pace="24 hours")
    refuse_dms(world, first, code=50035)
    postbox = Postbox(world)
    await wait(world, 12)
    assert postbox.new()[-1] == f"{first.name}: reminder by mention"


@pytest.mark.logs_trouble
async def test_so_does_a_turn_in_quiet_hours(world):
    first, second = await at_first_turn(world)
    await second.command("settings", quiet_hours="22-8")
    refuse_dms(world, second, code=50035)
    postbox = Postbox(world)
    await first.tap(first.dm, "Pass")
    assert postbox.new()[-1] == f"{second.name}: turn by mention silently"


@pytest.mark.logs_trouble
async def test_a_mention_that_the_channel_refuses_stops_the_clocks(world):
    first, _ = await at_first_turn(world, pace="24 hours")
    await first.command("settings", notify="channel mention")
    world.env.inject_error("POST", f"/channels/{world.channel.id}/*", status=403, code=50013, times=None)
    await wait(world, 30)
    table = await world.table()
    assert await world.awaited() == [first] and table.trouble and table.due_at is None


async def pause(world, code=50013):
    """The board is refused once, and would be taken now."""
    first, _ = await at_first_turn(world)
    world.env.inject_error("POST", f"/channels/{world.channel.id}/*", status=403, code=code)
    await first.command("board")
    assert "The clocks have stopped" in first.dm.text
    return first


async def test_a_permission_given_back_while_the_bot_was_not_connected_is_noticed(world):
    first, backend = await pause(world), world.env.backend
    backend.emit("GUILD_CREATE", guild_create_payload(backend, backend.get_guild(world.guild.id)))
    await world.env.settle()
    assert "⚠️" not in first.dm.text


async def test_a_thread_that_will_not_be_woken_is_taken_for_locked(world):
    assert "thread is locked" in (await pause(world, code=50083)).dm.text


async def test_other_threads_do_not_make_a_paused_game_try_again(world):
    first = await pause(world)
    thread = await world.env.bot.get_channel(world.channel.id).create_thread(
        name="Gossip", type=discord.ChannelType.public_thread
    )
    await thread.edit(archived=True)
    await world.env.settle()
    assert "The clocks have stopped" in first.dm.text


async def test_a_call_that_discord_never_answers_is_given_up_soon(tmp_path, monkeypatch):
    """Its message's pen is held meanwhile, and its player's next move waits for that."""
    done = asyncio.Event()

    async def hang(_request):
        await done.wait()
        return web.Response()

    async def who_am_i(_request):
        return web.Response(body=b"{}", content_type="application/json")

    app = web.Application()
    app.add_routes([web.get("/users/@me", who_am_i), web.post("/channels/1/messages", hang)])
    monkeypatch.setattr("aiohttp.client.DEFAULT_TIMEOUT", aiohttp.client.DEFAULT_TIMEOUT)
    monkeypatch.setattr(client, "_PATIENCE", 0.5)
    async with TestServer(app) as server, client.SenatusBot(f"sqlite:///{tmp_path}/test.db") as bot:
        monkeypatch.setattr(discord.http.Route, "BASE", f"http://{server.host}:{server.port}")
        await bot.http.static_login("token")
        sending = asyncio.create_task(Messenger(bot).send(1, notice("Ave"), "once"))
        await asyncio.wait([sending], timeout=10)
        done.set()
        assert isinstance(sending.exception(), TimeoutError)


async def test_closed_dms_are_tried_again_a_day_later(world):
    first, second = await at_first_turn(world)
    path = f"/channels/{second.user.dm_channel.id}/messages"
    world.env.inject_error("POST", path, status=403, code=50007)
    await first.tap(first.dm, "Pass")
    postbox = Postbox(world)
    await wait(world, 24)
    assert postbox.new() == [f"{second.name}: reminder"]


async def test_an_open_panel_that_is_found_deleted_is_sent_again(world):
    first, _ = await at_first_turn(world, pace="24 hours")
    deleted = first.dm
    world.env.inject_error("PATCH", f"/channels/*/messages/{deleted.id}", status=404, code=10008)
    await first.command("away", duration="1d")
    assert first.dm != deleted and first.dm.asks


@pytest.mark.logs_trouble
async def test_server_errors_never_turn_a_dm_into_a_mention(world):
    first, second = await at_first_turn(world)
    world.env.inject_error("POST", f"/channels/{second.user.dm_channel.id}/messages", status=503, times=4)
    await first.tap(first.dm, "Pass")
    await wait(world, 24)
    assert any(dm.asks for dm in second.dms) and f"<@{second.id}>" not in str(world.messages())


@pytest.mark.logs_trouble
@pytest.mark.parametrize("sweep_seconds", [30])
async def test_nobody_loses_a_turn_while_discord_answers_only_with_errors(world):
    first, second = await at_first_turn(world, pace="live")
    world.env.inject_error("*", "/channels/*", status=503, times=None)
    await first.tap(first.dm, "Pass")
    await world.env.advance_time(360)
    assert await world.awaited() == [second]
    world.env.backend.faults.clear()
    await world.env.advance_time(600)
    assert "ran out of time" in world.board.text


@pytest.mark.logs_trouble
async def test_a_player_who_moves_before_they_are_told_is_told_nothing(world):
    first, second, third = await at_first_turn(world, names=("Ann", "Bob", "Cat"))
    world.env.inject_error("POST", f"/channels/{second.user.dm_channel.id}/messages", status=503)
    await first.tap(first.dm, "Pass")
    postbox = Postbox(world)
    await second.tap(await second.command("hand"), "Pass")
    await wait(world, 6)
    assert postbox.new() == [f"{third.name}: turn"]


@pytest.mark.logs_trouble
async def test_games_with_a_fault_or_an_unknown_format_hold_up_no_other(world, monkeypatch):
    games = []
    for name in ("faulty", "unknown", "sound"):
        world.channel = world.guild.create_text_channel(name)
        games.append((await at_first_turn(world), await world.table()))
    ((faulty, _), _), (_, unknown), ((first, second), _) = games
    unknown.snapshot = unknown.snapshot.replace('"format":1', '"format":99')
    await world.services.keeper.store.save(unknown)
    with monkeypatch.context() as patch:
        patch.setattr(Turn, "resolve", lambda *_: 1 / 0)
        assert "went wrong on my side" in (await faulty.tap(faulty.dm, "Pass")).text
    await first.tap(first.dm, "Pass")
    await wait(world, 24)
    assert "Reminder" in second.dm.text and "Reminder" in faulty.dm.text


@pytest.mark.parametrize("sweep_seconds", [7 * 24 * HOUR])
async def test_a_button_of_a_game_that_ended_a_week_ago_gets_a_private_reply(world):
    first, second = await world.lobby("tribute", ["Ann", "Bob"])
    buttons = [world.board.id_of(label) for label in world.board.labels if label != "Practice"]
    await first.tap(world.board, "Start")
    buttons += [world.board.id_of("Take my turn"), first.dm.id_of("Plan ahead")]
    await first.tap(await first.command("endgame"), "End the game")
    await wait(world, 7 * 24)
    board, before = world.board, len(world.env.http_requests)
    for person in (second, world.person("Cat")):
        for button in buttons:
            assert not (await person.replay_click(board, button)).stored.visible_to(None)
            board.stored.components.pop()
    assert world.calls(before) == []


async def test_a_panel_that_was_sent_but_never_noted_is_kept_current_once_it_is_used(world, after_bids):
    first, _ = after_bids
    table, services = await world.table(), world.services
    await services.mailroom.drop_post(table.id, "panel 0 0")
    await first.tap(first.dm, "Beg")
    serial = (await services.keeper.scene(table.id)).match.serial(0)
    await services.referee.answer(table.id, first.id, 0, serial, lambda *_: "Barter")
    await world.restart()
    await world.env.advance_time(6 * HOUR)
    assert "## Barter" in first.dm.text
