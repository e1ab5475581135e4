"""Sends a player their latest notice: a reminder, or word that the computer has stepped in."""

from dataclasses import replace

import discord

from bot.delivery import failures
from bot.delivery.direct import falling_back, send_dm, send_mention
from bot.delivery.errand import Errand
from bot.delivery.slots import board_url, notice_slot
from bot.screens.alerts import alert, past_alert
from bot.tables import clocks
from games.core import Seat
from persistence import Notice, Post


async def send_alert(errand: Errand, seat: Seat) -> None:
    if not _is_unsent(errand, seat):
        return
    # With the panel's pen, so that a move made this instant cancels its reminder.
    async with errand.holding(seat):
        if not _is_unsent(errand, seat):
            return
        await _correct(errand, seat)
        table, number = errand.table, errand.table.players[seat].notices
        outlook, url = errand.scene.outlook(seat), board_url(table, errand.posts)
        reason = errand.scene.reason_to_call(seat)
        occasion = f"{table.id} seat {seat} notice {number}"
        post = Post(notice_slot(seat), turn=number)
        if not errand.is_unreachable(seat):
            async with falling_back(errand, seat):
                sent = await send_dm(
                    errand, seat, alert(outlook, url, in_public=False, reason=reason), occasion
                )
                if outlook.player.notice is not Notice.MISSED_TURN:  # That stays true.
                    post = Post(post.slot, *sent, number, _shows(errand, seat))
        if errand.is_unreachable(seat) and not table.trouble:
            await send_mention(errand, seat, alert(outlook, url, in_public=True, reason=reason), occasion)
        await errand.keep(post)


async def correct_alerts(errand: Errand) -> None:
    for seat in range(len(errand.table.players)):
        if _is_outdated(errand, seat):
            async with errand.holding(seat):
                await _correct(errand, seat)


async def _correct(errand: Errand, seat: Seat) -> None:
    """A reminder follows its deadline. Once a DM no longer holds at all, it shrinks to what did happen."""
    if not _is_outdated(errand, seat):
        return
    scene, post, player = errand.scene, errand.post(notice_slot(seat)), errand.table.players[seat]
    if player.notice is not Notice.NONE and player.notices == post.turn:
        url, corrected = board_url(scene.table, errand.posts), replace(post, shows=_shows(errand, seat))
        screen = alert(scene.outlook(seat), url, in_public=False, reason=scene.reason_to_call(seat))
    else:
        screen = past_alert(scene.table, scene.game_title, Notice(post.shows.partition("/")[0]))
        corrected = Post(post.slot, turn=post.turn)
    try:
        await errand.office.messenger.edit(post, screen)
    except discord.HTTPException as error:
        if not failures.is_lasting(error):
            raise
    await errand.keep(corrected)


def _shows(errand: Errand, seat: Seat) -> str:
    player, deadline = errand.table.players[seat], clocks.deadline(errand.table, seat, errand.scene.now)
    return f"{player.notice}/{player.notices}/{deadline and deadline // 60}"


def _is_outdated(errand: Errand, seat: Seat) -> bool:
    post = errand.post(notice_slot(seat))
    return post.message_id is not None and post.shows != _shows(errand, seat)


def _is_unsent(errand: Errand, seat: Seat) -> bool:
    if seat not in errand.profiles:
        return False
    player = errand.table.players[seat]
    return player.notice is not Notice.NONE and errand.post(notice_slot(seat)).turn < player.notices
