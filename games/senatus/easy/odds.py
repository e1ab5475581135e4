"""Rough chances. `blur` is how far the amounts may yet shift: the more, the less a lead means."""

from collections.abc import Sequence
from functools import lru_cache
from math import exp

from games.core import Seat
from games.senatus.board import Board
from games.senatus.goals import AtLeast, AtMost, Goal, Least, Most, TrackAtLeast, TrackAtMost
from games.senatus.pieces import Box, Measure, Tally

_SPREADS: dict[Measure, float] = {
    Tally.CORRUPTION: 2.5,
    Tally.SUPPLY: 2.5,
    Tally.CARDS_SPENT: 2,
    Tally.POINTS: 6,
    Tally.FACTIONS_CONTROLLED: 0.5,
    Tally.SENATORS: 0.6,
    Tally.BILLS_PASSED: 0.6,
    Box.FAVOR: 0.7,
}


def spread(measure: Measure) -> float:
    """How fast this shifts, beside the cubes on a Faction."""
    return _SPREADS.get(measure, 1)


def above(margin: float, blur: float) -> float:
    power = -margin / blur
    return 1 / (1 + exp(30 if power > 30 else -30 if power < -30 else power))


@lru_cache(maxsize=50_000)
def to_lead(amounts: tuple[int, ...], blur: float) -> tuple[float, ...]:
    """Each player's chance to have the most alone. What is missing from 1 is the chance of a tie."""
    most = max(amounts)
    weights = [exp(power if (power := (amount - most) / blur) > -30 else -30) for amount in amounts]
    total, alone = sum(weights), exp(-0.5 / blur)
    return tuple([weight * alone / (weight * alone + total - weight) for weight in weights])


def to_trail(amounts: Sequence[int], blur: float) -> tuple[float, ...]:
    return to_lead(tuple([-amount for amount in amounts]), blur)


def to_meet_count(goal: Goal, amounts: Sequence[int], seat: Seat, blur: float) -> float:
    """For a goal about these amounts. A track is the same amount for everyone."""
    match goal:
        case AtLeast(_, bound) | TrackAtLeast(_, bound):
            return above(amounts[seat] - bound + 0.5, blur)
        case AtMost(_, bound) | TrackAtMost(_, bound):
            return above(bound + 0.5 - amounts[seat], blur)
        case Least():
            return to_trail(amounts, blur)[seat]
    return to_lead(tuple(amounts), blur)[seat]


def subject(goal: Goal) -> Measure:
    """What a goal counts, unless it is about a track. The Orator's office goes with the most Favor."""
    return goal.of if isinstance(goal, AtLeast | AtMost | Most | Least) else Box.FAVOR


def to_meet(goal: Goal, board: Board, seat: Seat, blur: float) -> float:
    if isinstance(goal, TrackAtLeast | TrackAtMost):
        return to_meet_count(goal, [board.tracks[goal.faction]], 0, blur)
    return to_meet_count(goal, board.measures(subject(goal)), seat, blur * spread(subject(goal)))
