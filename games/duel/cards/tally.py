"""What a city's holdings add up to."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from functools import lru_cache
from typing import Any

from games.duel.cards.components import COMPONENTS
from games.duel.cards.effects import Discount, Produce, ProduceOneOf, Rebate, Reserve
from games.duel.cards.kinds import Kind


def _with_effect(*kinds: type) -> set[str]:
    return {name for name, each in COMPONENTS.items() if any(type(done) in kinds for done in each.effects)}


_MARKS = {name: component.marks for name, component in COMPONENTS.items()}
_PRODUCERS = _with_effect(Produce)
_BEARS_ON_PRICES = _with_effect(Produce, ProduceOneOf, Reserve, Rebate, Discount) | {
    name for name, each in COMPONENTS.items() if each.coins_each
}


class Tally(defaultdict[Hashable, int]):
    """How many a city has of a title, a `Kind`, or anything that an effect marks. Shared, so left as is."""

    __slots__ = ("price_list", "production")

    production: object
    """The same object for as long as the city produces the same."""
    price_list: Any
    """The latest that was drawn up for the city, until it gains or loses something that bears on it."""

    def with_more(self, name: str, count: int = 1) -> "Tally":
        tally = Tally(int, self)
        for mark, amount in _MARKS[name]:
            tally[mark] = tally.get(mark, 0) + amount * count
        tally.production = object() if name in _PRODUCERS else self.production
        tally.price_list = None if name in _BEARS_ON_PRICES else self.price_list
        return tally


@lru_cache(maxsize=512)
def tally_of(holdings: tuple[str, ...]) -> Tally:
    """Cities grow one holding at a time, so the tally of all but the last is nearly always at hand."""
    if holdings:
        return tally_of(holdings[:-1]).with_more(holdings[-1])
    tally = Tally(int)
    tally.production = tally.price_list = None
    return tally


def of_kind(names: Iterable[str], *kinds: Kind) -> list[str]:
    return [name for name in names if COMPONENTS[name].kind in kinds]
