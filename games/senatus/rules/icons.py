"""Paying with Faction Icons. Spare icons on a card are lost."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from typing import TypeAlias

from games.senatus.cards import CardSet
from games.senatus.pieces import LAWFUL, Faction

Cost: TypeAlias = tuple[Faction, ...]
Payment: TypeAlias = tuple[str, ...]

MATCHING_PAIRS: tuple[Cost, ...] = tuple((faction, faction) for faction in LAWFUL)


def icons_on(cards: CardSet, hand: Iterable[str]) -> list[Faction]:
    known = cards.faction_cards
    return [icon for card in hand for icon in known[card].icons]


def covers(icons: list[Faction], cost: Cost) -> bool:
    return all(icons.count(icon) >= cost.count(icon) for icon in cost)


def has_matching_pair(icons: list[Faction]) -> bool:
    return len(set(icons)) < len(icons)


def payments(cards: CardSet, hand: Sequence[str], costs: Iterable[Cost]) -> list[Payment]:
    """Every way to meet one of the costs with no card to spare, the shortest first."""
    icons, found = icons_on(cards, hand), set()
    for cost in costs:
        if covers(icons, cost):
            useful = [card for card in hand if not set(cost).isdisjoint(cards.faction_cards[card].icons)]
            ways = {tuple(sorted(way)) for way in _ways(cards, useful, cost)}
            found |= {way for way in ways if ways.isdisjoint(combinations(way, len(way) - 1))}
    return sorted(found, key=lambda payment: (len(payment), payment))


def without(items: Iterable[str], taken: Iterable[str]) -> list[str]:
    """Take each once, as far as it is there."""
    left = list(items)
    for item in taken:
        if item in left:
            left.remove(item)
    return left


def _ways(cards: CardSet, hand: Sequence[str], owed: Sequence[str]) -> Iterator[Payment]:
    if not owed:
        yield ()
        return
    for card in set(hand):
        icons = cards.faction_cards[card].icons
        if owed[0] in icons:
            for rest in _ways(cards, without(hand, [card]), without(owed, icons)):
                yield (card, *rest)
