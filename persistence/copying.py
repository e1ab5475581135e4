"""Copies every row from one database to another, of either kind."""

import json
from collections.abc import AsyncGenerator, Sequence
from contextlib import aclosing
from dataclasses import dataclass
from hashlib import blake2b
from typing import Any

from sqlalchemy import MetaData, Row, Table, delete, insert, inspect, select
from sqlalchemy.exc import IntegrityError
from sqlalchemy.ext.asyncio import AsyncConnection

from persistence import migrations, schema
from persistence.backends.base import Backend
from persistence.errors import StorageError

BATCH = 500


@dataclass(slots=True)
class _Checksum:
    """Of rows in any order, because the two databases sort text differently."""

    rows: int = 0
    total: int = 0

    def add(self, batch: Sequence[Row[Any]]) -> None:
        self.rows += len(batch)
        for row in batch:
            self.total += int.from_bytes(blake2b(json.dumps(tuple(row)).encode(), digest_size=16).digest())


async def copy_rows(source: Backend, target: Backend, revision: str) -> dict[str, int]:
    """The source at one instant, as one transaction that is read back before it counts. Rows by table."""
    async with target.rebuilding() as writer:
        await writer.run_sync(migrations.upgrade, revision)
        # The source may be older than `schema`, so its tables are learnt from what the migrations built.
        layout = MetaData()
        await writer.run_sync(layout.reflect)
        theirs = await _table_names(source)
        tables = [table for table in layout.sorted_tables if table.name in theirs]

        games = layout.tables[schema.tables.name]
        if await writer.scalar(select(games.c.id).limit(1)):
            raise StorageError(f"There are games in {target.description} already. Copy to an empty database.")
        for table in reversed(tables):
            if table is not games:
                await writer.execute(delete(table))

        sent = {table: _Checksum() for table in tables}
        async with aclosing(_contents(source, tables)) as contents:
            async for table, batch in contents:
                sent[table].add(batch)
                await _insert(writer, table, batch)
        for table in tables:
            if await _checksum(writer, table) != sent[table]:
                raise StorageError(f"The copy of {table.name} differs from the original, so none was kept.")
    return {table.name: checksum.rows for table, checksum in sent.items()}


async def _table_names(source: Backend) -> set[str]:
    async with source.snapshot() as reader:
        names = await reader.run_sync(lambda sync: inspect(sync).get_table_names())
    return set(names) - {migrations.VERSION_TABLE}


async def _contents(
    source: Backend, tables: Sequence[Table]
) -> AsyncGenerator[tuple[Table, Sequence[Row[Any]]], None]:
    """A generator of its own, so that a failure to write is not blamed on the source."""
    async with source.snapshot() as reader:
        for table in tables:
            async with reader.stream(select(table)) as rows:
                async for batch in rows.partitions(BATCH):
                    yield table, batch


async def _insert(writer: AsyncConnection, table: Table, batch: Sequence[Row[Any]]) -> None:
    try:
        await writer.execute(insert(table), [row._asdict() for row in batch])
    except IntegrityError:
        raise StorageError(f"A row of {table.name} breaks a constraint, so no copy was kept.") from None


async def _checksum(connection: AsyncConnection, table: Table) -> _Checksum:
    checksum = _Checksum()
    async with connection.stream(select(table)) as rows:
        async for batch in rows.partitions(BATCH):
            checksum.add(batch)
    return checksum
