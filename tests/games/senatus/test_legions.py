"""Legions."""

from random import Random

from games.senatus import GAME
from games.senatus.effects.standing import Corruption
from games.senatus.pieces import Box, Faction, Move
from games.senatus.rules.actions import CallInFavor, Contact, Plain
from games.senatus.rules.recess import BuyAction
from games.senatus.rules.scoring import ScoreTheBoard
from tests.games.kit import asked, play, words
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    AUGURS,
    BOB,
    SCELERATUS,
    give,
    is_done,
    on_top,
    options,
    place,
    points,
    resolving,
    run,
    seat_in_senate,
    stacks,
    table,
    turn_of,
)


def at_war(*legions, card="Arson"):
    state = table(legions=True)
    place(state, Box.LEGIONS, *legions)
    on_top(state.faction_decks[SCELERATUS], card)
    return state


def test_a_legion_needs_no_token_and_ends_the_turn():
    state = table(legions=True)
    match = turn_of(state)
    assert Plain.RECRUIT not in options(match), "it is not an action"
    play(match, Contact((ARTIFEX,)))
    assert options(match) == [Plain.RECRUIT, Plain.PASS]
    assert words(match, ANN).prompt(asked(match)).title == "Recruit a Legion?"
    play(match, Plain.RECRUIT)
    assert is_done(match) and (state.board.cubes[Box.LEGIONS][ANN], state.board.supply[ANN]) == (1, 28)


def test_a_second_action_rules_out_a_legion_only_if_it_cost_support():
    paid, free = table(legions=True), table(legions=True)
    paid.board.support[ANN] = 2
    match = turn_of(paid)
    play(match, Contact((ARTIFEX,)), Contact((ARTIFEX,)))
    assert is_done(match)
    give(free, ANN, "Letter of Credit")
    play(turn_of(free), CallInFavor("Letter of Credit"), None, Contact((ARTIFEX,)), Plain.RECRUIT)
    assert free.board.cubes[Box.LEGIONS] == [1, 0, 0, 0]
    match = turn_of(free, BOB)
    play(match, Contact((ARTIFEX,)), Plain.RECRUIT)
    assert is_done(match), "one Legion a turn"


def test_there_is_no_recruiting_without_the_option_or_a_cube_or_in_a_recess():
    poor = table(legions=True)
    place(poor, ARTIFEX, 29)
    for state in (table(), poor):
        match = turn_of(state)
        play(match, Contact((ARTIFEX,)))
        assert is_done(match)
    match = run(table(legions=True), BuyAction(ANN, final=False))
    play(match, True, Contact((ARTIFEX,)))
    assert is_done(match)


def test_remove_influence_cannot_take_a_legion_back():
    state = at_war(2)
    assert Plain.REMOVE_INFLUENCE not in options(turn_of(state))
    place(state, ARTIFEX, 1)
    match = turn_of(state)
    play(match, Plain.REMOVE_INFLUENCE)
    assert options(match) == [Move(ANN, ARTIFEX, None)]


def test_a_legion_stays_while_corruption_can_take_any_other_cube():
    state = at_war(1)
    place(state, SCELERATUS, 1)
    place(state, Box.YES, 28)
    resolving(state, Corruption(1))
    assert state.board.cubes[Box.LEGIONS][ANN] == 1
    resolving(state, Corruption(9))
    assert (state.board.cubes[Box.LEGIONS][ANN], state.board.cubes[Box.YES][ANN]) == (1, 27)


def test_each_legion_scores_one_and_a_card_with_no_will_flag_three_more():
    state = at_war(3, 2)
    run(state, ScoreTheBoard())
    assert points(state) == [5 + 3 + 3, 5 + 2, 5, 5]
    assert (state.board.supply, state.faction_decks[SCELERATUS][0]) == ([30] * 4, "Arson")


def test_a_tie_for_the_most_legions_sends_nobody_to_war():
    state = at_war(2, 2, 1)
    run(state, ScoreTheBoard())
    assert (points(state), state.faction_decks[SCELERATUS][-1]) == ([7, 7, 6, 5], "Arson")
    assert state.board.supply == [30] * 4


def test_each_will_flag_brings_a_will_card_after_the_senate_and_before_support_is_scored():
    state = at_war(1, card="Proscription")
    seat_in_senate(state, ANN, 1)
    state.board.support[ANN] = 3
    on_top(state.will_deck, "Struck from the Roll", "Clients Desert")
    run(state, ScoreTheBoard())
    assert stacks(state, ANN) == []
    assert points(state)[ANN] == 5 + 16 + 1 + 2


def test_with_no_sceleratus_card_the_general_picks_another_deck_or_triumphs_for_want_of_one():
    state = at_war(1)
    state.faction_decks.update({deck: [] for deck in Faction}, augurs=["Purging"], artifex=["Aqueduct"])
    on_top(state.will_deck, "Censor's Mark")
    match = run(state, ScoreTheBoard())
    assert options(match) == [ARTIFEX, AUGURS]
    assert words(match, ANN).label(asked(match), AUGURS).detail == "1 card left"
    play(match, AUGURS)
    assert points(state)[ANN] == 5 + 1 - 3
    state = at_war(1)
    state.faction_decks = {deck: [] for deck in Faction}
    run(state, ScoreTheBoard())
    assert points(state)[ANN] == 5 + 1 + 3


def test_a_redeal_leaves_the_revealed_card_at_the_bottom_until_it_is_drawn():
    state = at_war(1, card="Proscription")
    state.will_deck.clear()
    match = run(state, ScoreTheBoard())
    assert {match.redeal(BOB, Random(n)).state.faction_decks[SCELERATUS][0] for n in range(5)} == {
        "Proscription"
    }
    state.draw(ANN, [SCELERATUS] * 30)
    assert GAME.census(match.redeal(BOB, Random(0)).state) == GAME.census(state)
