"""The easy player's rules of thumb."""

from random import Random

import pytest

from games.computer import PLAYERS
from games.computer.simulation import simulate
from games.senator import GAME
from games.senator.cards import CONSUL
from games.senator.rules.debate import WITHDRAW
from tests.games.kit import asked, play
from tests.games.senator.scenes import (
    ANN,
    BOB,
    CAT,
    IMPERIAL,
    REBELLION,
    TAXES,
    TRADE,
    WAR,
    WORKS,
    act,
    cards,
    scene,
    win,
)


def choice(match):
    return PLAYERS["easy"](match, asked(match).seat, Random(0))


def test_easy_wins_twice_its_share_against_random():
    *_, tally = simulate(GAME, [PLAYERS["easy"], *[PLAYERS["random"]] * 3], 40, 0, {})
    assert tally.wins[0] >= 20


def test_easy_wrecks_the_leader_rather_than_keep_an_agenda():
    match = scene(claimed={CAT: [TAXES] * 3})
    win(match, WORKS)
    assert choice(match) == CAT


@pytest.mark.parametrize(("claimed", "vetoes"), [([TAXES], True), ([WAR], False)])
def test_easy_vetoes_only_a_conflict(claimed, vetoes):
    match = scene(veto=BOB, claimed={BOB: claimed})
    win(match, WORKS)
    play(match, BOB)
    assert choice(match) is vetoes


def test_easy_assassinates_a_rival_who_stakes_everything():
    match = scene()
    play(match, IMPERIAL)
    act(match, "522211")
    assert choice(match) == cards("A")


def test_easy_pays_nothing_for_a_consul_that_it_cannot_use():
    match = scene()
    play(match, CONSUL)
    assert choice(match) == WITHDRAW


def test_easy_declines_an_extra_agenda_that_would_conflict():
    match = scene([TRADE, REBELLION], claimed={ANN: [WORKS]})
    win(match, TRADE)
    assert choice(match) is None


def test_easy_saves_nothing_on_the_last_subject():
    match = scene([IMPERIAL], consuls=0, hands={BOB: "5"})
    act(match, "22")
    assert {PLAYERS["easy"](match, BOB, Random(seed)) for seed in range(10)} == {cards("5")}
