"""Prices and trading."""

from dataclasses import dataclass
from functools import cache

from games.duel.cards import COMPONENTS, Component, Group, Kind, Perk, Resource, Tally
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
_GROUPS = tuple(Group)
# Plain tuples, since pricing is the hottest path and a model's fields are slow to read.
_COSTS = {
    name: (each.coins, each.coins_each, each.kind, [need for _, needs in each.needs for need in needs])
    for name, each in COMPONENTS.items()
}


def trade_price(resource: Resource, mine: Tally, theirs: Tally) -> int:
    if mine.get((Reserve, resource)):
        return 1
    return TRADE_BASE + theirs[resource] - mine.get((Rebate, resource), 0)


class PriceList(dict[str, Price]):
    """What a city pays for each card or Wonder without a chain, worked out when it is first looked up."""

    __slots__ = ("has_choices", "mine", "rival_production", "trade_prices")

    def __init__(self, mine: Tally, theirs: Tally) -> None:
        # A copy, or the tally and its list would keep each other alive.
        self.mine = mine.copy()
        self.rival_production = theirs.production
        self.trade_prices = {resource: trade_price(resource, mine, theirs) for resource in _RESOURCES}
        self.has_choices = any(map(mine.get, _GROUPS))

    def __missing__(self, name: str) -> Price:
        mine, trade = self.mine, 0
        coins, coins_each, kind, needs = _COSTS[name]
        if coins_each:
            coins += coins_each * mine[kind]
        for resource, count in needs:
            if (lacking := count - mine[resource]) > 0:
                trade += lacking * self.trade_prices[resource]
        if (trade and self.has_choices) or mine.get((Discount, kind)):
            coins, trade = self._relieved(COMPONENTS[name], coins)
        self[name] = price = _price(coins + trade, trade)
        return price

    def _relieved(self, component: Component, coins: int) -> tuple[int, int]:
        """The coins and the trade that are left to pay after choices of resources and discounts."""
        mine = self.mine
        # A choice of resources is always a whole group, so covering the dearest of each group, and then
        # striking out the dearest that is left, cannot be bettered.
        bought: list[int] = []
        for group, needs in component.needs:
            units: list[int] = []
            for resource, count in needs:
                units += [self.trade_prices[resource]] * (count - mine[resource])
            bought += sorted(units)[: -mine[group]] if mine[group] else units

        for _ in range(mine[Discount, component.kind]):
            # On a tie the trade goes, since the opponent may be collecting it.
            if bought and max(bought) >= coins:
                bought.remove(max(bought))
            else:
                coins = 0
        return coins, sum(bought)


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
