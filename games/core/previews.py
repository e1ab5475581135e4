"""What each choice would do to the standings, found by trying it on redealt copies of the game."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from random import Random
from typing import Any, NamedTuple

from games.core.errors import RulesError
from games.core.keys import key_of
from games.core.log import Event, Forced
from games.core.match import Match
from games.core.presenter import Presenter
from games.core.questions import Answer, Number, OneOf, Question, SomeOf
from games.core.steps import Seat
from games.core.swings import changed_parts, difference

_MOST_CHOICES = 100
_MOST_AMOUNTS = 25
_TRIES_FOR_A_QUESTION = 6000
_MOST_TRIES_FOR_A_CHOICE = 400
_ALL_THAT_COUNT = -1


@dataclass(frozen=True, slots=True)
class Preview:
    swing: tuple[int, ...]
    """The change in each seat's standing."""
    is_an_example: bool = False
    """It takes further choices of the seat's own, and others would give something else."""
    is_partial: bool = False
    """Chance, or a choice that was not tried, has a say in the rest of the move."""
    winners: tuple[Seat, ...] | None = None
    """If it ends the game."""
    warning: str = ""
    idle: bool = False
    unit: str = field(default="", compare=False)
    is_unknown: bool = False
    """Chance has a say, and a choice with no figure says so."""
    boon: str = ""
    footnote: str = ""
    example: str = ""
    """The further choices that give the figures, in a few words."""
    reckonings: tuple[str, ...] = ()
    """What each seat's change is made of."""


