"""Prices, the military track, science and scoring in the base game."""

from itertools import permutations
from random import Random

import pytest

from games.core import Match
from games.duel import GAME
from games.duel.cards import (
    COMPONENTS,
    Kind,
    Victory,
    names_of,
    tally_of,
)
from games.duel.rules.base.prices import PriceList, price_list, price_of
from games.duel.rules.base.turn import Build, Discard
from games.duel.rules.expansion import Category
from tests.games.duel.scenes import (
    ANN,
    BOB,
    FIVE_SYMBOLS,
    coins,
    holdings,
    idle,
    options,
    points,
    price,
    scene,
    whose_turn,
    winners,
)
from tests.games.kit import asked, play, words


@pytest.mark.parametrize(
    ("card", "ann", "bob", "expected"),
    [
        ("Arsenal", ["Clay Pool"], ["Sawmill"], 12),
        ("Arsenal", ["Clay Pool", "Caravansery"], ["Sawmill"], 8),
        ("Arsenal", ["Clay Pool", "Caravansery", "Wood Reserve"], ["Sawmill"], 4),
        ("Palace", ["Masonry"], ["Glassworks"], 6),
        ("Baths", [], ["Caravansery", "The Great Lighthouse"], 2),
        ("Caravansery", ["Customs House"], ["Press", "Glassworks"], 4),
        ("Laboratory", ["Forum", "Piraeus"], [], 2),
        ("Barracks", ["Garrison"], [], 0),
        ("Barracks", [], ["Garrison"], 3),
        ("Palace", ["Masonry", "Forum"], ["Glassworks", "Sawmill"], 4),
    ],
)
def test_a_price_is_the_cheapest_legal_one(card, ann, bob, expected):
    match = scene(card, ann=ann, bob=bob)
    play(match, Build(card))
    assert coins(match)[ANN] == 30 - expected


def test_what_cannot_be_paid_for_is_not_offered():
    assert Build("Pretorium") in options(scene("Pretorium", coins=(8, 0)))
    assert Build("Pretorium") not in options(scene("Pretorium", coins=(7, 0)))


def test_every_yellow_card_raises_the_discard_income():
    match = scene("Altar", ann=["Tavern", "Wood Reserve", "Port"])
    play(match, Discard("Altar"))
    assert (coins(match), match.state.discards) == ((35, 30), ["Altar"])


@pytest.mark.parametrize(
    ("card", "ann", "gained"),
    [
        ("Tavern", [], 4),
        ("Brewery", [], 6),
        ("Lighthouse", ["Tavern", "Forum"], 3),
        ("Armory", ["Walls", "Stable"], 2),
        ("Port", ["Sawmill", "Quarry"], 4),
        ("Chamber of Commerce", ["Press"], 3),
        ("Arena", ["The Sphinx"], 2),
    ],
)
def test_yellow_cards_count_cards_and_built_wonders_and_the_lighthouse_itself(card, ann, gained):
    match = scene(card, ann=ann, bob=["Garrison", "Clay Pit"], wonders=(["The Pyramids"], []))
    paid = price(match, card)
    play(match, Build(card))
    assert coins(match)[ANN] == 30 - paid + gained


@pytest.mark.parametrize(
    ("pawn", "card", "bob_has", "left"),
    [
        (2, "Guard Tower", 30, 28),
        (5, "Guard Tower", 30, 25),
        (5, "Guard Tower", 3, 0),
        (1, "Guard Tower", 30, 30),
    ],
)
def test_military_tokens_cost_the_opponent_coins(pawn, card, bob_has, left):
    match = scene(card, pawn=pawn, coins=(0, bob_has))
    play(match, Build(card))
    assert coins(match) == (0, left)


def test_one_move_through_both_zones_sets_off_both_tokens():
    match = scene("Pretorium", pawn=2, ann=["Strategy"])
    play(match, Build("Pretorium"))
    assert (match.state.pawn, coins(match)[BOB]) == (6, 23)


def test_a_military_token_works_once():
    match = scene("Guard Tower", "Palisade", "Stable", pawn=2)
    play(match, Build("Guard Tower"), Build("Palisade"), Build("Stable"))
    assert (match.state.pawn, coins(match)[BOB]) == (3, 30 - 2 - 2)


@pytest.mark.parametrize(("lead", "worth"), list(enumerate([0, 2, 2, 5, 5, 5, 10, 10, 10])))
def test_only_the_leader_scores_the_pawn(lead, worth):
    match = scene(pawn=-lead)
    assert [points(match, Category.MILITARY, seat) for seat in (ANN, BOB)] == [0, worth]


def test_military_supremacy_on_the_very_last_card_beats_any_score():
    match = scene(rows=[["Pretorium"]], age=3, pawn=7, bob=["The Pyramids", "Palace", "Philosophy"])
    play(match, Build("Pretorium"))
    assert winners(match) == (Victory.MILITARY, (ANN,))
    assert (
        words(match).verdict()
        == "Hail Ann, who won by Military Supremacy! The pawn took the capital, so points do not count."
    )


def test_six_symbols_are_scientific_supremacy():
    match = scene("University", ann=FIVE_SYMBOLS)
    play(match, Build("University"))
    assert winners(match) == (Victory.SCIENTIFIC, (ANN,))


