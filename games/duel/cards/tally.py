"""What a city's holdings add up to."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from functools import lru_cache

from games.duel.cards.components import COMPONENTS
from games.duel.cards.effects import Discount, Produce, ProduceOneOf, Rebate, Reserve
from games.duel.cards.kinds import Kind


class Tally(defaultdict[Hashable, int]):
    """How many a city has of a title, a `Kind`, or anything that an effect marks. Shared, so left as is."""

    __slots__ = ("buying", "producing")

    buying: tuple[str, ...]
    """The holdings that bear on the city's own prices, chains apart."""
    producing: tuple[str, ...]
    """Those that bear on the opponent's."""


def _with_effect(*kinds: type) -> set[str]:
    return {name for name, each in COMPONENTS.items() if any(type(done) in kinds for done in each.effects)}


_PRODUCING = _with_effect(Produce)
_BUYING = _with_effect(Produce, ProduceOneOf, Reserve, Rebate, Discount) | {
    name for name, each in COMPONENTS.items() if each.coins_each
}


@lru_cache(maxsize=2048)
def tally_of(holdings: tuple[str, ...]) -> Tally:
    """Cities grow one holding at a time, so the tally of all but the last is nearly always at hand."""
    if not holdings:
        tally = Tally(int)
        tally.buying = tally.producing = ()
        return tally
    earlier, last = tally_of(holdings[:-1]), holdings[-1]
    tally = Tally(int, earlier)
    for mark, amount in COMPONENTS[last].marks:
        tally[mark] += amount
    tally.buying = (*earlier.buying, last) if last in _BUYING else earlier.buying
    tally.producing = (*earlier.producing, last) if last in _PRODUCING else earlier.producing
    return tally


def of_kind(names: Iterable[str], *kinds: Kind) -> list[str]:
    return [name for name in names if COMPONENTS[name].kind in kinds]
