"""Faction Icons counted in one integer, twelve bits to a Faction, so that a hand is added up with `sum`."""

from functools import cache
from typing import TypeAlias

from games.senatus.pieces import LAWFUL, Faction

Purse: TypeAlias = int

_ONE: dict[Faction, Purse] = {faction: 1 << 12 * place for place, faction in enumerate(LAWFUL)}
_ONE_OF_EACH = sum(_ONE.values())
_LOAN = 2048 * _ONE_OF_EACH
"""The top bit of each count, which is more icons than a card set can have."""


@cache
def purse_of(icons: tuple[Faction, ...]) -> Purse:
    return sum(_ONE[icon] for icon in icons)


def covers(purse: Purse, price: Purse) -> bool:
    """It does if, given a loan, it can pay and leave the loan untouched."""
    return (purse + _LOAN - price) & _LOAN == _LOAN


def has_matching_pair(purse: Purse) -> bool:
    return purse & ~_ONE_OF_EACH != 0
