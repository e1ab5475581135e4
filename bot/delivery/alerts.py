"""Sends a player their latest notice: a reminder, or word that the computer has stepped in."""

from bot.delivery.direct import falling_back, send_dm, send_mention
from bot.delivery.errand import Errand
from bot.delivery.slots import board_url, notice_slot
from bot.screens.alerts import alert
from games.core import Seat
from persistence import Notice, Post


async def send_alert(errand: Errand, seat: Seat) -> None:
    if not _is_unsent(errand, seat):
        return
    # With the panel's pen, so that a move made this instant cancels its reminder.
    async with errand.holding(seat):
        if not _is_unsent(errand, seat):
            return
        table, number = errand.table, errand.table.players[seat].notices
        outlook, url = errand.scene.outlook(seat), board_url(table, errand.posts)
        reason = errand.scene.reason_to_call(seat)
        occasion = f"{table.id} seat {seat} notice {number}"
        if not errand.is_unreachable(seat):
            async with falling_back(errand, seat):
                await send_dm(errand, seat, alert(outlook, url, in_public=False, reason=reason), occasion)
        if errand.is_unreachable(seat) and not table.trouble:
            await send_mention(errand, seat, alert(outlook, url, in_public=True, reason=reason), occasion)
        await errand.keep(Post(notice_slot(seat), turn=number))


def _is_unsent(errand: Errand, seat: Seat) -> bool:
    if seat not in errand.profiles:
        return False
    player = errand.table.players[seat]
    return player.notice is not Notice.NONE and errand.post(notice_slot(seat)).turn < player.notices
