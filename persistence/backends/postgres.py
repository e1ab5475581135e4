"""PostgreSQL, through asyncpg."""

import re
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from functools import partial
from typing import Any
from urllib.parse import quote, urlencode

import asyncpg
from sqlalchemy import NullPool, Table, event
from sqlalchemy.dialects.postgresql import insert
from sqlalchemy.exc import DisconnectionError
from sqlalchemy.ext.asyncio import AsyncConnection, AsyncEngine, create_async_engine

from persistence.backends.advisory_latches import DRIVER_ERRORS, AdvisoryLatches
from persistence.backends.base import Backend, Connecting, Upsert
from persistence.backends.tls import trusting_the_system
from persistence.backends.urls import PostgresAddress
from persistence.errors import StorageError
from persistence.progress import Progress

PATIENCE = 5
"""Seconds to wait for a query, or for a free connection."""
_CONNECT_TIMEOUT = "10"

_UNDERSTOOD = {
    "application_name", "gsslib", "host", "krbsrvname", "options", "passfile", "port", "search_path",
    "service", "ssl_max_protocol_version", "ssl_min_protocol_version", "sslcert", "sslcrl", "sslkey",
    "sslmode", "sslnegotiation", "sslpassword", "sslrootcert", "target_session_attrs",
}  # fmt: skip
# Meant for libpq or other languages' drivers. asyncpg would pass them to the server, which refuses them.
_PASSED_OVER = re.compile(
    "channel_binding|client_encoding|connection_limit|fallback_application_name|gssdelegation|gssencmode|"
    "keepalives.*|load_balance_hosts|pgbouncer|pool_.*|require_auth|schema|sslaccept|sslcertmode|"
    "sslcompression|sslsni|supa|tcp_user_timeout|uselibpqcompat"
)
_SSL_MODES = {"true": "require", "1": "require", "no-verify": "require", "false": "disable", "0": "disable"}


class Postgres(Backend):
    def __init__(self, address: PostgresAddress) -> None:
        self.description = str(address)
        self._arguments = _arguments_for(address)
        self.latches = AdvisoryLatches(partial(self._connect, PATIENCE), self.failure)
        # Routers forget idle connections without a word, most of them after five minutes or more.
        pool = {"pool_size": 4, "max_overflow": 0, "pool_timeout": PATIENCE, "pool_recycle": 240}
        self._readers = self._engine(PATIENCE, isolation_level="AUTOCOMMIT", **pool)
        self._writers = self._engine(PATIENCE, **pool)
        self._patient = self._engine(None, poolclass=NullPool)

    def reading(self) -> Connecting:
        return self._connected(self._readers)

    @asynccontextmanager
    async def writing(self) -> AsyncIterator[AsyncConnection]:
        async with self._connected(self._writers) as connection, connection.begin():
            yield connection

    @asynccontextmanager
    async def snapshot(self) -> AsyncIterator[AsyncConnection]:
        async with self._connected(self._patient) as connection:
            yield await connection.execution_options(
                isolation_level="REPEATABLE READ", postgresql_readonly=True
            )

    @asynccontextmanager
    async def rebuilding(self) -> AsyncIterator[AsyncConnection]:
        async with self._connected(self._patient) as connection, connection.begin():
            yield connection

    def upsert(self, table: Table) -> Upsert:
        return insert(table)

    async def check(self) -> None:
        try:
            async with AsyncExitStack() as stack:
                shared = await self._shares_sessions(stack)
        except DRIVER_ERRORS as error:
            raise self.failure(error) from None
        if shared:
            raise StorageError(
                f"Cannot use {self.description}: it is behind a pooler in transaction mode, which cannot "
                "hold locks. Use the host's direct URL, or its pooler in session mode."
            )

    async def prepare(self) -> None:
        """The server needs nothing done."""

    async def look_for_damage(self, progress: Progress) -> None:
        """The server looks after its own files."""

    async def scrub(self) -> None:
        """The server's own vacuum reclaims deleted rows."""

    async def close(self) -> None:
        for engine in (self._readers, self._writers):
            await engine.dispose()

    def failure(self, cause: BaseException) -> StorageError:
        # After its first line, or for a bad argument, the driver's message quotes the data.
        reason = re.split(r"\n|(?<=query argument)", str(cause))[0]
        if not reason:
            reason = "it does not answer" if isinstance(cause, TimeoutError) else type(cause).__name__
        return StorageError(f"Cannot use {self.description}: {reason}")

    @asynccontextmanager
    async def _connected(self, engine: AsyncEngine) -> AsyncIterator[AsyncConnection]:
        try:
            async with super()._connected(engine) as connection:
                yield connection
        except DRIVER_ERRORS as error:
            raise self.failure(error) from error

    async def _shares_sessions(self, stack: AsyncExitStack) -> bool:
        """Such a pooler gives two clients the same session, or one client a different one each time."""
        first = await self._connect(PATIENCE, statement_cache_size=0)
        stack.callback(first.terminate)
        session = await _session_of(first)
        if session == first.get_server_pid():
            return False
        second = await self._connect(PATIENCE, statement_cache_size=0)
        stack.callback(second.terminate)
        return await _session_of(second) == session or await _session_of(first) != session

    def _engine(self, patience: float | None, **options: Any) -> AsyncEngine:
        engine = create_async_engine(
            "postgresql+asyncpg://",
            async_creator=partial(self._connect, patience),
            hide_parameters=True,
            **options,
        )
        event.listen(engine.sync_engine, "checkout", _refuse_if_closed)
        return engine

    async def _connect(self, patience: float | None, **options: Any) -> asyncpg.Connection:
        try:
            return await asyncpg.connect(**self._arguments, command_timeout=patience, **options)
        # What answers at a wrong port can trip the driver in any way at all.
        except Exception as error:
            raise self.failure(error) from None


async def _session_of(connection: asyncpg.Connection) -> int:
    async with connection.transaction():
        return int(await connection.fetchval("SELECT pg_backend_pid()"))


def _refuse_if_closed(connection: Any, *_: object) -> None:
    """The event loop has already seen a dropped connection close, so this costs no round trip."""
    if connection.driver_connection.is_closed():
        raise DisconnectionError


def _arguments_for(address: PostgresAddress) -> dict[str, Any]:
    given = {name: value for name, value in address.parameters.items() if not _PASSED_OVER.fullmatch(name)}
    timeout = given.pop("connect_timeout", _CONNECT_TIMEOUT)
    if not timeout.isdecimal():
        raise StorageError("In the database's URL, connect_timeout must be a whole number of seconds.")
    if mode := given.pop("sslmode", given.pop("ssl", "")).lower():
        given["sslmode"] = _SSL_MODES.get(mode, mode)
    if unknown := given.keys() - _UNDERSTOOD:
        raise StorageError(f"The database's URL has a parameter that is not known: {min(unknown)}.")

    arguments: dict[str, Any] = {"timeout": int(timeout) or None}
    if given.get("sslrootcert", "system" if mode == "verify-full" else "") == "system":
        given.pop("sslrootcert", None)
        arguments["ssl"] = trusting_the_system(given)
    query = urlencode({"application_name": "senatus"} | given)
    return arguments | {
        "dsn": f"postgresql://{address.hosts}/{quote(address.database, safe='')}?{query}",
        "user": address.user or None,
        "password": address.password or None,
    }
