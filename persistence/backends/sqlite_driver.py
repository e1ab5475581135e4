"""aiosqlite, with one trip to its thread for each statement.

Under SQLAlchemy it makes four: to open a cursor, to execute, to fetch and to close. The trips cost more than
the bot's queries do, and each waits for the GIL whenever another thread is busy.
"""

import sqlite3
from collections.abc import Callable
from contextlib import closing
from typing import Any, Self

import aiosqlite


class QuickConnection(aiosqlite.Connection):
    """Its results are fetched whole, so they cannot be streamed."""

    def __init__(self, connect: Callable[[], sqlite3.Connection]) -> None:
        super().__init__(connect, iter_chunk_size=1)
        self._thread.daemon = True

    def cursor(self) -> "_Cursor":  # type: ignore[override]
        return _Cursor(self)

    async def with_cursor(self, work: Callable[[sqlite3.Cursor], None]) -> None:
        def in_thread() -> None:
            with closing(self._conn.cursor()) as cursor:
                work(cursor)

        await self._execute(in_thread)  # type: ignore[no-untyped-call]


class _Cursor:
    def __init__(self, connection: QuickConnection) -> None:
        self._connection = connection
        self._rows: list[Any] = []
        self.description: Any = None
        self.rowcount = -1
        self.lastrowid: int | None = None

    async def __aenter__(self) -> Self:
        return self

    async def execute(self, statement: str, parameters: Any = ()) -> None:
        await self._connection.with_cursor(lambda cursor: self._keep(cursor.execute(statement, parameters)))

    async def executemany(self, statement: str, rows: Any) -> None:
        await self._connection.with_cursor(lambda cursor: self._keep(cursor.executemany(statement, rows)))

    async def fetchall(self) -> list[Any]:
        return self._rows

    async def close(self) -> None:
        self._rows = []

    def _keep(self, cursor: sqlite3.Cursor) -> None:
        self._rows = cursor.fetchall()
        self.description, self.rowcount, self.lastrowid = (
            cursor.description,
            cursor.rowcount,
            cursor.lastrowid,
        )
