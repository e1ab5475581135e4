"""Each kind of goal, and each Hidden Agenda."""

import pytest

from games.senatus.cards import original_set
from games.senatus.goals import AtLeast, AtMost, Least, Most, Orator, TrackAtLeast, TrackAtMost
from games.senatus.pieces import FACTIONS, LAWFUL, Box, Category, Tally
from games.senatus.rules.agendas import RevealAgendas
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
    place,
    run,
    seat_in_senate,
    table,
)

EVERYONE = {ANN, BOB, CAT, DAN}


def late_board():
    """Ann is Orator and everywhere, Bob is corrupt and rules the Subura, Cat is clean, Dan is idle."""
    state = table()
    for area, cubes in {
        PLEBEIANS: (3, 1, 0, 0),
        ARTIFEX: (2, 0, 2, 0),
        MERCATOR: (1, 2, 0, 0),
        SCOLARIS: (1, 0, 2, 0),
        AUGURS: (1, 0, 2, 0),
        SCELERATUS: (0, 4, 0, 1),
        Box.FAVOR: (4, 0, 2, 0),
    }.items():
        place(state, area, *cubes)
    seat_in_senate(state, ANN, 4, 4, 4, 4)
    seat_in_senate(state, BOB, 1, 1, 1)
    corrupt(state, 5, 15, 0, 4)
    board = state.board
    board.tracks[ARTIFEX], board.support, board.bills_passed = 9, [3, 6, 2, 3], 3
    board.controlled[BOB], board.spent[CAT] = ["Javolenus"], ["Purging"]
    return board


@pytest.mark.parametrize(
    ("goal", "met_by"),
    [
        (Most(PLEBEIANS), {ANN}),
        (Most(ARTIFEX), set()),
        (Most(Tally.SEATS), {ANN}),
        (Most(Tally.SUPPLY), {DAN}),
        (Most(Tally.SENATORS), {BOB}),
        (Most(Tally.CARDS_SPENT), {CAT}),
        (Least(Tally.CORRUPTION), {CAT}),
        (Least(Box.FAVOR), set()),
        (AtLeast(Tally.SEATS, 3), {ANN, BOB}),
        (AtLeast(Tally.FACTIONS_CONTROLLED, 2), {BOB, CAT}),
        (AtLeast(Tally.FACTIONS_JOINED, 4), {ANN}),
        (AtLeast(Tally.CORRUPTION_POOL, 1), {BOB}),
        (AtLeast(Tally.BILLS_PASSED, 3), EVERYONE),
        (AtMost(Tally.SUPPORT, 3), {ANN, CAT, DAN}),
        (AtMost(SCELERATUS, 0), {ANN, CAT}),
        (TrackAtLeast(ARTIFEX, 9), EVERYONE),
        (TrackAtLeast(ARTIFEX, 10), set()),
        (TrackAtMost(ARTIFEX, 9), EVERYONE),
        (TrackAtMost(ARTIFEX, 8), set()),
        (Orator(), {ANN}),
    ],
    ids=str,
)
def test_who_meets_each_kind_of_goal(goal, met_by):
    board = late_board()
    assert {seat for seat in board.players if goal.is_met(board, seat)} == met_by


def board_with(
    cubes=(), seats=0, corruption=0, support=0, tracks=(), bills=0, orator=BOB, deeds=(), rivals=0
):
    """Ann has what is given, and the others a little Corruption and `rivals` cubes each in the No votes."""
    state = table()
    place(state, Box.NO, 0, rivals, rivals, rivals)
    for area, count in dict(cubes).items():
        place(state, area, count)
    seat_in_senate(state, ANN, *[1] * seats)
    corrupt(state, corruption, 2, 2, 2)
    board = state.board
    board.support[ANN], board.bills_passed, board.orator = support, bills, orator
    board.tracks.update(tracks)
    board.controlled[ANN] = board.spent[ANN] = list(deeds)
    return state


