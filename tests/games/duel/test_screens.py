"""What the players read and see, and the easy player."""

from dataclasses import astuple
from random import Random

import pytest

from games.computer import PLAYERS
from games.computer.simulation import simulate
from games.core import Label
from games.duel import GAME
from games.duel.cards import (
    COMPONENTS,
    Kind,
    names_of,
)
from games.duel.rules.agora.conspiring import Trigger
from games.duel.rules.agora.senate import Place, Shift
from games.duel.rules.base.turn import Build, BuildWonder, Discard
from games.duel.rules.pantheon.activating import Activate
from games.duel.words.cards import rules_text
from tests.games.duel.scenes import (
    ANN,
    BOB,
    SPARE,
    label,
    options,
    scene,
    with_wonder,
)
from tests.games.kit import asked, play, story, words


def test_every_components_rules_fit_under_a_choice():
    assert all(0 < len(rules_text(name, drafting=True)) <= 100 for name in COMPONENTS)


def test_each_way_to_use_a_card_says_what_it_costs_or_pays():
    match = scene(
        "Library", "Baths", ann=["Scriptorium", "Tavern"], bob=["Quarry"], wonders=(["The Sphinx"], [])
    )
    assert label(match, Build("Baths")) == Label(
        "B 🏛️ Baths · 3 coins", "3 points. Chain: makes Aqueduct free.", "Build a card"
    )
    assert label(match, Build("Library")).text == "A 🧪 Library · free by chain"
    assert "Makes a pair: take a Progress token." in label(match, Build("Library")).detail
    assert label(match, Discard("Baths")).text == "B 🏛️ Baths · +3 coins"
    assert label(match, BuildWonder("The Sphinx")).text == "The Sphinx · 9 coins"


def test_a_cubes_choices_say_what_they_win_and_lose():
    match = scene("Left Politician 1", agora=True, decrees={0: "Levy"}, cubes=("100000", "000000"))
    play(match, Build("Left Politician 1"))
    assert [label(match, choice) for choice in options(match)] == [
        Label("Place in 1"),
        Label("Place in 2: win it (+2)", says_worth=True),
        Label("Move 1 → 2: lose #1, win #2"),
        Label("Stop here"),
    ]


def test_the_log_tells_a_turn():
    match = scene("Walls", pawn=1, bob=["Economy"])
    play(match, Build("Walls"))
    assert story(match) == [
        "Ann built 🛡️ Walls for 4 coins.",
        "Bob gained 4 coins from Economy.",
        "Ann pushed the pawn 2 steps, to 6 steps from Bob's capital.",
        "Ann used the Military token Raid: “Your opponent loses 2 coins.”",
        "Bob lost 2 coins to Raid.",
    ]


def test_the_log_says_that_a_player_who_is_behind_pushes_back_and_what_a_chain_came_from():
    match = scene("Barracks", ann=["Garrison"], pawn=-2)
    play(match, Build("Barracks"))
    assert story(match) == [
        "Ann built 🛡️ Barracks for free, by its chain from Garrison.",
        "Ann pushed the pawn back 1 step, to 8 steps from Ann's capital.",
    ]


def test_a_hand_opens_with_the_way_to_each_supremacy():
    match = scene(agora=True, ann=["Workshop"], coins=(5, 0), pawn=-2, cubes=("110000", "010000"))
    assert words(match, ANN).hand()[0].items[0].text == (
        "5 coins · 1 of 6 science symbols · 1 of 6 Chambers · 2 shields behind"
    )


def test_points_are_not_counted_after_a_supremacy():
    match = scene("Guard Tower", pawn=8, coins=(0, 60))
    play(match, Build("Guard Tower"))
    assert words(match).score(BOB).total == "20 points (not counted)"


def test_each_player_sees_their_own_prices_and_a_spectator_the_active_players():
    match = scene("Baths", ann=["Quarry"])
    ann, bob, spectator = (words(match, reader).pictures()[0] for reader in (ANN, BOB, None))
    assert "Baths (free)" in ann.alt and "Baths (3 coins)" in bob.alt
    assert spectator.draw() == ann.draw() != bob.draw()


@pytest.mark.parametrize(
    "name", [*names_of(Kind.CONSPIRACY), *names_of(Kind.GOD), "The Divine Theater", "Curia Julia"]
)
def test_every_question_and_event_of_a_rare_effect_has_words(name):
    setting = {
        "rows": [["Tavern", *SPARE], ["Stable", "Temple", "Walls"], ["Garrison", "Rostrum"]],
        "ann": ["Altar", "Baths", "School", "Piraeus"],
        "bob": [
            "Statue",
            "Theater",
            "Library",
            "Workshop",
            "Forum",
            "Port",
            "Press",
            "Quarry",
            "The Sphinx",
            "The Colossus",
        ],
        "wonders": (["The Divine Theater", "Curia Julia"], ["Knossos", "The Pyramids"]),
        "discards": ["Conspirator 1", "Conspirator 2"],
        "cubes": ("010000", "000110"),
    }
    kind = COMPONENTS[name].kind
    match = scene(
        agora=True,
        pantheon=True,
        age=2,
        gods={1: name} if kind is Kind.GOD else {},
        prepared=[name] * (kind is Kind.CONSPIRACY),
        unprepared=["Coup"] * (kind is Kind.WONDER),
        **setting,
    )
    play(match, {Kind.GOD: Activate, Kind.CONSPIRACY: Trigger, Kind.WONDER: BuildWonder}[kind](name))
    for _ in range(5):
        question, seat = asked(match), asked(match).seat
        labels = [label(match, choice) for choice in question.options]
        assert len(set(labels)) == len(labels) and all(len(each.detail) <= 100 for each in labels)
        assert words(match, seat).prompt(question).chapter in [chapter.title for chapter in GAME.how_to_play]
        play(match, PLAYERS["easy"](match, seat, Random(0)))
    assert all(story(match, ANN)) and words(match, ANN).table() and words(match, ANN).hand()


