"""The Recess Round, scoring and the end of the game."""

import pytest

from games.senatus.effects.hands import Drawing
from games.senatus.effects.tracks import Adjustment
from games.senatus.pieces import Box, Category, Move
from games.senatus.rules import scoring
from games.senatus.rules.actions import Contact, Plain, TakeAction
from games.senatus.rules.orator import NewOrator
from games.senatus.rules.recess import BuyAction, Recess, Replenish
from games.senatus.rules.scoring import EndOfGame, ScoreTheBoard
from tests.games.kit import asked, play, words
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    AUGURS,
    BOB,
    CAT,
    DAN,
    MERCATOR,
    PLEBEIANS,
    SCELERATUS,
    corrupt,
    give_agendas,
    is_done,
    place,
    points,
    run,
    seat_in_senate,
    table,
)

RAISE_AUGURS = Adjustment(((AUGURS, 2),))


def recess(state, after_round=6):
    state.board.round = after_round
    return run(state, Recess())


def test_a_whole_recess_changes_hands_at_the_new_orator():
    state = table(3, bill="Lex Annonaria")
    place(state, PLEBEIANS, 2, 3)
    place(state, ARTIFEX, 1)
    place(state, Box.FAVOR, 0, 2, 1)
    old_senators = set(state.board.senators)
    match = recess(state)
    for seat in (ANN, BOB, CAT, ANN):
        match.answer(seat, False)
    match.answer(ANN, Move(ANN, PLEBEIANS, None))
    # Bob's only cube to remove went by itself. That left him two Plebeians, enough for the Bill.
    assert state.board.support == [0, 2, 0]
    match.answer(BOB, RAISE_AUGURS)
    # Ann: least Favor −4, Artifex 5. Bob: most Favor 5, Plebeians 8 with the Rider, Support 2.
    assert points(state) == [6, 20, 5]
    for seat, keeps in ((BOB, True), (CAT, False), (ANN, False)):
        match.answer(seat, keeps)
    match.answer(ANN, Drawing(ARTIFEX, 1))
    assert state.board.corruption == [0, 3, 0]
    assert [backs.agendas for backs in match.view(None).backs] == [0, 1, 0]
    assert [backs.hand for backs in match.view(None).backs] == [(ARTIFEX,), (PLEBEIANS,), ()]
    assert state.board.support == [0, 2, 2], "Cat is in no Faction, and Bob keeps his tokens"
    assert len(state.board.senators) == 3 and old_senators.isdisjoint(state.board.senators)


def test_the_orator_is_the_first_to_be_offered_an_action():
    state = table()
    state.board.orator = CAT
    match = recess(state)
    for seat in (CAT, DAN, ANN, BOB):
        match.answer(seat, False)
    assert asked(match).step == BuyAction(CAT, final=True)


def test_a_recess_action_is_paid_first_and_brings_no_second_action():
    state = table()
    state.board.support[ANN] = 2
    match = recess(state)
    play(match, True)
    assert state.board.corruption[ANN] == 3
    play(match, Contact((ARTIFEX,)))
    assert asked(match).step == BuyAction(BOB, final=False)
    assert len(state.secrets[ANN].hand) == 1


@pytest.mark.parametrize(("first", "corruption"), [((False,), 6), ((True, Plain.PASS), 9)])
def test_the_orators_final_action_costs_six_more(first, corruption):
    state = table()
    match = recess(state)
    play(match, *first, False, False, False, True)
    assert (asked(match).step, state.board.corruption[ANN]) == (TakeAction(ANN, second=False), corruption)


def test_sceleratus_cubes_are_not_removed_but_do_bring_a_card():
    state = table()
    place(state, SCELERATUS, 2)
    play(recess(state), *[False] * 5, RAISE_AUGURS, *[False] * 4)
    assert state.board.cubes[SCELERATUS][ANN] == 2
    assert state.cards.backs(state.secrets[ANN].hand) == (SCELERATUS,)


def test_empty_decks_give_no_agenda_no_card_and_no_support():
    state = table()
    place(state, AUGURS, 1, 1, 1, 1)
    state.faction_decks[AUGURS].clear()
    state.agenda_deck.clear()
    assert is_done(run(state, Replenish()))
    assert (state.board.support, state.secrets[ANN].hand) == ([0, 0, 0, 0], [])


