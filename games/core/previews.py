"""What each choice would do to the standings, found by trying it on redealt copies of the game."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from statistics import median_high
from typing import Any

from games.core.best_lines import BestLines
from games.core.keys import key_of
from games.core.log import Event
from games.core.match import Match
from games.core.presenter import Presenter
from games.core.preview_rules import PreviewRules
from games.core.questions import Answer, Number, OneOf, Question, SomeOf
from games.core.steps import Seat, Step
from games.core.swings import changed_parts, difference
from games.core.trials import Line

_MOST_CHOICES = 100
_MOST_AMOUNTS = 25
_TRIES_FOR_A_QUESTION = 6000
_MOST_TRIES_FOR_A_CHOICE = 400
_TRIES_FOR_AN_OUTCOME = 30
_TRIES_FOR_A_FORGONE = 150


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
    surprise: str = ""
    """What chance has yet to turn up: "a Will"."""
    surprise_range: tuple[int, int] | None = None
    """The median and the worst of what it would do to the seat, on top of the figures."""
    is_forgone: bool = False
    """The figures are not the choice's, but those of using what it gives up."""
    example: str = ""
    """The further choices that give the figures, in a few words."""
    reckonings: tuple[dict[str, int], ...] = ()
    """What each seat's change is made of. Empty for a game whose standings have no parts."""


