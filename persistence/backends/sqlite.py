"""SQLite, in a file."""

import asyncio
import os
import sqlite3
from collections.abc import AsyncIterator, Awaitable, Callable, Mapping, Sequence
from contextlib import asynccontextmanager
from functools import partial
from json import JSONDecodeError
from pathlib import Path
from typing import Any

import aiosqlite
from sqlalchemy import AsyncAdaptedQueuePool, Executable, NullPool, Row, Table
from sqlalchemy.dialects.sqlite import insert
from sqlalchemy.exc import DBAPIError, IntegrityError
from sqlalchemy.ext.asyncio import AsyncConnection, AsyncEngine, create_async_engine

from persistence.backends.base import Backend, Connecting, Upsert
from persistence.backends.file_latches import FileLatches
from persistence.backends.sqlite_shortcut import Shortcut, Work
from persistence.errors import StorageError
from persistence.progress import Progress

PATIENCE = 3.0
"""Seconds to wait for another process to finish writing."""

_BYTES_IN_USE = (
    "SELECT (page_count - freelist_count) * page_size "
    "FROM pragma_page_count, pragma_freelist_count, pragma_page_size"
)


class Sqlite(Backend):
    path: Path

    def __init__(self, path: Path) -> None:
        self.path, self.description = path, str(path)
        self.latches = FileLatches(self._beside("locks"))
        self._readers = self._pooled(2, isolation_level="AUTOCOMMIT", skip_autocommit_rollback=True)
        self._writers = self._pooled(1)
        # SQLite has one writer at a time, and makes the others poll. Queueing here is quicker and fair.
        self._queue = asyncio.Lock()
        self._lockouts = 0
        self._queued: list[Work] = []
        self._next_commit: asyncio.Task[list[Exception | None]] | None = None
        self._shortcut = Shortcut(partial(self._open, "rw", foreign_keys=True))

    def reading(self) -> Connecting:
        return self._connected(self._readers)

    @asynccontextmanager
    async def writing(self) -> AsyncIterator[AsyncConnection]:
        async with self._turn_to_write(), self._connected(self._writers) as connection, connection.begin():
            yield connection

    async def look_up(self, query: Executable, parameters: Mapping[str, Any]) -> Sequence[Row[Any]]:
        try:
            return self._shortcut.read(query, parameters)
        except DBAPIError:
            return await super().look_up(query, parameters)  # It can wait, and says what is wrong.

    async def transact(self, work: Work) -> None:
        """All that queue up during one commit share the next, so that a slow disk builds no backlog."""
        if self._next_commit is None or self._next_commit.done():
            self._queued = []
            self._next_commit = asyncio.create_task(self._commit_queued())
        place = len(self._queued)
        self._queued.append(work)
        if error := (await asyncio.shield(self._next_commit))[place]:
            raise error

    @asynccontextmanager
    async def snapshot(self) -> AsyncIterator[AsyncConnection]:
        async with self._onlooker() as connection:
            await connection.exec_driver_sql("BEGIN")
            yield connection

    @asynccontextmanager
    async def rebuilding(self) -> AsyncIterator[AsyncConnection]:
        # Foreign keys are checked only at the end. SQLite alters a table by dropping it, which would cascade.
        async with self._alone("rw") as connection, connection.begin():
            # Python's driver would run each CREATE and ALTER outside any transaction.
            await connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection
            if orphan := (await connection.exec_driver_sql("PRAGMA foreign_key_check")).first():
                raise StorageError(f"A row of {orphan[0]} would refer to nothing, so nothing was changed.")

    def upsert(self, table: Table) -> Upsert:
        return insert(table)

    async def vacuum_into(self, empty: "Sqlite", progress: Progress) -> None:
        # VACUUM passes over some damage, and reports some as a full disk.
        await self.look_for_damage(progress)
        async with self._onlooker() as connection:
            size = (await connection.exec_driver_sql(_BYTES_IN_USE)).scalar_one()

            def report() -> None:
                progress("Copying", min(1, empty.path.stat().st_size / size))

            try:
                await _run_watched(connection, report, "VACUUM INTO ?", str(empty.path))
            except DBAPIError as error:
                if _code_of(error.orig) in (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR):
                    raise empty.failure(error.orig or error) from error
                raise
        progress("Copying", 1)

    async def look_for_damage(self, progress: Progress) -> None:
        async with self._onlooker() as connection:
            report = partial(progress, "Looking for damage", None)
            if await _run_watched(connection, report, "PRAGMA quick_check(1)") != "ok":
                raise self._damaged()

    async def check(self) -> None:
        if sqlite3.sqlite_version_info < (3, 35):  # The first with RETURNING.
            raise StorageError(
                f"This Python has SQLite {sqlite3.sqlite_version}, and 3.35 or later is needed. "
                "Upgrade the system's SQLite, or use PostgreSQL."
            )
        folder = next(parent for parent in self.path.parents if parent.exists())
        if not folder.is_dir():
            raise StorageError(f"Cannot make {self.path}: {folder} is not a folder.")
        for place in filter(Path.exists, (folder, self.path, self._beside("locks"))):
            if not os.access(place, os.W_OK):
                raise StorageError(
                    f"Cannot write to {place}. Give this user the right to, or move the database."
                )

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
        if self._next_commit:  # Whoever asked for it has been cancelled.
            await asyncio.wait([self._next_commit])
        for engine in (self._readers, self._writers):
            await engine.dispose()
        await self._shortcut.close()

    def failure(self, cause: BaseException) -> StorageError:
        if _code_of(cause) == sqlite3.SQLITE_BUSY:
            self._lockouts += 1
        # Of text that it cannot decode, the driver quotes the start, which may be a seed or a hand.
        if _code_of(cause) == sqlite3.SQLITE_CORRUPT or str(cause).startswith("Could not decode"):
            return self._damaged()
        return super().failure(cause)

    def _damaged(self) -> StorageError:
        return StorageError(f"{self.description} is damaged. Keep a copy of it, and restore a backup.")

    @asynccontextmanager
    async def _connected(self, engine: AsyncEngine) -> AsyncIterator[AsyncConnection]:
        try:
            async with super()._connected(engine) as connection:
                yield connection
        except (JSONDecodeError, UnicodeDecodeError):
            raise self._damaged() from None

    async def _commit_queued(self) -> list[Exception | None]:
        async with self._turn_to_write():
            self._next_commit = None
            return [*map(self._explained, await self._shortcut.write(self._queued))]

    def _explained(self, error: Exception | None) -> Exception | None:
        if isinstance(error, DBAPIError) and not isinstance(error, IntegrityError):
            failure = self.failure(error.orig or error)
            failure.__cause__ = error
            return failure
        return error

    @asynccontextmanager
    async def _turn_to_write(self) -> AsyncIterator[None]:
        lockouts = self._lockouts
        async with self._queue:
            # Otherwise each writer in the queue would wait out the same lock in turn.
            if lockouts != self._lockouts:
                raise StorageError(f"Cannot use {self.path}: database is locked")
            yield

    def _beside(self, suffix: str) -> Path:
        return self.path.with_name(f"{self.path.name}-{suffix}")

    def _onlooker(self) -> Connecting:
        # The last to close a file folds its log in, unless read-only; but one that is read-only leaves a log.
        return self._alone("ro" if self._beside("wal").exists() else "rw")

    def _alone(self, mode: str) -> Connecting:
        opener = partial(self._open, mode, foreign_keys=False)
        return self._connected(_engine(partial(_in_a_thread, opener), poolclass=NullPool))

    def _pooled(self, size: int, **options: Any) -> AsyncEngine:
        opener = partial(self._open, "rw", foreign_keys=True)
        pool = {"poolclass": AsyncAdaptedQueuePool, "pool_size": size, "max_overflow": 0, "pool_timeout": 5}
        return _engine(partial(_in_a_thread, opener), **pool, **options)

    def _open(self, mode: str, *, foreign_keys: bool) -> sqlite3.Connection:
        connection = sqlite3.connect(f"{self.path.as_uri()}?mode={mode}", PATIENCE, uri=True)
        try:
            for pragma in ("synchronous=FULL", "secure_delete=ON", f"foreign_keys={foreign_keys:d}"):
                connection.execute(f"PRAGMA {pragma}")
        except sqlite3.Error:
            connection.close()
            raise
        return connection


