from games.senator.plans import Withdraw
from games.senator.rules.debate import WITHDRAW
from tests.games.kit import Table, asked
from tests.games.senator.scenes import ANN, BOB, CAT, IMPERIAL, cards, scene


def debate():
    table = Table(scene())
    table.play(IMPERIAL)
    return table


def test_the_first_bid_that_is_still_high_enough_is_made():
    table = debate()
    table.queue(BOB, cards("2"))
    table.queue(BOB, cards("5"))
    table.play(cards("2"))
    assert table.match.state.players[BOB].shown == cards("5") and asked(table.match).seat == CAT


def test_a_plan_answers_when_the_queue_cannot():
    table = debate()
    table.plan(BOB, Withdraw, True)
    table.queue(BOB, cards("2"))
    table.play(cards("5"))
    assert table.match.state.players[BOB].withdrawn


def test_a_bid_is_not_carried_into_the_next_debate():
    table = debate()
    table.queue(BOB, cards("2"))
    table.play(cards("A"))
    assert (
        table.planner.is_empty and "The game moved on first: 🗡️ Ann sent the assassin" in table.remarks(BOB)[0]
    )


def test_neither_the_top_bidder_nor_one_who_has_withdrawn_has_a_move_to_queue():
    table = debate()
    table.play(cards("1"), WITHDRAW)
    assert not any(table.planner.queue_on_offer(table.match, seat) for seat in (ANN, BOB))
