"""Who may do what at a table. Each check raises a `Refusal` that says what to do instead."""

from dataclasses import dataclass

from bot.tables.outlook import Outlook
from bot.tables.paces import DAY
from bot.tables.refusals import Outdated, Refusal
from bot.tables.uptime import Now
from games.core import Question, Seat
from persistence import Cover, Status, Table

_WAIT_FOR_THE_HOST = 2 * DAY


@dataclass(frozen=True, slots=True)
class Member:
    id: int
    nickname: str = ""
    is_moderator: bool = False

    def has_power_over(self, table: Table) -> bool:
        """While the computer stands in for the host, anybody who is playing has their powers."""
        covers = {player.user_id: player.cover for player in table.players}
        deputises = covers.get(table.host_id) is Cover.SEAT and covers.get(self.id) is Cover.NONE
        return self.id == table.host_id or self.is_moderator or deputises


def require_lobby(table: Table) -> None:
    if table.status is Status.PLAYING:
        raise Refusal("This game has begun. See it with /board, or start another with /newgame.")
    if table.status is not Status.LOBBY:
        raise Refusal("This lobby is closed. Start a new game with /newgame.")


def require_host(table: Table, user_id: int, deed: str, is_moderator: bool = False) -> None:
    require_lobby(table)
    if user_id != table.host_id and not is_moderator:
        raise Refusal(f"Only the host, {host_name(table)}, can {deed}. Ask them.")


def require_power_to_start(table: Table, member: Member, now: Now, deed: str) -> None:
    """For all that it takes to get a game going, which a host must not be able to put off for ever."""
    require_lobby(table)
    seat = table.seat_of(member.id)
    has_waited = seat is not None and now.running - table.players[seat].waited_from >= _WAIT_FOR_THE_HOST
    if not (has_waited or member.has_power_over(table)):
        raise Refusal(
            f"Only the host, {host_name(table)}, can {deed} for now. Ask them. "
            "Whoever has sat here for two days can do it too."
        )


def host_name(table: Table) -> str:
    return next(player.name for player in table.players if player.user_id == table.host_id)


def require_begun(table: Table) -> None:
    if table.status is Status.LOBBY:
        raise Refusal("This game has not begun. It does when the host taps Start; /board shows the lobby.")
    if table.snapshot is None:
        raise Refusal("That lobby closed before its game began. Start a new one with /newgame.")


def require_live(table: Table) -> None:
    if not table.status.is_live:
        raise Refusal("That game is over already. Start a new one with /newgame.")


def require_playing(table: Table) -> None:
    require_begun(table)
    require_live(table)


def require_seat(table: Table, user_id: int, seat: Seat | None = None) -> Seat:
    """The user's seat, which must be `seat` if that is given."""
    require_begun(table)
    held = table.seat_of(user_id)
    if held is None:
        raise Refusal("You have no seat in this game. You can follow it with /board and /log.")
    if seat not in (None, held):
        raise Refusal("That is another player's seat. Use /hand for your own.")
    return held


def require_open(outlook: Outlook, serial: int) -> Question:
    if outlook.question is None or outlook.serial != serial:
        raise Outdated
    return outlook.question


def require_power_to_end(table: Table, member: Member) -> None:
    require_live(table)
    if not member.has_power_over(table):
        raise Refusal("Only the host, or a moderator who can manage messages here, can end a game. Ask them.")


def require_power_to_rename(table: Table, member: Member) -> None:
    require_live(table)
    if not member.has_power_over(table):
        raise Refusal("Only the host or a moderator can rename a table. Ask them.")


def may_move(table: Table, member: Member) -> bool:
    """Any player may rescue a game that has lost its channel."""
    return member.has_power_over(table) or bool(table.trouble and table.seat_of(member.id) is not None)
