from collections import Counter

import pytest

from games.core import Match
from games.senators import GAME
from games.senators.cards import EFFECTS, EVENTS, OFFICES, RESOURCE_DECKS, RESOURCES, SUPPORTS
from games.senators.words.card_text import rules_text
from tests.games.kit import NAMES, asked, entries, play, story
from tests.games.senators.scenes import ANN, BOB, CAT, DAN


def test_the_box_holds_what_the_rulebook_lists():
    assert (len(RESOURCES), len(EVENTS), len(OFFICES), len(SUPPORTS)) == (54, 22, 15, 6)
    assert [len(cards) for cards in RESOURCE_DECKS.values()] == [18, 18, 18]
    assert Counter(card.split()[-1] for card in OFFICES) == {
        "Governor": 6,
        "Censor": 5,
        "Consul": 2,
        "Quaestor": 2,
    }
    kinds = Counter(card.split()[0] for card in EVENTS)
    assert kinds == {"Senate": 6, "War": 5, "New": 3, "State": 3, "Civil": 3, "Trial": 2}


def test_rules_text_comes_from_the_effects():
    assert all(rules_text(card).endswith(".") for card in EFFECTS)
    assert "cost 7 Talents, not 10" in rules_text("Consul")
    assert "as Wine of any value" in rules_text("Wine Governor")


@pytest.mark.parametrize(
    ("options", "talents"),
    [
        ({"support": "true"}, [15, 16, 17, 18, 19]),
        ({}, [15, 17, 19, 21, 23]),
        ({"edition": "later"}, [10, 13, 16, 19, 22]),
        ({"edition": "later", "support": "true"}, [10, 13, 16, 19, 22]),
    ],
)
def test_each_starts_with_five_senators_three_resources_and_the_editions_money(options, talents):
    match = Match.start(GAME, 5, "start", options)
    dealt = [entry.event for entry in entries(match)[:5]]
    assert [each.talents for each in dealt] == talents
    announced = ", ".join(f"{name} {purse}" for name, purse in zip(NAMES, talents, strict=False))
    for reader in (None, *range(5)):
        assert f"The starting Talents were: {announced}." in story(match, reader)
    for player in match.state.players:
        assert player.senators == 5
        assert [RESOURCES[card].deck for card in player.dealt] == ["I", "II", "III"]


def test_support_cards_are_off_by_default():
    match = Match.start(GAME, 3, "plain")
    assert not set(SUPPORTS) & set(GAME.census(match.state))


@pytest.mark.parametrize(
    ("edition", "order"), [("2017", [DAN, CAT, BOB, ANN]), ("later", [DAN, ANN, BOB, CAT])]
)
def test_support_is_drafted_from_the_last_seat_in_the_editions_direction(edition, order):
    match = Match.start(GAME, 4, "draft", {"support": "true", "edition": edition})
    cards = match.view(None).draft
    for seat, card in zip(order[:-1], cards[:-1], strict=True):
        assert asked(match).seat == seat
        play(match, card)
    assert [match.state.players[seat].face_up for seat in order] == [[card] for card in cards]
    assert f"{NAMES[order[-1]]} took {cards[-1]}." in story(match)
    assert (match.state.turn, match.state.active) == (1, ANN)
