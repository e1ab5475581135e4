"""Every change in the reader's standing is told with what caused it and what it is made of."""

from random import Random

import pytest

from bot.tables.catch_up import Turn, catch_up
from games.computer import PLAYERS
from games.core import Match
from games.senatus import GAME, events
from games.senatus.effects.flags import Ballot
from games.senatus.pieces import Box, Move
from games.senatus.rules.actions import CallInFavor, Contact, Plain, TakeAction
from tests.games.kit import asked, play, words
from tests.games.panels import caught_up, lines_for, outlook_of, watched
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    BOB,
    CAT,
    MERCATOR,
    PLEBEIANS,
    SCELERATUS,
    corrupt,
    give,
    on_top,
    place,
    run,
    seat_in_senate,
    table,
)

CARDS = """
    [[augurs]]
    name = "Gamble"
    flags = ["will"]
    corruption = 1

    [[augurs]]
    name = "Hurry"
    flags = ["resolve"]
    effects = [{ do = "each_player", other = true, effects = [{ do = "support", amount = -1 }] }]

    [[augurs]]
    name = "Ballot Box"
    flags = ["vote"]

    [[augurs]]
    name = "Scandal"
    corruption = 4

    [[augurs]]
    name = "Nudge"
    effects = [{ do = "adjust_track", track = "artifex", by = 2 }]
"""


def touches(state, seat, *answers):
    """What Ann reads first, after these answers in the seat's action."""
    match = run(state, TakeAction(seat, second=False))
    with watched(match):
        play(match, *answers)
    return [line for line in caught_up(match, ANN) if line[0] not in "🔴🟦🔶▸"]


def holding(seat, card, **scene):
    state = table(more=CARDS, **scene)
    give(state, seat, card)
    return state


def test_two_leads_lost_to_one_move_share_a_line():
    state = table()
    place(state, ARTIFEX, 1)
    place(state, MERCATOR, 1)
    assert touches(state, BOB, Contact((ARTIFEX, MERCATOR))) == [
        "⚠️ You lost the lead in Artifex and Mercator (−10) · 🟦 Bob’s Contact",
        "Artifex −5, Mercator −5.",
    ]


def test_being_outnumbered_is_no_news_if_it_costs_nothing():
    state = table()
    place(state, ARTIFEX, 1, 1)
    assert touches(state, BOB, Contact((ARTIFEX,))) == []


def test_the_lead_in_sceleratus_costs_its_reward_and_brings_the_taint():
    state = table()
    place(state, SCELERATUS, 1)
    (told,) = touches(state, BOB, Contact((SCELERATUS,)))
    assert told.startswith(f"⚠️ You lost the lead in Sceleratus (−{8 + 5})")


def test_a_gain_on_a_track_names_the_card():
    state = holding(BOB, "Nudge")
    place(state, ARTIFEX, 1)
    assert touches(state, BOB, CallInFavor("Nudge")) == [
        "🎁 You gained points on the Artifex track (+2) · 🟦 Bob’s Nudge"
    ]


def test_a_rivals_corruption_can_be_good_news():
    state = holding(BOB, "Scandal")
    corrupt(state, 3, 2)
    assert touches(state, BOB, CallInFavor("Scandal")) == [
        "🎁 You stopped being the most corrupt (+5) · 🟦 Bob’s Scandal"
    ]


def test_a_vote_that_turns_names_the_bill_and_counts_its_rider():
    """Lex Theatralis pays 1 VP a Seat, and Free Baths raises the Plebeians by 3."""
    state = holding(BOB, "Ballot Box")
    seat_in_senate(state, ANN, 1, 1)
    seat_in_senate(state, BOB, 1)
    place(state, PLEBEIANS, 1)
    assert touches(state, BOB, CallInFavor("Ballot Box"), Ballot(1, 0)) == [
        "🎁 You were left better off as Lex Theatralis swung to passing (+5) · 🟦 Bob’s Ballot Box"
    ]


