"""Brings one player's direct messages up to date."""

from dataclasses import replace

import discord

from bot.delivery import failures
from bot.delivery.errand import Errand
from bot.delivery.slots import DONE, board_url, panel_shows, panel_slot
from bot.screens.choices import Draft
from bot.screens.panel import panel, receipt
from bot.screens.screen import Screen
from bot.tables import Keeper, Outlook
from games.core import Seat
from persistence import Inbox, Post

_RETRIES_BEFORE_A_MENTION = 3


async def current_panel(
    keeper: Keeper, outlook: Outlook, url: str, notice: str = "", draft: Draft | None = None
) -> Screen:
    lines = await keeper.lines(outlook, outlook.player.last_move_at)
    return panel(outlook, lines, url, notice, draft)


async def current_receipt(keeper: Keeper, outlook: Outlook, url: str) -> Screen:
    lines = await keeper.lines(outlook, outlook.player.receipt_from, outlook.player.receipt_to)
    return receipt(outlook, lines, url)


async def update_panel(errand: Errand, seat: Seat) -> None:
    post = errand.post(panel_slot(seat))
    may_be_behind = post.message_id and (post.shows != DONE or errand.scene.table.players[seat].waiting)
    if not (may_be_behind or errand.needs_calling(seat)):
        return
    async with errand.holding(post.slot):
        try:
            await _update_standing_panel(errand, seat)
            if errand.needs_calling(seat) and not errand.is_unreachable(seat):
                await _send_panel(errand, seat)
        except discord.HTTPException as error:
            await _cope_with(error, errand, seat)


async def _cope_with(error: discord.HTTPException, errand: Errand, seat: Seat) -> None:
    """One way or another, the player must hear of their turn."""
    inbox = errand.inboxes[seat]
    if failures.means_closed_dms(error):
        await errand.keep_inbox(seat, replace(inbox, closed_at=errand.keeper.clock()))
        await errand.keep(replace(errand.post(panel_slot(seat)), message_id=None))
        return
    if error.code == failures.UNKNOWN_CHANNEL:
        await errand.keep_inbox(seat, Inbox(inbox.user_id))
    if errand.scene.table.attempts >= _RETRIES_BEFORE_A_MENTION or not failures.may_pass(error):
        errand.given_up_on.add(seat)
    raise error


async def _update_standing_panel(errand: Errand, seat: Seat) -> None:
    table, post = errand.scene.table, errand.post(panel_slot(seat))
    player = table.players[seat]
    is_open = player.waiting and post.turn == player.turn
    if post.message_id is None or (post.shows == DONE and not is_open):
        return
    outlook = errand.scene.outlook(seat)
    shows = panel_shows(outlook) if is_open else DONE
    if shows == post.shows:
        return
    build = current_panel if is_open else current_receipt
    if await errand.messenger.edit(post, await build(errand.keeper, outlook, board_url(table, errand.posts))):
        await errand.keep(replace(post, shows=shows))
    else:
        await errand.keep(replace(post, message_id=None))


async def _send_panel(errand: Errand, seat: Seat) -> None:
    table, inbox = errand.scene.table, errand.inboxes[seat]
    channel_id = inbox.channel_id or await errand.messenger.open_dm(inbox.user_id)
    if inbox.channel_id is None:
        await errand.keep_inbox(seat, Inbox(inbox.user_id, channel_id))

    outlook, turn = errand.scene.outlook(seat), table.players[seat].turn
    screen = await current_panel(errand.keeper, outlook, board_url(table, errand.posts))
    message_id = await errand.messenger.send(channel_id, screen, f"{table.id} seat {seat} turn {turn}")
    await errand.keep(
        Post(panel_slot(seat), channel_id, message_id, turn, panel_shows(outlook), errand.keeper.clock())
    )
