"""Who may sit in a lobby: invitations, which hold seats, and removals."""

from collections.abc import Sequence

from bot.tables.change import Change
from bot.tables.house_rules import ACCESS, chosen
from bot.tables.keeper import Keeper, NothingToDo
from bot.tables.names import table_name
from bot.tables.refusals import Refusal
from bot.tables.rights import Member, require_host, require_lobby, require_power_to_start
from bot.tables.scene import Scene
from bot.tables.seats import vacate_lobby_seat
from games.core import AnyGame
from games.core.wording import listed
from persistence import News, Table


def free_seats(table: Table, game: AnyGame) -> int:
    return game.seats[-1] - len(table.players) - len(table.invited)


def require_room(table: Table, game: AnyGame) -> None:
    if free_seats(table, game) > 0:
        return
    advice = "Start another game with /newgame."
    if any(player.computer for player in table.players):
        advice = "The host can remove a computer."
    elif table.invited:
        advice = "The host can withdraw an invitation."
    held = f" or held for {listed(table.invited.values())}" * bool(table.invited)
    raise Refusal(f"All {game.seats[-1]} seats are taken{held}. {advice}")


def require_welcome(table: Table, game: AnyGame, user_id: int) -> None:
    if str(user_id) in table.invited:
        return
    if user_id in table.barred:
        raise Refusal("You were removed from this table, so only an invitation lets you back in.")
    if chosen(table, ACCESS) != ACCESS.default:
        raise Refusal("This table is by invitation only. Ask its host, or open your own with /newgame.")
    require_room(table, game)


def hold_seats(table: Table, game: AnyGame, guests: Sequence[Member]) -> list[int]:
    """Returns those who had neither a seat nor an invitation yet."""
    new = [each for each in guests if table.seat_of(each.id) is None and str(each.id) not in table.invited]
    if 0 < (room := free_seats(table, game)) < len(new):
        raise Refusal(f"There is room for only {room} more, so nobody was invited. Pick fewer.")
    for guest in new:
        require_room(table, game)
        table.invited[str(guest.id)] = table_name(guest.nickname, ())
        table.barred = [each for each in table.barred if each != guest.id]
    return [guest.id for guest in new]


class Guests:
    def __init__(self, keeper: Keeper) -> None:
        self._keeper = keeper

    async def invite(self, table_id: str, by: Member, guests: Sequence[Member]) -> Scene:
        def hold(change: Change) -> None:
            table = change.table
            require_host(table, by.id, "invite somebody", by.is_moderator)
            if not (new := hold_seats(table, change.game, guests)):
                raise Refusal("They have a seat or an invitation already.")
            table.used_at = change.now.running
            change.announce(News.INVITED, new, by)

        return await self._keeper.change(table_id, hold)

    async def mention_invited(self, table_id: str, by: Member) -> Scene:
        """For a lobby that opened with seats held, but without a message that mentions them."""

        def mention(change: Change) -> None:
            if not change.table.invited:
                raise NothingToDo
            change.announce(News.INVITED, map(int, change.table.invited), by)

        return await self._keeper.change(table_id, mention)

    async def decline(self, table_id: str, member: Member) -> Scene:
        def release(change: Change) -> None:
            table = change.table
            require_lobby(table)
            if table.invited.pop(str(member.id), None) is None:
                raise Refusal("No seat is held for you here.")
            change.announce(News.DECLINED, [table.host_id], member)

        return await self._keeper.change(table_id, release)

    async def remove(self, table_id: str, by: Member, user_id: int) -> Scene:
        def show_out(change: Change) -> None:
            table, seat = change.table, change.table.seat_of(user_id)
            if seat is None:
                require_power_to_start(table, by, change.now, "withdraw an invitation")
                if table.invited.pop(str(user_id), None) is None:
                    raise Refusal("They are no longer at this table, so nothing changed.")
                change.announce(News.UNINVITED, [user_id], by)
            else:
                require_host(table, by.id, "remove somebody", by.is_moderator)
                if user_id == by.id:
                    raise Refusal("To go yourself, tap Leave.")
                change.announce(News.REMOVED, [user_id], by)
                leave_lobby(change, seat, by)
            table.barred.append(user_id)
            table.used_at = change.now.running

        return await self._keeper.change(table_id, show_out)


def leave_lobby(change: Change, seat: int, by: Member | None) -> None:
    table, host = change.table, change.table.host_id
    vacate_lobby_seat(table, seat)
    if table.host_id not in (host, 0):
        change.announce(News.NOW_HOST, [table.host_id], by, "removed" if by and by.id != host else "")
