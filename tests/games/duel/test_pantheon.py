"""Filling the Pantheon, activating gods, Grand Temples, and Pantheon's Wonders and tokens."""

import pytest

from games.core import Match
from games.duel import GAME
from games.duel.cards import (
    Back,
    Mythology,
    Symbol,
    Victory,
    cards_with,
)
from games.duel.rules.agora.conspiring import Trigger
from games.duel.rules.agora.senate import Place, Shift
from games.duel.rules.base.ages import ChooseStarter
from games.duel.rules.base.turn import Build, BuildWonder, Discard
from games.duel.rules.expansion import Category
from games.duel.rules.pantheon.activating import Activate
from games.duel.rules.pantheon.board import Enthrone
from tests.games.duel.scenes import (
    ANN,
    BOARD,
    BOB,
    FIVE_SYMBOLS,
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
    with_god,
    with_wonder,
)
from tests.games.kit import asked, play, story, words

COVERED = [list(SPARE), ["Altar", "Theater"], ["Baths"]]


def pantheon(*cards, **setting):
    return scene(*cards, pantheon=True, **setting)


def stack(match, mythology, *gods):
    cards = match.state.pantheon.gods
    match.state.pantheon.decks[mythology] = tuple(map(cards.number_of, gods))


def token_places(match):
    return [(each.row, each.x) for each in match.view(None).structure if each.token]


@pytest.mark.parametrize(
    ("agora", "first", "second"),
    [
        ("false", [(2, -2), (2, 2), (4, -4), (4, 0), (4, 4)], [(2, -4), (2, 0), (2, 4)]),
        ("true", [(2, -1), (2, 3), (4, -5), (4, -1), (4, 5)], [(2, -5), (2, -1), (2, 5)]),
    ],
)
def test_tokens_fill_the_pantheon_which_opens_before_the_choice_of_who_starts(agora, first, second):
    match = Match.start(GAME, 2, "tokens", {"agora": agora, "pantheon": "true"})
    assert token_places(match) == first
    while match.state.age == 1:
        assert not any(isinstance(move, Activate) for move in options(match))
        play(match, asked(match).default)
    assert (token_places(match), type(asked(match).step)) == (second, ChooseStarter)
    gods = [space.god for space in match.view(None).pantheon.spaces.values()]
    assert all(gods) and gods.count("The Gate") == 1


def test_a_mythology_token_hides_one_of_two_gods_before_its_card_is_turned_up():
    match = pantheon(rows=COVERED, tokens={3: "Greek token 1"})
    stack(match, Mythology.GREEK, "Aphrodite", "Hades", "Zeus")
    play(match, Discard("Baths"))
    assert options(match) == [Enthrone(god, space) for god in ("Aphrodite", "Hades") for space in range(1, 7)]
    assert not match.view(ANN).available
    play(match, Enthrone("Hades", 2))
    mine, theirs = (match.view(seat).pantheon for seat in (ANN, BOB))
    assert (mine.spaces[2].god, mine.decks[Mythology.GREEK]) == ("Hades", ("Aphrodite", None))
    assert (theirs.spaces[2].god, theirs.spaces[2].mythology) == (None, Mythology.GREEK)
    assert "Hades" not in " ".join(story(match, BOB))


def test_a_token_goes_to_the_player_who_takes_its_cards_last_cover():
    match = pantheon(
        rows=[list(SPARE[:2]), ["Altar"], ["Baths", "Theater"]], age=2, tokens={2: "Offering of 3"}
    )
    play(match, Discard("Baths"), Discard("Theater"))
    assert (holdings(match), holdings(match, BOB)) == ((), ("Offering of 3",))


def test_a_decks_only_god_is_placed():
    match = pantheon(rows=COVERED, tokens={3: "Greek token 1"})
    stack(match, Mythology.GREEK, "Zeus")
    play(match, Discard("Baths"))
    assert {choice.god for choice in options(match)} == {"Zeus"}


