"""What Hidden Agendas, and some effects, ask of a player. All of it can be read off the board."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, ClassVar, TypeAlias

from pydantic import AfterValidator

from games.core import Seat
from games.core.wording import number
from games.senatus.pieces import LAWFUL, Faction, Measure, sole_least, sole_most
from games.senatus.vocabulary import Count, Term, noun, own_noun

if TYPE_CHECKING:
    from games.senatus.board import Board


def _lawful(faction: Faction) -> Faction:
    if faction not in LAWFUL:
        raise ValueError("the Sceleratus have no track and no icon")
    return faction


Lawful: TypeAlias = Annotated[Faction, AfterValidator(_lawful)]


class Goal(Term):
    keyword = "need"
    kinds: ClassVar[dict[str, type]] = {}

    def is_met(self, board: Board, seat: Seat) -> bool:
        raise NotImplementedError


AnyGoal: TypeAlias = Annotated[Goal, Goal.spelling()]


@dataclass(frozen=True)
class Counting(Goal):
    of: Measure


@dataclass(frozen=True)
class AtLeast(Counting):
    count: Count

    def text(self) -> str:
        return f"{self.count}+ {own_noun(self.of)}"

    def is_met(self, board: Board, seat: Seat) -> bool:
        return board.measure(self.of, seat) >= self.count


@dataclass(frozen=True)
class AtMost(Counting):
    count: int

    def text(self) -> str:
        things = own_noun(self.of, self.count != 1)
        return f"at most {self.count} {things}" if self.count else f"no {things}"

    def is_met(self, board: Board, seat: Seat) -> bool:
        return board.measure(self.of, seat) <= self.count


@dataclass(frozen=True)
class Most(Counting):
    def text(self) -> str:
        return (
            f"control of {self.of.title()}" if isinstance(self.of, Faction) else f"the most {noun(self.of)}"
        )

    def is_met(self, board: Board, seat: Seat) -> bool:
        return sole_most(board.measures(self.of)) == seat


@dataclass(frozen=True)
class Least(Counting):
    def text(self) -> str:
        plural = noun(self.of)
        return f"the {'least' if plural == noun(self.of, False) else 'fewest'} {plural}"

    def is_met(self, board: Board, seat: Seat) -> bool:
        return sole_least(board.measures(self.of)) == seat


@dataclass(frozen=True)
class TrackAtLeast(Goal):
    faction: Lawful
    value: int

    def text(self) -> str:
        return f"the {self.faction.title()} track at {number(self.value)} or more"

    def is_met(self, board: Board, seat: Seat) -> bool:
        return board.tracks[self.faction] >= self.value


@dataclass(frozen=True)
class TrackAtMost(Goal):
    faction: Lawful
    value: int

    def text(self) -> str:
        return f"the {self.faction.title()} track at {number(self.value)} or less"

    def is_met(self, board: Board, seat: Seat) -> bool:
        return board.tracks[self.faction] <= self.value


@dataclass(frozen=True)
class Orator(Goal):
    def text(self) -> str:
        return "the Orator's office"

    def is_met(self, board: Board, seat: Seat) -> bool:
        return board.orator == seat