@pytest.mark.parametrize(
    ("favor", "corruption", "orator"),
    [
        ((0, 0, 0, 1), (0, 0, 0, 9), DAN),
        ((2, 2, 0, 2), (3, 4, 0, 4), ANN),
        ((2, 0, 0, 2), (0, 0, 0, 0), DAN),
        ((0, 0, 0, 0), (0, 0, 0, 0), BOB),
    ],
)
def test_the_orator_has_most_favor_then_least_corruption_then_sits_nearest(favor, corruption, orator):
    state = table()
    state.board.orator = BOB
    place(state, Box.FAVOR, *favor)
    corrupt(state, *corruption)
    assert asked(run(state, NewOrator())).seat == state.board.orator == orator
    assert state.board.support[orator] == 1
    assert points(state) == [5, 8 if orator == BOB else 5, 5, 5]


def test_the_last_recess_scores_agendas_after_the_new_orator_and_then_stops():
    state = table()
    place(state, Box.FAVOR, 0, 1)
    seat_in_senate(state, BOB, 1, 1)
    give_agendas(state, BOB, "Golden Tongue", "Brazen")
    match = recess(state, after_round=15)
    play(match, *[False] * 5, RAISE_AUGURS)
    assert match.outcome.winners == (BOB,)
    score = words(match).score(BOB)
    assert score.parts == [("Start", 5), ("Favor", 5), ("Senate", 17), ("Support", 3), ("Agendas", 5)]
    assert score.total == "35 VP"
    assert "Hail Bob" in words(match).verdict()
    assert state.secrets[BOB].hand == [] and state.board.senators == ["Paris", "Tacitus", "Frontinus"]


@pytest.mark.parametrize(
    ("cubes", "scores"),
    [((3, 1, 1, 0), (5, 0, 0, -4)), ((2, 2, 1, 3), (0, 0, -4, 5)), ((2, 2, 0, 0), (0, 0, 0, 0))],
)
def test_favor_rewards_the_sole_most_and_punishes_the_sole_least(cubes, scores):
    state = table()
    place(state, Box.FAVOR, *cubes)
    run(state, ScoreTheBoard())
    assert points(state) == [5 + each for each in scores]
    assert state.board.cubes[Box.FAVOR] == list(cubes)


def test_corruption_is_scored_as_in_the_rulebook():
    state = table()
    state.board.points[Category.START] = [17, 18, 15, 20]
    corrupt(state, 19, 12, 8, 8)
    run(state, ScoreTheBoard())
    assert points(state) == [8, 14, 15, 20]


def test_a_tie_for_most_corrupt_spares_both_and_the_least_corrupt_pays_nothing():
    state = table()
    corrupt(state, 21, 21, 15, 11)
    assert scoring.corruption(state.board) == (-8, -8, -4, 0)


@pytest.mark.parametrize(("seats", "scores"), [((3, 2, 1, 0), (18, 8, 7, 0)), ((3, 3, 1, 0), (9, 9, 7, 0))])
def test_the_senate_scores_by_seats_and_not_by_cubes(seats, scores):
    state = table()
    for seat, count in enumerate(seats):
        seat_in_senate(state, seat, *[seat + 1] * count)
    assert scoring.senate(state.board) == scores


@pytest.mark.parametrize(
    ("cubes", "scores"), [((3, 1, 2, 0), (8, -5, -5, 0)), ((2, 2, 1, 0), (-5, -5, -5, 0))]
)
def test_sceleratus_pays_its_leader_and_taints_the_rest(cubes, scores):
    state = table()
    place(state, SCELERATUS, *cubes)
    assert scoring.sceleratus(state.board) == scores


def test_a_faction_scores_its_track_even_below_zero_and_nothing_when_tied():
    state = table()
    state.board.tracks.update({ARTIFEX: 11, MERCATOR: -4})
    place(state, ARTIFEX, 2, 1)
    place(state, MERCATOR, 0, 1)
    place(state, AUGURS, 0, 0, 2, 2)
    run(state, ScoreTheBoard())
    assert points(state) == [16, 1, 5, 5]


def test_support_is_worth_one_then_two_then_three_and_adds_up():
    state = table()
    state.board.support[ANN] = 4
    totals = []
    for state.board.round in (6, 11, 15):
        run(state, ScoreTheBoard())
        totals.append(state.board.points[Category.SUPPORT][ANN])
    assert totals == [4, 12, 24]


@pytest.mark.parametrize(
    ("corruption", "winners", "verdict"),
    [((4, 3, 0, 0), (BOB,), "less Corruption"), ((3, 3, 0, 0), (), "Nobody wins")],
)
def test_a_tie_goes_to_the_less_corrupt_or_else_to_nobody(corruption, winners, verdict):
    state = table()
    state.board.points[Category.START] = [50, 50, 49, 10]
    corrupt(state, *corruption)
    match = run(state, EndOfGame())
    assert match.outcome.winners == winners
    assert verdict in words(match).verdict()
