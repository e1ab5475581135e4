"""A seat's next move, tried out on a redealt copy of the game as if its turn had come."""

from collections.abc import Sequence
from dataclasses import dataclass
from random import Random
from typing import Any, Self

from pydantic import JsonValue

from games.core import queue_remarks as remarks
from games.core.errors import IllegalAnswer
from games.core.keys import key_of
from games.core.log import Event, Forced
from games.core.match import Match
from games.core.presenter import Presenter
from games.core.questions import Answer, Question
from games.core.queue_rules import EndOfRehearsal
from games.core.remarks import Remark
from games.core.steps import AnyStep, Decision, Seat

_NOBODY = -1


@dataclass(frozen=True, slots=True)
class QueuedAnswer:
    """One answer of a queued move, with the terms on which it was given."""

    step: AnyStep
    answer: JsonValue
    text: str
    """With stand-ins for the players' names."""
    price: dict[str, int]
    relies_on: dict[str, str]
    standing: int
    """The seat's, before the answer."""
    gain: int | None
    """In that standing. None if something hidden has a say."""
    warning: str
    whole: bool
    """False for a part of a choice other than its last."""


Move = tuple[QueuedAnswer, ...]


class Rehearsal:
    """The game itself is only ever redealt, so nothing that comes of a rehearsal can tell its secrets."""

    def __init__(self, world: Match[Any, Any], seat: Seat) -> None:
        assert world.game.queue
        self.world, self.seat, self._rules = world, seat, world.game.queue
        self.question: Question | None = None
        """What the seat would be asked next. None once the move is over, or cannot be foreseen further."""
        self.given: Move = ()
        self._words = stand_in_words(world, seat)
        self._standing = _standing(self._words, seat)
        self._ask()

    @classmethod
    def begin(cls, match: Match[Any, Any], seat: Seat) -> Self | None:
        """None if the seat has no next move to speak of."""
        world = as_if_due(match, seat)
        return cls(world, seat) if world else None

    def give(self, answer: Answer) -> QueuedAnswer:
        world, question, before, rules = self.world, self.question, self._words, self._rules
        assert question
        answer, draws = question.check(answer), world.state.chance.draws
        recorded, text = question.encode(answer), rules.name(before, question, answer)
        price = dict(rules.price(before.view, question, answer))
        facts = {name: key_of(fact) for name, fact in rules.relies_on(before.view, question, answer).items()}

        world.answer(self.seat, answer)
        whole = not world.state.trail
        while reply := next((q for q in world.questions.values() if isinstance(q.step, rules.replies)), None):
            if reply.seat == self.seat:
                break
            world.answer(reply.seat, reply.default)
        heard = (entry.event for entry in world.take_log() if entry.is_for(self.seat))
        events = [event for event in heard if not isinstance(event, Forced)]

        self._words = stand_in_words(world, self.seat)
        is_sure = world.state.chance.draws == draws and not any(_is_surprise(world, each) for each in events)
        standing, self._standing = self._standing, _standing(self._words, self.seat)
        gain = self._standing - standing if is_sure else None
        warning = before.warning(self._words.view, events) if is_sure else ""
        self.question = None
        if is_sure and not any(is_a_turn_of_events(world, event) for event in events):
            self._ask()
        self.given += (
            QueuedAnswer(question.step, recorded, text, price, facts, standing, gain, warning, whole),
        )
        return self.given[-1]

    def repeat(self, move: Sequence[QueuedAnswer]) -> Remark | None:
        """Give a move's answers again. Returns why it no longer holds, unless it does."""
        if move and self._standing < move[0].standing:
            return remarks.LostGround(move[0].standing, self._standing)
        was = is_now = 0
        for then in move:
            if reason := objection(self.world, self.question, then):
                return reason
            assert self.question
            now = self.give(self.question.decode(then.answer))
            if now.warning and now.warning != then.warning:
                return remarks.NowRisky(now.warning)
            if then.whole and not now.whole:
                return remarks.PlaysOutDifferently()
            if then.gain is not None and now.gain is not None:
                was, is_now = was + then.gain, is_now + now.gain
            if is_now < was:
                return remarks.WorthLess(was, is_now)
        return None

    def _ask(self) -> None:
        question = self.world.questions.get(self.seat)
        if question and not isinstance(question.step, self._rules.reveals):
            question.asides = ()
            self.question = question


def as_if_due(match: Match[Any, Any], seat: Seat) -> Match[Any, Any] | None:
    """A redealt copy in which the seat is asked for its next move, and nothing follows that move."""
    game = match.game
    if game.queue is None or match.outcome:
        return None
    state = match.redeal(seat, Random(0)).state
    steps = game.queue.next_move(state, seat)
    if not steps:
        return None
    if game.previews:
        game.previews.unopposed(state, seat)
    state.steps, state.trail, state.answered = [EndOfRehearsal(_NOBODY), *reversed(steps)], [], ()
    world = Match(game, state)
    has_no_choice = any(isinstance(entry.event, Forced) for entry in world.take_log())
    return world if seat in world.questions and not has_no_choice else None


def objection(match: Match[Any, Any], question: Question | None, queued: QueuedAnswer) -> Remark | None:
    """Why the queued answer cannot be given to this question, going by its seat's view alone."""
    rules = match.game.queue
    if question is None or not is_meant_for(match, queued, question):
        return remarks.PlaysOutDifferently()
    assert rules
    try:
        answer = question.decode(queued.answer)
    except IllegalAnswer:
        return remarks.NoLongerOpen(queued.text)
    view = match.view(question.seat)
    for unit, amount in rules.price(view, question, answer).items():
        if amount > (was := queued.price.get(unit, 0)):
            return remarks.PriceRose(unit, was, amount)
    for change, fact in rules.relies_on(view, question, answer).items():
        if queued.relies_on.get(change) != key_of(fact):
            return remarks.FactChanged(change)
    return None


def is_meant_for(match: Match[Any, Any], queued: QueuedAnswer, question: Question) -> bool:
    assert isinstance(queued.step, Decision)
    return bool(match.game.queue and match.game.queue.is_same(queued.step, question.step))


def is_a_turn_of_events(match: Match[Any, Any], event: Event) -> bool:
    """No move is queued beyond such an event."""
    assert match.game.queue
    return event.heading or isinstance(event, match.game.queue.reveals) or _is_surprise(match, event)


def stand_in_words(match: Match[Any, Any], seat: Seat) -> Presenter[Any]:
    return match.game.presenter(match.view(seat), remarks.stand_ins(match.state.seats))


def _is_surprise(match: Match[Any, Any], event: Event) -> bool:
    return match.game.previews is not None and isinstance(event, match.game.previews.surprises)


def _standing(words: Presenter[Any], seat: Seat) -> int:
    standings = words.standings()
    return standings.scores[seat] if standings else 0
