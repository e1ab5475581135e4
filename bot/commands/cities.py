"""Large cities and their time zones, from GeoNames."""

import csv
from functools import cache
from pathlib import Path
from typing import NamedTuple
from zoneinfo import available_timezones

from bot.commands.matching import best_matches, folded

TABLE = Path(__file__).with_suffix(".csv")


class City(NamedTuple):
    name: str
    zone: str


@cache
def _by_spelling() -> dict[str, list[City]]:
    """The likeliest first: a city's own name comes before another's spelling, and then the larger."""
    lines = TABLE.read_text(encoding="utf-8").splitlines()
    zones, found = available_timezones(), dict[str, list[City]]()
    rows = [row for row in csv.reader(line for line in lines if not line.startswith("#")) if row[1] in zones]
    for name, zone, *_ in rows:
        found.setdefault(folded(name), []).append(City(name, zone))
    for name, zone, *others in rows:
        for spelling in others:
            found.setdefault(spelling, []).append(City(name, zone))
    return found


def cities_called(typed: str) -> list[City]:
    return _by_spelling().get(folded(typed), [])


def cities_like(typed: str, most: int = 25) -> list[City]:
    """Forgiving a typo means comparing with thousands of names, so that is tried last, and only on those
    with the same first letter."""
    wanted, known = folded(typed), _by_spelling()
    spellings = [wanted] * (wanted in known) + [each for each in known if f" {wanted}" in f" {each}"]
    spellings = spellings or best_matches(wanted, (each for each in known if each[:1] == wanted[:1]))
    return list(dict.fromkeys(city for each in spellings for city in known[each]))[:most]
