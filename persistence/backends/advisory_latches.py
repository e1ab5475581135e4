"""PostgreSQL's advisory locks, all on one connection of their own."""

import asyncio
from collections.abc import Awaitable, Callable, Coroutine
from contextlib import suppress
from typing import Any

import asyncpg

from persistence.errors import StorageError

DRIVER_ERRORS = (OSError, asyncpg.PostgresError, asyncpg.InterfaceError, asyncpg.InternalClientError)

_TAKE = "SELECT pg_try_advisory_lock($1)"
_RELEASE = "SELECT pg_advisory_unlock($1)"
_IS_TAKEN = "SELECT NOT pg_try_advisory_xact_lock_shared($1)"
# A machine that loses power says no goodbye, and by default its locks would outlive it by two hours.
_NOTICE_SILENCE = (
    "SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3"
)
_SECONDS_BETWEEN_RECOVERIES = 1


class AdvisoryLatches:
    def __init__(
        self,
        connect: Callable[[], Awaitable[asyncpg.Connection]],
        failure: Callable[[BaseException], StorageError],
    ) -> None:
        self._connect, self._failure = connect, failure
        self._connection: asyncpg.Connection | None = None
        self._one_at_a_time = asyncio.Lock()
        self._held: set[int] = set()
        self._lost: set[int] = set()
        """Held as far as their holders know, but gone with a connection and not yet taken back."""
        self._errands: set[asyncio.Task[Any]] = set()
        self._outages = 0
        self._outage = ""

    async def take(self, key: int) -> bool:
        taking = self._start(self._take(key))
        try:
            return await asyncio.shield(taking)
        except asyncio.CancelledError:
            self._start(self._release(key))
            raise

    async def release(self, key: int) -> None:
        await asyncio.shield(self._start(self._release(key)))

    async def is_taken(self, key: int) -> bool:
        return await asyncio.shield(self._start(self._is_taken(key)))

    async def close(self) -> None:
        self._held.clear()
        for errand in self._errands:
            errand.cancel()
        await asyncio.gather(*self._errands, return_exceptions=True)
        self._hang_up()

    def _start(self, work: Coroutine[Any, Any, Any]) -> asyncio.Task[bool]:
        """A query that was cancelled might still have taken its lock, so each runs to its end, in order."""
        errand = asyncio.create_task(work)
        self._errands.add(errand)
        errand.add_done_callback(self._errands.discard)
        errand.add_done_callback(lambda done: done.cancelled() or done.exception())
        return errand

    async def _take(self, key: int) -> bool:
        outages = self._outages
        async with self._one_at_a_time:
            taken = await self._ask(_TAKE, key, outages)
            if taken:
                self._held.add(key)
            return taken

    async def _is_taken(self, key: int) -> bool:
        outages = self._outages
        async with self._one_at_a_time:
            return await self._ask(_IS_TAKEN, key, outages)

    async def _release(self, key: int) -> None:
        async with self._one_at_a_time:
            granted = key in self._held and key not in self._lost
            self._held.discard(key)
            self._lost.discard(key)
            if granted and self._connection:
                try:
                    await self._connection.fetchval(_RELEASE, key)
                except DRIVER_ERRORS:
                    self._hang_up()

    async def _ask(self, query: str, key: int, outages: int) -> bool:
        """Whoever queued behind a failure shares it, rather than each waiting for a time-out of their own."""
        if outages == self._outages:
            # A connection that has lain idle may have died unnoticed, so it gets a second try on a new one.
            for _ in range(2 if self._connection else 1):
                try:
                    return bool(await (await self._session()).fetchval(query, key))
                except (StorageError, *DRIVER_ERRORS) as error:
                    self._outage = str(error if isinstance(error, StorageError) else self._failure(error))
                    self._hang_up()
            self._outages += 1
        raise StorageError(self._outage)

    async def _session(self) -> asyncpg.Connection:
        connection = self._connection
        if connection is None:
            connection = self._connection = await self._connect()
            connection.add_termination_listener(self._on_termination)
            await connection.execute(_NOTICE_SILENCE)
        return connection

    def _on_termination(self, connection: asyncpg.Connection) -> None:
        if connection is self._connection:
            self._hang_up()

    def _hang_up(self) -> None:
        connection, self._connection = self._connection, None
        if connection:
            connection.terminate()
        recovering, self._lost = bool(self._lost), set(self._held)
        if self._lost and not recovering:
            self._start(self._recover())

    async def _recover(self) -> None:
        while self._lost:
            with suppress(StorageError):
                async with self._one_at_a_time:
                    for key in list(self._lost):
                        if await self._ask(_TAKE, key, self._outages):
                            self._lost.discard(key)
            if self._lost:
                await asyncio.sleep(_SECONDS_BETWEEN_RECOVERIES)
