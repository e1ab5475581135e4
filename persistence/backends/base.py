"""What `Database` needs of a kind of database."""

from abc import ABC, abstractmethod
from collections.abc import AsyncIterator, Callable, Mapping, Sequence
from contextlib import AbstractAsyncContextManager, asynccontextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from sqlalchemy import Connection, Executable, Row, Table
from sqlalchemy.exc import DBAPIError, IntegrityError
from sqlalchemy.exc import TimeoutError as PoolTimeout
from sqlalchemy.ext.asyncio import AsyncConnection, AsyncEngine

from persistence.errors import StorageError
from persistence.locks import Latches
from persistence.progress import Progress

if TYPE_CHECKING:
    from sqlalchemy.dialects import postgresql, sqlite

Upsert: TypeAlias = "sqlite.Insert | postgresql.Insert"
Connecting: TypeAlias = AbstractAsyncContextManager[AsyncConnection]


class Backend(ABC):
    description: str
    path: Path | None = None
    latches: Latches

    @abstractmethod
    def reading(self) -> Connecting: ...

    @abstractmethod
    def writing(self) -> Connecting: ...

    async def look_up(self, query: Executable, parameters: Mapping[str, Any]) -> Sequence[Row[Any]]:
        async with self.reading() as connection:
            return (await connection.execute(query, parameters)).all()

    async def transact(self, work: Callable[[Connection], object]) -> None:
        async with self.writing() as connection:
            await connection.run_sync(work)

    @abstractmethod
    def snapshot(self) -> Connecting:
        """Reads of one instant, for as long as they take. They change nothing, and hold up no writer."""

    @abstractmethod
    def rebuilding(self) -> Connecting:
        """One transaction that may take long and may change the schema."""

    @abstractmethod
    def upsert(self, table: Table) -> Upsert: ...

    @abstractmethod
    async def check(self) -> None:
        """Refuse a place where the bot could not work. Changes nothing."""

    @abstractmethod
    async def prepare(self) -> None:
        """Make the database fit to be written. One process at a time calls this."""

    @abstractmethod
    async def look_for_damage(self, progress: Progress) -> None: ...

    @abstractmethod
    async def scrub(self) -> None: ...

    @abstractmethod
    async def close(self) -> None: ...

    def failure(self, cause: BaseException) -> StorageError:
        return StorageError(f"Cannot use {self.description}: {cause}")

    @asynccontextmanager
    async def _connected(self, engine: AsyncEngine) -> AsyncIterator[AsyncConnection]:
        try:
            async with engine.connect() as connection:
                yield connection
        except IntegrityError:
            raise
        except DBAPIError as error:
            raise self.failure(error.orig or error) from error
        except PoolTimeout as error:
            raise StorageError(f"{self.description} is too busy") from error
