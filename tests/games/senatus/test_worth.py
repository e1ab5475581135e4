"""A card's figure is the best that it can do, and the figures within it agree with that."""

from bot.screens.worth import worth
from games.core.keys import key_of
from games.core.previews import Preview, previews
from games.senatus.effects.flags import ClaimSeat
from games.senatus.effects.influence import MoveInfluence, Whose, Zone
from games.senatus.effects.standing import Corruption
from games.senatus.effects.tracks import AdjustTrack
from games.senatus.pieces import Box
from games.senatus.rules.actions import CallInFavor, TakeAction
from games.senatus.rules.asides import AskAboutFlags
from games.senatus.rules.orator import FirstOrator
from games.senatus.rules.recess import BuyAction
from games.senatus.rules.rounds import EndTurn
from games.senatus.rules.setup import PlaceStartingCube
from tests.games.kit import NAMES, asked, play, words
from tests.games.panels import captions, controls
from tests.games.senatus.priced_cards import CARDS, about_to_play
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
