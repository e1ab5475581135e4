"""Connections and transactions."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path
from typing import Any

from sqlalchemy import URL, event, make_url
from sqlalchemy.exc import ArgumentError, DBAPIError, IntegrityError
from sqlalchemy.exc import TimeoutError as PoolTimeout
from sqlalchemy.ext.asyncio import AsyncConnection, create_async_engine

from persistence import migrations

_EXAMPLE = "sqlite:///senatus.db"


class StorageError(Exception):
    """The database could not be opened, read or written. The message is for the host."""


def _sqlite_path(url: str) -> Path:
    try:
        parsed = make_url(url)
    except (ArgumentError, ValueError):
        raise StorageError(f"DATABASE_URL is not a URL. Write it like {_EXAMPLE}") from None
    if parsed.get_backend_name() != "sqlite":
        raise StorageError(f"DATABASE_URL names {parsed.get_backend_name()}; use SQLite, like {_EXAMPLE}")
    if parsed.host or parsed.database in (None, "", ":memory:"):
        raise StorageError(f"DATABASE_URL names no file. Write it with three slashes, like {_EXAMPLE}")
    try:
        path = Path(str(parsed.database)).expanduser().resolve()
        path.exists()
    except (OSError, RuntimeError, ValueError) as error:
        raise StorageError(
            f"DATABASE_URL's path cannot be used ({error}). Write it like {_EXAMPLE}"
        ) from None
    return path


def _configure(connection: Any, _record: object) -> None:
    cursor = connection.cursor()
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON"):
        cursor.execute(f"PRAGMA {pragma}")
    cursor.close()


class Database:
    def __init__(self, url: str) -> None:
        self.path = _sqlite_path(url)
        # Parameters hold hands and seeds, so they are kept out of error messages.
        self._engine = create_async_engine(
            URL.create("sqlite+aiosqlite", database=str(self.path)), hide_parameters=True
        )
        event.listen(self._engine.sync_engine, "connect", _configure)
        # SQLite has one writer at a time, and makes the others poll. Queueing here is quicker and fair.
        self._writer = asyncio.Lock()

    async def migrate(self) -> None:
        """Create the database or bring it up to date, all or nothing."""
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise StorageError(f"Cannot make the folder for {self.path}: {error.strerror}") from error
        if await self.is_current():
            return
        async with self.writing() as connection:
            # Python's driver would run each CREATE and ALTER outside any transaction.
            await connection.exec_driver_sql("BEGIN IMMEDIATE")
            await connection.run_sync(migrations.upgrade)

    async def is_current(self) -> bool:
        async with self.reading() as connection:
            revision = await connection.run_sync(migrations.revision_of)
        known = migrations.known_revisions()
        if revision is not None and revision not in known:
            raise StorageError(f"{self.path} was written by a newer Senatus. Upgrade to open it.")
        return revision == known[0]

    async def close(self) -> None:
        await self._engine.dispose()

    @asynccontextmanager
    async def reading(self) -> AsyncIterator[AsyncConnection]:
        try:
            async with self._engine.connect() as connection:
                yield connection
        except IntegrityError:
            raise
        except DBAPIError as error:
            raise StorageError(f"Cannot use {self.path}: {error.orig}") from error
        except PoolTimeout as error:
            raise StorageError(f"{self.path} is too busy") from error

    @asynccontextmanager
    async def writing(self) -> AsyncIterator[AsyncConnection]:
        """One transaction, on disk by the time the block ends."""
        async with self._writer, self.reading() as connection, connection.begin():
            yield connection
