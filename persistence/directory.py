"""Finding tables. What it returns holds no secrets, and is for reading only."""

from typing import Any

from sqlalchemy import BindParameter, ColumnElement, bindparam, func, null, select, union

from persistence import schema
from persistence.database import Database
from persistence.records import Status, Table
from persistence.rows import IS_LIVE, IS_WHOLE, tables_of, with_players

_TABLES, _PLAYERS, _FORMER = schema.tables, schema.players, schema.former_holders

_SECRETS = ("seed", "snapshot", "plans", "history")
_PUBLIC = with_players(*(null().label(c.name) if c.name in _SECRETS else c for c in _TABLES.c))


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
        """Pruned games too."""
        has_result = _TABLES.c.status.in_([Status.FINISHED, Status.PRUNED])
        return await self._find(_TABLES.c.guild_id == guild_id, has_result)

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
