"""Words against a choice, once it has been tried."""

from collections.abc import Sequence

from games.core import Event, Seat
from games.senator.events import Conflict
from games.senator.words.terms import tally


def warning(events: Sequence[Event], reader: Seat | None) -> str:
    lost = [
        each
        for event in events
        if isinstance(event, Conflict) and event.seat == reader
        for each in event.lost
    ]
    return f"conflict: you lose your {tally(tuple(lost))}" if lost else ""
