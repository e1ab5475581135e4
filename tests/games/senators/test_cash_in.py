import pytest

from games.core import IllegalAnswer
from games.senators.rules.cash_in import Buy, CashIn, JoinCashIn, Play, Proceed, Sell
from games.senators.rules.embezzling import Aside, Reply
from games.senators.rules.turn import Action
from tests.games.kit import asked, play, story
from tests.games.senators.scenes import ANN, BOB, CAT, label, purses, senate, table, taking


def cash_in(*cards, talents=(0, 0, 0), **scene):
    return taking(Action.CASH_IN, table(face_up={ANN: cards}, talents=talents, **scene))


def sell(*cards):
    return Sell(tuple(sorted(cards)))


def offered(match, kind):
    return [deal for deal in asked(match).options if isinstance(deal, kind)]


@pytest.mark.parametrize(
    ("cards", "talents"),
    [
        (["Wood 2", "Wood 3", "Wood 7"], 12),
        (["Grain 5", "Wine 5", "Wood 5"], 15),
        (["Wood 2", "Wood 3", "Wood 4"], 9 + 15),
        (["Wood 8", "Wood 9", "Wood 1"], 18),
        (["Wood 2", "Wood 3", "Wood Governor"], 9 + 15),
        (["Wood 2", "Wood 4", "Wood Governor"], 9 + 15),
        (["Wood 1", "Wood 9", "Wood Governor"], 19),
        (["Grain 5", "Wood 5", "Wood Governor"], 15),
        (["Grain 4", "Wine Governor", "Wood Governor"], 12),
        (["Grain Governor", "Wine Governor", "Wood Governor"], 27),
    ],
)
def test_a_set_is_offered_once_and_pays_its_best_value(cards, talents):
    match = cash_in(*cards)
    assert offered(match, Sell) == [sell(*cards)]
    play(match, sell(*cards))
    assert purses(match)[ANN] == talents
    assert (match.state.players[ANN].cards, match.state.discards) == ([], sorted(cards))


@pytest.mark.parametrize(
    "cards",
    [["Grain 2", "Wood 3", "Cloth 4"], ["Wood 2", "Wood 3", "Wine Governor"], ["Wood 2", "Wood 3", "Censor"]],
)
def test_other_threes_do_not_sell(cards):
    with pytest.raises(IllegalAnswer):
        play(cash_in(*cards), sell(*cards))


def test_sets_mix_public_and_private_cards_and_the_dearest_is_listed_first():
    match = cash_in("Wood 2", "Wood 9", face_down={ANN: ["Wood 3", "Wood 4"]})
    assert [label(match, deal).text for deal in offered(match, Sell)] == [
        "Sell your best set for 24",
        "+16: Wood 3, 4, 9",
        "+15: Wood 2, 4, 9",
        "+14: Wood 2, 3, 9",
    ]
    play(match, sell("Wood 2", "Wood 3", "Wood 4"))
    assert match.state.players[ANN].cards == ["Wood 9"]


def test_the_pontifex_makes_a_governor_best_as_a_one():
    match = cash_in("Pontifex Maximus", "Wood 2", "Wood 3", "Wood Governor")
    play(match, sell("Wood 2", "Wood 3", "Wood Governor"))
    assert purses(match)[ANN] == 30
    assert story(match)[-1] == (
        "Ann sold Wood 2, 3, Governor as 1 for 30 Talents (6 + 15 for the run + 9 from the Pontifex)."
    )


def test_the_pontifex_pays_for_every_one():
    match = cash_in("Pontifex Maximus", "Wood 1", "Wine 1", "Grain 1")
    play(match, sell("Wood 1", "Wine 1", "Grain 1"))
    assert purses(match)[ANN] == 3 + 27


def test_a_quaestor_sells_any_three():
    match = cash_in("Quaestor", "Grain 2", "Wood 3", "Cloth 4")
    play(match, Play("Quaestor"), sell("Grain 2", "Wood 3", "Cloth 4"))
    assert purses(match)[ANN] == 9


def test_a_quaestor_lasts_for_many_sets_lets_you_pick_them_and_keeps_the_run_bonus():
    run, scraps = ["Wood 1", "Wood 2", "Wood 3"], ["Cloth 4", "Grain 5", "Wine 6"]
    best = ["Olives 9", "Marble 8", "Wine Governor"]
    match = cash_in("Quaestor", *run, *scraps, *best)
    play(match, Play("Quaestor"))
    assert offered(match, Sell) == [sell(*best), sell(*run)]
    play(match, Proceed.PICK_THREE, tuple(scraps), sell(*run), sell(*best))
    assert purses(match)[ANN] == 15 + 21 + 26


