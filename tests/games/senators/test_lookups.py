"""The standings, the secrets shown after a game, and the catalogue."""

from random import Random

from games.core import Item, Match
from games.senators import GAME
from tests.games.kit import words
from tests.games.senators.scenes import ANN, BOB, CAT, bid, drawing, put_on_top, table

CATALOGUE = {entry.name: entry for entry in GAME.catalogue(None)}


def test_the_standings_count_senators_and_owe_nothing_to_a_sealed_bid():
    match = drawing("War", table(senators=[4, 7, 5]))
    bid(match, 30, 0)
    assert all(words(match, reader).standings().scores == [4, 7, 5] for reader in (None, ANN, BOB))
    match.answer(CAT, 0)
    assert words(match).standings().scores == [4 - 2 + 1, 7, 5]


def test_the_end_shows_purses_starting_cards_and_what_would_have_come():
    state = table(
        talents=[3, 12, 0],
        senators=[5, 5, 1],
        face_up={ANN: ["Wood 3", "Wood 4"]},
        face_down={ANN: ["Wood 2"], CAT: ["Wine 9"]},
        tops=["Grain 1", "Grain 5", "Grain 9", "Censor"],
    )
    match = drawing("Civil Conflict", state)
    assert words(match).revealed() == [] and match.view(ANN).aftermath is None
    for event in ("Trial of Governors", "State Deficit of 10", "Senate Majorities"):
        put_on_top(state, event)
    state.wars = 3
    match = drawing("War", state)
    screens, to_come = words(match).revealed()
    assert screens.items == [
        Item("Ann", "3 Talents. Never showed Wood 2. Held a set worth 24."),
        Item("Bob", "7 Talents."),
        Item("Cat", "Out of the game. Never showed Wine 9."),
    ]
    assert to_come.items == [
        Item("Events", "Senate Majorities, State Deficit of 10, Trial of Governors"),
        Item("The next Auction", "Grain 1, Grain 5, Grain 9, Censor"),
    ]
    assert words(match.redeal(None, Random(0))).revealed() == [screens, to_come]


def test_the_catalogue_has_each_card_of_any_game_once_and_briefly():
    games = [Match.start(GAME, 5, str(seed), {"support": "true"}) for seed in range(5)]
    assert set().union(*(GAME.census(match.state) for match in games)) == CATALOGUE.keys()
    assert len(GAME.catalogue(None)) == len(CATALOGUE)
    assert all(0 < sum(len(i.name + i.text) for i in entry.items) < 1500 for entry in CATALOGUE.values())


def test_a_card_gives_the_rulebooks_figures():
    assert Item("In the deck", "5 of 22 cards.") in CATALOGUE["War"].items
    assert Item("War 4", "Ends the game, with no bids.") in CATALOGUE["War"].items
    assert "cost 7 Talents, not 10" in CATALOGUE["Consul"].items[0].text
    assert "two more Wine cards, or two more 5s" in CATALOGUE["Wine 5"].items[0].text
