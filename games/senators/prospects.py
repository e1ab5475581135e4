"""How likely a seat is to win, judged by rules of thumb at the start of a turn."""

from collections import Counter
from dataclasses import dataclass
from functools import cache, lru_cache
from math import comb, exp, sqrt

from games.core import Seat
from games.senators import effects
from games.senators.cards import EFFECTS, EVENTS, GOODS, GOVERNORS, RESOURCES, SUPPORTS, Card, power
from games.senators.rules.cash_in import SENATOR_PRICE
from games.senators.sets import sales
from games.senators.state import LAST_WAR, Player, Senators

_WARS = sum(isinstance(EFFECTS[card], effects.WageWar) for card in EVENTS)
_SHARPNESS = 2
"""The log-odds that a Senator of lead is worth in the last turn."""

# Each is a worth in Senators.
_UNUSED = 1 / 4
"""The part of its face value that money or a Resource keeps while it cannot be turned into Senators."""
_TALENT = _UNUSED / SENATOR_PRICE
_CENSOR = 1
_MODEST_POWER = 1 / 2
"""A Governor, a Support or the offer of a free Senator."""


@dataclass(frozen=True, slots=True)
class Hand:
    talents: int
    """What its sets fetch."""
    senator_price: int
    at_once: float
    """What its powers bring at the next Cash In."""
    later: float
    """What its other cards may bring, given another action."""


def prospects(state: Senators, seat: Seat) -> float:
    if state.outcome:
        # A narrow win counts for less, since the rivals' purses were only guessed.
        odds = [exp(_SHARPNESS * player.senators) for player in state.players]
        return (state.outcome.share(seat) + odds[seat] / sum(odds)) / 2
    order, events, wars = state.in_senate(), len(state.events), state.wars
    if seat not in order:
        return 0
    turns_to_come = (events + 1) * (LAST_WAR - wars) / (_WARS + 1 - wars)
    odds = []
    for wait, each in enumerate(order):
        acts, acts_again = chance_to_last(wait, events, wars), chance_to_last(wait + len(order), events, wars)
        odds.append(exp(_SHARPNESS * _worth(state.players[each], acts, acts_again) / sqrt(turns_to_come)))
    return odds[order.index(seat)] / sum(odds)


@cache
def chance_to_last(turns: int, events: int, wars_drawn: int) -> float:
    """The chance that so many more Event cards do not end the game."""
    turns, wars = min(turns, events), _WARS - wars_drawn
    harmless = range(min(LAST_WAR - wars_drawn, turns + 1))
    return sum(comb(wars, n) * comb(events - wars, turns - n) for n in harmless) / comb(events, turns)


def _worth(player: Player, acts: float, acts_again: float) -> float:
    hand = appraised(tuple(sorted(player.cards)))
    cash_in = (1 - _UNUSED) * (player.talents + hand.talents) / hand.senator_price + hand.at_once
    return player.senators + _TALENT * player.talents + acts * cash_in + acts_again * hand.later


@lru_cache(maxsize=4096)
def appraised(cards: tuple[Card, ...]) -> Hand:
    talents, sold = 0, set[Card]()
    for sale in sales(cards, any_three=power(cards, effects.SellAnyThree) is not None):
        if sold.isdisjoint(sale.cards):
            sold.update(sale.cards)
            talents += sale.talents
    consul, free = power(cards, effects.CheapSenators), power(cards, effects.FreeSenator) is not None
    censors = sum(isinstance(EFFECTS.get(card), effects.StealSenator) for card in cards)
    return Hand(
        talents,
        consul.price if consul else SENATOR_PRICE,
        _CENSOR * censors + _MODEST_POWER * free,
        _promise([card for card in cards if card not in sold]),
    )


def _promise(cards: list[Card]) -> float:
    """A Resource counts twice if it is part of a pair."""
    resources = [RESOURCES[card] for card in cards if card in RESOURCES]
    goods = Counter(GOODS[card] for card in cards if card in GOODS)
    values = Counter(each.value for each in resources)
    paired = [each for each in resources if goods[each.good] > 1 or values[each.value] > 1]
    powers = sum(card in GOVERNORS or card in SUPPORTS for card in cards)
    return _TALENT * sum(each.value for each in resources + paired) + _MODEST_POWER * powers
