from games.senators.plans import LotBids, SellingPrices, SenatorLimit, StayOut, StayOutForNow
from games.senators.rules.cash_in import JoinCashIn, Proceed
from games.senators.rules.embezzling import Reply
from games.senators.rules.extortion import AnswerOffer
from games.senators.rules.turn import Action
from games.senators.state import Lot
from tests.games.kit import Table, asked
from tests.games.senators.scenes import ANN, BOB, CAT, drawing, purses, senate, table, taking

LOTS = ("Wood 2", "Wine 5", "Grain 8", "Censor")


def test_a_new_senator_goes_to_the_first_whose_limit_he_reaches():
    game = Table(drawing("New Senator", table()))
    game.plan(CAT, SenatorLimit, 12)
    game.plan(BOB, SenatorLimit, 11)
    game.plan(ANN, SenatorLimit, 0)
    # Cat is offered him at 13, and Bob at 14 and then 11.
    assert (senate(game.match), purses(game.match)) == ([5, 6, 5], [20, 9, 20])
    assert game.planner.standing == []


def test_a_limit_cannot_be_set_beyond_the_purse():
    game = Table(drawing("New Senator", table(talents=[20, 6, 20])))
    assert game.offers(BOB)["Buy this Senator for up to…"].ask(game.match.view(BOB)).high == 6


def test_planned_bids_are_placed_in_full_unless_they_have_been_matched():
    game = Table(taking(Action.AUCTION, table(tops=LOTS)))
    game.plan(CAT, LotBids, (3, 6, None, None))
    assert game.standing(CAT) == ["Bid 3 on Wood 2 and 6 on Wine 5"]
    game.play((3, 2, None, None))
    assert game.match.state.lots == [Lot("Wood 2", 3, BOB), Lot("Wine 5", 6, CAT)]


def test_bids_cannot_be_planned_by_the_host_or_after_ones_go():
    game = Table(taking(Action.AUCTION, table(tops=LOTS)))
    game.play((None,) * 4)
    assert ["Set my bids for these lots" in game.offers(seat) for seat in (ANN, BOB, CAT)] == [
        False,
        False,
        True,
    ]


def extorted(offer, purse=20, prices=(5, None), card="Wine 5"):
    game = Table(
        taking(Action.EXTORTION, table(talents=[20, purse, 20], face_up={BOB: ["Wine 5", "Censor"]}))
    )
    game.plan(BOB, SellingPrices, prices)
    game.play(card, offer)
    return game


def test_a_card_is_sold_from_its_price_and_kept_below_it():
    sold, kept = extorted(5).match, extorted(4).match
    assert (sold.state.players[ANN].turned, purses(sold)[BOB]) == (["Wine 5"], 25)
    assert (kept.state.players[BOB].turned, purses(kept)[BOB]) == (["Wine 5"], 16)


def test_a_card_with_no_price_is_asked_about():
    assert isinstance(asked(extorted(9, card="Censor").match).step, AnswerOffer)


def test_a_plan_lapses_rather_than_embezzle():
    game = extorted(4, purse=3)
    assert isinstance(asked(game.match).step, AnswerOffer)
    assert game.remarks(BOB) == [
        "Your plan lapsed: Sell Wine 5 from 5. It would have cost 4 Talents and you had 3. "
        "A plan never embezzles."
    ]


def test_prices_end_when_their_owners_turn_begins():
    assert extorted(5).standing(BOB) == []


def test_more_than_five_cards_take_a_second_form():
    held = [f"Wood {value}" for value in range(1, 8)]
    game = Table(taking(Action.CASH_IN, table(face_up={CAT: held})))
    game.plan(CAT, SellingPrices, (None,) * 5, (None, 9))
    assert game.standing(CAT) == ["Sell Wood 7 from 9"]


def test_staying_out_of_one_cash_in_or_of_all_before_ones_turn():
    game = Table(taking(Action.CASH_IN, table(edition="later")))
    game.plan(CAT, StayOutForNow, True)
    game.plan(BOB, StayOut, True)
    game.play(Proceed.FINISH, Reply.PAY, Action.CASH_IN)
    assert asked(game.match).step == JoinCashIn(ANN)
    assert len(game.remarks(CAT)) == 2
