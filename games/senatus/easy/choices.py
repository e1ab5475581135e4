"""What each answer to each decision is worth."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

from games.core import Decision
from games.senatus.easy.effects import effects_worth, move_worth, option_worth
from games.senatus.easy.judge import Judge
from games.senatus.effects import Choose
from games.senatus.effects.hands import PickDiscards
from games.senatus.pieces import Faction, Move
from games.senatus.rules.actions import (
    FREE_REMOVALS,
    SCHEMES,
    Action,
    CallInFavor,
    Contact,
    ControlSenator,
    DiscardForCubes,
    PayIcons,
    PickOwnCubes,
    Plain,
    Subterfuge,
    TakeAction,
)
from games.senatus.rules.agendas import EXTRA_AGENDA_CORRUPTION, GiveUpAgenda, KeepAgendas, OfferAgenda
from games.senatus.rules.recess import BuyAction
from games.senatus.rules.setup import PlaceStartingCube

_TYPICAL_ACTION = 4.0
_WAR_WEARINESS = 0.35
"""For each cube already in a Faction, so that two rivals do not pour in all they have."""


def worth_of(step: Decision[Any], answer: Any, judge: Judge) -> float:
    seat = judge.seat
    if answer is None or answer is False or answer is Plain.PASS:
        return 0
    match step:
        case Choose():
            return option_worth(step.effect, answer, seat, judge)
        case TakeAction():
            return _action(answer, judge) - (_second_action_cost(judge) if step.second else 0)
        case PlaceStartingCube():
            return judge.move(Move(seat, None, answer)) + 2 * judge.card() * isinstance(answer, Faction)
        case BuyAction():
            return _TYPICAL_ACTION + judge.corruption(seat, step.price)
        case PayIcons():
            return -sum(_card_in_hand(card, judge) for card in answer)
        case PickDiscards() | DiscardForCubes():
            return -_card_in_hand(answer, judge)
        case KeepAgendas():
            return _agendas(answer, judge) + judge.corruption(seat, EXTRA_AGENDA_CORRUPTION) * (
                len(answer) - 1
            )
        case OfferAgenda():
            return _agendas(judge.view.offered, judge) + judge.corruption(seat, step.corruption)
        case GiveUpAgenda():
            return -_agendas([answer], judge)
        case PickOwnCubes():
            return move_worth(answer, judge) - (judge.board.supply[seat] > FREE_REMOVALS)
    return move_worth(answer, judge)


def _action(action: Action, judge: Judge) -> float:
    seat, cards = judge.seat, judge.view.cards
    match action:
        case CallInFavor(card):
            return effects_worth(cards.faction_cards[card].resolution, seat, judge) - judge.card()
        case Contact(factions):
            cubes = sum(
                judge.move(Move(seat, None, each, count)) for each, count in Counter(factions).items()
            )
            sunk = _WAR_WEARINESS * sum(judge.board.cubes[each][seat] for each in factions)
            return cubes - sunk + judge.card() * sum(judge.view.deck_sizes[each] > 0 for each in factions)
        case ControlSenator(name):
            senator = cards.senators[name]
            gain = effects_worth(senator.resolution, seat, judge) + judge.support(seat, 1)
            return gain - judge.card() * len(senator.cost)
        case Subterfuge():
            return effects_worth([SCHEMES[action]], seat, judge) - 2 * judge.card()
    return 2 if judge.board.supply[seat] < FREE_REMOVALS and judge.rounds_left > 1 else -1


def _second_action_cost(judge: Judge) -> float:
    board = judge.board
    if board.free_second_action:
        return 0
    is_full = board.support[judge.seat] == board.support_caps[judge.seat]
    return sum(judge.recesses) + (0 if is_full else 3)


def _card_in_hand(card: str, judge: Judge) -> float:
    return max(1.0, effects_worth(judge.view.cards.faction_cards[card].resolution, judge.seat, judge))


def _agendas(names: Iterable[str], judge: Judge) -> float:
    """A goal met on an empty board says little, and a rich one is rich because it is hard."""
    agendas = [judge.view.cards.agendas[name] for name in names]
    if not judge.board.round:
        return sum(3.5 / len(agenda.goals) for agenda in agendas)
    return sum(
        agenda.points * (0.7 if agenda.is_met(judge.board, judge.seat) else 0.15) for agenda in agendas
    )
