"""The search that looks ahead, and the networks that guide it."""

import subprocess
import sys
from dataclasses import replace
from itertools import count
from pathlib import Path
from random import Random

import pytest

from games.computer import PLAYERS
from games.computer.judging import evaluated, judge_with
from games.computer.tree import look_ahead
from games.core import Match
from games.duel.rules.base.turn import Build, Discard
from games.registry import GAMES
from tests.games.duel import scenes as duel
from tests.games.senator import scenes as senator

LEARNED = [game for game in GAMES.values() if game.strategy.learned]


def ignorant(match, seen=None):
    """A judge that knows only who has won, so whatever the search finds is its own."""

    def judge(states):
        if seen is not None:
            seen.extend(states)
        strategy = match.game.strategy
        return [
            evaluated(strategy, each) if each.outcome else [1 / each.seats] * each.seats for each in states
        ]

    return judge


def chosen(match, effort=2000, seen=None, **limits):
    game = replace(match.game, strategy=replace(match.game.strategy, effort=effort))
    return look_ahead(Match(game, match.state), 0, ignorant(match, seen), Random(0), **limits)


def ending(**setting):
    """Palace (7 points) lies under Altar (3). Pharmacist (none) lies apart."""
    match = duel.scene(rows=[["Palace", "Baths", "Theater"], ["Altar", "Pharmacist"]], age=3, **setting)
    structure = match.state.structure
    structure.take("Baths")
    structure.take("Theater")
    return Match(match.game, match.state)


def test_it_solves_the_end_of_age_three_and_then_stops():
    """Taking Altar hands Bob the Palace. After Pharmacist he must uncover it for her."""
    seen = []
    assert chosen(ending(), effort=10**9, seen=seen).card == "Pharmacist"
    assert len(seen) < 100


def test_it_does_not_gamble_on_a_face_down_card_that_could_beat_it():
    """Ann is far ahead, and Bob lacks a globe. Taking Altar would uncover one for him half the time."""
    rows = [
        ["Garrison", "Stable"],
        ["Palace", "Tavern", "Quarry"],
        ["Altar", "Baths", "Theater", "Pharmacist"],
    ]
    match = duel.scene(rows=rows, ann=["Pantheon", "Town Hall", "Gardens"], bob=duel.FIVE_SYMBOLS, age=3)
    state = match.state
    for card in ("Garrison", "Stable", "Tavern", "Quarry", "Baths", "Theater"):
        state.structure.take(card)
    state.decks, state.boxed = [[], [], []], ["University", "Observatory", "Obelisk"]
    assert chosen(Match(match.game, state), effort=300) in (Build("Pharmacist"), Discard("Pharmacist"))


def test_draws_that_turn_up_the_same_card_are_searched_as_one():
    """Ann can build or discard Altar. The card under it is one of three, and Bob wins with any."""
    match = duel.scene(rows=[["Garrison"], ["Palace", "Tavern"], ["Altar", "Baths", "Theater"]], age=3)
    state, seen = match.state, []
    for card in ("Garrison", "Tavern", "Baths", "Theater"):
        state.structure.take(card)
    state.decks, state.boxed = [[], [], []], ["Gardens", "Obelisk"]
    state.cities[1].add("Pantheon")
    chosen(Match(match.game, state), effort=10**9, seen=seen)
    turned_up = [each.structure.accessible_cards()[0] for each in seen if not each.outcome]
    assert sorted(turned_up) == sorted(["Gardens", "Obelisk", "Palace"] * 2)


def test_in_senators_last_turn_it_spends_so_as_to_win_both_agendas():
    """Bob leads by one and holds a 2. Only with 2 and then 2 does Ann keep him from both Imperial agendas."""
    hands, completed = {0: "22", 1: "2", 2: ""}, {1: [senator.IMPERIAL]}
    match = senator.scene([senator.IMPERIAL] * 2, turn=3, consuls=0, hands=hands, completed=completed)
    while not match.outcome:
        (seat,) = match.questions
        match.answer(seat, look_ahead(match, seat, ignorant(match), Random(0)))
    assert [player.score for player in match.state.players] == [2, 1, 0]


def test_it_stops_when_the_time_is_up():
    match, looks, early, late = senator.scene(seats=4), count(), [], []
    chosen(match, effort=10**9, seen=early, time_is_up=lambda: True)
    chosen(match, effort=10**9, seen=late, time_is_up=lambda: next(looks) >= 20)
    assert 0 < len(early) < len(late) <= 21 * len(early)


@pytest.mark.parametrize("game", LEARNED, ids=lambda game: game.id)
def test_a_network_fits_its_game_at_every_table(game):
    learned, judge, rng = game.strategy.learned, judge_with(game.strategy), Random(0)
    for seats in game.seats:
        for options in game.options.combinations():
            match, states = Match.start(game, seats, "fits", options), []
            while not match.outcome:
                if learned.settled(match.state) and rng.random() < 0.2:
                    states.append(match.copy().state)
                seat = next(iter(match.questions))
                match.answer(seat, PLAYERS["random"](match, seat, rng))
            assert [*map(sum, judge(states))] == pytest.approx([1] * len(states), abs=1e-5)


def test_duels_features_owe_nothing_to_face_down_cards():
    game, rng = GAMES["duel"], Random(0)
    match, learned = Match.start(game, 2, "blind"), game.strategy.learned
    while not match.outcome:
        if learned.settled(match.state):
            twin = match.copy().state
            game.strategy.tree.reshuffle(twin, rng)
            assert learned.features(twin) == learned.features(match.state)
        (seat,) = match.questions
        match.answer(seat, PLAYERS["random"](match, seat, rng))


WITHOUT_A_SEARCH = """
import sys
from random import Random
import bot.client
from games.computer import PLAYERS, shortlist
from games.core import Match
from games.registry import GAMES

for game in GAMES.values():
    match = Match.start(game, game.seats[0], "light")
    shortlist(match, next(iter(match.questions)), Random(0))
assert "numpy" not in sys.modules
match = Match.start(GAMES["senator"], 3, "heavy")
PLAYERS["strong"](match, next(iter(match.questions)), Random(0), lambda: True)
assert "numpy" in sys.modules
"""


@pytest.mark.slow
def test_only_a_search_loads_numpy():
    subprocess.run([sys.executable, "-c", WITHOUT_A_SEARCH], check=True, cwd=Path(__file__).parents[3])
