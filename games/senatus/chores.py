"""The four things that a Recess asks of every player, and which of them are still to come."""

from enum import Enum, auto
from typing import Any

from games.core import Seat, Step
from games.senatus.board import Board
from games.senatus.effects.base import Choose, Happen
from games.senatus.effects.hands import Draw, DrawAgenda
from games.senatus.effects.influence import RemoveInfluence
from games.senatus.pieces import Phase
from games.senatus.rules.agendas import OfferAgenda
from games.senatus.rules.recess import RECESS, BuyAction, DrawFactionCard, Replenish
from games.senatus.state import Senatus


class Chore(Enum):
    ACTION = auto()
    CUBE = auto()
    AGENDA = auto()
    CARD = auto()


_BEFORE_SCORING = frozenset({Chore.ACTION, Chore.CUBE})
_AFTER_SCORING = frozenset({Chore.AGENDA, Chore.CARD})
_OF_EFFECT: dict[type, Chore] = {RemoveInfluence: Chore.CUBE, DrawAgenda: Chore.AGENDA, Draw: Chore.CARD}


def chore_of(step: Step[Any], seat: Seat, board: Board) -> Chore | None:
    """None for all else, such as a card that asks the same thing."""
    match step:
        case BuyAction() if step.seat == seat:
            return Chore.ACTION
        case Choose() | Happen() if step.seat == seat and step.cause == RECESS:
            return _OF_EFFECT.get(type(step.effect))
        case OfferAgenda() if step.seat == seat and board.recesses_scored == board.recess:
            return Chore.AGENDA
        case DrawFactionCard() if step.seat == seat:
            return Chore.CARD
    return None


def chores_left(state: Senatus, seat: Seat) -> frozenset[Chore]:
    board = state.board
    if board.round not in board.recess_after:
        return frozenset()
    if board.phase is Phase.ROUND:
        return _BEFORE_SCORING if board.round == board.recess_after[-1] else _BEFORE_SCORING | _AFTER_SCORING
    chores = frozenset(filter(None, (chore_of(step, seat, board) for step in state.steps)))
    return chores | _AFTER_SCORING if Replenish() in state.steps else chores