def test_a_token_for_an_empty_deck_is_kept_and_the_gate_takes_the_first_empty_space():
    match = pantheon(
        rows=[["Altar"], ["Theater", "Tavern"], ["Baths"]],
        tokens={1: "Greek token 1"},
        gods={1: "Ra", 3: "Mars", 4: "Tanit", 6: "Baal"},
    )
    stack(match, Mythology.GREEK)
    play(match, Discard("Baths"), Discard("Theater"), Discard("Tavern"), Discard("Altar"))
    spaces = match.view(None).pantheon.spaces
    assert (holdings(match), spaces[2].god, spaces[5]) == (("Greek token 1",), "The Gate", None)


@pytest.mark.parametrize(("space", "ann", "paid"), [(1, [], 3), (6, [], 8), (3, ["The Sanctuary"], 3)])
def test_a_god_costs_by_its_space_takes_no_card_and_pays_no_economy(space, ann, paid):
    match = with_god("Aphrodite", gods={space: "Aphrodite"}, ann=ann, bob=["Economy"])
    assert (coins(match), points(match, Category.GODS)) == ((30 - paid, 30), 9)
    assert (len(match.state.structure.cards), match.state.pantheon.spaces, whose_turn(match)) == (3, {}, BOB)


def test_the_spaces_cost_the_other_way_round_for_the_second_player():
    match = pantheon(age=2, gods={2: "Aphrodite"})
    idle(match)
    play(match, Activate("Aphrodite"))
    assert coins(match)[BOB] == 23


def test_offerings_are_chosen_used_up_and_give_no_change():
    two, four = "Offering of 2", "Offering of 4"
    match = with_god("Aphrodite", gods={3: "Aphrodite"}, ann=[two, four], coins=(3, 0))
    assert options(match) == [(two, four), (two,), (four,)]
    play(match, (two, four))
    assert (coins(match)[ANN], holdings(match)) == (3, ("Aphrodite",))


@pytest.mark.parametrize("value", [2, 3, 4])
def test_an_offering_takes_its_value_off_even_in_age_three(value):
    offering = f"Offering of {value}"
    match = with_god("Aphrodite", age=3, gods={6: "Aphrodite"}, ann=[offering])
    play(match, (offering,))
    assert coins(match)[ANN] == 30 - 8 + value


def test_the_gate_costs_double_before_the_sanctuary_and_skips_an_empty_deck():
    match = pantheon(age=2, gods={2: "The Gate"}, ann=["The Sanctuary"])
    for mythology, gods in zip(Mythology, (["Ishtar"], ["Tanit", "Baal"], [], ["Ra"], ["Mars"]), strict=True):
        stack(match, mythology, *gods)
    play(match, Activate("The Gate"))
    assert options(match) == ["Ishtar", "Tanit", "Ra", "Mars"]
    play(match, "Tanit")
    assert coins(match)[ANN] == 30 - 6 + 12
    assert match.view(BOB).pantheon.decks[Mythology.ROMAN] == ("Mars",)


@pytest.mark.parametrize("god", ["Nisaba", "Baal", "Hades", "Anubis", "Isis", "Ra"])
def test_a_god_with_nothing_to_do_can_still_be_activated(god):
    match = with_god(god)
    assert (holdings(match), whose_turn(match)) == ((god,), BOB)


def test_gods_have_no_colour():
    assert with_god("Mars", ann=["Strategy"]).state.pawn == 2
    match = with_conspiracy("Expropriation", pantheon=True, bob=["Aphrodite", "Magistrates Guild"])
    assert (points(match, Category.GODS, BOB), points(match, Category.PURPLE, BOB)) == (9, 0)


def test_a_blue_god_does_not_break_a_tie():
    match = pantheon(rows=[["Altar"]], age=3, ann=["The Sphinx"], bob=["Aphrodite"], coins=(0, 0))
    play(match, Build("Altar"))
    assert words(match).verdict() == "Hail Ann, who tied at 9 and won on blue cards!"


def test_enki_gives_one_of_his_two_tokens_and_returns_the_other():
    match = with_god("Enki", draws=[["Economy", "Masonry"]])
    assert options(match) == ["Economy", "Masonry"]
    play(match, "Masonry")
    assert "Masonry" in holdings(match)
    assert "Economy" in match.state.spare_progress.names(match.state.progress_box)


