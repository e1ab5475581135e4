"""What each god does."""

import pytest

from games.duel.cards import (
    Mythology,
    Symbol,
    Victory,
)
from games.duel.rules.agora.conspiring import Trigger
from games.duel.rules.agora.senate import Place, Shift
from games.duel.rules.base.turn import Build, BuildWonder, Discard
from games.duel.rules.expansion import Category
from games.duel.rules.pantheon.activating import Activate
from tests.games.duel.scenes import (
    ANN,
    BOARD,
    BOB,
    COVERED,
    FIVE_SYMBOLS,
    coins,
    cubes,
    holdings,
    idle,
    options,
    pantheon,
    points,
    stack,
    whose_turn,
    winners,
    with_conspiracy,
    with_god,
)
from tests.games.kit import asked, play, words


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
