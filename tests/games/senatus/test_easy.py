"""The rules of thumb."""

from random import Random

from games.computer import PLAYERS
from games.computer.simulation import simulate
from games.senatus import GAME
from games.senatus.effects.flags import CastAVote
from games.senatus.effects.tracks import Adjustment
from games.senatus.rules.actions import Plain, TakeAction
from tests.games.kit import asked
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    SCOLARIS,
    corrupt,
    place,
    resolving,
    run,
    seat_in_senate,
    table,
    text_of,
)


def easy_answer(match):
    return PLAYERS["easy"](match, asked(match).seat, Random(0))


def test_easy_beats_random_players():
    *_, tally = simulate(GAME, [PLAYERS["easy"], *[PLAYERS["random"]] * 3], 6, 0, {"short": "true"})
    assert tally.wins[0] >= 4


def test_easy_raises_the_track_of_the_faction_it_controls():
    state = table()
    place(state, SCOLARIS, 4)
    assert easy_answer(text_of(state, "Connections")) == Adjustment(((SCOLARIS, 2),))


def test_easy_votes_against_a_bill_aimed_at_it():
    state = table(bill="Lex Repetundarum")
    corrupt(state, 12)
    seat_in_senate(state, ANN, 1, 1, 1)
    ballot = easy_answer(resolving(state, CastAVote()))
    assert ballot.yes == 0 and ballot.no >= 2


def test_easy_keeps_its_support_when_a_second_action_has_little_to_offer():
    state = table()
    state.board.support[ANN] = 1
    place(state, ARTIFEX, 30)
    assert easy_answer(run(state, TakeAction(ANN, second=True))) is Plain.PASS
