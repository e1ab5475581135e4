"""The one row that all of a bot's processes keep its pulse in."""

from collections.abc import Callable

from persistence import schema
from persistence.database import Database
from persistence.records import Pulse
from persistence.rows import record_of, row_of

_PULSE = schema.pulse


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
