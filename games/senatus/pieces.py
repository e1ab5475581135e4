"""The places on the board, and the things that can be counted there."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import StrEnum, auto
from functools import cache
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
    """The Emperor's Favor Box, the two Vote Pools and the Legions card."""

    FAVOR = auto()
    YES = auto()
    NO = auto()
    LEGIONS = auto()


VOTE_POOLS = (Box.YES, Box.NO)


@dataclass(frozen=True, slots=True)
class SenateSeat:
    """Not to be confused with `Seat`, which is a player's place at the table."""

    index: int


SENATE_SEATS = tuple(map(SenateSeat, range(20)))
"""As many as any card file can ask for."""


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


one_cube: Callable[[Seat, Place | None, Place | None], Move] = cache(Move)
"""The same few moves are offered again and again, and a frozen dataclass is slow to make."""


class Tally(StrEnum):
    """What a card can count for a player, besides their cubes in an area."""

    SEATS = auto()
    SUPPORT = auto()
    CORRUPTION = auto()
    CORRUPTION_POOL = auto()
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
    LEGIONS = auto()
    SUPPORT = auto()
    ORATOR = auto()
    CARDS = auto()
    AGENDAS = auto()


class OptionalDeck(StrEnum):
    """In the order that they are resolved."""

    CORRUPTION = auto()
    FAVOR = auto()

    @property
    def measure(self) -> Measure:
        return Box.FAVOR if self is OptionalDeck.FAVOR else Tally.CORRUPTION


class Phase(StrEnum):
    SET_UP = auto()
    ROUND_ZERO = auto()
    ROUND = auto()
    RECESS = auto()
    OVER = auto()


def bounded_track(value: int) -> int:
    return LOWEST_TRACK if value < LOWEST_TRACK else HIGHEST_TRACK if value > HIGHEST_TRACK else value


def sole_most(amounts: Sequence[int]) -> Seat | None:
    """Ties nullify: if two share first place, nobody has it."""
    most = max(amounts)
    return amounts.index(most) if amounts.count(most) == 1 else None


def sole_least(amounts: Sequence[int]) -> Seat | None:
    least = min(amounts)
    return amounts.index(least) if amounts.count(least) == 1 else None
