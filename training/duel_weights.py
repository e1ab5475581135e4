"""Fits Duel's `weights.toml`, which its playouts go by: play, fit, and again, beginning with zeros."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from math import ceil
from pathlib import Path
from random import Random
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from games.core import Match
from games.duel import GAME
from games.duel.rules.base.turn import Turn
from games.duel.state import Duel
from games.duel.strong import weights
from games.duel.strong.evaluation import counts, points
from games.duel.strong.playout import playout
from training.fitting import returns

Figures: TypeAlias = NDArray[np.float64]
"""Each stage's sharpness, then each rung's four worths: the order of the file."""

_PATH = Path(str(weights.FILE))
_GAMES_BY_ROUND = (600, 800, 1600, 9000)
_OPTIONS: list[dict[str, str]] = [
    *[{}] * 4,
    *[{"agora": "false"}] * 4,
    {"pantheon": "true"},
    {"agora": "false", "pantheon": "true"},
]
_EVERY = 3
"""One turn in so many is fitted."""
_TRACE = 0.7
_STEPS = 10
_SHRINKING, _SMOOTHING = 0.02, 0.5
"""The penalties for a worth, and for its change from one Age to the next, each squared."""
_FIRST_SHARPNESS, _STEADINESS = 0.1, 2000
"""The penalty holds a stage's sharpness to the former while there are few games."""

_STAGES, _AGES = len(weights.SHARPNESS), 4
_RUNGS = [
    (name, low, high)
    for name, rungs in weights.RUNGS.items()
    for low, high in pairwise([0, *map(int, rungs)])
]


@dataclass(frozen=True, slots=True)
class _Game:
    stages: list[int]
    leads: NDArray[np.int16]
    """By position: seat 0's lead on each rung, and last in points."""
    result: float


def remake(seed: int, length: float, path: Path = _PATH) -> Path:
    """Writes the file, which this process then goes by too."""
    rng = Random(seed)
    figures = start = np.array([_FIRST_SHARPNESS] * _STAGES + [0.0] * _AGES * len(_RUNGS))
    for count in _GAMES_BY_ROUND:
        _adopt(figures)
        games = [_play(rng.choice(_OPTIONS), rng) for _ in range(ceil(count * length))]
        for _ in range(_STEPS):
            figures = _improved(figures, start, games)
    lists = iter(_adopt(figures))
    text = re.sub(r"= \[[-\d., ]+\]", lambda _: f"= {next(lists)}", weights.FILE.read_text(encoding="utf-8"))
    path.write_text(text, encoding="utf-8")
    return path


def _adopt(figures: Figures) -> list[list[float]]:
    """Rounds them as the file will hold them."""
    held = [weights.SHARPNESS, *(by_age for rungs in weights.RUNGS.values() for by_age in rungs.values())]
    rounded = [figures[:_STAGES].round(3), *figures[_STAGES:].round(2).reshape(-1, _AGES)]
    for old, new in zip(held, rounded, strict=True):
        old[:] = (new + 0.0).tolist()
    weights.weights_at.cache_clear()
    return held


def _play(options: Mapping[str, str], rng: Random) -> _Game:
    match = Match.start(GAME, 2, f"training/{rng.getrandbits(64)}", options)
    state, stages, leads, turns = match.state, [], [], rng.randrange(_EVERY)
    while not state.outcome:
        ((seat, question),) = match.questions.items()
        if isinstance(question.step, Turn) and (turns := turns + 1) % _EVERY == 0:
            stages.append(weights.stage_of(state))
            leads.append(_leads(state))
        match.answer(seat, playout(state, question, rng))
    return _Game(stages, np.array(leads, np.int16), state.outcome.share(0))


def _leads(state: Duel) -> list[int]:
    leads = [0] * len(_RUNGS) + [points(state, 0) - points(state, 1)]
    for seat, sign in enumerate((1, -1)):
        for name, count in counts(state, seat):
            for rung, amount in _on_rungs(name, count):
                leads[rung] += sign * amount
    return leads


@cache
def _on_rungs(name: str, count: int) -> list[tuple[int, int]]:
    reached = [
        (rung, low, high) for rung, (each, low, high) in enumerate(_RUNGS) if each == name and count > low
    ]
    return [(rung, min(count, high) - low) for rung, low, high in reached]


def _improved(figures: Figures, start: Figures, games: Sequence[_Game]) -> Figures:
    """A Gauss-Newton step of logistic regression, towards TD(λ) targets."""
    stages = np.concatenate([game.stages for game in games])
    leads = np.concatenate([game.leads for game in games])
    blends = np.array([weights.blend_at(stage) for stage in range(_STAGES)])
    worths = np.c_[blends @ figures[_STAGES:].reshape(-1, _AGES).T, np.ones(_STAGES)]
    margins = np.zeros(len(stages))
    for stage in range(_STAGES):
        margins[stages == stage] = leads[stages == stage] @ worths[stage]
    chances = (1 + np.tanh(figures[stages] * margins / 2)) / 2
    by_game = np.split(chances[:, None], np.cumsum([len(game.stages) for game in games])[:-1])
    targets = [
        returns(each, np.array([game.result]), _TRACE) for each, game in zip(by_game, games, strict=True)
    ]
    errors = chances - np.concatenate(targets).ravel()

    curvature = _penalties()
    slope = curvature @ (figures - start)
    for stage in range(_STAGES):
        here = stages == stage
        columns = np.c_[margins[here], leads[here, :-1]]
        # How each figure moves the log-odds, for each unit of a column.
        effects = np.zeros((columns.shape[1], len(figures)))
        effects[0, stage] = 1
        effects[1:, _STAGES:] = figures[stage] * np.kron(np.eye(len(_RUNGS)), blends[stage])
        slope += errors[here] @ columns @ effects
        curvature += effects.T @ (columns.T * (chances * (1 - chances))[here] @ columns) @ effects
    return np.asarray(figures - np.linalg.solve(curvature, slope))


def _penalties() -> Figures:
    changes = np.diff(np.eye(_AGES), axis=0)
    on_a_rung = _SHRINKING * np.eye(_AGES) + _SMOOTHING * changes.T @ changes
    penalties = _STEADINESS * np.eye(_STAGES + _AGES * len(_RUNGS))
    penalties[_STAGES:, _STAGES:] = np.kron(np.eye(len(_RUNGS)), on_a_rung)
    return penalties