def _code_of(error: BaseException | None) -> int:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


async def _run_watched(
    connection: AsyncConnection, report: Callable[[], None], sql: str, *values: str
) -> Any:
    """The first value of a long statement. If the wait is cancelled, the statement stops too."""
    driver = (await connection.get_raw_connection()).driver_connection
    assert driver is not None
    running = asyncio.ensure_future(connection.exec_driver_sql(sql, values))
    try:
        while not running.done():
            report()
            await asyncio.wait([running], timeout=0.1)
    finally:
        while not running.done():  # An interrupt is lost if the statement has yet to begin.
            await driver.interrupt()
            await asyncio.wait([running], timeout=0.02)
        running.exception()  # Or asyncio would log the interruption.
    result = running.result()
    return result.scalar() if result.returns_rows else None


async def _in_a_thread(opener: Callable[[], sqlite3.Connection]) -> aiosqlite.Connection:
    connection = aiosqlite.Connection(opener, iter_chunk_size=64)
    # As SQLAlchemy does for its own: one left open must not hold up the exit.
    connection._thread.daemon = True
    try:
        return await connection
    except BaseException:
        # The thread reports its own end to the event loop, and prints a traceback if that has closed.
        await asyncio.to_thread(connection._thread.join)
        raise


def _engine(connect: Callable[[], Awaitable[object]], **options: Any) -> AsyncEngine:
    # Parameters hold hands and seeds, so they are kept out of error messages.
    return create_async_engine("sqlite+aiosqlite://", async_creator=connect, hide_parameters=True, **options)
