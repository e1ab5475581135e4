"""Queueing a turn."""

from typing import Any

from games.core import Answer, Decision, Event, Presenter, Question, QueueRules, Seat, SomeOf, Step
from games.core.queue_rules import by_its_label
from games.core.wording import counted, listed
from games.senatus import events
from games.senatus.effects import Choose
from games.senatus.effects.flags import Ballot
from games.senatus.effects.hands import PickDiscards
from games.senatus.pieces import Phase
from games.senatus.rules.actions import (
    CallInFavor,
    Contact,
    ControlSenator,
    DiscardForCubes,
    PayIcons,
    Plain,
    Subterfuge,
    TakeAction,
)
from games.senatus.rules.agendas import OfferAgenda
from games.senatus.rules.reactions import refresh_abilities
from games.senatus.rules.recess import Recess
from games.senatus.rules.rounds import turn
from games.senatus.state import Senatus
from games.senatus.view import View
from games.senatus.words.naming import badge


def _next_move(state: Senatus, seat: Seat) -> tuple[Step[Senatus], ...]:
    """The seat's next turn, unless a Recess comes first or the seat is in the middle of one."""
    board = state.board
    _begin, *steps = turn(seat, board.with_legions)
    is_to_come = steps[0] in state.steps
    if board.phase is not Phase.ROUND or not (is_to_come or _has_next_round(state, seat)):
        return ()
    board.on_turn = seat
    board.round += not is_to_come
    board.took_free_action = False
    board.free_second_action &= state.steps[-1] == steps[0]
    refresh_abilities(state)
    return tuple(steps)


def _has_next_round(state: Senatus, seat: Seat) -> bool:
    return state.board.on_turn != seat and Recess() not in state.steps


def _ends_with(first: Decision[Senatus], event: Event) -> bool:
    return isinstance(event, events.RecessBegan)


def _price(view: View, question: Question, answer: Answer) -> dict[str, int]:
    step = question.step
    acts_again = isinstance(step, TakeAction) and step.second and answer not in (Plain.PASS, Plain.RECRUIT)
    return {"Support": int(acts_again and not view.board.free_second_action)}


def _relies_on(view: View, question: Question, answer: Answer) -> dict[str, object]:
    board, facts = view.board, dict[str, object]()
    if isinstance(question.step, TakeAction):
        facts["Your hand has changed."] = view.hand
        facts["A Seat has fallen empty, or the last has been filled."] = board.empty_seat() is None
    if isinstance(answer, Ballot):
        facts["Another Bill is before the Senate."] = board.bill, board.rider
    if isinstance(answer, Contact):
        drawn = (min(view.deck_sizes[deck], answer.factions.count(deck)) for deck in answer.factions)
        facts["The Faction's deck has run short."] = tuple(drawn)
    return facts


def _name(words: Presenter[Any], question: Question, answer: Answer) -> str:
    if isinstance(question.step, PickDiscards | DiscardForCubes):
        return f"Discard {listed(answer) if isinstance(question, SomeOf) else answer}"
    match answer:
        case CallInFavor(card):
            return f"Play {card}"
        case Contact(factions):
            where = " + ".join(map(badge, dict.fromkeys(factions)))
            return f"Contact {where} with {counted(len(factions), 'cube')}"
        case ControlSenator(senator):
            return f"Control {senator}"
        case None if isinstance(question.step, Choose):
            return f"Decline “{question.step.effect.text()}”"
        case Ballot():
            return f"Vote {words.label(question, answer).text}"
        case Subterfuge():
            return answer.title()
    return "Pay " * isinstance(question.step, PayIcons) + by_its_label(words, question, answer)


QUEUE = QueueRules[Senatus, View](
    next_move=_next_move,
    ends_with=_ends_with,
    reveals=(events.CardsSeen, events.SenatorsArrived, events.PlayedOutOfTurn, OfferAgenda),
    price=_price,
    relies_on=_relies_on,
    name=_name,
)
