"""The places on the board, and the things that can be counted there."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum, auto
from typing import TypeAlias

from games.core import Seat

CUBES = 30
SUPPORT_CAP = 6
LOWEST_TRACK, HIGHEST_TRACK = -4, 15
SENATORS_ON_SHOW = 3


class Faction(StrEnum):
    PLEBEIANS = auto()
    ARTIFEX = auto()
    MERCATOR = auto()
    SCOLARIS = auto()
    AUGURS = auto()
    SCELERATUS = auto()


FACTIONS = tuple(Faction)
LAWFUL = tuple(faction for faction in Faction if faction is not Faction.SCELERATUS)
"""The five Factions that have a track and an icon."""


class Box(StrEnum):
    """The Emperor's Favor Box and the two Vote Pools."""

    FAVOR = auto()
    YES = auto()
    NO = auto()


VOTE_POOLS = (Box.YES, Box.NO)


@dataclass(frozen=True, slots=True)
class SenateSeat:
    """Not to be confused with `Seat`, which is a player's place at the table."""

    index: int


@dataclass(frozen=True, slots=True)
class Holding:
    """What lies on a Senate Seat: the cubes of one player."""

    player: Seat
    cubes: int


Area: TypeAlias = Faction | Box
"""A place that all players' cubes can share."""

Place: TypeAlias = Area | SenateSeat

AREAS: tuple[Area, ...] = (*Faction, *Box)


@dataclass(frozen=True, slots=True)
class Move:
    """Cubes going from one place to another. None is their owner's supply."""

    owner: Seat
    source: Place | None
    target: Place | None
    count: int = 1


class Tally(StrEnum):
    """What a card can count for a player, besides their cubes in an area."""

    SEATS = auto()
    SUPPORT = auto()
    CORRUPTION = auto()
    POINTS = auto()
    SUPPLY = auto()
    FACTIONS_CONTROLLED = auto()
    FACTIONS_JOINED = auto()
    SENATORS = auto()
    CARDS_SPENT = auto()
    BILLS_PASSED = auto()


Measure: TypeAlias = Area | Tally


class Category(StrEnum):
    """Where Victory Points came from."""

    START = auto()
    FAVOR = auto()
    CORRUPTION = auto()
    SENATE = auto()
    SCELERATUS = auto()
    FACTIONS = auto()
    SUPPORT = auto()
    ORATOR = auto()
    CARDS = auto()
    AGENDAS = auto()


class Phase(StrEnum):
    SET_UP = auto()
    ROUND_ZERO = auto()
    ROUND = auto()
    RECESS = auto()
    OVER = auto()


def bounded_track(value: int) -> int:
    return max(LOWEST_TRACK, min(HIGHEST_TRACK, value))


def sole_most(amounts: Sequence[int]) -> Seat | None:
    """Ties nullify: if two share first place, nobody has it."""
    most = max(amounts)
    return amounts.index(most) if amounts.count(most) == 1 else None


def sole_least(amounts: Sequence[int]) -> Seat | None:
    least = min(amounts)
    return amounts.index(least) if amounts.count(least) == 1 else None
