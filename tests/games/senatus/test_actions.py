"""The five actions and the second action, with the rulebook's examples."""

from collections import Counter
from itertools import combinations
from random import Random

import pytest

from games.core import BACK, IllegalAnswer
from games.senatus.cards import original_set
from games.senatus.effects.compound import Branch
from games.senatus.effects.flags import Attack, Ballot
from games.senatus.effects.standing import Blame, SecondAction
from games.senatus.effects.tracks import Adjustment
from games.senatus.pieces import Box, Holding, Move, SenateSeat
from games.senatus.rules.actions import CallInFavor, Contact, ControlSenator, Plain, Subterfuge, TakeAction
from games.senatus.rules.icons import icons_on, payments
from games.senatus.rules.rounds import turn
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
    corrupt,
    give,
    give_agendas,
    is_done,
    on_top,
    options,
    place,
    run,
    seat_in_senate,
    stacks,
    table,
    turn_of,
)

NAMELESS = """
[[senator]]
name = "Nameless"
cost = ["artifex", "plebeians", "augurs", "scolaris"]
flags = ["vote"]
"""


def test_contact_then_inflation_as_in_the_rulebook():
    state = table()
    seat_in_senate(state, ANN, 1, 1, 1, 1, 1)
    place(state, MERCATOR, 2, 4, 3)
    state.board.support[ANN] = 1
    give(state, ANN, "Inflation")
    match = turn_of(state)
    play(match, Contact((PLEBEIANS, AUGURS)))
    assert match.view(ANN).hand == ("Inflation",)
    assert [each for each in options(match) if isinstance(each, CallInFavor)] == [CallInFavor("Inflation")]
    play(match, CallInFavor("Inflation"), Ballot(3, 0))
    own, bobs = Move(ANN, MERCATOR, PLEBEIANS), Move(BOB, MERCATOR, PLEBEIANS)
    with pytest.raises(IllegalAnswer):
        play(match, (own, own))
    play(match, (own, own, bobs))
    board = state.board
    assert board.cubes[MERCATOR] == [0, 3, 3, 0] and board.controller(MERCATOR) is None
    assert board.cubes[PLEBEIANS] == [3, 1, 0, 0]
    assert (board.cubes[AUGURS][ANN], board.cubes[Box.YES][ANN]) == (1, 3)
    assert (board.support[ANN], board.corruption[ANN]) == (0, 1)
    assert state.cards.backs(match.view(ANN).hand) == (AUGURS, PLEBEIANS)
    assert match.view(BOB).hand == ()


def test_contact_needs_a_cube_for_each_placement():
    state = table()
    place(state, ARTIFEX, 29)
    assert {len(each.factions) for each in options(turn_of(state)) if isinstance(each, Contact)} == {1}
    place(state, ARTIFEX, 1)
    assert options(turn_of(state)) == [Plain.REMOVE_INFLUENCE, Plain.PASS]


def test_an_empty_deck_takes_cubes_and_gives_no_card():
    state = table()
    state.faction_decks[AUGURS] = ["Purging"]
    play(turn_of(state), Contact((AUGURS, AUGURS)))
    assert (state.board.cubes[AUGURS][ANN], state.secrets[ANN].hand) == (2, ["Purging"])


def test_remove_influence_as_in_the_rulebook():
    state = table()
    place(state, PLEBEIANS, 4, 6)
    place(state, ARTIFEX, 22)
    seat_in_senate(state, ANN, 3)
    discards = ("Inflation", "Philippic", "Purging")
    give(state, ANN, *discards)
    match = turn_of(state)
    play(match, Plain.REMOVE_INFLUENCE)
    assert asked(match).most == 5
    play(match, (*[Move(ANN, PLEBEIANS, None)] * 4, Move(ANN, SenateSeat(0), None)), discards)
    assert (state.board.supply[ANN], state.board.cubes[PLEBEIANS][ANN]) == (6, 0)
    assert (stacks(state, ANN), state.secrets[ANN].hand) == ([2], [])


