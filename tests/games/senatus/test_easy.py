"""The rules of thumb."""

from random import Random

from games.computer import PLAYERS
from games.computer.simulation import simulate
from games.senatus import GAME
from games.senatus.effects.flags import CastAVote
from games.senatus.effects.influence import RemoveInfluence
from games.senatus.effects.tracks import Adjustment
from games.senatus.pieces import FACTIONS, Move, Phase
from games.senatus.rules.actions import Plain, Subterfuge, TakeAction
from games.senatus.rules.asides import RevealEarly
from games.senatus.rules.recess import BuyAction
from tests.games.kit import asked
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    BOB,
    CAT,
    DAN,
    SCOLARIS,
    corrupt,
    give,
    give_agendas,
    place,
    resolving,
    run,
    seat_in_senate,
    table,
    text_of,
    turn_of,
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


def test_easy_buys_a_recess_action_that_wins_the_senate_and_not_an_idle_one():
    answers = []
    for hand in (["Happy Auspices"], []):
        state = table(senators=[])
        state.board.round, state.board.phase = 15, Phase.RECESS
        corrupt(state, 7, 15)
        for faction in FACTIONS:
            place(state, faction, 0, 0, 4)
        seat_in_senate(state, ANN, 1, 1)
        seat_in_senate(state, BOB, 1, 1)
        give(state, ANN, *hand)
        answers.append(easy_answer(run(state, BuyAction(ANN, final=False))))
    assert answers == [True, False]


def test_easy_sheds_corruption_rather_than_buy_support_that_it_cannot_hold():
    state = table(senators=[])
    state.board.round, state.board.support[ANN] = 6, 6
    corrupt(state, 11, 9)
    give(state, ANN, "Graffiti", "Household Ears")
    assert easy_answer(turn_of(state)) in (Subterfuge.BRIBERY, Subterfuge.REBELLION)


def test_easy_takes_cubes_from_one_rival_until_it_leads():
    state = table()
    place(state, ARTIFEX, 3, 5, 2)
    match = resolving(state, RemoveInfluence(count=3, source=ARTIFEX))
    assert easy_answer(match) == (Move(BOB, ARTIFEX, None),) * 3


def test_easy_recruits_a_legion_with_a_cube_to_spare():
    assert easy_answer(run(table(legions=True), TakeAction(ANN, second=True))) is Plain.RECRUIT


def test_easy_reveals_an_agenda_early_only_if_its_lead_is_shaky():
    reveals = []
    for seats, round_ in (((1, 1), 1), ((1,) * 6, 14)):
        state = table()
        state.board.round = round_
        seat_in_senate(state, ANN, *seats)
        for rival in (BOB, CAT, DAN):
            seat_in_senate(state, rival, 1)
        give_agendas(state, ANN, "Princeps Senatus")
        reveals.append(easy_answer(turn_of(state)) == RevealEarly("Princeps Senatus"))
    assert reveals == [True, False]


def test_it_picks_the_subterfuge_that_a_card_in_its_hand_rewards():
    reward = """[[artifex]]
name = "Picket"
when = "extortion_used"
effects = [{ do = "points", amount = 40 }]"""
    state = table(more=reward, senators=[])
    give(state, ANN, "Saturnalia", "Picket")
    assert PLAYERS["easy"](turn_of(state), ANN, Random(0)) is Subterfuge.EXTORTION
