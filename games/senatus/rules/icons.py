"""Paying with Faction Icons. Spare icons on a card are lost."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import combinations
from typing import TypeAlias

from games.senatus.cards import CardSet
from games.senatus.cards.purses import covers, purse_of
from games.senatus.pieces import LAWFUL, Faction

Cost: TypeAlias = tuple[Faction, ...]
Payment: TypeAlias = tuple[str, ...]

MATCHING_PAIRS: tuple[Cost, ...] = tuple((faction, faction) for faction in LAWFUL)


def icons_on(cards: CardSet, hand: Iterable[str]) -> list[Faction]:
    return [icon for card in hand for icon in cards.faction_cards[card].icons]


def can_pay(cards: CardSet, hand: Iterable[str], costs: Iterable[Cost]) -> bool:
    purse = cards.purse(hand)
    return any(covers(purse, purse_of(cost)) for cost in costs)


def payments(cards: CardSet, hand: Sequence[str], costs: Iterable[Cost]) -> list[Payment]:
    """Every way to meet one of the costs with no card to spare, the shortest first."""
    return [*_payments(cards, tuple(hand), tuple(costs))]


@lru_cache(maxsize=100)
def _payments(cards: CardSet, hand: tuple[str, ...], costs: tuple[Cost, ...]) -> list[Payment]:
    """A purchase asks twice: whether there is a choice, and then what it is."""
    purse, found = cards.purse(hand), set()
    for cost in costs:
        if covers(purse, purse_of(cost)):
            worth = _icons_towards(cards, cost)
            useful = sorted(filter(worth.__contains__, hand))
            for way in _leanest_ways(tuple(map(worth.__getitem__, useful)), cost):
                found.add(tuple(map(useful.__getitem__, way)))
    return sorted(sorted(found), key=len)


def without(items: Iterable[str], taken: Iterable[str]) -> list[str]:
    """Take each once, as far as it is there."""
    left = list(items)
    for item in taken:
        if item in left:
            left.remove(item)
    return left


@lru_cache(maxsize=1000)
def _icons_towards(cards: CardSet, cost: Cost) -> dict[str, Cost]:
    """For each card that can help to meet the cost, the icons that do."""
    helping = {
        name: tuple(filter(cost.__contains__, card.icons)) for name, card in cards.faction_cards.items()
    }
    return {name: icons for name, icons in helping.items() if icons}


@lru_cache(maxsize=10_000)
def _leanest_ways(hand: tuple[Cost, ...], cost: Cost) -> tuple[tuple[int, ...], ...]:
    """Places in a hand of which only the icons are given, since many hands are alike in those."""
    ways = {tuple(sorted(way)) for way in _ways(dict(enumerate(hand)), cost)}
    return tuple(way for way in ways if not way or ways.isdisjoint(combinations(way, len(way) - 1)))


def _ways(hand: dict[int, Cost], owed: Sequence[str]) -> Iterator[tuple[int, ...]]:
    if not owed:
        yield ()
        return
    for place, icons in hand.items():
        if owed[0] in icons:
            others = {other: each for other, each in hand.items() if other != place}
            for rest in _ways(others, without(owed, icons)):
                yield (place, *rest)
