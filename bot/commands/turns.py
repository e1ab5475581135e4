"""Opening a panel, and its controls."""

import logging
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from dataclasses import replace
from functools import partial

from bot.commands.call import Call
from bot.delivery.panels import current_panel, current_receipt
from bot.delivery.slots import board_url, panel_shows, panel_slot
from bot.screens.answers import Input
from bot.screens.forms import form
from bot.screens.screen import Screen
from bot.tables import Keeper, Outdated, Outlook, Scene
from bot.tables.referee import require_open, require_seat
from persistence import Post, Status

logger = logging.getLogger(__name__)

_NOT_YET = "It is not your turn. I will tell you when it is."


async def show_hand(call: Call) -> None:
    await call.begin_private()
    await _show_panel(call, _own_outlook(call, await call.services.keeper.scene_in(call.channel_id)))


async def open_panel(call: Call, used: Input) -> None:
    await call.begin_private()
    outlook = _own_outlook(call, await call.services.keeper.scene(used.control.table))
    too_soon = used.control.detail and not outlook.question and outlook.table.status is Status.PLAYING
    await _show_panel(call, outlook, _NOT_YET if too_soon else "")


async def answer(call: Call, used: Input) -> None:
    await call.begin_update()
    referee, control = call.services.referee, used.control
    async with _rewriting_panel(call, used):
        scene = await referee.answer(control.table, call.user_id, control.seat, control.serial, used.answer)
        try:
            # The computers reply first, so that a player whose turn comes straight back can play on.
            outlook = (await referee.play_computers(scene)).outlook(control.seat)
            await _rewrite(
                call, outlook, current_panel if outlook.question or outlook.outcome else current_receipt
            )
        except Exception:
            # The move is saved, so the player must not be told that it failed. Delivery does the rest.
            logger.exception("Could not follow up a move in game %s", control.table)


async def browse(call: Call, used: Input) -> None:
    """Turn a page of choices, or tick some of them. Neither is a move."""
    await call.begin_update()
    async with _rewriting_panel(call, used):
        outlook = await _outlook_for(call, used)
        require_open(outlook, used.control.serial)
        await _rewrite(call, outlook, partial(current_panel, draft=used.draft()))


async def open_form(call: Call, used: Input) -> None:
    # No `begin`: a form can only be a first response.
    outlook = await _outlook_for(call, used)
    try:
        await call.interaction.response.send_modal(form(outlook, require_open(outlook, used.control.serial)))
    except Outdated:
        await call.begin_update()
        async with _rewriting_panel(call, used):
            raise


@asynccontextmanager
async def _rewriting_panel(call: Call, used: Input) -> AsyncIterator[None]:
    """Hold the panel's pen. If the control proves outdated, show the current panel instead."""
    delivery, control = call.services.delivery, used.control
    async with delivery.pens(control.table, panel_slot(control.seat)):
        try:
            yield
        except Outdated as outdated:
            await _rewrite(call, await _outlook_for(call, used), partial(current_panel, notice=str(outdated)))
    delivery.wake(control.table)


async def _rewrite(
    call: Call, outlook: Outlook, build: Callable[[Keeper, Outlook, str], Awaitable[Screen]]
) -> None:
    """Replace the clicked panel. Once the player has seen their turn, delivery need not call them to it."""
    assert outlook.reader is not None
    services, table, slot = call.services, outlook.table, panel_slot(outlook.reader)
    posts = await services.mailroom.posts(table.id)
    await call.show(await build(services.keeper, outlook, board_url(table, posts)))

    post = posts.get(slot, Post(slot))
    is_that_post = call.interaction.message and call.interaction.message.id == post.message_id
    seen = replace(post, turn=outlook.player.turn, shows=panel_shows(outlook) if is_that_post else post.shows)
    if seen != post:
        await services.mailroom.keep_posts(table.id, seen)


def _own_outlook(call: Call, scene: Scene, seat: int | None = None) -> Outlook:
    return scene.outlook(require_seat(scene.table, call.user_id, seat))


async def _outlook_for(call: Call, used: Input) -> Outlook:
    return _own_outlook(call, await call.services.keeper.scene(used.control.table), used.control.seat)


async def _show_panel(call: Call, outlook: Outlook, notice: str = "") -> None:
    url = board_url(outlook.table, await call.services.mailroom.posts(outlook.table.id))
    await call.show(await current_panel(call.services.keeper, outlook, url, notice))
