"""A card's figure is the best that it can do, and the figures within it agree with that."""

from bot.screens.answers import Input
from bot.screens.controls import Control
from bot.screens.worth import worth
from games.core.keys import key_of
from games.core.previews import Preview, previews
from games.senatus.effects.compound import Branch
from games.senatus.effects.flags import ClaimSeat
from games.senatus.effects.hands import Discard
from games.senatus.effects.influence import MoveInfluence, RemoveInfluence, Whose, Zone
from games.senatus.effects.standing import Corruption, Points
from games.senatus.effects.tracks import AdjustTrack
from games.senatus.pieces import Box, Phase
from games.senatus.rules.actions import CallInFavor, Plain, Subterfuge, TakeAction
from games.senatus.rules.asides import AskAboutFlags
from games.senatus.rules.orator import FirstOrator
from games.senatus.rules.recess import BuyAction
from games.senatus.rules.rounds import EndTurn
from games.senatus.rules.setup import PlaceStartingCube
from tests.games.kit import NAMES, asked, play, words
from tests.games.panels import captions, controls, outlook_of
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    AUGURS,
    BOB,
    CAT,
    MERCATOR,
    PLEBEIANS,
    SCELERATUS,
    SCOLARIS,
    give,
    give_agendas,
    place,
    resolving,
    run,
    seat_in_senate,
    table,
    turn_of,
)

CARDS = """
    [[augurs]]
    name = "Fork"
    effects = [{ do = "either", effects = [
        { do = "points", amount = 2 },
        { do = "replace_influence", count = 1, from = "factions" },
    ] }]

    [[augurs]]
    name = "Perch"
    flags = ["seat 3"]
    effects = [{ do = "points", amount = 2 }]
    corruption = 1

    [[augurs]]
    name = "Fine"
    effects = [
        { do = "either", effects = [{ do = "discard", count = 2 }, { do = "points", amount = -5 }] },
        { do = "points", amount = 9 },
    ]

    [[augurs]]
    name = "Ballot Box"
    flags = ["vote"]

    [[augurs]]
    name = "Bench"
    effects = [{ do = "either", effects = [
        { do = "fill_empty_seat", cubes = 1 },
        { do = "points", amount = 4 },
    ] }]

    [[augurs]]
    name = "Sweep"
    effects = [{ do = "remove_influence", count = 3, from = "artifex", whose = "anyone", up_to = true }]
"""


def about_to_play(card):
    state = table(more=CARDS)
    give(state, ANN, card)
    return state


def test_the_best_of_many_options_is_found_behind_a_branch():
    """The last of eleven cubes is Cat's only one on Sceleratus: 8 VP change hands."""
    state = about_to_play("Fork")
    for faction in (PLEBEIANS, ARTIFEX, MERCATOR, SCOLARIS, AUGURS):
        place(state, faction, 0, 3, 1)
    place(state, SCELERATUS, 0, 0, 1)
    match = turn_of(state)
    assert previews(match, ANN, NAMES[:4])[key_of(CallInFavor("Fork"))].swing == (8, 0, -8, 0)
    play(match, CallInFavor("Fork"))
    assert [each.swing for each in previews(match, ANN, NAMES[:4]).values()] == [(2, 0, 0, 0), (8, 0, -8, 0)]


def test_a_choice_within_ones_own_card_counts_the_rest_and_says_what_that_is():
    """The only Seat is worth 16. The rest gives 2 VP, and makes Ann the most corrupt."""
    state = about_to_play("Perch")
    place(state, Box.FAVOR, 1)
    match = turn_of(state)
    assert captions(controls(match).rows["cards"]) == [f"Play Perch (e.g. +{16 + 2 - 5})"]
    play(match, CallInFavor("Perch"))
    take, decline = captions(controls(match).buttons)
    assert take.endswith("(+13 VP)") and decline == "No, thanks (−3)"
    (rest,) = words(match, ANN).prompt(asked(match)).items
    assert rest.text.startswith("+2 VP. +1 Corruption.")


def test_a_choice_outside_ones_own_move_stands_alone():
    match = resolving(table(), ClaimSeat(1), Corruption(2))
    take, decline = captions(controls(match).buttons)
    assert take.endswith("(+16 VP)") and decline == "No, thanks"
    assert not words(match, ANN).prompt(asked(match)).items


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


def test_a_seat_flag_says_when_there_are_too_few_cubes_for_it():
    state = about_to_play("Perch")
    place(state, ARTIFEX, 27)
    assert "too few cubes" not in words(turn_of(state), ANN).hand()[0].items[1].text
    place(state, MERCATOR, 1)
    assert "Seat 3 (too few cubes)" in words(turn_of(state), ANN).hand()[0].items[1].text


def test_a_track_at_its_end_comes_last_and_says_so():
    state = table()
    state.board.tracks[PLEBEIANS] = 15
    choices = controls(resolving(state, AdjustTrack(2)))
    assert len(choices.rows["usual"]) == 4 and captions(choices.buttons)[0].endswith("15: no change (±0)")


