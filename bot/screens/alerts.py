"""Short messages that reach a player unasked, besides their panel. A lock screen shows their first line."""

from bot.screens.openers import hand_button, turn_button
from bot.screens.panel import reclaim_button
from bot.screens.rings import public_ring, whereabouts
from bot.screens.screen import Button, Screen
from bot.screens.text import moment, place, plain, table_label
from bot.tables import Outlook, clocks
from bot.tables.titles import title_of
from games.core import Seat
from games.core.wording import listed
from persistence import Notice, Table

_WAITING = "The game is waiting for you."


def alert(outlook: Outlook, board_url: str, in_public: bool, reason: str = _WAITING) -> Screen:
    """The reader's latest notice. It holds no secret, so the channel can have it if DMs cannot."""
    (first, *rest), control = _wording(outlook, reason)
    if in_public:
        screen = Screen().text(f"<@{outlook.player.user_id}> {first}")
    else:
        screen = Screen().text(first, f"{whereabouts(outlook)} · [board](<{board_url}>)")
    return screen.text(*rest).buttons([control])


def _wording(outlook: Outlook, reason: str) -> tuple[list[str], Button]:
    table, notice, title = (
        outlook.table,
        outlook.player.notice,
        table_label(outlook.table, outlook.game.title),
    )
    assert outlook.reader is not None
    if notice is Notice.REMINDER:
        deadline = clocks.deadline(table, outlook.reader, outlook.now)
        then = f"The computer plays this turn at {moment(deadline // 60 * 60)}." if deadline else ""
        advice = "-# `/away` stops your clocks, and `/settings` turns reminders off."
        return [f"🔔 Reminder: {plain(reason)}", then, advice], turn_button(table.id)
    if notice is Notice.MISSED_TURN:
        line = f"⏰ Your time ran out in {title}, so the computer played that turn for you."
        return [line], hand_button(table.id)
    voters = plain(listed(table.names[seat] for seat in outlook.player.votes))
    cause = f"{voters} voted that" if voters else "You have been gone a while, so"
    line = f"🤖 {cause} the computer plays your seat in {title}"
    cost = "-# If it is still playing when the game ends, and you are not `/away`, that is a loss."
    return [f"{line} until you take it back.", cost], reclaim_button(table)


def past_alert(table: Table, game: str, notice: Notice) -> Screen:
    """What is left of one that no longer holds."""
    deed = "🔕 I reminded you of a turn" if notice is Notice.REMINDER else "🤖 The computer stood in for you"
    return Screen().text(f"-# {deed} in {table_label(table, game)}.")


def turn_mention(table: Table, seat: Seat, reason: str = _WAITING) -> Screen:
    return public_ring(table, {seat: reason})


def seat_gone(table: Table) -> Screen:
    return Screen().text(f"You no longer have a seat in {plain(title_of(table))}, in {place(table)}.")
