"""What a user does to all their games at once: going away, and being forgotten."""

from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial

from bot.tables import clocks
from bot.tables.change import Change
from bot.tables.ending import call_off
from bot.tables.guests import leave_lobby
from bot.tables.keeper import Keeper, NothingToDo
from bot.tables.names import table_name
from bot.tables.refusals import Deleted
from bot.tables.rights import Member
from bot.tables.seats import keep_a_host, leave_to_computer, seats_left_by, vacate_lobby_seat
from persistence import Directory, Profiles, Status, Table

_NAMELESS = "Citizen"


class People:
    """Each method returns the ids of the tables that it changed. If one is cut short, doing it again
    completes it."""

    def __init__(self, keeper: Keeper, directory: Directory, profiles: Profiles) -> None:
        self._keeper = keeper
        self._directory = directory
        self._profiles = profiles

    async def go_away(self, user_id: int, until: float) -> list[str]:
        def stop_clock(change: Change) -> None:
            seat = change.table.seat_of(user_id)
            if seat is None or change.table.status is not Status.PLAYING:
                raise NothingToDo
            clocks.grant_time_away(change.table, change.table.players[seat], until, change.now)

        await self._profiles.change(user_id, away_until=until)
        table_ids = [table.id for table in await self._directory.live_for_user(user_id)]
        for table_id in table_ids:
            await self._keeper.change(table_id, stop_clock)
        return table_ids

    async def forget(self, user_id: int, outwait_messages: Callable[[Table], Awaitable[None]]) -> list[str]:
        seating, listing = self._directory.ever_seating, self._directory.inviting_or_barring
        table_ids = sorted({*await seating(user_id), *await listing(user_id)})
        forget_at = partial(self._forget_at, user_id)
        for table_id in table_ids:
            with suppress(Deleted):
                scene = await self._keeper.change(table_id, forget_at, even_if_pruned=True)
                # A DM that is on its way notes its channel, which would bring the profile back.
                await outwait_messages(scene.table)
        await self._profiles.erase(user_id, table_ids)
        return table_ids

    async def _forget_at(self, user_id: int, change: Change) -> None:
        table = change.table
        seat = table.seat_of(user_id)
        table.invited.pop(str(user_id), None)
        table.barred = [each for each in table.barred if each != user_id]
        if table.status is Status.PLAYING and list(table.people) == [seat]:
            call_off(change, Member(user_id))
        if seat is not None and table.status is Status.LOBBY:
            leave_lobby(change, seat, None)
        elif seat is not None and table.snapshot is None and table.status is not Status.PRUNED:
            vacate_lobby_seat(table, seat)
        elif seat is not None:
            player = table.players[seat]
            player.name, player.away_until = table_name(_NAMELESS, table.names), 0
            if table.status is Status.PLAYING:
                leave_to_computer(change, seat)
            else:
                player.user_id = None
                player.tenure += 1
                keep_a_host(table)
        for left in await seats_left_by(user_id, table, self._keeper.store):
            table.players[left].name = table_name(f"{_NAMELESS} 🤖", table.names)