def test_enki_shows_his_tokens_before_the_choice_of_god_and_returns_them_if_passed_over():
    match = pantheon(age=2, gods={1: "The Gate"}, draws=[["Economy", "Masonry"]])
    stack(match, Mythology.MESOPOTAMIAN, "Enki")
    stack(match, Mythology.PHOENICIAN, "Tanit")
    play(match, Activate("The Gate"))
    assert sorted(match.view(BOB).pantheon.on_enki) == ["Economy", "Masonry"]
    play(match, "Tanit")
    assert (match.state.pantheon.on_enki, len(match.state.progress_box)) == ([], 8)


@pytest.mark.parametrize("conspiracy", ["Espionage", "Obscurantism"])
def test_enkis_tokens_are_not_in_the_box(conspiracy):
    match = with_conspiracy(
        conspiracy, pantheon=True, age=2, gods={1: "Enki"}, draws=[["Economy", "Masonry"]]
    )
    assert "Urbanism" in options(match) and not {"Economy", "Masonry"} & set(options(match))


def test_ishtar_and_law_are_a_pair_in_either_order():
    assert options(with_god("Ishtar", ann=["Law"])) == list(BOARD)
    match = pantheon("Library", ann=["Scriptorium", "Ishtar"])
    play(match, Build("Library"), "Law", "Philosophy")
    assert "Philosophy" in holdings(match)


def test_nisaba_shares_only_a_green_cards_symbol_and_can_make_a_pair():
    match = with_god("Nisaba", ann=["Scriptorium"], bob=["Library", "School", "Law", "Ishtar"])
    assert options(match) == ["Library", "School"]
    play(match, "Library", "Philosophy")
    assert Symbol.QUILL in match.view(None).cities[BOB].symbols


@pytest.mark.parametrize("god", ["Ishtar", "Nisaba"])
def test_a_god_can_be_the_sixth_symbol(god):
    assert winners(with_god(god, ann=FIVE_SYMBOLS, bob=["University"])) == (Victory.SCIENTIFIC, (ANN,))


def test_coercion_takes_the_snake_off_its_card():
    match = pantheon(
        "Altar", agora=True, age=2, gods={1: "Nisaba"}, ann=["School"], bob=["Library"], prepared=["Coercion"]
    )
    play(match, Activate("Nisaba"), Discard("Altar"), Trigger("Coercion"))
    assert (match.view(None).cities[ANN].symbols, whose_turn(match)) == ((Symbol.QUILL,), ANN)
    assert match.view(None).cities[BOB].symbols == (Symbol.WHEEL,)


def test_a_pair_that_was_broken_and_is_made_again_earns_a_token_again():
    match = with_conspiracy(
        "Coercion", pantheon=True, age=2, gods={1: "Nisaba"}, ann=["Scriptorium", "Library"], bob=["School"]
    )
    play(match, "Library", Activate("Nisaba"))
    assert options(match) == list(BOARD)


def test_astartes_coins_are_spent_last_and_score_one_each():
    match = with_god("Astarte", "Wood Reserve", coins=(4, 0))
    assert (points(match, Category.GODS), points(match, Category.COINS)) == (7, 0)
    idle(match)
    play(match, Build("Wood Reserve"))
    assert (coins(match)[ANN], points(match, Category.GODS)) == (0, 5)


def test_astartes_coins_cannot_be_lost():
    match = pantheon(
        "Guard Tower", ann=["Poliorcetics"], wonders=(["The Appian Way"], []), pawn=2, coins=(30, 1)
    )
    match.state.cities[BOB].savings = 7
    play(match, BuildWonder("The Appian Way"), "Palace", Build("Guard Tower"))
    assert match.state.cities[BOB].funds == 7


@pytest.mark.parametrize(("conspiracy", "after"), [("Blackmail", (1, 1)), ("Embezzlement", (0, 0))])
def test_conspiracies_neither_count_nor_touch_astartes_coins(conspiracy, after):
    match = pantheon(agora=True, prepared=[conspiracy], coins=(0, 2), cubes=("000000", "500000"))
    match.state.cities[BOB].savings = 7
    play(match, Trigger(conspiracy))
    assert (coins(match), match.state.cities[BOB].savings) == (after, 7)


def test_astartes_coins_buy_a_god_and_do_not_count_for_the_moneylenders():
    match = pantheon(age=2, gods={1: "Aphrodite"}, ann=["Moneylenders Guild"], coins=(0, 0))
    match.state.cities[BOB].savings = 8
    assert points(match, Category.PURPLE) == 0
    idle(match)
    play(match, Activate("Aphrodite"))
    assert match.state.cities[BOB].savings == 0


