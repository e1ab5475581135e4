"""Opening a panel, and its controls."""

import logging
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager, suppress
from dataclasses import replace

from bot.commands.call import Call
from bot.delivery.failures import DISCORD_FAILURES
from bot.delivery.panels import current_panel, current_receipt
from bot.delivery.slots import BEHIND, DONE, board_url, panel_shows, panel_slot, unrung_slot
from bot.screens.answers import Input
from bot.screens.choices import Draft
from bot.screens.confirming import Picked
from bot.screens.controls import Verb
from bot.screens.forms import Unconfirmed, form
from bot.screens.hints import Hint, hinted_answer
from bot.screens.personal import waiting_first
from bot.tables import Outdated, Outlook, Scene
from bot.tables.rights import require_open, require_seat
from persistence import Post, Status, Table

logger = logging.getLogger(__name__)

_NOT_YET = "It is not your turn. I will tell you when it is."
_STILL_LOOKING = 15
"""For so many seconds after a move, a turn that comes back can be shown in place, with no new notice."""


async def show_hand(call: Call) -> None:
    await call.begin_private()
    await show_panel(call, own_outlook(call, await call.services.keeper.scene_in(call.channel_id)))


async def open_panel(call: Call, used: Input) -> None:
    await call.begin_private()
    outlook = own_outlook(call, await call.services.keeper.scene(used.control.table))
    too_soon = used.control.detail and not outlook.player.waiting and outlook.table.status is Status.PLAYING
    await show_panel(call, outlook, _NOT_YET if too_soon and not outlook.player.is_automatic else "")


async def open_panel_here(call: Call, used: Input) -> None:
    """On a DM that rang, and has not become its panel yet."""
    await call.begin_update()
    async with _rewriting_panel(call, used):
        await _rewrite_panel(call, await outlook_for(call, used), is_sought=True)


async def answer(call: Call, used: Input) -> None:
    await call.begin_update()
    services, control, scene = call.services, used.control, None
    async with _rewriting_panel(call, used):
        if control.verb is Verb.MENU and await _ask_first(call, used):
            return
        scene = await services.referee.answer(
            control.table, call.user_id, control.seat, control.serial, used.answer
        )
        with _following_up(control.table):
            outlook = scene.outlook(control.seat)
            await (_rewrite_panel if outlook.question or outlook.outcome else _rewrite_receipt)(call, outlook)
            if _is_in_mid_turn(outlook):
                return  # Nobody else has to hear yet. The sweep sees to the rest.
    if scene and scene.awaits_a_computer:
        with _following_up(control.table):
            await _show_computers_reply(call, scene, control.seat)
    services.delivery.wake(control.table)


async def answer_any_time(call: Call, used: Input) -> None:
    await call.begin_update()
    services, control = call.services, used.control
    async with _rewriting_panel(call, used):
        scene = await services.referee.answer_any_time(control.table, call.user_id, control.seat, used.answer)
        with _following_up(control.table):
            await _rewrite_panel(call, scene.outlook(control.seat), is_sought=True)


async def undo(call: Call, used: Input) -> None:
    await call.begin_update()
    services, control = call.services, used.control
    async with _rewriting_panel(call, used):
        scene = await services.referee.undo(control.table, call.user_id, control.seat, control.serial)
        with _following_up(control.table):
            await _rewrite_panel(call, scene.outlook(control.seat), is_sought=True)
    services.delivery.wake(control.table)


async def browse(call: Call, used: Input) -> None:
    """Turn a page of choices, or tick some of them. Neither is a move."""
    await call.begin_update()
    async with _rewriting_panel(call, used):
        outlook = await outlook_for(call, used)
        require_open(outlook, used.control.serial)
        await _rewrite_panel(call, outlook, draft=used.draft(), is_sought=True)


async def hint(call: Call, used: Input) -> None:
    await call.begin_update()
    await _show_hint(call, used, await call.services.keeper.scene(used.control.table), used.control.serial)


