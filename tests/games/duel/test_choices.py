"""What a choice says that it will do, and how many taps it takes."""

import pytest

from games.core import Match
from games.duel import GAME
from games.duel.cards import COMPONENTS
from games.duel.rules.agora.conspiring import Keep, Prepare, Trigger
from games.duel.rules.agora.senate import Place, Shift
from games.duel.rules.agora.senators import Conspire
from games.duel.rules.base.turn import Build, BuildWonder, Discard
from games.duel.rules.pantheon.activating import Activate
from tests.games.duel.scenes import (
    ANN,
    BOB,
    FIVE_SYMBOLS,
    SPARE,
    label,
    options,
    scene,
    with_conspiracy,
    with_god,
)
from tests.games.kit import asked, play, words

POLITICIAN = "Left Politician 1"


def buttons(match):
    """The choices that take one tap."""
    loose = [choice for choice in options(match) if not label(match, choice).group]
    assert len(loose) <= 8 and all(len(label(match, choice).text) <= 38 for choice in loose)
    return loose


@pytest.mark.parametrize(
    "move",
    [BuildWonder("The Sphinx"), Prepare("Coup"), Build("Conspirator 1"), Build(POLITICIAN)],
    ids=str,
)
def test_the_second_part_of_a_turn_is_one_tap(move):
    match = scene(
        "Conspirator 1",
        POLITICIAN,
        "Mesopotamian Grand Temple",
        agora=True,
        wonders=(["The Sphinx"], []),
        unprepared=["Coup"],
        cubes=("101000", "000000"),
    )
    play(match, move)
    assert buttons(match) == options(match)


def test_too_many_moves_go_in_a_menu_and_placing_stays_one_tap():
    match = scene(POLITICIAN, agora=True, cubes=("011110", "000000"))
    play(match, Build(POLITICIAN))
    assert buttons(match) == [Place(0), Place(1), None]


def test_keeping_a_conspiracy_is_one_tap_and_neither_card_is_yet_called_the_next():
    def seen():
        return {item.name: item.text for section in words(match, ANN).hand() for item in section.items}

    match = scene("Conspirator 1", agora=True, conspiracies=["Political Maneuver", "Coup"])
    play(match, Build("Conspirator 1"), Conspire())
    assert buttons(match) == options(match) and "Next Conspiracy" not in seen()
    play(match, Keep("Political Maneuver", other_on_top=True))
    assert seen()["Next Conspiracy"] == "Coup"


@pytest.mark.parametrize(
    ("move", "setting", "wins"),
    [
        (Build("Walls"), {"pawn": 7}, True),
        (Build("Walls"), {"pawn": 6}, False),
        (Build("Walls"), {"pawn": 6, "ann": ["Strategy"]}, True),
        (Trigger("Coup"), {"pawn": 7}, True),
        (Trigger("Coup"), {"pawn": 6, "ann": ["Strategy"]}, False),
        (Activate("Mars"), {"pawn": 8}, True),
        (Build("University"), {"ann": FIVE_SYMBOLS}, True),
        (Build("University"), {"ann": FIVE_SYMBOLS[1:]}, False),
    ],
    ids=str,
)
def test_a_move_says_that_it_wins_just_when_it_does(move, setting, wins):
    match = scene(
        "Walls",
        "University",
        agora=True,
        pantheon=True,
        age=2,
        prepared=["Coup"],
        gods={1: "Mars"},
        **setting,
    )
    assert ("Wins the game!" in label(match, move).detail) is wins
    play(match, move)
    assert bool(match.outcome) is wins


@pytest.mark.parametrize(
    ("pawn", "minerva", "detail"),
    [
        (1, None, "2 shields. Earns Raid: Your opponent loses 2 coins."),
        (1, 3, "2 shields."),
        (7, 9, "2 shields."),
    ],
)
def test_a_red_card_promises_only_what_minerva_lets_it_reach(pawn, minerva, detail):
    match = scene("Walls", pantheon=True, pawn=pawn)
    match.state.pantheon.minerva = minerva
    assert label(match, Build("Walls")).detail == detail


@pytest.mark.parametrize(
    ("action", "setting", "text", "winners"),
    [
        (Place(0), {"cubes": ("011111", "000000")}, "Place in 1: win the game", (ANN,)),
        (Place(0), {"cubes": ("011111", "100000")}, "Place in 1: tie it", None),
        (Shift(0, 1), {"cubes": ("100000", "121111")}, "Move 1 → 2: lose the game", (BOB,)),
        (Shift(0, 1), {"cubes": ("100000", "111111")}, "Move 1 → 2: hand over #1, tie #2", None),
        (Place(0), {"decrees": {0: "Levy"}, "pawn": 8}, "Place in 1: win the game", (ANN,)),
        (Place(1), {"decrees": {1: "Levy"}, "pawn": 8}, "Place in 2: win it (+2)", (ANN,)),
        (
            Shift(0, 1),
            {"decrees": {0: "Levy"}, "pawn": -8, "cubes": ("100000", "000000")},
            "Move 1 → 2: lose the game",
            (BOB,),
        ),
    ],
)
def test_a_cube_says_that_it_ends_the_game_unless_a_hidden_decree_does_it(action, setting, text, winners):
    match = scene(POLITICIAN, agora=True, **setting)
    play(match, Build(POLITICIAN))
    assert label(match, action).text == text
    play(match, action)
    assert (match.outcome and match.outcome.winners) == winners