def test_a_pair_earns_a_token_and_the_board_is_not_refilled():
    match = scene("Library", ann=["Scriptorium"])
    play(match, Build("Library"), "Philosophy")
    assert "Philosophy" in holdings(match)
    assert len(match.state.progress) == 4


def test_a_pair_earns_nothing_from_an_empty_board():
    match = scene("Library", ann=["Scriptorium"])
    match.state.progress.clear()
    play(match, Build("Library"))
    assert whose_turn(match) == BOB


def test_a_choice_from_the_last_card_is_made_before_scoring():
    match = scene(rows=[["Study"]], age=3, ann=["Academy"], bob=["Palace"], coins=(8, 0))
    play(match, Build("Study"), "Philosophy")
    assert winners(match) == (Victory.CIVILIAN, (ANN,))
    assert words(match).verdict() == "Hail Ann, who won by 13 points to 7!"


def test_the_score_adds_every_category():
    ann = ["Altar", "School", "Port", "Builders Guild", "The Sphinx", "Agriculture"]
    match = scene(rows=[["Baths"]], age=3, ann=ann, pawn=3, coins=(5, 0))
    play(match, Discard("Baths"))
    assert words(match).score(ANN).total == f"{3 + 1 + 3 + 2 + 6 + 4 + 8 // 3 + 5} points"


@pytest.mark.parametrize(("bob", "won"), [("Circus Maximus", (ANN,)), ("Theater", (ANN, BOB))])
def test_a_tie_goes_to_blue_cards_and_is_then_shared(bob, won):
    match = scene(rows=[["Altar"]], age=3, bob=[bob], coins=(0, 0))
    play(match, Build("Altar"))
    assert winners(match) == (Victory.CIVILIAN, won)


@pytest.mark.parametrize(
    ("guild", "ann", "bob", "count"),
    [
        ("Magistrates Guild", ["Altar"], ["Baths", "Theater"], 2),
        ("Merchants Guild", ["Tavern", "Brewery"], ["Port"], 2),
        ("Scientists Guild", [], ["School"], 1),
        ("Tacticians Guild", ["Walls"], [], 1),
        ("Shipowners Guild", ["Sawmill", "Brickyard"], ["Press", "Glassworks", "Quarry"], 3),
    ],
)
def test_a_guild_counts_cards_within_the_city_that_has_more(guild, ann, bob, count):
    match = scene(guild, ann=ann, bob=bob)
    paid = price(match, guild)
    play(match, Build(guild))
    assert (coins(match)[ANN], points(match, Category.PURPLE)) == (30 - paid + count, count)


def test_a_guild_pays_once_and_scores_afresh():
    match = scene("Magistrates Guild", "Altar", "Theater", ann=["Baths"])
    play(match, Build("Magistrates Guild"), Build("Altar"))
    idle(match)
    play(match, Build("Theater"))
    assert (coins(match)[ANN], points(match, Category.PURPLE)) == (30 - 8 + 1 + 2, 2)


def test_the_moneylenders_score_on_top_of_coins():
    match = scene(ann=["Moneylenders Guild"], coins=(7, 14))
    assert (points(match, Category.PURPLE), points(match, Category.COINS)) == (4, 2)


def test_the_builders_count_built_wonders_only():
    match = scene(ann=["Builders Guild"], bob=["Piraeus"], wonders=(["The Sphinx", "The Colossus"], []))
    assert points(match, Category.PURPLE) == 2


def test_no_way_of_using_choices_and_discounts_beats_the_price():
    rng = Random(0)
    producers = [*names_of(Kind.BROWN), *names_of(Kind.GREY)]
    choices = {"Forum": "GP", "Piraeus": "GP", "Caravansery": "WCS", "The Great Lighthouse": "WCS"}
    for wonder in names_of(Kind.WONDER) * 5:
        flexible, theirs = rng.sample(sorted(choices), 2), tally_of(tuple(rng.sample(producers, 6)))
        cost = COMPONENTS[wonder].cost
        totals = []
        for first, second, struck in permutations(range(len(cost)), 3):
            uses = zip((first, second), flexible, strict=True)
            covered = [struck, *(unit for unit, name in uses if cost[unit][0].upper() in choices[name])]
            totals.append(sum(2 + theirs[each] for unit, each in enumerate(cost) if unit not in covered))
        assert price_of(COMPONENTS[wonder], tally_of((*flexible, "Wonder Subsidy")), theirs).total == min(
            totals
        )


@pytest.mark.parametrize("variant", list(GAME.options.combinations()), ids=str)
def test_prices_kept_from_earlier_turns_are_those_worked_out_afresh(variant):
    for seed in "ab":
        match, rng = Match.start(GAME, 2, seed, variant), Random(seed)
        while not match.outcome:
            for mine, theirs in permutations(match.state.cities):
                kept = price_list(mine.tally, theirs.tally)
                afresh = PriceList(tally_of(mine.holdings), tally_of(theirs.holdings))
                for name in (*names_of(Kind.WONDER)[:4], "Conspirator 1", "Library", "Palace"):
                    assert kept[name] == afresh[name]
            play(match, asked(match).random_answer(rng))
