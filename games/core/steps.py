"""Steps: the paragraphs of a rulebook, waiting on a stack for their moment."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Generic, TypeAlias, TypeVar

from games.core.tagged import BY_TAG, Tagged

if TYPE_CHECKING:
    from games.core.questions import Question

Seat: TypeAlias = int
"""A place at the table, counted clockwise from 0."""

S = TypeVar("S")


class Step(Tagged, Generic[S]):
    """Something that happens by itself. Subclasses are `dataclass(slots=True)`.

    A step is a value: copies of a game share it, so it is never changed, only replaced. It holds no
    secret that `redeal` would have to find; secrets live in the state.
    """

    __slots__ = ()

    def run(self, state: S) -> None:
        raise NotImplementedError


@dataclass(slots=True)
class Decision(Step[S]):
    """A step that asks one seat a question. Its fields are shown to that seat."""

    seat: Seat

    simultaneous: ClassVar[bool] = False
    """Asked at the same time as the simultaneous decisions scheduled next to it, one for each seat."""

    public: ClassVar[bool] = False
    """Everyone can see which answers are legal, so an only answer plays itself."""

    def ask(self, state: S) -> Question | None:
        """The question, or None to skip the step for a reason that everyone can see. Changes nothing."""
        raise NotImplementedError

    def resolve(self, state: S, answer: Any, /) -> Decision[S] | None:
        """Carry out a legal answer.

        For a choice in several parts, change nothing and return the decision that asks the next part.
        The player can then go back, and nobody else learns how far they have got.
        """
        raise NotImplementedError

    def asides(self, state: S) -> tuple[Any, ...]:
        """Things that the seat may do first, without using up the question."""
        return ()

    def resolve_aside(self, state: S, aside: Any, /) -> None:
        raise NotImplementedError


AnyStep: TypeAlias = Annotated[Step[Any], BY_TAG]
"""The type for a saved field that holds a step."""
