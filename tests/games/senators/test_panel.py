"""A turn at a glance: what happened, what each choice is worth, and what the picture marks."""

from random import Random

import pytest

from games.core import Match
from games.core.keys import key_of
from games.core.previews import previews
from games.senators import GAME
from games.senators.picture.changes import Changes
from games.senators.rules.auction import Settle
from games.senators.rules.cash_in import Buy, Play, Proceed, Sell
from games.senators.rules.embezzling import Reply
from games.senators.rules.turn import Action
from tests.games.drawing.proofs import faults, lettered
from tests.games.kit import NAMES, asked, entries, play, words
from tests.games.panels import captions, caught_up, controls, watched
from tests.games.senators.scenes import ANN, BOB, CAT, bid, drawing, put_on_top, senate, table, taking

RUN = ["Wood 2", "Wood 3", "Wood 4"]
LOTS = ["Wood 1", "Wine 5", "Grain 9", "Consul"]


def test_a_censor_leads_with_its_cost_and_the_cash_in_is_one_line():
    match = taking(Action.CASH_IN, table(face_up={ANN: ["Censor", *RUN]}, senators=[5, 6, 5]))
    with watched(match):
        play(match, Play("Censor", BOB), Sell(tuple(RUN)), Buy(2), Proceed.FINISH)
    assert caught_up(match, BOB) == [
        "⚠️ You lost a Senator (−1) · 🔴 Ann’s Censor",
        "“At a Cash In, take a Senator from a rival who has more.”",
        "🔴 Called a Cash In, used a Censor on you, sold a set for 24, bought 2 Senators (+3)",
    ]


def test_an_auction_is_its_hosts_line_and_a_bidder_hears_first_what_came_of_their_bids():
    match = taking(Action.AUCTION, table(tops=LOTS, talents=[20, 3, 20]))
    with watched(match):
        play(match, (4, 2, None, None), (None, None, 6, None))
        play(match, Settle("Wine 5", buy=True), Settle("Wood 1", buy=False), Settle("Grain 9", buy=False))
    assert caught_up(match, BOB) == [
        "🎁 You were paid 2 instead of getting Wine 5 and bought Wood 1 for 4 · 🔴 Ann’s Auction",
        "🔴 Opened an Auction, got Consul free, kept Wine 5, sold Grain 9 to 🔶",
    ]


def test_a_bid_that_has_to_be_embezzled_for_is_a_blow():
    match = taking(Action.AUCTION, table(tops=LOTS, talents=[20, 3, 20]))
    with watched(match):
        play(match, (9, None, None, None), (None,) * 4, Settle("Wood 1", buy=False))
    assert caught_up(match, BOB)[0] == (
        "⚠️ You bought Wood 1 for 9 and had to embezzle for it, losing 2 Senators (−2) · 🔴 Ann’s Auction"
    )


def test_an_extortion_is_the_extorters_line_whoever_sells():
    match = taking(Action.EXTORTION, table(face_up={BOB: ["Wood 7"], CAT: ["Censor"]}))
    with watched(match):
        play(match, "Wood 7", 4, Reply.REFUSE, "Censor", 6, Reply.PAY)
    assert caught_up(match, CAT) == [
        "🔴 Turned to Extortion, bought Wood 7 from 🟦, made you pay to keep Censor"
    ]
    assert caught_up(match, ANN)[0] == (
        "🎁 You bought 🟦’s Wood 7 for 4 and were paid 6 instead of getting 🔶’s Censor · your Extortion"
    )


def test_a_civil_conflict_is_quoted_to_those_who_pay():
    state = table(talents=[20, 20, 2], face_up={BOB: ["Wood Governor"]})
    match = taking(Action.EXTORTION, state)
    put_on_top(state, "Civil Conflict")
    with watched(match):
        play(match, None)
    assert caught_up(match, CAT) == [
        "⚠️ You paid 5 Talents and had to embezzle for it, losing 1 Senator (−1) · Civil Conflict",
        "“Everyone without a Governor pays 5 Talents.”",
        "🔴 Turned to Extortion",
        "▸ Civil Conflict: all but 🟦 paid 5.",
    ]
    assert caught_up(match, BOB)[-1] == "🔶 Lost 1 Senator by embezzling (−1)"


def test_sealed_bids_are_shown_with_their_result():
    match = drawing("State Deficit of 10", table())
    with watched(match):
        bid(match, 1, 5, 1)
    assert caught_up(match, ANN) == [
        "⚠️ You lost a Senator (−1) · lowest bid in a State Deficit",
        "▸ Sealed bids: you 1, 🟦 5, 🔶 1.",
        "🔶 Lost a Senator to the State Deficit along with you (−1)",
    ]


def test_the_first_panel_gives_everyones_money():
    assert "▸ Starting Talents: 🔴 15, you 17, 🔶 19." in caught_up(Match.start(GAME, 3, "start"), BOB)


def test_each_lot_is_one_row_with_its_sale_and_its_purchase():
    match = taking(Action.AUCTION, table(tops=LOTS, talents=[4, 20, 20]))
    play(match, (1, 4, None, None), (None, None, 6, 2))
    choices = controls(match)
    assert [*map(captions, choices.rows.values())] == [
        ["Sell Wood 1 for 1", "Buy for 1"],
        ["Sell Wine 5 for 4", "Buy for 4"],
        ["Sell Grain 9 for 6", "Buy Grain 9 for 6 (−1 Senator)"],
        ["Sell Consul for 2", "Buy for 2"],
    ]
    assert not choices.buttons and not choices.menus


