"""What the screens say."""

from collections import Counter

from games.core import Item
from games.senatus import GAME
from games.senatus.effects.flags import Ballot, CastAVote, ClaimSeat
from games.senatus.effects.influence import Whose
from games.senatus.effects.senate import ClearSeat
from games.senatus.rules.actions import CallInFavor, Contact, Subterfuge
from tests.games.kit import asked, play, story, words
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    BOB,
    MERCATOR,
    corrupt,
    give,
    options,
    place,
    resolving,
    seat_in_senate,
    table,
    text_of,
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


def labels(match):
    return [words(match, ANN).label(asked(match), each) for each in options(match)]


def buttons(match):
    return [label.text for label in labels(match) if not label.group]


def test_a_few_cards_are_buttons_and_the_hand_says_what_they_do():
    state = table()
    give(state, ANN, "Street Gangs", "Purging")
    match = turn_of(state)
    assert buttons(match)[:2] == ["Play Purging", "Play Street Gangs"]
    assert Item("Purging", "🚩 Will. −5 Corruption.") in beside(match)


def beside(match):
    return words(match, ANN).hand_beside(asked(match))[0].items


def test_cards_that_a_menu_describes_are_only_counted_in_the_hand():
    state = table()
    give(state, ANN, "Street Gangs", "Purging", "Connections", "Connections", "Blackmail")
    match = turn_of(state)
    assert beside(match)[1:] == [Item("5 cards", "icons 🌾×1 🔨×2 💰×1 🦅×1")]
    play(match, Subterfuge.FAVORS)
    assert "Connections ×2" in story(match)[0]


def test_a_payment_is_chosen_beside_what_each_card_would_have_done():
    state = table()
    give(state, ANN, "Purging", "Connections", "Connections", "Saturnalia")
    match = turn_of(state)
    play(match, Subterfuge.FAVORS)
    assert beside(match)[1:] == [
        Item("Connections 🔨 ×2", "🚩 Favor. One track ±2."),
        Item("Saturnalia 🌾🌾", "Each player: −1 Corruption. You: −4 Corruption."),
    ]


def test_a_factions_button_places_two_cubes_or_the_last_one():
    for placed, usual in ((0, (ARTIFEX, ARTIFEX)), (29, (ARTIFEX,))):
        state = table()
        place(state, MERCATOR, placed)
        match = turn_of(state)
        named = dict(zip(options(match), labels(match), strict=True))
        assert named[Contact(usual)].text == "Artifex"
        assert sum(bool(label.row) for label in named.values()) == 6
        assert f"place {len(usual)} cube" in words(match, ANN).prompt(asked(match)).help


def test_a_handful_of_cubes_is_one_button():
    state = table()
    place(state, MERCATOR, 1, 4)
    match = text_of(state, "Inflation")
    bundles = words(match, ANN).bundles(asked(match))
    assert list(bundles) == ["1 of yours + 2 of Bob's", "3 of Bob's"]
    play(match, bundles["3 of Bob's"])
    assert state.board.cubes[MERCATOR][:2] == [1, 1]


def test_seats_that_are_alike_make_one_handful():
    state = table()
    seat_in_senate(state, BOB, 1, 1, 1, 1)
    match = text_of(state, "Paris")
    (only,) = words(match, ANN).bundles(asked(match)).items()
    play(match, only[1])
    assert only[0] == "3 × Bob's Seat of 1" and state.board.seats_held(BOB) == 1


def test_a_question_in_a_rivals_turn_says_whose():
    state = table()
    seat_in_senate(state, ANN, 1, 2)
    state.board.on_turn = BOB
    match = resolving(state, ClearSeat(Whose.OWN))
    assert words(match, ANN).prompt(asked(match)).help.startswith("This falls on you in Bob's turn.")
    assert buttons(match) == ["Empty your Seat of 1", "Empty your Seat of 2"]


def test_many_cards_share_a_menu_that_shows_all_that_they_do():
    state = table()
    give(state, ANN, "Street Gangs", "Connections", "Blackmail", "Saturnalia", "Arson", "Comet", "Purging")
    place(state, MERCATOR, 1)
    match = turn_of(state)
    label = words(match, ANN).label(asked(match), CallInFavor("Street Gangs"))
    assert label.text == "Street Gangs 🌾 · 🚩 Seat 3, Vote · +1 Corruption"
    assert label.detail == "*For +2 Corruption: add 2 cubes to Sceleratus."
    menus = Counter(label.group for label in labels(match))
    assert len(menus) == 4 and max(menus.values()) <= 25, "it all fits one page"


def test_contact_promises_no_card_from_an_empty_deck():
    state = table()
    state.faction_decks[MERCATOR].clear()
    match = turn_of(state)
    label = words(match, ANN).label(asked(match), Contact((ARTIFEX, MERCATOR)))
    assert label.text == "🔨 Artifex + 💰 Mercator: 2 cubes, 1 card"
    assert words(match, ANN).label(asked(match), Contact((MERCATOR,) * 2)).detail == "No cards left to draw"


def test_a_subterfuge_that_would_do_nothing_says_so():
    state = table()
    state.board.support[ANN] = 6
    give(state, ANN, "Saturnalia")
    match = turn_of(state)
    details = {each: words(match, ANN).label(asked(match), each).detail for each in Subterfuge}
    assert details[Subterfuge.BRIBERY] == "You have no Corruption · Pay Saturnalia"
    assert details[Subterfuge.FAVORS] == "Your Support is at its limit · Pay Saturnalia"
    assert details[Subterfuge.NEPOTISM] == "Pay Saturnalia"


def test_seats_are_named_by_holder_and_cubes_as_the_picture_shows_them():
    state = table()
    seat_in_senate(state, BOB, 1, 1, 2)
    seat_in_senate(state, ANN, 1)
    assert [label.text for label in labels(text_of(state, "Paris"))] == [
        "1 cube off Bob's Seat of 1 (A)",
        "1 cube off Bob's Seat of 1 (B)",
        "1 cube off Bob's Seat of 2",
        "1 cube off your Seat of 1",
    ]


def test_an_attack_says_how_it_ends_and_stopping_short_is_in_a_menu():
    state = table()
    seat_in_senate(state, BOB, 1, 2, 3, *[1] * 7)
    assert buttons(resolving(state, ClaimSeat(2))) == [
        "Take Bob's Seat of 1",
        "Empty Bob's Seat of 2",
        "Cut Bob's Seat of 3 to 1",
        "No, thanks",
    ]


def test_of_many_ways_to_vote_the_wholehearted_ones_are_buttons():
    state = table()
    seat_in_senate(state, ANN, 1, 1, 1, 1)
    assert buttons(resolving(state, CastAVote())) == ["4 Yes", "4 No", "Abstain"]


def test_a_rivals_track_has_a_button_to_lower_it_and_any_other_to_raise_it():
    state = table()
    place(state, ARTIFEX, 1)
    place(state, MERCATOR, 0, 1)
    assert buttons(text_of(state, "Connections")) == [
        "🌾 Plebeians 5 → 7",
        "🔨 Artifex 5 → 7",
        "📜 Scolaris 5 → 7",
        "🦅 Augurs 5 → 7",
        "💰 Mercator 5 → 3",
    ]


def test_the_lobby_and_the_rules_say_that_the_cards_are_ours():
    assert "card set is our own" in GAME.blurb
    assert "card set is our own" in GAME.how_to_play[0].markdown
