"""Copies every row from one database to another, of either kind."""

import json
from collections.abc import AsyncGenerator, Callable, Sequence
from contextlib import aclosing
from dataclasses import dataclass
from hashlib import blake2b
from typing import Any

from sqlalchemy import MetaData, Row, Table, delete, func, insert, inspect, select
from sqlalchemy.exc import IntegrityError
from sqlalchemy.ext.asyncio import AsyncConnection

from persistence import migrations, schema
from persistence.backends.base import Backend
from persistence.errors import StorageError
from persistence.progress import Progress, unwatched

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


async def copy_rows(
    source: Backend, target: Backend, revision: str, progress: Progress = unwatched
) -> dict[str, int]:
    """The source at one instant, as one transaction that is read back before it counts. Rows by table."""
    await source.look_for_damage(progress)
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

        sent, total = {table: _Checksum() for table in tables}, await _count_rows(source, tables)
        copied, checked = (_counter(stage, total, progress) for stage in ("Copying", "Checking the copy"))
        async with aclosing(_contents(source, tables)) as contents:
            async for table, batch in contents:
                sent[table].add(batch)
                await _insert(writer, table, batch)
                copied(len(batch))
        for table in tables:
            if await _checksum(writer, table, checked) != sent[table]:
                raise StorageError(f"The copy of {table.name} differs from the original, so none was kept.")
    return {table.name: checksum.rows for table, checksum in sent.items()}


async def _table_names(source: Backend) -> set[str]:
    async with source.snapshot() as reader:
        names = await reader.run_sync(lambda sync: inspect(sync).get_table_names())
    return set(names) - {migrations.VERSION_TABLE}


async def _count_rows(source: Backend, tables: Sequence[Table]) -> int:
    async with source.snapshot() as reader:
        return sum([await reader.scalar(select(func.count()).select_from(table)) or 0 for table in tables])


def _counter(stage: str, total: int, progress: Progress) -> Callable[[int], None]:
    done = 0

    def count(rows: int) -> None:
        nonlocal done
        done += rows
        progress(stage, done / max(total, done))  # The source may have grown since it was counted.

    return count


async def _contents(
    source: Backend, tables: Sequence[Table]
) -> AsyncGenerator[tuple[Table, Sequence[Row[Any]]], None]:
    """A generator of its own, so that a failure to write is not blamed on the source."""
    async with source.snapshot() as reader:
        for table in tables:
            # Not in a `with` block, which would swallow the GeneratorExit that closes this generator.
            rows = await reader.stream(select(table))
            while batch := await rows.fetchmany(BATCH):
                yield table, batch


async def _insert(writer: AsyncConnection, table: Table, batch: Sequence[Row[Any]]) -> None:
    try:
        await writer.execute(insert(table), [row._asdict() for row in batch])
    except IntegrityError:
        raise StorageError(f"A row of {table.name} breaks a constraint, so no copy was kept.") from None


async def _checksum(connection: AsyncConnection, table: Table, count: Callable[[int], None]) -> _Checksum:
    checksum = _Checksum()
    async with connection.stream(select(table)) as rows:
        async for batch in rows.partitions(BATCH):
            checksum.add(batch)
            count(len(batch))
    return checksum
