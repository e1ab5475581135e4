"""Nothing optional is done against its owner's agendas, and the asking gives nothing away."""

from random import Random

import pytest

from games.computer import PLAYERS
from games.core import BACK, Match, RulesError
from games.core.history import History
from games.senatus import GAME
from games.senatus.effects.compound import Branch
from games.senatus.effects.standing import Blame, Scapegoat
from games.senatus.pieces import Box, OptionalDeck, Phase
from games.senatus.rules.actions import CallInFavor, ChooseFlags, Contact, ControlSenator, Plain
from games.senatus.rules.asides import HoldBack, RevealEarly
from games.senatus.rules.optional_decks import ResolveHalf
from games.senatus.rules.optional_flags import Forgo
from games.senatus.rules.reactions import React
from games.senatus.rules.recess import BuyAction
from games.senatus.rules.rounds import OfferReveal, turn
from games.senatus.triggers import Trigger
from tests.games.kit import asked, play, story, words
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    BOB,
    CAT,
    FILE,
    SCOLARIS,
    corrupt,
    give,
    give_agendas,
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


def holding(agenda, *cards, seat=ANN, revision=2, **setting):
    state = table(**setting)
    state.revision, state.board.asks_about_flags = revision, [False] * 4
    seat_in_senate(state, CAT, 1, 1, 1)
    give(state, seat, *cards)
    give_agendas(state, seat, agenda)
    return state


def labels(match):
    return [words(match, asked(match).seat).label(asked(match), each).text for each in options(match)]


@pytest.mark.parametrize(("forgone", "seats"), [((), [2]), ((0,), [])])
def test_cincinnatus_is_asked_about_the_seat_of_temple_contract(forgone, seats):
    state = holding("Cincinnatus", "Temple Contract")
    match = turn_of(state)
    play(match, CallInFavor("Temple Contract"))
    assert labels(match) == ["With Seat 2", "Without Seat 2"] and asked(match).default == Forgo((0,))
    assert "Cincinnatus" in words(match, ANN).prompt(asked(match)).help
    play(match, Forgo(forgone), Branch(0))
    assert is_done(match) and stacks(state, ANN) == seats


def test_the_question_comes_before_anything_that_a_rival_can_see():
    match = turn_of(holding("Cincinnatus", "Temple Contract"))
    before = match.view(BOB), words(match).wanted(asked(match))
    play(match, CallInFavor("Temple Contract"))
    assert (match.view(BOB), words(match).wanted(asked(match))) == before and match.take_log() == []
    assert not isinstance(asked(match.redeal(BOB, Random(0))).step, ChooseFlags)
    play(match, BACK)
    assert CallInFavor("Temple Contract") in options(match)


@pytest.mark.parametrize(
    ("agenda", "card", "offered"),
    [
        ("Out of the Palace", "Eagle on the Right", ["With Seat 1 and Favor", "Without Favor"]),
        ("Two Horses", "Inauguration", ["With Seat 2 and Seat 1", "Without Seat 2", "Without Seat 1"]),
        ("Held in Reserve", "Triumphal Arch", ["With Favor and Favor", "Without Favor"]),
    ],
)
def test_each_flag_that_an_agenda_shuns_can_be_left_out(agenda, card, offered):
    match = turn_of(holding(agenda, card))
    play(match, CallInFavor(card))
    assert labels(match)[: len(offered)] == offered


def test_a_senators_flag_is_settled_before_the_payment_and_only_that_flag_is_dropped():
    hand = ("Tax Farming", "Grain Fleet", "Panegyric")
    state = holding("Cincinnatus", *hand, senators=["Young Hadrian"])
    match = turn_of(state)
    play(match, ControlSenator("Young Hadrian"), Forgo((0,)))
    match = Match.load(GAME, match.save(), FILE)
    play(match, ("Grain Fleet", "Panegyric"))
    board = match.state.board
    assert (board.seats_held(ANN), board.cubes[Box.FAVOR][ANN], board.free_second_action) == (0, 1, True)


@pytest.mark.parametrize(("agenda", "revision"), [("Brazen", 2), ("Cincinnatus", 1)])
def test_other_agendas_and_older_games_take_the_flags_in_one_tap(agenda, revision):
    state = holding(agenda, "Happy Auspices", revision=revision)
    match = turn_of(state)
    play(match, CallInFavor("Happy Auspices"))
    assert is_done(match) and stacks(state, ANN) == [3]


def test_easy_leaves_out_the_seat_that_would_cost_its_agenda():
    state = holding("Cincinnatus", "Happy Auspices")
    state.board.round, state.board.recesses_scored = 15, 2
    place(state, ARTIFEX, 3)
    state.board.phase = Phase.RECESS
    match = turn_of(state)
    play(match, CallInFavor("Happy Auspices"))
    assert PLAYERS["easy"](match, ANN, Random(0)) == Forgo((0,))


@pytest.mark.parametrize(("revision", "is_asked"), [(2, True), (1, False)])
def test_a_seat_that_comes_from_no_card_of_ones_own_is_asked_of_everyone(revision, is_asked):
    state = holding("Brazen", revision=revision)
    match = run(state, ResolveHalf(OptionalDeck.FAVOR, "Suffect Consul", ANN, True))
    assert is_done(match) != is_asked


@pytest.mark.parametrize(
    ("agenda", "revision", "plays"),
    [("Out of the Palace", 2, False), ("Lawgiver", 2, True), ("Out of the Palace", 1, True)],
)
def test_tu_quoque_stays_in_hand_if_its_favor_would_spoil_an_agenda(agenda, revision, plays):
    state = holding(agenda, "Tu Quoque", seat=BOB, revision=revision)
    corrupt(state, 2)
    play(resolving(state, Scapegoat(2)), Blame(BOB, 2))
    assert (state.board.cubes[Box.FAVOR][BOB], len(state.secrets[BOB].hand)) == (plays, 1 - plays)


