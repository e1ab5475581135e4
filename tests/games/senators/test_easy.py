from random import Random

from games.computer import PLAYERS
from games.computer.simulation import simulate
from games.senators import GAME
from games.senators.rules.cash_in import CashIn
from games.senators.rules.turn import Action
from tests.games.kit import asked, play
from tests.games.senators.scenes import ANN, purses, senate, table, taking

EASY, RANDOM = PLAYERS["easy"], PLAYERS["random"]


def test_easy_wins_twice_its_share_against_random():
    *_, tally = simulate(GAME, [EASY, RANDOM, RANDOM, RANDOM], 40, seed=1, options={})
    assert tally.wins[0] >= 20


def test_easy_cashes_in_in_the_best_order():
    cards = ["Consul", "Censor", "Quaestor", "Wood 2", "Wood 3", "Wood 4", "Wine 1", "Cloth 5", "Grain 9"]
    match = taking(Action.CASH_IN, table(talents=[3, 0, 0], senators=[5, 6, 8], face_up={ANN: cards}))
    while isinstance(asked(match).step, CashIn):
        play(match, EASY(match, ANN, Random(0)))
    # One from the leader, and then 3 + 24 + 15 Talents buy six at 7.
    assert (senate(match), purses(match)[ANN]) == ([12, 6, 7], 0)