@pytest.mark.parametrize(
    ("cards", "name", "text"),
    [
        (["Wood 2"], "No set yet", "Three of a good or a value pay their sum, +15 for a run in one good."),
        (RUN, "1 set worth 24", "Wood 2, 3, 4"),
    ],
)
def test_every_question_comes_with_the_purse_and_what_a_set_pays(cards, name, text):
    match = drawing("War", table(face_down={ANN: cards}))
    purse, sets = words(match, ANN).hand_beside(match.questions[ANN])
    assert (purse.title, sets.items[0].name, sets.items[0].text) == ("💰 You have 20 Talents", name, text)


def test_a_censor_says_whom_it_moves_and_a_cost_is_not_said_twice():
    choices = controls(taking(Action.CASH_IN, table(face_up={ANN: ["Censor"]}, senators=[5, 6, 5])))
    assert captions(choices.buttons)[:2] == ["Censor on Bob (you +1 🟦−1)", "Buy 1 Senator for 10"]
    assert captions(choices.extras) == ["Embezzle 5 (−1 Senator)"]


def test_nor_is_embezzling_explained_in_the_middle_of_an_offer():
    match = taking(Action.EXTORTION, table(face_up={BOB: RUN}))
    play(match, "Wood 3")
    assert controls(match).notes == []


def test_no_preview_guesses_whether_a_rival_must_embezzle():
    """Nearly every guess at Bob's purse is below 20, and Bob can in fact pay."""
    match = taking(Action.AUCTION, table(tops=LOTS, talents=[20, 60, 20]))
    play(match, (20, None, None, None), (None,) * 3)
    match.state.turn = 5
    assert previews(match, ANN, NAMES[:3])[key_of(Settle("Wood 1", buy=False))].swing == (0, 0, 0)


def test_selling_a_card_out_of_a_set_is_warned_of():
    match = taking(Action.EXTORTION, table(face_up={BOB: RUN}))
    play(match, "Wood 3", 5)
    assert controls(match).notes == ["Sell it for 5 · ⚠️ your sets pay 24 less"]


@pytest.mark.parametrize(
    ("wars", "senators", "warning"),
    [
        (3, [6, 6, 5], "gives up the lead"),
        (3, [7, 6, 5], ""),
        (2, [6, 6, 5], ""),
        (0, [2, 5, 5], "leaves you on your last Senator"),
    ],
)
def test_embezzling_is_warned_of_when_it_could_lose_the_game(wars, senators, warning):
    state = table(senators=senators)
    state.wars = wars
    match = taking(Action.CASH_IN, state)
    assert previews(match, ANN, NAMES[:3])[key_of(asked(match).asides[0])].warning == warning


@pytest.mark.parametrize(
    ("purse", "cards", "edition", "is_put_forward"),
    [
        (9, [], "2017", False),
        (10, [], "2017", True),
        (7, ["Consul"], "2017", True),
        (0, RUN, "2017", True),
        (0, ["Vox Populi"], "2017", True),
        (0, [], "later", True),
    ],
)
def test_a_cash_in_that_can_bring_nothing_is_not_a_button(purse, cards, edition, is_put_forward):
    match = drawing("Senate Majorities", table(talents=[purse, 0, 0], face_up={ANN: cards}, edition=edition))
    assert any(text.startswith("Cash In") for text in captions(controls(match).buttons)) == is_put_forward
    reasons = [item.name for item in words(match, ANN).prompt(asked(match)).items]
    assert reasons == ["Nothing to cash in"] * (not is_put_forward)


def test_nor_is_a_fee_or_an_office_that_would_be_wasted():
    match = taking(
        Action.CASH_IN, table(talents=[1, 14, 15], face_up={ANN: ["Consul", "Quaestor"]}, edition="later")
    )
    assert captions(controls(match).buttons) == ["Stay out"]
    play(match, Reply.REFUSE)
    assert captions(controls(match).buttons) == ["Pay 5 and join", "Stay out"]
    play(match, Reply.REFUSE)
    assert captions(controls(match).buttons) == ["Finish"]


@pytest.mark.parametrize("seed", range(4))
def test_the_marks_agree_with_the_senate_track(seed):
    match, rng = Match.start(GAME, 4, f"marks/{seed}", {"support": "true"}), Random(seed)
    while not match.outcome:
        before = senate(match)
        match.take_log()
        seat, question = next(iter(match.questions.items()))
        match.answer(seat, question.random_answer(rng))
        gains = Changes.by(entry.event for entry in entries(match)).senators
        assert [was + gains[seat] for seat, was in enumerate(before)] == senate(match)


def test_the_picture_marks_senators_and_cards_gained_and_stays_legible():
    match = taking(Action.AUCTION, table(tops=LOTS, talents=[20, 0, 20], senators=[5, 14, 5]))
    play(match, (9, None, None, None), (None,) * 4, Settle("Wood 1", buy=False))
    recent = [entry.event for entry in entries(match)]
    assert Changes.by(recent).cards == {(BOB, "Wood 1"), *((ANN, card) for card in LOTS[1:])}
    (marked,), (plain,) = words(match, CAT).marked_pictures(recent), words(match, CAT).pictures()
    assert "Bob 12 −2" in lettered(marked.draw) and "since your last move" not in lettered(plain.draw)
    assert not faults(marked.draw)
