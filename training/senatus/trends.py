"""Fits how each amount that an agenda can count changes by the end of a game."""

from collections.abc import Sequence
from math import pi, sqrt

import numpy as np

from games.senatus.board import Board
from games.senatus.pieces import AREAS, Tally
from games.senatus.strong.forecast import TRACKS, Trend, Trends
from games.senatus.strong.moments import moment_of
from training.senatus.records import Record

_MEASURES = (*AREAS, *(tally for tally in Tally if tally is not Tally.POINTS))
_EVERY = 4
"""Neighbouring positions say much the same."""
_LEAST_BLUR = 0.1


def fit_trends(records: Sequence[Record]) -> Trends:
    seen: dict[str, list[tuple[int, float, int]]] = {name: [] for name in (*_MEASURES, TRACKS)}
    for record in records:
        earlier = []
        for number, state in enumerate(record.positions()):
            if not state.outcome and number % _EVERY == 0:
                earlier.append((moment_of(state).ahead, _amounts(state.board)))
        for name, finals in _amounts(state.board).items():
            for ahead, amounts in earlier:
                seen[name] += [(now, ahead, final) for now, final in zip(amounts[name], finals, strict=True)]
    return {str(name): trend_of(each) for name, each in seen.items()}


def _amounts(board: Board) -> dict[str, list[int]]:
    return {**{measure: board.measures(measure) for measure in _MEASURES}, TRACKS: [*board.tracks.values()]}


def trend_of(seen: Sequence[tuple[int, float, float]]) -> Trend:
    """From amounts, each with the part of the game that was still to come, and what it came to."""
    # An amount wanders with the root of the time, so dividing by that makes all errors alike.
    rows = np.array(
        [[each / sqrt(ahead) for each in (*Trend.causes(now, ahead), end - now)] for now, ahead, end in seen]
    )
    causes, changes = rows[:, :-1], rows[:, -1]
    growth, drift, pull = np.linalg.lstsq(causes, changes)[0].tolist()
    # The scale of a logistic curve with this deviation.
    blur = float((changes - causes @ (growth, drift, pull)).std()) * sqrt(3) / pi
    return Trend(growth, drift, pull, max(blur, _LEAST_BLUR))
