"""The Wonders and Progress tokens of the base game."""

import pytest

from games.core import BACK
from games.duel.cards import (
    Victory,
)
from games.duel.rules.base.turn import Build, BuildWonder
from games.duel.rules.expansion import Category
from tests.games.duel.scenes import (
    ANN,
    BOARD,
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
    with_wonder,
)
from tests.games.kit import asked, play, story


@pytest.mark.parametrize(
    ("wonder", "paid", "gained", "worth", "pawn", "next_turn"),
    [
        ("The Appian Way", 10, 3, 3, 0, ANN),
        ("Circus Maximus", 8, 0, 3, 1, BOB),
        ("The Colossus", 8, 0, 3, 2, BOB),
        ("The Great Lighthouse", 8, 0, 4, 0, BOB),
        ("The Hanging Gardens", 8, 6, 3, 0, ANN),
        ("The Mausoleum", 10, 0, 2, 0, BOB),
        ("Piraeus", 8, 0, 2, 0, ANN),
        ("The Pyramids", 8, 0, 9, 0, BOB),
        ("The Sphinx", 8, 0, 6, 0, ANN),
        ("The Statue of Zeus", 10, 0, 3, 1, BOB),
        ("The Temple of Artemis", 8, 12, 0, 0, ANN),
    ],
)
def test_a_wonder_with_nothing_to_target_and_no_help_from_its_own_production(
    wonder, paid, gained, worth, pawn, next_turn
):
    match = with_wonder(wonder)
    assert coins(match)[ANN] == 30 - paid + gained
    assert (points(match, Category.WONDERS), match.state.pawn, whose_turn(match)) == (worth, pawn, next_turn)
    assert not match.state.discards


@pytest.mark.parametrize(("wonder", "card"), [("The Great Lighthouse", "Baths"), ("Piraeus", "Workshop")])
def test_a_wonder_produces_only_once_built(wonder, card):
    assert price(scene(wonders=([wonder], [])), card) == 2
    assert price(with_wonder(wonder), card) == 0


def test_the_appian_way_pays_three_even_from_a_poor_opponent():
    assert coins(with_wonder("The Appian Way", coins=(10, 1))) == (3, 0)


@pytest.mark.parametrize(
    ("wonder", "targets", "card"),
    [
        ("Circus Maximus", ["Press", "Glassworks"], "Workshop"),
        ("The Statue of Zeus", ["Quarry", "Sawmill"], "Baths"),
    ],
)
def test_destruction_is_compulsory_and_changes_prices_at_once(wonder, targets, card):
    match = with_wonder(wonder, bob=["Press", "Glassworks", "Quarry", "Sawmill"])
    assert (options(match), price(match, card)) == (targets, 3)
    play(match, targets[0])
    assert (match.state.discards, price(match, card)) == ([targets[0]], 2)


def test_the_mausoleum_must_build_a_discarded_card_with_its_full_effect():
    match = with_wonder("The Mausoleum", discards=["Tavern", "University"], ann=FIVE_SYMBOLS)
    assert options(match) == ["Tavern", "University"]
    play(match, "University")
    assert match.state.discards == ["Tavern"]
    assert winners(match) == (Victory.SCIENTIFIC, (ANN,))


def test_the_great_library_offers_three_boxed_tokens_and_hides_those_returned():
    match = with_wonder("The Great Library", draws=[["Economy", "Masonry", "Urbanism"]])
    assert options(match) == ["Economy", "Masonry", "Urbanism"]
    play(match, "Economy")
    assert (tuple(match.state.progress), len(match.state.progress_box)) == (BOARD, 4)
    assert ("Economy" in holdings(match), points(match, Category.WONDERS)) == (True, 4)
    assert "Masonry" in " ".join(story(match, ANN))
    assert "Masonry" not in " ".join(story(match, BOB))


def test_replays_follow_one_another():
    match = scene("Altar", wonders=(["The Sphinx", "Piraeus"], []))
    play(match, BuildWonder("The Sphinx"), "Palace", BuildWonder("Piraeus"), "Obelisk")
    assert whose_turn(match) == ANN
    play(match, Build("Altar"))
    assert whose_turn(match) == BOB


def test_a_replay_from_the_last_card_is_lost():
    match = scene(rows=[["Altar"]], wonders=(["The Sphinx"], []))
    play(match, BuildWonder("The Sphinx"), ANN)
    play(match, asked(match).default)
    assert whose_turn(match) == BOB


def test_an_uncovered_card_stays_hidden_through_the_choices_and_shows_before_the_replay():
    match = scene(
        rows=[["Palace", "Obelisk", "Senate"], ["Altar", "Theater"], ["Baths"]],
        wonders=(["The Great Library"], []),
        ann=["Theology"],
    )
    play(match, BuildWonder("The Great Library"))
    assert not match.view(ANN).available
    play(match, options(match)[0])
    assert (list(match.view(ANN).available), whose_turn(match)) == (["Altar", "Theater"], ANN)