def previews(match: Match[Any, Any], seat: Seat, names: Sequence[str]) -> dict[str, Preview]:
    """By the key of each choice. The game itself is never tried, so the result cannot tell its secrets."""
    question = match.questions.get(seat)
    if question is None or question.step.simultaneous or match.game.previews is None:
        return {}
    trials = _Trials(match, seat, names)
    if trials.standings is None:
        return {}
    found, unsurprised = {}, None
    choices = _choices(question, trials.words)[:_MOST_CHOICES]
    tries = min(_MOST_TRIES_FOR_A_CHOICE, _TRIES_FOR_A_QUESTION // max(1, len(choices)))
    for choice in choices:
        preview = trials.preview(choice, tries)
        if preview and preview.is_unknown:
            unsurprised = unsurprised or _Trials(match, seat, names, without_surprises=True)
            if (further := unsurprised.preview(choice, tries)) and further.winners is None:
                preview = replace(further, is_an_example=True, is_partial=True, idle=False, is_unknown=True)
        if preview:
            found[key_of(choice)] = preview
    return found


def with_their_likes(question: SomeOf) -> list[tuple[Answer, ...]]:
    """Each option, together with those before it that are the same."""
    options = question.options
    return [(option,) * options[: index + 1].count(option) for index, option in enumerate(options)]


def _choices(question: Question, words: Presenter[Any]) -> list[Answer]:
    """The answers that have a control of their own, or a line in a menu that takes several."""
    match question:
        case OneOf(options=options):
            return [*options, *question.asides]
        case SomeOf(least=least, most=most):
            alike = [each for each in with_their_likes(question) if least <= len(each) <= most]
            return [*dict.fromkeys([*words.bundles(question).values(), *alike]), *question.asides]
        case Number(low=low, high=high):
            return [*[None] * question.optional, *range(low, high + 1)[:_MOST_AMOUNTS], *question.asides]
    return [*question.asides]


@dataclass(frozen=True, slots=True)
class _Line:
    """Some answers in a row, and where they lead."""

    world: Match[Any, Any]
    answers: tuple[Answer, ...] = ()
    events: tuple[Event, ...] = ()
    stopped_by_chance: bool = False
    is_over: bool = False
    """The world was stopped between two steps, and cannot be played on."""
    had_a_say: bool = False
    public_events: int = 0


class _Merit(NamedTuple):
    gain_on_rivals: float
    swing: tuple[int, ...]


class _Stop(Exception):
    pass


_DEFAULT = object()
"""Stands for a question's default answer, which may name cards that differ between the worlds."""


class _Trials:
    def __init__(
        self, match: Match[Any, Any], seat: Seat, names: Sequence[str], without_surprises: bool = False
    ) -> None:
        assert match.game.previews
        self._game, self._rules, self._seat, self._names = match.game, match.game.previews, seat, names
        self._worlds = [match.redeal(seat, Random(seed)) for seed in range(2)]
        for world in self._worlds:
            self._rules.unopposed(world.state, seat)
            if without_surprises and self._rules.without_surprises:
                self._rules.without_surprises(world.state)
        self.words = match.game.presenter(match.view(seat), names)
        self.standings = self.words.standings()
        self._parts = self.words.standing_parts()
        self._last_scored: tuple[Any, tuple[int, ...]] | None = None
        self._step = self._worlds[0].questions[seat].step
        self._tries_left = 0
        stands_alone = self._rules.stands_alone(self._worlds[0].state)
        self._steps_left_out = len(self._worlds[0].state.steps) - 1 if stands_alone else -1

    def preview(self, choice: Answer, tries: int) -> Preview | None:
        """None unless both worlds agree."""
        first, second = self._worlds
        self._tries_left = tries
        line = self._answered(_Line(first), choice)
        if line is None:
            return None
        line = self._best_end(line)
        preview = self._judged(line)
        if not (
            any(preview.swing)
            or preview.warning
            or preview.boon
            or preview.idle
            or preview.winners is not None
            or line.public_events > 1  # A gain may hide a loss.
        ):
            return preview
        again: _Line | None = _Line(second)
        for answer in line.answers:
            again = again and self._answered(again, answer)
        if not again or self._judged(replace(again, had_a_say=line.had_a_say)) != preview:
            return None
        return self._explained(preview, line) if self._parts else preview

    def _answered(self, line: _Line, answer: Answer) -> _Line | None:
        """None if not even the answer itself is certain."""
        if line.is_over or line.world.outcome:
            return None
        self._tries_left -= 1
        try:
            world, steps, by_chance = self._play(line.world, answer)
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
        had_a_say = line.had_a_say or self._seat not in line.world.questions
        return _Line(world, (*line.answers, answer), events, by_chance, steps is not None, had_a_say, public)

    def _play(
        self, start: Match[Any, Any], answer: Answer, most_steps: int | None = None
    ) -> tuple[Match[Any, Any], int | None, bool]:
        """The world afterwards; how many steps were sure, unless all were; and whether chance ended them."""
        world, surprises = start.copy(), self._rules.surprises
        state, draws = world.state, world.state.chance.draws
        sure = read = 0
        by_chance = False

        def after_step() -> None:
            nonlocal sure, read, by_chance
            for event, _ in state.noted[read:]:
                if event.heading:
                    raise _Stop
                by_chance |= isinstance(event, surprises)
            read = len(state.noted)
            by_chance |= state.chance.draws != draws
            if by_chance:
                raise _Stop
            sure = _ALL_THAT_COUNT if len(state.steps) <= self._steps_left_out else sure + 1
            if sure in (most_steps, _ALL_THAT_COUNT):
                raise _Stop

        world.after_step = after_step
        with suppress(_Stop):
            asked = world.questions.get(self._seat) or world.questions[min(world.questions)]
            world.answer(asked.seat, asked.default if answer is _DEFAULT else answer)
            return world, None, False
        return world, sure, by_chance

    def _follow_ups(self, line: _Line) -> Sequence[Answer]:
        questions = {} if line.is_over else line.world.questions
        if self._seat in questions:
            own = questions[self._seat]
            answers = () if own.step is self._step else self._rules.follow_ups(own)  # As after an aside.
            return [_DEFAULT] if [*answers] == [own.default] else answers
        return [_DEFAULT for each in questions.values() if self._rules.is_a_reply(each)]

    def _best_end(self, line: _Line) -> _Line:
        """Through the rest of the move. The best answers so far are followed up first, while tries last."""
        lines = [*self._continuations(line)]
        if len(lines) <= 1:
            return self._best_end(lines[0]) if lines else line
        ends = []
        for merit, each in sorted(
            zip(map(self._merit, lines), lines, strict=True), key=_by_merit, reverse=True
        ):
            end = self._best_end(each)
            ends.append((merit if end is each else self._merit(end), end))
        # One that ran out of tries has yet to pay its price.
        finished = [each for each in ends if not self._follow_ups(each[1])]
        _, best = max(finished or ends, key=_by_merit)
        return replace(best, had_a_say=best.had_a_say or len({merit.swing for merit, _ in ends}) > 1)

    def _merit(self, line: _Line) -> _Merit:
        view = line.world.view(self._seat)
        swing = self._swing(view)
        gain = swing[self._seat] - (sum(swing) - swing[self._seat]) / (len(swing) - 1)
        cost = self._rules.cost_of_a_warning if self.words.warning(view, line.events) else 0
        return _Merit(gain - cost, swing)

    def _continuations(self, line: _Line) -> Iterator[_Line]:
        for answer in self._follow_ups(line):
            if self._tries_left > 0 and (further := self._answered(line, answer)):
                # An answer that only leads to the next question is judged by that one's.
                is_a_part = len(further.events) == len(line.events) and self._follow_ups(further)
                yield from self._continuations(further) if is_a_part else (further,)

    def _swing(self, view: Any) -> tuple[int, ...]:
        """The two worlds mostly come to one view, and comparing is far quicker than scoring."""
        if self._last_scored is None or self._last_scored[0] != view:
            before, after = self.standings, self._game.presenter(view, self._names).standings()
            assert before and after
            self._last_scored = view, difference(before.scores, after.scores)
        return self._last_scored[1]

    def _explained(self, preview: Preview, line: _Line) -> Preview:
        after = self._game.presenter(line.world.view(self._seat), self._names).standing_parts()
        changes = changed_parts(self._parts, after).items()
        parts = [{part: by[seat] for part, by in changes if by[seat]} for seat in range(len(preview.swing))]
        footnote = self.words.footnote(parts[self._seat], line.events)
        example = self.words.tell_example(line.events) if line.had_a_say else ""
        reckonings = tuple(map(self.words.reckoning, parts))
        return replace(preview, footnote=footnote, example=example, reckonings=reckonings)

    def _judged(self, line: _Line) -> Preview:
        view, state = line.world.view(self._seat), line.world.state
        is_partial = line.stopped_by_chance or bool(state.trail or self._follow_ups(line))
        return Preview(
            self._swing(view),
            line.had_a_say,
            is_partial,
            state.outcome.winners if state.outcome else None,
            self.words.warning(view, line.events),
            not is_partial and self.words.is_idle(line.events),
            self.standings.abbreviation if self.standings else "",
            line.stopped_by_chance and self._rules.without_surprises is not None,
            self.words.boon(view),
        )


def _by_merit(judged: tuple[_Merit, _Line]) -> float:
    return judged[0].gain_on_rivals
