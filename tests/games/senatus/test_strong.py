"""What Senatus gives the search: a clock, candidates, an evaluation and a search of the turn."""

from dataclasses import replace
from random import Random

import pytest

from games.computer import PLAYERS, shortlist
from games.computer.players import play_strong
from games.core import Match
from games.senatus import GAME
from games.senatus.cards import built_in_file
from games.senatus.effects.flags import Ballot, CastAVote
from games.senatus.effects.influence import RemoveInfluence, Whose, Zone
from games.senatus.effects.lasting import Barred, Deed, Whenever
from games.senatus.effects.standing import Points
from games.senatus.effects.tracks import Adjustment, AdjustTrack
from games.senatus.pieces import Box, Category, Move, Phase
from games.senatus.rules.actions import CallInFavor, Contact, ControlSenator, Plain, Subterfuge
from games.senatus.rules.recess import Recess
from games.senatus.rules.rounds import Round, turn
from games.senatus.rules.scoring import EndOfGame, ScoreTheBoard
from games.senatus.rules.setup import PlaceStartingCube
from games.senatus.strong import STRATEGY
from games.senatus.strong.evaluation import evaluate
from games.senatus.strong.moments import clock
from games.senatus.triggers import Trigger
from tests.games.kit import asked
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    BOB,
    CAT,
    DAN,
    MERCATOR,
    SCOLARIS,
    corrupt,
    give,
    give_agendas,
    on_top,
    place,
    run,
    seat_in_senate,
    table,
    turn_of,
)


def strong_answer(match):
    return PLAYERS["strong"](match, asked(match).seat, Random(0))


def last_recess(*points):
    state = table(senators=[])
    state.board.round, state.board.recesses_scored, state.board.phase = 15, 2, Phase.RECESS
    state.board.points[Category.CARDS] = list(points)
    return state


def test_strong_does_not_open_every_game_alike():
    def opening(seed):
        match, rng, places = Match.start(GAME, 4, "one deal"), Random(seed), []
        while len(places) < 20:
            seat, question = next(iter(match.questions.items()))
            is_a_cube = isinstance(question.step, PlaceStartingCube)
            answer = PLAYERS["strong"](match, seat, rng) if is_a_cube else question.default
            places += [answer] * is_a_cube
            match.answer(seat, answer)
        return tuple(places)

    assert len(set(map(opening, range(5)))) >= 4


def test_strong_raises_the_track_of_the_faction_it_controls():
    state = table()
    place(state, SCOLARIS, 4)
    assert strong_answer(
        run(state, AdjustTrack(2, either_way=True).step(ANN, "Test"), Round())
    ) == Adjustment(((SCOLARIS, 2),))


@pytest.mark.parametrize(("points", "toppled"), [((50, 46, 0, 0), ARTIFEX), ((50, 0, 46, 0), MERCATOR)])
def test_strong_topples_the_rival_who_would_otherwise_win(points, toppled):
    state = last_recess(*points)
    place(state, ARTIFEX, 0, 2, 0, 1)
    place(state, MERCATOR, 0, 0, 2, 1)
    removal = RemoveInfluence(count=1, source=Zone.LAWFUL, whose=Whose.RIVALS).step(ANN, "Test")
    answer = strong_answer(run(state, removal, ScoreTheBoard(), EndOfGame()))
    assert answer == Move(BOB if toppled is ARTIFEX else CAT, toppled, None)


def test_strong_takes_a_seat_before_the_last_recess():
    """It scores 7 and costs Bob 9, and a Faction would score 5."""
    state = table(senators=[])
    state.board.round, state.board.recesses_scored = 14, 2
    seat_in_senate(state, BOB, 2)
    give(state, ANN, "Happy Auspices")
    assert strong_answer(run(state, Round())) == CallInFavor("Happy Auspices")


def test_strong_finds_the_two_actions_that_win_the_game():
    """Bob leads by 32. Taking his Faction gains 30 on him, and the token that is left after Favors 3 more."""
    state = last_recess(30, 47, 0, 0)
    state.board.phase = Phase.ROUND
    state.board.tracks[MERCATOR] = 15
    place(state, MERCATOR, 2, 3)
    give(state, ANN, "Guild Charter")
    match = run(state, *turn(ANN, with_legions=False), ScoreTheBoard(), EndOfGame())
    assert strong_answer(match) is Subterfuge.FAVORS


@pytest.mark.parametrize(("corruption", "ballot"), [((15, 0), Ballot(0, 3)), ((0, 15), Ballot(3, 0))])
def test_strong_votes_by_whom_the_bill_would_strike(corruption, ballot):
    """It costs 1 VP for each Corruption, and has two automatic votes."""
    state = table(file=built_in_file(), bill="Census of the Senate")
    state.board.round = 6
    seat_in_senate(state, ANN, 1, 1, 1)
    place(state, Box.NO, 0, 0, 0, 4 * (ballot.yes > 0))
    corrupt(state, *corruption, corruption[1], corruption[1])
    assert strong_answer(run(state, CastAVote().step(ANN, "Test"), Recess())) == ballot