def test_easy_takes_a_winning_card():
    match = scene("Guard Tower", "Altar", pawn=8)
    assert PLAYERS["easy"](match, ANN, Random(0)) == Build("Guard Tower")


def test_easy_beats_random():
    *_, tally = simulate(GAME, [PLAYERS["easy"], PLAYERS["random"]], 20, 0, {})
    assert tally.wins[0] >= 17


def test_the_log_tells_a_cube_and_what_it_wins_in_one_sentence():
    match = scene(
        "Left Politician 1",
        agora=True,
        ann=["Altar", "Baths"],
        decrees={0: "Salvage", 1: "Oratory"},
        cubes=("000000", "010000"),
    )
    play(match, Build("Left Politician 1"), Place(0), Shift(0, 1))
    assert story(match)[1:] == [
        "Ann placed a cube in Chamber 1, winning it (Salvage).",
        "Ann moved a cube from Chamber 1 to 2, losing 1 (Salvage) and tying 2 (Oratory).",
    ]


def test_the_log_names_a_lost_levy_before_the_opponents_step():
    match = scene("Left Politician 1", agora=True, decrees={1: "Levy"}, cubes=("010000", "000000"))
    play(match, Build("Left Politician 1"), Shift(1, 0))
    assert story(match)[1:] == [
        "Ann moved a cube from Chamber 2 to 1, losing 2 (Levy) and winning 1 (Goods Trade).",
        "Bob pushed the pawn 1 step, to 8 steps from Ann's capital.",
    ]


def test_a_discarded_senator_is_numbered_only_after_another_of_its_kind():
    match = with_wonder(
        "The Mausoleum", agora=True, discards=["Conspirator 5", "Left Politician 2", "Conspirator 3"]
    )
    assert [label(match, card).text for card in options(match)] == [
        "👤 Conspirator",
        "👤 Left Politician",
        "👤 Conspirator (2)",
    ]


def test_going_first_is_offered_first():
    match = scene(rows=[["Altar"]], pawn=1)
    play(match, Build("Altar"))
    assert [label(match, seat).text for seat in options(match)] == ["I go first", "I go second"]


@pytest.mark.parametrize(
    ("move", "target"),
    [
        (Trigger("Blackmail"), {"coins": (30, 1)}),
        (Trigger("Coercion"), {"bob": ["Statue"]}),
        (Trigger("Expropriation"), {"bob": ["Statue"]}),
        (Trigger("Extortion"), {"wonders": ([], ["Piraeus"])}),
        (Trigger("Property Fraud"), {"rows": [["Baths"], list(SPARE[:2])]}),
        (Trigger("Sabotage"), {"bob": ["Piraeus"]}),
        (Activate("Anubis"), {"ann": ["Piraeus"]}),
        (Activate("Baal"), {"bob": ["Press"]}),
        (Activate("Isis"), {"discards": ["Baths"]}),
        (Activate("Nisaba"), {"bob": ["School"]}),
        (BuildWonder("The Mausoleum"), {"discards": ["Baths"]}),
    ],
    ids=str,
)
def test_an_effect_with_no_target_says_so(move, target):
    (name,) = astuple(move)
    setting = {
        "agora": True,
        "pantheon": True,
        "age": 2,
        "rows": [["Conspirator 1"], list(SPARE[:2])],
        "coins": (30, 0),
        "ann": ["Altar"],
        "wonders": (["The Mausoleum"], []),
        "prepared": [name] if isinstance(move, Trigger) else [],
        "gods": {1: name} if isinstance(move, Activate) else {},
    }
    assert label(scene(**setting), move).detail == f"No target now. {rules_text(name)}"
    assert len(label(scene(**setting), move).detail) <= 100
    assert label(scene(**setting | target), move).detail == rules_text(name)


@pytest.mark.parametrize(("bob", "uses"), [([], False), (["Quarry"], True)])
def test_easy_saves_a_conspiracy_or_a_god_until_it_has_a_target(bob, uses):
    setting = {"rows": [["Pretorium", "Arsenal"]], "age": 2, "coins": (6, 0), "bob": bob}
    plotting = scene(agora=True, prepared=["Foreclosure"], **setting)
    praying = scene(pantheon=True, gods={1: "Baal"}, **setting)
    assert (PLAYERS["easy"](plotting, ANN, Random(0)) == Trigger("Foreclosure")) is uses
    assert (PLAYERS["easy"](praying, ANN, Random(0)) == Activate("Baal")) is uses


def test_a_turn_says_when_a_card_would_win():
    def items(match):
        asked = match.game.presenter(match.view(0), ["Ann", "Bob"]).prompt(match.questions[0])
        return {item.name: item.text for item in asked.items}

    # Walls has two shields, and the capital is nine steps from the centre.
    assert items(scene("Walls", pawn=7))["🏆 You can win now"] == "With 🛡️ Walls."
    assert "🏆 You can win now" not in items(scene("Walls", pawn=6))
