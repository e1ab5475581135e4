"""A story for each kind of effect and each kind of goal."""

import pytest

from games.core import BACK
from games.senatus.effects.compound import Branch, Target
from games.senatus.effects.hands import Drawing, Recovery
from games.senatus.effects.senate import Activation
from games.senatus.effects.standing import Support
from games.senatus.effects.tracks import Adjustment
from games.senatus.pieces import Box, Holding, Move
from games.senatus.rules.actions import CallInFavor
from tests.games.kit import asked, play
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
    SCOLARIS,
    corrupt,
    give,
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
    turn_of,
)


def test_added_cubes_draw_no_card_and_stop_with_the_supply():
    state = table()
    place(state, AUGURS, 28)
    play(text_of(state, "Laberius Maximus"), Move(ANN, None, SCOLARIS, 2))
    assert (state.board.cubes[SCOLARIS][ANN], state.secrets[ANN].hand) == (2, [])


def test_cubes_added_to_the_senate_reinforce_a_seat_already_held():
    state = table()
    seat_in_senate(state, BOB, 1)
    seat_in_senate(state, ANN, 1)
    text_of(state, "Anointed Bench")
    assert (stacks(state, ANN), stacks(state, BOB)) == ([2], [1])


def test_a_move_that_cannot_be_met_in_full_does_what_it_can():
    state = table()
    place(state, MERCATOR, 1, 1)
    assert is_done(text_of(state, "Inflation"))
    assert state.board.cubes[PLEBEIANS] == [1, 1, 0, 0]


def test_an_open_move_names_its_source_then_its_target_then_its_cubes():
    state = table()
    place(state, ARTIFEX, 1, 4)
    match = text_of(state, "Lusius Quietus")
    assert options(match) == [ARTIFEX, None]
    play(match, ARTIFEX)
    assert ARTIFEX not in options(match)
    play(match, AUGURS, BACK, SCELERATUS, (Move(BOB, ARTIFEX, SCELERATUS),) * 2)
    assert (state.board.cubes[ARTIFEX], state.board.cubes[SCELERATUS]) == ([1, 2, 0, 0], [0, 2, 0, 0])


def test_own_and_rival_say_whose_cubes_can_be_taken():
    state = table()
    place(state, ARTIFEX, 3, 2)
    play(text_of(state, "Cornelius Palma"))
    assert state.board.cubes[ARTIFEX] == [3, 0, 0, 0]
    place(state, ARTIFEX, 0, 2)
    text_of(state, "Relegation")
    assert state.board.cubes[ARTIFEX] == [1, 2, 0, 0]


def test_no_two_cubes_come_off_the_same_seat():
    state = table()
    seat_in_senate(state, BOB, 4, 1)
    text_of(state, "Paris")
    assert (stacks(state, BOB), state.board.supply[BOB]) == ([3], 27)


def test_replacing_needs_a_cube_in_supply_for_each():
    state = table()
    place(state, AUGURS, 29)
    place(state, MERCATOR, 0, 3)
    text_of(state, "Protection Racket")
    assert (state.board.cubes[MERCATOR], state.board.supply[:2]) == ([1, 2, 0, 0], [0, 28])


def test_votes_can_be_turned():
    state = table()
    place(state, Box.NO, 0, 3)
    play(text_of(state, "Sophistry"), Branch(0))
    assert state.board.votes() == (2, 1)


def test_tracks_stop_at_their_ends_and_a_wasted_move_is_legal():
    state = table()
    state.board.tracks.update({ARTIFEX: 15, AUGURS: -3})
    play(text_of(state, "Connections"), Adjustment(((ARTIFEX, 2),)))
    play(text_of(state, "Connections"), Adjustment(((AUGURS, -2),)))
    assert (state.board.tracks[ARTIFEX], state.board.tracks[AUGURS]) == (15, -4)


def test_the_player_picks_among_tracks_tied_for_highest():
    state = table()
    state.board.tracks.update({ARTIFEX: 9, AUGURS: 9, MERCATOR: 1})
    match = text_of(state, "Glitius Agricola")
    assert options(match) == [Adjustment(((ARTIFEX, -2),)), Adjustment(((AUGURS, -2),))]
    play(match, options(match)[1])
    assert list(state.board.tracks.values()) == [5, 9, 3, 5, 7]


def test_every_track_can_move_at_once():
    state = table()
    text_of(state, "General Strike")
    assert list(state.board.tracks.values()) == [3, 7, 3, 3, 3]


def test_tracks_can_be_set_and_swapped():
    state = table()
    state.board.tracks[ARTIFEX] = -2
    play(text_of(state, "Selectman Varro"), Adjustment(((ARTIFEX, 9),)))
    play(text_of(state, "Surveyor's Error"), Adjustment(((ARTIFEX, -2), (AUGURS, 2))))
    assert list(state.board.tracks.values()) == [5, 5, 5, 5, 7]


def test_a_gain_for_each_thing_counted_stops_at_its_limit():
    state = table()
    corrupt(state, 9, 9)
    place(state, PLEBEIANS, 3, 7)
    text_of(state, "Beloved of the Mob", ANN)
    text_of(state, "Beloved of the Mob", BOB)
    assert state.board.corruption[:2] == [6, 4]


def test_a_raised_support_cap_lasts():
    state = table()
    state.board.support[ANN] = 6
    text_of(state, "Herodes Atticus")
    resolving(state, Support(5))
    assert state.board.support[ANN] == 7


def test_support_stops_at_zero():
    state = table()
    play(text_of(state, "Blackmail"), Target(BOB))
    assert state.board.support == [1, 0, 0, 0]