def test_votes_can_be_taken_back_but_corruption_cubes_cannot():
    state = table()
    corrupt(state, 12)
    assert Plain.REMOVE_INFLUENCE not in options(turn_of(state))
    place(state, Box.NO, 1)
    match = turn_of(state)
    play(match, Plain.REMOVE_INFLUENCE)
    assert options(match) == [Move(ANN, Box.NO, None)]


def test_controlling_paris_as_in_the_rulebook():
    state = table()
    corrupt(state, 13)
    seat_in_senate(state, BOB, 2, 3)
    seat_in_senate(state, CAT, 2)
    seat_in_senate(state, DAN, *[1] * 7)
    give(state, ANN, "Connections", "Blackmail")
    before = state.board.supply.copy()
    match = turn_of(state)
    play(match, ControlSenator("Paris"))
    play(match, tuple(Move(owner, SenateSeat(index), None) for index, owner in enumerate((BOB, BOB, CAT))))
    assert state.board.corruption[ANN] == 13, "text, then flags, then Corruption"
    play(match, Attack(SenateSeat(0), BOB, defenders=1, attackers=3))
    board = state.board
    assert [now - was for now, was in zip(board.supply, before, strict=True)] == [-2, 3, 1, 0]
    assert board.senate[0] == Holding(ANN, 2)
    assert (board.corruption[ANN], board.corruption_pool(ANN), board.support[ANN]) == (15, 1, 1)
    assert len(board.senators) == 3 and "Paris" not in board.senators
    assert asked(match).step == TakeAction(ANN, second=True), "the token just gained may pay"


def test_a_senator_needs_every_icon_and_spare_icons_are_lost():
    state = table(senators=["Nameless"], more=NAMELESS)
    give(state, ANN, "Connections", "Blackmail", "Saturnalia")
    assert ControlSenator("Nameless") not in options(turn_of(state))
    give(state, ANN, "Philippic")
    match = turn_of(state)
    play(match, ControlSenator("Nameless"))
    assert state.secrets[ANN].hand == []


def test_a_free_senator_is_not_replaced_from_an_empty_deck():
    state = table(senators=["Fabricius Veiento", "Paris"])
    state.senator_deck.clear()
    play(turn_of(state), ControlSenator("Fabricius Veiento"), Branch(0))
    assert state.board.senators == ["Paris"]


def test_the_payments_offered_are_all_those_with_no_card_to_spare():
    cards, rng = original_set(), Random(0)
    box = [card for deck in (PLEBEIANS, ARTIFEX, MERCATOR, AUGURS, SCELERATUS) for card in cards.decks[deck]]
    for senator in cards.senators.values():
        hand = sorted(rng.sample(box, 10))
        subsets = (subset for size in range(1, 5) for subset in combinations(hand, size))
        enough = {subset for subset in subsets if Counter(icons_on(cards, subset)) >= Counter(senator.cost)}
        least = {way for way in enough if enough.isdisjoint(combinations(way, len(way) - 1))}
        assert not senator.cost or set(payments(cards, hand, [senator.cost])) == least


def test_too_many_payments_are_narrowed_a_card_at_a_time():
    state = table()
    give(state, ANN, "Connections", "Aqueduct", "Down Tools", "Grain Fleet", "Buy Out", "Tax Farming")
    give(state, ANN, "Spotted Liver", "Ill Omen", "Sacred Chickens")
    match = turn_of(state)
    play(match, ControlSenator("Paris"))
    assert len(options(match)) == 9, "3 × 3 × 3 payments would not fit a menu"
    play(match, ("Ill Omen",), ("Aqueduct", "Buy Out"))
    assert state.board.spent[ANN] == ["Ill Omen", "Aqueduct", "Buy Out"]


