"""The search of a seat's own turn.

Each answer is played on to the end of the turn by rule of thumb. In the best of these lines, the seat's later
answers are improved one by one. The lines are then played again in other worlds, to even out their luck.
In the last Recess, those are played to the end of the game.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from math import inf
from random import Random
from typing import NamedTuple, TypeAlias

from games.core import Answer, Match, Question, RulesError, Seat, Strategy
from games.senatus.easy import decide
from games.senatus.easy.hunches import HUNCHES
from games.senatus.easy.judge import Judge
from games.senatus.pieces import Phase
from games.senatus.rules.actions import Contact, Plain, TakeAction
from games.senatus.rules.asides import RevealEarly
from games.senatus.state import Senatus
from games.senatus.strong.candidates import candidates
from games.senatus.strong.moments import clock, is_last_recess
from games.senatus.view import View, view

World: TypeAlias = Match[Senatus, View]

_STEADY = replace(HUNCHES, whim=0, opening_whim=0)
_LINES = 5
_CONTACTS = 2
_LATER_CANDIDATES = 12
_FIRST_WORLD = 0.7
"""The share of the effort after which no line is improved."""
_MOST_WORLDS = 8
_EFFORT_TO_SEE_THE_END = 100
"""With less, there would be too few worlds to even out the rivals' replies."""


def search_turn(
    strategy: Strategy[Senatus],
    redealt: Callable[[], World],
    seat: Seat,
    answers: Sequence[Answer],
    rng: Random,
    time_is_up: Callable[[], bool],
) -> Answer:
    """Effort counts the lines that are played. Of equals, the first answer is given."""
    world = redealt()
    search = _Search(strategy, seat, rng, time_is_up, clock(world.state) + 1)
    lines = [search.play(world, [answer]) for answer in answers if not search.has_spent(1)]
    if not lines:
        return answers[0]
    if world.state.board.phase in (Phase.SET_UP, Phase.ROUND_ZERO):
        # A draw in proportion to prospects ** (1 / variety): the Gumbel-max trick.
        whims = [line.prospects * (rng.expovariate(1) or 1) ** -strategy.variety for line in lines]
        return answers[whims.index(max(whims))]
    lines = _ranked(lines)
    for place in _worth_improving(lines):
        lines[place] = search.improve(world, lines[place])
    lines = _ranked(lines)[:_LINES]
    if is_last_recess(world.state.board) and strategy.effort >= _EFFORT_TO_SEE_THE_END:
        search.horizon = inf
    totals = search.weigh(lines, redealt)
    return lines[totals.index(max(totals))].answers[0]


class _Line(NamedTuple):
    """One way through the turn."""

    answers: list[Answer]
    """The seat's own."""
    prospects: float


def _ranked(lines: list[_Line]) -> list[_Line]:
    return sorted(lines, key=lambda line: -line.prospects)


def _worth_improving(lines: list[_Line]) -> list[int]:
    """The places of the first that have a later answer. Contacts are many and alike, so few are taken."""
    places = [place for place, line in enumerate(lines) if len(line.answers) > 1]
    surplus = [place for place in places if isinstance(lines[place].answers[0], Contact)][_CONTACTS:]
    return [place for place in places if place not in surplus][:_LINES]


@dataclass(slots=True)
class _Search:
    strategy: Strategy[Senatus]
    seat: Seat
    rng: Random
    time_is_up: Callable[[], bool]
    horizon: float
    spent: int = 0

    def has_spent(self, share: float) -> bool:
        return self.spent >= share * self.strategy.effort or self.time_is_up()

    def play(self, start: World, answers: Sequence[Answer]) -> _Line:
        """These answers for as long as they fit, and then rules of thumb."""
        world, given = _fork(start), list[Answer]()
        while question := self._until_asked(world):
            answer = answers[len(given)] if len(given) < len(answers) else self._hunch(world.state, question)
            try:
                world.answer(self.seat, answer)
            except RulesError:
                if len(given) >= len(answers):
                    raise
                answers = ()
            else:
                given.append(answer)
        self.spent += 1
        return _Line(given, self.strategy.evaluate(world.state, self.seat))

    def improve(self, start: World, line: _Line) -> _Line:
        if self.has_spent(_FIRST_WORLD):
            return line
        world, done = _fork(start), 1
        while done < len(line.answers):
            world.answer(self.seat, line.answers[done - 1])
            question = self._until_asked(world)
            assert question, "in one world, the same answers lead to the same questions"
            for answer in candidates(world.state, question, self.rng)[:_LATER_CANDIDATES]:
                if answer != line.answers[done] and not self.has_spent(_FIRST_WORLD):
                    other = self.play(world, [answer])
                    if other.prospects > line.prospects:
                        line = _Line(line.answers[:done] + other.answers, other.prospects)
            done += 1
        return line

    def weigh(self, lines: list[_Line], redealt: Callable[[], World]) -> list[float]:
        """Each line's prospects, summed over more worlds unless luck seems to have no say."""
        first = totals = [line.prospects for line in lines]
        for _ in range(_MOST_WORLDS):
            if self.has_spent(1):
                break
            world = redealt()
            again = [self.play(world, line.answers).prospects for line in lines]
            if totals is first and again == first:
                break
            totals = [total + each for total, each in zip(totals, again, strict=True)]
        return totals

    def _until_asked(self, world: World) -> Question | None:
        """Play the rivals' answers up to the seat's next question, if it has one in this turn."""
        state = world.state
        # A half-made choice has changed nothing yet, so there is nothing to evaluate.
        while not state.outcome and (state.trail or clock(state) < self.horizon):
            if question := world.questions.get(self.seat):
                return question
            rival, question = next(iter(world.questions.items()))
            world.answer(rival, _steady_answer(state, question, self.rng))
        return None

    def _hunch(self, state: Senatus, question: Question) -> Answer:
        """A second action that costs Support is seldom much better than none, and is slow to choose."""
        step, board = question.step, state.board
        is_costly = isinstance(step, TakeAction) and step.second and not board.free_second_action
        if is_costly and not board.with_legions and RevealEarly not in map(type, question.asides):
            return Plain.PASS
        return _steady_answer(state, question, self.rng)


def _steady_answer(state: Senatus, question: Question, rng: Random) -> Answer:
    """`easy`'s, without its whims."""
    return decide(Judge(view(state, question.seat), question.seat, _STEADY), question, rng)


def _fork(world: World) -> World:
    """The evaluation reads the log, for the cards that were drawn in the search."""
    fork = world.copy()
    fork.state.noted += world.state.noted
    return fork
