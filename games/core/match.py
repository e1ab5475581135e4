"""A game in progress: runs steps until somebody has to be asked, and takes their answers."""

from collections.abc import Callable, Mapping
from random import Random
from typing import Any, Generic, Self, TypeVar

from pydantic import JsonValue

from games.core import saving
from games.core.chance import Chance
from games.core.copying import copy_of
from games.core.errors import BadOption, GameOver, IllegalAnswer, NotAsked
from games.core.game import Game
from games.core.log import Entry, Forced
from games.core.questions import BACK, Answer, OneOf, Question
from games.core.state import Outcome, State
from games.core.steps import Decision, Seat, Step

S = TypeVar("S", bound=State)
V = TypeVar("V")

_ANY_TIME = "any_time"


def is_any_time(recorded: JsonValue) -> bool:
    """Whether a recorded answer was given to `Match.any_time`, and not to a question that was waiting."""
    return isinstance(recorded, dict) and _ANY_TIME in recorded


class Match(Generic[S, V]):
    """Until there is an `outcome`, `questions` holds what each awaited seat is asked."""

    __slots__ = ("after_step", "game", "questions", "state")

    def __init__(self, game: Game[S, V, Any], state: S) -> None:
        """Take up a state wherever it stands."""
        self.game = game
        self.state = state
        self.questions: dict[Seat, Question] = {}
        self.after_step: Callable[[], None] | None = None
        """Called once an answer is carried out, and after each step that follows. Copies do without it."""
        if not state.serials:
            state.serials = [0] * state.seats
        self._advance()

    @classmethod
    def start(
        cls,
        game: Game[S, V, Any],
        seats: int,
        seed: str,
        options: Mapping[str, str] | None = None,
        cards: str | None = None,
        revision: int | None = None,
    ) -> Self:
        """`cards` is the text of a card file, to play with instead of the built-in one.

        The rules are the latest, unless `revision` names those of a game that is being played again.
        """
        game.require_seats(seats)
        if revision is not None and not game.has_revision(revision):
            raise BadOption(f"This version has no revision {revision} of the rules of {game.title}.")
        chosen, card_set = game.options.parse(options or {}), game.read_cards(cards)
        if game.card_file:
            state = game.card_file.set_up(seats, chosen, Chance(seed), card_set)
        else:
            state = game.set_up(seats, chosen, Chance(seed))
        state.revision = revision or game.revision
        return cls(game, state)

    @classmethod
    def load(cls, game: Game[S, V, Any], snapshot: str, cards: str | None = None) -> Self:
        """`cards` must be the card file that the game began with."""
        return cls(game, saving.load_state(game, snapshot, cards))

    def save(self) -> str:
        return saving.dump_state(self.game, self.state)

    def copy(self) -> Self:
        return type(self)(self.game, self._copy_state())

    @property
    def outcome(self) -> Outcome | None:
        return self.state.outcome

    def serial(self, seat: Seat) -> int:
        """The number of the seat's current or next question. Another seat's answer does not change it."""
        return self.state.serials[seat]

    def view(self, seat: Seat | None) -> V:
        return self.game.view(self.state, seat)

    def take_log(self) -> list[Entry]:
        """Hand over the entries noted since the last call."""
        noted, self.state.noted = self.state.noted, []
        return [*map(Entry._make, noted)]

    def redeal(self, seat: Seat | None, rng: Random, counting: bool = False) -> Self:
        """A copy that looks the same to the seat, with all else drawn afresh, future chance included.

        With `counting`, what could be worked out from the public log may stay as it is too.
        """
        state = self._copy_state()
        for earlier in reversed(self.state.trail):
            if _seat_of(earlier) != seat:
                _go_back(state, _seat_of(earlier))
        state.chance = Chance(f"{rng.getrandbits(128):032x}")
        strategy = self.game.strategy
        ((counting and strategy and strategy.redeal) or self.game.redeal)(state, seat, rng)
        return type(self)(self.game, state)

    def answer(self, seat: Seat, answer: Answer) -> None:
        """Play an answer and all that follows by itself. A `RulesError` leaves everything as it was."""
        state = self.state
        question = self.questions.get(seat)
        if question is None:
            raise GameOver if state.outcome else NotAsked
        if answer is BACK:
            if not question.can_go_back:
                raise IllegalAnswer("There is nothing to go back to.")
            _go_back(state, seat)
        elif question.asides and answer in question.asides:
            question.step.resolve_aside(state, answer)
        else:
            self._resolve(question.step, question.check(answer))
        state.serials[seat] += 1
        self._advance()

    def any_time(self, seat: Seat) -> OneOf | None:
        """What the seat may set now, whoever is asked."""
        return None if self.outcome else self.game.any_time(self.state, seat)

    def answer_any_time(self, seat: Seat, answer: Answer) -> JsonValue:
        """Returns it as the record holds it. Every question and serial stays, so nobody else can tell."""
        if (question := self.any_time(seat)) is None:
            raise NotAsked
        recorded: JsonValue = {_ANY_TIME: question.encode(answer)}
        question.step.resolve(self.state, question.check(answer))
        if asked := self.questions.get(seat):
            asked.asides = asked.step.asides(self.state)
        return recorded

    def replay(self, seat: Seat, recorded: JsonValue) -> None:
        """Give an answer as the record holds it."""
        unasked = recorded.get(_ANY_TIME) if isinstance(recorded, dict) else None
        if (question := self.questions.get(seat) if unasked is None else self.any_time(seat)) is None:
            raise GameOver if self.outcome else NotAsked
        if unasked is None:
            self.answer(seat, question.decode(recorded))
        else:
            self.answer_any_time(seat, question.decode(unasked))

    def _copy_state(self) -> S:
        state = copy_of(self.state)
        state.noted = []
        return state

    def _resolve(self, step: Decision[S], answer: Answer) -> None:
        state = self.state
        steps = state.steps
        place = len(steps) - 1 if steps[-1] is step else _place_of(steps, step.seat)
        del steps[place]
        next_part = step.resolve(state, answer)
        if next_part is not None:
            state.trail.append(step)
            state.steps.insert(place, next_part)
            return
        if state.trail:
            state.trail = [earlier for earlier in state.trail if _seat_of(earlier) != step.seat]
        if step.simultaneous:
            state.answered = (*state.answered, step.seat) if self._asked_together() else ()

    def _advance(self) -> None:
        state = self.state
        steps, scheduled, after_step = state.steps, state.scheduled, self.after_step
        while state.outcome is None:
            while scheduled:
                steps.append(scheduled.pop())
            if after_step:
                after_step()
            step = steps[-1]
            if not isinstance(step, Decision):
                steps.pop().run(state)
            elif step.simultaneous:
                if self._ask_together():
                    return
            elif (question := self._ask(step)) is not None:
                self.questions = {step.seat: question}
                return
        steps.clear()
        scheduled.clear()
        state.trail.clear()
        self.questions = {}
        if after_step:
            after_step()

    def _ask(self, step: Decision[S]) -> Question | None:
        """The step's question, or None if it settled itself instead."""
        state = self.state
        question = step.ask(state)
        if question is None:
            del state.steps[_place_of(state.steps, step.seat) if step.simultaneous else -1]
            return None
        question.asides = asides = step.asides(state)
        if state.trail and step.seat in map(_seat_of, state.trail):
            question.can_go_back = True
        elif step.public and not asides and question.is_forced():
            self.play_forced(question)
            return None
        return question

    def _ask_together(self) -> bool:
        """Put the questions that are due. False if one settled itself instead."""
        questions = {}
        for step in self._asked_together():
            question = self._ask(step)
            if question is None:
                return False
            questions[step.seat] = question
        self.questions = questions
        return True

    def _asked_together(self) -> list[Decision[S]]:
        group: dict[Seat, Decision[S]] = {}
        for step in reversed(self.state.steps):
            if not (isinstance(step, Decision) and step.simultaneous):
                break
            group.setdefault(step.seat, step)
        return list(group.values())

    def play_forced(self, question: Question) -> None:
        """The engine calls this for each only answer that plays itself. A subclass may listen in."""
        noted = self.state.noted
        before = len(noted)
        self._resolve(question.step, question.check(question.default))
        if len(noted) > before:
            noted.insert(before, (Forced(), question.seat))


def _seat_of(step: Step[Any]) -> Seat:
    assert isinstance(step, Decision)
    return step.seat


def _place_of(steps: list[Step[Any]], seat: Seat) -> int:
    """Where the seat's decision lies in a list that ends in decisions."""
    place = len(steps) - 1
    while _seat_of(steps[place]) != seat:
        place -= 1
    return place


def _go_back(state: State, seat: Seat) -> None:
    state.steps[_place_of(state.steps, seat)] = state.trail.pop(_place_of(state.trail, seat))
