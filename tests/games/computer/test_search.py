"""The strong player, in any game."""

from dataclasses import replace
from itertools import count
from random import Random

import pytest

from benchmarks.positions import every_option_on, usual_seats
from benchmarks.strength import wilson_interval
from games.computer import PLAYERS, play_strong, shortlist
from games.computer.simulation import simulate
from games.core import Form, Match, Number, OneOf, SomeOf, Strategy
from games.registry import GAMES
from tests.games.example import TRIBUTE

PLAIN = Strategy(evaluate=lambda state, seat: state.outcome.share(seat), effort=60)
"""The least that a game can give."""

SEARCHED = [*GAMES.values(), replace(TRIBUTE, strategy=PLAIN)]


def watched(game, effort):
    """The game, and a list that gathers all that the search judges: a result, or the features for one."""
    results = []

    def evaluate(state, seat):
        results.append(game.strategy.evaluate(state, seat))
        return results[-1]

    def features(state):
        results.append(learned.features(state))
        return results[-1]

    learned = game.strategy.learned
    watching = {"evaluate": evaluate, "learned": learned and replace(learned, features=features)}
    return replace(game, strategy=replace(game.strategy, effort=effort, **watching)), results


def decisions(game, seed, options=None):
    """Each decision of a game that is mostly played by `easy`, with slips that lead off its beaten track."""
    match, rng = Match.start(game, usual_seats(game), seed, options), Random(seed)
    while not match.outcome:
        seat = rng.choice(sorted(match.questions))
        yield match, seat
        match.answer(seat, PLAYERS["easy" if rng.random() < 0.8 else "random"](match, seat, rng))


def first_open_decision(game):
    return next((m, seat) for m, seat in decisions(game, "open") if len(shortlist(m, seat, Random(0))) > 2)


def thoughts_in_twin_worlds(game, options):
    """For up to three decisions of each kind: all that `strong` thinks, and thinks with other secrets."""
    (game, results), rng, met = watched(game, effort=10), Random(0), []

    def thoughts(match, seat):
        results.clear()
        return play_strong(match, seat, Random(1)), results.copy()

    for match, seat in decisions(game, "twins", options):
        met.append(type(match.questions[seat].step))
        if met.count(met[-1]) in (1, 3, 9):
            twin = Match(GAMES.get(game.id, TRIBUTE), match.copy().state).redeal(seat, rng, counting=True)
            assert twin.view(seat) == match.view(seat)
            before = match.save()
            yield thoughts(match, seat), thoughts(Match(game, twin.state), seat)
            assert match.save() == before


@pytest.mark.parametrize("fullest", [False, True])
@pytest.mark.parametrize("game", SEARCHED, ids=lambda game: game.id)
def test_what_it_cannot_know_changes_neither_its_choice_nor_any_playout(game, fullest):
    searches = 0
    for here, there in thoughts_in_twin_worlds(game, every_option_on(game) if fullest else {}):
        assert here == there
        _, results = here
        assert all(0 <= result <= 1 for result in results if not isinstance(result, bytes))
        searches += bool(results)
    assert searches >= 3


def test_a_search_that_saw_the_secrets_would_be_caught():
    game = GAMES["senators"]
    peeking = replace(game, strategy=replace(game.strategy, redeal=lambda state, seat, rng: None))
    assert any(here != there for here, there in thoughts_in_twin_worlds(peeking, {}))


@pytest.mark.parametrize("game", SEARCHED, ids=lambda game: game.id)
def test_every_candidate_is_legal_and_listed_once(game):
    rng = Random(0)
    for match, seat in decisions(game, "legal", every_option_on(game)):
        question, answers = match.questions[seat], shortlist(match, seat, rng)
        recorded = [str(question.encode(answer)) for answer in answers]
        assert len(set(recorded)) == len(recorded) > 0


def test_an_evaluation_alone_copes_with_every_kind_of_question():
    met = set()
    for seed in range(20):
        for match, seat in decisions(replace(TRIBUTE, strategy=PLAIN), f"kinds/{seed}"):
            question = match.questions[seat]
            match.copy().answer(seat, play_strong(match, seat, Random(seed)))
            met.add(type(question))
            met |= {"aside"} if question.asides else set()
            met |= {"later part"} if question.can_go_back else set()
            met |= {"sealed"} if len(match.questions) > 1 else set()
    assert met == {OneOf, SomeOf, Number, Form, "aside", "later part", "sealed"}


def test_without_a_strategy_it_plays_as_easy_does():
    for match, seat in decisions(replace(TRIBUTE, strategy=None), "bare"):
        assert play_strong(match, seat, Random(0)) == PLAYERS["easy"](match, seat, Random(0))


def test_an_obvious_decision_costs_no_playout():
    single = replace(PLAIN, candidates=lambda state, question, rng: [question.default] * 2)
    game, results = watched(replace(TRIBUTE, strategy=single), effort=60)
    for match, seat in decisions(game, "obvious"):
        assert play_strong(match, seat, Random(0)) == match.questions[seat].default
    assert results == []


@pytest.mark.parametrize("playouts", [0, 1, 40])
def test_it_stops_as_soon_as_the_time_is_up(playouts):
    by_playouts = replace(GAMES["senator"].strategy, learned=None, tree=None)
    game, results = watched(replace(GAMES["senator"], strategy=by_playouts), effort=10**9)
    (match, seat), looks = first_open_decision(game), count()
    answer = play_strong(match, seat, Random(0), lambda: next(looks) >= playouts)
    assert next(looks) == playouts + 1 and len(results) <= playouts
    assert answer in match.questions[seat].options


def test_of_equal_answers_it_gives_the_likeliest():
    match, seat = first_open_decision(replace(TRIBUTE, strategy=replace(PLAIN, evaluate=lambda *_: 0.5)))
    assert play_strong(match, seat, Random(3)) == shortlist(match, seat, Random(3))[0]


@pytest.mark.parametrize("game", GAMES.values(), ids=GAMES)
def test_medium_searches_on_some_decisions_with_a_fraction_of_the_effort(game):
    (game, results), judged = watched(game, effort=400), []
    match, seat = first_open_decision(game)
    for seed in range(6):
        results.clear()
        match.questions[seat].encode(PLAYERS["medium"](Match(game, match.state), seat, Random(seed)))
        assert not any(isinstance(result, bytes) for result in results), "it needs no network"
        judged.append(len(results))
    assert min(judged) == 0 < max(judged) < 100


def test_a_seed_gives_one_result():
    game, results = watched(GAMES["senators"], effort=10)
    runs = []
    for _ in range(2):
        *_, tally = simulate(game, [PLAYERS["strong"], PLAYERS["easy"], PLAYERS["easy"]], 1, 7, {})
        runs.append((tally, results.copy()))
        results.clear()
    assert runs[0] == runs[1]


@pytest.mark.parametrize(("share", "interval"), [(0.5, (0.404, 0.596)), (1, (0.963, 1)), (0, (0, 0.037))])
def test_the_benchmarks_intervals_are_wilsons(share, interval):
    assert wilson_interval(share, games=100) == pytest.approx(interval, abs=0.001)
