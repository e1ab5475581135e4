from io import BytesIO

import pytest
from PIL import Image

from games.core import Item
from games.senators.cards import OFFICES, RESOURCES, SUPPORTS
from games.senators.rules.auction import Settle
from games.senators.rules.cash_in import Play, Proceed
from games.senators.rules.embezzling import Reply
from games.senators.rules.turn import Action
from tests.games.kit import NAMES, asked, play, words
from tests.games.senators.scenes import ANN, BOB, CAT, drawing, label, table, taking


def test_the_hand_shows_the_purse_the_goods_and_the_sets():
    match = drawing("War", table(face_up={ANN: ["Wood 3"]}, face_down={ANN: ["Wood 4", "Wood 2"]}))
    holdings, sets = words(match, ANN).hand()
    assert holdings.items == [Item("💰 20 Talents", "5 Senators"), Item("🪵 Wood", "2🔒, 3, 4🔒")]
    assert sets.items == [Item("24 Talents", "Wood 2, 3, 4")]


def test_a_bidder_sees_the_standing_bids_and_how_each_lot_fits():
    state = table(
        tops=["Wood 1", "Wine 5", "Grain 9", "Consul"], face_down={CAT: ["Wood 2", "Wood 3", "Cloth 5"]}
    )
    match = taking(Action.AUCTION, state)
    play(match, (4, None, None, None))
    assert [item.text for item in words(match, CAT).prompt(asked(match)).items] == [
        "Bob bids 4. Makes a set worth 21 with your Wood 2 and Wood 3.",
        "No bid. Goes with your Cloth 5.",
        "No bid.",
        "No bid. For one Cash In, Senators cost 7 Talents, not 10.",
    ]
    assert label(match, "Wood 1").text == "Wood 1 (top bid 4)"


def test_the_table_reads_the_same_to_everyone():
    match = drawing("War", table(face_up={ANN: ["Censor", "Censor"]}, face_down={ANN: ["Wood 9", "Wine 1"]}))
    assert words(match, ANN).table() == words(match, BOB).table() == words(match).table()
    assert words(match).table()[0].items[ANN].text == "5 Senators. Face up: Censor ×2. Face down: I, III."


def test_the_picture_keeps_its_shape_with_every_card_in_play():
    state = table(5)
    state.players[BOB].face_up = [*OFFICES, *SUPPORTS]
    for seat, player in enumerate(state.players):
        player.face_up += list(RESOURCES)[seat::5]
    (picture,) = words(taking(Action.AUCTION, state), BOB).pictures()
    width, height = Image.open(BytesIO(picture.draw())).size
    assert height <= 1.4 * width


def test_the_hand_counts_on_a_quaestor_until_its_cash_in_ends():
    cards = {
        ANN: ["Quaestor", "Cloth 1", "Grain 2", "Wine 4", "Wood 8"],
        BOB: ["Cloth 2", "Grain 3", "Wine 5"],
    }
    match = drawing("Senate Majorities", table(face_up=cards))
    assert label(match, Action.CASH_IN).detail.startswith("Sell 1 set for 14.")
    for answer in (Action.CASH_IN, Play("Quaestor"), Proceed.PICK_THREE):
        play(match, answer)
        assert words(match, ANN).hand()[1].items[0] == Item("14 Talents", "Grain 2, Wine 4, Wood 8")
        assert words(match, BOB).hand()[1].items[0].text.startswith("None yet")
    play(match, ("Cloth 1", "Grain 2", "Wine 4"), Proceed.FINISH)
    assert words(match, ANN).hand()[1].title == "Sets to cash in"


def test_a_joiner_is_told_what_a_cash_in_would_bring():
    cards = {BOB: ["Vox Populi", "Wood 2", "Wood 3", "Wood 4"]}
    match = taking(Action.CASH_IN, table(face_up=cards, edition="later"))
    # 20 in the purse, less the fee of 5, and 24 for the run.
    assert (
        label(match, Reply.PAY).detail
        == "Sell 1 set for 24. Buy up to 3 Senators at 10. Vox Populi: +1 Senator."
    )


@pytest.mark.parametrize(("purse", "warning"), [(9, ""), (29, "You can still afford 2 Senators.")])
def test_finishing_warns_of_money_unspent(purse, warning):
    match = taking(Action.CASH_IN, table(talents=[purse, 0, 0]))
    assert label(match, Proceed.FINISH).detail == warning


def buttons(match, names=NAMES):
    question, presenter = asked(match), match.game.presenter(match.view(ANN), names)
    return [each.text for deal in question.options if not (each := presenter.label(question, deal)).group]


def test_the_best_set_the_offices_and_the_largest_purchases_are_one_tap_each():
    cards = {ANN: ["Censor", "Consul", "Wood 2", "Wood 3", "Wood 4", "Wood 9"]}
    match = taking(Action.CASH_IN, table(face_up=cards, talents=[45, 0, 0], senators=[5, 6, 6]))
    purchases = ["Buy 2 Senators for 20", "Buy 3 Senators for 30", "Buy 4 Senators for 40"]
    offices = ["Censor on Bob", "Censor on Cat", "Play Consul"]
    assert buttons(match) == ["Sell your best set for 24", *offices, *purchases, "Finish"]
    assert label(match, asked(match).options[0]).detail == "Wood 2, 3, 4."
    assert buttons(match, ["Ann", "B" * 32, "Cat"]) == ["Sell your best set for 24", *purchases, "Finish"]


