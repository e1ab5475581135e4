"""Calling a lobby or a game off."""

from collections.abc import Sequence

from bot.tables.change import Change
from bot.tables.remarks import AgreedToEnd, CalledOff
from bot.tables.results import ending_is_a_loss, record_early_end
from bot.tables.rights import Member
from games.core import Seat
from persistence import News, Notice, Status


def call_off(change: Change, by: Member | None, agreed: Sequence[Seat] = ()) -> None:
    """`agreed` are the seats that wanted it, if it was put to the players."""
    table = change.table
    if table.status is Status.LOBBY:
        change.announce(News.LOBBY_CLOSED, table.people.values(), by)
    else:
        seat = table.seat_of(by.id) if by else None
        is_agreed = len(agreed) > 1
        if not change.is_unreadable:
            is_a_loss = not is_agreed and ending_is_a_loss(change, seat)
            record_early_end(table, change.now, seat if is_a_loss else None)
        change.remark(AgreedToEnd() if is_agreed else CalledOff(seat))
        change.announce(News.ENDED, table.people.values(), by, seats=agreed)
    table.status, table.plans, table.history = Status.ENDED, None, None
    for player in table.players:
        player.waiting, player.notice = False, Notice.NONE
