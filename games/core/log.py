"""The log: facts noted by the rules, each with its audience. Sentences are made later, by a presenter."""

from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from games.core.steps import Seat
from games.core.tagged import Tagged


class Event(Tagged):
    """A fact. Subclasses are `dataclass(slots=True)` and hold all that their sentence needs."""

    __slots__ = ()

    heading: ClassVar[bool] = False
    """Opens a new part of the story, such as a round."""

    comes_in_runs: ClassVar[bool] = False
    """Several in a row share one sentence, made by `Presenter.tell_run`."""


@dataclass(slots=True)
class Forced(Event):
    """The engine played a seat's only legal answer; the entries after this one say what it did."""


class Entry(NamedTuple):
    event: Event
    audience: Seat | None = None
    """The one seat that may read it, or None for everyone."""

    def is_for(self, reader: Seat | None) -> bool:
        return self.audience is None or self.audience == reader