def test_the_seventh_wonder_puts_the_eighth_out():
    match = scene(
        ann=["Piraeus", "The Sphinx", "The Colossus"],
        bob=["The Mausoleum", "The Appian Way", "Circus Maximus"],
        wonders=(["The Pyramids"], ["The Great Library"]),
    )
    play(match, BuildWonder("The Pyramids"), "Palace")
    assert match.state.cities[BOB].unbuilt == []


def test_a_wonder_can_be_thought_better_of():
    match = scene(wonders=(["The Sphinx"], []))
    play(match, BuildWonder("The Sphinx"), BACK)
    assert (whose_turn(match), coins(match)) == (ANN, (30, 30))


def taking(token, **setting):
    match = scene("Library", ann=["Scriptorium", *setting.pop("ann", ())], progress=[token], **setting)
    play(match, Build("Library"), token)
    return match


@pytest.mark.parametrize(
    ("token", "gained", "worth"),
    [("Agriculture", 6, 4), ("Philosophy", 0, 7), ("Urbanism", 6, 0), ("Mathematics", 0, 3)],
)
def test_tokens_that_pay_or_score(token, gained, worth):
    match = taking(token)
    assert (coins(match)[ANN], points(match, Category.PROGRESS)) == (30 + gained, worth)


def test_mathematics_counts_every_token():
    assert points(scene(ann=["Mathematics", "Law", "Economy"]), Category.PROGRESS) == 9


def test_economy_collects_the_trade_and_not_the_printed_coins():
    match = scene("Forum", bob=["Brickyard", "Economy"])
    play(match, Build("Forum"))
    assert coins(match) == (30 - 7, 30 + 4)


def test_economy_collects_for_wonders_what_was_really_spent():
    assert coins(with_wonder("The Pyramids", ann=["Stone Reserve"], bob=["Economy"])) == (25, 35)


def test_economy_collects_no_lost_coins():
    match = scene("Guard Tower", ann=["Economy"], pawn=2)
    play(match, Build("Guard Tower"))
    assert coins(match) == (30, 28)
    assert coins(with_wonder("The Appian Way", ann=["Economy"])) == (23, 27)


@pytest.mark.parametrize(
    ("ann", "gained"),
    [(["Baths"], 4), (["Baths", "Quarry", "Shelf Quarry"], 4), (["Quarry", "Shelf Quarry"], 0)],
)
def test_urbanism_pays_for_a_chain_and_not_for_a_card_that_is_merely_free(ann, gained):
    match = scene("Aqueduct", ann=["Urbanism", *ann])
    play(match, Build("Aqueduct"))
    assert coins(match)[ANN] == 30 + gained


def test_urbanism_does_not_pay_through_the_mausoleum():
    assert coins(with_wonder("The Mausoleum", ann=["Urbanism", "Baths"], discards=["Aqueduct"]))[ANN] == 20


def test_strategy_adds_one_shield_to_a_new_red_card_and_none_to_a_wonder():
    match = scene("Walls", ann=["Strategy"], pawn=-2)
    play(match, Build("Walls"))
    assert match.state.pawn == 1
    assert with_wonder("The Colossus", ann=["Strategy"]).state.pawn == 2
    assert with_wonder("The Mausoleum", ann=["Strategy"], discards=["Stable"]).state.pawn == 2
    assert taking("Strategy", ann=["Walls"]).state.pawn == 0


@pytest.mark.parametrize("wonder", ["The Pyramids", "The Sphinx"])
def test_theology_gives_one_replay_and_never_two(wonder):
    match = with_wonder(wonder, "Altar", ann=["Theology"])
    assert whose_turn(match) == ANN
    idle(match)
    assert whose_turn(match) == BOB


def test_theology_from_the_wonder_itself_gives_no_replay():
    library = with_wonder(
        "The Great Library",
        progress=["Law", "Economy", "Masonry", "Urbanism", "Strategy"],
        draws=[["Theology"]],
    )
    mausoleum = with_wonder("The Mausoleum", ann=["Scriptorium"], discards=["Library"])
    for match in (library, mausoleum):
        play(match, "Theology")
        assert whose_turn(match) == BOB


def test_masonry_and_architecture_strike_out_two_resources_and_pay_nothing_back():
    match = scene(ann=["Masonry", "Architecture"], bob=["Shelf Quarry"])
    assert [price(match, name) for name in ("Baths", "Aqueduct", "The Pyramids", "Walls")] == [0, 4, 6, 8]


def test_law_makes_no_pair_but_can_be_the_sixth_symbol():
    assert whose_turn(taking("Law")) == BOB
    assert (
        winners(taking("Law", ann=[card for card in FIVE_SYMBOLS if card != "Scriptorium"]))[0]
        is Victory.SCIENTIFIC
    )
    match = with_wonder(
        "The Great Library",
        ann=FIVE_SYMBOLS,
        progress=["Theology", "Economy", "Masonry", "Urbanism", "Strategy"],
        draws=[["Law"]],
    )
    play(match, "Law")
    assert winners(match)[0] is Victory.SCIENTIFIC