@pytest.mark.parametrize("card", ["Quarry", "Press"])
def test_baal_takes_a_brown_or_grey_card(card):
    match = with_god("Baal", bob=[card, "Tavern"])
    assert (holdings(match), holdings(match, BOB)) == (("Baal", card), ("Tavern",))


def test_hades_builds_with_full_effect_and_no_urbanism():
    match = with_god("Hades", discards=["Barracks"], ann=["Garrison", "Urbanism"])
    assert (match.state.pawn, coins(match)[ANN]) == (1, 27)


def test_hades_recruits_a_senator():
    match = with_god("Hades", agora=True, discards=["Left Politician 1"])
    assert options(match) == [Place(0), Place(1), None]


@pytest.mark.parametrize(("god", "decree"), [("Hades", "Blue Tax"), ("Isis", "Wonder Tax")])
def test_builds_by_gods_pay_taxes(god, decree):
    match = with_god(
        god,
        agora=True,
        discards=["Altar"],
        wonders=(["The Pyramids"], []),
        decrees={0: decree},
        cubes=("000000", "100000"),
    )
    assert coins(match) == (27, 32)


def test_zeus_discards_a_covered_face_down_card_for_its_token_and_no_coins():
    match = with_god("Zeus", rows=COVERED, tokens={3: "Offering of 3"})
    assert "Altar" not in str([words(match, ANN).label(asked(match), slot) for slot in options(match)])
    play(match, 3)
    assert (match.view(BOB).discards, holdings(match), coins(match)[ANN]) == (
        ("Altar",),
        ("Zeus", "Offering of 3"),
        27,
    )
    assert list(match.view(BOB).available) == ["Palace", "Baths"]


def test_what_zeus_uncovers_is_turned_up_and_his_last_card_ends_the_age():
    match = with_god("Zeus", rows=COVERED)
    play(match, 5)
    assert list(match.view(BOB).available) == ["Altar", "Theater"]
    assert with_god("Zeus", rows=[["Altar"]]).state.age == 3


def test_anubis_unbuilds_a_wonder_which_can_be_built_again_with_full_effect():
    match = with_god("Anubis", "Altar", bob=["The Colossus"], ann=["Piraeus"], pawn=2)
    assert sorted(options(match)) == ["Piraeus", "The Colossus"]
    play(match, "The Colossus")
    assert (points(match, Category.WONDERS, BOB), match.state.pawn, match.state.discards) == (
        0,
        2,
        ["Clay Pit"],
    )
    play(match, BuildWonder("The Colossus"), "Altar")
    assert (match.state.pawn, coins(match)[BOB]) == (0, 22)


def test_anubis_returns_his_own_players_wonder_to_that_player():
    match = with_god("Anubis", ann=["Piraeus"])
    assert (holdings(match), [city.unbuilt for city in match.state.cities]) == (
        ("Anubis",),
        [["Piraeus"], []],
    )


def test_anubis_after_the_seventh_wonder_frees_only_the_one_he_unbuilds():
    ann, bob = (
        ["Piraeus", "The Colossus", "The Pyramids"],
        ["The Mausoleum", "The Appian Way", "Circus Maximus"],
    )
    match = pantheon(
        age=2, gods={1: "Anubis"}, ann=ann, bob=bob, wonders=(["The Sphinx"], ["The Great Library"])
    )
    play(match, BuildWonder("The Sphinx"), "Palace", Activate("Anubis"), "The Appian Way")
    assert [move for move in options(match) if isinstance(move, BuildWonder)] == [
        BuildWonder("The Appian Way")
    ]


def test_isis_builds_a_wonder_with_its_replay_on_a_discarded_card():
    match = with_god("Isis", wonders=(["The Temple of Artemis", "Piraeus"], []), discards=["Altar", "Baths"])
    play(match, "The Temple of Artemis", "Baths")
    assert (coins(match)[ANN], match.state.discards, whose_turn(match)) == (39, ["Altar"], ANN)


@pytest.mark.parametrize("setting", [{"discards": ["Altar"]}, {"wonders": (["Piraeus"], [])}])
def test_isis_needs_both_a_card_and_a_wonder(setting):
    assert holdings(with_god("Isis", **setting)) == ("Isis",)


