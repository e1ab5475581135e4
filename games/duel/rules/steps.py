"""The three shapes that the game's rules take."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from games.core import Decision, OneOf, Seat, Step
from games.duel.state import Duel


@dataclass(slots=True)
class Act(Step[Duel]):
    """Something that happens for one player."""

    seat: Seat


@dataclass(slots=True)
class Pick(Decision[Duel]):
    """A choice from a list, skipped when the list is empty. An option of None declines."""

    public = True

    def options(self, state: Duel) -> Sequence[Any]:
        raise NotImplementedError

    def ask(self, state: Duel) -> OneOf | None:
        options = self.options(state)
        return OneOf(self, options, default=options[-1]) if options else None

    def as_next_part(self, state: Duel, earlier: "Pick | None" = None) -> "Pick | None":
        """Follow on from the part just answered, with a way back to it if both parts offer a choice.

        The engine asks every part that can be gone back from, so an only answer is scheduled instead.
        """
        if len(self.options(state)) > 1 and (earlier is None or len(earlier.options(state)) > 1):
            return self
        state.then(self)
        return None


def or_decline(options: Sequence[Any]) -> list[Any]:
    return [*options, None] if options else []


class Move:
    """A way to use a turn. Subclasses are frozen dataclasses."""

    __slots__ = ()

    def play(self, state: Duel, seat: Seat) -> Decision[Duel] | None:
        """Carry it out, or return the next part of the choice."""
        raise NotImplementedError
