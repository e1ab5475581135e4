"""The strong player at Senator."""

from dataclasses import replace
from random import Random

from games.computer import PLAYERS
from games.senator.strong import evaluate
from tests.games.kit import asked, play
from tests.games.senator.scenes import ANN, BOB, CAT, IMPERIAL, TRADE, WAR, act, cards, scene


def strong_answer(match, seed=0):
    return PLAYERS["strong"](match, asked(match).seat, Random(seed))


def test_it_assassinates_the_debate_that_would_cost_it_the_game():
    hands = {ANN: "5", BOB: "1A", CAT: "1"}
    match = scene([IMPERIAL], turn=3, consuls=0, hands=hands, completed={BOB: [WAR]})
    act(match, "5")
    assert strong_answer(match) == cards("A")


def test_it_gives_the_leader_an_agenda_that_wrecks_theirs():
    hands = {ANN: "1", BOB: "", CAT: ""}
    match = scene(
        [WAR], turn=3, consuls=0, hands=hands, claimed={BOB: [TRADE] * 3}, completed={ANN: [IMPERIAL]}
    )
    act(match, "1")
    assert strong_answer(match) == BOB


def test_a_completed_agenda_is_worth_more_than_a_claimed_one_and_that_more_than_none():
    state = scene(turn=2, completed={ANN: [WAR]}, claimed={BOB: [WAR]}).state
    assert evaluate(state, ANN) > evaluate(state, BOB) > evaluate(state, CAT)


def test_its_opening_bids_vary_and_waste_no_assassin():
    match = scene(seats=4)
    match.game = replace(match.game, strategy=replace(match.game.strategy, effort=100))
    play(match, IMPERIAL)
    answers = {strong_answer(match, seed) for seed in range(8)}
    assert len(answers) > 1 and cards("A") not in answers


def test_in_the_last_turn_it_does_not_hand_a_joint_leader_the_winning_agenda():
    """Bob is level with Ann, and would gain by War. She would lose her Trade by keeping it."""
    hands, completed = {ANN: "1", BOB: "", CAT: ""}, {ANN: [IMPERIAL], BOB: [WAR] * 2}
    match = scene([WAR], turn=3, consuls=0, hands=hands, claimed={ANN: [TRADE]}, completed=completed)
    act(match, "1")
    assert {strong_answer(match, seed) for seed in range(4)} == {CAT}
