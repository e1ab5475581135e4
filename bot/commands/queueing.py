"""The pages for queueing a move, and their controls."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from bot.commands.call import Call
from bot.commands.turns import own_outlook, show_panel
from bot.screens.answers import Input
from bot.screens.choices import Draft
from bot.screens.forms import form
from bot.screens.previewing import previews_for
from bot.screens.queueing import Prospect, asking_page, list_page
from bot.tables import Outdated, Scene
from bot.tables.queueing import Place, add_answer, cancel_move, rehearsed, require_rehearsed
from games.core.queues import why_not

_NOTHING_TO_QUEUE = "There is no move to queue just now."


async def show_queue(call: Call, used: Input) -> None:
    """From a panel or a receipt: what is queued, or else the first question."""
    await call.begin_private()
    scene = await _scene(call, used)
    await _show(call, used, scene, None if scene.planner.queue_of(used.control.seat).moves else 0)


async def turn_page(call: Call, used: Input) -> None:
    await call.begin_update()
    await _show(call, used, await _scene(call, used), None if used.control.detail else _place(used).index)


async def answer(call: Call, used: Input) -> None:
    await call.begin_update()
    control, place = used.control, _place(used)
    async with _starting_over_if_outdated(call, used):
        change = add_answer(
            call.services.keeper,
            control.table,
            call.user_id,
            control.seat,
            place,
            control.serial,
            used.answer,
        )
        await _show(call, used, await call.announce(change), place.index)


async def browse(call: Call, used: Input) -> None:
    """Switch the picture, turn a page of choices, or tick some of them."""
    await call.begin_update()
    scene, control, place = await _scene(call, used), used.control, _place(used)
    async with _starting_over_if_outdated(call, used):
        require_rehearsed(scene, own_outlook(call, scene, control.seat), place, control.serial)
        await _show(call, used, scene, place.index, draft=used.draft())


async def open_form(call: Call, used: Input) -> None:
    # No `begin`: a form can only be a first response.
    scene, control = await _scene(call, used), used.control
    async with _starting_over_if_outdated(call, used):
        asked = require_rehearsed(scene, own_outlook(call, scene, control.seat), _place(used), control.serial)
        assert asked.question
        await call.interaction.response.send_modal(form(asked, asked.question))


async def cancel(call: Call, used: Input) -> None:
    await call.begin_update()
    control = used.control
    try:
        change = cancel_move(call.services.keeper, control.table, call.user_id, control.seat, _place(used))
        await _show(call, used, await call.announce(change), None)
    except Outdated as outdated:
        await _show(call, used, await _scene(call, used), None, str(outdated), as_a_panel=True)


async def _show(
    call: Call,
    used: Input,
    scene: Scene,
    index: int | None,
    notice: str = "",
    draft: Draft | None = None,
    as_a_panel: bool = False,
) -> None:
    """The next question of the move in this place, or else the list. `as_a_panel` prefers the panel to an
    empty list, since it tells what became of the queue."""
    outlook = own_outlook(call, scene, used.control.seat)
    queue = outlook.queue
    if queue is None or (as_a_panel and not queue.moves):
        await show_panel(call, outlook, notice or _NOTHING_TO_QUEUE * (index is not None))
    elif index is not None and (asked := rehearsed(scene, outlook, index)):
        lines = await call.services.keeper.lines(outlook, outlook.player.last_move_at)
        await call.show(
            asking_page(outlook, asked, lines, await previews_for(asked), draft or Draft(), notice)
        )
    else:
        match = scene.match
        prospects = [
            Prospect(
                None if queue.begun else why_not(match, queue.seat, move), bool(queue.rehearsal(match, place))
            )
            for place, move in enumerate(queue.moves)
        ]
        await call.show(list_page(outlook, prospects, bool(queue.rehearsal(match, len(queue.moves))), notice))


async def _scene(call: Call, used: Input) -> Scene:
    return await call.services.keeper.scene(used.control.table)


def _place(used: Input) -> Place:
    return Place.parse(used.control.plan)


@asynccontextmanager
async def _starting_over_if_outdated(call: Call, used: Input) -> AsyncIterator[None]:
    try:
        yield
    except Outdated as outdated:
        if not call.has_begun:
            await call.begin_update()
        scene, index = await _scene(call, used), _place(used).index
        index = min(index, len(scene.planner.queue_of(used.control.seat).moves))
        await _show(call, used, scene, index, str(outdated))
