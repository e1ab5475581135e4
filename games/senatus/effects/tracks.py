"""Effects on the Faction Tracks."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum, auto
from functools import cache
from itertools import combinations
from typing import TYPE_CHECKING

from games.core import Seat
from games.core.wording import number, signed
from games.senatus.effects.base import Choose, RoutineChoice
from games.senatus.goals import Lawful
from games.senatus.pieces import LAWFUL, Faction

if TYPE_CHECKING:
    from games.senatus.board import Board
    from games.senatus.state import Senatus


@dataclass(frozen=True, slots=True)
class Adjustment:
    changes: tuple[tuple[Faction, int], ...]


@cache
def _adjustments(factions: tuple[Faction, ...], amounts: tuple[int, ...]) -> tuple[Adjustment, ...]:
    return tuple(Adjustment(((faction, by),)) for by in amounts for faction in factions)


class Which(StrEnum):
    ONE = auto()
    EVERY = auto()
    HIGHEST = auto()
    LOWEST = auto()


class TrackChoice(RoutineChoice):
    hint = "At each Recess, whoever alone has the most cubes in a Faction scores its track (−4 to 15)."

    def is_routine(self, board: Board, seat: Seat) -> bool:
        return len(self.options(board, seat)) == 1

    def take(self, state: Senatus, step: Choose, adjustment: Adjustment) -> None:
        state.adjust_tracks(dict(adjustment.changes))


@dataclass(frozen=True)
class AdjustTrack(TrackChoice):
    """Among tracks tied for highest or lowest, the player picks one."""

    by: int
    track: Lawful | Which = Which.ONE
    either_way: bool = False

    def text(self) -> str:
        amount = f"±{abs(self.by)}" if self.either_way else signed(self.by)
        return f"{self.track.title() if isinstance(self.track, Faction) else self.track} track {amount}"

    def options(self, board: Board, seat: Seat) -> tuple[Adjustment, ...]:
        amounts = (self.by, -self.by) if self.either_way else (self.by,)
        if self.track is Which.EVERY:
            return tuple(Adjustment(tuple((faction, by) for faction in LAWFUL)) for by in amounts)
        return _adjustments(self._candidates(board), amounts)

    def _candidates(self, board: Board) -> tuple[Faction, ...]:
        if isinstance(self.track, Faction):
            return (self.track,)
        if self.track is Which.ONE:
            return LAWFUL
        extreme = (max if self.track is Which.HIGHEST else min)(board.tracks.values())
        return tuple(faction for faction in LAWFUL if board.tracks[faction] == extreme)


@dataclass(frozen=True)
class SetTrack(TrackChoice):
    to: int

    def text(self) -> str:
        return f"set one track to {number(self.to)}"

    def options(self, board: Board, seat: Seat) -> list[Adjustment]:
        return [Adjustment(((faction, self.to - board.tracks[faction]),)) for faction in LAWFUL]


@dataclass(frozen=True)
class SwapTracks(TrackChoice):
    def text(self) -> str:
        return "swap the values of two tracks"

    def options(self, board: Board, seat: Seat) -> list[Adjustment]:
        gaps = ((a, b, board.tracks[b] - board.tracks[a]) for a, b in combinations(LAWFUL, 2))
        return [Adjustment(((a, gap), (b, -gap))) for a, b, gap in gaps]
