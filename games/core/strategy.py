"""What a game tells the search of the `strong` player. See docs/computers.md."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from random import Random
from typing import Generic, TypeVar

from games.core.questions import Answer, Question
from games.core.state import State
from games.core.steps import Seat

S = TypeVar("S", bound=State)


def answers_given(state: State) -> int:
    return sum(state.serials)


@dataclass(frozen=True, kw_only=True)
class Strategy(Generic[S]):
    """Every state that these functions get is a redealt one, so none can cheat. None may change it."""

    evaluate: Callable[[S, Seat], float]
    """The seat's prospects, from 0 to 1, where a playout stops. That may be the end of the game."""

    playout: Callable[[S, Question, Random], Answer] | None = None
    """A quick answer for whichever seat is asked; by default `easy`'s. It should use only what that seat
    knows, or the search expects its rivals to see through its secrets."""

    candidates: Callable[[S, Question, Random], Sequence[Answer]] | None = None
    """The legal answers or asides worth comparing, the likeliest first. If there is only one, the decision
    is obvious and costs no search. By default, `easy`'s answer and a spread of the others."""

    clock: Callable[[S], int] = answers_given
    """How far the game has come. Counting turns makes all playouts stop at like moments."""

    horizon: int | None = None
    """A playout stops once the clock has gone on by so much. With None it runs to the end of the game."""

    effort: int
    """About how many answers the playouts of one decision may take in all."""

    variety: float = 0.0
    """Chance chooses among sealed answers whose prospects are within about this fraction of the best."""
