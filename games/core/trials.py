"""Plays answers out on redealt copies of a game, as far as what follows from them is certain."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from random import Random
from typing import Any

from games.core.copying import copy_of
from games.core.errors import RulesError
from games.core.log import Event, Forced
from games.core.match import Match
from games.core.questions import Answer, OneOf, Question, SomeOf
from games.core.steps import Seat, Step

_ALL_THAT_COUNT = -1


@dataclass(frozen=True, slots=True)
class Line:
    """Some answers in a row, and where they lead."""

    world: Match[Any, Any]
    answers: tuple[Answer, ...] = ()
    events: tuple[Event, ...] = ()
    surprise: type[Event] | None = None
    """What it stopped short of, or `Event` itself for a draw of chance."""
    is_over: bool = False
    """The world was stopped between two steps, and cannot be played on."""
    had_a_say: bool = False
    public_events: int = 0
    chooser: Seat | None = None
    """A rival whose choice makes a difference to the seat."""
    passed_over: str = ""
    """The warning against a line that would have gained more."""


class _Stop(Exception):
    pass


_DEFAULT = object()
"""Stands for a question's default answer, which may name cards that differ between the worlds."""


class Trials:
    """Of a seat's open question, in two worlds. Each answer that is played uses up one of `tries_left`."""

    def __init__(self, match: Match[Any, Any], seat: Seat, without_surprises: bool) -> None:
        assert match.game.previews
        self._rules, self._seat = match.game.previews, seat
        self._first, self._second = (match.redeal(seat, Random(seed)) for seed in range(2))
        for world in (self._first, self._second):
            self._rules.unopposed(world.state, seat)
            self._rules.nothing_new(world.state)
            if without_surprises and self._rules.without_surprises:
                self._rules.without_surprises(world.state)
        self._step, state = self._first.questions[seat].step, self._first.state
        self._steps_left_out = len(state.steps) - 1 if self._rules.stands_alone(state) else -1
        self.tries_left = 0

    def begin(self, answer: Answer) -> Line | None:
        return self._answered(Line(self._first), answer)

    def outcomes(self, surprise: type[Event]) -> Iterable[Sequence[Step[Any]]]:
        return self._rules.outcomes(self._first.state, self._seat, surprise)

    def forgone(self, option: Answer) -> Sequence[Step[Any]]:
        return self._rules.forgone(self._first.state, self._first.questions[self._seat], option)

    def interrupted_by(self, steps: Sequence[Step[Any]], line: Line | None = None) -> Line:
        """At the end of a line, or else before the question is answered."""
        state = copy_of((line.world if line else self._first).state)
        state.trail.clear()
        state.scheduled.clear()
        state.then(*steps)
        return Line(Match(self._first.game, state))

    def rival_asked(self, line: Line) -> Seat | None:
        questions = line.world.questions
        return None if self._seat in questions else min(questions, default=None)

    def again(self, line: Line, in_the_other_world: bool = False) -> Line | None:
        again: Line | None = Line(self._second if in_the_other_world else self._first)
        for answer in line.answers:
            again = again and self._answered(again, answer)
        return again

    def continuations(self, line: Line) -> Iterator[Line]:
        for answer in self.follow_ups(line):
            if self.tries_left > 0 and (further := self._answered(line, answer)):
                # An answer that only leads to the next question is judged by that one's.
                is_silent = len(further.events) == len(line.events)
                is_the_same_seat = self.rival_asked(further) == self.rival_asked(line)
                is_a_part = is_silent and is_the_same_seat and self.follow_ups(further)
                yield from self.continuations(further) if is_a_part else (further,)

    def _answered(self, line: Line, answer: Answer) -> Line | None:
        """None if not even the answer itself is certain."""
        if line.is_over or line.world.outcome:
            return None
        self.tries_left -= 1
        try:
            world, steps, surprise = self._play(line.world, answer)
            if steps == 0:
                return None
            if steps not in (None, _ALL_THAT_COUNT):  # A step cannot be undone, so stop before it this time.
                world, *_ = self._play(line.world, answer, steps)
        except RulesError:
            return None
        log = world.take_log()
        heard = (each.event for each in log if each.is_for(self._seat))
        public = line.public_events + sum(each.is_for(None) for each in log)
        events = (*line.events, *(event for event in heard if not isinstance(event, Forced)))
        own = line.world.questions.get(self._seat)
        had_a_say = line.had_a_say or own is None or bool(self._sequels(own, line))
        answers = (*line.answers, answer)
        return Line(world, answers, events, surprise, steps is not None, had_a_say, public, line.chooser)

    def _play(
        self, start: Match[Any, Any], answer: Answer, most_steps: int | None = None
    ) -> tuple[Match[Any, Any], int | None, type[Event] | None]:
        """The world after; how many steps were sure, unless all were; and what surprise ended them."""
        world, surprises = start.copy(), self._rules.surprises
        state, draws = world.state, world.state.chance.draws
        sure = read = 0
        surprise: type[Event] | None = None

        def after_step() -> None:
            nonlocal sure, read, surprise
            for event, _ in state.noted[read:]:
                if event.heading:
                    raise _Stop
                if isinstance(event, surprises):
                    surprise = type(event)
            read = len(state.noted)
            if state.chance.draws != draws:
                surprise = Event
            if surprise:
                raise _Stop
            sure = _ALL_THAT_COUNT if len(state.steps) <= self._steps_left_out else sure + 1
            if sure in (most_steps, _ALL_THAT_COUNT):
                raise _Stop

        world.after_step = after_step
        with suppress(_Stop):
            asked = world.questions.get(self._seat) or world.questions[min(world.questions)]
            if isinstance(asked, SomeOf) and self._rules.adds_up(asked):
                asked.least = min(asked.least, 1)
            world.answer(asked.seat, asked.default if answer is _DEFAULT else answer)
            return world, None, None
        return world, sure, surprise

    def _sequels(self, question: Question, line: Line) -> Sequence[Answer]:
        """Turning an offer down prepares nothing, though it may leave the rest of a card to do so."""
        return () if line.answers[:1] == (None,) else self._rules.sequels(question, line.events)

    def follow_ups(self, line: Line) -> Sequence[Answer]:
        questions = {} if line.is_over else line.world.questions
        if self._seat in questions:
            own = questions[self._seat]
            if own.step is self._step:  # As after an aside.
                return ()
            rules, state = self._rules, line.world.state
            answers: Sequence[Answer] = [
                *rules.follow_ups(own),
                *rules.further_follow_ups(state, own),
                *self._sequels(own, line),
            ]
            return [_DEFAULT] if answers == [own.default] else answers
        for reply in filter(self._rules.is_a_reply, questions.values()):
            answers = self._rules.follow_ups(reply) if isinstance(reply, OneOf) else ()
            return answers if len(answers) > 1 else [_DEFAULT]
        return ()
