import pytest

from games.core import BACK, OutOfRange
from games.senators.rules.embezzling import Reply
from games.senators.rules.extortion import ChooseTarget
from games.senators.rules.turn import Action
from tests.games.kit import asked, play
from tests.games.senators.scenes import ANN, BOB, CAT, DAN, label, purses, senate, table, taking


def extortion(seats=3, **scene):
    return taking(Action.EXTORTION, table(seats, **scene))


@pytest.mark.parametrize(("cards", "income"), [([], 3), (["Lictors"], 8)])
def test_the_bank_pays_even_with_nobody_to_extort(cards, income):
    match = extortion(face_up={ANN: cards})
    assert (purses(match), match.state.active) == ([20 + income, 20, 20], BOB)


def test_each_rival_with_a_public_card_may_get_one_offer_clockwise():
    match = extortion(
        4,
        face_up={BOB: ["Censor", "Censor", "Wood 2"], DAN: ["Wine 4"]},
        face_down={BOB: ["Wood 3"], CAT: ["Wood 4"]},
    )
    assert asked(match).options == ("Wood 2", "Censor", None)
    play(match, "Censor", 2, Reply.REFUSE)
    assert asked(match).step == ChooseTarget(ANN, DAN)
    play(match, None)
    assert match.state.active == BOB


@pytest.mark.parametrize(
    ("reply", "holder", "talents"), [(Reply.REFUSE, ANN, [17, 26, 20]), (Reply.PAY, BOB, [29, 14, 20])]
)
def test_a_resource_is_sold_or_paid_for_and_turns_face_down(reply, holder, talents):
    match = extortion(face_up={BOB: ["Wood 7"]})
    play(match, "Wood 7", 6, reply)
    assert purses(match) == talents
    assert match.state.players[holder].turned == ["Wood 7"]
    assert not any(player.face_up for player in match.state.players)


@pytest.mark.parametrize("card", ["Wood Governor", "Consul", "Lictors"])
@pytest.mark.parametrize(("reply", "holder"), [(Reply.REFUSE, ANN), (Reply.PAY, BOB)])
def test_offices_and_support_stay_public(card, reply, holder):
    match = extortion(face_up={BOB: [card]})
    play(match, card, 1, reply)
    assert match.state.players[holder].face_up == [card]


def test_lictors_won_now_adds_nothing_to_this_action():
    match = extortion(face_up={BOB: ["Lictors"]})
    play(match, "Lictors", 3, Reply.REFUSE)
    assert purses(match) == [20, 23, 20]


def test_an_offer_runs_from_one_talent_to_the_limit_and_can_be_thought_better_of():
    match = extortion(talents=[0, 0, 0], senators=[2, 5, 5], face_up={BOB: ["Consul"]})
    play(match, "Consul")
    for price in (0, 9):
        with pytest.raises(OutOfRange):
            play(match, price)
    assert label(match, 8).text == "Offer 8 Talents (−1 Senator)"
    play(match, BACK, "Consul", 8)
    assert label(match, Reply.PAY).text == "Pay 8 and keep it (−2 Senators)"
    play(match, Reply.PAY)
    assert (purses(match), senate(match)) == ([11, 2, 0], [2, 3, 5])


def test_those_who_cannot_pay_are_asked_all_the_same():
    match = extortion(talents=[0, 0, 0], senators=[1, 1, 1], face_up={BOB: ["Consul"], CAT: ["Censor"]})
    play(match, "Consul", 3)
    assert (asked(match).seat, asked(match).options) == (BOB, (Reply.REFUSE,))
    play(match, Reply.REFUSE)
    assert (asked(match).step, asked(match).options) == (ChooseTarget(ANN, CAT), (None,))


def test_the_last_talent_can_be_offered_and_can_keep_a_card():
    cards = {BOB: ["Wood 7"], CAT: ["Wine 7"]}
    match = taking(Action.EXTORTION, table(talents=[0, 0, 1], senators=[1] * 3, face_up=cards))
    play(match, "Wood 7", 2, Reply.REFUSE, "Wine 7", 1, Reply.PAY)
    assert purses(match) == [2, 2, 0]
