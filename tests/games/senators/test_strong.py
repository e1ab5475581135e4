"""The strong player at Senators."""

from collections import Counter
from dataclasses import replace
from random import Random

import pytest

from games.computer import PLAYERS
from games.core import Match
from games.senators import GAME
from games.senators.prospects import prospects
from games.senators.rules.embezzling import Aside
from games.senators.rules.turn import Action, ChooseAction, EndTurn
from tests.games.kit import resume
from tests.games.senators.scenes import ANN, BOB, drawing, senate, table, taking


def strong_answer(match, seed=0, seat=ANN, effort=GAME.strategy.effort):
    game = replace(GAME, strategy=replace(GAME.strategy, effort=effort))
    return PLAYERS["strong"](Match(game, match.copy().state), seat, Random(seed))


def with_only_wars_left(state):
    state.wars, state.events = 3, ["War", "War"]
    return state


@pytest.mark.parametrize("event", ["War", "State Deficit of 15"])
def test_its_sealed_bids_cannot_be_read(event):
    match = drawing(event, table(4))
    bids = Counter(strong_answer(match, seed) for seed in range(20))
    assert len(bids) >= 5 and max(bids.values()) <= 10


def test_its_open_bids_vary():
    match = taking(Action.AUCTION, table(4))
    assert len({strong_answer(match, seed, BOB, effort=100) for seed in range(6)}) >= 4


def test_it_cashes_in_before_the_last_war():
    state = with_only_wars_left(table(talents=(20, 0, 0), senators=(5, 6, 6)))
    assert strong_answer(resume(GAME, state, ChooseAction(ANN), EndTurn())) is Action.CASH_IN


def test_it_embezzles_to_bring_a_rival_within_reach_of_its_censor():
    """Level with Bob, Ann drops to 4, takes one of his Senators, and has 10 Talents for another."""
    state = with_only_wars_left(table(talents=(5, 0, 0), senators=(5, 5, 2), face_up={ANN: ["Censor"]}))
    match = taking(Action.CASH_IN, state)
    assert strong_answer(match) is Aside.EMBEZZLE
    while not match.outcome:
        match.answer(ANN, strong_answer(match, effort=50))
    assert senate(match) == [6, 4, 2]


def test_money_is_worth_more_to_one_who_can_still_spend_it():
    state = with_only_wars_left(table(talents=(30, 30, 30)))
    chances = [prospects(state, seat) for seat in range(3)]
    assert chances[0] > chances[1] == chances[2] and sum(chances) == pytest.approx(1)
