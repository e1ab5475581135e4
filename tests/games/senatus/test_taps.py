"""What is not asked, so that a turn takes few taps."""

from games.core import Forced
from games.senatus.effects.flags import Attack, ClaimSeat
from games.senatus.pieces import Box, Move
from games.senatus.rules.actions import CallInFavor, ControlSenator
from games.senatus.rules.asides import AskAboutFlags
from tests.games.kit import asked, play, story, words
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    BOB,
    give,
    is_done,
    options,
    place,
    resolving,
    seat_in_senate,
    stacks,
    table,
    text_of,
    turn_of,
)


def hurried_table():
    state = table()
    state.board.asks_about_flags[ANN] = False
    return state


def test_a_card_with_a_seat_and_a_favor_flag_is_one_tap():
    state = hurried_table()
    give(state, ANN, "Eagle on the Right")
    match = turn_of(state)
    play(match, CallInFavor("Eagle on the Right"))
    assert is_done(match) and (stacks(state, ANN), state.board.cubes[Box.FAVOR][ANN]) == ([1], 1)


def test_a_player_can_ask_to_be_asked_and_then_decline():
    state = hurried_table()
    give(state, ANN, "Eagle on the Right")
    match = turn_of(state)
    play(match, AskAboutFlags(True), CallInFavor("Eagle on the Right"), None, None)
    assert is_done(match) and state.board.supply[ANN] == 30


def test_a_flag_asks_when_it_would_leave_fewer_than_five_cubes():
    state = hurried_table()
    place(state, ARTIFEX, 24)
    give(state, ANN, "Triumphal Arch")
    match = turn_of(state)
    play(match, CallInFavor("Triumphal Arch"))
    assert state.board.supply[ANN] == 5 and options(match) == [Move(ANN, None, Box.FAVOR), None]


def test_an_attack_is_always_asked():
    state = hurried_table()
    seat_in_senate(state, BOB, *[1] * 10)
    assert isinstance(options(resolving(state, ClaimSeat(2)))[0], Attack)


def test_an_only_payment_is_shown_in_the_menu_and_not_asked():
    state = hurried_table()
    give(state, ANN, "Connections", "Blackmail", "Philippic")
    match = turn_of(state)
    label = words(match, ANN).label(asked(match), ControlSenator("Paris"))
    assert label.text == "Paris 🔨💰🦅 · 🚩 Seat 3 · +2 Corruption"
    assert (
        label.detail
        == "Pay Blackmail, Connections. Remove 1 cube from each of 3 Seats. Then flags, +1 Support."
    )
    play(match, ControlSenator("Paris"))
    assert state.secrets[ANN].hand == ["Philippic"]


def test_an_effect_that_names_its_place_is_not_told_as_a_choice():
    match = text_of(table(), "Greek Tutor")
    assert len(story(match)) == 2
    assert not any(isinstance(entry.event, Forced) for entry in match.take_log())