def test_a_branch_that_discards_is_followed_to_the_end_of_the_card():
    state = about_to_play("Fine")
    give(state, ANN, "Fork", "Sweep", "Perch")
    match = turn_of(state)
    play(match, CallInFavor("Fine"))
    assert captions(controls(match).buttons) == ["Discard 2 cards (+9 VP)", "−5 VP (net +4 VP)"]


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


def test_an_action_for_corruption_is_worth_the_best_action_less_its_price():
    """One cube takes Sceleratus, worth 8, and one a Faction worth 5. Being the most corrupt costs 5."""
    state = table()
    place(state, Box.FAVOR, 1)
    preview = previews(run(state, BuyAction(ANN, final=False)), ANN, NAMES[:4])[key_of(True)]
    assert preview.swing[ANN] == 8 + 5 - 5 and preview.footnote.startswith("if you then contacted")


def test_a_gain_that_a_loss_cancels_is_not_left_blank():
    state = table(
        more=CARDS
        + """
        [[augurs]]
        name = "Wash"
        effects = [{ do = "points", amount = 5 }]
        corruption = 1
    """
    )
    give(state, ANN, "Wash")
    place(state, Box.FAVOR, 1)
    choices = controls(turn_of(state))
    assert captions(choices.rows["cards"]) == ["Play Wash (±0)"]
    assert "most Corruption −5, VP +5" in choices.notes[0]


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


def test_like_seats_are_one_button():
    state = table()
    seat_in_senate(state, BOB, 1, 1, 1, 2)
    match = resolving(state, RemoveInfluence(count=1, source=Zone.SENATE, whose=Whose.RIVALS))
    named = [each.partition(" (")[0] for each in captions(controls(match).buttons)]
    assert named == ["1 cube off Bob's Seat of 1", "1 cube off Bob's Seat of 2"]


def test_an_aside_is_not_credited_with_the_action_that_follows_it():
    match = turn_of(table())
    (aside,) = [each for each in asked(match).asides if isinstance(each, AskAboutFlags)]
    preview = previews(match, ANN, NAMES[:4])[key_of(aside)]
    assert not any(preview.swing) and not preview.is_partial


def test_the_last_opening_cube_is_worth_what_the_others_were():
    choices = controls(run(table(), PlaceStartingCube(ANN, 5), FirstOrator()))
    assert captions(choices.rows["Factions"])[0] == "Plebeians (+5)"


def test_an_example_spoils_an_agenda_only_for_a_good_deal_more():
    """Cincinnatus needs no Seats. The only Seat is worth 16, but one beside Bob's two is worth 7."""
    for bobs, gain, warning in (((), 16, "spoils Cincinnatus"), ((1, 1), 4, "")):
        state = about_to_play("Bench")
        give_agendas(state, ANN, "Cincinnatus")
        place(state, ARTIFEX, 1)
        seat_in_senate(state, BOB, *bobs)
        preview = previews(turn_of(state), ANN, NAMES[:4])[key_of(CallInFavor("Bench"))]
        assert (preview.swing[ANN], preview.warning) == (gain, warning)
        assert preview.footnote == "a way that gains more is marked ⚠️ spoils Cincinnatus" * (not warning)


def test_an_example_says_whose_cubes_and_where():
    state = about_to_play("Sweep")
    place(state, ARTIFEX, 2, 4)
    preview = previews(turn_of(state), ANN, NAMES[:4])[key_of(CallInFavor("Sweep"))]
    assert preview.example == "removed 3 of Bob's cubes from Artifex" and preview.reckonings[ANN] == {
        "Artifex": 5
    }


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


def test_a_recovered_card_is_worth_what_it_does():
    more = """
        [[augurs]]
        name = "Again"
        effects = [{ do = "recover" }, { do = "second_action" }]

        [[augurs]]
        name = "Prize"
        effects = [{ do = "points", amount = 7 }]

        [[augurs]]
        name = "Token"
        effects = [{ do = "points", amount = 2 }]
    """
    state = table(more=more)
    give(state, ANN, "Again", "Prize", "Token")
    state.spend(ANN, ("Prize", "Token"))
    match = turn_of(state)
    preview = previews(match, ANN, NAMES[:4])[key_of(CallInFavor("Again"))]
    assert worth(preview, ANN) == "e.g. you +7 VP (if you then played Prize)"
    play(match, CallInFavor("Again"))
    assert [each.swing[ANN] for each in previews(match, ANN, NAMES[:4]).values()] == [7, 2]


def test_a_free_action_is_named_beside_the_figure_that_leaves_it_out():
    state = about_to_play("Market Day")
    assert previews(turn_of(state), ANN, NAMES[:4])[key_of(CallInFavor("Market Day"))].footnote == (
        "plus a free action"
    )
    state = about_to_play("Market Day")
    state.board.support[ANN] = 1
    match = run(state, TakeAction(ANN, second=True), EndTurn(ANN))
    assert previews(match, ANN, NAMES[:4])[key_of(CallInFavor("Market Day"))].footnote == ""


