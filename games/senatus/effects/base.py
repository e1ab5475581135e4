"""The two shapes of effect, one that just happens and one that asks, and the steps that carry them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, TypeAlias, TypeVar

from pydantic import Field

from games.core import Decision, OneOf, Question, Seat, Step, revised
from games.core.wording import sentence
from games.senatus.vocabulary import Term

if TYPE_CHECKING:
    from games.senatus.board import Board
    from games.senatus.state import Senatus

_TIMES = {2: "twice", 3: "three times"}

T = TypeVar("T")


class Effect(Term):
    """Does as much as it can: a card is playable even when its effect cannot be met in full."""

    keyword = "do"
    kinds: ClassVar[dict[str, type]] = {}
    is_conditional: ClassVar[bool] = False

    @cached_property
    def signature(self) -> str:
        """The same for equal effects, and far quicker to look up by."""
        return repr(self)

    def step(self, seat: Seat, cause: str) -> Step[Senatus]:
        """`cause` names the card or rule that this is part of."""
        return Happen(seat, self, cause)

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        raise NotImplementedError

    def part_payable(self, state: Senatus, seat: Seat) -> float | None:
        """How much of a penalty the seat could pay, up to 1. None for an effect that is no penalty."""
        return None

    def part_receivable(self, state: Senatus, seat: Seat) -> float | None:
        """The same for a gift that the seat may have no room for."""
        return None


AnyEffect: TypeAlias = Annotated[Effect, Effect.spelling()]
Effects: TypeAlias = Annotated[tuple[AnyEffect, ...], Field(min_length=1)]


class Choice(Effect):
    """Asks its player. The options come from the board alone, so skipping the question tells nothing."""

    optional: ClassVar[bool] = False
    has_unfair_options: ClassVar[bool] = False
    hint: ClassVar[str] = ""
    """For a newcomer, beside the rules text."""

    def step(self, seat: Seat, cause: str) -> Step[Senatus]:
        return Choose(seat, self, cause)

    def options(self, board: Board, seat: Seat) -> Sequence[Any]:
        raise NotImplementedError

    def question(self, board: Board, step: Choose) -> Question | None:
        return one_of(step, self.options(board, step.seat), self.optional)

    def fair_options(self, state: Senatus, step: Choose, options: list[Any]) -> list[Any]:
        """Without those that dodge a penalty, or take a price for nothing. Judged by what all can see."""
        return options

    def take(self, state: Senatus, step: Choose, option: Any, /) -> Choose | None:
        """Carry out the option, or return the next part of the choice."""
        raise NotImplementedError


class RoutineChoice(Choice):
    """Often leaves nothing worth asking, and then happens like any other effect."""

    def is_routine(self, board: Board, seat: Seat) -> bool:
        """If so, there is one option at most."""
        raise NotImplementedError

    def step(self, seat: Seat, cause: str) -> Step[Senatus]:
        return Happen(seat, self, cause)

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        step = Choose(seat, self, cause)
        if not self.is_routine(state.board, seat):
            state.then(step)
        elif options := self.options(state.board, seat):
            self.take(state, step, options[0])


@dataclass(slots=True)
class Happen(Step["Senatus"]):
    seat: Seat
    effect: AnyEffect
    cause: str

    def run(self, state: Senatus) -> None:
        self.effect.happen(state, self.seat, self.cause)


@dataclass(slots=True)
class Choose(Decision["Senatus"]):
    public = True
    effect: Annotated[Choice, Effect.spelling()]
    cause: str

    def ask(self, state: Senatus) -> Question | None:
        question = self.effect.question(state.board, self)
        if self.effect.has_unfair_options and isinstance(question, OneOf):
            return narrowed(state, self, question)
        return question

    def resolve(self, state: Senatus, option: Any) -> Choose | None:
        return None if option is None else self.effect.take(state, self, option)


def one_of(step: Decision[Any], options: Sequence[Any], optional: bool = False) -> OneOf | None:
    """An absent player declines what is optional, and takes the first of what is not."""
    if not options:
        return None
    return (
        OneOf(step, [*options, None], default=None) if optional else OneOf(step, options, default=options[0])
    )


@revised
def narrowed(state: Senatus, step: Choose, question: OneOf) -> Question | None:
    options = [option for option in question.options if option is not None]
    return one_of(step, step.effect.fair_options(state, step, options), len(options) < len(question.options))


def fullest(options: Sequence[T], parts: Sequence[float | None]) -> list[T]:
    """The options that can be met most nearly in full, and any to which that does not apply."""
    most = max((part for part in parts if part is not None), default=None)
    return [option for option, part in zip(options, parts, strict=True) if part in (None, most)]


def mean_part(parts: Iterable[float | None]) -> float | None:
    known = [part for part in parts if part is not None]
    return sum(known) / len(known) if known else None


def steps_of(effects: Iterable[Effect], seat: Seat, cause: str) -> list[Step[Senatus]]:
    return [effect.step(seat, cause) for effect in effects]


def phrase(effects: Iterable[Effect]) -> str:
    return ", ".join(text for _, text in _texts(effects))


def rules_text(effects: Iterable[Effect]) -> str:
    """What follows a condition must not seem to depend on it."""
    sentences, lead = [], ""
    for effect, text in _texts(effects):
        sentences.append(sentence(lead + text))
        lead = "either way, " * effect.is_conditional
    return " ".join(sentences)


def _texts(effects: Iterable[Effect]) -> Iterator[tuple[Effect, str]]:
    """The same effect two or three times over is said once. A card's length limits its effects, so more
    are spelled out."""
    for effect, run in groupby(effects):
        times = len([*run])
        if times in _TIMES:
            yield effect, f"{effect.text()}, {_TIMES[times]}"
        else:
            yield from [(effect, effect.text())] * times
