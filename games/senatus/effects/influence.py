"""Effects that add, move, remove or replace Influence cubes. None of them draws a card."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum, auto
from functools import cache, cached_property
from typing import TYPE_CHECKING, Annotated, Any, TypeAlias

from pydantic import AfterValidator, Field

from games.core import Question, Seat, SomeOf
from games.core.wording import counted
from games.senatus.effects.base import Choice, Choose, RoutineChoice, fullest, one_of
from games.senatus.pieces import (
    AREAS,
    FACTIONS,
    LAWFUL,
    VOTE_POOLS,
    Area,
    Box,
    Faction,
    Move,
    Place,
    one_cube,
)
from games.senatus.vocabulary import Count

if TYPE_CHECKING:
    from games.senatus.board import Board
    from games.senatus.state import Senatus


class Whose(StrEnum):
    ANYONE = auto()
    OWN = auto()
    RIVALS = auto()

    @property
    def adjective(self) -> str:
        return {Whose.ANYONE: "", Whose.OWN: "own ", Whose.RIVALS: "rival "}[self]

    def owners(self, board: Board, seat: Seat) -> Sequence[Seat]:
        return _owners(self, len(board.supply), seat)


@cache
def _owners(whose: Whose, players: int, seat: Seat) -> tuple[Seat, ...]:
    if whose is Whose.OWN:
        return (seat,)
    return tuple(each for each in range(players) if whose is Whose.ANYONE or each != seat)


class Zone(StrEnum):
    """Several places under one word."""

    ONE_FACTION = auto()
    """The player names it, and it serves for all the cubes."""
    FACTIONS = auto()
    LAWFUL = auto()
    VOTES = auto()
    SENATE = auto()


def _not_legions(where: Area | Zone) -> Area | Zone:
    if where is Box.LEGIONS:
        raise ValueError("Legions are only recruited, and only disband in a Recess")
    return where


Where: TypeAlias = Annotated[Area | Zone, AfterValidator(_not_legions)]
Source: TypeAlias = Annotated[Where, Field(alias="from")]

_AREAS: dict[Where, tuple[Area, ...]] = {
    Zone.ONE_FACTION: FACTIONS,
    Zone.FACTIONS: FACTIONS,
    Zone.LAWFUL: LAWFUL,
    Zone.VOTES: VOTE_POOLS,
    **{area: (area,) for area in AREAS},
}
_NAMES: dict[Where, str] = {
    Zone.ONE_FACTION: "one Faction",
    Zone.FACTIONS: "any Faction",
    Zone.LAWFUL: "any Faction but Sceleratus",
    Zone.VOTES: "the votes",
    Zone.SENATE: "a Seat",
    Box.YES: "the Yes votes",
    Box.NO: "the No votes",
}


def _name(where: Where) -> str:
    return _NAMES.get(where, where.title())


def areas_in(where: Where) -> tuple[Area, ...]:
    return _AREAS[where]


@dataclass(frozen=True)
class AddInfluence(RoutineChoice):
    """From the supply, all to one place. In the Senate that is a Seat already held."""

    count: Count
    to: Where

    def text(self) -> str:
        place = "one own Seat" if self.to is Zone.SENATE else _name(self.to)
        return f"add {counted(self.count, 'cube')} to {place}"

    def is_routine(self, board: Board, seat: Seat) -> bool:
        return not isinstance(self.to, Zone)

    def options(self, board: Board, seat: Seat) -> list[Move]:
        count = min(self.count, board.supply[seat])
        places: Iterable[Place]
        if self.to is Zone.SENATE:
            places = [place for place, _ in board.unlike_seats((seat,))]
        else:
            places = areas_in(self.to)
        return [Move(seat, None, place, count) for place in places] if count else []

    def take(self, state: Senatus, step: Choose, move: Move) -> None:
        state.move_cubes(step.seat, move)

    def part_receivable(self, state: Senatus, seat: Seat) -> float:
        return max((move.count for move in self.options(state.board, seat)), default=0) / self.count


@dataclass(frozen=True, kw_only=True)
class TakeCubes(Choice):
    """Picks cubes off the board, no two from the same Senate Seat. Subclasses say what becomes of them."""

    has_unfair_options = True
    count: Count
    source: Source
    whose: Whose = Whose.ANYONE
    up_to: bool = False

    def cubes_text(self) -> str:
        limit = "up to " * self.up_to
        if self.source is Zone.SENATE and self.count > 1:
            return f"1 cube from each of {limit}{self.count} {self.whose.adjective}Seats"
        return f"{limit}{counted(self.count, f'{self.whose.adjective}cube')} from {_name(self.source)}"

    def target(self) -> Area | None:
        return None

    def most(self, board: Board, seat: Seat) -> int:
        return self.count

    def moves(self, seat: Seat, picked: Sequence[Move]) -> Sequence[Move]:
        """All that follows from picking these cubes."""
        return picked

    @cached_property
    def is_open(self) -> bool:
        """Whether the player has yet to name a Faction."""
        return self.source is Zone.ONE_FACTION

    def naming(self, faction: Faction) -> TakeCubes:
        return self._named[faction]

    @cached_property
    def _named(self) -> dict[Faction, TakeCubes]:
        return {faction: self._name(faction) for faction in FACTIONS}

    def _name(self, faction: Faction) -> TakeCubes:
        return replace(self, source=faction)

    def can_pick(self, board: Board, seat: Seat) -> bool:
        if self.is_open:
            return any(named.can_pick(board, seat) for named in self._named.values())
        return bool(self._cubes(board, seat))

    def options(self, board: Board, seat: Seat) -> Sequence[Any]:
        """The Factions that can be named; once that is done, a move for each cube that can be picked."""
        if self.is_open:
            return [faction for faction, named in self._named.items() if named.can_pick(board, seat)]
        return self._cubes(board, seat)

    def _cubes(self, board: Board, seat: Seat) -> list[Move]:
        owners, target, most = self.whose.owners(board, seat), self.target(), self.most(board, seat)
        if self.source is Zone.SENATE:
            held = board.held_seats() if most else ()
            return [
                one_cube(holding.player, place, target) for place, holding in held if holding.player in owners
            ]
        moves = []
        for area in areas_in(self.source):
            cubes = board.cubes[area]
            for owner in owners if area is not target else ():
                if count := cubes[owner]:
                    moves += [one_cube(owner, area, target)] * (count if count < most else most)
        return moves

    def question(self, board: Board, step: Choose) -> Question | None:
        options = self.options(board, step.seat)
        most = min(self.most(board, step.seat), len(options))
        if self.is_open or most <= 1:
            return one_of(step, options, self.up_to)
        least = 0 if self.up_to else most
        return SomeOf(step, options, least, most, default=tuple(options[:least]))

    def part_payable(self, state: Senatus, seat: Seat) -> float | None:
        if self.whose is not Whose.OWN or self.up_to:
            return None
        if self.is_open:
            return max(named.part_payable(state, seat) or 0 for named in self._named.values())
        return min(1, len(self._cubes(state.board, seat)) / self.count)

    def fair_options(self, state: Senatus, step: Choose, options: list[Any]) -> list[Any]:
        if self.source is not Zone.ONE_FACTION:
            return options
        return fullest(options, [self.naming(faction).part_payable(state, step.seat) for faction in options])

    def take(self, state: Senatus, step: Choose, picked: Faction | Move | tuple[Move, ...]) -> Choose | None:
        if isinstance(picked, Faction):
            part = Choose(step.seat, self.naming(picked), step.cause)
            question = part.ask(state)
            return part.resolve(state, question.default) if question and question.is_forced() else part
        state.move_cubes(step.seat, *self.moves(step.seat, (picked,) if isinstance(picked, Move) else picked))
        return None


@dataclass(frozen=True, kw_only=True)
class RemoveInfluence(TakeCubes):
    hint = "Removed cubes go back to their owner's supply."

    def text(self) -> str:
        return f"remove {self.cubes_text()}"


@dataclass(frozen=True, kw_only=True)
class MoveInfluence(TakeCubes):
    to: Where

    def __post_init__(self) -> None:
        if isinstance(self.to, Zone) and self.to is not Zone.ONE_FACTION:
            raise ValueError("cubes move to a named place or to one_faction")

    def text(self) -> str:
        another = self.to is Zone.ONE_FACTION and self.source in (Zone.ONE_FACTION, Zone.FACTIONS)
        return f"move {self.cubes_text()} to {'one other' if another else _name(self.to)}"

    def target(self) -> Area | None:
        return None if isinstance(self.to, Zone) else self.to

    @cached_property
    def is_open(self) -> bool:
        return Zone.ONE_FACTION in (self.source, self.to)

    def _name(self, faction: Faction) -> TakeCubes:
        return super()._name(faction) if self.source is Zone.ONE_FACTION else replace(self, to=faction)


@dataclass(frozen=True, kw_only=True)
class ReplaceInfluence(TakeCubes):
    hint = "Each goes back to its owner, and one from your supply takes its place."
    whose: Whose = Whose.RIVALS

    def __post_init__(self) -> None:
        if self.source is Zone.SENATE:
            raise ValueError("a Seat holds one colour, so its cubes cannot be replaced one by one")

    def text(self) -> str:
        return f"replace {self.cubes_text().replace(' from ', ' in ')} with your own"

    def most(self, board: Board, seat: Seat) -> int:
        return min(self.count, board.supply[seat])

    def moves(self, seat: Seat, picked: Sequence[Move]) -> Sequence[Move]:
        return [*picked, *(Move(seat, None, move.source) for move in picked)]