def test_an_example_that_meets_no_surprise_does_not_speak_of_one():
    """Hasty turns up a new Bill before the card's Corruption is paid, and so seems the better at first."""
    more = """
        [[augurs]]
        name = "Patron"
        effects = [{ do = "sway_senator" }]
        corruption = 1

        [[senator]]
        name = "Hasty"
        flags = ["resolve"]
        effects = [{ do = "points", amount = 3 }]

        [[senator]]
        name = "Rich"
        flags = ["vote"]
        effects = [{ do = "points", amount = 4 }]
    """
    state = table(more=more, senators=("Hasty", "Rich"))
    give(state, ANN, "Patron")
    preview = previews(turn_of(state), ANN, NAMES[:4])[key_of(CallInFavor("Patron"))]
    assert not preview.is_unknown and preview.footnote.startswith("with Rich")


def test_the_opening_counts_the_rider_of_a_bill_that_is_passing():
    """Lex Sumptuaria starts with a Yes of its own, and Free Baths raises the Plebeians by 3."""
    state = table(bill="Lex Sumptuaria")
    state.board.phase, state.board.round = Phase.ROUND_ZERO, 0
    assert captions(controls(run(state, PlaceStartingCube(ANN, 1))).rows["Factions"])[0] == "Plebeians (+8)"


def test_a_card_says_when_there_are_too_few_cubes_for_its_text():
    state = about_to_play("Fork")
    place(state, ARTIFEX, 30)
    match = turn_of(state)
    assert words(match, ANN).crowded().label(asked(match), CallInFavor("Fork")).text == "Fork · no cubes left"


def test_an_agenda_for_the_most_of_something_shows_the_race():
    state = table()
    give_agendas(state, ANN, "Kingmaker")
    state.board.controlled[ANN], state.board.controlled[CAT] = ["Tacitus"], ["Frontinus", "Javolenus"]
    match = turn_of(state)
    assert words(match, ANN).hand_beside(asked(match))[0].items[1].text.endswith("(you 1, rival 2)")


def test_a_will_has_the_range_of_those_that_are_left():
    """Dear is a choice of −9 or −3, and Infamia costs its holder nothing."""
    more = """
        [[will]]
        name = "Dear"
        effects = [{ do = "either", effects = [
            { do = "points", amount = -9 },
            { do = "points", amount = -3 },
        ] }]
    """
    state = table(more=more)
    give(state, ANN, "Purging")
    state.board.gone += [card for card in state.will_deck if card not in ("Dear", "Infamia")]
    state.will_deck = ["Dear", "Infamia"]
    (note,) = controls(turn_of(state)).notes
    assert note == "Play Purging · e.g. ±0 VP before a Will (about 0, worst −3)"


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


def test_before_the_last_recess_an_agenda_counts_the_cube_that_must_be_taken_back():
    """All In allows 1 cube in supply. Ann has 1, and the Recess will make it 2."""
    for round_, status in ((1, "✅"), (15, "(at the Recess, 2)")):
        state = table()
        state.board.round = round_
        give_agendas(state, ANN, "All In")
        place(state, ARTIFEX, 29)
        match = turn_of(state)
        assert words(match, ANN).hand_beside(asked(match))[0].items[1].text.endswith(status)


def test_a_sum_that_has_no_room_is_left_to_explain_and_not_cut():
    preview = Preview((6, 0), unit="VP", reckonings=({"VP": 7, "most Corruption": -5, "Support": 4}, {}))
    assert worth(preview, ANN) == "you +6 VP (VP +7, most Corruption −5, Support +4)"
    assert worth(preview, ANN, room=40) == "you +6 VP (see Explain)"


def test_a_card_that_plays_itself_has_no_figure_among_discards():
    """The rest of the move would be another measure than that of its neighbours."""
    state = about_to_play("Fine")
    give(state, ANN, "Fork", "Sweep", "Scaffolding")
    match = turn_of(state)
    play(match, CallInFavor("Fine"), Branch(0))
    assert ["⇒" in each.label for each in controls(match).menus[0].options] == [True, False, True]


def test_a_figure_that_comes_of_a_later_part_of_the_choice_says_which():
    """Her cube on Plebeians does most on the empty Artifex, whose track is at 9."""
    state = table()
    place(state, PLEBEIANS, 1, 5)
    place(state, MERCATOR, 1)
    move = MoveInfluence(count=1, source=Zone.ONE_FACTION, to=Zone.ONE_FACTION, whose=Whose.OWN)
    state.board.tracks[ARTIFEX] = 9
    notes = controls(resolving(state, move)).notes
    assert any("e.g. 1 cube off Plebeians, 1 cube to Artifex" in note for note in notes)


def test_declining_a_flag_is_not_credited_with_a_card_that_is_recovered_afterwards():
    more = """
        [[augurs]]
        name = "Again"
        flags = ["favor"]
        effects = [{ do = "recover" }, { do = "second_action" }]

        [[augurs]]
        name = "Prize"
        effects = [{ do = "points", amount = 7 }]
    """
    state = table(more=more)
    give(state, ANN, "Again", "Prize")
    state.spend(ANN, ("Prize",))
    match = turn_of(state)
    play(match, CallInFavor("Again"))
    assert not any(previews(match, ANN, NAMES[:4])[key_of(None)].swing)
