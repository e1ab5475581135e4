"""Tables, their moves and their logs."""

from contextlib import suppress
from typing import Any

from sqlalchemy import Connection, Select, bindparam, delete, insert, or_, select, union, update
from sqlalchemy.exc import IntegrityError

from persistence import schema
from persistence.database import Database
from persistence.records import Additions, FormerHolder, LogLine, Move, Table
from persistence.rows import IS_LIVE, IS_WHOLE, record_of, row_of, tables_of, with_players
from persistence.tips import ShownTips

_TABLES, _PLAYERS, _MOVES, _LOG = schema.tables, schema.players, schema.moves, schema.log

# Every click runs these, and building a statement takes longer than running it.
_BY_ID = with_players(_TABLES).where(_TABLES.c.id == bindparam("table"))
_UPDATE = update(_TABLES).where(_TABLES.c.id == bindparam("table"), _TABLES.c.version == bindparam("was"))
_VERSION = select(_TABLES.c.version).where(_TABLES.c.id == bindparam("table"))
_UNSEAT = delete(_PLAYERS).where(_PLAYERS.c.table_id == bindparam("table"))
_RESEAT = update(_PLAYERS).where(
    _PLAYERS.c.table_id == bindparam("table"), _PLAYERS.c.seat == bindparam("at")
)
_LOG_LINES = (
    select(_LOG)
    .where(_LOG.c.table_id == bindparam("table"))
    .where(_LOG.c.position >= bindparam("start"), _LOG.c.position < bindparam("stop"))
    .where(or_(_LOG.c.audience.is_(None), _LOG.c.audience == bindparam("reader")))
    .order_by(_LOG.c.position)
)


class Conflict(Exception):
    """The table has changed since it was read."""


class ChannelTaken(Exception):
    """The channel has a live table already."""


class Store:
    def __init__(self, database: Database) -> None:
        self._database = database
        self.tips = ShownTips(database)

    async def add(self, table: Table) -> None:
        def write(connection: Connection) -> None:
            connection.execute(insert(_TABLES), _table_row(table))
            _insert_players(connection, table)

        try:
            await self._database.transact(write)
        except IntegrityError:
            raise ChannelTaken from None

    async def save(self, table: Table, additions: Additions | None = None) -> None:
        """Write a changed table and what it has gained, unless someone else changed it first."""
        row = _table_row(table) | {"version": table.version + 1, "table": table.id, "was": table.version}
        del row["id"]

        def write(connection: Connection) -> None:
            try:
                updated = connection.execute(_UPDATE, row)
            except IntegrityError:
                raise ChannelTaken from None
            if not updated.rowcount:
                raise Conflict
            _save_players(connection, table)
            if additions:
                _add(connection, table.id, additions)

        await self._database.transact(write)
        table.version += 1

    async def get(self, table_id: str) -> Table | None:
        return await self._read(_BY_ID, table=table_id)

    async def is_current(self, table: Table) -> bool:
        rows = await self._database.look_up(_VERSION, table=table.id)
        return any(row.version == table.version for row in rows)

    async def in_channel(self, channel_id: int) -> Table | None:
        """The channel's live table, or else its latest."""
        latest = (
            select(_TABLES.c.id)
            .where(_TABLES.c.channel_id == channel_id, IS_WHOLE)
            .order_by(IS_LIVE.desc(), _TABLES.c.created_at.desc())
            .limit(1)
            .correlate(None)
        )
        return await self._read(with_players(_TABLES).where(_TABLES.c.id == latest.scalar_subquery()))

    async def titles_in_use(self, guild_id: int, user_id: int) -> set[str]:
        """By the server's live tables, and by the user's own."""
        titles = select(_TABLES.c.title).where(IS_LIVE)
        own = titles.join(_PLAYERS).where(_PLAYERS.c.user_id == user_id)
        async with self._database.reading() as connection:
            return set(await connection.scalars(union(titles.where(_TABLES.c.guild_id == guild_id), own)))

    async def moves(self, table_id: str) -> list[Move]:
        query = select(_MOVES).where(_MOVES.c.table_id == table_id).order_by(_MOVES.c.number)
        async with self._database.reading() as connection:
            return [record_of(Move, row) for row in await connection.execute(query)]

    async def log(self, table_id: str, reader: int | None, start: int, stop: int) -> list[LogLine]:
        """The lines from `start` up to `stop` that a seat, or a spectator (None), may read."""
        if start >= stop:
            return []
        rows = await self._database.look_up(_LOG_LINES, table=table_id, reader=reader, start=start, stop=stop)
        return [LogLine(row.position, row.audience, row.event) for row in rows]

    async def former_holders(self, table_id: str) -> list[FormerHolder]:
        query = select(schema.former_holders).where(schema.former_holders.c.table_id == table_id)
        async with self._database.reading() as connection:
            return [record_of(FormerHolder, row) for row in await connection.execute(query)]

    async def keep_card_file(self, cards_id: str, text: str) -> None:
        """An id stands for one text, so a file that is there already is left as it is."""
        with suppress(IntegrityError):
            async with self._database.writing() as connection:
                await connection.execute(insert(schema.card_files), {"id": cards_id, "text": text})

    async def card_file(self, cards_id: str) -> str:
        async with self._database.reading() as connection:
            query = select(schema.card_files.c.text).where(schema.card_files.c.id == cards_id)
            return str((await connection.execute(query)).scalar_one())

    async def _read(self, query: Select[Any], **parameters: Any) -> Table | None:
        return next(iter(tables_of(await self._database.look_up(query, **parameters))), None)


def _table_row(table: Table) -> dict[str, Any]:
    return {column.name: getattr(table, column.name) for column in _TABLES.c}


def _save_players(connection: Connection, table: Table) -> None:
    if table.moves:  # The number of seats is settled.
        rows = [row_of(player, table=table.id, at=seat) for seat, player in enumerate(table.players)]
        connection.execute(_RESEAT, rows)
    else:
        connection.execute(_UNSEAT, {"table": table.id})
        _insert_players(connection, table)


def _insert_players(connection: Connection, table: Table) -> None:
    if table.players:
        rows = [row_of(player, table_id=table.id, seat=seat) for seat, player in enumerate(table.players)]
        connection.execute(insert(_PLAYERS), rows)


def _add(connection: Connection, table_id: str, additions: Additions) -> None:
    parts = (
        (_MOVES, additions.moves),
        (_LOG, additions.log),
        (schema.former_holders, additions.former_holders),
        (schema.announcements, additions.announcements),
    )
    for target, records in parts:
        if records:
            connection.execute(insert(target), [row_of(each, table_id=table_id) for each in records])
    if additions.undone:
        taken_back = (_MOVES.c.table_id == table_id) & _MOVES.c.number.in_(additions.undone)
        connection.execute(update(_MOVES).where(taken_back), {"undone": True})
