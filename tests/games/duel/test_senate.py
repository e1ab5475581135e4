"""Agora's Senators, Chambers, Decrees, Wonders and tokens."""

from collections import Counter

import pytest

from games.core import Match
from games.duel import GAME
from games.duel.cards import (
    COMPONENTS,
    Back,
    Kind,
    Victory,
    cards_with,
    names_of,
)
from games.duel.deal import Deal
from games.duel.options import DuelOptions
from games.duel.replay import replay
from games.duel.rules.agora.conspiring import Trigger
from games.duel.rules.agora.senate import Place, Remove, Shift
from games.duel.rules.base.turn import Build, BuildWonder
from games.duel.rules.expansion import Category
from tests.games.duel.scenes import (
    ANN,
    BOB,
    coins,
    cubes,
    holdings,
    idle,
    options,
    points,
    price,
    scene,
    whose_turn,
    winners,
    with_wonder,
)
from tests.games.kit import asked, play

LEFT, CONSPIRATOR = "Left Politician 1", "Conspirator 1"
BLUES = ["Altar", "Baths", "Theater", "Statue", "Temple", "Rostrum"]


def agora(*cards, **setting):
    return scene(*cards, agora=True, **setting)


def under(decree, *cards, **setting):
    """Ann controls the first Chamber, which has this Decree."""
    return agora(*cards, decrees={0: decree}, cubes=("100000", "000000"), **setting)


def test_the_senators_and_the_senate_at_the_start():
    titles = Counter(COMPONENTS[card].title for card in cards_with(Back.SENATOR))
    assert titles == {"Left Politician": 2, "Middle Politician": 3, "Right Politician": 2, "Conspirator": 6}
    view = Match.start(GAME, 2, "senate").view(None).agora
    assert [chamber.decrees != (None,) for chamber in view.chambers] == [True, False] * 3
    assert (view.supply, len(view.deck), len(names_of(Kind.DECREE))) == ((12, 12), 16, 16)


def test_the_rulebooks_politician_places_one_cube_and_moves_one():
    match = agora(LEFT, ann=BLUES[:3])
    play(match, Build(LEFT))
    assert options(match) == [Place(0), Place(1), None]
    play(match, Place(1), Shift(1, 2))
    assert (cubes(match)[ANN], whose_turn(match)) == ("001000", BOB)


@pytest.mark.parametrize(
    ("card", "chambers"), [("Middle Politician 1", [2, 3]), ("Right Politician 2", [4, 5])]
)
def test_a_politician_places_in_his_section_and_moves_anywhere_but_round_the_end(card, chambers):
    match = agora(card, cubes=("100001", "000000"))
    play(match, Build(card))
    assert options(match) == [*map(Place, chambers), Shift(0, 1), Shift(5, 4), None]


@pytest.mark.parametrize(
    ("blues", "decree", "actions"),
    [
        (0, "Salvage", 1),
        (1, "Salvage", 1),
        (2, "Salvage", 2),
        (3, "Salvage", 2),
        (4, "Salvage", 3),
        (0, "Oratory", 2),
        (1, "Oratory", 2),
        (2, "Oratory", 3),
        (6, "Oratory", 3),
    ],
)
def test_blue_cards_and_oratory_give_up_to_three_actions(blues, decree, actions):
    match = under(decree, LEFT, ann=BLUES[:blues])
    play(match, Build(LEFT), *[Place(1)] * actions)
    assert whose_turn(match) == BOB


def test_actions_are_fixed_on_recruiting_and_optional():
    winning = agora(LEFT, decrees={0: "Oratory"})
    play(winning, Build(LEFT), Place(0))
    losing = under("Oratory", LEFT)
    play(losing, Build(LEFT), Shift(0, 1), Place(1))
    stopping = agora(LEFT, ann=BLUES)
    play(stopping, Build(LEFT), None)
    assert [whose_turn(match) for match in (winning, losing, stopping)] == [BOB] * 3


def test_with_no_cube_left_a_player_can_only_move():
    match = agora(LEFT, cubes=("660000", "000000"))
    play(match, Build(LEFT))
    assert options(match) == [Shift(0, 1), Shift(1, 0), Shift(1, 2), None]


def test_a_senator_costs_a_coin_per_senator_whatever_the_decrees_and_economy_gets_none():
    match = agora(LEFT, ann=[CONSPIRATOR, "Right Politician 1"], bob=["Economy"], cubes=("111110", "000000"))
    play(match, Build(LEFT))
    assert coins(match) == (28, 30)


def test_corruption_makes_senators_free():
    assert price(agora(ann=[CONSPIRATOR, "Conspirator 2", "Corruption"]), LEFT) == 0


def test_the_mausoleum_recruits_a_senator_who_raises_later_prices():
    match = with_wonder("The Mausoleum", agora=True, discards=[LEFT])
    play(match, Place(0))
    assert (cubes(match)[ANN], price(match, CONSPIRATOR)) == ("100000", 1)


