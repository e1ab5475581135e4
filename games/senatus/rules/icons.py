"""Paying with Faction Icons. Spare icons on a card are lost.

A hand of 60 cards can pay for a Senator in 200,000 ways. So cards are sorted into piles by the icons that
help, the ways are worked out for the piles, and no more payments are spelt out than are wanted.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, islice, product
from typing import TypeAlias

from games.senatus.cards import CardSet
from games.senatus.cards.purses import covers, purse_of
from games.senatus.pieces import LAWFUL, Faction

Cost: TypeAlias = tuple[Faction, ...]
Payment: TypeAlias = tuple[str, ...]

_Share: TypeAlias = tuple[list[str], int]
"""A sorted pile of cards that help alike, and how many to take from it."""

MATCHING_PAIRS: tuple[Cost, ...] = tuple((faction, faction) for faction in LAWFUL)


def icons_on(cards: CardSet, hand: Iterable[str]) -> list[Faction]:
    return [icon for card in hand for icon in cards.faction_cards[card].icons]


def can_pay(cards: CardSet, hand: Iterable[str], costs: Iterable[Cost]) -> bool:
    purse = cards.purse(hand)
    return any(covers(purse, purse_of(cost)) for cost in costs)


def payments(
    cards: CardSet, hand: Sequence[str], costs: Iterable[Cost], most: int | None = None
) -> list[Payment]:
    """Every way to meet one of the costs with no card to spare, the shortest first; or `most` of them."""
    return _spelt_out(_ways(cards, tuple(hand), tuple(costs), ()), most)


def payment_menu(
    cards: CardSet, hand: Sequence[str], costs: Iterable[Cost], picked: Payment, longest: int
) -> list[Payment]:
    """The ways to finish a payment that has begun with `picked`. If too many, each card that is in one."""
    ways = _ways(cards, tuple(hand), tuple(costs), picked)
    rests = _spelt_out(ways, longest + 1)
    if len(rests) <= longest:
        return rests
    return [(card,) for card in sorted({card for way in ways for pile, _ in way for card in pile})]


def without(items: Iterable[str], taken: Iterable[str]) -> list[str]:
    """Take each once, as far as it is there."""
    left = list(items)
    for item in taken:
        if item in left:
            left.remove(item)
    return left


def _spelt_out(ways: list[list[_Share]], most: int | None) -> list[Payment]:
    found: set[Payment] = set()
    for way in ways:
        handfuls = [islice(_handfuls(pile, count), most) for pile, count in way]
        found.update(tuple(sorted(chain(*each))) for each in islice(product(*handfuls), most))
        if most is not None and len(found) >= most:
            break
    return sorted(sorted(found), key=len)[:most]


def _handfuls(pile: list[str], count: int, start: int = 0) -> Iterator[Payment]:
    """As `combinations`, but copies of a card are not told apart."""
    for place in range(start, len(pile) - count + 1):
        if place == start or pile[place] != pile[place - 1]:
            for rest in _handfuls(pile, count - 1, place + 1) if count > 1 else [()]:
                yield (pile[place], *rest)


@lru_cache(maxsize=100)
def _ways(
    cards: CardSet, hand: tuple[str, ...], costs: tuple[Cost, ...], picked: Payment
) -> list[list[_Share]]:
    """A purchase asks twice: whether there is a choice, and then what it is."""
    purse, left, ways = cards.purse(hand), sorted(without(hand, picked)), []
    for cost in costs:
        if not covers(purse, purse_of(cost)):
            continue
        worth = _icons_towards(cards, cost)
        piles: dict[Cost, list[str]] = {}
        for card in filter(worth.__contains__, left):
            piles.setdefault(worth[card], []).append(card)
        sizes = tuple((icons, min(len(pile), len(cost))) for icons, pile in piles.items())
        for counts in _leanest_counts(sizes, tuple(worth.get(card, ()) for card in picked), cost):
            ways.append([(piles[icons], count) for icons, count in counts])
    return ways


@lru_cache(maxsize=1000)
def _icons_towards(cards: CardSet, cost: Cost) -> dict[str, Cost]:
    """For each card that can help to meet the cost, the icons that do."""
    helping = {
        name: tuple(sorted(filter(cost.__contains__, card.icons)))
        for name, card in cards.faction_cards.items()
    }
    return {name: icons for name, icons in helping.items() if icons}


@lru_cache(maxsize=10_000)
def _leanest_counts(
    sizes: tuple[tuple[Cost, int], ...], picked: tuple[Cost, ...], cost: Cost
) -> list[tuple[tuple[Cost, int], ...]]:
    """How many to take from which piles. Only their icons are given, since many hands are alike in those."""
    price, size_of, found = purse_of(cost), dict(sizes), []
    for added in sorted({*_covering([*size_of], without(cost, chain(*picked)))}):
        purses = [*map(purse_of, (*picked, *added))]
        counts = tuple((icons, added.count(icons)) for icons in dict.fromkeys(added))
        has_spare = any(covers(sum(purses) - each, price) for each in purses)
        if not has_spare and all(count <= size_of[icons] for icons, count in counts):
            found.append(counts)
    return found


def _covering(piles: list[Cost], owed: list[str]) -> Iterator[tuple[Cost, ...]]:
    if not owed:
        yield ()
        return
    for icons in piles:
        if owed[0] in icons:
            for rest in _covering(piles, without(owed, icons)):
                yield tuple(sorted((icons, *rest)))
