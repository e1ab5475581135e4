"""Components, setup, the draft and the course of an Age."""

from collections import Counter

import pytest

from games.core import Match
from games.duel import GAME
from games.duel.cards import (
    COMPONENTS,
    Back,
    Box,
    cards_with,
)
from games.duel.rules.base.ages import ChooseStarter
from games.duel.rules.base.turn import Build, Discard
from tests.games.duel.scenes import (
    ANN,
    BOB,
    options,
    scene,
    whose_turn,
)
from tests.games.kit import asked, play


def start(agora=False, pantheon=False):
    return Match.start(GAME, 2, "setup", {"agora": str(agora), "pantheon": str(pantheon)})


def play_until(match, age):
    while match.state.age < age or match.state.drafting:
        play(match, asked(match).default)


def rows_of(match):
    return [len(row) for row in match.state.structure.shape]


@pytest.mark.parametrize(
    ("back", "colours"),
    [
        (Back.AGE_I, {"brown": 6, "grey": 2, "red": 4, "green": 4, "blue": 3, "yellow": 4}),
        (Back.AGE_II, {"brown": 3, "grey": 2, "red": 5, "green": 4, "blue": 5, "yellow": 4}),
        (Back.AGE_III, {"red": 5, "green": 4, "blue": 6, "yellow": 5}),
        (Back.GUILD, {"purple": 7}),
        (Back.TEMPLE, {"purple": 5}),
        (Back.SENATOR, {"senator": 13}),
    ],
)
def test_each_deck_has_its_colours(back, colours):
    assert Counter(COMPONENTS[card].kind for card in cards_with(back)) == colours


def test_the_base_game_has_seventeen_chains_and_each_starts_at_a_card():
    chains = [each.chain for each in COMPONENTS.values() if each.chain and each.box is Box.BASE]
    assert len(chains) == len(set(chains) & COMPONENTS.keys()) == 17


@pytest.mark.parametrize(
    ("agora", "pantheon", "wonders", "boxed_tokens"),
    [(False, False, 12, 5), (True, False, 14, 7), (False, True, 14, 8), (True, True, 16, 10)],
)
def test_each_expansion_adds_wonders_and_progress_tokens(agora, pantheon, wonders, boxed_tokens):
    state = start(agora, pantheon).state
    assert len(state.on_offer + state.wonder_deck) == wonders
    assert (len(state.progress), len(state.progress_box)) == (5, boxed_tokens)
    assert [city.coins for city in state.cities] == [7, 7]


@pytest.mark.parametrize(
    ("agora", "pantheon", "last_age"),
    [
        (False, False, {"III": 17, "guild": 3}),
        (True, False, {"III": 17, "guild": 3, "senator": 3}),
        (False, True, {"III": 17, "temple": 3}),
        (True, True, {"III": 17, "temple": 3, "senator": 3}),
    ],
)
def test_age_three_is_mixed_by_what_is_in_play(agora, pantheon, last_age):
    assert Counter(COMPONENTS[card].back for card in start(agora, pantheon).state.decks[2]) == last_age


@pytest.mark.parametrize(
    ("agora", "rows", "face_down"),
    [
        (False, [[2, 3, 4, 5, 6], [6, 5, 4, 3, 2], [2, 3, 4, 2, 4, 3, 2]], [8, 8, 8]),
        (True, [[3, 4, 5, 6, 7], [7, 6, 5, 4, 3], [2, 3, 4, 5, 4, 3, 2]], [10, 10, 11]),
    ],
)
def test_the_three_structures(agora, rows, face_down):
    match = start(agora)
    for age in (1, 2, 3):
        play_until(match, age)
        assert rows_of(match) == rows[age - 1]
        assert len(match.state.structure.face_down) == face_down[age - 1]
        assert len(match.state.structure.accessible) == rows[age - 1][-1]


def test_the_draft_goes_abba_then_baab_and_the_first_player_starts():
    match, pickers = start(), []
    while match.state.drafting:
        pickers.append(asked(match).seat)
        play(match, options(match)[0])
    assert pickers == [ANN, BOB, BOB, BOB, ANN, ANN]
    assert [len(city.unbuilt) for city in match.state.cities] == [4, 4]
    assert whose_turn(match) == ANN


def test_age_one_is_seen_during_the_draft_only_with_an_expansion():
    assert not start().view(ANN).structure
    assert start(agora=True).view(ANN).structure
    assert start(pantheon=True).view(ANN).structure


def test_a_card_is_turned_up_once_both_its_covers_are_gone():
    match = scene(rows=[["Palace", "Obelisk"], ["Altar"], ["Baths", "Theater"]])
    play(match, Discard("Baths"))
    assert list(match.view(BOB).available) == ["Theater"]
    play(match, Discard("Theater"))
    assert list(match.view(ANN).available) == ["Altar"]


@pytest.mark.parametrize(("pawn", "chooser"), [(2, BOB), (-1, ANN), (0, ANN)])
def test_the_weaker_player_or_else_the_last_to_act_chooses_who_starts(pawn, chooser):
    match = scene(rows=[["Altar"]], pawn=pawn)
    play(match, Build("Altar"))
    assert (asked(match).step, match.state.age) == (ChooseStarter(chooser), 2)
    play(match, BOB)
    assert whose_turn(match) == BOB


def test_agora_is_on_and_pantheon_off_by_default():
    assert Match.start(GAME, 2, "default").state.expansions == (Box.AGORA,)


def test_with_the_pawn_in_the_centre_the_second_player_can_be_the_last_to_act():
    match = scene(rows=[["Altar", "Theater"]])
    play(match, Build("Altar"), Build("Theater"))
    assert asked(match).step == ChooseStarter(BOB)
