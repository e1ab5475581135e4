"""The figures for a choice among cubes, Seats or discards, of which several may be taken."""

from bot.screens.answers import Input
from bot.screens.controls import Control
from games.senatus.effects.compound import Branch
from games.senatus.effects.hands import Discard
from games.senatus.effects.influence import RemoveInfluence, Whose, Zone
from games.senatus.effects.standing import Points
from games.senatus.pieces import Box
from games.senatus.rules.actions import CallInFavor, Plain
from tests.games.kit import asked, play
from tests.games.panels import captions, controls, outlook_of
from tests.games.senatus.priced_cards import about_to_play
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    BOB,
    CAT,
    MERCATOR,
    PLEBEIANS,
    SCELERATUS,
    SCOLARIS,
    give,
    place,
    resolving,
    run,
    seat_in_senate,
    table,
    turn_of,
)


def test_leaving_sceleratus_is_one_button():
    state = about_to_play("Fork")
    place(state, SCELERATUS, 3, 5)
    match = turn_of(state)
    play(match, Plain.REMOVE_INFLUENCE)
    assert captions(controls(match).rows["bundles"]) == ["All from Sceleratus, for 1 card (+5)"]


def test_where_the_mixes_are_many_each_owners_cubes_are_one_button():
    state = about_to_play("Sweep")
    place(state, ARTIFEX, 3, 5, 3)
    match = turn_of(state)
    play(match, CallInFavor("Sweep"))
    assert captions(controls(match).rows["bundles"]) == [
        "3 of yours (±0 VP)",
        "3 of Bob's (🟦−5 VP)",
        "3 of Cat's (±0 VP)",
    ]


def test_like_cubes_in_a_menu_are_numbered_and_the_figure_is_for_that_many():
    state = table()
    place(state, ARTIFEX, 3, 0, 1)
    match = turn_of(state)
    play(match, Plain.REMOVE_INFLUENCE)
    assert [each.label for each in controls(match).menus[0].options] == [
        "Your cube on Artifex ⇒ ±0 VP",
        "Your cube on Artifex (no. 2) ⇒ for 2: you −5 VP",
    ]


def test_a_discard_says_what_each_card_would_have_given_and_has_no_share_in_the_card_that_forces_it():
    """Fork gives 2 VP. Perch takes the only Seat for 16, gives 2, and makes Ann the most corrupt."""
    state = about_to_play("Fork")
    give(state, ANN, "Perch")
    place(state, Box.FAVOR, 1)
    match = run(state, Discard(1).step(ANN, "Test"), Points(4).step(BOB, "Test"))
    assert captions(controls(match).buttons) == ["Fork (if played: +2)", "Perch (if played: +13)"]


def test_no_mix_of_discards_is_called_the_best():
    state = about_to_play("Fork")
    give(state, ANN, "Perch", "Sweep")
    choices = controls(run(state, Discard(2).step(ANN, "Test")))
    assert not choices.buttons and choices.menus[0].options[0].label == "Fork ⇒ if played: you +2 VP"


def test_like_seats_are_one_button():
    state = table()
    seat_in_senate(state, BOB, 1, 1, 1, 2)
    match = resolving(state, RemoveInfluence(count=1, source=Zone.SENATE, whose=Whose.RIVALS))
    named = [each.partition(" (")[0] for each in captions(controls(match).buttons)]
    assert named == ["1 cube off Bob's Seat of 1", "1 cube off Bob's Seat of 2"]


def test_each_line_of_a_choice_of_three_has_the_figure_for_that_many():
    """Ann leads Artifex 4 to 2: her second cube ties it, and her third gives Bob its 5 VP."""
    state = table()
    place(state, ARTIFEX, 4, 2)
    place(state, MERCATOR, 4)
    match = resolving(state, RemoveInfluence(count=3, source=Zone.FACTIONS, whose=Whose.OWN))
    figures = [each.label.partition(" ⇒ ")[2] for each in controls(match).menus[0].options[:3]]
    assert figures == ["±0 VP", "for 2: you −5 VP", "for 3: you −5, 🟦+5 VP"]


def test_a_mix_of_seats_that_loses_less_has_a_button_too():
    """A cube off the Seat of 2 leaves it standing."""
    state = table()
    seat_in_senate(state, ANN, 1, 1, 2)
    match = resolving(state, RemoveInfluence(count=2, source=Zone.SENATE, whose=Whose.OWN))
    choices = controls(match)
    assert captions(choices.rows["bundles"]) == [
        "2 × your Seat of 1 (−2 VP)",
        "Your Seat of 1 + your Seat of 2 (−1)",
    ]
    assert not choices.buttons


def test_the_best_mix_has_a_button_where_the_mixes_are_too_many_for_one_each():
    """One cube off each rival's only cube on Artifex and Sceleratus costs them 5 and 8."""
    state = table()
    for faction in (PLEBEIANS, MERCATOR, SCOLARIS):
        place(state, faction, 0, 0, 0, 3)
    place(state, ARTIFEX, 0, 1)
    place(state, SCELERATUS, 0, 0, 1)
    match = resolving(state, RemoveInfluence(count=2, source=Zone.FACTIONS, whose=Whose.RIVALS))
    choices = controls(match)
    (best,) = choices.buttons
    assert best.label == "Best mix (🟦−5 🔶−8)"
    assert "Best mix · Bob's cube on Artifex, Cat's cube on Sceleratus" in choices.notes
    answer = Input(Control.parse(best.custom_id), [], {}).answer(outlook_of(match, ANN), asked(match))
    assert [(move.owner, move.source) for move in answer] == [(BOB, ARTIFEX), (CAT, SCELERATUS)]


def test_a_card_that_plays_itself_has_no_figure_among_discards():
    """The rest of the move would be another measure than that of its neighbours."""
    state = about_to_play("Fine")
    give(state, ANN, "Fork", "Sweep", "Scaffolding")
    match = turn_of(state)
    play(match, CallInFavor("Fine"), Branch(0))
    assert ["⇒" in each.label for each in controls(match).menus[0].options] == [True, False, True]