def test_ra_can_give_a_fifth_wonder():
    match = with_god(
        "Ra", wonders=(["Piraeus", "The Sphinx", "The Colossus", "The Pyramids"], ["The Mausoleum"])
    )
    assert [len(city.unbuilt) for city in match.state.cities] == [5, 0]


@pytest.mark.parametrize(("pawn", "minerva", "halt"), [(-1, -3, -2), (-8, -9, -8)])
def test_minerva_halts_the_pawn_once_short_of_a_token_or_a_capital(pawn, minerva, halt):
    match = with_god("Minerva", "Pretorium", pawn=pawn)
    assert set(options(match)) == set(range(-9, 10)) - {pawn}
    play(match, minerva, Build("Pretorium"))
    assert (match.state.pawn, match.state.pantheon.minerva, coins(match)[ANN]) == (halt, None, 27)


def test_minerva_halts_her_own_player_and_poliorcetics_counts_the_steps_made():
    match = with_god("Minerva", "Pretorium", ann=["Poliorcetics"], pawn=-2)
    play(match, 1)
    idle(match)
    play(match, Build("Pretorium"))
    assert (match.state.pawn, coins(match)[BOB]) == (0, 32 - 2)


def test_poliorcetics_comes_on_top_of_a_military_token():
    assert coins(with_god("Mars", ann=["Poliorcetics"], pawn=1)) == (27, 30 - 2 - 2)


def test_minerva_and_poliorcetics_apply_to_a_coup():
    match = pantheon(agora=True, prepared=["Coup"], ann=["Poliorcetics"])
    match.state.pantheon.minerva = 2
    play(match, Trigger("Coup"))
    assert (match.state.pawn, coins(match)) == (1, (30, 29))


def test_minerva_halts_the_levys_step():
    match = pantheon("Left Politician 1", agora=True, decrees={0: "Levy"})
    match.state.pantheon.minerva = 1
    play(match, Build("Left Politician 1"), Place(0))
    assert (match.state.pawn, match.state.pantheon.minerva) == (0, None)


def test_a_lost_levy_is_a_step_for_the_opponents_poliorcetics():
    match = pantheon(
        "Left Politician 1", agora=True, bob=["Poliorcetics"], decrees={0: "Levy"}, cubes=("100000", "000000")
    )
    play(match, Build("Left Politician 1"), Shift(0, 1))
    assert (match.state.pawn, coins(match)) == (-1, (29, 30))


def test_neptune_uses_a_token_from_either_side_for_his_player():
    match = with_god("Neptune")
    play(match, 3, -6)
    assert (coins(match), match.state.pawn, sorted(match.state.military)) == ((27, 25), 0, [-3, 6])


def test_neptune_only_throws_away_a_last_token():
    match = pantheon(age=2, gods={1: "Neptune"})
    match.state.military = {6: "Sack"}
    play(match, Activate("Neptune"))
    assert (coins(match), match.state.military) == ((27, 30), {})


def test_neptune_gives_the_senate_effect_with_agora():
    match = with_god("Neptune", agora=True)
    play(match, 6, -3, Place(2))
    assert cubes(match) == ("001000", "000000")


@pytest.mark.parametrize(("count", "worth"), [(1, 5), (2, 12), (3, 21)])
def test_grand_temples_score_as_a_set(count, worth):
    assert points(pantheon(ann=cards_with(Back.TEMPLE)[:count]), Category.PURPLE) == worth


def test_a_mythology_token_is_a_chain_to_its_temple_and_is_kept():
    match = pantheon("Greek Grand Temple", ann=["Greek token 2", "Urbanism"])
    assert price(match, "Roman Grand Temple") == 10
    play(match, Build("Greek Grand Temple"))
    assert (coins(match)[ANN], "Greek token 2" in holdings(match)) == (34, True)


def test_shared_chains_reach_the_opponents_mythology_tokens():
    match = pantheon(
        agora=True, bob=["Greek token 1"], decrees={0: "Shared Chains"}, cubes=("100000", "000000")
    )
    assert price(match, "Greek Grand Temple") == 0


