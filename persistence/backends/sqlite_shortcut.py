"""SQLite without aiosqlite, for the statements that every click runs.

aiosqlite makes several trips to its thread for each statement, and they cost more than these statements do.
"""

import asyncio
import sqlite3
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeAlias

from sqlalchemy import Connection, Executable, NullPool, Row, create_engine
from sqlalchemy.exc import OperationalError

Work: TypeAlias = Callable[[Connection], object]


class Shortcut:
    def __init__(self, connect: Callable[[], sqlite3.Connection]) -> None:
        # Parameters hold hands and seeds, so they are kept out of error messages.
        self._engine = create_engine("sqlite://", creator=connect, poolclass=NullPool, hide_parameters=True)
        self._thread = ThreadPoolExecutor(1, "sqlite-writer")
        self._reader: Connection | None = None
        self._writer: Connection | None = None

    def read(self, query: Executable, parameters: Mapping[str, Any]) -> Sequence[Row[Any]]:
        """On the spot. In WAL mode no writer holds up a reader, and if anything else does, this fails."""
        if self._reader is None:
            self._reader = self._engine.connect()
            self._reader.exec_driver_sql("PRAGMA busy_timeout=0")
        return self._reader.execute(query, parameters).all()

    async def write(self, works: Sequence[Work]) -> list[Exception | None]:
        """In one trip to a thread and, if all goes well, one commit. Returns what went wrong with each."""
        return await asyncio.get_running_loop().run_in_executor(self._thread, self._commit, works)

    async def close(self) -> None:
        """It opens again if it is used again."""
        reader, self._reader = self._reader, None
        if reader:
            reader.close()
        await asyncio.get_running_loop().run_in_executor(self._thread, self._close_writer)

    def _commit(self, works: Sequence[Work]) -> list[Exception | None]:
        try:
            self._writer = self._writer or self._engine.connect()
            with self._writer.begin():
                for work in works:
                    work(self._writer)
        except Exception as error:
            # A lock or a full disk would stop each of them. Any other fault must not fail the innocent.
            if len(works) == 1 or isinstance(error, OperationalError):
                return [error] * len(works)
            return [self._commit([work])[0] for work in works]
        return [None] * len(works)

    def _close_writer(self) -> None:
        writer, self._writer = self._writer, None
        if writer:
            writer.close()
