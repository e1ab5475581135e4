"""The five flags, and the vote."""

import pytest

from games.core import IllegalAnswer
from games.senatus.effects.compound import Branch, Target
from games.senatus.effects.flags import (
    Attack,
    Ballot,
    CastAVote,
    ClaimSeat,
    EmperorsFavor,
    PartialAttack,
    ResolveTheVote,
    WillOfTheSenate,
)
from games.senatus.pieces import Box, Holding, Move, SenateSeat
from tests.games.kit import asked, play, story
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    AUGURS,
    BOB,
    CAT,
    MERCATOR,
    PLEBEIANS,
    is_done,
    on_top,
    options,
    place,
    points,
    resolving,
    seat_in_senate,
    stacks,
    table,
    text_of,
)


def test_five_seats_cast_up_to_five_votes_split_freely_each_time():
    state = table()
    seat_in_senate(state, ANN, 1, 1, 1, 1, 1)
    match = resolving(state, CastAVote(), CastAVote())
    with pytest.raises(IllegalAnswer):
        play(match, Ballot(3, 3))
    play(match, Ballot(3, 2), Ballot(5, 0))
    assert state.board.votes() == (8, 2)


def test_votes_need_seats_and_cubes():
    state = table()
    assert is_done(resolving(state, CastAVote()))
    seat_in_senate(state, ANN, 14, 15)
    assert options(resolving(state, CastAVote())) == [Ballot(1, 0), Ballot(0, 1), None]


def test_votes_outlive_the_seat_that_cast_them():
    state = table()
    seat_in_senate(state, ANN, 1)
    play(resolving(state, CastAVote()), Ballot(0, 1))
    text_of(state, "Struck from the Roll")
    assert (stacks(state, ANN), state.board.votes()) == ([], (0, 1))


def test_the_favor_flag_is_one_cube_and_may_be_declined():
    state = table()
    play(resolving(state, EmperorsFavor(), EmperorsFavor()), Move(ANN, None, Box.FAVOR), None)
    assert state.board.cubes[Box.FAVOR] == [1, 0, 0, 0]


def test_the_seat_flag_must_take_an_empty_seat_while_there_is_one():
    state = table()
    seat_in_senate(state, BOB, *[1] * 9)
    match = resolving(state, ClaimSeat(3))
    assert options(match) == [Move(ANN, None, SenateSeat(9), 3), None]
    play(match, options(match)[0])
    assert stacks(state, ANN) == [3]


def test_the_seat_flag_needs_all_its_cubes():
    state = table()
    place(state, ARTIFEX, 28)
    assert is_done(resolving(state, ClaimSeat(3)))


@pytest.mark.parametrize(
    ("defenders", "after", "supplies"),
    [(1, Holding(ANN, 1), [20, 30]), (2, None, [21, 30]), (3, Holding(BOB, 1), [21, 29])],
)
def test_in_a_full_senate_cubes_cancel_one_for_one(defenders, after, supplies):
    state = table()
    seat_in_senate(state, BOB, defenders)
    seat_in_senate(state, ANN, *[1] * 9)
    match = resolving(state, ClaimSeat(2))
    play(match, Attack(SenateSeat(0), BOB, defenders, 2))
    assert (state.board.senate[0], state.board.supply[:2]) == (after, supplies)


def test_an_attack_removes_up_to_the_flags_number_and_so_may_stop_short():
    state = table()
    seat_in_senate(state, BOB, 1, 4)
    seat_in_senate(state, ANN, *[1] * 8)
    match = resolving(state, ClaimSeat(3))
    weak, strong = SenateSeat(0), SenateSeat(1)
    assert options(match) == [
        Attack(weak, BOB, 1, 3),
        Attack(strong, BOB, 4, 3),
        PartialAttack(strong, BOB, 4, 1),
        PartialAttack(strong, BOB, 4, 2),
        None,
    ]
    play(match, PartialAttack(strong, BOB, 4, 1))
    assert (stacks(state, BOB), state.board.supply[:2]) == ([1, 3], [22, 26])


def test_a_tied_vote_fails_and_a_new_pair_is_read_out():
    state = table(bill="Lex Annonaria")
    place(state, PLEBEIANS, 2)
    place(state, Box.NO, 0, 2)
    on_top(state.bill_deck, "Adlection")
    on_top(state.rider_deck, "War Levy")
    resolving(state, ResolveTheVote())
    board = state.board
    assert (board.support[ANN], board.tracks[PLEBEIANS], board.supply[BOB]) == (0, 5, 30)
    assert (board.bill, board.rider, board.votes()) == ("Adlection", "War Levy", (3, 0))


def test_the_orator_makes_a_passed_bills_choices_before_its_rider_applies():
    state = table(bill="Provincial Command", rider="Price of Bread Fixed")
    place(state, Box.YES, 0, 1)
    match = resolving(state, ResolveTheVote(), seat=BOB)
    assert (asked(match).seat, state.board.tracks[PLEBEIANS]) == (ANN, 5)
    play(match, Target(CAT))
    board = state.board
    assert (points(state), board.corruption) == ([5, 5, 11, 5], [0, 0, 3, 0])
    assert (board.tracks[PLEBEIANS], board.tracks[MERCATOR], board.tracks[AUGURS]) == (8, 3, 5)
    assert (board.supply[BOB], board.bills_passed) == (30, 1)


def test_with_no_bill_left_the_voting_flags_do_nothing():
    state = table()
    state.bill_deck.clear()
    seat_in_senate(state, ANN, 1)
    assert is_done(resolving(state, ResolveTheVote(), CastAVote(), ResolveTheVote()))
    assert (state.board.bill, state.board.rider) == (None, None)


def test_each_will_card_is_finished_before_the_next_is_drawn():
    state = table()
    on_top(state.will_deck, "Pay or Confess", "Censor's Mark")
    match = resolving(state, WillOfTheSenate(), WillOfTheSenate())
    assert state.will_deck[-1] == "Censor's Mark"
    play(match, Branch(0))
    assert points(state)[ANN] == 5 - 4 - 3, "points have no floor"


def test_an_empty_will_deck_is_not_reshuffled():
    state = table()
    state.will_deck.clear()
    match = resolving(state, WillOfTheSenate())
    assert is_done(match) and story(match) == []