def test_a_loss_and_a_gain_from_one_card_are_one_figure_and_its_reckoning():
    """Ann falls to one Seat like Cat: −1 and −9. Lex Sumptuaria is passing, so a token below 4 saves two."""
    more = """
        [[augurs]]
        name = "Squeeze"
        effects = [
            { do = "remove_influence", count = 1, from = "senate", whose = "rivals" },
            { do = "each_player", other = true, effects = [{ do = "support", amount = -1 }] },
        ]
    """
    state = table(bill="Lex Sumptuaria", more=more)
    give(state, BOB, "Squeeze")
    seat_in_senate(state, ANN, 1, 1)
    seat_in_senate(state, CAT, 1)
    state.board.support[ANN], state.board.orator = 4, CAT
    place(state, Box.FAVOR, 1, 1, 2, 1)
    seat = state.board.held_seats()[0][0]
    hit, reckoning = touches(state, BOB, CallInFavor("Squeeze"), Move(ANN, seat, None))
    assert hit == "⚠️ You lost a Seat, 1 Support and the lead in Seats (−9) · 🟦 Bob’s Squeeze"
    assert reckoning.startswith("Most Seats −9, Bill +2, Seats −1, Support −1. “")


def test_a_will_is_not_blamed_for_what_the_readers_own_card_does_after_it():
    state = holding(ANN, "Gamble")
    state.board.support[ANN] = 2
    place(state, Box.FAVOR, 1)
    on_top(state.will_deck, "Accounts Audited")
    hit, _ = touches(state, ANN, CallInFavor("Gamble"))
    assert (
        hit == "⚠️ You gained 2 Corruption and became the most corrupt (−5) · the Will card Accounts Audited"
    )


def test_a_cards_own_corruption_is_told_if_its_will_made_it_cost():
    """7, and 2 by the Will, and the card's 1: a cube goes to the Pool."""
    state = holding(ANN, "Gamble")
    state.board.support[ANN] = 2
    place(state, Box.FAVOR, 1)
    corrupt(state, 7)
    on_top(state.will_deck, "Accounts Audited")
    assert touches(state, ANN, CallInFavor("Gamble"))[-1].endswith(
        "Pool (−4) · your Gamble, on top of the Will"
    )


def test_a_rivals_will_is_named_when_it_reaches_the_reader():
    state = holding(BOB, "Gamble")
    on_top(state.will_deck, "Infamia")
    assert (
        touches(state, BOB, CallInFavor("Gamble"))[0]
        == "🎁 You gained 2 VP · 🟦 Bob’s Will card, Infamia “Each rival: +2 VP.”"
    )


def test_a_bill_and_the_card_that_called_its_vote_each_answer_for_their_own():
    state = holding(BOB, "Hurry", bill="Lex Sumptuaria")
    state.board.support[ANN], state.board.orator = 4, CAT
    place(state, Box.FAVOR, 1, 1, 2, 1)
    state.bill_deck.clear()
    assert [line for line in touches(state, BOB, CallInFavor("Hurry")) if "You" in line] == [
        "⚠️ You lost 2 Support (already counted) · Lex Sumptuaria",
        "⚠️ You lost 1 Support (−1) · 🟦 Bob’s Hurry",
    ]


def test_a_seat_flag_is_quoted_for_the_lead_in_seats_and_not_the_text():
    state = holding(BOB, "Warehouses of Ostia")
    seat_in_senate(state, ANN, 1)
    state.board.asks_about_flags[BOB] = False
    told = " ".join(touches(state, BOB, CallInFavor("Warehouses of Ostia")))
    assert "lost the lead in Seats (−9)" in told and "“🚩 Seat" in told


def test_a_favor_flag_is_quoted_for_the_lead_in_favor_and_not_a_text_about_factions():
    said, added = words(run(table()), ANN), events.CubesMoved(BOB, (Move(BOB, None, Box.FAVOR),))
    earlier = [events.FavorCalledIn(BOB, "Manumission")]
    assert said.impact(added, earlier, -5, "Manumission").clause == "🚩 Favor."


