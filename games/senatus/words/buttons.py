"""Which choices are buttons. A button takes one tap and a menu two, but a panel has room for few."""

from games.core import OneOf, Question, Seat
from games.senatus.board import Board
from games.senatus.effects.flags import Attack, Ballot, PartialAttack
from games.senatus.effects.hands import PickDiscards, Recovery
from games.senatus.effects.tracks import Adjustment
from games.senatus.rules.actions import CallInFavor, Contact, PayIcons, Plain, Subterfuge, TakeAction
from games.senatus.rules.agendas import KeepAgendas
from games.senatus.rules.asides import HoldBack, RevealEarly

LONGEST_BUTTON = 38
_MOST_BUTTONS = 8
_MOST_CARDS = 3
_MOST_PAYMENTS = 4
_MOST_REVEALS = 2
"""Buttons for agendas. With more, a message has no room for the rows of a turn as well."""


def is_button(question: Question, choice: object, board: Board, is_crowded: bool = False) -> bool:
    """All of them if they fit, or else the usual ones. A choice with no group is a button in any case."""
    if not isinstance(question, OneOf) or isinstance(question.step, KeepAgendas):
        return False
    if isinstance(question.step, TakeAction):
        return _is_usual_action(question, choice, board, is_crowded)
    is_wordy = isinstance(choice, Recovery) and len(question.options) > _MOST_CARDS
    if is_wordy or (isinstance(question.step, PickDiscards) and is_crowded):
        return False
    if isinstance(question.step, PayIcons):
        short = [cards for cards in question.options if len(", ".join(cards)) <= LONGEST_BUTTON]
        return choice in short[: _MOST_BUTTONS if len(question.options) <= _MOST_BUTTONS else _MOST_PAYMENTS]
    whole = [each for each in question.options if not isinstance(each, PartialAttack)]
    if len(whole) <= _MOST_BUTTONS:
        return choice in whole
    usual = [each for each in whole if _is_usual(each, whole, question.seat, board)]
    return choice in usual and len(usual) <= _MOST_BUTTONS


def has_card_buttons(turn: OneOf, is_crowded: bool = False) -> bool:
    """A button has only a card's name, so the hand must then spell the cards out. A menu does that itself."""
    cards = sum(isinstance(each, CallInFavor) for each in turn.options)
    needs_a_menu_too = any(isinstance(each, HoldBack) for each in turn.asides)
    return cards + needs_a_menu_too <= (0 if is_crowded else _MOST_CARDS) and _has_room(turn)


def _has_room(turn: OneOf) -> bool:
    return sum(isinstance(each, RevealEarly) for each in turn.asides) <= _MOST_REVEALS


def cubes_to_contact(board: Board, seat: Seat) -> int:
    """What a Faction's button places."""
    return min(board.supply[seat], 2)


def _is_usual_action(turn: OneOf, choice: object, board: Board, is_crowded: bool) -> bool:
    match choice:
        case CallInFavor():
            return has_card_buttons(turn, is_crowded)
        case Contact(factions):
            return factions == factions[:1] * cubes_to_contact(board, turn.seat) and _has_room(turn)
        case Plain.REMOVE_INFLUENCE:
            return board.supply[turn.seat] < 2 and _has_room(turn)
    return choice in (Subterfuge.FAVORS, Plain.PASS, Plain.RECRUIT)


def _is_usual(choice: object, options: list[object], seat: Seat, board: Board) -> bool:
    match choice:
        case Ballot(yes, no):
            return max(yes, no) == max(each.yes for each in options if isinstance(each, Ballot))
        case Attack(attackers=attackers, defenders=defenders):
            return attackers >= defenders
        case Adjustment(((faction, by),)):
            return (by > 0) == (board.controller(faction) in (seat, None))
    return choice is None
