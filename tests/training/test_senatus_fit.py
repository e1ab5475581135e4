"""Senatus's fit: its arithmetic, and that a seed gives one file."""

from math import inf, sqrt

import numpy as np
import pytest

from games.senatus.strong.weights import COLUMNS, FILE, Weights
from training.__main__ import main
from training.senatus.fitting import Equations, Lesson
from training.senatus.trends import trend_of

IN_ORDER_OF_PLAY = sorted(range(len(COLUMNS)), key=lambda column: (COLUMNS[column][0], -COLUMNS[column][1]))


def solved(worths, floors):
    """In these games the features wander, and only the last position scores: each feature at its worth."""
    rng, equations = np.random.default_rng(0), Equations(len(worths))
    columns = np.eye(len(COLUMNS), dtype=np.float32)[IN_ORDER_OF_PLAY]
    for _ in range(8):
        features = rng.standard_normal((len(COLUMNS), 1000, len(worths)), np.float32).cumsum(0)
        gains = np.zeros(features.shape[:2])
        gains[-1] = features[-1] @ worths
        equations.add(Lesson(features, columns, gains))
    return equations.solve(floors)


def test_what_scores_only_at_the_end_is_worth_as_much_from_the_start():
    assert solved([3, -2], [-inf, -inf]) == pytest.approx(np.outer([3, -2], [1] * len(COLUMNS)), abs=0.4)


def test_a_weight_stops_at_its_floor():
    kept, stopped = solved([3, -2], [0.5, 0.5])
    assert min(kept) > 2 and set(stopped) == {0.5}


def test_a_trend_foresees_an_amount_that_grows_steadily():
    trend = trend_of([(now, ahead, now + 8 * ahead) for now in (0, 3, 7) for ahead in (0.1, 0.5, 1)])
    assert trend.final(2, 0.25) == pytest.approx(4)


def test_a_trend_is_as_blurred_as_its_amount_is_uncertain():
    """A logistic curve of scale 1 has a deviation of 1.81."""
    seen = [(5, ahead, 5 + way * 1.81 * sqrt(ahead)) for way in (-1, 1) for ahead in (0.25, 1)]
    assert trend_of(seen).blur == pytest.approx(1, abs=0.01)


def test_the_games_file_is_as_the_trainer_writes_it():
    text = FILE.read_text(encoding="utf-8")
    assert Weights.read(text).text() == text


@pytest.mark.slow
def test_a_seed_gives_one_file(tmp_path):
    def written(seed):
        main(["senatus", "--length", "0.001", "--seed", seed, "--output", str(tmp_path / "weights")])
        return Weights.read((tmp_path / "weights").read_text(encoding="utf-8"))

    assert written("0") == written("0") != written("1")
