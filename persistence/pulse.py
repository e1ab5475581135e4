"""The one row that all of a bot's processes keep its pulse in, and the counts that show its health."""

from collections.abc import Callable
from dataclasses import dataclass

from sqlalchemy import func, select

from persistence import schema
from persistence.database import Database
from persistence.records import Pulse, Status
from persistence.rows import record_of, row_of

_PULSE, _TABLES = schema.pulse, schema.tables


@dataclass(frozen=True, slots=True)
class Census:
    games: dict[str, int]
    """By status."""
    overdue: int
    overdue_since: float | None


async def take_census(database: Database, now: float) -> Census:
    """Both queries read only an index."""
    by_status = select(_TABLES.c.status, func.count()).group_by(_TABLES.c.status)
    overdue = select(func.count(), func.min(_TABLES.c.due_at)).where(_TABLES.c.due_at <= now)
    async with database.reading() as connection:
        games = dict((await connection.execute(by_status)).all())
        count, since = (await connection.execute(overdue)).one()
    return Census({str(status): games.get(status, 0) for status in Status}, count, since)


async def advance_pulse(database: Database, first: Pulse, advance: Callable[[Pulse], Pulse]) -> Pulse:
    """Replace the pulse with what `advance` makes of it. A new database starts from `first`."""
    # Writing before reading locks the row, so that two processes take turns.
    take = (
        database.upsert(_PULSE)
        .values(row_of(first, id=1))
        .on_conflict_do_update(index_elements=_PULSE.primary_key, set_={"id": 1})
        .returning(_PULSE)
    )
    async with database.writing() as connection:
        pulse = advance(record_of(Pulse, (await connection.execute(take)).one()))
        await connection.execute(_PULSE.update(), row_of(pulse))
    return pulse
