"""Which choices are buttons. A button takes one tap and a menu two, but a panel has room for few."""

from games.core import OneOf, Question, Seat
from games.senatus.board import Board
from games.senatus.effects.flags import Attack, Ballot, PartialAttack
from games.senatus.effects.tracks import Adjustment
from games.senatus.rules.actions import CallInFavor, Plain, TakeAction
from games.senatus.rules.agendas import KeepAgendas

_MOST_BUTTONS = 8


def is_button(question: Question, choice: object, board: Board) -> bool:
    """All of them if they fit, or else the usual ones. A choice with no group is a button in any case."""
    if not isinstance(question, OneOf) or isinstance(question.step, KeepAgendas):
        return False
    if isinstance(question.step, TakeAction):
        plain = [each for each in question.options if isinstance(each, CallInFavor | Plain)]
        # One aside is always there. Any more take their room from the cards.
        return choice in plain and len(plain) + len(question.asides) - 1 <= _MOST_BUTTONS
    whole = [each for each in question.options if not isinstance(each, PartialAttack)]
    if len(whole) <= _MOST_BUTTONS:
        return choice in whole
    usual = [each for each in whole if _is_usual(each, whole, question.seat, board)]
    return choice in usual and len(usual) <= _MOST_BUTTONS


def _is_usual(choice: object, options: list[object], seat: Seat, board: Board) -> bool:
    match choice:
        case Ballot(yes, no):
            return max(yes, no) == max(each.yes for each in options if isinstance(each, Ballot))
        case Attack(attackers=attackers, defenders=defenders):
            return attackers >= defenders
        case Adjustment(((faction, by),)):
            return (by > 0) == (board.controller(faction) in (seat, None))
    return choice is None
