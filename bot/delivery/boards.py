"""Brings a table's public message up to date."""

from contextlib import suppress
from dataclasses import replace

import discord

from bot.delivery import failures
from bot.delivery.errand import Errand
from bot.delivery.slots import BOARD, OLD_BOARD, panel_slot
from bot.screens.board import board, is_a_full_page, story
from bot.screens.lobby import lobby
from bot.screens.notices import notice
from bot.screens.screen import Screen
from bot.tables import Line
from bot.tables.refusals import Unreadable
from persistence import Post, Status

_FRESH_FOR = 55 * 60
"""Discord rations edits to messages that are over an hour old."""
_LOOK_BACK = 40
"""Log entries enough to find the latest moves for a new board."""


async def update_board(errand: Errand) -> None:
    async with errand.holding(BOARD):
        try:
            await _edit_or_post(errand)
            errand.trouble = None
        except discord.HTTPException as error:
            errand.trouble = failures.channel_trouble(error)
            if not errand.trouble:
                raise


async def _edit_or_post(errand: Errand) -> None:
    table, old = errand.scene.table, errand.post(BOARD)
    screen, lines = await _public_screen(errand, min(old.log_from, table.log_length - _LOOK_BACK))
    to_ping = {seat: table.players[seat].turn for seat in errand.to_mention()}
    shows = screen.fingerprint()

    # An edit pings nobody, so a mention needs a new message.
    if old.turn == table.summons and not to_ping:
        if shows == old.shows:
            return
        told = [line for line in lines if line.position >= old.log_from]
        stays = table.snapshot is None or (_is_in_sight(errand, old) and not is_a_full_page(told))
        if stays and await errand.messenger.edit(old, screen):
            await errand.keep(replace(old, shows=shows, log_to=table.log_length))
            return

    message_id = await errand.messenger.send(
        table.channel_id,
        screen,
        occasion=f"{table.id} board after {old.message_id} for {to_ping}",
        ping=[errand.inboxes[seat].user_id for seat in to_ping],
    )
    now = errand.keeper.clock()
    await errand.keep(
        Post(BOARD, table.channel_id, message_id, table.summons, shows, now, old.log_to, table.log_length),
        *[replace(old, slot=f"{OLD_BOARD} {old.message_id}")] * bool(old.message_id),
        *(replace(errand.post(panel_slot(seat)), turn=turn) for seat, turn in to_ping.items()),
    )


def _is_in_sight(errand: Errand, post: Post) -> bool:
    return errand.keeper.clock() - post.posted_at < _FRESH_FOR and errand.messenger.is_last(post)


async def _public_screen(errand: Errand, log_from: int) -> tuple[Screen, list[Line]]:
    scene, table = errand.scene, errand.scene.table
    try:
        if table.status is Status.LOBBY:
            return lobby(table, scene.game), []
        if table.snapshot is None:
            return notice("This lobby has closed. Start a new game with /newgame."), []
        outlook = scene.outlook(None)
    except Unreadable as refusal:
        return notice(str(refusal) if table.status.is_live else "This game is over."), []
    lines = await errand.keeper.lines(outlook, log_from)
    return board(outlook, lines, list(filter(errand.is_unreachable, errand.inboxes))), lines


async def shrink_old_boards(errand: Errand) -> None:
    for old in [post for post in errand.posts.values() if post.slot.startswith(OLD_BOARD)]:
        if errand.trouble:
            return
        lines = []
        if old.log_to > old.log_from:
            with suppress(Unreadable):
                lines = await errand.keeper.lines(errand.scene.outlook(None), old.log_from, old.log_to)
        await errand.messenger.edit(old, story(lines))
        await errand.mailroom.drop_post(errand.scene.table.id, old.slot)
