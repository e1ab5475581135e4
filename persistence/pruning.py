"""Deleting old games. Of a finished one, the rows that ratings are worked out from stay."""

import asyncio
import time
from collections.abc import Sequence
from contextlib import AsyncExitStack, suppress
from dataclasses import dataclass

from sqlalchemy import delete, func, select, update

from persistence import schema
from persistence.database import Database
from persistence.errors import StorageError
from persistence.mailroom import delivery_lock
from persistence.progress import Progress, unwatched
from persistence.records import Status

BATCH = 20
"""Games in one transaction, which a running bot may have to wait for."""

_TABLES = schema.tables
_KEPT = (schema.players, schema.former_holders)
_PARTS = [
    part for part in reversed(schema.metadata.sorted_tables) if "table_id" in part.c and part not in _KEPT
]
_EMPTIED = dict.fromkeys(("seed", "snapshot", "plans", "history", "cards_id", "trouble", "due_at"))
_LEAVES_NOTHING = (_TABLES.c.status == Status.ENDED) & _TABLES.c.finished_at.is_(None)
_IS_OVER = _TABLES.c.status.in_([Status.FINISHED, Status.ENDED])
_OVER_AT = func.coalesce(_TABLES.c.finished_at, _TABLES.c.updated_at)


@dataclass(frozen=True, slots=True)
class OldGame:
    id: str
    status: Status
    """`FINISHED` also for one that was called off with a result."""


async def games_over_before(database: Database, before: float) -> list[OldGame]:
    """The oldest first. One that was called off counts from its last change."""
    query = (
        select(_TABLES.c.id, _LEAVES_NOTHING)
        .where(_IS_OVER, before > _OVER_AT)
        .order_by(_OVER_AT, _TABLES.c.id)
    )
    async with database.reading() as connection:
        rows = await connection.execute(query)
        return [OldGame(table_id, Status.ENDED if goes else Status.FINISHED) for table_id, goes in rows]


async def prune(database: Database, games: Sequence[OldGame], progress: Progress = unwatched) -> None:
    """Safe beside a running bot. If this is cut short, each game is either whole or pruned."""
    for done in range(0, len(games), BATCH):
        progress("Deleting", done / len(games))
        began = time.monotonic()
        await _prune_at_once(database, [game.id for game in games[done : done + BATCH]])
        # SQLite's writers poll for their turn, so with no gaps the bot would never get one.
        await asyncio.sleep(min(time.monotonic() - began, 1))
    with suppress(StorageError):  # A reader keeps the journal alive. Later moves then overwrite it.
        await database.scrub()


async def _prune_at_once(database: Database, table_ids: list[str]) -> None:
    chosen = _TABLES.c.id.in_(table_ids)
    async with AsyncExitStack() as stack:
        for table_id in table_ids:
            await stack.enter_async_context(database.locks.holding(delivery_lock(table_id)))
        connection = await stack.enter_async_context(database.writing())
        await connection.execute(delete(_TABLES).where(chosen, _LEAVES_NOTHING))
        # The new version turns away whoever has read the whole game and would save it again.
        await connection.execute(
            update(_TABLES)
            .where(chosen, _IS_OVER)
            .values(status=Status.PRUNED, version=_TABLES.c.version + 1, **_EMPTIED)
        )
        for part in _PARTS:
            await connection.execute(delete(part).where(part.c.table_id.in_(table_ids)))
