"""Set-up, Round 0 and the order of rounds."""

import pytest

from games.core import Chance, Match
from games.senatus import GAME, events
from games.senatus.effects.tracks import Adjustment
from games.senatus.pieces import Box, SenateSeat
from games.senatus.rules.actions import TakeAction
from games.senatus.rules.orator import FirstOrator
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
    options,
    place,
    points,
    run,
    stacks,
    table,
)


def after_agendas(seats=4, seed="set-up", **chosen):
    match = Match.start(GAME, seats, seed, chosen)
    for seat, question in list(match.questions.items()):
        match.answer(seat, question.default)
    return match


def test_the_table_is_laid_before_everyone_chooses_agendas_at_once():
    match = Match.start(GAME, 6, "set-up")
    board = match.state.board
    assert sorted(match.questions) == [0, 1, 2, 3, 4, 5]
    assert points(match.state) == [5] * 6
    assert list(board.tracks.values()) == [5] * 5
    assert len(board.senators) == 3
    assert board.rider and board.votes() == (board.cards.bills[board.bill].yes, 0)
    assert [len(own.offered) for own in match.state.secrets] == [3] * 6


def test_a_second_agenda_costs_three_corruption_once_all_have_chosen():
    match = Match.start(GAME, 3, "set-up")
    first, second, _ = match.view(ANN).offered
    match.answer(ANN, (first, second))
    assert match.view(BOB).board.corruption == [0, 0, 0]
    for seat in (BOB, CAT):
        match.answer(seat, match.questions[seat].default)
    assert match.state.board.corruption == [3, 0, 0]
    assert match.view(ANN).agendas == (first, second)
    assert [backs.agendas for backs in match.view(None).backs] == [2, 1, 1]


@pytest.mark.parametrize(("players", "seats"), [(3, 10), (4, 10), (5, 15), (6, 15)])
def test_five_more_seats_are_used_from_five_players(players, seats):
    assert len(table(players).board.senate) == seats


def test_round_zero_is_five_laps_then_an_orator_then_a_card_for_each_faction_cube():
    match = after_agendas(3)
    state = match.state
    first, second, third = state.turn_order()
    plans = {
        first: [ARTIFEX, ARTIFEX, AUGURS, SenateSeat(0), SenateSeat(1)],
        second: [Box.FAVOR, Box.FAVOR, SCELERATUS, MERCATOR, MERCATOR],
        third: [Box.FAVOR, PLEBEIANS, PLEBEIANS, PLEBEIANS, PLEBEIANS],
    }
    for lap in range(5):
        for seat in (first, second, third):
            match.answer(seat, plans[seat][lap])
    assert stacks(state, first) == [1, 1]
    assert (state.board.orator, state.board.support[second]) == (second, 1)
    match.answer(second, Adjustment(((AUGURS, -2),)))
    assert state.board.tracks[AUGURS] == 3
    assert points(state) == [5, 5, 5]
    assert match.view(None).backs[first].hand == (ARTIFEX, ARTIFEX, AUGURS)
    assert match.view(None).backs[second].hand == (MERCATOR, MERCATOR, SCELERATUS)
    assert asked(match).step == TakeAction(second, second=False)


def test_round_zero_cubes_cannot_be_stacked_on_a_seat():
    match = after_agendas()
    for index in range(10):
        assert [each for each in options(match) if isinstance(each, SenateSeat)] == [SenateSeat(index)]
        play(match, SenateSeat(index))
    assert not any(isinstance(each, SenateSeat) for each in options(match))


@pytest.mark.parametrize(("favor", "tied"), [((0, 0, 0, 0), {0, 1, 2, 3}), ((1, 2, 0, 2), {BOB, DAN})])
def test_the_first_orator_is_drawn_by_lot_among_those_tied(favor, tied):
    orators = set()
    for seed in range(20):
        state = table()
        state.chance = Chance(str(seed))
        place(state, Box.FAVOR, *favor)
        orators.add(asked(run(state, FirstOrator())).seat)
    assert orators == tied


@pytest.mark.parametrize(("short", "blocks"), [("false", [6, 5, 4]), ("true", [5, 4, 3])])
def test_absent_players_pass_through_three_blocks_of_rounds(short, blocks):
    match = after_agendas(short=short)
    while not match.outcome:
        play(match, asked(match).default)
    log = [entry.event for entry in match.take_log()]
    calendar = "".join(
        "|" if isinstance(event, events.RecessBegan) else "r"
        for event in log
        if isinstance(event, events.RecessBegan) or (isinstance(event, events.RoundBegan) and event.round)
    )
    assert calendar == "".join("r" * rounds + "|" for rounds in blocks)
    assert sum(isinstance(event, events.Passed) for event in log) == 4 * sum(blocks)
    assert match.state.board.corruption == [0, 0, 0, 0]
