"""SQLite, in a file."""

import asyncio
import sqlite3
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import partial
from pathlib import Path
from typing import Any

from sqlalchemy import URL, NullPool, Table, event
from sqlalchemy.dialects.sqlite import insert
from sqlalchemy.ext.asyncio import AsyncConnection, AsyncEngine, create_async_engine

from persistence.backends.base import Backend, Connecting, Upsert
from persistence.backends.file_latches import FileLatches
from persistence.errors import StorageError

PATIENCE = 3.0
"""Seconds to wait for another process to finish writing."""


class Sqlite(Backend):
    path: Path

    def __init__(self, path: Path) -> None:
        self.path, self.description = path, str(path)
        self.latches = FileLatches(self._beside("locks"))
        self._readers = self._engine(
            pool_size=2, max_overflow=4, isolation_level="AUTOCOMMIT", skip_autocommit_rollback=True
        )
        self._writers = self._engine("foreign_keys=ON", pool_size=1, max_overflow=0)
        # SQLite has one writer at a time, and makes the others poll. Queueing here is quicker and fair.
        self._queue = asyncio.Lock()
        self._lockouts = 0

    def reading(self) -> Connecting:
        return self._connected(self._readers)

    @asynccontextmanager
    async def writing(self) -> AsyncIterator[AsyncConnection]:
        lockouts = self._lockouts
        async with self._queue:
            # Otherwise each writer in the queue would wait out the same lock in turn.
            if lockouts != self._lockouts:
                raise StorageError(f"Cannot use {self.path}: database is locked")
            async with self._connected(self._writers) as connection, connection.begin():
                yield connection

    @asynccontextmanager
    async def snapshot(self) -> AsyncIterator[AsyncConnection]:
        # The last to close a file folds its log in, unless read-only; but one that is read-only leaves a log.
        mode = "ro" if self._beside("wal").exists() else "rw"
        async with self._connected(self._engine(mode=mode, poolclass=NullPool)) as connection:
            await connection.exec_driver_sql("BEGIN")
            yield connection

    @asynccontextmanager
    async def rebuilding(self) -> AsyncIterator[AsyncConnection]:
        # Foreign keys are checked only at the end. SQLite alters a table by dropping it, which would cascade.
        async with self._connected(self._engine(poolclass=NullPool)) as connection, connection.begin():
            # Python's driver would run each CREATE and ALTER outside any transaction.
            await connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection
            if orphan := (await connection.exec_driver_sql("PRAGMA foreign_key_check")).first():
                raise StorageError(f"A row of {orphan[0]} would refer to nothing, so nothing was changed.")

    def upsert(self, table: Table) -> Upsert:
        return insert(table)

    async def prepare(self) -> None:
        try:
            if not self.path.exists():
                self.path.touch(mode=0o600)
        except OSError as error:
            raise StorageError(f"Cannot make {self.path}: {error.strerror}") from error
        async with self.reading() as connection:
            await connection.exec_driver_sql("PRAGMA journal_mode=WAL")

    async def scrub(self) -> None:
        async with self.writing() as connection:
            busy = (await connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)")).scalar()
        if busy:
            raise StorageError(f"Cannot empty the log of {self.path} while another program is using it")

    async def close(self) -> None:
        for engine in (self._readers, self._writers):
            await engine.dispose()

    def failure(self, cause: BaseException) -> StorageError:
        if getattr(cause, "sqlite_errorcode", 0) & 0xFF == sqlite3.SQLITE_BUSY:
            self._lockouts += 1
        return super().failure(cause)

    def _beside(self, suffix: str) -> Path:
        return self.path.with_name(f"{self.path.name}-{suffix}")

    def _engine(self, *pragmas: str, mode: str = "rw", **options: Any) -> AsyncEngine:
        url = URL.create("sqlite+aiosqlite", database=self.path.as_uri(), query={"mode": mode, "uri": "true"})
        # Parameters hold hands and seeds, so they are kept out of error messages.
        engine = create_async_engine(url, connect_args={"timeout": PATIENCE}, hide_parameters=True, **options)
        event.listen(
            engine.sync_engine,
            "connect",
            partial(_configure, ("synchronous=FULL", "secure_delete=ON", *pragmas)),
        )
        return engine


def _configure(pragmas: tuple[str, ...], connection: Any, _record: object) -> None:
    cursor = connection.cursor()
    for pragma in pragmas:
        cursor.execute(f"PRAGMA {pragma}")
    cursor.close()
