"""Prices and trading."""

from dataclasses import dataclass
from functools import cache

from games.duel.cards import COMPONENTS, Component, Kind, Perk, Resource, Tally
from games.duel.cards.effects import Discount, Rebate, Reserve

TRADE_BASE = 2
DISCARD_BASE = 2


@dataclass(frozen=True, slots=True)
class Price:
    total: int
    trade: int = 0
    """The part of the total that buys resources."""
    chained: bool = False


_price = cache(Price)
_CHAINED = Price(0, chained=True)
_RESOURCES = tuple(Resource)
# Plain tuples, since pricing is the hottest path and a model's fields are slow to read.
_COSTS = {
    name: (each.coins, each.coins_each, each.kind, (Discount, each.kind), each.needs)
    for name, each in COMPONENTS.items()
}


def trade_price(resource: Resource, mine: Tally, theirs: Tally) -> int:
    if mine.get((Reserve, resource)):
        return 1
    return TRADE_BASE + theirs[resource] - mine.get((Rebate, resource), 0)


class PriceList(dict[str, Price]):
    """What a city pays for each card or Wonder without a chain, worked out when it is first looked up."""

    __slots__ = ("mine", "rival_production", "trade_prices")

    def __init__(self, mine: Tally, theirs: Tally) -> None:
        # A copy, or the tally and its list would keep each other alive.
        self.mine = dict(mine)
        self.rival_production = theirs.production
        self.trade_prices = {resource: trade_price(resource, mine, theirs) for resource in _RESOURCES}

    def __missing__(self, name: str) -> Price:
        mine = self.mine
        coins, coins_each, kind, discount, groups = _COSTS[name]
        if coins_each:
            coins += coins_each * mine.get(kind, 0)
        # A choice of resources is always a whole group, so covering the dearest of each group, and then
        # striking out the dearest that is left, cannot be bettered.
        bought: list[int] = []
        for group, needs in groups:
            units: list[int] = []
            for resource, count in needs:
                if (lacking := count - mine.get(resource, 0)) > 0:
                    units += [self.trade_prices[resource]] * lacking
            if units:
                choices = mine.get(group)
                bought += sorted(units)[:-choices] if choices else units
        if discount in mine:
            coins = _strike_out(mine[discount], coins, bought)
        trade = sum(bought)
        self[name] = price = _price(coins + trade, trade)
        return price


def _strike_out(discounts: int, coins: int, bought: list[int]) -> int:
    """Each discount waives the dearest resource that is bought, or the coins. Returns the coins still due."""
    for _ in range(discounts):
        # On a tie the trade goes, since the opponent may be collecting it.
        if bought and max(bought) >= coins:
            bought.remove(max(bought))
        else:
            coins = 0
    return coins


def price_list(mine: Tally, theirs: Tally) -> PriceList:
    """Most turns change nobody's prices, so one list serves for several."""
    prices: PriceList | None = mine.price_list
    if prices is None or prices.rival_production is not theirs.production:
        prices = mine.price_list = PriceList(mine, theirs)
    return prices


def price_of(component: Component, mine: Tally, theirs: Tally) -> Price:
    """The cheapest legal way to pay for a card or a Wonder."""
    chain = component.chain
    if chain and (mine[chain] or (theirs[chain] and mine[Perk.BORROWED_CHAINS])):
        return _CHAINED
    price = price_list(mine, theirs)[component.name]
    if chain and 0 < mine[Perk.BOUGHT_CHAINS] <= price.total:
        return Price(mine[Perk.BOUGHT_CHAINS])
    return price


def discard_value(mine: Tally) -> int:
    return DISCARD_BASE + mine[Kind.YELLOW] + mine[Perk.DISCARD_INCOME]