def test_an_emptied_seat_can_be_taken_at_once():
    state = table()
    seat_in_senate(state, BOB, 5)
    seat_in_senate(state, ANN, *[1] * 9)
    text_of(state, "Hired Blade")
    assert (state.board.senate[0], state.board.supply[BOB]) == (Holding(ANN, 2), 30)


@pytest.mark.parametrize(("card", "corruption"), [("Abduction", 1), ("Back Alley Deals", 3)])
def test_activating_a_senator_uses_only_the_text(card, corruption):
    state = table()
    state.will_deck.clear()
    seat_in_senate(state, BOB, 2)
    give(state, ANN, card)
    match = turn_of(state)
    play(match, CallInFavor(card), Activation("Paris"))
    if not is_done(match):
        play(match, None)
    assert is_done(match)
    assert (stacks(state, ANN), stacks(state, BOB)) == ([], [1])
    assert (state.board.corruption[ANN], state.board.support[ANN]) == (corruption, 0)
    assert state.board.senators == ["Paris", "Tacitus", "Frontinus"]


def test_the_senators_can_be_replaced():
    state = table()
    on_top(state.senator_deck, "Javolenus", "Marius Priscus", "Annius Verus")
    text_of(state, "Sibylline Books")
    assert state.board.senators == ["Javolenus", "Marius Priscus", "Annius Verus"]


def test_a_withdrawn_bill_does_nothing_and_its_votes_go_home():
    state = table()
    place(state, Box.YES, 0, 4)
    text_of(state, "Thunder on the Left")
    assert state.board.gone == ["Lex Theatralis", "Free Baths"]
    assert (state.board.tracks[PLEBEIANS], state.board.supply[BOB]) == (5, 30)


def test_cards_drawn_by_an_effect_can_be_played_in_the_same_turn():
    state = table()
    state.board.support[ANN] = 1
    give(state, ANN, "Ulpian Library")
    on_top(state.faction_decks[AUGURS], "Purging")
    match = turn_of(state)
    play(match, CallInFavor("Ulpian Library"), Drawing(AUGURS, 3))
    assert CallInFavor("Purging") in options(match)


def test_the_victim_picks_the_discards_and_a_small_hand_just_goes():
    state = table()
    give(state, BOB, "Purging", "Comet")
    give(state, CAT, "Arson")
    match = text_of(state, "Cutpurses")
    match.answer(BOB, "Comet")
    assert [own.hand for own in state.secrets[1:]] == [["Purging"], [], []]


def test_a_played_card_can_be_recovered_but_not_one_that_recovers():
    state = table()
    give(state, ANN, "Pawnbroker", "Purging", "Comet")
    give(state, BOB, "Arson")
    state.spend(ANN, ["Pawnbroker", "Purging", "Comet"])
    state.spend(BOB, ["Arson"])
    assert options(text_of(state, "Pawnbroker")) == [Recovery("Comet", ANN), Recovery("Purging", ANN)]
    play(text_of(state, "Grave Robbers"), Recovery("Arson", BOB))
    assert (state.secrets[ANN].hand, state.board.spent[BOB]) == (["Arson"], [])


def test_a_drawn_agenda_is_kept_at_the_cards_price():
    state = table()
    on_top(state.agenda_deck, "Brazen")
    play(text_of(state, "Secret History"), True)
    assert (state.secrets[ANN].agendas, state.board.corruption[ANN]) == (["Brazen"], 2)


def test_with_no_agenda_there_is_none_to_lose():
    assert is_done(text_of(table(), "Restructuring"))


def test_each_player_acts_in_turn_order_from_the_orator():
    state = table()
    state.board.orator = CAT
    match, order = text_of(state, "Lex Agraria"), []
    for _ in range(4):
        order.append(asked(match).seat)
        play(match, Move(order[-1], None, AUGURS, 2))
    assert order == [CAT, DAN, ANN, BOB]


def test_other_players_exclude_the_user_and_plain_players_do_not():
    state = table()
    text_of(state, "Delator")
    assert state.board.corruption == [0, 2, 2, 2]
    assert Target(ANN) in options(text_of(state, "Vestal's Pardon"))
    assert Target(ANN) not in options(text_of(state, "Debts Called In"))


@pytest.mark.parametrize(("favor", "after"), [((0, 4, 3, 0), [5, 1, 5, 5]), ((0, 4, 4, 0), [5, 5, 5, 5])])
def test_an_effect_on_the_most_misses_when_they_are_tied(favor, after):
    state = table()
    place(state, Box.FAVOR, *favor)
    text_of(state, "Tacitus")
    assert points(state) == after


def test_a_condition_is_checked_when_its_turn_comes():
    state = table()
    place(state, MERCATOR, 1, 4)
    text_of(state, "Pepper Monopoly")
    assert state.board.support[ANN] == 0
    text_of(state, "Pepper Monopoly")
    assert state.board.support[ANN] == 1


@pytest.mark.parametrize(("answer", "cubes", "corruption"), [(None, 0, 1), (Branch(0), 2, 3)])
def test_starred_corruption_rises_only_if_the_extra_is_taken(answer, cubes, corruption):
    state = table()
    give(state, ANN, "Street Gangs")
    play(turn_of(state), CallInFavor("Street Gangs"), None, answer)
    assert (state.board.cubes[SCELERATUS][ANN], state.board.corruption[ANN]) == (cubes, corruption)


def test_support_can_buy_an_effect_only_if_it_is_there():
    state = table()
    assert is_done(text_of(state, "Equestrian Fortune"))
    state.board.support[ANN] = 1
    play(text_of(state, "Equestrian Fortune"), Branch(0))
    assert (state.board.support[ANN], stacks(state, ANN)) == (0, [2])
