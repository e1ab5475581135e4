"""What a game tells the previews of its choices. See docs/engine.md."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from games.core.log import Event
from games.core.questions import Answer, Question, SomeOf
from games.core.state import State
from games.core.steps import Seat, Step

S = TypeVar("S", bound=State)


@dataclass(frozen=True, kw_only=True)
class PreviewRules(Generic[S]):
    surprises: tuple[type[Event], ...] = ()
    """The events that turn up something hidden on which the standings may depend. A preview stops short of
    them, as it does of a heading or a draw of chance."""

    names_of_surprises: Mapping[type[Event], str] = field(default_factory=dict)
    """To follow "before", in a figure that stops short of one."""

    outcomes: Callable[[S, Seat, type[Event]], Iterable[Sequence[Step[S]]]] = lambda state, seat, kind: ()
    """The steps of each thing that such a surprise could be, going by a redealt state, ending in a question
    with no follow-ups. Tried after the move, they give the range of what it would do to the seat."""

    follow_ups: Callable[[Question], Sequence[Answer]] = lambda question: ()
    """For a further question to the same seat that belongs to the same move, a few answers worth trying."""

    further_follow_ups: Callable[[S, Question], Sequence[Answer]] = lambda state, question: ()
    """Those that only the state can suggest."""

    sequels: Callable[[Question, Sequence[Event]], Sequence[Answer]] = lambda question, events: ()
    """For the seat's next move, the answers that these events of this one were only a preparation for."""

    adds_up: Callable[[SomeOf], bool] = lambda question: False
    """Whether fewer options than the least can be played out, to say what each is worth."""

    is_a_reply: Callable[[Question], bool] = lambda question: False
    """Whether a rival's question interrupts the move. It gets the worst for the seat of its `follow_ups`."""

    forgone: Callable[[S, Question, Answer], Sequence[Step[S]]] = lambda state, question, option: ()
    """For an option that gives something up, the steps that using it would take, ending as `outcomes` do."""

    stands_alone: Callable[[S], bool] = lambda state: False
    """Whether the open question is one of a move's several effects. Its choices are then judged without the
    effects that wait behind it, which come whatever is chosen."""

    cost_of_a_warning: float = 1000
    """In the standings' unit. An example with a warning is shown only if it gains so much more."""

    without_surprises: Callable[[S], None] | None = None
    """Sets a redealt state so that its surprises do not come. A choice that one has stopped is tried again
    there and shown as an example, lest it seem worthless."""

    nothing_new: Callable[[S], None] = lambda state: None
    """Sets a redealt state so that nothing turns up which an example could go on to use."""

    unopposed: Callable[[S, Seat], None] = lambda state, seat: None
    """Sets a redealt state so that the seat's rivals make no reply that they would not be asked about."""
