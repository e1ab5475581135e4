"""The strong player at Senators."""

from collections import Counter
from dataclasses import replace
from random import Random

import pytest

from games.computer import PLAYERS, shortlist
from games.core import Match
from games.senators import GAME, events
from games.senators.prospects import prospects
from games.senators.rules.cash_in import Buy
from games.senators.rules.embezzling import Aside, Reply
from games.senators.rules.turn import Action, ChooseAction, EndTurn
from tests.games.kit import resume
from tests.games.senators.scenes import ANN, BOB, drawing, purses, senate, table, taking


def strong_answer(match, seed=0, seat=ANN, effort=GAME.strategy.effort):
    game = replace(GAME, strategy=replace(GAME.strategy, effort=effort))
    return PLAYERS["strong"](Match(game, match.copy().state), seat, Random(seed))


def with_only_wars_left(state):
    state.wars, state.events = 3, ["War", "War"]
    return state


@pytest.mark.parametrize("event", ["War", "State Deficit of 15"])
def test_its_sealed_bids_cannot_be_read(event):
    match = drawing(event, table(4))
    bids = Counter(strong_answer(match, seed, effort=500) for seed in range(20))
    assert len(bids) >= 5 and max(bids.values()) <= 10


def test_its_open_bids_vary():
    match = taking(Action.AUCTION, table(4))
    assert len({strong_answer(match, seed, BOB, effort=100) for seed in range(6)}) >= 4


def test_it_cashes_in_before_the_last_war():
    state = with_only_wars_left(table(talents=(20, 0, 0), senators=(5, 6, 6)))
    assert strong_answer(resume(GAME, state, ChooseAction(ANN), EndTurn())) is Action.CASH_IN


def test_it_embezzles_to_bring_a_rival_within_reach_of_its_censor():
    """Level with Bob, Ann drops to 4, takes one of his Senators, and has 10 Talents for another."""
    state = with_only_wars_left(table(talents=(5, 0, 0), senators=(5, 5, 2), face_up={ANN: ["Censor"]}))
    match = taking(Action.CASH_IN, state)
    assert strong_answer(match) is Aside.EMBEZZLE
    while not match.outcome:
        match.answer(ANN, strong_answer(match, effort=50))
    assert senate(match) == [6, 4, 2]


def counted(entries, seats):
    """The purses, as an onlooker would keep them on paper."""
    purses = Counter()
    for event in (entry.event for entry in entries if entry.audience is None):
        match event:
            case events.MoneyDealt():
                purses.update(dict(enumerate(event.talents)))
            case events.MajoritiesRewarded():
                purses.update(event.talents)
            case events.Embezzled() | events.ExtortionBegan():
                purses[event.seat] += event.talents
            case events.SetSold():
                purses[event.seat] += event.sale.talents
            case events.BidsRevealed():
                purses.subtract(event.bids)
            case events.Levied():
                purses.subtract(dict.fromkeys(event.payers, event.talents))
            case events.NewSenatorWon(seat, price) | events.SenatorsBought(seat, _, price):
                purses[seat] -= price
            case (
                events.CardSold(payee, payer, _, price)
                | events.CardKept(payer, payee, _, price)
                | events.Joined(payer, payee, price)
            ):
                purses.update({payer: -price, payee: price})
            case events.Eliminated():
                purses[event.seat] = 0
    return [purses[seat] for seat in range(seats)]


@pytest.mark.parametrize("options", list(GAME.options.combinations()), ids=str)
@pytest.mark.parametrize("player", ["easy", "random"])
def test_the_purses_that_it_knows_are_those_that_the_public_log_adds_up_to(options, player):
    match, rng, log = Match.start(GAME, 4, player, options), Random(0), []
    while not match.outcome:
        seat = next(iter(match.questions))
        log += match.take_log()
        assert purses(match.redeal(seat, rng, counting=True)) == counted(log, 4)
        match.answer(seat, PLAYERS[player](match, seat, rng))


def test_counting_does_not_show_it_a_sealed_bid():
    worlds = []
    for amount in (0, 19):
        match = drawing("War", table())
        match.answer(BOB, amount)
        worlds.append([match.redeal(ANN, Random(seed), counting=True).state for seed in range(9)])
    assert worlds[0] == worlds[1] and len({world.sealed_bids[BOB] for world in worlds[0]}) > 2


@pytest.mark.parametrize(("event", "most"), [("War", 3), ("State Deficit of 20", 3), ("New Senator", None)])
def test_it_does_not_embezzle_senators_to_win_one(event, most):
    answers = shortlist(drawing(event, table(talents=(3, 20, 20))), ANN, Random(0))
    assert set(answers) == ({Reply.REFUSE} if most is None else set(range(most + 1)))


@pytest.mark.parametrize(("values", "most"), [((7, 8, 9), 8), ((1, 2, 4), 3)])
def test_it_embezzles_only_for_a_set_that_pays_for_the_senator(values, most):
    """Ann has 3 Talents once the Bank has paid her. The small set would fetch 7, and a Senator costs 10."""
    *held, wanted = [f"Wood {value}" for value in values]
    match = taking(Action.EXTORTION, table(talents=(0, 20, 20), face_up={ANN: held, BOB: [wanted]}))
    match.answer(ANN, wanted)
    assert max(filter(None, shortlist(match, ANN, Random(0)))) == most


def test_it_buys_its_senators_in_one_go():
    answers = shortlist(taking(Action.CASH_IN, table(talents=(39, 0, 0))), ANN, Random(0))
    assert [each for each in answers if isinstance(each, Buy)] == [Buy(3)]


def test_money_is_worth_more_to_one_who_can_still_spend_it():
    state = with_only_wars_left(table(talents=(30, 30, 30)))
    chances = [prospects(state, seat) for seat in range(3)]
    assert chances[0] > chances[1] == chances[2] and sum(chances) == pytest.approx(1)
