"""Prices and trading."""

from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from games.duel.cards import COMPONENTS, Component, Kind, Perk, Resource, Tally, tally_of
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
_RESOURCES = tuple(Resource)
_HAS_CHAIN = {name for name, component in COMPONENTS.items() if component.chain}


def trade_price(resource: Resource, mine: Tally, theirs: Tally) -> int:
    if mine[Reserve, resource]:
        return 1
    return TRADE_BASE + theirs[resource] - mine[Rebate, resource]


class PriceList(dict[str, Price]):
    """What a city pays for each card or Wonder without a chain, worked out when it is first looked up."""

    __slots__ = ("mine", "trade_prices")

    def __init__(self, buying: tuple[str, ...], rival_producing: tuple[str, ...]) -> None:
        self.mine = mine = tally_of(buying)
        theirs = tally_of(rival_producing)
        self.trade_prices = {resource: trade_price(resource, mine, theirs) for resource in _RESOURCES}

    def __missing__(self, name: str) -> Price:
        component, mine = COMPONENTS[name], self.mine
        # A choice of resources is always a whole group, so covering the dearest of each group, and then
        # striking out the dearest that is left, cannot be bettered.
        bought: list[int] = []
        for group, needs in component.needs:
            units: list[int] = []
            for resource, count in needs:
                if (lacking := count - mine[resource]) > 0:
                    units += [self.trade_prices[resource]] * lacking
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
        self[name] = price = _price(coins + trade, trade)
        return price


# Most turns change nobody's prices, so one list serves for several.
price_list = lru_cache(maxsize=1024)(PriceList)


def price_of(component: Component, mine: Tally, theirs: Tally) -> Price:
    """The cheapest legal way to pay for a card or a Wonder."""
    chain = component.chain
    if chain and (mine[chain] or (theirs[chain] and mine[Perk.BORROWED_CHAINS])):
        return _CHAINED
    price = price_list(mine.buying, theirs.producing)[component.name]
    if chain and 0 < mine[Perk.BOUGHT_CHAINS] <= price.total:
        return Price(mine[Perk.BOUGHT_CHAINS])
    return price


def affordable(names: Iterable[str], mine: Tally, theirs: Tally, funds: int) -> list[str]:
    prices = price_list(mine.buying, theirs.producing)
    return [
        name
        for name in names
        if prices[name].total <= funds
        or (name in _HAS_CHAIN and price_of(COMPONENTS[name], mine, theirs).total <= funds)
    ]


def discard_value(mine: Tally) -> int:
    return DISCARD_BASE + mine[Kind.YELLOW] + mine[Perk.DISCARD_INCOME]