def test_a_cube_that_corruption_claims_is_told_with_its_cost():
    said, lost = words(run(table()), ANN), events.CubesMoved(ANN, (Move(ANN, Box.FAVOR, None),))
    told = said.impact(lost, [], -4, "cube owed to Corruption")
    assert told.text == "lost 1 cube from Favor" and not told.welcome
    assert told.cause == "Corruption claimed a cube, and your supply was empty"


def test_remove_influence_is_not_put_down_to_the_card_played_before_it():
    state = holding(BOB, "Scandal")
    place(state, ARTIFEX, 1, 0, 1)
    match = run(state, TakeAction(BOB, second=False), TakeAction(CAT, second=False))
    with watched(match):
        play(match, CallInFavor("Scandal"), Plain.REMOVE_INFLUENCE, (Move(CAT, ARTIFEX, None),))
    assert caught_up(match, ANN)[0] == "🎁 You gained the lead in Artifex (+5) · 🔶 Cat’s Remove Influence"


def test_the_price_of_a_second_agenda_is_not_put_down_to_whoever_chose_last():
    match = Match.start(GAME, 4, "agendas")
    for seat in range(4):
        with watched(match):
            match.answer(seat, match.questions[seat].options[-1 if seat == ANN else 0])
    told = "⚠️ You gained 3 Corruption and became the most corrupt"
    assert caught_up(match, ANN)[0].startswith(told) and "the choice of agendas" in caught_up(match, ANN)[0]


def test_a_lasting_effect_that_no_card_in_hand_brought_is_named():
    said, used = words(run(table()), ANN), events.AbilityUsed(ANN, "Pension")
    assert said.impact(events.PointsGained(ANN, -1), [used], -1, "Pension").cause == "your Pension"


@pytest.mark.parametrize("seed", [0, pytest.param(1, marks=pytest.mark.slow)])
def test_in_a_whole_game_every_change_from_a_rivals_answer_has_its_words(seed):
    options = {"legions": "true", "decks": "both"} if seed else {}
    match, rng, told = Match.start(GAME, 4, f"causes/{seed}", options), Random(seed), 0
    while not match.outcome:
        seat = asked(match).seat if len(match.questions) == 1 else min(match.questions)
        if not match.state.board.round or match.state.board.on_turn != seat:
            match.answer(seat, PLAYERS["easy"](match, seat, rng))
            match.take_log()
            continue
        reader, before = (seat + 1) % 4, words(match).standings().scores
        with watched(match):
            match.answer(seat, PLAYERS["easy"](match, seat, rng))
        outlook = outlook_of(match, reader)
        news = catch_up(outlook, lines_for(match, reader))
        match.take_log()
        turns = [each for each in news.story if isinstance(each, Turn)]
        assert not any(turn.swing[reader] for turn in turns)
        assert (
            sum(each.swing for each in news.touches)
            == outlook.words.standings().scores[reader] - before[reader]
        )
        for touch in news.touches:
            assert touch.impacts[0].cause or touch.impacts[0].by is not None, touch
            assert any(hit.text for hit in touch.impacts) or outlook.words.tell_shifts(touch.leading_shifts)
            told += bool(touch.swing)
    assert told > 5


def test_a_new_bill_does_not_cancel_the_news_of_the_old_one():
    """Lex Theatralis pays Ann 1 for her Seat, and the next Bill is passing and takes 1."""
    more = """
        [[augurs]]
        name = "Rush"
        flags = ["vote", "resolve"]

        [[bill]]
        name = "Lex Parca"
        yes = 1
        effects = [{ do = "each_player", effects = [{ do = "points", amount = -1 }] }]
    """
    state = table(more=more)
    give(state, BOB, "Rush")
    seat_in_senate(state, ANN, 1)
    seat_in_senate(state, BOB, 1)
    on_top(state.bill_deck, "Lex Parca")
    told = [line for line in touches(state, BOB, CallInFavor("Rush"), Ballot(1, 0)) if "You were" in line]
    assert told == [
        "🎁 You were left better off as Lex Theatralis swung to passing (+1) · 🟦 Bob’s Rush",
        "⚠️ You were left worse off under the new Bill, Lex Parca (−1) · 🟦 Bob’s Rush, which turned it up",
    ]
