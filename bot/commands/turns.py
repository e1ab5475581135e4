"""Opening a panel, and its controls."""

import logging

from bot.commands.call import Call
from bot.delivery.panels import current_panel, current_receipt
from bot.delivery.slots import board_url, panel_shows
from bot.screens.answers import Input
from bot.screens.choices import Draft
from bot.screens.forms import form
from bot.tables import Outdated, Outlook, Scene
from bot.tables.referee import require_open, require_seat
from persistence import Status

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
    services, control = call.services, used.control
    try:
        scene = await services.referee.answer(
            control.table, call.user_id, control.seat, control.serial, used.answer
        )
    except Outdated as outdated:
        await _show_panel(call, await _outlook_for(call, used), str(outdated))
        return
    try:
        await _follow_up(call, scene, control.seat)
    except Exception:
        # The move is saved, so the player must not be told that it failed. Delivery does the rest.
        logger.exception("Could not follow up a move in game %s", control.table)
    finally:
        services.delivery.wake(control.table)


async def _follow_up(call: Call, scene: Scene, seat: int) -> None:
    """Let the computers reply, so that a player whose turn comes straight back can just play on."""
    services = call.services
    outlook = (await services.referee.play_computers(scene, present=seat)).outlook(seat)
    build = current_panel if outlook.question or outlook.outcome else current_receipt
    await call.show(await build(services.keeper, outlook, await _board_url(call, outlook)))
    if call.interaction.guild_id is None and call.interaction.message:
        await services.mailroom.note_shown(scene.table.id, call.interaction.message.id, panel_shows(outlook))


async def browse(call: Call, used: Input) -> None:
    """Turn a page of choices, or tick some of them. Neither is a move."""
    await call.begin_update()
    outlook = await _outlook_for(call, used)
    try:
        require_open(outlook, used.control.serial)
    except Outdated as outdated:
        await _show_panel(call, outlook, str(outdated))
    else:
        await _show_panel(call, outlook, draft=used.draft())


async def open_form(call: Call, used: Input) -> None:
    # No `begin`: a form can only be a first response.
    outlook = await _outlook_for(call, used)
    try:
        await call.interaction.response.send_modal(form(outlook, require_open(outlook, used.control.serial)))
    except Outdated as outdated:
        await call.begin_update()
        await _show_panel(call, outlook, str(outdated))


def _own_outlook(call: Call, scene: Scene, seat: int | None = None) -> Outlook:
    return scene.outlook(require_seat(scene.table, call.user_id, seat))


async def _outlook_for(call: Call, used: Input) -> Outlook:
    return _own_outlook(call, await call.services.keeper.scene(used.control.table), used.control.seat)


async def _board_url(call: Call, outlook: Outlook) -> str:
    return board_url(outlook.table, await call.services.mailroom.posts(outlook.table.id))


async def _show_panel(call: Call, outlook: Outlook, notice: str = "", draft: Draft | None = None) -> None:
    url = await _board_url(call, outlook)
    await call.show(await current_panel(call.services.keeper, outlook, url, notice, draft))
