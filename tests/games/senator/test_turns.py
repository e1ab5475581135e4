"""Setup, the phases of a turn and the game's end."""

import pytest

from games.core import Match
from games.senator import GAME
from games.senator.cards import CONSUL, FULL_HAND, Card
from games.senator.rules.debate import WITHDRAW, TakeAction
from tests.games.kit import asked, play, story, words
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
    begin_turn,
    cards,
    drawn,
    fresh,
    offered,
    opens_next,
    scene,
    win,
)


@pytest.mark.parametrize(("seats", "docket", "forum"), [(3, 7, 23), (4, 9, 21), (5, 11, 19)])
def test_the_docket_is_filled_by_the_chart(seats, docket, forum):
    state = begin_turn(fresh(seats), "Hannibal").state
    assert (len(state.docket), state.consuls, len(state.forum)) == (docket, 2, forum)
    assert all(player.hand == cards("522211A") for player in state.players)


def test_any_seat_may_open_the_game():
    assert {asked(Match.start(GAME, 3, str(seed))).seat for seed in range(30)} == {ANN, BOB, CAT}


def test_a_lone_consul_is_still_debated():
    match = scene([IMPERIAL], consuls=1)
    play(match, IMPERIAL)
    act(match, "1", "-", "-")
    assert (match.state.turn, asked(match).step) == (1, TakeAction(ANN, CONSUL))


def test_a_lone_assassin_keeps_the_turn_going():
    match = scene(hands={ANN: "", BOB: "A", CAT: ""})
    play(match, WAR)
    assert (match.state.turn, offered(match)) == (1, [cards("A"), WITHDRAW])


def test_a_recovered_card_keeps_the_turn_going():
    match = scene(hands={ANN: "1", BOB: "", CAT: ""})
    win(match, WORKS)
    play(match, Card.FIVE, ANN)
    assert match.state.turn == 1


def test_an_empty_docket_ends_the_turn_with_cards_returned_and_the_veto_and_opener_kept():
    match = scene([WAR], consuls=0, veto=CAT)
    act(match, "5", "A")
    assert (match.state.turn, match.state.veto) == (2, CAT)
    assert all(player.hand == FULL_HAND for player in match.state.players)
    assert opens_next(match, BOB)


def test_empty_hands_end_the_turn_and_the_full_number_is_drawn_onto_the_leftover_docket():
    match = scene([IMPERIAL, WAR, WAR], hands={ANN: "1", BOB: "", CAT: ""})
    win(match, IMPERIAL)
    assert match.state.turn == 2
    assert match.state.docket[:2] == [WAR, WAR]
    assert len(match.state.docket) == 2 + 7
    assert opens_next(match, ANN)


def test_a_short_forum_gives_what_it_has():
    state = fresh(5)
    state.players[ANN].completed = drawn(state, state.forum[:26])
    match = begin_turn(state, "Socialis Bellum")
    assert (len(state.docket), state.forum) == (4, [])
    assert "The forum had no agenda left to draw." in story(match)


def test_a_turn_with_nothing_to_debate_passes():
    state = fresh()
    state.players[ANN].completed = drawn(state, list(state.forum))
    state.turn = 2
    assert begin_turn(state, "Imperator").outcome.winners == (ANN,)


def test_the_forum_is_shuffled_between_turns():
    match = scene([WAR], consuls=0)
    before = list(match.state.forum)
    act(match, "A")
    assert match.state.forum != before[: len(match.state.forum)]


@pytest.mark.parametrize(
    ("claimed", "completed", "places", "verdict"),
    [
        ({ANN: [WAR, WAR]}, {BOB: [IMPERIAL]}, (1, 2, 3), "Hail Ann, Emperor with 2 agendas!"),
        ({BOB: [WAR]}, {ANN: [TAXES, TRADE], BOB: [IMPERIAL]}, (2, 1, 3), "most Imperial agendas"),
        ({ANN: [WAR]}, {ANN: [IMPERIAL], CAT: [IMPERIAL, WAR]}, (2, 3, 1), "most completed agendas"),
        ({ANN: [WAR], BOB: [TAXES]}, {}, (1, 1, 3), "Ann and Bob share the throne, with 1 agenda each."),
    ],
)
def test_most_agendas_win_then_imperials_then_completed(claimed, completed, places, verdict):
    match = scene([], consuls=0, turn=3, claimed=claimed, completed=completed)
    assert match.outcome.places == places
    assert verdict in words(match).verdict()


def test_an_absent_player_takes_the_first_subject_withdraws_skips_the_power_and_keeps_the_agenda():
    match = scene([WAR, IMPERIAL])
    for _ in range(5):
        play(match, asked(match).default)
    assert story(match) == [
        "⚔️ Ann opened a debate on War.",
        "Ann withdrew.",
        "Bob withdrew.",
        "Cat won War for nothing.",
        "Cat did not use the agenda’s power.",
        "Cat kept War.",
    ]


def test_an_absent_player_does_not_veto():
    match = scene(veto=BOB)
    win(match, WORKS)
    play(match, BOB)
    play(match, asked(match).default)
    assert match.state.veto == BOB
