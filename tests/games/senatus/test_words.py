"""What the screens say."""

from collections import Counter

from games.senatus import GAME
from games.senatus.effects.flags import Ballot
from games.senatus.rules.actions import CallInFavor
from tests.games.kit import asked, play, story, words
from tests.games.senatus.scenes import (
    ANN,
    MERCATOR,
    corrupt,
    give,
    options,
    place,
    seat_in_senate,
    table,
    turn_of,
)


def test_a_turn_reads_as_a_story():
    state = table()
    corrupt(state, 9)
    place(state, MERCATOR, 1, 2)
    seat_in_senate(state, ANN, 1, 1)
    give(state, ANN, "Inflation")
    match = turn_of(state)
    play(match, CallInFavor("Inflation"), Ballot(2, 0))
    assert story(match) == [
        "Ann played Inflation.",
        "Ann put 2 cubes in the Yes pool.",
        "Ann moved 1 cube from Mercator to Plebeians and 2 of Bob's cubes from Mercator to Plebeians.",
        "Ann gained 1 Corruption (now 10); 1 cube went into the Corruption Pool.",
    ]


def test_a_card_in_the_menu_shows_all_that_it_does():
    state = table()
    give(state, ANN, "Street Gangs")
    match = turn_of(state)
    label = words(match, ANN).label(asked(match), CallInFavor("Street Gangs"))
    assert label.text == "Street Gangs 🌾 · 🚩 Seat 3, Vote · +2* Corruption"
    assert label.detail == "*For +2 Corruption: add 2 cubes to Sceleratus."


def test_a_whole_turn_fits_one_page_of_menus():
    state = table()
    give(state, ANN, "Connections", "Blackmail", "Saturnalia")
    match = turn_of(state)
    menus = Counter(words(match, ANN).label(asked(match), each).group for each in options(match))
    assert len(menus) == 6 and max(menus.values()) <= 25


def test_the_lobby_and_the_rules_say_that_the_cards_are_ours():
    assert "card set is our own" in GAME.blurb
    assert "card set is our own" in GAME.how_to_play[0].markdown
