"""What each answer to each decision is worth."""

from collections.abc import Iterable
from math import inf
from typing import Any

from games.core import Decision
from games.senatus.easy.effects import effects_worth, flag_worth, move_worth, option_worth, senator_worth
from games.senatus.easy.judge import Judge
from games.senatus.effects import Choose
from games.senatus.effects.flags import PartialAttack, WillOfTheSenate
from games.senatus.effects.hands import PickDiscards
from games.senatus.effects.lasting import Whenever
from games.senatus.pieces import FACTIONS, Box, Faction, Move, Tally
from games.senatus.rules.actions import (
    FREE_REMOVALS,
    MOMENTS,
    SCHEMES,
    Action,
    CallInFavor,
    ChooseFlags,
    Contact,
    ControlSenator,
    DiscardForCubes,
    PayIcons,
    Plain,
    Subterfuge,
    TakeAction,
    card_of,
    open_actions,
)
from games.senatus.rules.agendas import EXTRA_AGENDA_CORRUPTION, GiveUpAgenda, KeepAgendas, OfferAgenda
from games.senatus.rules.legions import PickWarDeck
from games.senatus.rules.recess import BuyAction
from games.senatus.rules.setup import PlaceStartingCube
from games.senatus.triggers import Trigger

_ANY_AGENDA = 3.5
"""On an empty board one looks as good as another: a rich one is rich because it is hard."""
NOT_WORTH_WEIGHING = -inf


def worth_of(step: Decision[Any], answer: Any, judge: Judge) -> float:
    seat, view = judge.seat, judge.view
    if answer is None or answer is False or answer is Plain.PASS:
        return 0
    if answer is Plain.RECRUIT:
        return judge.move(Move(seat, None, Box.LEGIONS)) + judge.hunches.whim
    match step:
        case TakeAction():
            return _action(answer, judge) - (_second_action_cost(judge) if step.second else 0)
        case Choose() if isinstance(answer, PartialAttack):
            return NOT_WORTH_WEIGHING
        case Choose():
            return option_worth(step.effect, answer, seat, judge)
        case PlaceStartingCube():
            card = judge.card_from(answer) if isinstance(answer, Faction) else 0
            return judge.move(Move(seat, None, answer)) + judge.hunches.opening_card * card
        case BuyAction():
            best = max(
                (_action(each, judge) for each in open_actions(view.board, seat, view.hand)), default=0
            )
            return best + judge.corruption(seat, step.price(view.board))
        case ChooseFlags():
            flags = card_of(step.action, view.cards).flags
            return -sum(flag_worth(flags[place], judge) for place in answer.flags)
        case PayIcons():
            return -sum(_card_in_hand(card, judge) for card in answer)
        case PickDiscards() | DiscardForCubes():
            return -_card_in_hand(answer, judge)
        case KeepAgendas():
            return _agendas(answer, judge) + judge.corruption(
                seat, EXTRA_AGENDA_CORRUPTION * (len(answer) - 1)
            )
        case OfferAgenda():
            return _agendas(view.offered, judge) + judge.corruption(seat, step.corruption)
        case GiveUpAgenda():
            return -_agendas([answer], judge)
        case PickWarDeck():
            deck = [view.cards.faction_cards[card] for card in view.cards.decks[answer]]
            return -judge.hunches.will * sum(WillOfTheSenate() in card.flags for card in deck) / len(deck)
    return move_worth(answer, judge)


def _action(action: Action, judge: Judge) -> float:
    seat, cards = judge.seat, judge.view.cards
    match action:
        case Contact(factions):
            if len(factions) == 2 and factions[0] is not factions[1]:
                return _contact(factions[0], 1, judge) + _contact(factions[1], 1, judge)
            return _contact(factions[0], len(factions), judge)
        case CallInFavor(card):
            return effects_worth(cards.faction_cards[card].resolution, seat, judge) + _spending(1, judge)
        case ControlSenator(name):
            return senator_worth(name, seat, judge) + _spending(len(cards.senators[name].cost), judge)
        case Subterfuge():
            icons = (cards.faction_cards[card].icons for card in judge.view.hand)
            needed = 1 if any(len(pair) == 2 and pair[0] is pair[1] for pair in icons) else 2
            gain = effects_worth([SCHEMES[action]], seat, judge) + _set_off(Trigger.SUBTERFUGE_USED, judge)
            return gain + _set_off(MOMENTS.get(action), judge) + _spending(needed, judge)
    return sum(sorted(_idle_cubes(judge))[-FREE_REMOVALS:])


def _set_off(trigger: Trigger | None, judge: Judge) -> float:
    """What the seat's own cards and lasting effects would add at that moment."""
    if trigger is None:
        return 0
    view, seat = judge.view, judge.seat
    waiting = sorted(view.cards.waiting_for[trigger].intersection(view.hand).difference(view.held_back))
    worth = sum(effects_worth(view.cards.faction_cards[name].resolution, seat, judge) for name in waiting)
    abilities = (each for each in view.board.abilities(seat, Whenever) if each.when is trigger)
    return worth + sum(effects_worth(each.effects, seat, judge) for each in abilities)


def _contact(faction: Faction, count: int, judge: Judge) -> float:
    key, seat = (_contact, faction, count), judge.seat
    if key not in judge.known:
        cards = judge.card_from(faction) * min(count, judge.view.deck_sizes[faction])
        judge.known[key] = judge.cubes(seat, None, -count) + judge.cubes(seat, faction, count) + cards
    return judge.known[key]


def _spending(cards: int, judge: Judge) -> float:
    return judge.ambitions.count(Tally.CARDS_SPENT, judge.seat, cards) - cards * judge.card


def _idle_cubes(judge: Judge) -> list[float]:
    """What Remove Influence would gain, for each cube that is worth more in the supply."""
    seat, worths = judge.seat, []
    for faction in FACTIONS:
        if held := min(FREE_REMOVALS, judge.board.cubes[faction][seat]):
            worths += [judge.move(Move(seat, faction, None, held)) / held] * held
    return [worth for worth in worths if worth > 0] or [-1]


def _second_action_cost(judge: Judge) -> float:
    board, seat = judge.board, judge.seat
    if board.free_second_action:
        return 0
    if _second_action_cost not in judge.known:
        has_time = min(1, judge.rounds_left / 2) * (board.support[seat] < board.support_caps[seat])
        judge.known[_second_action_cost] = judge.hunches.patience * has_time - judge.support(seat, -1)
    return judge.known[_second_action_cost]


def _card_in_hand(name: str, judge: Judge) -> float:
    card = judge.view.cards.faction_cards[name]
    return len(card.icons) + max(1.0, effects_worth(card.resolution, judge.seat, judge))


def _agendas(names: Iterable[str], judge: Judge) -> float:
    agendas = judge.view.cards.agendas
    return sum(
        agendas[name].points * judge.ambitions.chance(name) if judge.board.round else _ANY_AGENDA
        for name in names
    )