def test_purging_then_a_scapegoat_as_in_the_rulebook():
    state = table()
    corrupt(state, 16, 12)
    state.board.support[ANN] = 1
    give_agendas(state, ANN, "Brazen", "Lawgiver")
    give(state, ANN, "Purging", "Graffiti", "Vox Populi")
    on_top(state.will_deck, "Restructuring")
    match = turn_of(state)
    play(match, CallInFavor("Purging"))
    assert state.board.corruption[ANN] == 16, "flags come before Corruption"
    play(match, "Brazen")
    assert (state.board.corruption[ANN], state.board.supply[ANN]) == (11, 28)
    play(match, Subterfuge.REBELLION, Blame(BOB, 2))
    assert state.secrets[ANN].agendas == ["Lawgiver"]
    assert (state.board.corruption[:2], state.board.supply[:2]) == ([9, 14], [29, 28])


def subterfuge(state, scheme, *answers):
    give(state, ANN, "Saturnalia")
    play(turn_of(state), scheme, *answers)
    return state.board


def test_one_card_with_two_icons_buys_any_subterfuge():
    state = table()
    corrupt(state, 5)
    assert subterfuge(state, Subterfuge.BRIBERY).corruption[ANN] == 2
    assert subterfuge(table(), Subterfuge.EXTORTION, Adjustment(((AUGURS, -2),))).tracks[AUGURS] == 3
    assert subterfuge(table(), Subterfuge.NEPOTISM).senate[0] == Holding(ANN, 2)
    assert subterfuge(table(), Subterfuge.FAVORS).support[ANN] == 2


def test_subterfuge_needs_icons_that_match():
    state = table()
    give(state, ANN, "Blackmail", "Connections")
    assert Subterfuge.BRIBERY not in options(turn_of(state))


def test_nepotism_needs_an_empty_seat_and_two_cubes():
    full, poor = table(), table()
    seat_in_senate(full, BOB, *[1] * 10)
    place(poor, ARTIFEX, 29)
    for state in (full, poor):
        give(state, ANN, "Saturnalia")
        offered = options(turn_of(state))
        assert Subterfuge.FAVORS in offered and Subterfuge.NEPOTISM not in offered


def test_a_pass_changes_nothing_and_with_no_support_ends_the_turn():
    state = table()
    before = run(state).view(ANN)
    match = turn_of(state)
    play(match, Plain.PASS)
    assert is_done(match) and match.view(ANN) == before


def test_an_action_may_repeat_but_there_is_never_a_third():
    state = table()
    state.board.support[ANN] = 3
    give(state, ANN, "Letter of Credit")
    match = turn_of(state)
    play(match, Contact((ARTIFEX,)), Contact((ARTIFEX,)))
    assert is_done(match) and state.board.support[ANN] == 2
    match = turn_of(state)
    play(match, Plain.PASS, CallInFavor("Letter of Credit"), None)
    assert is_done(match) and not state.board.free_second_action


def test_a_card_can_pay_for_the_second_action():
    state = table()
    give(state, ANN, "Letter of Credit")
    play(turn_of(state), CallInFavor("Letter of Credit"), None, Contact((ARTIFEX,)))
    assert (state.board.cubes[ARTIFEX][ANN], state.board.support[ANN]) == (1, 0)


def test_the_token_is_paid_first_and_support_beyond_six_is_lost():
    state = table()
    state.board.support[ANN] = 6
    give(state, ANN, "Saturnalia")
    play(turn_of(state), Plain.PASS, Subterfuge.FAVORS)
    assert state.board.support[ANN] == 6


def test_going_back_from_a_second_action_keeps_the_token():
    state = table()
    state.board.support[ANN] = 1
    give(state, ANN, "Saturnalia", "Market Day")
    play(turn_of(state), Plain.PASS, Subterfuge.FAVORS, BACK, Plain.PASS)
    assert (state.board.support[ANN], state.secrets[ANN].hand) == (1, ["Saturnalia", "Market Day"])


def test_a_second_action_granted_out_of_turn_is_not_saved_for_somebody_else():
    state = table()
    play(run(state, SecondAction().step(BOB, "A Bill"), *turn(ANN, with_legions=False)), Contact((ARTIFEX,)))
    assert state.board.on_turn is None, "Ann's turn ended after one action"
