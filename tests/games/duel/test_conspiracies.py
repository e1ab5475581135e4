"""Drawing, preparing and triggering Conspiracies, and what each does."""

import pytest

from games.duel.cards import (
    COMPONENTS,
    Box,
    Kind,
    Victory,
    names_of,
)
from games.duel.deal import Deal
from games.duel.options import DuelOptions
from games.duel.replay import replay
from games.duel.rules.agora.conspiracies import MoveDecree
from games.duel.rules.agora.conspiring import Keep, Prepare, Trigger
from games.duel.rules.agora.senate import Place, Remove, Shift
from games.duel.rules.agora.senators import Conspire
from games.duel.rules.base.ages import ChooseStarter
from games.duel.rules.base.turn import Build, BuildWonder, Discard
from games.duel.rules.expansion import Category
from tests.games.duel.scenes import (
    ANN,
    BOB,
    SPARE,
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
    with_conspiracy,
)
from tests.games.kit import asked, play, story

CONSPIRATOR = "Conspirator 1"
ONE_CUBE = ("100000", "000000")
SIX_WONDERS = {
    "ann": ["Piraeus", "The Sphinx", "The Colossus"],
    "bob": ["The Mausoleum", "The Appian Way", "Circus Maximus"],
}


def hand(match, seat=ANN):
    return [plot.name for plot in match.view(seat).agora.plots[seat]]


@pytest.mark.parametrize(("on_top", "place", "told"), [(True, 0, "on top of"), (False, -1, "under")])
def test_conspiring_keeps_one_and_everyone_sees_where_the_other_goes(on_top, place, told):
    match = scene(CONSPIRATOR, agora=True, conspiracies=["Coup", "Treason"])
    play(match, Build(CONSPIRATOR), Conspire(), Keep("Treason", on_top))
    assert (hand(match), match.view(ANN).agora.deck[place]) == (["Treason"], "Coup")
    assert story(match, BOB)[-1] == f"Ann kept a Conspiracy and put one {told} the deck."


def test_organized_crime_keeps_both_and_the_deck_outlasts_every_conspirator():
    conspirators = [f"Conspirator {copy}" for copy in range(1, 7)]
    match = scene(
        *conspirators, agora=True, ann=["Organized Crime"], bob=["Organized Crime"], unprepared=["Coup"]
    )
    for card in conspirators:
        play(match, Build(card), Conspire())
    assert (len(hand(match)), len(hand(match, BOB)), len(match.state.agora.deck)) == (7, 6, 3)


def test_preparing_is_free_uses_up_a_card_and_ends_the_turn():
    match = scene("Altar", agora=True, unprepared=["Coup"])
    assert Trigger("Coup") not in options(match)
    play(match, Prepare("Coup"), "Altar")
    assert (coins(match), match.state.discards, whose_turn(match)) == ((30, 30), [], BOB)
    idle(match)
    play(match, Trigger("Coup"))
    assert (match.state.pawn, whose_turn(match)) == (2, ANN)


def test_one_trigger_a_turn_and_a_replay_is_a_new_turn():
    match = scene(agora=True, prepared=["Coup", "Blackmail"], wonders=(["The Sphinx"], []))
    play(match, Trigger("Coup"))
    assert Trigger("Blackmail") not in options(match)
    play(match, BuildWonder("The Sphinx"), "Palace")
    assert [move for move in options(match) if isinstance(move, Trigger)] == [Trigger("Blackmail")]


def test_curia_julia_conspires_when_drafted():
    deal = Deal(wonders=["Curia Julia"], conspiracies=["Coup"])
    assert hand(replay(deal, DuelOptions(), ["Curia Julia", Keep("Coup", True)])) == ["Coup"]


