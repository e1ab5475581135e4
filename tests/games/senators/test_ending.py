"""Embezzling, going out, and the end of the game."""

import pytest

from games.core import IllegalAnswer, Match, Score
from games.senators import GAME
from games.senators.rules.embezzling import Aside, Reply
from games.senators.rules.turn import Action
from tests.games.kit import asked, play, words
from tests.games.senators.scenes import ANN, BOB, CAT, DAN, bid, drawing, label, purses, senate, table, taking


def test_you_may_embezzle_again_and_again_but_never_your_last_senator():
    match = drawing("New Senator", table(talents=[0] * 3, senators=[3, 5, 5]))
    play(match, Aside.EMBEZZLE, Aside.EMBEZZLE)
    assert (purses(match)[ANN], senate(match)[ANN], asked(match).seat) == (10, 1, ANN)
    for answer in (Aside.EMBEZZLE, Reply.PAY):
        with pytest.raises(IllegalAnswer):
            play(match, answer)


@pytest.mark.parametrize(
    ("price", "text"), [(7, ""), (8, " (−1 Senator)"), (12, " (−1 Senator)"), (13, " (−2 Senators)")]
)
def test_a_bid_beyond_the_purse_says_what_it_costs(price, text):
    match = drawing("War", table(talents=[7] * 3))
    assert label(match, price, ANN).text == f"Bid {price} Talents{text}"


def test_a_shortfall_takes_the_fewest_senators_and_leaves_the_change():
    match = drawing("New Senator", table(talents=[9] * 3))
    play(match, Reply.PAY)
    assert (purses(match)[ANN], senate(match)[ANN]) == (4, 5 - 2 + 1)


def test_a_conflict_can_put_the_active_player_out_and_end_their_turn():
    state = table(
        talents=[4, 20, 20], senators=[1, 5, 5], face_up={ANN: ["Censor"]}, face_down={ANN: ["Wood 1"]}
    )
    match = drawing("Civil Conflict", state)
    assert (purses(match), senate(match), match.state.discards) == ([0, 15, 15], [0, 5, 5], ["Censor"])
    assert match.view(ANN).own.cards == match.view(BOB).factions[ANN].backs == ()
    for seat in (BOB, CAT, BOB):
        assert asked(match).seat == seat
        play(match, Reply.REFUSE)


def test_a_failed_deficit_can_put_a_rival_out_of_auctions_and_turns():
    match = drawing("State Deficit of 20", table(4, senators=[5, 1, 5, 5]))
    bid(match, 1, 0, 1, 1)
    play(match, Action.AUCTION)
    for seat in (CAT, DAN):
        match.answer(seat, (None,) * 4)
    assert match.state.active == CAT


def test_a_lone_survivor_wins():
    match = drawing("Civil Conflict", table(talents=[0, 0, 0], senators=[1, 2, 1]))
    assert match.outcome.winners == (BOB,)
    assert words(match).verdict() == "Hail Caesar! Bob is the last one left in the Senate."


def test_when_the_last_fall_together_money_decides():
    match = drawing("State Deficit of 10", table(talents=[9, 3, 3], senators=[1, 1, 1]))
    bid(match, 0, 0, 0)
    assert match.outcome.places == (1, 3, 2)
    assert "fell with the last of the Senate and wins on money" in words(match).verdict()


def test_those_who_fell_earlier_rank_below_the_last_to_fall():
    state = table(talents=[0, 0, 0], senators=[1, 1, 0])
    state.turn = state.players[CAT].out_on_turn = 1
    assert drawing("Civil Conflict", state).outcome.places == (2, 1, 3)


@pytest.mark.parametrize(
    ("senators", "talents", "verdict"),
    [
        ([7, 6, 5], [0, 50, 9], "Ann rules Rome with 7 Senators"),
        ([7, 7, 5], [3, 2, 9], "Ann tied on 7 Senators and wins on money, with 3 Talents"),
        (
            [7, 7, 5],
            [3, 3, 9],
            "Bob tied on 7 Senators, was level on money, and wins as the later in play order",
        ),
    ],
)
def test_the_fourth_war_ends_the_game_unfought(senators, talents, verdict):
    state = table(senators=senators, talents=talents)
    state.wars = 3
    match = drawing("War", state)
    assert (senate(match), purses(match), match.questions) == (senators, talents, {})
    assert words(match).verdict() == f"Hail Caesar! {verdict}."
    assert words(match).score(CAT) == Score("5 Senators", [("Talents", 9)])


def test_an_absent_player_bids_nothing_passes_sells_and_cashes_in_nothing():
    assert drawing("War", table()).questions[ANN].default == 0
    assert asked(drawing("New Senator", table())).default is Reply.REFUSE
    match = taking(Action.AUCTION, table())
    assert asked(match).default == (None,) * 4
    play(match, (1, None, None, None), (None,) * 4)
    assert not asked(match).default.buy

    match = Match.start(GAME, 3, "absent")
    while not match.outcome:
        seat, question = next(iter(match.questions.items()))
        match.answer(seat, question.default)
    assert match.state.discards == []
    assert not any(player.face_up for player in match.state.players)