async def follow_hint(call: Call, used: Input) -> None:
    """A choice in several parts is one move, so each further part has its hint too."""
    await answer(call, replace(used, control=hinted_answer(used.control)))
    scene, following = await call.services.keeper.scene(used.control.table), used.control.serial + 1
    outlook = own_outlook(call, scene, used.control.seat)
    if outlook.question and outlook.question.can_go_back and outlook.serial == following:
        await _show_hint(call, used, scene, following)


async def _show_hint(call: Call, used: Input, scene: Scene, serial: int) -> None:
    found = None
    seat = require_seat(scene.table, call.user_id, used.control.seat)
    with suppress(Outdated):  # The panel is not held meanwhile, so that is checked again below.
        found = Hint(await call.services.hints.advise(scene, seat, serial))
    async with _rewriting_panel(call, used):
        outlook = await outlook_for(call, used)
        require_open(outlook, serial)
        await _rewrite_panel(call, outlook, is_sought=True, picked=found)


async def switch_picture(call: Call, used: Input) -> None:
    await call.begin_update()
    async with _rewriting_panel(call, used):
        outlook, draft = await outlook_for(call, used), used.draft()
        is_current = outlook.serial == used.control.serial
        draft = draft if is_current else Draft(picture=draft.picture)
        await _rewrite_panel(call, outlook, draft=draft, is_sought=True)


async def open_form(call: Call, used: Input) -> None:
    # No `begin`: a form can only be a first response.
    outlook = await outlook_for(call, used)
    try:
        await call.interaction.response.send_modal(form(outlook, require_open(outlook, used.control.serial)))
    except Outdated:
        await call.begin_update()
        async with _rewriting_panel(call, used):
            raise


def own_outlook(call: Call, scene: Scene, seat: int | None = None) -> Outlook:
    return scene.outlook(require_seat(scene.table, call.user_id, seat))


async def outlook_for(call: Call, used: Input) -> Outlook:
    return own_outlook(call, await call.services.keeper.scene(used.control.table), used.control.seat)


async def show_panel(call: Call, outlook: Outlook, notice: str = "") -> None:
    url = board_url(outlook.table, await call.services.mailroom.posts(outlook.table.id))
    await call.show(await current_panel(call.services.keeper, outlook, url, notice))


async def _ask_first(call: Call, used: Input) -> bool:
    """A finger slips on a menu. False if the pick can be recalled, or the player does not want asking."""
    if not (await call.services.profiles.of(call.user_id)).confirms_picks:
        return False
    scene = await call.services.keeper.scene(used.control.table)
    outlook = own_outlook(call, scene, used.control.seat)
    question = require_open(outlook, used.control.serial)
    picked = Picked(used.answer(outlook, question))
    if not scene.is_final(question.seat, picked.answer):
        return False
    await _rewrite_panel(call, outlook, is_sought=True, picked=picked)
    return True


def _is_in_mid_turn(outlook: Outlook) -> bool:
    player = outlook.player
    awaited = [each for each in outlook.table.players if each.waiting]
    return awaited == [player] and player.receipt_turn == player.turn


@contextmanager
def _following_up(table_id: str) -> Iterator[None]:
    """The move is saved, so the player must not be told that it failed. Delivery does the rest."""
    try:
        yield
    except Exception as error:
        is_a_bug = not isinstance(error, DISCORD_FAILURES)
        logger.warning("Could not follow up a move in game %s: %r", table_id, error, exc_info=is_a_bug)


async def _show_computers_reply(call: Call, moved: Scene, seat: int) -> None:
    """The pen is free while they think, so that the player's other taps do not wait."""
    services, table = call.services, moved.table
    async with services.computers.playing(table.id) as scene, services.pens(table.id, seat):
        outlook = own_outlook(call, await services.keeper.refreshed(scene), seat)
        post = (await services.mailroom.posts(table.id)).get(panel_slot(outlook.table, seat))
        told = post is not None and post.turn == outlook.player.turn
        same_turn = outlook.player.turn == table.players[seat].turn
        in_time = outlook.now.wall - moved.now.wall < _STILL_LOOKING
        plays_on = (outlook.question or outlook.outcome) and (same_turn or (in_time and not told))
        await (_rewrite_panel if plays_on else _rewrite_receipt)(call, outlook)


