import pytest

from games.senators.rules.embezzling import Reply
from games.senators.rules.turn import ChooseAction
from tests.games.kit import asked, play, story
from tests.games.senators.scenes import ANN, BOB, CAT, DAN, bid, drawing, purses, senate, table


def test_senate_majorities_pays_two_for_each_rival_with_fewer():
    match = drawing("Senate Majorities", table(4, senators=[6, 4, 4, 2], talents=[0] * 4))
    assert purses(match) == [6, 2, 2, 0]
    assert asked(match).step == ChooseAction(ANN)


def test_senate_majorities_ignores_those_who_are_out():
    state = table(senators=[3, 2, 0], talents=[0] * 3)
    state.players[CAT].out_on_turn = 1
    assert purses(drawing("Senate Majorities", state)) == [2, 0, 0]


def test_in_a_war_all_bid_at_once_all_pay_and_the_top_bid_gains():
    match = drawing("War", table())
    assert set(match.questions) == {ANN, BOB, CAT}
    bid(match, 3, 7, 0)
    assert (purses(match), senate(match)) == ([17, 13, 20], [5, 6, 5])


@pytest.mark.parametrize(("bids", "senators"), [((4, 4, 1), [6, 6, 5]), ((0, 0, 0), [6, 6, 6])])
def test_tied_war_bids_all_gain(bids, senators):
    match = drawing("War", table())
    bid(match, *bids)
    assert senate(match) == senators


def test_a_sealed_bid_is_neither_paid_nor_embezzled_for_until_all_are_in():
    match = drawing("War", table(talents=[2, 20, 20]))
    bid(match, 9, 0)
    assert (purses(match), senate(match)) == ([2, 20, 20], [5, 5, 5])
    assert story(match, ANN)[-1] == "You sealed a bid of 9 Talents, at the cost of 2 Senators for embezzling."
    match.answer(CAT, 0)
    assert (purses(match), senate(match)) == ([3, 20, 20], [4, 5, 5])


def test_equites_adds_three_unpaid_even_to_a_bid_of_nothing():
    match = drawing("War", table(face_up={CAT: ["Equites"]}))
    bid(match, 2, 3, 0)
    assert (purses(match), senate(match)) == ([18, 17, 20], [5, 6, 6])


def test_equites_is_no_help_in_a_deficit():
    match = drawing("State Deficit of 10", table(face_up={CAT: ["Equites"]}))
    bid(match, 4, 3, 2)
    assert senate(match) == [5, 5, 4]


@pytest.mark.parametrize(
    ("bids", "senators"),
    [
        ((8, 7, 0), [6, 5, 5]),
        ((7, 7, 0), [5, 5, 4]),
        ((7, 7, 1), [6, 6, 5]),
        ((9, 1, 1), [5, 4, 4]),
        ((5, 5, 5), [6, 6, 6]),
        ((4, 4, 4), [4, 4, 4]),
    ],
)
def test_a_deficit_rewards_the_top_if_covered_and_otherwise_punishes_the_lowest(bids, senators):
    match = drawing("State Deficit of 15", table())
    bid(match, *bids)
    assert senate(match) == senators
    assert purses(match) == [20 - amount for amount in bids]


def test_the_new_senator_gets_cheaper_with_each_pass():
    match = drawing("New Senator", table())
    for seat, price, reply in ((ANN, 15, Reply.REFUSE), (BOB, 14, Reply.REFUSE), (CAT, 13, Reply.PAY)):
        assert (asked(match).seat, asked(match).step.price) == (seat, price)
        play(match, reply)
    assert (purses(match), senate(match)) == ([20, 20, 7], [5, 5, 6])
    assert asked(match).step == ChooseAction(ANN)


def test_after_fifteen_passes_the_next_player_has_the_new_senator_free():
    match = drawing("New Senator", table(4))
    play(match, *[Reply.REFUSE] * 15)
    assert (purses(match), senate(match)) == ([20] * 4, [5, 5, 5, 6])


def test_civil_conflict_costs_five_unless_you_hold_a_governor():
    match = drawing("Civil Conflict", table(talents=[20, 20, 3], face_up={BOB: ["Wine Governor"]}))
    assert (purses(match), senate(match)) == ([15, 20, 3], [5, 5, 4])
    assert match.state.players[BOB].face_up == ["Wine Governor"]


def test_the_trial_takes_every_governor_but_those_of_the_tribunes():
    cards = {ANN: ["Wine Governor", "Censor", "Wood Governor"], DAN: ["Grain Governor", "Tribune Support"]}
    match = drawing("Trial of Governors", table(4, face_up=cards))
    assert [player.face_up for player in match.state.players] == [["Censor"], [], [], cards[DAN]]
    assert story(match)[-2:] == [
        "Ann lost the Wine Governor and Wood Governor.",
        "Tribune Support saved Dan’s Grain Governor.",
    ]
