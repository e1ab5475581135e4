from games.senators.rules.auction import Settle, SettleLots
from games.senators.rules.cash_in import Buy, Proceed
from games.senators.rules.embezzling import Reply
from games.senators.rules.turn import Action, ChooseAction
from tests.games.kit import Table, asked
from tests.games.senators.scenes import ANN, BOB, CAT, purses, put_on_top, senate, table, taking

LOTS = ("Wood 2", "Wine 5", "Grain 8", "Censor")


def test_a_cash_in_goes_on_once_the_rivals_have_replied():
    state = table(edition="later")
    put_on_top(state, "Trial of Governors")
    game = Table(taking(Action.CASH_IN, state))
    game.play(Reply.REFUSE)
    game.queue(BOB, Action.CASH_IN, Buy(2), Proceed.FINISH)
    game.play(Reply.REFUSE, Proceed.FINISH)
    assert asked(game.match).seat == CAT and senate(game.match)[BOB] == 5
    game.play(Reply.REFUSE, Reply.REFUSE)
    assert (senate(game.match)[BOB], purses(game.match)[BOB]) == (7, 0)


def test_a_purchase_lapses_rather_than_embezzle():
    """Bob pays 5 to keep his card, which leaves 15 for Senators that cost 20."""
    state = table(face_up={BOB: ["Wood 2"]})
    put_on_top(state, "Trial of Governors")
    game = Table(taking(Action.EXTORTION, state))
    game.queue(BOB, Action.CASH_IN, Buy(2), Proceed.FINISH)
    game.play("Wood 2", 5, Reply.PAY)
    assert asked(game.match).step == ChooseAction(BOB) and senate(game.match)[BOB] == 5
    assert game.remarks(BOB)[0].endswith("Its price in Senators embezzled rose from 0 to 1.")


def test_a_lot_is_kept_only_at_the_bid_that_its_host_saw():
    for last_bid, is_kept in ((None, True), (6, False)):
        game = Table(taking(Action.AUCTION, table(tops=LOTS)))
        game.play((3, None, None, None))
        game.queue(ANN, Settle("Wood 2", buy=True))
        game.play((last_bid, None, None, None))
        assert ("Wood 2" in game.match.state.players[ANN].face_up) == is_kept
    assert asked(game.match).step == SettleLots(ANN)
    assert game.remarks(ANN) == [
        "Your queued move lapsed (Keep Wood 2). Its price in Talents rose from 3 to 6."
    ]
