import pytest

from games.core import IllegalAnswer, OutOfRange
from games.senators.cards import Deck
from games.senators.rules.auction import Settle, SettleLots
from games.senators.rules.turn import Action
from tests.games.kit import asked, play
from tests.games.senators.scenes import ANN, BOB, CAT, label, purses, senate, table, taking

LOTS = ["Wood 1", "Wine 5", "Grain 9", "Censor"]
NO_BIDS = (None,) * 4


def auction(**scene):
    return taking(Action.AUCTION, table(tops=LOTS, **scene))


def test_rivals_bid_once_from_the_left_and_unbid_lots_are_free():
    match = auction()
    for seat in (BOB, CAT):
        assert asked(match).seat == seat
        assert [blank.key for blank in asked(match).blanks] == LOTS
        play(match, NO_BIDS)
    assert match.state.players[ANN].face_up == LOTS
    assert (purses(match), match.state.active) == ([20] * 3, BOB)


def test_a_bid_must_beat_the_standing_one():
    match = auction()
    play(match, (4, None, None, None))
    with pytest.raises(OutOfRange):
        play(match, (4, None, None, None))
    play(match, (5, None, None, None), Settle("Wood 1", buy=False))
    assert purses(match) == [25, 20, 15]
    assert match.state.players[CAT].face_up == ["Wood 1"]


def test_the_active_player_buys_by_paying_the_top_bidder():
    match = auction()
    play(match, (None, None, None, 8), NO_BIDS, Settle("Censor", buy=True))
    assert purses(match) == [12, 28, 20]
    assert match.state.players[ANN].face_up == LOTS


def test_bids_together_may_reach_the_limit_but_not_pass_it():
    match = auction(talents=[0, 3, 0], senators=[5, 3, 5])
    with pytest.raises(OutOfRange, match="most in all is 13"):
        play(match, (7, 7, None, None))
    play(match, (7, 6, None, None), NO_BIDS, Settle("Wood 1", buy=False), Settle("Wine 5", buy=False))
    assert (purses(match), senate(match)) == ([13, 0, 0], [5, 1, 5])


def test_a_sale_can_fund_the_next_purchase():
    match = auction(talents=[0, 20, 20], senators=[1, 5, 5])
    play(match, (None, None, 9, 6), NO_BIDS)
    assert Settle("Censor", buy=True) not in asked(match).options
    play(match, Settle("Grain 9", buy=False), Settle("Censor", buy=True))
    assert purses(match) == [3, 17, 20]


def test_a_lot_at_the_top_of_the_price_track_takes_no_more_bids():
    match = auction()
    play(match, (None, 20, None, None))
    assert [blank.key for blank in asked(match).blanks] == ["Wood 1", "Grain 9", "Censor"]
    play(match, (None, 2, None))
    assert [(lot.card, lot.bid, lot.bidder) for lot in match.state.lots] == [
        ("Wine 5", 20, BOB),
        ("Grain 9", 2, CAT),
    ]


def test_nobody_is_asked_to_bid_when_every_lot_is_at_the_top():
    match = auction(talents=[0, 80, 0])
    play(match, (20,) * 4)
    assert asked(match).step == SettleLots(ANN)


def test_an_empty_deck_gives_no_lot():
    state = table(tops=LOTS)
    state.market[Deck.MIDDLE].cards.clear()
    assert [lot.card for lot in taking(Action.AUCTION, state).state.lots] == ["Wood 1", "Grain 9", "Censor"]


def test_with_every_deck_empty_there_is_no_auction():
    state = table()
    for pile in state.market.values():
        pile.cards.clear()
    with pytest.raises(IllegalAnswer):
        taking(Action.AUCTION, state)


def test_mercadores_picks_from_the_top_two_of_each_resource_deck():
    tops = [*LOTS, "Wood 2", "Wine 6", "Grain 8"]
    match = taking(Action.AUCTION, table(face_up={ANN: ["Mercadores"]}, tops=tops))
    assert len(asked(match).options) == 8
    play(match, ("Wood 2", "Wine 5", "Grain 8"))
    assert [lot.card for lot in match.state.lots] == ["Wood 2", "Wine 5", "Grain 8", "Censor"]
    assert [pile.cards[-1] for pile in match.state.market.values()][:3] == ["Wood 1", "Wine 6", "Grain 9"]


def test_mercadores_simply_offers_a_decks_last_card():
    state = table(face_up={ANN: ["Mercadores"]}, tops=LOTS)
    state.market[Deck.LOW].cards[:] = ["Wood 1"]
    match = taking(Action.AUCTION, state)
    assert len(asked(match).options) == 4
    play(match, ("Wine 5", "Grain 9"))
    assert [lot.card for lot in match.state.lots] == LOTS


def test_labels_say_what_a_lot_beyond_the_purse_costs():
    match = auction(talents=[2, 20, 1])
    play(match, (None, None, None, 8))
    assert label(match, "Censor").detail == "Paying even 9 costs 2 Senators."
    play(match, NO_BIDS)
    assert label(match, Settle("Censor", buy=True)).text == "Buy Censor for 8 (−2 Senators)"


def test_a_lot_can_be_bought_with_the_last_talent():
    match = auction(talents=[6, 20, 20], senators=[1, 5, 5])
    play(match, (None, None, None, 6), NO_BIDS, Settle("Censor", buy=True))
    assert (purses(match), senate(match)) == ([0, 26, 20], [1, 5, 5])
