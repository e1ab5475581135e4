"""Bidding, assassins and withdrawal."""

import pytest

from games.core import Forced, IllegalAnswer
from games.senator.cards import CONSUL
from games.senator.rules.debate import WITHDRAW
from tests.games.kit import asked, entries, play
from tests.games.senator.scenes import (
    ANN,
    BOB,
    CAT,
    IMPERIAL,
    TAXES,
    TRADE,
    WAR,
    WORKS,
    act,
    cards,
    offered,
    opens_next,
    scene,
)


def test_a_bid_must_beat_the_highest_and_a_raise_adds_to_it():
    match = scene()
    play(match, WAR)
    act(match, "22", "5")
    with pytest.raises(IllegalAnswer):
        act(match, "5")
    act(match, "51", "21", "-")
    with pytest.raises(IllegalAnswer):
        act(match, "1")
    act(match, "2")
    assert [player.bid for player in match.state.players] == [7, 5, 8]


def test_the_opener_may_bid_any_distinct_set_assassinate_or_withdraw():
    match = scene()
    play(match, WAR)
    *raises, assassin, withdraw = offered(match)
    # With or without the 5, up to three 2s and up to two 1s, but not nothing.
    assert len(set(raises)) == 2 * 4 * 3 - 1
    assert raises[:4] == [cards("1"), cards("2"), cards("11"), cards("21")]
    assert raises[-1] == cards("522211")
    assert (assassin, withdraw) == (cards("A"), WITHDRAW)


def test_a_raise_may_overshoot_but_not_tie():
    match = scene(hands={BOB: "521"})
    play(match, WAR)
    act(match, "5")
    assert offered(match) == [cards("51"), cards("52"), cards("521"), WITHDRAW]


def test_with_no_bid_the_seat_on_the_openers_right_wins_even_with_an_empty_hand():
    match = scene(hands={CAT: ""})
    play(match, IMPERIAL)
    act(match, "-", "-")
    assert match.state.players[CAT].completed == (IMPERIAL,)
    assert opens_next(match, CAT)


def test_an_opener_without_cards_picks_the_subject_and_is_withdrawn():
    match = scene(hands={ANN: ""})
    assert opens_next(match, ANN)
    play(match, WAR)
    assert match.state.players[ANN].withdrawn
    assert asked(match).seat == BOB


def test_a_player_who_cannot_play_is_withdrawn_only_when_their_action_comes():
    match = scene(hands={CAT: "1"})
    play(match, WAR)
    act(match, "5")
    assert not match.state.players[CAT].withdrawn
    act(match, "51")
    assert match.state.players[CAT].withdrawn
    assert [entry.audience for entry in entries(match) if isinstance(entry.event, Forced)] == [CAT]


def test_a_withdrawn_player_never_acts_again_but_an_assassin_takes_their_cards():
    match = scene()
    play(match, WAR)
    act(match, "1", "2", "21", "-", "2", "2")
    assert asked(match).seat == BOB
    act(match, "A")
    assert [player.discarded for player in match.state.players] == [cards("1"), cards("22A"), cards("221")]


def test_an_assassin_beats_no_total_returns_the_agenda_and_opens_next():
    match = scene()
    play(match, TAXES)
    act(match, "522211", "A")
    state = match.state
    assert state.forum.count(TAXES) == 5
    assert state.veto is None
    assert state.players[ANN].hand == cards("A")
    assert opens_next(match, BOB)


def test_an_assassin_is_played_alone():
    match = scene()
    play(match, WAR)
    with pytest.raises(IllegalAnswer):
        act(match, "1A")


def test_an_assassinated_consul_is_turned_down_and_completes_nothing():
    match = scene(claimed={ANN: [WAR]})
    play(match, CONSUL)
    act(match, "A")
    assert match.state.consuls == 1
    assert match.state.players[ANN].claimed == (WAR,)


def test_the_rulebooks_example_of_play():
    tim, kevin, brian, rob = range(4)
    match = scene([TRADE, WORKS, WAR, TAXES], seats=4, consuls=1)
    play(match, TRADE)
    act(match, "1", "2", "21", "-", "-", "-")
    play(match, WORKS, brian)
    players = match.state.players
    assert players[brian].claimed == (WORKS, TRADE)
    assert players[brian].discarded == cards("21")
    assert players[tim].hand == players[kevin].hand == players[rob].hand == cards("522211A")
    assert (match.state.docket, match.state.consuls) == ([WAR, TAXES], 1)
    assert opens_next(match, brian)
