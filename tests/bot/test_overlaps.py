"""Clicks and deliveries that overlap, as they do in Discord. simcord runs one action at a time, so these
tests call the real handlers themselves and decide the order."""

import asyncio
import time
from types import SimpleNamespace
from unittest.mock import AsyncMock

import pytest

from bot.commands import personal, turns
from bot.delivery import worker
from bot.delivery.messenger import Messenger
from bot.screens.answers import Input
from bot.screens.controls import Control
from bot.workers import Thinkers
from persistence import Post, Profile


class Tap:
    """A click on a DM, whose edit takes `delay` seconds to arrive."""

    def __init__(self, world, person, label, delay=0):
        self.services, self.user_id, self.delay = world.services, person.id, delay
        self.interaction = SimpleNamespace(message=person.dm)
        self.interaction.message.flags, self.guild_id = SimpleNamespace(ephemeral=False), 0
        self.messenger, self.showing = Messenger(world.env.bot), asyncio.Event()
        self.used = Input(Control.parse(person.dm.id_of(label)), [], {})

    async def begin_update(self):
        pass

    async def show(self, screen):
        self.showing.set()
        await asyncio.sleep(self.delay)
        await self.messenger.edit(
            Post("", self.interaction.message.channel_id, self.interaction.message.id), screen
        )

    def start(self):
        return asyncio.create_task(turns.answer(self, self.used))


async def delivered(world):
    while running := list(world.services.delivery._running.values()):
        await asyncio.gather(*running)


def slow_down_computers(monkeypatch, wait, *arguments):
    think = Thinkers.answer

    async def think_slowly(*question):
        await wait(*arguments)
        return await think(*question)

    monkeypatch.setattr(Thinkers, "answer", think_slowly)


@pytest.fixture
async def solo(world):
    """Ann against computers, with her last move of the game to make."""
    (ann,) = await world.begin("tribute", ["Ann"], computers=2)
    assert (await world.table()).players[-1].computer, "a computer should move after her"
    await ann.choose(ann.dm, "1")
    return ann


async def test_a_slow_second_tap_does_not_cover_the_result(world, solo, monkeypatch):
    second_tap = Tap(world, solo, "Pass", delay=0.5)
    slow_down_computers(monkeypatch, asyncio.sleep, 0.1)
    await asyncio.gather(Tap(world, solo, "Pass").start(), second_tap.start())
    await delivered(world)
    assert ["Hail Ann!" in dm.text for dm in solo.dms] in ([True], [False, True])


async def test_a_move_is_confirmed_and_other_taps_are_served_while_computers_think(world, solo, monkeypatch):
    first_tap, second_tap = Tap(world, solo, "Pass"), Tap(world, solo, "Beg")
    thinking, go_on = asyncio.Event(), asyncio.Event()
    slow_down_computers(monkeypatch, lambda: thinking.set() or go_on.wait())
    click, before = first_tap.start(), len(world.env.http_requests)
    await thinking.wait()
    assert "Your move is in" in solo.dm.text and "The computer is thinking" in solo.dm.text
    await second_tap.start()
    assert "earlier question" in solo.dm.text and not click.done()
    go_on.set()
    await click
    await delivered(world)
    assert len(solo.dms) == 1 and "Hail Ann!" in solo.dm.text
    assert sum(f"/channels/{world.channel.id}/" in call.path for call in world.calls(before)) == 1


async def test_a_delivery_during_a_click_tells_its_player_once(world, solo):
    table, click = await world.table(), Tap(world, solo, "Pass", delay=0.2).start()
    while not click.done():
        world.services.delivery.wake(table.id)
        await asyncio.sleep(0.01)
    await delivered(world)
    assert ["Hail Ann!" in dm.text for dm in solo.dms] in ([True], [False, True])


