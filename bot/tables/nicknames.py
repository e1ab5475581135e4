"""Keeps a player's name in step with their nickname in the server."""

from contextlib import suppress
from functools import partial

from bot.tables.change import Change
from bot.tables.keeper import Keeper, NothingToDo
from bot.tables.names import abandoned_name, table_name
from bot.tables.refusals import Deleted
from bot.tables.seats import other_names, seats_left_by
from persistence import Directory, Nickname, Nicknames


class Renamer:
    def __init__(self, keeper: Keeper, directory: Directory, nicknames: Nicknames) -> None:
        self._keeper = keeper
        self._directory = directory
        self._nicknames = nicknames

    async def follow(self, guild_id: int, user_id: int, nickname: str, checked_at: float = 0) -> list[str]:
        """Returns the tables at which the name has changed. Nothing is stored of one who never played."""
        name = table_name(nickname, ())
        known = (await self._nicknames.of_each(guild_id, [user_id])).get(user_id)
        if known and known.name == name and not checked_at:
            return []
        if not await self._nicknames.has_played(guild_id, user_id):
            return []
        renamed: list[str] = []
        if known is None or known.name != name:
            for table_id in await self._directory.live_naming(guild_id, user_id):
                with suppress(Deleted):
                    await self._keeper.change(table_id, partial(self._rename, user_id, name, renamed))
        await self._nicknames.keep(Nickname(guild_id, user_id, name, checked_at))
        return renamed

    async def _rename(self, user_id: int, nickname: str, renamed: list[str], change: Change) -> None:
        table, before = change.table, change.table.names
        if (seat := table.seat_of(user_id)) is not None:
            table.players[seat].name = table_name(nickname, other_names(table, seat))
        for seat in await seats_left_by(user_id, table, self._keeper.store):
            table.players[seat].name = abandoned_name(nickname, other_names(table, seat))
        if table.names == before:
            raise NothingToDo
        renamed.append(table.id)