def test_curia_julia_triggers_only_an_unprepared_conspiracy_even_after_another():
    match = scene(
        agora=True, prepared=["Embezzlement", "Blackmail"], unprepared=["Coup"], wonders=(["Curia Julia"], [])
    )
    play(match, Trigger("Embezzlement"), BuildWonder("Curia Julia"), "Palace")
    assert options(match) == ["Coup", None]
    play(match, "Coup")
    assert (match.state.pawn, coins(match)[ANN], whose_turn(match)) == (2, 26, ANN)
    assert Prepare("Coup") not in options(match)


def test_eight_conspiracies_end_with_an_optional_move():
    ending = [name for name in names_of(Kind.CONSPIRACY) if COMPONENTS[name].effects[-1].do == "move_cube"]
    assert ending == [
        "Blackmail",
        "Coercion",
        "Expropriation",
        "Extortion",
        "Insider Influence",
        "Political Maneuver",
        "Swindle",
        "Turn of Events",
    ]


def test_a_step_with_no_target_is_skipped_and_the_rest_happen():
    assert options(with_conspiracy("Swindle", cubes=ONE_CUBE)) == [Shift(0, 1), None]


def test_blackmail_takes_half_rounded_up():
    assert coins(with_conspiracy("Blackmail", coins=(0, 7))) == (4, 3)


def test_embezzlement_goes_by_each_players_cubes():
    assert coins(with_conspiracy("Embezzlement", cubes=("210000", "000031"), coins=(0, 2))) == (3, 0)


def test_espionage_takes_any_boxed_token():
    match = with_conspiracy("Espionage")
    assert options(match) == [
        "Architecture",
        "Corruption",
        "Economy",
        "Masonry",
        "Mathematics",
        "Organized Crime",
        "Urbanism",
    ]
    play(match, "Urbanism")
    assert coins(match)[ANN] == 36


def test_expropriation_takes_a_blue_cards_points_and_chain_with_it():
    match = with_conspiracy("Expropriation", bob=["Baths", "Tavern"])
    assert (match.state.discards, points(match, Category.BLUE, BOB), price(match, "Aqueduct", BOB)) == (
        ["Baths"],
        0,
        6,
    )


def test_swindle_takes_a_yellow_cards_price_with_it_and_leaves_the_coins():
    match = with_conspiracy("Swindle", bob=["Stone Reserve", "Tavern", "Altar"])
    assert options(match) == ["Stone Reserve", "Tavern"]
    play(match, "Stone Reserve")
    assert (price(match, "Baths", BOB), coins(match)) == (2, (30, 30))


def test_foreclosure_moves_production_to_the_other_city():
    match = with_conspiracy("Foreclosure", bob=["Quarry", "Press", "Forum"])
    assert options(match) == ["Quarry", "Press"]
    play(match, "Quarry")
    assert (price(match, "Baths"), price(match, "Baths", BOB)) == (0, 3)


def test_extortion_gives_a_fifth_wonder_without_its_draft_effect():
    match = with_conspiracy(
        "Extortion", wonders=(["Piraeus", "The Sphinx", "The Colossus", "The Pyramids"], ["Knossos"])
    )
    assert (len(match.state.cities[ANN].unbuilt), cubes(match)[ANN], whose_turn(match)) == (5, "000000", ANN)


def test_political_maneuver_places_removes_and_moves():
    match = with_conspiracy("Political Maneuver", cubes=("000000", "000011"))
    play(match, Place(3), Remove(4), Shift(3, 4))
    assert cubes(match) == ("000010", "000001")


def test_coercion_needs_the_colour_in_both_cities():
    match = with_conspiracy("Coercion", ann=["Altar", "Baths"], bob=["Statue", "Temple", "School"])
    assert options(match) == ["Statue", "Temple"]
    play(match, "Statue", "Altar")
    assert (holdings(match), holdings(match, BOB)) == (("Baths", "Statue"), ("Temple", "School", "Altar"))