@pytest.mark.parametrize("lines", [0, 1, 30])
def test_the_search_stops_when_its_time_is_up(lines):
    judged = []

    def counted(state, seat):
        judged.append(evaluate(state, seat))
        return judged[-1]

    state = table()
    state.board.support[ANN] = 2
    match = Match(replace(GAME, strategy=replace(STRATEGY, evaluate=counted)), run(state, Round()).state)
    assert play_strong(match, ANN, Random(0), lambda: len(judged) >= lines) in asked(match).options
    assert len(judged) == lines


def test_contacts_leave_room_for_other_candidates():
    state = table()
    give(state, ANN, "Triumphal Arch", "Happy Auspices")
    answers = shortlist(turn_of(state), ANN, Random(0))[:9]
    assert {CallInFavor("Triumphal Arch"), CallInFavor("Happy Auspices")} <= set(answers)
    assert any(isinstance(answer, Contact) for answer in answers)


def test_strong_sees_that_paris_empties_the_seat_that_he_then_claims():
    state = table(senators=["Paris"])
    seat_in_senate(state, BOB, *[1] * 10)
    give(state, ANN, "Connections", "Blackmail", "Happy Auspices", "Triumphal Arch")
    assert ControlSenator("Paris") in shortlist(turn_of(state), ANN, Random(0))


def test_strong_does_not_always_keep_the_same_agenda_from_the_same_deal():
    match = Match.start(GAME, 4, "agendas")
    assert len({PLAYERS["strong"](match, ANN, Random(seed)) for seed in range(8)}) > 1


@pytest.mark.parametrize(
    "gift",
    [
        lambda state: seat_in_senate(state, ANN, 2),
        lambda state: place(state, ARTIFEX, 3),
        lambda state: state.gain_support(ANN, 2),
        lambda state: give(state, ANN, "Paved Road"),
        lambda state: corrupt(state, 0, 12),
        lambda state: Whenever(when=Trigger.TURN_BEGINS, effects=(Points(1),)).happen(state, ANN, "Test"),
        lambda state: Barred(deed=Deed.SENATORS).happen(state, BOB, "Test"),
    ],
)
def test_an_advantage_raises_the_chance_to_win(gift):
    state = table()
    state.board.round = 4
    assert evaluate(state, ANN) == pytest.approx(0.25, abs=0.06)
    before = evaluate(state, ANN)
    gift(state)
    state.noted.clear()
    assert evaluate(state, ANN) > before


def test_an_agenda_counts_for_more_while_it_is_met():
    chances = []
    for agenda in ("Cato's Heir", "Brazen"):
        state = last_recess(0, 0, 0, 0)
        corrupt(state, 0, 8, 8, 8)
        seat_in_senate(state, ANN, 1, 1)
        give_agendas(state, ANN, agenda)
        chances.append(evaluate(state, ANN))
    assert chances[0] > chances[1]


def test_favor_counts_for_more_when_its_deck_comes_on_top_of_the_scoring():
    chances = []
    for way in ("gentle", "roman"):
        state = table(decks="favor", way=way)
        place(state, Box.FAVOR, 2)
        chances.append(evaluate(state, ANN))
    assert chances[0] < chances[1]


def test_the_luck_of_a_redeal_does_not_sway_the_evaluation():
    chances = set()
    for drawn, rivals in (("Guild Charter", "Purging"), ("Scaffolding", "Comet")):
        state = table()
        on_top(state.faction_decks[ARTIFEX], drawn)
        give(state, DAN, rivals)
        match = run(state, *turn(ANN, with_legions=False))
        match.answer(ANN, Contact((ARTIFEX,)))
        assert match.state.secrets[ANN].hand == [drawn]
        chances.add(evaluate(match.state, ANN))
    assert len(chances) == 1


def test_the_clock_stands_still_through_both_actions_of_a_turn():
    state = table()
    state.board.support[ANN] = 1
    match = run(state, *turn(ANN, with_legions=False), *turn(BOB, with_legions=False))
    began = clock(match.state)
    match.answer(ANN, Contact((ARTIFEX,)))
    assert clock(match.state) == began
    match.answer(ANN, Plain.PASS)
    assert clock(match.state) == began + 1


@pytest.mark.parametrize(
    ("seats", "options"),
    [(3, {}), (6, {"short": "true", "legions": "true", "decks": "both"})],
)
def test_a_hasty_strong_player_beats_random_ones_and_the_clock_never_goes_back(seats, options):
    game = replace(GAME, strategy=replace(STRATEGY, effort=1))
    match, rng, times = Match.start(game, seats, "hasty", options), Random(0), []
    while not match.outcome:
        times.append(clock(match.state))
        seat = next(iter(match.questions))
        match.answer(seat, PLAYERS["strong" if seat == ANN else "random"](match, seat, rng))
    assert match.outcome.winners == (ANN,)
    assert times == sorted(times)
