"""Answers given ahead of time. The rules know nothing of them: a plan gives an ordinary answer."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, ClassVar, TypeVar

from games.core.log import Event
from games.core.questions import Answer, OneOf, Question
from games.core.steps import Decision
from games.core.tagged import BY_TAG

V = TypeVar("V")


@dataclass(slots=True)
class Plan(Decision[V]):
    """A decision that its seat may take early, over that seat's view instead of the state.

    `Game.plans` offers it blank. Its owner fills it in by answering `ask`, and it then stands until it is
    used up, withdrawn, lapses, or its scope ends. Like any step it is a value, replaced and never changed.
    """

    until: ClassVar[tuple[type[Event], ...]] = ()
    """The events that end its scope."""

    precedence: ClassVar[int] = 0
    """Where two plans would answer, the higher does, so that an exception beats a general plan."""

    @property
    def topic(self) -> str:
        """A seat has at most one plan on each topic."""
        return type(self).__name__

    def ask(self, view: V, /) -> Question | None:
        """What its owner can say, or add to what they said. None if there is nothing."""
        raise NotImplementedError

    def resolve(self, view: V, answer: Answer, /) -> Plan[V] | None:
        """The plan with the answer filled in, or None if that answer plans nothing."""
        raise NotImplementedError

    def ends_with(self, event: Event) -> bool:
        """The same for a blank plan as for a made one, so that an outdated offer can be refused."""
        return isinstance(event, self.until)

    def act(self, view: V, question: Question) -> Act | Lapse | None:
        """Its owner is asked this question. None leaves it to their other plans, or to them."""
        raise NotImplementedError


@dataclass(slots=True)
class Resolution(Plan[V]):
    """A plan with nothing to fill in: one tap makes it."""

    def ask(self, view: V, /) -> Question:
        return OneOf(self, (True,), default=True)

    def resolve(self, view: V, answer: Answer, /) -> Plan[V]:
        return self


@dataclass(frozen=True, slots=True)
class Act:
    answer: Answer
    then: Plan[Answer] | None = None
    """What stands afterwards: the same plan, what is left of it, or nothing."""
    partial: bool = False
    """The next part of the same choice follows at once, and the owner is told then."""


@dataclass(frozen=True, slots=True)
class Lapse:
    """The plan cannot be kept to, so its owner is asked."""

    reason: Event
    """Told to the owner alone."""


AnyPlan = Annotated[Plan[Answer], BY_TAG]
AnyEvent = Annotated[Event, BY_TAG]
