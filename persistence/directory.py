"""Finding tables. What it returns holds no secrets, and is for reading only."""

import asyncio
from collections import defaultdict
from typing import Any

from sqlalchemy import (
    BindParameter,
    ColumnElement,
    Text,
    bindparam,
    cast,
    func,
    literal,
    null,
    or_,
    select,
    union,
)

from persistence import schema
from persistence.database import Database
from persistence.records import FormerHolder, Status, Table
from persistence.rows import IS_LIVE, IS_WHOLE, record_of, tables_of, with_players

_TABLES, _PLAYERS, _FORMER = schema.tables, schema.players, schema.former_holders

_SECRETS = ("seed", "snapshot", "plans", "history")
_PUBLIC = with_players(
    *(null().label(c.name) if c.name in _SECRETS else c for c in _TABLES.c),
    seats=[literal("", Text).label(c.name) if c.name == "note" else c for c in _PLAYERS.c],
)
_HAS_RESULT = _TABLES.c.status.in_([Status.FINISHED, Status.PRUNED]) | _TABLES.c.finished_at.is_not(None)


def _seats(user_id: int | BindParameter[int], *conditions: Any) -> ColumnElement[bool]:
    seats = select(_PLAYERS.c.table_id).where(_PLAYERS.c.user_id == user_id, *conditions)
    return _TABLES.c.id.in_(seats.correlate(None))


# Every receipt asks this.
_WAITING = _PUBLIC.where(_seats(bindparam("user"), _PLAYERS.c.waiting))


class Directory:
    """Lists are oldest first."""

    def __init__(self, database: Database) -> None:
        self._database = database

    async def everything(self) -> list[Table]:
        """Except what is left of pruned games."""
        return await self._find(IS_WHOLE)

    async def live_for_user(self, user_id: int) -> list[Table]:
        return await self._find(_seats(user_id), IS_LIVE)

    async def waiting_for_user(self, user_id: int) -> list[Table]:
        return tables_of(await self._database.look_up(_WAITING, user=user_id))

    async def live_in_guild(self, guild_id: int) -> list[Table]:
        return await self._find(_TABLES.c.guild_id == guild_id, IS_LIVE)

    async def troubled_in_guild(self, guild_id: int) -> list[Table]:
        return await self._find(_TABLES.c.guild_id == guild_id, IS_LIVE, _TABLES.c.trouble.is_not(None))

    async def finished_in_guild(self, guild_id: int) -> list[Table]:
        """All that have a result, though they may have been called off or pruned."""
        async with self._database.reading() as connection:
            rows = await connection.execute(_PUBLIC.where(_TABLES.c.guild_id == guild_id, _HAS_RESULT))
        # There may be thousands, which would hold up every other click.
        return await asyncio.to_thread(tables_of, rows)

    async def former_holders_in_guild(self, guild_id: int) -> dict[str, list[FormerHolder]]:
        """By table."""
        query, found = select(_FORMER).join(_TABLES).where(_TABLES.c.guild_id == guild_id), defaultdict(list)
        async with self._database.reading() as connection:
            for row in await connection.execute(query):
                found[row.table_id].append(record_of(FormerHolder, row))
        return dict(found)

    async def live_naming(self, guild_id: int, user_id: int) -> list[str]:
        """The ids of the server's live tables where the user has or had a seat."""
        left = _TABLES.c.id.in_(select(_FORMER.c.table_id).where(_FORMER.c.user_id == user_id))
        query = select(_TABLES.c.id).where(_TABLES.c.guild_id == guild_id, IS_LIVE, _seats(user_id) | left)
        async with self._database.reading() as connection:
            return list(await connection.scalars(query))

    async def inviting_or_barring(self, user_id: int) -> list[str]:
        """The ids of the tables that have invited or removed the user."""
        lists = (cast(each, Text).contains(str(user_id)) for each in (_TABLES.c.invited, _TABLES.c.barred))
        found = await self._find(IS_LIVE, or_(*lists))
        return [table.id for table in found if str(user_id) in table.invited or user_id in table.barred]

    async def count_open_for_user(self, user_id: int) -> int:
        return await self._count_open(_seats(user_id))

    async def count_open_in_guild(self, guild_id: int) -> int:
        return await self._count_open(_TABLES.c.guild_id == guild_id)

    async def ever_seating(self, user_id: int) -> list[str]:
        """The ids of the tables where the user has or had a seat."""
        query = union(
            *(select(each.c.table_id).where(each.c.user_id == user_id) for each in (_PLAYERS, _FORMER))
        )
        async with self._database.reading() as connection:
            return list(await connection.scalars(query))

    async def _count_open(self, condition: ColumnElement[bool]) -> int:
        """A game that has lost its channel does not count: it may be out of its players' reach."""
        query = (
            select(func.count()).select_from(_TABLES).where(condition, IS_LIVE, _TABLES.c.trouble.is_(None))
        )
        async with self._database.reading() as connection:
            return (await connection.execute(query)).scalar_one()

    async def _find(self, *conditions: Any) -> list[Table]:
        async with self._database.reading() as connection:
            return tables_of(await connection.execute(_PUBLIC.where(*conditions)))
