"""The chance that an agenda will be met at the end, from how things tend to go in a game."""

from math import prod
from typing import NamedTuple

from games.core import Seat
from games.senatus.board import Board
from games.senatus.easy import odds
from games.senatus.goals import AtLeast, AtMost, Goal, TrackAtLeast, TrackAtMost
from games.senatus.pieces import Box, Measure, Tally


class Trend(NamedTuple):
    """Over a whole game, an amount shifts by about `blur`. It `grows`, or else it settles at `usual`."""

    blur: float
    grows: float = 0
    usual: float | None = None

    def final(self, now: int, ahead: float) -> float:
        return now + ahead * self.grows if self.usual is None else now + 0.8 * ahead**0.5 * (self.usual - now)


_CUBES = Trend(2, grows=2.5)
_TRACK = Trend(2.5, grows=3)
_TRENDS: dict[Measure, Trend] = {
    Box.FAVOR: Trend(1, grows=1.6),
    Tally.SEATS: Trend(1.1, usual=2.4),
    Tally.SUPPORT: Trend(1.3, usual=4.8),
    Tally.CORRUPTION: Trend(4, grows=9),
    Tally.SUPPLY: Trend(2.5, usual=2),
    Tally.FACTIONS_CONTROLLED: Trend(0.7, usual=1.4),
    Tally.FACTIONS_JOINED: Trend(0.8, usual=3.1),
    Tally.SENATORS: Trend(0.9, grows=1.8),
    Tally.CARDS_SPENT: Trend(2.2, grows=18),
    Tally.BILLS_PASSED: Trend(0.8, grows=2.5),
}


def chance_to_meet(agenda: str, board: Board, seat: Seat, ahead: float) -> float:
    """`ahead` is the part of the game that is still to be played, above 0."""
    return prod([_chance(goal, board, seat, ahead) for goal in board.cards.agendas[agenda].goals])


def _chance(goal: Goal, board: Board, seat: Seat, ahead: float) -> float:
    if isinstance(goal, TrackAtLeast | TrackAtMost):
        trend, amounts = _TRACK, [board.tracks[goal.faction]] * len(board.players)
    else:
        trend, amounts = _TRENDS.get(odds.subject(goal), _CUBES), board.measures(odds.subject(goal))
    blur = trend.blur * ahead**0.5
    match goal:
        case AtLeast(_, bound) | TrackAtLeast(_, bound):
            return odds.above(trend.final(amounts[seat], ahead) - bound + 0.5, blur)
        case AtMost(_, bound) | TrackAtMost(_, bound):
            return odds.above(bound + 0.5 - trend.final(amounts[seat], ahead), blur)
    return odds.to_meet_count(goal, amounts, seat, blur)
