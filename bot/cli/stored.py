"""How the host's tools reach the database. They never migrate it: an older bot may be running on it."""

from collections.abc import Awaitable, Callable
from contextlib import AsyncExitStack
from typing import TYPE_CHECKING, TypeVar

from bot.cli.exits import fail, finish_or_exit

if TYPE_CHECKING:
    from persistence import Database, Store

T = TypeVar("T")


def with_databases(work: Callable[..., Awaitable[T]], *urls: str) -> T:
    """Call `work` with each database. Exits if one fails."""
    from persistence import Database, StorageError

    async def main() -> T:
        async with AsyncExitStack() as stack:
            databases = [Database(url) for url in urls]
            for database in databases:
                stack.push_async_callback(database.close)
            return await work(*databases)

    try:
        return finish_or_exit(main())
    except StorageError as error:
        fail(error)


async def store_in(database: "Database") -> "Store | None":
    """None if the bot has never run on it."""
    from persistence import StorageError, Store

    if await database.is_current():
        return Store(database)
    if await database.revision() is None:
        return None
    raise StorageError(f"This version has yet to upgrade {database.description}. Run the bot once first.")
