"""What a game tells the search of the `strong` player. See docs/computers.md."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from importlib.resources.abc import Traversable
from random import Random
from typing import Generic, TypeVar

from games.core.questions import Answer, Question
from games.core.state import State
from games.core.steps import Seat

S = TypeVar("S", bound=State)


def answers_given(state: State) -> int:
    return sum(state.serials)


@dataclass(frozen=True, kw_only=True)
class Learned(Generic[S]):
    """A network that gives each seat's prospects. `python -m training` fits it."""

    features: Callable[[S], bytes]
    """A row of small counts for each seat, end to end. All rows are equally long, in every position."""

    settled: Callable[[S], bool]
    """Whether the features tell the whole story, as they may not halfway through a move."""

    weights: Traversable


@dataclass(frozen=True, kw_only=True)
class Tree(Generic[S]):
    """For a game that asks one seat at a time, has few secrets, and offers only lists of options."""

    moves: Callable[[S, Question, Random], Sequence[Answer]]
    """The answers to try, the likeliest first. A position counts as solved once all of these are."""

    unseen: Callable[[S], object]
    """Changes whenever chance has had a say or something hidden has come to light."""

    in_doubt: Callable[[S, Seat], bool] = lambda state, seat: False
    """Whether a secret that is kept from the seat bears on whatever it does next."""

    outcome_key: Callable[[S], object] | None = None
    """Equal for two draws of chance that came to the same, which are then searched as one. Only for a game
    whose different outcomes are about equally likely."""

    keeps_up_appearances: bool = False
    """Once the game is as good as decided, the search cannot tell its answers apart. It then gives the one
    that `evaluate` likes best."""

    reshuffle: Callable[[S, Random], None] | None = None
    """Draws afresh, in place, what no seat knows. Needed only if seats have secrets of their own."""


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
    """About how many answers the search for one decision may play in all."""

    variety: float = 0.0
    """Chance chooses among sealed answers whose prospects are within about this fraction of the best."""

    redeal: Callable[[S, Seat | None, Random], None] | None = None
    """In place of the game's own: one that also keeps what anybody could work out from the public log."""

    learned: Learned[S] | None = None
    """Judges unfinished games in place of `evaluate`."""

    tree: Tree[S] | None = None
    """With this and `learned`, the search looks ahead through every seat's best answers, not playouts."""

    search: Callable[..., Answer] | None = None
    """The game's own, in place of playouts. It is given this strategy, a function that returns a newly
    redealt match, the seat, the candidates, a `Random`, and a function that says whether the time is up."""
