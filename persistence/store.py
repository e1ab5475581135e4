"""Tables, their moves and their logs."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import groupby
from typing import Any

from sqlalchemy import Select, delete, insert, null, or_, select, update
from sqlalchemy.exc import IntegrityError
from sqlalchemy.ext.asyncio import AsyncConnection

from persistence import schema
from persistence.database import Database
from persistence.records import LogLine, Move, Player, Status, Table
from persistence.rows import record_of, row_of

_TABLES, _PLAYERS, _LOG = schema.tables, schema.players, schema.log


class Conflict(Exception):
    """The table has changed since it was read."""


class ChannelTaken(Exception):
    """The channel has a live table already."""


def _with_players(*columns: Any) -> Select[Any]:
    # One statement, so that a table and its players are read at the same instant.
    return select(*columns, _PLAYERS).select_from(_TABLES.outerjoin(_PLAYERS))


_WHOLE = _with_players(_TABLES).order_by(_PLAYERS.c.seat)


class Store:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def add(self, table: Table) -> None:
        try:
            async with self._database.writing() as connection:
                await connection.execute(insert(_TABLES), _table_row(table))
                await _insert_players(connection, table)
        except IntegrityError:
            raise ChannelTaken from None

    async def save(self, table: Table, moves: Sequence[Move] = (), log: Sequence[LogLine] = ()) -> None:
        """Write a changed table with its new moves and log lines, unless someone else changed it first."""
        unchanged = (_TABLES.c.id == table.id) & (_TABLES.c.version == table.version)
        async with self._database.writing() as connection:
            row = _table_row(table) | {"version": table.version + 1}
            if not (await connection.execute(update(_TABLES).where(unchanged), row)).rowcount:
                raise Conflict
            await connection.execute(delete(_PLAYERS).where(_PLAYERS.c.table_id == table.id))
            await _insert_players(connection, table)
            for target, records in ((schema.moves, moves), (_LOG, log)):
                if records:
                    await connection.execute(insert(target), [row_of(r, table_id=table.id) for r in records])
        table.version += 1

    async def get(self, table_id: str) -> Table | None:
        return next(iter(await self._read(_WHOLE.where(_TABLES.c.id == table_id))), None)

    async def in_channel(self, channel_id: int) -> Table | None:
        """The channel's live table, or else its latest."""
        is_live = _TABLES.c.status.in_([status for status in Status if status.is_live])
        latest = (
            select(_TABLES.c.id)
            .where(_TABLES.c.channel_id == channel_id)
            .order_by(is_live.desc(), _TABLES.c.created_at.desc())
            .limit(1)
            .correlate(None)
        )
        return next(iter(await self._read(_WHOLE.where(_TABLES.c.id == latest.scalar_subquery()))), None)

    async def overview(self) -> list[Table]:
        """Every table, oldest first, without its secrets."""
        columns = [null().label(c.name) if c.name in ("seed", "snapshot") else c for c in _TABLES.c]
        return await self._read(
            _with_players(*columns).order_by(_TABLES.c.created_at, _TABLES.c.id, _PLAYERS.c.seat)
        )

    async def moves(self, table_id: str) -> list[Move]:
        query = (
            select(schema.moves).where(schema.moves.c.table_id == table_id).order_by(schema.moves.c.number)
        )
        async with self._database.reading() as connection:
            return [record_of(Move, row) for row in await connection.execute(query)]

    async def log(self, table_id: str, reader: int | None, start: int, stop: int) -> list[LogLine]:
        """The lines from `start` up to `stop` that a seat, or a spectator (None), may read."""
        query = (
            select(_LOG)
            .where(_LOG.c.table_id == table_id, _LOG.c.position >= start, _LOG.c.position < stop)
            .where(or_(_LOG.c.audience.is_(None), _LOG.c.audience == reader))
            .order_by(_LOG.c.position)
        )
        async with self._database.reading() as connection:
            return [record_of(LogLine, row) for row in await connection.execute(query)]

    async def keep_card_file(self, cards_id: str, text: str) -> None:
        """An id stands for one text, so a file that is there already is left as it is."""
        with suppress(IntegrityError):
            async with self._database.writing() as connection:
                await connection.execute(insert(schema.card_files), {"id": cards_id, "text": text})

    async def card_file(self, cards_id: str) -> str:
        async with self._database.reading() as connection:
            query = select(schema.card_files.c.text).where(schema.card_files.c.id == cards_id)
            return str((await connection.execute(query)).scalar_one())

    async def _read(self, query: Select[Any]) -> list[Table]:
        async with self._database.reading() as connection:
            result = await connection.execute(query)
        tables = []
        for _, group in groupby(result, key=lambda row: row.id):
            rows = list(group)
            players = [record_of(Player, row) for row in rows if row.seat is not None]
            tables.append(record_of(Table, rows[0], status=Status(rows[0].status), players=players))
        return tables


def _table_row(table: Table) -> dict[str, Any]:
    return {column.name: getattr(table, column.name) for column in _TABLES.c}


async def _insert_players(connection: AsyncConnection, table: Table) -> None:
    if table.players:
        rows = [row_of(player, table_id=table.id, seat=seat) for seat, player in enumerate(table.players)]
        await connection.execute(insert(_PLAYERS), rows)
