"""What every game's state has in common."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Annotated, Any, Self

from pydantic import Field

from games.core.additions import added
from games.core.chance import Chance
from games.core.log import Event
from games.core.steps import AnyStep, Seat, Step


@dataclass(frozen=True, slots=True)
class Outcome:
    winners: tuple[Seat, ...]
    """Several share the win; none means that nobody won."""
    places: tuple[int, ...]
    """Each seat's place, from 1. Tied seats share the better place."""

    @classmethod
    def ranked(cls, merits: Sequence[Any]) -> Self:
        """From one comparable merit per seat, such as `(points, tie_break)`; the greatest wins."""
        places = tuple(1 + sum(other > merit for other in merits) for merit in merits)
        return cls(tuple(seat for seat, place in enumerate(places) if place == 1), places)

    def share(self, seat: Seat) -> float:
        """The seat's part of the win."""
        return 1 / len(self.winners) if seat in self.winners else 0.0


@dataclass(slots=True, kw_only=True)
class State:
    """Plain data, half-done moves included. A game's own state is a dataclass derived from this one."""

    revision: int = added(1)
    """Of the rules that the game began with, and keeps."""
    seats: int
    chance: Chance
    outcome: Outcome | None = None
    steps: list[AnyStep] = field(default_factory=list)
    """What is still to happen; the last comes first."""
    trail: list[AnyStep] = field(default_factory=list)
    """The earlier parts of choices in progress, for going back."""
    serials: list[int] = field(default_factory=list)
    """The number of each seat's current or next question. It goes up with each of its answers."""
    answered: tuple[Seat, ...] = ()
    """While several seats are asked at once, those that are done."""

    # The engine empties these two as it goes, so they are not saved.
    scheduled: Annotated[list[Any], Field(exclude=True)] = field(default_factory=list, compare=False)
    noted: Annotated[list[Any], Field(exclude=True)] = field(default_factory=list, compare=False)
    """Each event and its audience, as a plain pair: an `Entry` is slow to make, and a search reads none."""

    def then(self, *steps: Step[Any]) -> None:
        """Run these once the current step is done, in the order scheduled, before all older steps."""
        self.scheduled += steps

    def note(self, event: Event) -> None:
        """Log a fact for everyone."""
        self.noted.append((event, None))

    def whisper(self, seat: Seat, event: Event) -> None:
        """Log a fact for one seat alone."""
        self.noted.append((event, seat))

    def finish(self, outcome: Outcome) -> None:
        """End the game: no further step runs."""
        self.outcome = outcome

    def clockwise_from(self, first: Seat) -> list[Seat]:
        return [*_clockwise(self.seats, first)]


@cache
def _clockwise(seats: int, first: Seat) -> tuple[Seat, ...]:
    return (*range(first, seats), *range(first))