def test_coercion_can_give_both_a_pair_and_the_conspirator_picks_first():
    match = with_conspiracy("Coercion", ann=["Scriptorium", "Apothecary"], bob=["Library", "School"])
    play(match, "Library", "Apothecary")
    assert asked(match).seat == ANN
    play(match, "Philosophy")
    assert asked(match).seat == BOB
    play(match, "Strategy")
    assert ("Strategy" in holdings(match, BOB), whose_turn(match)) == (True, ANN)


def test_breaking_a_pair_takes_no_token_back():
    match = with_conspiracy("Coercion", ann=["Workshop"], bob=["Scriptorium", "Library", "Philosophy"])
    play(match, "Library")
    assert "Philosophy" in holdings(match, BOB)


@pytest.mark.parametrize(
    ("ann", "won"),
    [([], (BOB,)), (["Law", "Apothecary", "Scriptorium", "Pharmacist", "Observatory"], (ANN, BOB))],
)
def test_coercion_can_give_the_opponent_or_both_six_symbols(ann, won):
    match = with_conspiracy(
        "Coercion",
        ann=["University", *ann],
        bob=["Laboratory", "School", "Library", "Dispensary", "Academy", "Study"],
    )
    play(match, "Study", *["University"] * bool(ann))
    assert winners(match) == (Victory.SCIENTIFIC, won)


@pytest.mark.parametrize(
    ("cubes_", "pawn"), [(("000010", "100000"), 2), (("000000", "100010"), 0), (("000000", "100000"), 1)]
)
def test_insider_influence_moves_the_levys_shield_with_it(cubes_, pawn):
    match = with_conspiracy("Insider Influence", decrees={0: "Levy"}, cubes=cubes_)
    play(match, MoveDecree(0, 4))
    assert match.state.pawn == pawn
    assert match.view(None).agora.chambers[4].decrees == ("Shared Chains", "Levy")


@pytest.mark.parametrize(("cubes_", "shown"), [(("100000", "100000"), None), (ONE_CUBE, "Salvage")])
def test_a_hidden_decree_that_is_moved_shows_once_its_chamber_is_controlled(cubes_, shown):
    match = with_conspiracy("Insider Influence", decrees={1: "Salvage"}, cubes=cubes_)
    play(match, MoveDecree(1, 0))
    assert match.view(ANN).agora.chambers[0].decrees[1] == shown


def test_an_emptied_chamber_still_scores_and_counts_for_supremacy():
    match = with_conspiracy("Insider Influence", cubes=("111120", "000000"))
    play(match, MoveDecree(5, 0), Shift(4, 5))
    assert (winners(match), points(match, Category.SENATE)) == ((Victory.POLITICAL, (ANN,)), 12)


def test_obscurantism_ends_an_opposing_tokens_points_and_leaves_its_coins():
    match = with_conspiracy(
        "Obscurantism", bob=["Agriculture"], progress=["Law", "Economy", "Masonry", "Urbanism", "Strategy"]
    )
    match.state.progress_box.remove(match.state.spare_progress.number_of("Agriculture"))
    play(match, "Agriculture")
    assert (points(match, Category.PROGRESS, BOB), coins(match)) == (0, (30, 30))


def test_obscurantism_reaches_the_board_and_in_secret_the_box():
    match = with_conspiracy("Obscurantism")
    assert sorted(options(match)) == list(names_of(Kind.PROGRESS, (Box.AGORA,)))
    secret = match.copy()
    play(match, "Law")
    assert "Law" not in match.state.progress
    play(secret, "Economy")
    assert story(secret, BOB) == ["Ann removed a boxed Progress token from the game."]
    assert [secret.view(seat).agora.buried for seat in (ANN, BOB)] == [("Economy",), (None,)]


def test_property_fraud_builds_from_the_far_row_with_strategy_and_no_urbanism():
    rows = [["Barracks", CONSPIRATOR, "Builders Guild"], ["Altar", "Baths"], ["Theater"]]
    match = with_conspiracy("Property Fraud", rows=rows, ann=["Strategy", "Urbanism", "Garrison"])
    assert options(match) == ["Barracks", "Builders Guild"]
    play(match, "Barracks")
    assert (match.state.pawn, coins(match)[ANN]) == (2, 30)