def previews(
    match: Match[Any, Any], seat: Seat, names: Sequence[str], choices: Sequence[Answer] = ()
) -> dict[str, Preview]:
    """By the key of each choice, which by default are the `usual_choices`.

    The game itself is never tried, so the result cannot tell its secrets."""
    question = match.questions.get(seat)
    if question is None or question.step.simultaneous or match.game.previews is None:
        return {}
    previewer = _Previewer(match, seat, names)
    if previewer.lines.standings is None:
        return {}
    if not choices and (forgone := previewer.forgone(question)):
        return forgone
    choices = choices or usual_choices(question, previewer.lines.words, match.game.previews)[:_MOST_CHOICES]
    tries = min(_MOST_TRIES_FOR_A_CHOICE, _TRIES_FOR_A_QUESTION // max(1, len(choices)))
    return {key_of(choice): preview for choice in choices if (preview := previewer.preview(choice, tries))}


def with_their_likes(question: SomeOf) -> list[tuple[Answer, ...]]:
    """Each option, together with those before it that are the same."""
    options = question.options
    return [(option,) * options[: index + 1].count(option) for index, option in enumerate(options)]


def usual_choices(question: Question, words: Presenter[Any], rules: PreviewRules[Any]) -> list[Answer]:
    """The answers that have a control of their own, or a line in a menu that takes several."""
    match question:
        case OneOf(options=options):
            return [*options, *question.asides]
        case SomeOf(least=least, most=most):
            fewest = 1 if rules.adds_up(question) else least
            alike = [each for each in with_their_likes(question) if fewest <= len(each) <= most]
            usual = [
                *words.bundles(question).values(),
                *alike,
                *rules.follow_ups(question),
                *[()] * (not least),
            ]
            return [*dict.fromkeys(usual), *question.asides]
        case Number(low=low, high=high):
            return [*[None] * question.optional, *range(low, high + 1)[:_MOST_AMOUNTS], *question.asides]
    return [*question.asides]


class _Previewer:
    def __init__(self, match: Match[Any, Any], seat: Seat, names: Sequence[str]) -> None:
        assert match.game.previews
        self._match, self._rules, self._seat, self._names = match, match.game.previews, seat, names
        self.lines = BestLines(match, seat, names, without_surprises=False)
        self._parts = self.lines.words.standing_parts()
        self._unit = self.lines.standings.abbreviation if self.lines.standings else ""

    @cached_property
    def _unsurprised(self) -> BestLines:
        return BestLines(self._match, self._seat, self._names, without_surprises=True)

    def preview(self, choice: Answer, tries: int) -> Preview | None:
        line = self._best_line(self.lines, choice, tries)
        short = self._checked(self.lines, line)
        if not (line and line.surprise and short and short.is_unknown):
            return short
        surprise, line = line.surprise, self._best_line(self._unsurprised, choice, tries)
        # The best way of playing it where no surprise comes may be one that meets none anyway.
        if line and (real := self.lines.trials.again(line)) and not real.surprise:
            return (
                self._checked(
                    self.lines,
                    replace(real, had_a_say=True, chooser=line.chooser, passed_over=line.passed_over),
                )
                or short
            )
        further = self._checked(self._unsurprised, line)
        if line is None or further is None or further.winners is not None:
            return short
        return replace(
            further,
            is_an_example=True,
            is_partial=True,
            idle=False,
            is_unknown=True,
            surprise=short.surprise,
            surprise_range=self._range_of(surprise, line, further.swing[self._seat]),
        )

    def forgone(self, question: Question) -> dict[str, Preview]:
        """Where a choice is of what to give up, each option has the figures that using it would give."""
        options = dict.fromkeys(question.options) if isinstance(question, OneOf | SomeOf) else ()
        uses = {option: steps for option in options if (steps := self.lines.trials.forgone(option))}
        if not uses or (given_up := self._unsurprised.trials.begin(question.default)) is None:
            return {}
        found = {option: self._if_used(steps, given_up) for option, steps in uses.items()}
        if isinstance(question, SomeOf):
            return {key_of(each): found[each[0]] for each in with_their_likes(question) if each[0] in found}
        return {key_of(option): preview for option, preview in found.items()}

    def _if_used(self, steps: Sequence[Step[Any]], given_up: Line) -> Preview:
        """On the board that the question's answer leaves."""
        lines, then = self._unsurprised, given_up.world.view(self._seat)
        after = self._view_after(steps, given_up, _TRIES_FOR_A_FORGONE)
        met = (type(event) for event, _ in self.lines.trials.interrupted_by(steps).world.state.noted)
        surprise = next(filter(None, map(self._rules.names_of_surprises.get, met)), "")
        return Preview(
            difference(lines.swing(then), lines.swing(after)),
            is_an_example=True,
            warning=self._match.game.presenter(then, self._names).warning(after, ()),
            unit=self._unit,
            is_unknown=bool(surprise),
            surprise=surprise,
            is_forgone=True,
        )

    def _range_of(self, surprise: type[Event], line: Line, stated: int) -> tuple[int, int] | None:
        outcomes = self.lines.trials.outcomes(surprise)
        views = (self._view_after(steps, line, _TRIES_FOR_AN_OUTCOME) for steps in outcomes)
        own = [self._unsurprised.swing(view)[self._seat] - stated for view in views]
        return (median_high(own), min(own)) if own else None

    def _view_after(self, steps: Sequence[Step[Any]], line: Line, tries: int) -> Any:
        lines = self._unsurprised
        return lines.best_end(lines.trials.interrupted_by(steps, line), tries).world.view(self._seat)

    @staticmethod
    def _best_line(lines: BestLines, choice: Answer, tries: int) -> Line | None:
        line = lines.trials.begin(choice)
        return line and lines.best_end(line, tries - 1)

    def _checked(self, lines: BestLines, line: Line | None) -> Preview | None:
        """None unless both worlds agree."""
        if line is None:
            return None
        preview = self._judged(lines, line)
        if not (
            any(preview.swing)
            or preview.warning
            or preview.boon
            or preview.idle
            or line.passed_over
            or preview.winners is not None
            or line.public_events > 1  # A gain may hide a loss.
        ):
            footnote = lines.words.footnote(line.world.view(self._seat), line.events)
            return replace(
                preview, footnote=footnote, reckonings=tuple({} for _ in preview.swing if self._parts)
            )
        again = lines.trials.again(line, in_the_other_world=True)
        if not again or self._judged(lines, replace(again, had_a_say=line.had_a_say)) != preview:
            return None
        return self._explained(preview, line) if self._parts else preview

    def _judged(self, lines: BestLines, line: Line) -> Preview:
        view, state, words = line.world.view(self._seat), line.world.state, lines.words
        is_partial = bool(line.surprise or state.trail or lines.trials.follow_ups(line))
        return Preview(
            lines.swing(view),
            line.had_a_say,
            is_partial,
            state.outcome.winners if state.outcome else None,
            words.warning(view, line.events),
            not is_partial and words.is_idle(line.events),
            self._unit,
            bool(line.surprise and self._rules.without_surprises),
            words.boon(view),
            surprise=self._rules.names_of_surprises.get(line.surprise or Event, ""),
        )

    def _explained(self, preview: Preview, line: Line) -> Preview:
        after, words = line.world.view(self._seat), self.lines.words
        changes = changed_parts(self._parts, self._match.game.presenter(after, self._names).standing_parts())
        parts = (
            {part: by[seat] for part, by in changes.items() if by[seat]} for seat in range(len(preview.swing))
        )
        worst = "" if line.chooser is None else f"at worst, as {self._names[line.chooser]} chooses"
        more = f"a way that gains more is marked ⚠️ {line.passed_over}" * bool(line.passed_over)
        return replace(
            preview,
            footnote=", ".join(filter(None, (worst, words.footnote(after, line.events), more))),
            example=words.tell_example(line.events) if line.had_a_say else "",
            reckonings=tuple(dict(words.reckoning(each, line.events)) for each in parts),
        )
