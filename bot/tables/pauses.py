"""Stopping all of a game's clocks, starting them again, and changing their pace."""

from collections.abc import Sequence

from bot.tables import clocks
from bot.tables.change import Change
from bot.tables.house_rules import PACE
from bot.tables.remarks import Deserted, PaceChanged, Paused, Resumed
from bot.tables.rights import Member
from games.core import Seat
from persistence import Cover, News, Pause, Table


def playing(table: Table) -> dict[Seat, int]:
    """The people whose seats the computer has not taken over."""
    return {seat: each for seat, each in table.people.items() if table.players[seat].cover is not Cover.SEAT}


def pause(change: Change, by: Member | None, agreed: Sequence[Seat]) -> None:
    _stop_clocks(change, Pause.AGREED)
    change.remark(Paused())
    change.announce(News.PAUSED, playing(change.table).values(), by, seats=agreed)


def wait_for_people(change: Change) -> None:
    if change.table.pause is not Pause.DESERTED:
        _stop_clocks(change, Pause.DESERTED)
        change.remark(Deserted())
        change.announce(News.DESERTED, change.table.people.values())


def resume(change: Change, by: Member) -> None:
    table = change.table
    table.pause = Pause.NONE
    _restart_clocks(change)
    change.remark(Resumed(table.seat_of(by.id)))
    change.announce(News.RESUMED, playing(table).values(), by)


def note_return(change: Change, user_id: int) -> None:
    """A game that was waiting for anybody at all goes on."""
    if change.table.pause is Pause.DESERTED:
        resume(change, Member(user_id))


def change_pace(change: Change, pace: str, by: Member | None, agreed: Sequence[Seat]) -> None:
    table, now = change.table, change.now
    absences = [(player, player.away_until) for player in table.players if player.away_until > now.wall]
    for player, _ in absences:
        clocks.grant_time_away(table, player, 0, now)
    table.house_rules[PACE.key] = pace
    for player, until in absences:
        clocks.grant_time_away(table, player, until, now)
    _restart_clocks(change)
    change.remark(PaceChanged(pace))
    change.announce(News.PACE_CHANGED, table.people.values(), by, pace, agreed)


def _stop_clocks(change: Change, reason: Pause) -> None:
    change.table.pause = reason
    for player in change.table.players:
        clocks.stop(player)


def _restart_clocks(change: Change) -> None:
    for player in change.table.players:
        if player.waiting:
            clocks.stop(player)
            clocks.start(player, change.now)