@asynccontextmanager
async def _rewriting_panel(call: Call, used: Input) -> AsyncIterator[None]:
    """Hold the panel's pen. If the control proves outdated, show the current panel instead."""
    async with call.services.pens(used.control.table, used.control.seat):
        try:
            yield
        except Unconfirmed as unconfirmed:
            await _rewrite_panel(
                call, await outlook_for(call, used), is_sought=True, picked=unconfirmed.picked
            )
        except Outdated as outdated:
            await _rewrite_panel(call, await outlook_for(call, used), notice=str(outdated))
            call.services.delivery.wake(used.control.table)


async def _rewrite_panel(
    call: Call,
    outlook: Outlook,
    notice: str = "",
    draft: Draft | None = None,
    is_sought: bool = False,
    picked: Picked | None = None,
) -> None:
    post, url = await _post_and_url(call, outlook)
    await call.show(await current_panel(call.services.keeper, outlook, url, notice, draft, picked))
    await _note_seen(call, outlook, post, is_sought)


async def _note_seen(call: Call, outlook: Outlook, post: Post, is_sought: bool) -> None:
    """Once the player has seen their turn, delivery need not call them to it. But one that came unsought
    may have found them gone, so it rings after all if it is left alone."""
    elsewhere = BEHIND if outlook.question else post.shows
    shows = panel_shows(outlook) if _was_clicked(call, post) else elsewhere
    seen = replace(post, turn=outlook.player.turn, shows=shows)
    changed = [seen] * (seen != post)
    if outlook.question and outlook.player.receipt_turn != seen.turn:
        unrung = Post(unrung_slot(outlook.question.seat), turn=seen.turn, posted_at=outlook.now.wall)
        noted = (await call.services.mailroom.posts(outlook.table.id)).get(unrung.slot)
        if (noted and noted.turn == seen.turn) or (post.turn < seen.turn and not is_sought):
            changed.append(unrung)
    if changed:
        await call.services.mailroom.keep_posts(outlook.table.id, *changed)


async def _rewrite_receipt(call: Call, outlook: Outlook) -> None:
    services, turn = call.services, outlook.player.receipt_turn
    post, url = await _post_and_url(call, outlook)
    await call.show(
        await current_receipt(services.keeper, outlook, url, turn, await _next_game(call, outlook))
    )
    if _was_clicked(call, post) and post.shows != DONE:
        await services.mailroom.keep_posts(outlook.table.id, replace(post, shows=DONE))


async def _post_and_url(call: Call, outlook: Outlook) -> tuple[Post, str]:
    assert outlook.reader is not None
    slot, posts = (
        panel_slot(outlook.table, outlook.reader),
        await call.services.mailroom.posts(outlook.table.id),
    )
    post, clicked = posts.get(slot, Post(slot)), call.interaction.message
    # A DM that went out just before a crash was never noted. It is the panel now, and must be kept current.
    if clicked and not (clicked.flags.ephemeral or call.guild_id) and clicked.id > (post.message_id or 0):
        post = replace(post, channel_id=call.channel_id, message_id=clicked.id, shows="")
    return post, board_url(outlook.table, posts)


def _was_clicked(call: Call, post: Post) -> bool:
    return call.interaction.message is not None and call.interaction.message.id == post.message_id


async def _next_game(call: Call, outlook: Outlook) -> Table | None:
    waiting = await call.services.directory.waiting_for_user(call.user_id)
    waiting = [table for table in waiting if not table.is_practice]
    return next(
        (table for table in waiting_first(waiting, call.user_id) if table.id != outlook.table.id), None
    )