def test_one_cube_gives_control_and_a_tie_takes_it_from_everyone():
    match = agora(CONSPIRATOR, "Conspirator 2", decrees={3: "Salvage"})
    play(match, Build(CONSPIRATOR), Place(3))
    assert ("Salvage" in holdings(match), points(match, Category.SENATE)) == (True, 3)
    play(match, Build("Conspirator 2"), Place(3))
    assert "Salvage" not in holdings(match) + holdings(match, BOB)
    assert match.view(None).agora.chambers[3].decrees == ("Salvage",)


def test_a_cube_that_is_moved_in_turns_up_a_decree():
    match = agora(LEFT, decrees={1: "Salvage"}, cubes=("100000", "000000"))
    play(match, Build(LEFT), Shift(0, 1))
    assert match.view(None).agora.chambers[1].decrees == ("Salvage",)


@pytest.mark.parametrize(("chamber", "worth"), list(enumerate([1, 2, 3, 3, 2, 1])))
def test_a_conspirator_reaches_any_chamber_and_it_scores_for_its_controller(chamber, worth):
    match = agora(CONSPIRATOR)
    play(match, Build(CONSPIRATOR), Place(chamber))
    assert [points(match, Category.SENATE, seat) for seat in (ANN, BOB)] == [worth, 0]


def test_all_six_chambers_are_political_supremacy():
    match = agora(LEFT, cubes=("011111", "000000"), ann=BLUES)
    play(match, Build(LEFT), Place(0))
    assert winners(match) == (Victory.POLITICAL, (ANN,))


@pytest.mark.parametrize("age", [1, 2, 3])
@pytest.mark.parametrize(
    ("decree", "card"),
    [
        ("Blue Tax", "Altar"),
        ("Green Tax", "Pharmacist"),
        ("Yellow Tax", "Wood Reserve"),
        ("Red Tax", "Guard Tower"),
    ],
)
def test_a_tax_pays_the_age_for_the_opponents_card_too(decree, card, age):
    match = agora(card, age=age, decrees={0: decree}, cubes=("000000", "100000"))
    play(match, Build(card))
    assert coins(match)[BOB] == 30 + age


def test_a_tax_pays_for_chained_and_free_builds_and_cannot_fund_one():
    match = under("Blue Tax", "Statue", "Baths", ann=["Theater"], coins=(1, 0))
    assert Build("Baths") not in options(match)
    play(match, Build("Statue"))
    assert coins(match)[ANN] == 2
    match = under("Blue Tax", "Altar", prepared=["Property Fraud"])
    play(match, Trigger("Property Fraud"), "Palace")
    assert coins(match)[ANN] == 31


def test_a_tax_pays_for_a_card_from_the_box_or_the_discard_pile():
    match = under("Blue Tax", prepared=["Treason"], boxed=["Statue"], ann=["Theater", "Urbanism"], age=2)
    play(match, Trigger("Treason"), "Statue")
    assert coins(match)[ANN] == 32
    match = under("Blue Tax", discards=["Altar"], wonders=(["The Mausoleum"], []))
    play(match, BuildWonder("The Mausoleum"), "Palace")
    assert coins(match)[ANN] == 30 - 10 + 1


def test_a_tax_goes_to_whoever_held_it_before_a_military_tokens_cube():
    match = agora("Guard Tower", pawn=2, decrees={0: "Red Tax"})
    play(match, Build("Guard Tower"), Place(0))
    assert ("Red Tax" in holdings(match), coins(match)) == (True, (30, 30))


def test_a_tax_pays_nothing_for_a_swap():
    match = under("Blue Tax", ann=["Altar"], bob=["Statue"], prepared=["Coercion"])
    play(match, Trigger("Coercion"))
    assert ("Statue" in holdings(match), coins(match)) == (True, (30, 30))


def test_the_wonder_tax_goes_to_whoever_held_it_before_the_wonders_cube():
    match = with_wonder("Knossos", agora=True, decrees={0: "Wonder Tax"}, cubes=("000000", "100000"))
    play(match, Place(0))
    assert coins(match) == (20, 31)


@pytest.mark.parametrize(
    ("decree", "name", "ann", "bob", "expected"),
    [
        ("Red Subsidy", "Pretorium", [], [], 0),
        ("Red Subsidy", "Altar", [], [], 0),
        ("Red Subsidy", "Baths", [], [], 2),
        ("Yellow Subsidy", "Forum", [], [], 2),
        ("Yellow Subsidy", "Forum", [], ["Brickyard"], 3),
        ("Green Subsidy", "School", [], ["Sawmill"], 4),
        ("Wonder Subsidy", "The Pyramids", [], [], 6),
        ("Wonder Subsidy", "The Pyramids", ["Architecture"], [], 2),
        ("Raw Trade", "Archery Range", [], ["Sawmill"], 3 + 1 + 2),
        ("Raw Trade", "Baths", ["Stone Reserve"], [], 1),
        ("Raw Trade", "Garrison", [], [], 1),
        ("Goods Trade", "Palace", [], [], 6 + 2),
        ("Goods Trade", "Workshop", [], [], 1),
        ("Goods Trade", "Workshop", ["Customs House"], [], 1),
    ],
)
def test_subsidies_drop_the_dearest_symbol_and_trade_never_falls_below_one(decree, name, ann, bob, expected):
    assert price(under(decree, ann=ann, bob=bob), name) == expected


