"""What a city's holdings add up to."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from functools import lru_cache
from typing import TypeAlias

from games.duel.cards.components import COMPONENTS
from games.duel.cards.kinds import Kind

Tally: TypeAlias = defaultdict[Hashable, int]
"""How many a city has of a title, a `Kind`, or anything that an effect marks. Shared, so never written to."""


@lru_cache(maxsize=2048)
def tally_of(holdings: tuple[str, ...]) -> Tally:
    """Cities grow one holding at a time, so the tally of all but the last is nearly always at hand."""
    if not holdings:
        return defaultdict(int)
    tally = tally_of(holdings[:-1]).copy()
    for mark, amount in COMPONENTS[holdings[-1]].marks:
        tally[mark] += amount
    return tally


def of_kind(names: Iterable[str], *kinds: Kind) -> list[str]:
    return [name for name in names if COMPONENTS[name].kind in kinds]
