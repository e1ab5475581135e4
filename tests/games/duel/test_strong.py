"""The strong player's judgement of a duel."""

from dataclasses import replace
from random import Random

import pytest

from games.computer import play_strong, shortlist
from games.core import Match
from games.duel import GAME
from games.duel.cards import Kind, Victory, names_of
from games.duel.rules.agora.conspiring import Trigger
from games.duel.rules.agora.senate import Place
from games.duel.rules.base.turn import Build, BuildWonder, Discard
from games.duel.strong import STRATEGY
from games.duel.strong.evaluation import evaluate
from games.duel.strong.playout import candidates, clock, playout
from games.duel.strong.weights import weights_at
from tests.games.duel.scenes import ANN, BOB, FIVE_SYMBOLS, SPARE, scene
from tests.games.kit import asked, play

HASTY = replace(GAME, strategy=replace(STRATEGY, effort=100))


def choice(match):
    return play_strong(Match(HASTY, match.state), ANN, Random(0))


def considered(match):
    return shortlist(match, ANN, Random(0))


def prospects(**setting):
    return evaluate(scene(**setting).state, ANN)


def test_a_sixth_symbol_or_the_last_shield_needs_no_thought():
    assert considered(scene("University", ann=FIVE_SYMBOLS)) == [Build("University")]
    assert considered(scene("Walls", pawn=7)) == [Build("Walls")]


def test_the_last_chamber_needs_no_thought():
    match = scene("Conspirator 1", agora=True, cubes=("111011", "000000"))
    play(match, Build("Conspirator 1"))
    assert considered(match) == [Place(3)]


def test_a_win_comes_before_a_conspiracy():
    match = scene("Walls", pawn=7, age=2, agora=True, prepared=["Blackmail"])
    assert Trigger("Blackmail") in asked(match).options
    assert considered(match) == [Build("Walls")]


def test_shields_that_minerva_would_halt_are_no_sure_win():
    match = scene("Walls", pawn=7, age=2, pantheon=True)
    match.state.pantheon.minerva = 8
    assert len(considered(match)) > 1


def test_strategy_lends_a_wonder_no_shield():
    match = scene(ann=["Strategy"], pawn=6, wonders=(["The Colossus"], []))
    assert BuildWonder("The Colossus") in considered(match) and len(considered(match)) > 1


def test_it_gives_up_seven_points_to_discard_the_card_that_would_beat_it():
    match = scene("Arsenal", ann=["Shelf Quarry", "Quarry", "Sawmill"], coins=(0, 30), pawn=-6, age=3)
    assert Build("Town Hall") in asked(match).options
    assert choice(match) == Discard("Arsenal")


def test_it_leaves_covered_the_symbol_that_the_opponent_lacks():
    rows = [["University", "Altar", "Baths"], ["Palace", "Theater"]]
    match = scene(rows=rows, bob=FIVE_SYMBOLS, age=3)
    assert choice(match) in (Build("Theater"), Discard("Theater"))


def test_it_stops_a_sixth_symbol_that_a_second_turn_would_reach():
    """After any plain move Bob builds Piraeus on the other card, and has University at once.

    With a Wonder and a second turn Ann would uncover it for him. Only two Wonders get her there first.
    """
    rows, wonders = (
        [["University"], ["Altar", "Theater"]],
        (["The Sphinx", "The Hanging Gardens"], ["Piraeus"]),
    )
    match = scene(
        rows=rows, bob=FIVE_SYMBOLS, ann=["Palace", "Pantheon", "Town Hall"], age=3, wonders=wonders
    )
    while not match.outcome:
        play(match, play_strong(match, asked(match).seat, Random(0)))
    assert match.outcome.winners == (ANN,)


def test_it_takes_the_senator_who_would_give_the_opponent_the_senate():
    match = scene("Conspirator 1", agora=True, age=3, cubes=("000000", "111011"))
    assert choice(match).card == "Conspirator 1"


def test_it_plays_twice_to_reach_the_card_that_wins():
    rows = [["Arsenal", *SPARE[:2]], ["Altar", "Theater"]]
    match = scene(rows=rows, pawn=6, age=3, wonders=(["Piraeus"], []))
    for _ in range(3):
        play(match, choice(match))
    assert match.outcome.winners == (ANN,)


