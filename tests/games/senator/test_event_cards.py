"""The six event cards."""

from random import Random

from games.computer import PLAYERS
from games.computer.simulation import play_out
from games.core import Match
from games.senator import GAME
from games.senator.cards import CONSUL, Card
from games.senator.rules.debate import WITHDRAW
from tests.games.kit import play
from tests.games.senator.scenes import (
    ANN,
    BOB,
    CAT,
    IMPERIAL,
    WAR,
    act,
    begin_turn,
    cards,
    drawn,
    fresh,
    offered,
    scene,
)


def test_each_turn_reveals_a_new_event():
    match = Match.start(GAME, 3, "events")
    play_out(match, [PLAYERS["random"]] * 3, Random(0))
    assert len(set(match.state.revealed)) == len(match.state.event_deck) == 3


def test_an_event_lasts_only_for_its_turn():
    match = scene([IMPERIAL], consuls=0, event="Spartacus")
    act(match, "11", "-", "-")
    play(match, CONSUL)
    assert cards("1") in offered(match)


def test_socialis_bellum_adds_three_agendas():
    assert len(begin_turn(fresh(), "Socialis Bellum").state.docket) == 7 + 3


def test_incursio_barbara_clears_imperials_from_the_full_docket_and_spares_owned_ones():
    state = fresh()
    state.players[BOB].completed = drawn(state, [IMPERIAL])
    state.forum.sort(key=lambda agenda: agenda is IMPERIAL)
    begin_turn(state, "Incursio Barbara")
    assert len(state.docket) == 7 - 4
    assert state.forum.count(IMPERIAL) == 4
    assert state.players[BOB].completed == (IMPERIAL,)


def test_imperator_turns_the_consuls_down_until_the_next_turn():
    state = fresh()
    assert CONSUL not in offered(begin_turn(state, "Imperator"))
    assert begin_turn(state, "Hannibal").state.consuls == 2


def test_under_hannibal_losers_discard_too():
    match = scene(event="Hannibal")
    play(match, IMPERIAL)
    act(match, "1", "2", "5", "-", "-")
    assert [player.discarded for player in match.state.players] == [cards("1"), cards("2"), cards("5")]


def test_under_hannibal_war_costs_nothing_extra_of_a_shown_card():
    match = scene(event="Hannibal")
    play(match, WAR)
    act(match, "1", "2", "-", "5", "-")
    play(match, Card.TWO, ANN)
    assert match.state.players[BOB].discarded == cards("2")


def test_under_ludi_gladiatorum_the_top_bid_is_seven():
    match = scene(event="Ludi Gladiatorum")
    play(match, WAR)
    assert offered(match) == [*map(cards, ["1", "2", "11", "21", "22", "5", "51", "52", "A"]), WITHDRAW]


def test_under_ludi_gladiatorum_the_assassin_counts_as_a_card():
    match = scene(event="Ludi Gladiatorum")
    play(match, WAR)
    act(match, "11", "5", "51")
    assert match.state.players[ANN].withdrawn
    assert offered(match) == [cards("2"), cards("A"), WITHDRAW]


def test_under_spartacus_only_the_first_play_needs_two_cards():
    match = scene(event="Spartacus", hands={ANN: "211A"})
    play(match, WAR)
    assert min(len(each) for each in offered(match) if each) == 2
    act(match, "11", "21", "-")
    assert offered(match) == [cards("2"), cards("A"), WITHDRAW]


def test_under_spartacus_an_assassin_takes_a_card_with_it_that_need_beat_nothing():
    match = scene(event="Spartacus", hands={BOB: "21A"})
    play(match, WAR)
    act(match, "52")
    assert offered(match) == [cards("1A"), cards("2A"), cards("21A"), WITHDRAW]
    act(match, "1A")
    assert match.state.players[BOB].hand == cards("2")


def test_under_spartacus_a_single_card_cannot_be_played_but_can_still_win():
    match = scene(event="Spartacus", hands={ANN: "5", CAT: "A"})
    play(match, IMPERIAL)
    assert match.state.players[ANN].withdrawn
    act(match, "-")
    assert match.state.players[CAT].completed == (IMPERIAL,)
