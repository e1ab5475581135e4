"""The Corruption Track and Pool."""

import pytest

from games.senatus.effects.standing import Blame, Corruption
from games.senatus.pieces import Box, Move
from tests.games.kit import play
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    AUGURS,
    BOB,
    CAT,
    DAN,
    SCELERATUS,
    corrupt,
    is_done,
    options,
    place,
    resolving,
    seat_in_senate,
    stacks,
    table,
    text_of,
)


def test_a_cube_marks_corruption_and_comes_back_at_zero():
    state = table()
    resolving(state, Corruption(2))
    assert state.board.supply[ANN] == 29
    resolving(state, Corruption(-5))
    assert (state.board.corruption[ANN], state.board.supply[ANN]) == (0, 30)


@pytest.mark.parametrize(("corruption", "pool"), [(9, 0), (10, 1), (19, 1), (20, 2), (45, 4)])
def test_each_change_point_puts_a_cube_in_the_pool(corruption, pool):
    state = table()
    corrupt(state, corruption)
    assert (state.board.corruption_pool(ANN), state.board.supply[ANN]) == (pool, 29 - pool)


def test_with_no_supply_cubes_come_from_favor_then_a_seat_then_a_lawful_faction():
    state = table()
    place(state, Box.FAVOR, 1)
    seat_in_senate(state, ANN, 1)
    place(state, ARTIFEX, 1)
    place(state, AUGURS, 1)
    place(state, SCELERATUS, 26)
    resolving(state, Corruption(1))
    assert (state.board.cubes[Box.FAVOR][ANN], stacks(state, ANN)) == (0, [1])
    match = resolving(state, Corruption(19))
    assert stacks(state, ANN) == []
    assert options(match) == [Move(ANN, ARTIFEX, None), Move(ANN, AUGURS, None)]
    play(match, Move(ANN, AUGURS, None))
    assert (state.board.pledged[ANN], state.board.supply[ANN]) == (3, 0)


def test_failing_those_they_come_from_sceleratus_and_then_the_votes():
    state = table()
    place(state, SCELERATUS, 1)
    place(state, Box.YES, 29)
    resolving(state, Corruption(1))
    assert state.board.cubes[SCELERATUS][ANN] == 0
    resolving(state, Corruption(9))
    assert state.board.cubes[Box.YES][ANN] == 28


def test_a_scapegoat_gains_no_more_than_was_lost():
    state = table()
    assert is_done(text_of(state, "Philippic"))
    corrupt(state, 1)
    match = text_of(state, "Philippic")
    assert options(match) == [Blame(BOB, 1), Blame(CAT, 1), Blame(DAN, 1)]
    play(match, Blame(CAT, 1))
    assert state.board.corruption == [0, 0, 1, 0]
