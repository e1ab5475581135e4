"""What every game promises of queued moves."""

from dataclasses import replace
from functools import cache
from random import Random

import pytest

from games.computer import PLAYERS
from games.core import Entry, Match
from games.core.planner import Planner
from games.core.queue_remarks import QueuedMoveLapsed, QueuedMovePlayed, QueueRemark, stand_ins
from games.core.queues import MOST_MOVES, Queue, why_not
from games.core.saving import dump_event, load_as, load_event
from games.core.tagged import adapter
from games.registry import GAMES
from tests.games.kit import Table, told, words

QUICK = [(game, game.seats[0], 0) for game in GAMES.values()]
SLOW = [(game, seats, seed) for game in GAMES.values() for seats in game.seats[::2] for seed in (1, 2)]


def start(game, seats, seed):
    every = {option.key: option.values[-1] for option in game.options.offered()}
    return Match.start(game, seats, f"queue/{seats}/{seed}", {} if seed % 2 else every)


def copied(planner):
    return replace(planner, queues=[*planner.queues], news=[*planner.news], left_to_owner={})


class RecordingTable(Table):
    """Keeps the game and the planner as they stood each time that a queue might have acted."""

    def __init__(self, match):
        super().__init__(match)
        self.looks, self.offers_taken = [], []

    def follow(self):
        while True:
            self._hear()
            if self.planner.queues:
                self.looks.append((self.match.copy(), copied(self.planner)))
            if not (planned := self.planner.next_answer(self.match)):
                return self._hear()
            self.give(*planned)


@cache
def played(game, seats, seed):
    """Players queue at random, whole moves and parts of them, and answer as `easy` would."""
    table, rng = RecordingTable(start(game, seats, seed)), Random(seed)
    match, planner = table.match, table.planner
    while not match.outcome:
        seat = rng.randrange(seats)
        queue = planner.queue_of(seat)
        place = len(queue.moves)
        if seat in match.questions:
            table.answer(seat, PLAYERS["easy"](match, seat, rng))
        elif rng.random() < 0.3:
            while (rehearsal := queue.rehearsal(match, place)) and rng.random() < 0.95:
                table.offers_taken.append((match.copy(), queue, place))
                queue = queue.adding(match, place, rehearsal.question.random_answer(rng), len(table.record))
            planner.keep(queue)
    return table


@pytest.fixture(
    params=[*QUICK, *(pytest.param(each, marks=pytest.mark.slow) for each in SLOW)],
    ids=lambda each: f"{each[0].id}-{each[1]}-{each[2]}",
)
def setting(request):
    return request.param


def on_show(rehearsal):
    """All that the page for queueing is made from."""
    question, presenter = rehearsal.question, words(rehearsal.world, rehearsal.seat)
    labels = [presenter.label(question, option) for option in getattr(question, "options", ())]
    return question, presenter.view, presenter.prompt(question), labels


def test_what_is_offered_and_stored_owes_nothing_to_what_the_player_cannot_know(setting):
    rng, offers = Random(0), played(*setting).offers_taken
    assert len(offers) > 5
    for match, queue, place in offers[::2]:
        world = match.redeal(queue.seat, rng)
        real, redealt = queue.rehearsal(match, place), queue.rehearsal(world, place)
        assert on_show(real) == on_show(redealt)
        answer = real.question.random_answer(rng)
        assert queue.adding(match, place, answer, 0) == queue.adding(world, place, answer, 0)


def test_nothing_that_is_offered_was_invented_by_the_redeal(setting, monkeypatch):
    """The rehearsal's own deal is fixed, so the test above would pass even if a made-up card were shown."""
    offers = played(*setting).offers_taken[::2]
    shown = [on_show(queue.rehearsal(match, place)) for match, queue, place in offers]
    monkeypatch.setattr("games.core.rehearsal.Random", lambda _seed: Random(7))
    assert [on_show(queue.rehearsal(match, place)) for match, queue, place in offers] == shown


def test_whether_a_seat_can_queue_is_the_same_whatever_is_hidden_from_it(setting):
    rng = Random(0)
    for match, _ in played(*setting).looks[::4]:
        seat = rng.randrange(match.state.seats)
        offered = Planner().queue_on_offer(match, seat)
        assert Planner().queue_on_offer(match.redeal(seat, rng), seat) == offered


def acting_alone(match, planner, seat):
    """What the seat's queue answers, what is left of it, and what is logged."""
    alone = replace(copied(planner), queues=[planner.queue_of(seat)])
    return alone.next_answer(match), alone.queues, match.take_log()


def test_whether_and_when_it_is_played_is_the_same_whatever_is_hidden_from_its_owner(setting):
    rng, outcomes = Random(0), set()
    for match, planner in played(*setting).looks:
        for seat in (queue.seat for queue in planner.queues):
            *_, log = real = acting_alone(match.copy(), planner, seat)
            assert acting_alone(match.redeal(seat, rng), planner, seat) == real
            outcomes |= {type(entry.event) for entry in log}
    assert outcomes == {QueuedMovePlayed, QueuedMoveLapsed}


def test_until_it_answers_a_queue_leaves_no_trace_in_the_game(setting):
    for match, planner in played(*setting).looks:
        after = match.copy()
        copied(planner).next_answer(after)
        assert all(entry.audience is not None for entry in after.take_log())
        assert after.state == match.state


def test_a_move_that_stops_short_looks_like_one_that_was_queued_no_further(setting):
    """So the others cannot tell a lapse, which may turn on the owner's secrets, from a short queue."""
    holding = [
        (match, queue.seat, move)
        for match, planner in played(*setting).looks
        for queue in planner.queues
        for move in queue.moves
        if queue.seat in match.questions and not queue.begun and not why_not(match, queue.seat, move)
    ]
    assert holding
    for match, seat, move in holding:
        for end in (end for end, answer in enumerate(move, 1) if answer.whole):
            assert why_not(match, seat, move[:end]) is None


def test_a_game_with_queues_is_an_ordinary_game_with_private_remarks(setting):
    table, replay = played(*setting), start(*setting)
    for seat, recorded in table.record:
        replay.answer(seat, replay.questions[seat].decode(recorded))
    assert replay.save() == table.match.save()
    assert [entry for entry in table.log if not isinstance(entry.event, QueueRemark)] == replay.take_log()
    for event, audience in (entry for entry in table.log if isinstance(entry.event, QueueRemark)):
        assert audience is not None and load_event(dump_event(event)) == event
        sentence = told(words(table.match, audience), event)
        assert sentence.endswith(".") and set(sentence).isdisjoint(stand_ins(6))
    assert table.planner.is_empty


def test_queues_survive_saving(setting):
    for _, planner in played(*setting).looks[::3]:
        assert all(len(queue.moves) <= MOST_MOVES for queue in planner.queues)
        assert load_as(Planner, adapter(Planner).dump_json(planner, warnings="error").decode()) == planner


def test_a_game_without_queue_rules_offers_none():
    match, queue, place = played(*QUICK[0]).offers_taken[0]
    assert queue.rehearsal(match, place)
    assert Planner().queue_on_offer(Match(replace(match.game, queue=None), match.state), queue.seat) is None


def test_plans_with_no_queue_are_stored_as_they_always_were():
    stored = '{"standing":[],"left_to_owner":{"1":4}}'
    planner = load_as(Planner, stored)
    planner.keep(Queue(0))
    planner.hear([Entry(QueuedMovePlayed(()))])
    assert adapter(Planner).dump_json(planner).decode() == stored
