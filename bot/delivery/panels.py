"""Brings one player's panel up to date."""

from dataclasses import replace

import discord

from bot.delivery import failures
from bot.delivery.direct import falling_back, send_dm, send_mention
from bot.delivery.errand import Errand
from bot.delivery.slots import BEHIND, DONE, PANEL, RING, board_url, panel_shows, panel_slot
from bot.screens.alerts import seat_gone, turn_mention
from bot.screens.choices import Draft
from bot.screens.confirming import Picked
from bot.screens.panel import panel, receipt
from bot.screens.previewing import previews_with
from bot.screens.rings import direct_ring
from bot.screens.screen import Screen
from bot.tables import Keeper, Outlook
from bot.tables.remarks import TookBack
from bot.tables.tips import tip_for
from games.core import Seat, SomeOf
from persistence import Post, Status, Table

_UNDO_LINES = 10
"""Log entries enough to find an undo that has just taken a turn away."""


async def current_panel(
    keeper: Keeper,
    outlook: Outlook,
    url: str,
    notice: str = "",
    draft: Draft | None = None,
    picked: Picked | None = None,
) -> Screen:
    lines = await keeper.lines(outlook, outlook.player.last_move_at)
    tip = await tip_for(outlook, keeper.store.tips)
    ticked = draft.answer(outlook.question) if draft and isinstance(outlook.question, SomeOf) else ()
    previews = await previews_with(outlook, picked.answer if picked else ticked)
    return panel(outlook, lines, url, notice, draft, previews, picked, tip)


async def current_receipt(
    keeper: Keeper, outlook: Outlook, url: str, turn: int, next_game: Table | None = None
) -> Screen:
    """For one of the player's turns, in which they may not have answered."""
    player = outlook.player
    answered = player.receipt_turn == turn
    lines = await keeper.lines(outlook, player.receipt_from, player.receipt_to) if answered else None
    last = [] if answered else (await keeper.lines(outlook, outlook.table.log_length - _UNDO_LINES))[-2:]
    undos = [line for line in last if any(isinstance(each.event, TookBack) for each in line.happenings)]
    return receipt(outlook, lines, url, next_game, undos[-1:])


async def update_panel(errand: Errand, seat: Seat) -> None:
    if seat not in errand.profiles or not (_is_behind(errand, seat) or errand.needs_calling(seat)):
        return
    async with errand.holding(seat):
        if seat not in errand.profiles:
            return
        async with falling_back(errand, seat):
            if _is_behind(errand, seat):
                await _edit_panel(errand, seat)
            if errand.needs_calling(seat) and not errand.is_unreachable(seat):
                await _send_panel(errand, seat)
        # A board pings all whom it mentions or none, so a player who must not be woken gets their own line.
        if errand.needs_calling(seat) and errand.is_unreachable(seat) and errand.is_resting(seat):
            await _mention_quietly(errand, seat)


async def retire_panels(errand: Errand) -> None:
    """Take a seat's secrets out of the DMs of whoever has given it up."""
    current = {panel_slot(errand.table, seat) for seat in errand.profiles}
    for post in [
        post for slot, post in errand.posts.items() if slot.startswith(PANEL) and slot not in current
    ]:
        try:
            await errand.office.messenger.edit(post, seat_gone(errand.table))
        except discord.HTTPException as error:
            if not failures.is_lasting(error):
                raise
        await errand.office.mailroom.drop_post(errand.table.id, post.slot)


def _is_open(errand: Errand, seat: Seat) -> bool:
    player = errand.table.players[seat]
    return player.waiting and not player.is_automatic and errand.panel(seat).turn == player.turn


def _is_behind(errand: Errand, seat: Seat) -> bool:
    post = errand.panel(seat)
    if post.message_id is None:
        return False
    if not _is_open(errand, seat):
        return post.shows != DONE
    if post.shows == BEHIND:
        return not errand.may_lag()
    return post.shows != panel_shows(errand.scene.outlook(seat))


async def _edit_panel(errand: Errand, seat: Seat) -> None:
    keeper, post, is_open = errand.office.keeper, errand.panel(seat), _is_open(errand, seat)
    outlook, url = errand.scene.outlook(seat), board_url(errand.table, errand.posts)
    rang_for_the_result = post.shows == RING and post.turn == outlook.player.turn
    if is_open or (rang_for_the_result and errand.table.status is Status.FINISHED):
        screen, shows = await current_panel(keeper, outlook, url), panel_shows(outlook)
    else:
        screen, shows = await current_receipt(keeper, outlook, url, post.turn), DONE
    if await errand.office.messenger.edit(post, screen):
        await errand.keep(replace(post, shows=shows))
    else:
        # It has been deleted. If its turn is still open, the player is called again.
        await errand.keep(replace(post, message_id=None, turn=post.turn - is_open))


async def _send_panel(errand: Errand, seat: Seat) -> None:
    """The ring is noted before it is edited, so that a retry finishes it and sends no second."""
    table, last, turn = errand.table, errand.panel(seat), errand.table.players[seat].turn
    occasion = f"{table.id} {last.slot} turn {turn} after {last.posted_at}"
    ring = direct_ring(errand.scene.outlook(seat), errand.scene.reason_to_call(seat))
    sent = await send_dm(errand, seat, ring, occasion)
    await errand.keep(Post(last.slot, *sent, turn, RING, errand.scene.now.wall))
    await _edit_panel(errand, seat)


async def _mention_quietly(errand: Errand, seat: Seat) -> None:
    table, turn = errand.table, errand.table.players[seat].turn
    if not (table.trouble or table.is_practice):
        ring = turn_mention(table, seat, errand.scene.reason_to_call(seat))
        await send_mention(errand, seat, ring, f"{table.id} seat {seat} turn {turn}")
        await errand.keep(replace(errand.panel(seat), turn=turn))
