"""Which three cards make a set, and what the State pays for it."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, product

from games.senators.cards import GOODS, RESOURCES, VALUES, Card, power
from games.senators.effects import BonusForOnes

SET_SIZE = 3
RUN_BONUS = 15


@dataclass(frozen=True, slots=True)
class Sale:
    cards: tuple[Card, ...]
    values: tuple[int, ...]
    """What each card counts as."""
    run_bonus: int
    ones_bonus: int
    talents: int
    """The whole price, bonuses included."""


def sales(hand: Iterable[Card], any_three: bool = False) -> list[Sale]:
    """Every set in a hand, the dearest first. The hand's Support cards count."""
    return [*_sales(tuple(sorted(hand)), any_three)]


@lru_cache(maxsize=1024)
def _sales(cards: tuple[Card, ...], any_three: bool) -> list[Sale]:
    bonus = _bonus_for_ones(cards)
    threes = combinations([card for card in cards if card in GOODS], SET_SIZE)
    found = [sale for three in threes if (sale := _best_sale(three, any_three, bonus))]
    return sorted(found, key=lambda sale: -sale.talents)


def sales_in_turn(hand: Iterable[Card], any_three: bool) -> list[Sale]:
    """What a hand yields when its dearest set is sold again and again."""
    sold: list[Sale] = []
    gone: set[Card] = set()
    for sale in sales(hand, any_three):
        if gone.isdisjoint(sale.cards):
            sold.append(sale)
            gone.update(sale.cards)
    return sold


def sale_of(cards: Iterable[Card], hand: Iterable[Card], any_three: bool) -> Sale:
    """What a set from this hand fetches."""
    sale = _best_sale(tuple(sorted(cards)), any_three, _bonus_for_ones(hand))
    assert sale is not None
    return sale


def best_sale_with(card: Card, hand: Iterable[Card], any_three: bool = False) -> Sale | None:
    """The dearest set that the card would be part of, if it were added to the hand."""
    return next((sale for sale in sales({card, *hand}, any_three) if card in sale.cards), None)


def _bonus_for_ones(hand: Iterable[Card]) -> int:
    pontifex = power(hand, BonusForOnes)
    return pontifex.talents if pontifex else 0


@lru_cache(maxsize=1 << 16)
def _best_sale(cards: tuple[Card, ...], any_three: bool, bonus_for_ones: int) -> Sale | None:
    """Money never hurts, so each Governor takes the value that pays best."""
    one_good = len({GOODS[card] for card in cards}) == 1
    best = None
    for values in product(*([RESOURCES[card].value] if card in RESOURCES else VALUES for card in cards)):
        different = len(set(values))
        if any_three or one_good or different == 1:
            is_run = one_good and different == SET_SIZE == max(values) - min(values) + 1
            run_bonus, ones_bonus = RUN_BONUS * is_run, bonus_for_ones * values.count(1)
            talents = sum(values) + run_bonus + ones_bonus
            if best is None or talents > best.talents:
                best = Sale(cards, values, run_bonus, ones_bonus, talents)
    return best