@pytest.mark.parametrize(
    ("setting", "needs"),
    [
        ({"pawn": -6}, "3 more shields"),
        ({"pawn": -5, "bob": ["Strategy"]}, "4 more shields"),
        ({"bob": FIVE_SYMBOLS, "cubes": ("000000", "111110")}, "1 more science symbol or 1 more Chamber"),
        ({"pawn": -5, "bob": FIVE_SYMBOLS[1:], "cubes": ("000000", "111100")}, None),
        ({"pawn": 8, "ann": FIVE_SYMBOLS, "cubes": ("111110", "000000")}, None),
    ],
)
def test_a_turn_warns_of_a_supremacy_that_the_opponent_is_close_to(setting, needs):
    match = scene(agora=True, **setting)
    warnings = [item.text for item in words(match, ANN).prompt(asked(match)).items]
    assert warnings == [f"Your opponent wins with {needs}."] * bool(needs)


def facts(match):
    question = asked(match)
    return {item.name: item.text for item in words(match, question.seat).prompt(question).items}


@pytest.mark.parametrize(("coins", "warned"), [(4, True), (3, False)])
def test_the_warning_names_a_winning_card_that_the_opponent_can_pay_for(coins, warned):
    match = scene("Garrison", "Walls", pawn=-7, coins=(0, coins))
    assert ("They can afford to win with 🛡️ Walls (card B)." in facts(match)["🚨 Beware"]) is warned


def test_the_warning_looks_under_a_card_and_stays_for_the_second_part_of_a_turn():
    match = scene(rows=[["Walls", "Baths"], ["Altar"]], pawn=-7, wonders=(["The Sphinx"], []))
    assert facts(match)["🚨 Beware"].endswith("They can afford to win with 🛡️ Walls (under A).")
    match = scene("Walls", pawn=-7, wonders=(["The Sphinx"], []))
    play(match, BuildWonder("The Sphinx"))
    assert "Walls (card A)" in facts(match)["🚨 Beware"]


def test_the_warning_counts_a_levy_that_could_be_lost():
    match = scene(agora=True, pawn=-8, decrees={0: "Levy"}, cubes=("100000", "000000"))
    assert facts(match)["🚨 Beware"] == (
        "Your opponent wins with 1 more shield. If you lose Levy, that counts as one."
    )


def test_a_turn_says_what_each_card_uncovers_without_naming_a_face_down_one():
    match = scene(rows=[list(SPARE), ["Altar", "Theater"], ["Baths"]])
    assert facts(match)["Underneath"] == "A uncovers 2 face-down cards."
    play(match, Discard("Baths"))
    # Town Hall, in the middle, lies under both.
    assert facts(match)["Underneath"] == "B uncovers 🏛️ Palace. C uncovers 🏛️ Obelisk."


@pytest.mark.parametrize(("theirs", "warned"), [(["Piraeus"], False), (["Piraeus", "The Colossus"], True)])
def test_a_turn_says_when_only_one_more_wonder_can_stand(theirs, warned):
    built = ["The Pyramids", "The Mausoleum", "The Appian Way", "The Great Library"]
    match = scene(ann=theirs, bob=built, wonders=(["The Sphinx"], []))
    assert ("✨ Last Wonder" in facts(match)) is warned


@pytest.mark.parametrize(
    ("coins", "detail"),
    [(3, "Your opponent could have it for 3 coins."), (2, "Too dear for your opponent, at 3 coins.")],
)
def test_a_discard_says_what_it_denies_and_promises_none_of_the_cards_effect(coins, detail):
    assert label(scene("Stone Reserve", coins=(0, coins)), Discard("Stone Reserve")).detail == detail


def test_every_wonder_in_the_draft_shows_its_cost_however_long_its_rules():
    for seed in "abcdef":
        match = Match.start(GAME, seats=2, seed=seed, options={})
        assert list(facts(match)) == options(match)
        for wonder, text in facts(match).items():
            cost = text.partition("Costs ")[2]
            assert all(resource in cost for _, needs in COMPONENTS[wonder].needs for resource, _ in needs)


def test_a_progress_token_says_what_it_is_worth_now():
    match = scene(
        "Library",
        ann=["Scriptorium", "Law"],
        progress=("Mathematics", "Theology", "Economy", "Masonry", "Strategy"),
    )
    play(match, Build("Library"))
    assert label(match, "Mathematics").detail.endswith("Worth 6 now.")
    assert label(match, "Theology").detail.endswith("You have no Wonder left to build.")


def test_whoever_chooses_the_starter_is_told_why_and_shown_the_first_cards():
    match = scene(rows=[["Altar"]], pawn=1)
    play(match, Build("Altar"))
    assert "behind on the military track" in words(match, BOB).prompt(asked(match)).help
    assert [card[0] for card in facts(match)["First pick"].split("), ")] == ["A", "B"]


def test_a_target_is_described_by_what_would_be_lost_or_gained():
    swindle = with_conspiracy("Swindle", bob=["Port", "Tavern"])
    assert label(swindle, "Port").detail == "3 points."
    assert label(swindle, "Tavern").detail == "No points, and its effect is spent."
    sabotage = with_conspiracy("Sabotage", bob=["Piraeus", "The Sphinx"])
    assert label(sabotage, "Piraeus").detail == "Makes 1 glass or papyrus; 2 points."
    nisaba = with_god("Nisaba", bob=["Library", "School"])
    assert label(nisaba, "Library").detail == "Its quill symbol. You would have 1 of the 6 that win."


def test_a_token_in_hand_no_longer_promises_the_coins_that_it_paid():
    working = words(scene(ann=["Agriculture", "Mathematics"]), ANN).hand()[-1]
    assert [item.text for item in working.items] == ["4 points.", "3 points per Progress token of yours."]
