"""The players that the bot's own are measured against."""

import pytest

from benchmarks.positions import usual_seats
from benchmarks.rivals import SPECIALISTS, release
from benchmarks.strength import RELEASE, measure, pairings
from games.computer.simulation import simulate
from games.registry import GAMES


@pytest.mark.parametrize("name", ["duel", "senator", "senators"])
def test_specialists_play_whole_games_each_in_its_own_way(name):
    game = GAMES[name]
    lengths = {
        tuple(tally.moves for tally in simulate(game, [player] * usual_seats(game), 2, 0, {}))
        for player in SPECIALISTS[name].values()
    }
    assert len(lengths) == len(SPECIALISTS[name])


def test_a_specialist_meets_strong_in_its_own_game_alone():
    assert pairings(GAMES["duel"], "scientist", None) == [("scientist", "strong")]
    assert pairings(GAMES["senator"], "scientist", None) == []
    assert pairings(GAMES["senator"], "medium", RELEASE) == [("medium", RELEASE)]


@pytest.mark.slow
def test_release_1_plays_from_history_and_beats_a_random_player():
    try:
        result = measure(GAMES["duel"], "random", RELEASE, 1, 0, {"agora": "false"})
    except release.NoRelease as missing:
        if "history" not in str(missing):
            raise
        pytest.skip(str(missing))
    assert result.share == 0 and result.seconds_a_seat[1] > 0


def test_without_the_history_it_says_what_it_needs(monkeypatch):
    monkeypatch.setattr(release, "COMMIT", "0000000")
    with pytest.raises(release.NoRelease, match="a clone with its history"), release.release_1():
        pass