def test_an_out_of_turn_card_stays_if_every_choice_spoils_and_plays_if_one_does_not():
    state = holding("Brazen", "Tu Quoque")
    corrupt(state, 13)
    assert is_done(run(state, React(ANN, Trigger.SCAPEGOATED)))
    state = holding("Ruin the Traders", "Scaffolding")
    state.board.tracks.update(dict.fromkeys(state.board.tracks, 2))
    assert asked(run(state, React(ANN, Trigger.TRACK_FALLS))).seat == ANN


@pytest.mark.parametrize(("support", "revision", "kept"), [(6, 2, 1), (5, 2, 0), (6, 1, 0)])
def test_brokers_cut_does_not_burn_itself_at_the_cap(support, revision, kept):
    state = holding("Lawgiver", "Broker's Cut", revision=revision)
    state.board.support[ANN] = support
    run(state, React(ANN, Trigger.RIVAL_CONTROLS_SENATOR))
    assert (state.board.support[ANN], len(state.secrets[ANN].hand)) == (6, kept)


def test_of_two_cards_for_one_moment_the_second_stays_if_the_first_leaves_it_nothing():
    twin = """[[mercator]]
name = "Tout"
when = "rival_controls_senator"
effects = [{ do = "support", amount = 2 }]"""
    state = holding("Lawgiver", "Broker's Cut", "Tout", more=twin)
    state.board.support[ANN] = 5
    run(state, React(ANN, Trigger.RIVAL_CONTROLS_SENATOR))
    assert state.secrets[ANN].hand == ["Tout"]


def marble(agenda, revision=2, track=12):
    state = holding(agenda, "Aqueduct", revision=revision)
    state.board.tracks[ARTIFEX] = track
    return state


def test_city_of_marble_met_by_the_last_action_can_be_revealed_before_the_turn_ends():
    state = marble("City of Marble")
    match = turn_of(state)
    play(match, CallInFavor("Aqueduct"))
    assert words(match, ANN).prompt(asked(match)).title == "Reveal an agenda before your turn ends?"
    play(match, RevealEarly("City of Marble"))
    assert is_done(match) and points(state)[ANN] == 5 + 5


def test_so_it_can_after_a_recess_action():
    state = marble("City of Marble")
    match = run(state, BuyAction(ANN, final=False))
    play(match, True, CallInFavor("Aqueduct"))
    assert asked(match).asides == (RevealEarly("City of Marble"),)


def test_whoever_could_hold_it_is_asked_alike():
    seen = []
    for agenda in ("City of Marble", "Brazen"):
        match = turn_of(marble(agenda))
        play(match, CallInFavor("Aqueduct"))
        assert asked(match).step == OfferReveal(ANN)
        play(match, Plain.PASS)
        seen.append((is_done(match), match.view(BOB), story(match, BOB)))
    assert seen[0] == seen[1] and seen[0][0]


@pytest.mark.parametrize(
    ("track", "support", "revision", "answers"),
    [(14, 0, 2, ()), (12, 1, 2, (Plain.PASS,)), (12, 1, 2, (Contact((ARTIFEX,)),)), (12, 0, 1, ())],
)
def test_nobody_is_asked_who_has_just_had_the_offer_or_plays_an_older_game(track, support, revision, answers):
    state = marble("City of Marble", revision, track)
    state.board.support[ANN] = support
    match = turn_of(state)
    play(match, CallInFavor("Aqueduct"), *answers)
    assert is_done(match)


def test_a_card_drawn_by_contact_can_be_held_back_before_its_holders_next_turn():
    state = holding("Lawgiver")
    on_top(state.faction_decks[SCOLARIS], "Tu Quoque")
    corrupt(state, 0, 2)
    match = run(state, *turn(ANN, False), Scapegoat(2).step(BOB, "Test"))
    assert match.any_time(ANN) is None
    play(match, Contact((SCOLARIS,)))
    match.take_log()
    before = match.view(BOB), asked(match), state.serials.copy()
    match.answer_any_time(ANN, HoldBack(("Tu Quoque",), True))
    assert (match.view(BOB), asked(match), state.serials) == before and match.take_log() == []
    play(match, Blame(ANN, 2))
    assert is_done(match) and state.secrets[ANN].hand == ["Tu Quoque"]


def test_only_a_card_in_hand_can_be_held_back():
    match = turn_of(holding("Lawgiver", "Tu Quoque", seat=BOB))
    for seat, card in ((CAT, "Tu Quoque"), (BOB, "Sacrosanct")):
        with pytest.raises(RulesError):
            match.answer_any_time(seat, HoldBack((card,), True))


def test_holding_back_neither_blocks_a_rivals_undo_nor_is_undone_by_it():
    state = holding("Lawgiver", "Tu Quoque", seat=BOB)
    state.board.support[ANN] = 1
    match, history = turn_of(state), History()
    history.play(match, ANN, Contact((ARTIFEX,)), 0)
    history.note_any_time(BOB, match.answer_any_time(BOB, HoldBack(("Tu Quoque",), True)), 1)
    assert history.latest(BOB) is None
    earlier, struck = history.undo(match, ANN, FILE)
    assert [given.number for given in struck] == [0] and earlier.state.board.cubes[ARTIFEX][ANN] == 0
    assert earlier.state.secrets[BOB].held_back == ["Tu Quoque"]