def test_the_dearest_governor_still_fits_a_button():
    match = taking(Action.AUCTION, table(talents=[0, 20, 0], tops=["Marble Governor"]))
    play(match, (None, None, None, 20), (None,) * 3)
    assert buttons(match) == ["Sell Governor for 20", "Buy Governor for 20 (−4 Senators)"]


def test_making_no_offer_stays_a_button_however_many_cards_a_rival_shows():
    match = taking(Action.EXTORTION, table(face_up={BOB: [f"Wood {value}" for value in range(1, 9)]}))
    assert buttons(match) == ["Make no offer"]


def test_a_typed_offer_is_questioned_only_beyond_the_purse():
    match = taking(Action.EXTORTION, table(talents=[4, 0, 0], face_up={BOB: ["Wood 7"]}))
    play(match, "Wood 7")
    assert [words(match, ANN).caution(asked(match), offer) for offer in (None, 7, 8)] == [
        "",
        "",
        "You offer 8 Talents, and you have 7. If they sell, you embezzle the rest and lose 1 Senator.",
    ]


def test_mercadores_shows_its_holder_alone_the_pairs():
    tops = ["Wood 1", "Wine 5", "Grain 9", "Wine 2", "Wine 6", "Cloth 8"]
    match = taking(Action.AUCTION, table(face_up={ANN: ["Mercadores"]}, tops=tops))
    assert words(match, ANN).prompt(asked(match)).items == [
        Item("Deck I", "🍷 Wine 2 or 🪵 Wood 1"),
        Item("Deck II", "🍷 Wine 5 or 🍷 Wine 6"),
        Item("Deck III", "🧵 Cloth 8 or 🌾 Grain 9"),
    ]
    assert match.view(BOB).pairs == match.view(None).pairs == ()


def test_the_sets_listed_share_no_card_and_cash_in_counts_them_all():
    grain, marble = ["Grain 5", "Grain 6", "Grain 7"], ["Marble 1", "Marble 2", "Marble 5", "Marble 9"]
    cards = {ANN: [*grain, *marble, "Wine 2", "Wine 4", "Wine 8", "Wood 1", "Wood 3", "Wood 6", "Consul"]}
    match = drawing("Senate Majorities", table(face_up=cards, talents=[3, 0, 0]))
    assert words(match, ANN).hand()[1].items == [
        Item("33 Talents", "Grain 5, 6, 7"),
        Item("16 Talents", "Marble 2, 5, 9"),
        Item("14 Talents", "Wine 2, 4, 8"),
        Item("10 Talents", "1 more set"),
    ]
    assert label(match, Action.CASH_IN).detail == "Sell 4 sets for 73. Buy up to 10 Senators at 7."


def test_a_lot_is_valued_with_the_bidders_quaestor_and_a_leader_is_warned_of_a_censor():
    cards, tops = {BOB: ["Quaestor", "Marble 1", "Olives 4"]}, ["Wood 2", "Wine 5", "Olives 9", "Censor"]
    match = taking(Action.AUCTION, table(face_up=cards, tops=tops, senators=[5, 6, 5]))
    *_, olives, censor = words(match, BOB).prompt(asked(match)).items
    assert olives.text == "No bid. Your Quaestor makes it a set worth 14 with your Marble 1 and Olives 4."
    assert censor.text.endswith("It could be used on you.")
    play(match, (None,) * 4)
    assert words(match, CAT).prompt(asked(match)).items[-1].text.endswith("a rival who has more.")


@pytest.mark.parametrize(("purse", "warnings"), [(5, 1), (8, 0)])
def test_a_host_is_told_of_embezzling_once_and_not_under_each_lot(purse, warnings):
    match = taking(Action.AUCTION, table(talents=[purse, 20, 0], tops=["Wood 1", "Wine 5"]))
    play(match, (6, 8, None, None), (None,) * 4)
    assert sum("embezzle" in item.text for item in words(match, ANN).prompt(asked(match)).items) == warnings
    assert not label(match, Settle("Wine 5", buy=True)).detail


def test_a_senator_bought_by_embezzling_shows_what_is_left():
    match = drawing("New Senator", table(talents=[0, 0, 0]))
    assert label(match, Reply.PAY).detail.endswith("costs 3 Senators. With him you would have 3.")


@pytest.mark.parametrize(
    ("cards", "tips"),
    [
        (["Censor", "Consul", "Wood Governor"], [Item("Before you buy", "Play your Censor and Consul.")]),
        ([], [Item("Keep 5 Talents?", "With less, a Civil Conflict costs you a Senator.")]),
    ],
)
def test_a_cash_in_says_what_to_play_first_and_what_to_keep(cards, tips):
    match = taking(Action.CASH_IN, table(face_up={ANN: cards}, senators=[5, 6, 5]))
    assert words(match, ANN).prompt(asked(match)).items == tips


def test_after_the_third_war_a_player_sees_how_likely_the_end_is():
    state = table()
    state.wars, state.events = 3, ["War", "Civil Conflict", "War", "Senate Majorities"]
    match = drawing("Senate Majorities", state)
    assert words(match, ANN).prompt(asked(match)).help.startswith("The next War (2 of the 3 events left)")