def test_engineering_buys_a_chain_for_a_coin_unless_the_card_is_cheaper_and_earns_no_urbanism():
    match = pantheon("Aqueduct", ann=["Engineering", "Urbanism", "Brickyard"], bob=["Economy"])
    assert [price(match, card) for card in ("Roman Grand Temple", "Statue", "Obelisk")] == [1, 0, 6]
    play(match, Build("Aqueduct"))
    assert coins(match) == (29, 30)


def test_engineerings_coin_is_paid_rather_than_one_that_economy_would_collect():
    match = pantheon("Statue", ann=["Engineering", "Clay Pool", "Clay Reserve"], bob=["Economy"])
    play(match, Build("Statue"))
    assert coins(match) == (29, 30)


def test_mysticism_scores_mythology_tokens_and_unspent_offerings():
    assert (
        points(
            pantheon(ann=["Mysticism", "Greek token 1", "Greek token 2", "Offering of 4"]), Category.PROGRESS
        )
        == 6
    )


def test_the_sanctuary_replays_and_its_discount_ends_with_sabotage():
    assert whose_turn(with_wonder("The Sanctuary", pantheon=True)) == ANN
    match = with_conspiracy("Sabotage", pantheon=True, age=2, gods={6: "Aphrodite"}, bob=["The Sanctuary"])
    idle(match)
    play(match, Activate("Aphrodite"))
    assert coins(match)[BOB] == 27


def test_the_divine_theater_activates_a_god_from_a_deck_even_in_age_one():
    match = with_wonder("The Divine Theater", pantheon=True, gods={1: "Baal"})
    play(match, Mythology.PHOENICIAN)
    assert sorted(options(match)) == ["Astarte", "Tanit"]
    play(match, "Tanit")
    assert (coins(match)[ANN], points(match, Category.WONDERS)) == (32, 2)


def test_the_divine_theater_does_not_offer_an_empty_deck():
    match = pantheon(wonders=(["The Divine Theater"], []))
    stack(match, Mythology.GREEK)
    play(match, BuildWonder("The Divine Theater"), "Palace")
    assert set(options(match)) == set(Mythology) - {Mythology.GREEK}


def test_the_divine_theater_restacks_the_rest_in_secret():
    match = with_wonder("The Divine Theater", pantheon=True)
    play(match, Mythology.GREEK, "Aphrodite", "Zeus")
    assert [match.view(seat).pantheon.decks[Mythology.GREEK] for seat in (ANN, BOB)] == [
        ("Zeus", "Hades"),
        (None, None),
    ]


def test_a_turn_may_trigger_a_conspiracy_and_then_activate_a_god():
    match = with_conspiracy("Coup", pantheon=True, age=2, gods={1: "Tanit"})
    play(match, Activate("Tanit"))
    assert (match.state.pawn, coins(match)[ANN], whose_turn(match)) == (2, 39, BOB)


def test_no_god_follows_a_conspiracy_that_empties_the_structure():
    match = with_conspiracy("Turn of Events", rows=[["Altar"]], pantheon=True, age=2, gods={1: "Tanit"})
    assert (asked(match).step, match.state.age) == (ChooseStarter(ANN), 3)


def test_tokens_uncovered_by_turn_of_events_go_to_its_player():
    match = with_conspiracy("Turn of Events", rows=COVERED, pantheon=True, age=2, tokens={4: "Offering of 2"})
    assert holdings(match) == ("Offering of 2",)


def test_the_great_library_cannot_draw_enkis_tokens():
    match = pantheon(
        age=2, gods={1: "Enki"}, wonders=(["The Great Library"], []), draws=[["Economy", "Masonry"]]
    )
    del match.state.progress_box[3:]
    play(match, BuildWonder("The Great Library"), "Palace")
    assert len(set(options(match)) - {"Economy", "Masonry"}) == 3


def test_the_limit_of_seven_wonders_holds_after_ra():
    ann, bob = (
        ["Piraeus", "The Sphinx", "The Colossus"],
        ["The Mausoleum", "The Appian Way", "Circus Maximus"],
    )
    match = with_god("Ra", "Altar", ann=ann, bob=bob, wonders=(["The Pyramids"], ["The Great Library"]))
    play(match, Discard("Altar"), BuildWonder("The Pyramids"), "Palace")
    assert match.state.cities[ANN].unbuilt == []
