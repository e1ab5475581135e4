"""What a seat has, what it must pay, and what it could get for that."""

from functools import cache, lru_cache

from games.duel.cards import COMPONENTS, Group, Kind, Perk, Resource, names_of
from games.duel.cards.effects import Coins, PointsForWealth, PointsPer, Reserve
from games.duel.rules.base.building import MOST_WONDERS
from games.duel.rules.base.scoring import points_of
from games.duel.state import Duel
from games.duel.strong.features.counting import counter, mark_counter
from games.duel.strong.features.table import CARDS_AFTER_AGE, Means, Table

_HELD = mark_counter(
    *Group,
    *(kind for kind in Kind if kind not in (Kind.MILITARY, Kind.CONSPIRACY)),
    *((Reserve, resource) for resource in Resource),
    *names_of(Kind.PROGRESS),
    *names_of(Kind.DECREE),
    Perk.OFFERING_VALUE,
    Perk.GOD_DISCOUNT,
    Perk.GRAND_TEMPLE,
)
_PRODUCED = mark_counter(*Resource)
_UNBUILT = mark_counter(*names_of(Kind.WONDER))
_POINTS_AND_COINS = counter(
    lambda each: (each.points, sum(effect.count for effect in each.effects if isinstance(effect, Coins)))
)
_POINTS = {name: each.points for name, each in COMPONENTS.items()}
_POINTS_VARY = {
    name
    for name, each in COMPONENTS.items()
    if any(isinstance(effect, PointsPer | PointsForWealth) for effect in each.effects)
}
_CHAINED_KINDS = (Kind.BLUE, Kind.GREEN, Kind.RED, Kind.YELLOW)
_CHAINS_AFTER_AGE = [
    [{COMPONENTS[card].chain for card in cards if COMPONENTS[card].kind is kind} for kind in _CHAINED_KINDS]
    for cards in CARDS_AFTER_AGE
]


def economy(state: Duel, table: Table, means: Means) -> bytes:
    city, trade_prices = means.city, tuple(means.price_list.trade_prices.values())
    produced = _PRODUCED(city.holdings)
    return b"".join(
        (
            _holdings(city.holdings, state.age),
            _trade(produced, trade_prices),
            _cards(table, means),
            _wonders(state, table, means),
        )
    )


@lru_cache(maxsize=512)
def _holdings(holdings: tuple[str, ...], age: int) -> bytes:
    return _HELD(holdings) + bytes([len(chains.intersection(holdings)) for chains in _CHAINS_AFTER_AGE[age]])


@lru_cache(maxsize=512)
def _trade(produced: bytes, prices: tuple[int, ...]) -> bytes:
    bills = [price * _lacking(*each) for price, *each in zip(prices, Resource, produced, strict=True)]
    return produced + bytes(
        (*map(bool, produced), *(round(4 * bill) for bill in bills), round(4 * sum(bills)))
    )


@cache
def _lacking(resource: Resource, produced: int) -> float:
    """For an average card of Ages II and III."""
    later = CARDS_AFTER_AGE[1]
    return sum(max(COMPONENTS[card].cost.count(resource) - produced, 0) for card in later) / len(later)


def _cards(table: Table, means: Means) -> bytes:
    city, rival, prices, to_move = means.city, means.rival, means.prices, means.to_move
    funds, costs = city.funds, [prices[card] for card in table.visible]
    profits = {card: 3 * _POINTS[card] - prices[card] for card in table.visible}
    for card in _POINTS_VARY.intersection(profits):
        points = points_of(COMPONENTS[card], city.tally, rival.tally, max(city.coins, rival.coins))
        profits[card] = 3 * points - prices[card]
    *_, second, best = sorted([0, 0, *map(profits.__getitem__, means.in_reach)])
    following = max([0, *map(profits.__getitem__, means.next_in_reach)])
    return bytes(
        (
            min(sum(costs), 80),
            costs.count(0),
            len([cost for cost in costs if cost > funds]),
            min(sum([profit for profit in profits.values() if profit > 0]) // 3, 80),
            sum([_POINTS[card] for card in table.visible if prices[card] <= funds]),
            len(means.in_reach),
            min(best, 40),
            min(best, 40) * to_move,
            min(second, 40) * (not to_move),
            min(following, 40) * (not to_move),
            min(following, 40) * (to_move and means.replays_ready > 0),
        )
    )


def _wonders(state: Duel, table: Table, means: Means) -> bytes:
    city, prices, replays_ready = means.city, means.prices, means.replays_ready
    bills = [min(prices[wonder], 12) for wonder in city.unbuilt]
    is_last = len(state.foundations) == MOST_WONDERS - 1
    counts = (
        len(city.unbuilt),
        sum(bills),
        min(bills, default=0),
        min(max(sum(bills) - city.funds, 0), 24),
        max(len(city.unbuilt) - table.left // 4, 0),
        len(means.ready),
        is_last and bool(means.ready),
        is_last and bool(means.ready) and means.to_move,
        len(means.replays),
        sum([min(prices[wonder], 12) for wonder in means.replays]),
        replays_ready,
        replays_ready > 0,
        replays_ready > 0 and means.to_move,
        city.tally.get(Perk.WONDER_REPLAY, 0) * len(city.unbuilt),
    )
    return (
        _UNBUILT(city.unbuilt)
        + _POINTS_AND_COINS(city.unbuilt)
        + _POINTS_AND_COINS(means.ready)
        + bytes(counts)
    )