# For each agenda: the barest position that meets it, and a change that just misses.
POSITIONS = {
    "Friend of the People": ({"cubes": {PLEBEIANS: 1}, "seats": 1}, {"seats": 2}),
    "Master of Works": ({"cubes": {ARTIFEX: 1}, "support": 3}, {"support": 4}),
    "Merchant Prince": ({"cubes": {MERCATOR: 1}, "support": 2}, {"support": 3}),
    "Patron of Letters": ({"cubes": {SCOLARIS: 1, AUGURS: 1}}, {"cubes": dict.fromkeys(LAWFUL[2:], 1)}),
    "Pontifex Maximus": ({"cubes": {AUGURS: 1, Box.FAVOR: 3}}, {"cubes": {AUGURS: 1, Box.FAVOR: 2}}),
    "King of the Subura": ({"cubes": {SCELERATUS: 1}, "corruption": 8}, {"corruption": 7}),
    "Princeps Senatus": ({"seats": 1}, {"seats": 0}),
    "Caesar's Friend": ({"cubes": {Box.FAVOR: 5}, "seats": 1}, {"seats": 2}),
    "Cato's Heir": ({"corruption": 1, "seats": 2}, {"corruption": 2}),
    "Brazen": ({"corruption": 12}, {"corruption": 11}),
    "Clean Hands": ({"corruption": 2}, {"cubes": {SCELERATUS: 1}}),
    "A Finger in Every Pie": ({"cubes": dict.fromkeys(FACTIONS, 1)}, {"cubes": dict.fromkeys(LAWFUL, 1)}),
    "Two Horses": ({"cubes": {AUGURS: 1, ARTIFEX: 1}, "seats": 1}, {"cubes": {AUGURS: 2}}),
    "Kingmaker": ({"deeds": ["Javolenus"]}, {"deeds": []}),
    "War Chest": ({"support": 5}, {"support": 4}),
    "Open Purse": ({"seats": 4, "support": 1}, {"support": 2}),
    "Lawgiver": ({"bills": 3, "seats": 2}, {"bills": 2}),
    "Mos Maiorum": ({"bills": 1}, {"bills": 2}),
    "Golden Tongue": ({"orator": ANN, "seats": 2}, {"orator": BOB}),
    "Cincinnatus": ({"cubes": {AUGURS: 1}}, {"seats": 1}),
    "Out of the Palace": ({"seats": 2, "support": 3}, {"cubes": {Box.FAVOR: 1}}),
    "All In": ({"cubes": {AUGURS: 29}}, {"cubes": {AUGURS: 28}}),
    "Held in Reserve": ({"seats": 3, "rivals": 3}, {"rivals": 2}),
    "Cursus Honorum": ({"cubes": {AUGURS: 1, Box.FAVOR: 2}, "seats": 3}, {"seats": 2}),
    "Web of Debts": ({"deeds": ["Purging"]}, {"deeds": []}),
    "City of Marble": ({"tracks": {ARTIFEX: 14}}, {"tracks": {ARTIFEX: 13}}),
    "Age of Piety": ({"tracks": {AUGURS: 11}, "cubes": {AUGURS: 2}}, {"tracks": {AUGURS: 10}}),
    "Ruin the Traders": ({"tracks": {MERCATOR: 2}}, {"tracks": {MERCATOR: 3}}),
    "Burn the Books": ({"tracks": {SCOLARIS: 3}}, {"tracks": {SCOLARIS: 4}}),
    "Bread for All": ({"tracks": {PLEBEIANS: 11}, "cubes": {PLEBEIANS: 3}}, {"cubes": {PLEBEIANS: 2}}),
}


@pytest.mark.parametrize("name", original_set().agendas)
def test_each_agenda_pays_when_it_is_met_and_not_for_a_near_miss(name):
    met, change = POSITIONS[name]
    for position, prize in ((met, original_set().agendas[name].points), (met | change, 0)):
        state = board_with(**position)
        state.secrets[ANN].agendas = [name]
        run(state, RevealAgendas())
        assert state.board.points[Category.AGENDAS] == [prize, 0, 0, 0]
