"""Short messages that reach a player unasked, besides their panel."""

from bot.screens.openers import hand_button, turn_button
from bot.screens.panel import header, reclaim_button
from bot.screens.screen import Screen
from bot.screens.text import moment
from bot.tables import Outlook, clocks
from games.core import Seat
from persistence import Notice, Status, Table


def alert(outlook: Outlook, board_url: str, in_public: bool) -> Screen:
    """The reader's latest notice. It holds no secret, so the channel can have it if DMs cannot."""
    table, player = outlook.table, outlook.player
    assert outlook.reader is not None
    screen = Screen().text(f"<@{player.user_id}>" if in_public else header(outlook, board_url))
    if player.notice is Notice.REMINDER:
        deadline = clocks.deadline(table, outlook.reader, outlook.now)
        then = f"The computer plays this turn at {moment(deadline // 60 * 60)}." if deadline else ""
        screen.text("🔔 Reminder: the game is waiting for you.", then)
        screen.text("-# `/away` stops your clocks, and `/settings` turns reminders off.")
        return screen.buttons([turn_button(table.id)])
    if player.notice is Notice.MISSED_TURN:
        screen.text("⏰ Your time ran out, so the computer played that turn for you.")
        return screen.buttons([hand_button(table.id)])
    screen.text("🤖 You have been gone a while, so the computer plays your seat until you take it back.")
    return screen.buttons([reclaim_button(table)])


def turn_mention(table: Table, seat: Seat) -> Screen:
    screen, mention = Screen(), f"<@{table.players[seat].user_id}>"
    if table.status is Status.FINISHED:
        return screen.text(f"{mention} The game is over.")
    return screen.text(f"{mention} It is your turn.").buttons([turn_button(table.id)])


def seat_gone(table: Table) -> Screen:
    return Screen().text(f"You no longer have a seat in the game in <#{table.channel_id}>.")