def test_senators_cost_ten_and_the_track_has_no_end():
    match = cash_in(talents=[205, 0, 0])
    play(match, Buy(20))
    assert (purses(match)[ANN], senate(match)[ANN]) == (5, 25)


def test_a_consul_makes_them_seven_for_this_cash_in_only():
    match = cash_in("Consul", "Consul", talents=[21, 0, 0])
    play(match, Play("Consul"))
    assert offered(match, Play) == []
    play(match, Buy(1), Buy(2))
    assert (purses(match)[ANN], senate(match)[ANN]) == (0, 8)
    play(match, Proceed.FINISH)
    assert label(taking(Action.CASH_IN, match.state), Buy(1)).text == "Buy 1 Senator for 10 (−2 Senators)"


def test_a_purchase_may_be_paid_for_by_embezzling():
    match = cash_in(talents=[6, 0, 0], senators=[2, 5, 5])
    assert offered(match, Buy) == [Buy(1)]
    assert label(match, Buy(1)).detail == "You will have 2 Senators and 1 Talent."
    play(match, Buy(1))
    assert (purses(match)[ANN], senate(match)[ANN]) == (1, 2)


def test_a_censor_needs_a_rival_with_more_senators_at_that_moment():
    match = cash_in("Censor", "Censor", senators=[5, 6, 5])
    assert offered(match, Play) == [Play("Censor", BOB)]
    play(match, Play("Censor", BOB))
    assert (senate(match), offered(match, Play)) == ([6, 5, 5], [])
    play(match, Aside.EMBEZZLE, Aside.EMBEZZLE, Play("Censor", CAT))
    assert senate(match) == [5, 5, 4]


def test_vox_populi_gives_its_senator_before_anything_else():
    match = cash_in("Vox Populi", "Censor", senators=[5, 6, 5])
    assert (senate(match), offered(match, Play)) == ([6, 6, 5], [])


def test_a_cash_in_may_be_empty_and_in_2017_nobody_joins():
    match = cash_in(talents=[20] * 3)
    play(match, Proceed.FINISH)
    assert (purses(match), senate(match), match.state.active) == ([20] * 3, [5] * 3, BOB)


def test_in_the_later_edition_rivals_pay_five_to_cash_in_first():
    cards = {ANN: ["Vox Populi"], BOB: ["Consul"]}
    match = taking(Action.CASH_IN, table(face_up=cards, edition="later"))
    assert asked(match).step == JoinCashIn(BOB)
    play(match, Reply.PAY, Play("Consul"), Buy(2), Proceed.FINISH)
    assert (asked(match).step, senate(match)) == (JoinCashIn(CAT), [5, 7, 5])
    play(match, Reply.REFUSE)
    assert asked(match).step == CashIn(ANN, senator_price=10)
    assert (purses(match), senate(match)) == ([25, 1, 20], [6, 7, 5])


def test_a_joiner_gets_vox_populi_and_may_embezzle_the_fee():
    match = taking(Action.CASH_IN, table(face_up={BOB: ["Vox Populi"]}, talents=[0] * 3, edition="later"))
    assert label(match, Reply.PAY).text == "Pay 5 and join (−1 Senator)"
    play(match, Reply.PAY)
    assert (purses(match), senate(match)) == ([5, 0, 0], [5, 5, 5])


@pytest.mark.parametrize("offices", [("Quaestor", "Consul"), ("Consul", "Quaestor")])
def test_a_consul_and_a_quaestor_both_last_through_a_hand_picked_sale(offices):
    scraps, best = ["Cloth 1", "Grain 2", "Wine 4"], ["Olives 9", "Marble 8", "Wood 4"]
    match = cash_in(*offices, *scraps, *best)
    play(match, *map(Play, offices), Proceed.PICK_THREE, tuple(scraps), sell(*best), Buy(4))
    assert (purses(match)[ANN], senate(match)[ANN]) == (7 + 21 - 4 * 7, 9)


def test_a_second_quaestor_is_kept_for_another_cash_in():
    match = cash_in("Quaestor", "Quaestor")
    play(match, Play("Quaestor"))
    assert offered(match, Play) == []
