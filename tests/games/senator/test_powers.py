"""The powers of the agendas."""

import pytest

from games.senator.cards import CONSUL, FULL_HAND, Card
from games.senator.rules.awarding import AwardAgenda
from tests.games.kit import asked, play
from tests.games.senator.scenes import (
    ANN,
    BOB,
    CAT,
    DAN,
    IMPERIAL,
    REBELLION,
    TAXES,
    TRADE,
    WAR,
    WORKS,
    act,
    cards,
    offered,
    opens_next,
    scene,
    win,
)


def test_the_power_comes_before_the_award_and_the_cards_are_settled_last():
    match = scene(veto=BOB)
    play(match, REBELLION)
    act(match, "1", "2", "-", "2", "-")
    play(match, None)
    assert isinstance(asked(match).step, AwardAgenda)
    assert offered(match) == [ANN, BOB, CAT]
    play(match, BOB)
    ann, bob, _ = match.state.players
    assert (ann.shown, bob.shown) == (cards("21"), cards("2"))
    play(match, False)
    assert (ann.discarded, bob.hand) == (cards("21"), FULL_HAND)


def test_public_works_recovers_an_earlier_discard_but_not_the_assassin_or_the_winning_bid():
    match = scene(hands={ANN: "22211"})
    win(match, WORKS, "2")
    assert offered(match) == [Card.FIVE, None]
    play(match, Card.FIVE, ANN)
    assert match.state.players[ANN].hand == cards("52211")


def test_a_power_with_no_target_is_not_asked():
    match = scene()
    win(match, WORKS)
    assert isinstance(asked(match).step, AwardAgenda)


def test_rebellion_can_remove_any_other_agenda():
    match = scene([REBELLION, REBELLION, IMPERIAL])
    win(match, REBELLION)
    assert offered(match) == [REBELLION, IMPERIAL, CONSUL, None]
    play(match, IMPERIAL)
    assert match.state.docket == [REBELLION]
    assert match.state.forum.count(IMPERIAL) == 5


def test_rebellion_can_turn_a_consul_down():
    match = scene(consuls=1)
    win(match, REBELLION)
    play(match, CONSUL, ANN)
    assert CONSUL not in offered(match)


def test_war_takes_one_card_from_each_opponent_who_has_it():
    match = scene(seats=4, hands={DAN: "51"})
    play(match, WAR)
    act(match, "1", "2", "-", "-", "5", "-")
    play(match, Card.TWO)
    ann, bob, cat, dan = match.state.players
    assert (bob.hand, bob.shown, bob.discarded) == (cards("52211A"), (), cards("2"))
    assert cat.hand == cards("52211A")
    assert (ann.hand, dan.hand) == (cards("2221A"), cards("51"))


def test_war_can_name_the_assassin_and_offers_no_card_that_nobody_has():
    match = scene(hands={BOB: "1A", CAT: "1"})
    win(match, WAR)
    assert offered(match) == [Card.ONE, Card.ASSASSIN, None]
    play(match, Card.ASSASSIN)
    assert match.state.players[BOB].hand == cards("1")


def test_trade_claims_from_the_docket_without_the_power_and_can_itself_be_given_away():
    match = scene([TRADE, REBELLION, IMPERIAL])
    win(match, TRADE)
    assert offered(match) == [REBELLION, None]
    play(match, REBELLION)
    assert asked(match).step == AwardAgenda(ANN, TRADE)
    play(match, BOB)
    assert [player.claimed for player in match.state.players] == [(REBELLION,), (TRADE,), ()]
    assert match.state.docket == [IMPERIAL]


def test_trades_extra_agenda_conflicts_at_once():
    match = scene(claimed={ANN: [WAR]})
    win(match, TRADE)
    play(match, REBELLION)
    assert match.state.players[ANN].claimed == ()
    play(match, ANN)
    assert match.state.players[ANN].claimed == (TRADE,)


@pytest.mark.parametrize("extra", [WAR, TAXES])
def test_keeping_trade_after_claiming_its_opponent_loses_both(extra):
    match = scene()
    win(match, TRADE)
    play(match, extra, ANN)
    assert match.state.players[ANN].claimed == ()


def test_taxes_can_take_the_veto_and_then_be_forced_on_its_former_holder():
    match = scene(veto=BOB, claimed={BOB: [TRADE]})
    win(match, TAXES)
    play(match, True, BOB)
    assert match.state.veto == ANN
    assert match.state.players[BOB].claimed == ()
    assert opens_next(match, ANN)


def test_declining_taxes_leaves_the_veto_where_it_is():
    match = scene(veto=BOB)
    win(match, TAXES)
    play(match, None, ANN)
    assert match.state.veto == BOB


def test_the_holder_of_the_veto_is_not_asked_to_take_it():
    match = scene(veto=ANN)
    win(match, TAXES)
    assert asked(match).step == AwardAgenda(ANN, TAXES)
