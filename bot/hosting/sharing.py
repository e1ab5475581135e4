"""Some versions of SQLite can, rarely, damage a file that several processes write."""

import logging
import sqlite3
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from persistence import Database

logger = logging.getLogger(__name__)

_RUNNING = "a bot is running"
_MENDED_IN = (3, 51, 3)
_BACKPORTS = {(3, 44): 6, (3, 50): 7}


def warning_about_sharing(database: Database) -> str | None:
    """For a database that is shared, or is about to be."""
    major, minor, patch = sqlite3.sqlite_version_info
    is_mended = (major, minor, patch) >= _MENDED_IN or patch >= _BACKPORTS.get((major, minor), patch + 1)
    if database.path is None or is_mended:
        return None
    return (
        f"Several processes write {database.path}, and this Python's SQLite ({major}.{minor}.{patch}) has a "
        "rare fault that can then damage the file. Run one at a time, or use SQLite 3.51.3 or PostgreSQL."
    )


async def is_in_use(database: Database) -> bool:
    """By a running bot. Only SQLite's files are marked."""
    return database.path is not None and database.path.exists() and await database.locks.is_held(_RUNNING)


@asynccontextmanager
async def marked_as_in_use(database: Database) -> AsyncIterator[None]:
    if not (warning := warning_about_sharing(database)):
        yield
        return
    async with database.locks.holding_if_free(_RUNNING) as is_alone:
        if not is_alone:
            logger.warning("%s", warning)
        yield
