from games.senator.plans import Ambush, Assassinate, DocketLimits, SitOut, Withdraw
from games.senator.rules.debate import WITHDRAW, ChooseSubject, TakeAction
from tests.games.kit import Table, asked
from tests.games.senator.scenes import ANN, BOB, CAT, IMPERIAL, TRADE, WAR, cards, scene


def debate(subject=IMPERIAL, **setting):
    table = Table(scene(**setting))
    table.play(subject)
    return table


def shown(table):
    return [player.shown for player in table.match.state.players]


def test_limits_set_at_once_settle_a_debate_with_the_fewest_points():
    table = debate()
    table.plan(BOB, "StayIn", 4)
    table.plan(CAT, Withdraw, True)
    table.plan(ANN, "StayIn", 3)
    # Ann bids 1, Bob 2, Ann 3 and Bob 4, with two 2s.
    bob = table.match.state.players[BOB]
    assert (bob.completed, bob.discarded) == ((IMPERIAL,), cards("22"))
    assert table.planner.standing == []


def test_a_limit_is_not_passed_for_want_of_small_cards():
    table = debate(hands={BOB: "5"})
    table.plan(BOB, "StayIn", 4)
    table.play(cards("1"))
    assert table.match.state.players[BOB].withdrawn


def test_a_player_may_choose_to_be_asked_beyond_the_limit():
    table = debate()
    table.plan(BOB, "StayInThenAsk", 4)
    table.play(cards("5"))
    assert asked(table.match).seat == BOB
    assert table.remarks(BOB) == [
        "Your plan lapsed: Bid up to 4, then ask me. You could not beat 5 within your limit."
    ]


def test_a_plan_for_one_debate_ends_with_it_unused():
    table = debate()
    table.plan(CAT, Withdraw, True)
    assert "Withdraw from this debate" not in table.offers(CAT)
    table.play(cards("A"), WAR, cards("1"), WITHDRAW)
    assert asked(table.match).step == TakeAction(CAT, WAR, 1)


def test_the_assassin_comes_before_a_newer_limit():
    table = debate()
    table.plan(BOB, Assassinate, 5)
    table.plan(BOB, "StayIn", 2)
    table.play(cards("5"))
    assert asked(table.match).step == ChooseSubject(BOB)
    assert table.match.state.players[ANN].discarded == cards("5")


def test_a_planned_assassin_never_takes_a_number_card_with_it():
    table = debate(event="Spartacus")
    table.plan(BOB, Assassinate, 2)
    table.play(cards("11"))
    assert asked(table.match).seat == BOB
    assert table.remarks(BOB)[0].endswith("The event does not let you play the assassin alone.")


def test_an_ambush_waits_through_a_cheap_debate():
    table = debate()
    table.plan(BOB, Ambush, 5)
    table.play(cards("1"), WITHDRAW, WITHDRAW, WAR, cards("5"))
    assert asked(table.match).step == ChooseSubject(BOB)


def test_sitting_out_covers_only_the_kinds_named():
    table = Table(scene())
    table.plan(BOB, SitOut, (IMPERIAL, TRADE))
    table.play(IMPERIAL, cards("1"))
    assert asked(table.match).seat == CAT
    table.play(WITHDRAW, WAR, cards("1"))
    assert asked(table.match).seat == BOB


def test_limits_for_the_docket_end_once_their_owner_has_paid():
    table = Table(scene((WAR, IMPERIAL), consuls=0))
    table.plan(BOB, DocketLimits, (6, 6))
    table.plan(CAT, DocketLimits, (None, 0))
    table.play(IMPERIAL, cards("2"), WITHDRAW)
    assert table.match.state.players[BOB].discarded == cards("21")
    assert (table.standing(BOB), table.standing(CAT)) == ([], ["Bid up to: Imperial 0"])
    table.play(cards("1"))
    assert asked(table.match).seat == CAT


def test_a_plan_for_this_debate_beats_newer_limits_for_the_docket():
    table = Table(scene((WAR, WAR), consuls=0))
    table.plan(BOB, "StayIn", 3)
    table.plan(BOB, DocketLimits, (0,))
    table.play(cards("1"))
    assert shown(table)[BOB] == cards("2")


def test_a_plan_does_not_repeat_an_answer_that_was_taken_back():
    table = debate()
    table.plan(BOB, "StayIn", 3)
    table.give(ANN, cards("1"))
    table.planner.lapse_since(table.match, len(table.record))
    table.follow()
    assert asked(table.match).seat == BOB
