"""Queueing a turn."""

from typing import Any

from games.core import Answer, Decision, Event, Presenter, Question, QueueRules, Seat, Step
from games.duel import events
from games.duel.rules.agora.conspiracies import MoveDecree
from games.duel.rules.agora.conspiring import KeepConspiracy
from games.duel.rules.agora.senate import Place, Remove, Shift
from games.duel.rules.base.ages import EndTurn, Uncover
from games.duel.rules.base.turn import Build, BuildWonder, Discard, SpendCard, Turn
from games.duel.rules.pantheon.activating import Activate, god_price
from games.duel.rules.pantheon.board import PlaceGod
from games.duel.state import Duel
from games.duel.view import View
from games.duel.words.cards import badged
from games.duel.words.warnings import danger


def _next_move(state: Duel, seat: Seat) -> tuple[Step[Duel], ...]:
    """Not while a card that can be taken is still to be turned up, nor if the rival will take the last."""
    structure, is_due = state.structure, state.steps[-1] == Turn(seat)
    is_in_mid_move = not set(structure.face_down).isdisjoint(structure.accessible)
    is_rivals_turn = EndTurn(1 - seat) in state.steps
    if not (is_due or (is_rivals_turn and len(structure.cards) > 1 and not is_in_mid_move)):
        return ()
    state.active, state.replay = seat, False
    return Turn(seat), Uncover(seat), EndTurn(seat)


def _ends_with(first: Decision[Duel], event: Event) -> bool:
    return isinstance(event, events.AgeBegan)


def _price(view: View, question: Question, answer: Answer) -> dict[str, int]:
    match answer:
        case Build(name) | BuildWonder(name):
            return {"coins": view.price(name).total}
        case Activate(god) if view.pantheon:
            return {"coins": god_price(god, view.pantheon.space_of(god), question.seat, view.mine.tally)}
    return {}


def _relies_on(view: View, question: Question, answer: Answer) -> dict[str, object]:
    if view.agora and isinstance(answer, Place | Shift | Remove | MoveDecree):
        return {"The Senate has changed.": tuple(tuple(each.cubes) for each in view.agora.chambers)}
    if not isinstance(question.step, Turn):
        return {}
    threat = {"The threat against you has changed.": tuple(item.text for item in danger(view))}
    return threat | {f"{badged(card)} has come within reach.": True for card in view.available}


def _name(words: Presenter[Any], question: Question, answer: Answer) -> str:
    """Without a card's letter, which changes as others are taken."""
    match answer:
        case Build(card):
            return f"Build {badged(card)}"
        case Discard(card):
            return f"Discard {badged(card)}"
        case BuildWonder(wonder):
            return f"Build {wonder}"
        case MoveDecree(origin, target):
            return f"Move a Decree {origin + 1} → {target + 1}"
        case str() if isinstance(question.step, SpendCard):
            return f"Use {badged(answer)}"
        case str() if answer in words.view.available:
            return badged(answer)
    return words.label(question, answer).text


QUEUE = QueueRules[Duel, View](
    next_move=_next_move,
    ends_with=_ends_with,
    reveals=(events.TurnedUp, events.EnkiOffered, events.Removed, KeepConspiracy, PlaceGod),
    price=_price,
    relies_on=_relies_on,
    name=_name,
)
