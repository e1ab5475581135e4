"""The balance benchmark's arithmetic, on games made up by hand."""

import json
from collections import Counter
from random import Random

import pytest

from benchmarks.balance.__main__ import main
from benchmarks.balance.records import Record
from benchmarks.balance.specialists import SPECIALISTS
from benchmarks.balance.targets import Check, Figure, Verdict, checks, liveliness
from games.senatus.cards import original_set
from games.senatus.rules.actions import Subterfuge
from tests.games.senatus.scenes import ANN, give, table, turn_of


def test_an_interval_is_wilsons():
    figure = Figure.of("half", 50, 100)
    assert (figure.low, figure.value, figure.high) == pytest.approx((0.4038, 0.5, 0.5962), abs=1e-4)


@pytest.mark.parametrize(
    ("wins", "games", "cards", "verdict"),
    [
        (25, 100, 1, Verdict.HOLDS),
        (35, 100, 1, Verdict.OPEN),
        (0, 0, 1, Verdict.OPEN),
        # 37.5 wins are allowed, give or take 4.8: 50 is 2.6 times that too many, and 60 is 4.6 times.
        (50, 100, 1, Verdict.FAILS),
        (50, 100, 100, Verdict.OPEN),
        (60, 100, 100, Verdict.FAILS),
    ],
)
def test_a_small_sample_condemns_a_card_only_beyond_the_luck_of_so_many(wins, games, cards, verdict):
    figures = [Figure.of("suspect", wins, games, 4), *[Figure.of("fair", 25, 100, 4)] * (cards - 1)]
    assert Check(2, "Holders", figures, most=1.5).verdict is verdict


def test_a_card_is_not_clearly_neglected_until_it_has_come_often():
    verdicts = [Check(2, "Plays", [Figure.of("idle", 0, came)], least=0.05).verdict for came in (10, 200)]
    assert verdicts == [Verdict.OPEN, Verdict.FAILS]


def test_the_figures_count_places_from_the_first_player_and_wins_among_holders():
    held = [{"Paris"}, {"Brazen"}, set(), set()]
    came, used = Counter(Paris=1, Brazen=1), Counter(Paris=1)
    games = [
        Record(first, held, 0, came, used, votes=4, passed=1, seats_changing_hands=first) for first in (0, 3)
    ]
    found = checks(4, games, {"Favor": games})
    order, plays, holders, agendas, specialists, votes, seats = (
        {figure.name: figure.value for figure in check.figures} for check in found
    )
    assert list(order.values()) == [2, 2, 0, 0]
    assert (plays["Paris"], holders["Paris"], holders["Brazen"], agendas["Brazen"]) == (1, 4, 0, 0)
    assert (specialists["Favor"], votes["passed"], seats["games"]) == (4, 0.25, 0.5)
    assert [bool(check.misses) for check in found] == [True, True, True, True, True, False, True]


@pytest.mark.parametrize(
    ("pursuit", "scheme"), [("Senate", Subterfuge.NEPOTISM), ("Support", Subterfuge.FAVORS)]
)
def test_a_specialist_spends_its_icons_on_its_pursuit(pursuit, scheme):
    state = table(senators=[])
    give(state, ANN, "Saturnalia")
    assert SPECIALISTS[pursuit](turn_of(state), ANN, Random(0)) is scheme


def test_a_ratio_takes_each_game_as_one_trial():
    # The mean of 1, 2 and 3 is 2, with a standard error of 1 / √3.
    figure = Figure.ratio("mean", [(1, 1), (2, 1), (3, 1)])
    assert (figure.low, figure.value, figure.high) == pytest.approx((0.8684, 2, 3.1316), abs=1e-4)


def test_the_play_of_cards_counts_faction_cards_alone_and_support_for_each_player():
    came, used = Counter(Inflation=3, Purging=1, Paris=1), Counter(Inflation=1, Paris=1)
    games = [
        Record(0, [], 0, came, used, schemes=Counter(Favors=14, Bribery=2, Rebellion=rebellions))
        for rebellions in (0, 5)
    ]
    played, bought, wanted, _ = liveliness(4, games, original_set())
    assert (played.figures[0].value, bought.figures[0].value) == (0.25, 3.5)
    assert [figure.value for figure in wanted.figures] == [1, 0.5, 0]
    assert played.misses and bought.misses and wanted.misses


def test_the_command_reports_every_target(capsys):
    main(["--games", "1", "--seats", "3", "--player", "random", "--option", "short=true", "--json"])
    assert {check["target"] for check in json.loads(capsys.readouterr().out)["seats"]["3"]} == {*range(9)}
