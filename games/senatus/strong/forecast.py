"""The chance that an agenda will be met at the end, from how things tend to go in a game."""

from collections.abc import Mapping, Sequence
from math import prod, sqrt
from typing import NamedTuple, TypeAlias

from games.core import Seat
from games.senatus.board import Board
from games.senatus.easy import odds
from games.senatus.goals import AtLeast, AtMost, Goal, TrackAtLeast, TrackAtMost
from games.senatus.strong.hands import Amounts

TRACKS = "tracks"
"""They share one trend. Every other goes by the name of its measure."""


class Trend(NamedTuple):
    """How an amount changes by the end: a weight for each of `causes`, and how far that may be out."""

    growth: float
    drift: float
    pull: float
    blur: float

    @staticmethod
    def causes(now: int, ahead: float) -> tuple[float, float, float]:
        return ahead, sqrt(ahead), now * sqrt(ahead)

    def final(self, now: int, ahead: float) -> float:
        return now + self.growth * ahead + (self.drift + self.pull * now) * sqrt(ahead)


Trends: TypeAlias = Mapping[str, Trend]


def agenda_features(
    board: Board, seat: Seat, agendas: Sequence[str], ahead: float, trends: Trends
) -> Amounts:
    """`ahead` is the part of the game that is still to be played, above 0."""
    for name in agendas:
        agenda = board.cards.agendas[name]
        chance = prod([_chance(goal, board, seat, ahead, trends) for goal in agenda.goals])
        # Less about what an unknown agenda comes to, since the rivals' go only by their number.
        yield "agenda_likely", agenda.points * chance / 4 - 1
        yield "agenda_possible", agenda.points * chance**0.5 / 4 - 1.3


def _chance(goal: Goal, board: Board, seat: Seat, ahead: float, trends: Trends) -> float:
    if isinstance(goal, TrackAtLeast | TrackAtMost):
        trend, amounts = trends[TRACKS], [board.tracks[goal.faction]] * len(board.players)
    else:
        trend, amounts = trends[odds.subject(goal)], board.measures(odds.subject(goal))
    blur = trend.blur * sqrt(ahead)
    match goal:
        case AtLeast(_, bound) | TrackAtLeast(_, bound):
            return odds.above(trend.final(amounts[seat], ahead) - bound + 0.5, blur)
        case AtMost(_, bound) | TrackAtMost(_, bound):
            return odds.above(bound + 0.5 - trend.final(amounts[seat], ahead), blur)
    # A lead wears away as the amounts are pulled together.
    return odds.to_meet_count(goal, amounts, seat, blur / max(0.2, 1 + trend.pull * sqrt(ahead)))
