"""What a game tells the queue, in which a waiting player leaves their next move. See docs/engine.md."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from operator import eq
from typing import Any, Generic, TypeVar

from games.core.log import Event
from games.core.presenter import Presenter
from games.core.questions import Answer, Form, OneOf, Question, SomeOf
from games.core.state import State
from games.core.steps import Decision, Seat, Step
from games.core.wording import grouped, listed

S = TypeVar("S", bound=State)
V = TypeVar("V")


@dataclass(slots=True)
class EndOfRehearsal(Decision[Any]):
    """Lies under the steps of a move that is being queued, in place of the rest of the game."""

    def ask(self, state: Any) -> Question:
        return OneOf(self, (None,), default=None)


def by_its_label(words: Presenter[Any], question: Question, answer: Answer) -> str:
    match question:
        case SomeOf():
            texts = grouped(words.label(question, each).text for each in answer)
        case Form(blanks=blanks):
            filled = (each for each in zip(blanks, answer, strict=True) if each[1] is not None)
            texts = [f"{words.label(question, blank.key).text} {amount}" for blank, amount in filled]
        case _:
            return words.label(question, answer).text
    return listed(texts) or words.prompt(question).decline


@dataclass(frozen=True, kw_only=True)
class QueueRules(Generic[S, V]):
    next_move: Callable[[S, Seat], Sequence[Step[S]]]
    """Sets a redealt state as if the seat's next move began now, and gives that move's steps. With none,
    nothing can be queued. It is called again when the seat is asked the move's first question."""

    ends_with: Callable[[Decision[S], Event], bool] = lambda first, event: False
    """Whether a public event means that a move which begins with this decision comes too late."""

    is_same: Callable[[Decision[S], Decision[S]], bool] = eq
    """Whether an answer that was queued for the first decision is meant for the second."""

    reveals: tuple[type[Event | Decision[S]], ...] = ()
    """The events and decisions that show the seat something hidden, besides the previews' `surprises`. A
    redealt copy would only invent it, so a queued move goes no further."""

    replies: tuple[type[Decision[S]], ...] = ()
    """Rivals' decisions in the middle of a move. It is queued as if they gave their default answers."""

    price: Callable[[V, Question, Answer], Mapping[str, int]] = lambda view, question, answer: {}
    """What an answer costs, by unit, in the plural. It lapses if any has risen."""

    relies_on: Callable[[V, Question, Answer], Mapping[str, object]] = lambda view, question, answer: {}
    """Facts behind an answer, each by the sentence that says it has changed. Their values are spelled as
    choices are."""

    name: Callable[[Presenter[V], Question, Answer], str] = by_its_label
    """An answer in a few words that stand without their question."""
