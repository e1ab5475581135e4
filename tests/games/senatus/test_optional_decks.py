"""The Corruption and Emperor's Favor decks."""

from random import Random

import pytest

from games.core import Match
from games.senatus import GAME
from games.senatus.cards import original_file, original_set
from games.senatus.pieces import Box, Category, OptionalDeck
from games.senatus.rules.optional_decks import DrawTwoPartCard
from games.senatus.rules.recess import Recess
from games.senatus.rules.scoring import ScoreTheBoard
from tests.games.kit import asked, play, story
from tests.games.senatus.scenes import (
    ANN,
    BOB,
    corrupt,
    give_agendas,
    on_top,
    place,
    points,
    run,
    seat_in_senate,
    table,
    turn_of,
)

MORE = """
[[corruption]]
name = "Reckoning"
most = [{ do = "points", amount = -10 }, { do = "corruption", amount = -20 }]
least = [{ do = "points", amount = 20 }, { do = "add_influence", count = 3, to = "favor" }]

[[favor]]
name = "Audience"
most = [{ do = "points", amount = 40 }]
least = [{ do = "points", amount = -80 }]
"""


def with_decks(decks="both", way="roman"):
    state = table(more=MORE, decks=decks, way=way)
    for deck, cards in state.two_part_decks.items():
        on_top(cards, "Audience" if deck is OptionalDeck.FAVOR else "Reckoning")
    return state


def through_scoring(state):
    state.board.round = 6
    match = run(state, Recess())
    while not state.board.recesses_scored:
        play(match, asked(match).default)
    return match


def test_the_decks_are_off_by_default_and_hold_thirty_different_cards():
    assert table().two_part_decks == {}
    for cards in original_set().two_part.values():
        assert (
            len({card.most for card in cards.values()}) == len({card.least for card in cards.values()}) == 30
        )


def test_who_has_the_most_and_the_least_is_settled_before_either_half():
    state = with_decks()
    corrupt(state, 9, 4, 3, 4)
    run(state, DrawTwoPartCard(OptionalDeck.CORRUPTION))
    assert (points(state), state.board.corruption[ANN]) == ([-5, 5, 25, 5], 0)


def test_a_tie_cancels_only_its_own_half():
    state = with_decks()
    corrupt(state, 9, 9, 3, 4)
    match = run(state, DrawTwoPartCard(OptionalDeck.CORRUPTION))
    assert points(state) == [5, 5, 25, 5]
    assert story(match)[:2] == [
        "The Corruption card Reckoning passed over the most corrupt, who were tied.",
        "The Corruption card Reckoning fell on Cat, the least corrupt: +20 VP. Add 3 cubes to Favor.",
    ]


def test_the_corruption_card_comes_after_the_new_orator_and_before_the_favor_card():
    state = with_decks(way="gentle")
    corrupt(state, 4, 4, 3, 4)
    place(state, Box.FAVOR, 1, 2, 0, 1)
    through_scoring(state)
    assert state.board.orator == BOB
    assert state.board.points[Category.CARDS] == [0, 0, 20 + 40, 0]


@pytest.mark.parametrize(
    ("decks", "way", "corruption", "favor"),
    [
        ("none", "gentle", -9, 5),
        ("corruption", "gentle", 0, 5),
        ("favor", "gentle", -9, 0),
        ("both", "gentle", 0, 0),
        ("both", "roman", -9, 5),
    ],
)
def test_the_gentle_way_replaces_only_the_scoring_of_the_decks_in_play(decks, way, corruption, favor):
    state = with_decks(decks, way)
    corrupt(state, 12)
    place(state, Box.FAVOR, 1)
    run(state, ScoreTheBoard())
    scored = state.board.points
    assert (scored[Category.CORRUPTION][ANN], scored[Category.FAVOR][ANN]) == (corruption, favor)


def test_the_roman_way_scores_what_the_card_has_left():
    state = with_decks("corruption")
    corrupt(state, 12, 5, 1, 1)
    through_scoring(state)
    assert state.board.points[Category.CORRUPTION] == [0, -5, 0, 0]


def test_a_deck_that_has_run_out_replaces_nothing():
    ours = original_file()
    match = Match.start(GAME, 3, "short", {"decks": "both"}, ours[: ours.index("[[corruption]]")] + MORE)
    board = match.state.board
    assert board.replaces_scoring(OptionalDeck.FAVOR)
    board.round = 7
    assert not board.replaces_scoring(OptionalDeck.FAVOR)


def test_a_card_of_the_last_recess_comes_before_the_agendas():
    state = with_decks("corruption")
    state.board.round = 15
    corrupt(state, 12, 5, 1, 1)
    give_agendas(state, ANN, "Cato's Heir")
    seat_in_senate(state, ANN, 1, 1)
    match = run(state, Recess())
    while not match.outcome:
        play(match, asked(match).default)
    assert state.board.points[Category.AGENDAS][ANN] == 9, "the card left her the least corrupt"


def test_a_redeal_shuffles_both_decks():
    match = turn_of(with_decks())
    for deck in OptionalDeck:
        assert len({match.redeal(ANN, Random(n)).state.two_part_decks[deck][-1] for n in range(5)}) > 1
