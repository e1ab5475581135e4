"""The trainer's arithmetic, and that a seed gives one network."""

import subprocess
import sys
import tomllib
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from games.computer.network import Network
from training.__main__ import main
from training.course import Training
from training.courses import COURSES, TRAINED
from training.fitting import Fitter, Record, arrays_of, gradients, random_network, returns

ROOT = Path(__file__).parents[2]


def test_the_gradients_are_the_slopes_of_the_cross_entropy():
    rng = np.random.default_rng(0)
    network = Network(*(rng.standard_normal(array.shape) / 3 for array in arrays_of(random_network(5, rng))))
    features, targets = rng.standard_normal((7, 3, 5)), rng.dirichlet([1] * 3, 7)

    def loss():
        return -(targets * np.log(network.layers(features)[-1])).sum(1).mean()

    for array, slopes in zip(
        arrays_of(network), arrays_of(gradients(network, features, targets)), strict=True
    ):
        nudge, before = rng.standard_normal(array.shape) * 1e-7, loss()
        array += nudge
        assert loss() - before == pytest.approx((nudge * slopes).sum(), rel=1e-3)


@pytest.mark.parametrize(("trace", "expected"), [(0, [0.4, 0.8, 1]), (1, [1, 1, 1]), (0.5, [0.65, 0.9, 1])])
def test_a_target_mixes_the_later_opinions_with_the_result(trace, expected):
    opinions = np.array([[0.1], [0.4], [0.8]], np.float32)
    assert returns(opinions, np.ones(1, np.float32), trace).ravel() == pytest.approx(expected)


def test_a_fitted_network_has_learnt_who_wins_and_survives_its_file(tmp_path):
    """The seat with more of the first feature wins. Both features lie far from zero."""
    tables = np.random.default_rng(0).integers(100, 120, (200, 1, 2, 2), np.uint8)
    records = [Record(each, np.eye(2, dtype=np.float32)[each[0, :, 0].argmax()]) for each in tables]
    fitter = Fitter(records, seed=0)
    for _ in range(40):
        fitter.fit(records, trace=1, rate=0.02)
    fitter.network().save(tmp_path / "net")
    first, second = Network.load(tmp_path / "net").chances(
        [bytes((115, 103, 105, 117)), bytes((104, 110, 112, 110))], 2
    )
    assert first[0] > 0.9 and second[1] > 0.9


@pytest.mark.slow
@pytest.mark.parametrize("game", COURSES)
def test_a_seed_gives_one_network(game):
    course = replace(COURSES[game], first_games=2, rounds=1, warm_up=0, games_a_round=1)
    first, again, other = ([*Training(TRAINED[game], course, seed).run()][-1].first for seed in (0, 0, 1))
    assert np.array_equal(first, again) and not np.array_equal(first, other)


@pytest.mark.slow
def test_the_command_writes_a_network(tmp_path, capsys):
    main(["senator", "--length", "0.005", "--output", str(tmp_path / "net")])
    assert "after 42 games" in capsys.readouterr().out
    assert Network.load(tmp_path / "net").last.any()


REMAKE = """
import sys
from pathlib import Path
from games.duel.strong import weights
from training import duel_weights

weights.RUNGS["coins"]["3"][:] = [float(sys.argv[2])] * 4
duel_weights._STEPS = 2
duel_weights.remake(0, 0.01, Path(sys.argv[1]))
"""


@pytest.mark.slow
def test_duels_weights_owe_nothing_to_the_old_ones_and_learn_that_coins_are_good(tmp_path):
    """In processes of their own, since a process goes by the weights that it has fitted."""
    for old in ("9", "-9"):
        subprocess.run([sys.executable, "-c", REMAKE, tmp_path / old, old], check=True, cwd=ROOT)
    first, second = (tomllib.loads((tmp_path / old).read_text()) for old in ("9", "-9"))
    assert first == second
    assert sum(map(sum, first["standing"]["coins"].values())) > 0


def test_a_missing_folder_is_found_before_any_game_is_played(tmp_path, capsys):
    with pytest.raises(SystemExit):
        main(["duel", "--output", str(tmp_path / "missing" / "net")])
    assert "folder that exists" in capsys.readouterr().err
