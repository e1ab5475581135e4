"""Awards, conflicts, the veto and consuls."""

from random import Random

import pytest
from pydantic import ValidationError

from games.core import Match
from games.senator import GAME
from games.senator.cards import AGENDAS, CONSUL, Card, Components
from games.senator.rules.awarding import UseVeto
from tests.games.kit import asked, play
from tests.games.senator.scenes import (
    ANN,
    BOB,
    IMPERIAL,
    REBELLION,
    TAXES,
    TRADE,
    WAR,
    WORKS,
    cards,
    opens_next,
    scene,
    win,
)


def give_war(match, receiver):
    win(match, WAR)
    play(match, None, receiver)
    return match.state.players[receiver]


def test_each_agenda_opposes_its_two_neighbours_on_the_ring():
    ring = [WORKS, REBELLION, WAR, TRADE, TAXES]
    assert list(AGENDAS) == [*ring, IMPERIAL]
    for place, agenda in enumerate(ring):
        assert set(AGENDAS[agenda].opposed) == {ring[place - 1], ring[(place + 1) % 5]}
    assert AGENDAS[IMPERIAL].opposed == ()


def test_a_conflict_costs_the_new_agenda_and_those_it_opposes():
    match = scene(claimed={BOB: [TRADE, TRADE]})
    forum = len(match.state.forum)
    assert give_war(match, BOB).claimed == ()
    assert len(match.state.forum) == forum + 3


def test_completed_agendas_are_safe_from_conflict():
    match = scene(completed={BOB: [TRADE]})
    forum = len(match.state.forum)
    bob = give_war(match, BOB)
    assert (bob.claimed, bob.completed) == ((WAR,), (TRADE,))
    assert len(match.state.forum) == forum


@pytest.mark.parametrize(("claimed", "left"), [([TRADE, REBELLION], ()), ([TRADE, WORKS], (WORKS,))])
def test_a_conflict_takes_both_opposed_kinds_and_no_other(claimed, left):
    assert give_war(scene(claimed={BOB: claimed}), BOB).claimed == left


def test_no_claimed_row_ever_holds_an_opposed_pair():
    for seed in range(10):
        match, rng = Match.start(GAME, 4, str(seed)), Random(seed)
        while not match.outcome:
            play(match, asked(match).random_answer(rng))
            for player in match.state.players:
                assert not any(player.opposing(agenda) for agenda in player.claimed)


def test_the_veto_refuses_an_award_but_the_power_stands():
    match = scene(veto=BOB, claimed={BOB: [TRADE]})
    win(match, WAR)
    play(match, Card.FIVE, BOB, True)
    bob = match.state.players[BOB]
    assert (bob.claimed, bob.discarded) == ((TRADE,), cards("5"))
    assert match.state.veto is None
    assert match.state.forum.count(WAR) == 5


def test_the_veto_is_offered_without_a_conflict_and_kept_if_unused():
    match = scene(veto=BOB)
    bob = give_war(match, BOB)
    assert asked(match).step == UseVeto(BOB, WAR)
    play(match, False)
    assert (bob.claimed, match.state.veto) == ((WAR,), BOB)


def test_ones_own_award_cannot_be_vetoed():
    match = scene(veto=ANN, claimed={ANN: [TRADE]})
    assert give_war(match, ANN).claimed == ()
    assert opens_next(match, ANN)


def test_imperial_goes_to_its_winner_already_completed():
    match = scene(veto=BOB, claimed={ANN: [WAR]})
    win(match, IMPERIAL)
    ann = match.state.players[ANN]
    assert (ann.claimed, ann.completed) == ((WAR,), (IMPERIAL,))
    assert opens_next(match, ANN)


@pytest.mark.parametrize("claimed", [(), (WAR, WAR, TAXES)])
def test_a_consul_completes_whatever_its_winner_has_claimed(claimed):
    match = scene(veto=BOB, claimed={ANN: claimed})
    win(match, CONSUL)
    ann = match.state.players[ANN]
    assert (ann.claimed, ann.completed, match.state.consuls) == ((), claimed, 1)
    assert opens_next(match, ANN)


def test_a_one_sided_opposition_is_refused_in_the_data():
    agendas = {"War": {"copies": 5, "opposed": ["Trade"]}, "Trade": {"copies": 5}}
    with pytest.raises(ValidationError, match="Trade does not oppose War"):
        Components(influence=[1], consuls=2, docket={}, agendas=agendas, events={})


def test_a_consul_adds_to_the_agendas_already_completed():
    match = scene(claimed={ANN: [WAR]}, completed={ANN: [IMPERIAL, TRADE]})
    win(match, CONSUL)
    assert match.state.players[ANN].completed == (IMPERIAL, TRADE, WAR)
