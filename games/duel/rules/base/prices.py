"""Prices and trading."""

from functools import cache
from typing import NamedTuple

from games.duel.cards import Component, Kind, Perk, Resource, Tally
from games.duel.cards.effects import Discount, Rebate, Reserve

TRADE_BASE = 2
DISCARD_BASE = 2


class Price(NamedTuple):
    total: int
    trade: int = 0
    """The part of the total that buys resources."""
    chained: bool = False


_price = cache(Price)
_CHAINED = Price(0, chained=True)


def trade_price(resource: Resource, mine: Tally, theirs: Tally) -> int:
    if mine[Reserve, resource]:
        return 1
    return TRADE_BASE + theirs[resource] - mine[Rebate, resource]


def price_of(component: Component, mine: Tally, theirs: Tally) -> Price:
    """The cheapest legal way to pay for a card or a Wonder."""
    chain = component.chain
    if chain and (mine[chain] or (theirs[chain] and mine[Perk.BORROWED_CHAINS])):
        return _CHAINED

    # A choice of resources is always a whole group, so covering the dearest of each group, and then
    # striking out the dearest that is left, cannot be bettered.
    bought: list[int] = []
    for group, needs in component.needs:
        units: list[int] = []
        for resource, count in needs:
            if count > mine[resource]:
                units += [trade_price(resource, mine, theirs)] * (count - mine[resource])
        bought += sorted(units)[: -mine[group]] if mine[group] else units

    kind = component.kind
    coins = component.coins + component.coins_each * mine[kind]
    for _ in range(mine[Discount, kind]):
        # On a tie the trade goes, since the opponent may be collecting it.
        if bought and max(bought) >= coins:
            bought.remove(max(bought))
        else:
            coins = 0

    trade = sum(bought)
    if chain and 0 < mine[Perk.BOUGHT_CHAINS] <= coins + trade:
        return Price(mine[Perk.BOUGHT_CHAINS])
    return _price(coins + trade, trade)


def discard_value(mine: Tally) -> int:
    return DISCARD_BASE + mine[Kind.YELLOW] + mine[Perk.DISCARD_INCOME]
