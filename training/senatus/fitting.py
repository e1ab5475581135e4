"""Least-squares temporal differences: the weights with which each forecast is, on average, the next one."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from games.senatus.pieces import Tally
from games.senatus.strong.evaluation import features_of
from games.senatus.strong.forecast import Trends
from games.senatus.strong.moments import moment_of
from games.senatus.strong.weights import COLUMNS, columns_at
from training.senatus.records import Record

Array = NDArray[np.float64]

_TRACE = 0.8
"""The λ of LSTD(λ), from one turn to the next."""
_CAUTION = 60.0
"""How strongly the weights are drawn to zero and to each other."""
_FADED = 1e-4


@dataclass(frozen=True, slots=True)
class Lesson:
    """One game. Only differences decide it, so features and points are taken from the table's mean."""

    features: NDArray[np.float32]
    """By position, seat and name."""
    columns: NDArray[np.float32]
    """By position: the share that each column of weights has in it."""
    gains: Array
    """By position and seat: the points scored before the next position."""


def lesson_of(record: Record, trends: Trends, names: dict[str, int]) -> Lesson:
    """`names` gives each feature's place, and new ones are added to it."""
    rows, columns, points = [], [], []
    for state in record.positions():
        points.append(state.board.measures(Tally.POINTS))
        if not state.outcome:
            moment = moment_of(state)
            rows += features_of(state, moment, trends)
            column, along = columns_at(moment)
            columns.append([0] * column + [1 - along, along] + [0] * (len(COLUMNS) - column - 2))
    places = [names.setdefault(name, len(names)) for row in rows for name in row]
    features = np.zeros((len(rows), len(names)), np.float32)
    features[np.repeat(np.arange(len(rows)), [*map(len, rows)]), places] = [
        amount for row in rows for amount in row.values()
    ]
    by_seat, gains = features.reshape(len(columns), record.setting.seats, -1), np.diff(points, axis=0)
    return Lesson(
        by_seat - by_seat.mean(1, keepdims=True),
        np.array(columns, np.float32),
        gains - gains.mean(1, keepdims=True),
    )


class Equations:
    """Sums over all the games so far, with an unknown for each column and feature."""

    def __init__(self, width: int) -> None:
        self._width = width
        self._left = np.zeros((len(COLUMNS), len(COLUMNS) * width, width), np.float32)
        self._right = np.zeros(len(COLUMNS) * width)
        self._squares, self._rows = np.zeros(width), 0

    def fade(self, share: float) -> None:
        """Keep only this share of what the earlier games said."""
        self._left *= share
        self._right *= share

    def add(self, lesson: Lesson) -> None:
        positions, seats, _ = lesson.features.shape
        width, features = self._width, lesson.features[:, :, : self._width]
        features = np.pad(features, ((0, 0), (0, 0), (0, width - features.shape[2])))
        steps = np.arange(positions)
        # How much of each earlier position is in a position's trace, and how much of that is new.
        traces = np.tril(_TRACE ** abs(steps[:, None] - steps))
        changes = np.diff(traces, axis=0, prepend=0)
        changes[abs(changes) < _FADED] = 0
        spread = lesson.columns[:, None, :, None] * features[:, :, None, :]
        self._right += np.tensordot(traces.T @ lesson.gains, spread, 2).ravel()
        changed = (changes.astype(np.float32) @ spread.reshape(positions, -1)).reshape(positions, seats, -1)
        for column, shares in enumerate(lesson.columns.T):
            near = shares > 0
            own = spread[near, :, column].reshape(-1, width)
            self._left[column] += changed[near].reshape(-1, changed.shape[2]).T @ own
        self._squares += (features**2).sum((0, 1))
        self._rows += positions * seats

    def solve(self, floors: Sequence[float]) -> Array:
        """By feature and column. Where the games say little, a weight is like its neighbours, and small."""
        sizes = self._squares / self._rows
        # A few games' luck would otherwise settle the weight of a rare feature.
        sizes += 0.01 / (sizes + 0.002)
        doubt = np.kron(np.linalg.inv(_likeness()), np.diag(sizes)) * _CAUTION
        left, least = np.hstack([*self._left]) + doubt, np.tile(floors, len(COLUMNS))
        weights, free = np.zeros(len(left)), np.ones(len(left), bool)
        while True:
            right = self._right - left[:, ~free] @ weights[~free]
            weights[free] = np.linalg.solve(left[np.ix_(free, free)], right[free])
            if not (low := weights < least).any():
                return weights.reshape(len(COLUMNS), -1).T
            weights[low], free[low] = least[low], False


def _likeness() -> Array:
    """How a feature's weights are expected to vary together: with the Recess, and with the time to it."""
    scored, rounds = np.array(COLUMNS, float).T
    by_recess = np.exp(-((scored - scored[:, None]) ** 2) / 8)
    by_rounds = np.exp(-abs(np.sqrt(rounds) - np.sqrt(rounds)[:, None]) / 2)
    return np.asarray(
        by_recess + 0.3 * by_rounds + 0.15 * by_recess * by_rounds + 0.005 * np.eye(len(COLUMNS))
    )
