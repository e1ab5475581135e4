"""The seams at which an expansion joins the base game."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from functools import cache

from games.core import Seat
from games.duel.cards import Back, Box, Component, Symbol
from games.duel.deal import Deal
from games.duel.rules.steps import Move
from games.duel.state import Duel
from games.duel.structure import Shape


class Category(StrEnum):
    """The lines of the score pad."""

    BLUE = "Blue cards"
    GREEN = "Green cards"
    YELLOW = "Yellow cards"
    PURPLE = "Purple cards"
    WONDERS = "Wonders"
    PROGRESS = "Progress"
    GODS = "Gods"
    COINS = "Coins"
    MILITARY = "Military"
    SENATE = "Chambers"


@dataclass(slots=True)
class Plan:
    """What setup is about to do."""

    shapes: tuple[Shape, ...]
    mixes: list[dict[Back, int]]
    """How many cards of each back are in each Age."""
    military: tuple[str, str]
    """The tokens nearer to the centre, and those farther out."""
    laid_before_draft: bool = False


class Expansion:
    """Each method is one moment of the base game. None does anything unless it is overridden."""

    def amend(self, plan: Plan) -> None:
        """Before anything is dealt."""

    def set_up(self, state: Duel, deal: Deal) -> None:
        """Lay out the expansion's own components."""

    def age_laid(self, state: Duel) -> None:
        """A structure has been dealt, and nobody has yet chosen who starts."""

    def openings(self, state: Duel, seat: Seat) -> Iterable[Move]:
        """Moves that may come first in a turn, one at most, on top of its action."""
        return ()

    def actions(self, state: Duel, seat: Seat) -> Iterable[Move]:
        """More actions to spend a turn on."""
        return ()

    def building(self, state: Duel, seat: Seat, component: Component) -> None:
        """A card or Wonder has joined the city. Its effects are scheduled, and none has happened yet."""

    def uncovering(self, state: Duel, seat: Seat, slot: int) -> None:
        """A face-down card is about to be turned up."""

    def marching(self, state: Duel, seat: Seat, path: range) -> range:
        """The pawn is about to step on these positions. Returns those that it does reach."""
        return path

    def marched(self, state: Duel, seat: Seat, steps: int) -> None:
        """The pawn has moved, and has set off no token yet."""

    def symbols(self, state: Duel, seat: Seat) -> Iterable[Symbol]:
        """Science symbols that are on none of the city's holdings."""
        return ()

    def points(self, state: Duel, seat: Seat) -> dict[Category, int]:
        """Points that are printed on none of the city's holdings."""
        return {}


RULES_OF: dict[Box, Expansion] = {}


@cache
def in_play(expansions: tuple[Box, ...]) -> tuple[Expansion, ...]:
    return tuple(RULES_OF[box] for box in expansions)