HOPELESS = {"bob": ["Pantheon", "Gardens", "Senate", "Aqueduct", "Courthouse", "The Pyramids"], "age": 3}


def test_in_a_lost_game_it_takes_a_chamber_and_not_a_conspiracy_that_comes_too_late():
    match = scene(
        rows=[["Conspirator 1", "Altar"]], ann=["Conspirator 2"], agora=True, coins=(12, 0), **HOPELESS
    )
    match.state.decks = [[], [], []]
    play(match, Build("Conspirator 1"))
    assert isinstance(choice(match), Place)


def test_in_a_lost_game_it_still_stops_a_supremacy():
    match = scene("Arsenal", coins=(0, 30), pawn=-6, **HOPELESS)
    match.state.decks = [[], [], []]
    assert choice(match) == Discard("Arsenal")


def won_in_this_turn(match):
    while not match.outcome and asked(match).seat == ANN:
        play(match, choice(match))
    return match.outcome and match.outcome.winners == (ANN,) and match.state.victory


def test_it_pairs_a_symbol_to_take_law_as_its_sixth():
    assert won_in_this_turn(scene("Laboratory", ann=FIVE_SYMBOLS, age=2)) is Victory.SCIENTIFIC


def test_it_moves_a_spare_cube_and_places_another_to_take_the_senate():
    """Two blue cards give two actions. He places only in the middle, so Chamber 1 needs the move."""
    cubes = ("021011", "000000")
    match = scene("Middle Politician 1", ann=["Altar", "Baths"], agora=True, age=2, cubes=cubes)
    assert won_in_this_turn(match) is Victory.POLITICAL


@pytest.mark.parametrize(
    "better",
    [
        {"coins": (12, 5)},
        {"ann": ["Quarry"]},
        {"ann": ["Aqueduct"]},
        {"ann": FIVE_SYMBOLS},
        {"pawn": 5},
        {"cubes": ("011110", "000000")},
        {"prepared": ["Coup"]},
    ],
)
def test_having_more_is_better(better):
    level = {"agora": True, "age": 2, "coins": (5, 5)}
    assert prospects(**level | better) > prospects(**level)


def test_a_resource_is_worth_more_early_than_late():
    def edge(age):
        return prospects(ann=["Press"], age=age) - prospects(age=age)

    assert edge(1) > edge(3)


def test_a_fortune_beyond_the_table_of_weights_is_still_judged():
    match = scene("Tavern", coins=(200, 58))
    assert prospects(coins=(200, 0)) > 0.5
    assert playout(match.state, asked(match), Random(0)) in asked(match).options


def test_every_wonder_decree_and_conspiracy_has_a_weight():
    assert {*names_of(Kind.WONDER), *names_of(Kind.DECREE), *names_of(Kind.CONSPIRACY)} <= set(weights_at(0))


def test_a_reshuffle_leaves_a_player_the_boxed_cards_that_she_is_choosing_from():
    match = scene(agora=True, age=2, prepared=["Treason"])
    play(match, Trigger("Treason"))
    twin = match.copy().state
    STRATEGY.tree.reshuffle(twin, Random(0))
    assert set(asked(Match(GAME, twin)).options) == set(asked(match).options)


def test_the_clock_waits_for_the_end_of_a_turn():
    match = scene("Conspirator 1", agora=True)
    began = clock(match.state)
    play(match, Build("Conspirator 1"))
    assert clock(match.state) == began
    play(match, Place(0))
    assert clock(match.state) == began + 1


@pytest.mark.parametrize("options", list(GAME.options.combinations()), ids=str)
def test_playouts_use_only_what_their_seat_knows_and_one_side_gains_what_the_other_loses(options):
    for seed in "ab":
        match, rng = Match.start(GAME, 2, seed, options), Random(seed)
        while not match.outcome:
            question, luck = asked(match), rng.random()
            twin = match.redeal(question.seat, rng)
            answer = playout(match.state, question, Random(luck))
            assert answer == playout(twin.state, asked(twin), Random(luck))
            assert set(candidates(twin.state, asked(twin), rng)) <= set(question.options)
            assert evaluate(match.state, ANN) + evaluate(match.state, BOB) == pytest.approx(1)
            play(match, answer)
        assert evaluate(match.state, ANN) == match.outcome.share(ANN)