@pytest.mark.parametrize(("age", "count"), [(1, 3), (2, 6), (3, 9)])
def test_treason_builds_one_of_the_age_cards_boxed_so_far(age, count):
    match = with_conspiracy("Treason", age=age, boxed=["Stable", "Builders Guild"], ann=["Strategy"])
    assert (len(options(match)), "Builders Guild" in options(match)) == (count, False)
    play(match, "Stable")
    assert (match.state.pawn, coins(match)[ANN], len(match.view(ANN).boxed_seen)) == (2, 30, count - 1)


def test_sabotage_ends_points_and_production_and_keeps_the_shields():
    match = with_conspiracy(
        "Sabotage", bob=["The Great Lighthouse", "The Colossus", "Builders Guild"], pawn=-2
    )
    other = match.copy()
    play(match, "The Great Lighthouse")
    assert (points(match, Category.WONDERS, BOB), points(match, Category.PURPLE, BOB)) == (3, 2)
    assert (price(match, "Baths", BOB), match.state.discards) == (2, ["Clay Pit"])
    play(other, "The Colossus")
    assert other.state.pawn == -2


def test_after_an_early_sabotage_all_seven_other_wonders_can_be_built():
    match = with_conspiracy(
        "Sabotage", "Altar", **SIX_WONDERS, wonders=(["The Pyramids"], ["The Great Lighthouse"])
    )
    play(
        match,
        "The Mausoleum",
        BuildWonder("The Pyramids"),
        "Palace",
        BuildWonder("The Great Lighthouse"),
        "Altar",
    )
    assert len(match.state.foundations) == 7


def test_sabotage_does_not_bring_back_the_eighth_wonder():
    match = scene(
        "Altar", agora=True, prepared=["Sabotage"], **SIX_WONDERS, wonders=(["The Pyramids"], ["Knossos"])
    )
    play(match, BuildWonder("The Pyramids"), "Palace", Discard("Altar"), Trigger("Sabotage"), "The Mausoleum")
    assert match.state.cities[BOB].unbuilt == []


def test_turn_of_events_may_remove_the_card_that_it_has_just_uncovered():
    match = with_conspiracy("Turn of Events", rows=[list(SPARE), ["Altar", "Theater"], ["Baths"]])
    assert options(match) == ["Altar", "Theater", None]
    play(match, "Altar")
    assert (match.state.discards, coins(match), whose_turn(match)) == (["Baths", "Altar"], (30, 30), ANN)


def test_a_conspiracy_that_takes_the_last_card_ends_the_age_and_counts_as_acting_last():
    assert asked(with_conspiracy("Turn of Events", rows=[["Altar"]])).step == ChooseStarter(ANN)


def test_turn_of_events_under_curia_julia_first_turns_up_what_the_wonder_uncovered():
    rows = [list(SPARE), ["Altar", "Theater"], ["Baths"]]
    match = scene(rows=rows, agora=True, unprepared=["Turn of Events"], wonders=(["Curia Julia"], []))
    play(match, BuildWonder("Curia Julia"), "Turn of Events")
    assert options(match) == list(match.view(BOB).available) == ["Altar", "Theater"]


def test_sabotage_reaches_only_the_opponents_built_wonders():
    match = with_conspiracy("Sabotage", **SIX_WONDERS, wonders=([], ["The Pyramids"]))
    assert options(match) == SIX_WONDERS["bob"]


def test_insider_influence_must_move_a_decree_to_another_chamber():
    moves = options(with_conspiracy("Insider Influence"))
    assert len(moves) == 6 * 5 and all(move.origin != move.target for move in moves)


def test_obscurantism_ends_an_opposing_tokens_symbol():
    match = with_conspiracy("Obscurantism", bob=["Law"])
    match.state.progress.remove("Law")
    play(match, "Law")
    assert match.view(None).cities[BOB].symbols == ()
