"""Filling the Pantheon, activating gods, Grand Temples, and Pantheon's Wonders and tokens."""

import pytest

from games.core import Match
from games.duel import GAME
from games.duel.cards import (
    Back,
    Mythology,
    cards_with,
)
from games.duel.rules.base.ages import ChooseStarter
from games.duel.rules.base.turn import Build, BuildWonder, Discard
from games.duel.rules.expansion import Category
from games.duel.rules.pantheon.activating import Activate
from games.duel.rules.pantheon.board import Enthrone
from tests.games.duel.scenes import (
    ANN,
    BOB,
    COVERED,
    SPARE,
    coins,
    holdings,
    idle,
    options,
    pantheon,
    points,
    price,
    stack,
    whose_turn,
    with_conspiracy,
    with_god,
    with_wonder,
)
from tests.games.kit import asked, play, story, words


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