def test_between_equal_prices_a_subsidy_drops_the_one_that_economy_would_collect():
    match = under("Yellow Subsidy", "Forum", bob=["Clay Pool", "Economy"])
    play(match, Build("Forum"))
    assert coins(match) == (27, 30)


def test_salvage_pays_two_more_for_a_discard():
    match = under("Salvage")
    idle(match)
    assert coins(match)[ANN] == 34


def test_shared_chains_earn_urbanism_and_leave_the_opponent_the_chain():
    match = under("Shared Chains", "Aqueduct", ann=["Urbanism"], bob=["Baths"])
    assert price(match, "Aqueduct", BOB) == 0
    play(match, Build("Aqueduct"))
    assert coins(match)[ANN] == 34


@pytest.mark.parametrize(
    ("held", "card", "next_turn"), [("1", CONSPIRATOR, ANN), ("0", CONSPIRATOR, BOB), ("1", LEFT, BOB)]
)
def test_intrigue_must_be_held_before_a_conspirator_acts(held, card, next_turn):
    match = agora(card, decrees={0: "Intrigue"}, cubes=(f"{held}00000", "000000"))
    play(match, Build(card), Place(0))
    assert whose_turn(match) == next_turn


def test_several_reasons_for_a_replay_give_one():
    match = with_wonder(
        "The Mausoleum",
        "Altar",
        agora=True,
        ann=["Theology"],
        discards=[CONSPIRATOR],
        decrees={0: "Intrigue"},
        cubes=("100000", "000000"),
    )
    play(match, Place(2))
    assert whose_turn(match) == ANN
    idle(match)
    assert whose_turn(match) == BOB


def test_a_stolen_levy_is_two_steps_in_all_and_strategy_adds_none():
    match = agora(
        LEFT, ann=[*BLUES[:2], "Strategy"], decrees={0: "Levy"}, cubes=("000000", "100000"), pawn=-1
    )
    play(match, Build(LEFT), Place(0))
    assert match.state.pawn == 0
    play(match, Place(0))
    assert match.state.pawn == 1


def test_the_levy_can_reach_a_capital():
    match = agora(LEFT, decrees={0: "Levy"}, pawn=8)
    play(match, Build(LEFT), Place(0))
    assert winners(match) == (Victory.MILITARY, (ANN,))


def test_giving_up_the_levy_can_lose_the_game():
    match = under("Levy", LEFT, pawn=-8)
    play(match, Build(LEFT), Shift(0, 1))
    assert winners(match) == (Victory.MILITARY, (BOB,))


def test_a_lost_levy_gives_the_opponent_a_choice_between_two_senate_actions():
    match = under("Levy", LEFT, ann=BLUES[:2], pawn=-2)
    play(match, Build(LEFT), Shift(0, 1))
    assert (asked(match).seat, match.state.pawn) == (BOB, -3)
    play(match, Place(0))
    assert (asked(match).seat, match.state.pawn) == (ANN, -4)
    play(match, Place(0))
    assert (whose_turn(match), match.state.pawn) == (BOB, -3)


def test_the_small_military_token_places_a_cube_and_costs_no_coins():
    match = agora("Guard Tower", pawn=2)
    play(match, Build("Guard Tower"), Place(4))
    assert (cubes(match)[ANN], coins(match)) == ("000010", (30, 30))


def test_the_large_military_token_must_remove_a_cube_and_may_move_one():
    match = agora("Guard Tower", pawn=5, cubes=("100000", "001100"))
    play(match, Build("Guard Tower"))
    assert options(match) == [Remove(2), Remove(3)]
    play(match, Remove(2))
    assert (options(match), match.state.agora.supply[BOB]) == ([Shift(0, 1), None], 11)


@pytest.mark.parametrize(("wonder", "card"), [("The Statue of Zeus", "Quarry"), ("Circus Maximus", "Press")])
def test_a_wonder_destroys_before_its_military_token(wonder, card):
    match = with_wonder(wonder, agora=True, pawn=2, bob=["Quarry", "Sawmill", "Press", "Glassworks"])
    play(match, card, Place(0))
    assert whose_turn(match) == BOB


def test_knossos_places_a_cube_and_may_move_one():
    match = with_wonder("Knossos", agora=True)
    play(match, Place(2), Shift(2, 3))
    assert (cubes(match)[ANN], coins(match)[ANN], points(match, Category.WONDERS)) == ("000100", 20, 3)


def test_knossos_can_win_a_hidden_levy_in_the_draft():
    match = replay(Deal(wonders=["Knossos"], decrees=[None, "Levy"]), DuelOptions(), ["Knossos", Place(1)])
    assert (match.state.pawn, match.state.drafting, holdings(match)) == (1, True, ("Levy",))