async def test_a_slow_delivery_does_not_roll_a_panel_back(world, after_bids, monkeypatch):
    first, _ = after_bids
    update_board, board_is_done, go_on = worker.update_board, asyncio.Event(), asyncio.Event()

    async def slow_board(errand):
        assert await update_board(errand) is None
        board_is_done.set()
        await go_on.wait()

    monkeypatch.setattr(worker, "update_board", slow_board)
    table, tap = await world.table(), Tap(world, first, "Beg", delay=0.2)
    click = tap.start()
    await tap.showing.wait()
    world.services.delivery.wake(table.id)
    await asyncio.gather(board_is_done.wait(), click)
    await Tap(world, first, "Barter").start()
    before = len(world.env.http_requests)
    go_on.set()
    await delivered(world)
    assert "## Barter" in first.dm.text and world.calls(before) == []


async def test_a_delivery_before_the_lobby_is_noted_posts_no_second_one(world, monkeypatch):
    keep_posts = world.services.mailroom.keep_posts

    async def late(table_id, *posts):
        world.services.delivery.wake(table_id)
        await asyncio.to_thread(time.sleep, 0.2)  # simcord would hold back an ordinary sleep.
        await keep_posts(table_id, *posts)

    monkeypatch.setattr(world.services.mailroom, "keep_posts", late)
    await world.lobby("tribute", ["Ann"])
    assert len(world.messages()) == 1


async def test_a_dm_on_its_way_does_not_bring_a_forgotten_user_back(world, monkeypatch):
    ann, _ = await world.lobby("tribute", ["Ann", "Bob"])
    open_dm, opening, go_on = Messenger.open_dm, asyncio.Event(), asyncio.Event()

    async def open_slowly(messenger, user_id):
        if user_id == ann.id:
            opening.set()
            await go_on.wait()
        return await open_dm(messenger, user_id)

    monkeypatch.setattr(Messenger, "open_dm", open_slowly)
    services = world.services
    services.delivery.wake((await services.lobby.start((await world.table()).id, ann.id)).table.id)
    await opening.wait()
    call = SimpleNamespace(services=services, user_id=ann.id, begin_update=AsyncMock(), show=AsyncMock())
    forgetting = asyncio.create_task(personal.forget(call, None))
    await asyncio.wait([forgetting], timeout=0.5)
    go_on.set()
    await forgetting
    await delivered(world)
    assert await services.profiles.of(ann.id) == Profile(ann.id)


@pytest.mark.parametrize("sweep_seconds", [3600])
async def test_reminders_turned_on_during_a_delivery_are_not_lost(world, after_bids, monkeypatch):
    first, _ = after_bids
    await first.command("settings", reminders="off")
    await world.env.advance_time(3600)
    services, reschedule = world.services, world.services.mailroom.reschedule
    call = SimpleNamespace(services=services, user_id=first.id, begin_private=AsyncMock(), show=AsyncMock())

    async def overtaken(*outcome):
        monkeypatch.setattr(services.mailroom, "reschedule", reschedule)
        await personal.change_settings(call, None, True, None, None)
        await reschedule(*outcome)

    monkeypatch.setattr(services.mailroom, "reschedule", overtaken)
    services.delivery.wake((await world.table()).id)
    await delivered(world)
    assert (await world.table()).due_at == world.now + 23 * 3600


async def test_a_move_that_overtakes_a_delivery_and_wakes_nobody_stays_due(world, solo, monkeypatch):
    """As when another process saves it and then dies."""
    table, update_board = await world.table(), worker.update_board
    seat, serial = table.seat_of(solo.id), Control.parse(solo.dm.id_of("Pass")).serial

    async def overtaken(errand):
        monkeypatch.setattr(worker, "update_board", update_board)
        await world.services.referee.answer(table.id, solo.id, seat, serial, lambda *_: "Pass")
        await errand.refresh()

    monkeypatch.setattr(worker, "update_board", overtaken)
    world.services.delivery.wake(table.id)
    await delivered(world)
    await world.env.advance_time(15)
    assert "Hail Ann!" in world.board.text
