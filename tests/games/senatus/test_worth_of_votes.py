"""The figures where a Bill that is passing, or a vote on it, has a hand."""

from bot.screens.worth import worth
from games.core.keys import key_of
from games.core.previews import previews
from games.senatus.pieces import Box, Phase
from games.senatus.rules.actions import CallInFavor, Subterfuge
from games.senatus.rules.setup import PlaceStartingCube
from tests.games.kit import NAMES, asked, play, words
from tests.games.panels import captions, controls
from tests.games.senatus.priced_cards import CARDS, about_to_play
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    BOB,
    CAT,
    give,
    place,
    run,
    seat_in_senate,
    table,
    turn_of,
)


def test_a_passing_bill_is_named_where_it_changes_a_figure():
    """With 4 Support, Lex Sumptuaria would take 2 of them back."""
    state = table(bill="Lex Sumptuaria")
    give(state, ANN, "Saturnalia")
    state.board.support[ANN], state.board.orator = 3, BOB
    state.board.support_caps[ANN] = 4
    place(state, Box.FAVOR, 1, 2, 1, 1)
    match = turn_of(state)
    preview = previews(match, ANN, NAMES[:4])[key_of(Subterfuge.FAVORS)]
    assert preview.swing[ANN] == 1 - 2 and preview.reckonings[ANN] == {"Support": 1, "Bill": -2}
    assert any("Bill −2, Support +1" in note for note in controls(match).notes)


def test_a_card_whose_worth_is_in_its_vote_says_so():
    """Lex Theatralis pays 1 VP a Seat."""
    state = about_to_play("Ballot Box")
    seat_in_senate(state, ANN, 1, 1)
    preview = previews(turn_of(state), ANN, NAMES[:4])[key_of(CallInFavor("Ballot Box"))]
    assert preview.swing[ANN] == 2 and worth(preview, ANN) == "e.g. you +2 VP (the Bill then passes; Bill +2)"


def test_the_hand_says_what_a_passing_bill_would_cost():
    state = table(bill="Lex Sumptuaria")
    state.board.support[BOB] = 4
    place(state, Box.FAVOR, 1)
    match = turn_of(state, BOB)
    (beside,) = words(match, BOB).hand_beside(asked(match))
    assert beside.items[1].text == "🗳️ Passing, the Bill and Rider cost you 2 VP"


def test_a_rival_who_picks_whom_a_bill_hits_is_taken_to_pick_the_reader():
    more = """
        [[augurs]]
        name = "Hurry"
        flags = ["resolve"]

        [[bill]]
        name = "Lex Odiosa"
        yes = 1
        effects = [{ do = "one_player", effects = [{ do = "points", amount = -8 }] }]
    """
    state = table(bill="Lex Odiosa", more=more)
    give(state, CAT, "Hurry")
    state.bill_deck.clear()
    match = turn_of(state, CAT)
    preview = previews(match, CAT, NAMES[:4])[key_of(CallInFavor("Hurry"))]
    assert preview.swing == (0, 0, -8, 0) and preview.footnote == "at worst, as Ann chooses"
    stake = words(match, CAT).hand_beside(asked(match))[0].items[1].text
    assert stake == "🗳️ Passing, Ann could pick you, for −8 more"


def test_a_menu_says_why_a_rival_gains_by_being_hit():
    """Down to 3 Support, Bob is spared the 2 that Lex Sumptuaria would take."""
    more = """
        [[augurs]]
        name = "Dun"
        effects = [{ do = "each_player", other = true, effects = [{ do = "support", amount = -1 }] }]
    """
    state = table(bill="Lex Sumptuaria", more=more)
    give(state, ANN, "Dun")
    place(state, Box.FAVOR, 1)
    state.board.support[BOB] = 4
    preview = previews(turn_of(state), ANN, NAMES[:4])[key_of(CallInFavor("Dun"))]
    assert worth(preview, ANN, room=60) == "🟦+1 VP (🟦 Bill +2, Support −1)"


def test_the_opening_counts_the_rider_of_a_bill_that_is_passing():
    """Lex Sumptuaria starts with a Yes of its own, and Free Baths raises the Plebeians by 3."""
    state = table(bill="Lex Sumptuaria")
    state.board.phase, state.board.round = Phase.ROUND_ZERO, 0
    assert captions(controls(run(state, PlaceStartingCube(ANN, 1))).rows["Factions"])[0] == "Plebeians (+8)"


def test_a_vote_that_hands_a_rival_a_pick_warns_of_it_and_is_not_the_example():
    """Ann could take 8 VP and Cat's only Seat, which is the most: 15 and 1."""
    more = """
        [[bill]]
        name = "Lex Odiosa"
        yes = 0
        effects = [{ do = "one_player", effects = [
            { do = "clear_seat", whose = "own" },
            { do = "points", amount = -8 },
        ] }]
    """
    state = table(bill="Lex Odiosa", more=CARDS + more)
    give(state, CAT, "Ballot Box")
    seat_in_senate(state, CAT, 1)
    match = turn_of(state, CAT)
    assert not previews(match, CAT, NAMES[:4])[key_of(CallInFavor("Ballot Box"))].warning
    play(match, CallInFavor("Ballot Box"))
    warnings = [each.warning for each in previews(match, CAT, NAMES[:4]).values()]
    assert warnings == [f"Ann could pick you, for −{8 + 16} more", "", ""]


def test_an_example_casts_no_more_votes_than_turn_the_bill_when_the_card_needs_a_cube():
    """Lex Theatralis pays 1 VP a Seat, and the last cube takes the Sceleratus for 8."""
    more = """
        [[augurs]]
        name = "Bench"
        flags = ["vote"]
        effects = [{ do = "add_influence", count = 1, to = "sceleratus" }]
    """
    state = table(more=more)
    give(state, ANN, "Bench")
    seat_in_senate(state, ANN, 1, 1)
    place(state, ARTIFEX, 26)
    assert previews(turn_of(state), ANN, NAMES[:4])[key_of(CallInFavor("Bench"))].swing[ANN] == 2 + 8
