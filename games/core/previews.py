"""What each choice would do to the standings, found by trying it on redealt copies of the game."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from games.core.keys import key_of
from games.core.log import Event
from games.core.match import Match
from games.core.presenter import Presenter
from games.core.preview_rules import PreviewRules
from games.core.questions import Answer, Number, OneOf, Question, SomeOf
from games.core.steps import Seat
from games.core.swings import changed_parts, difference
from games.core.trials import Line, Trials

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
    """The best and the worst that it would do to the seat, if it came now."""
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
    if previewer.standings is None:
        return {}
    found, unsurprised = {}, None
    choices = choices or usual_choices(question, previewer.words, match.game.previews)[:_MOST_CHOICES]
    tries = min(_MOST_TRIES_FOR_A_CHOICE, _TRIES_FOR_A_QUESTION // max(1, len(choices)))
    for choice in choices:
        preview = previewer.preview(previewer.best_line(choice, tries))
        if preview and preview.is_unknown:
            unsurprised = unsurprised or _Previewer(match, seat, names, without_surprises=True)
            preview = _past_the_surprise(
                preview, unsurprised.best_line(choice, tries), previewer, unsurprised
            )
        if preview:
            found[key_of(choice)] = preview
    return found | _forgone(match, seat, names)


def _forgone(match: Match[Any, Any], seat: Seat, names: Sequence[str]) -> dict[str, Preview]:
    """Where a choice is of what to give up, each option has the figures that using it would have given."""
    question, rules = match.questions[seat], match.game.previews
    if not (rules and isinstance(question, OneOf | SomeOf)):
        return {}
    options = [each for each in question.options if rules.forgone(match.state, question, each)]
    if not options:
        return {}
    previewer = _Previewer(match, seat, names, without_surprises=True)
    found = {option: previewer.forgone(option) for option in dict.fromkeys(options)}
    if isinstance(question, OneOf):
        return {key_of(option): preview for option, preview in found.items()}
    return {key_of(alike): found[alike[0]] for alike in with_their_likes(question) if alike[0] in found}


def gain_on_rivals(swing: Sequence[int], seat: Seat) -> float:
    return swing[seat] - (sum(swing) - swing[seat]) / (len(swing) - 1)


def with_their_likes(question: SomeOf) -> list[tuple[Answer, ...]]:
    """Each option, together with those before it that are the same."""
    options = question.options
    return [(option,) * options[: index + 1].count(option) for index, option in enumerate(options)]


def usual_choices(question: Question, words: Presenter[Any], rules: PreviewRules[Any]) -> list[Answer]:
    """The answers that have a control of their own, or a line in a menu that takes several."""
    match question:
        case OneOf(options=options):
            return [*options, *question.asides]
        case SomeOf(most=most):
            least = 1 if rules.adds_up(question) else question.least
            alike = [each for each in with_their_likes(question) if least <= len(each) <= most]
            return [
                *dict.fromkeys(
                    [
                        *words.bundles(question).values(),
                        *alike,
                        *rules.follow_ups(question),
                        *[()] * (question.least == 0),
                    ]
                ),
                *question.asides,
            ]
        case Number(low=low, high=high):
            return [*[None] * question.optional, *range(low, high + 1)[:_MOST_AMOUNTS], *question.asides]
    return [*question.asides]


class _Merit(NamedTuple):
    gain_on_rivals: float
    swing: tuple[int, ...]


class _Previewer:
    def __init__(
        self, match: Match[Any, Any], seat: Seat, names: Sequence[str], without_surprises: bool = False
    ) -> None:
        assert match.game.previews
        self._game, self._rules, self._seat, self._names = match.game, match.game.previews, seat, names
        self._trials = Trials(match, seat, without_surprises)
        self.words = match.game.presenter(match.view(seat), names)
        self.standings = self.words.standings()
        self._parts = self.words.standing_parts()
        self._ranges: dict[type[Event], tuple[int, int] | None] = {}
        self._last_scored: tuple[Any, tuple[int, ...]] | None = None

    def best_line(self, choice: Answer, tries: int) -> Line | None:
        self._trials.tries_left = tries
        line = self._trials.begin(choice)
        return line and self._best_end(line)

    def forgone(self, option: Answer) -> Preview:
        self._trials.tries_left = _TRIES_FOR_A_FORGONE
        line = self._best_end(self._trials.forgone(option))
        swing = self._swing(line.world.view(self._seat))
        unit = self.standings.abbreviation if self.standings else ""
        return Preview(swing, is_an_example=True, unit=unit, is_forgone=True)

    def same_answers(self, line: Line) -> Line | None:
        again = self._trials.again(line)
        return again and replace(again, had_a_say=True)

    def preview(self, line: Line | None) -> Preview | None:
        """None unless both worlds agree."""
        if line is None:
            return None
        preview = self._judged(line)
        if not (
            any(preview.swing)
            or preview.warning
            or preview.boon
            or preview.idle
            or line.surprise
            or preview.winners is not None
            or line.public_events > 1  # A gain may hide a loss.
        ):
            return replace(preview, reckonings=tuple({} for _ in preview.swing if self._parts))
        again = self._trials.again(line, in_the_other_world=True)
        if not again or self._judged(replace(again, had_a_say=line.had_a_say)) != preview:
            return None
        if line.surprise:
            preview = replace(preview, surprise_range=self._range_of(line.surprise))
        return self._explained(preview, line) if self._parts else preview

    def _range_of(self, surprise: type[Event]) -> tuple[int, int] | None:
        if surprise not in self._ranges:
            swings = []
            for line in self._trials.outcomes(surprise):
                self._trials.tries_left = _TRIES_FOR_AN_OUTCOME
                swings.append(self._merit(self._best_end(line)).swing[self._seat])
            self._ranges[surprise] = (max(swings), min(swings)) if swings else None
        return self._ranges[surprise]

    def _best_end(self, line: Line) -> Line:
        """Through the rest of the move. The best answers so far are followed up first, while tries last."""
        lines = [*self._trials.continuations(line)]
        if len(lines) <= 1:
            return self._best_end(lines[0]) if lines else line
        ends = []
        for merit, each in sorted(
            zip(map(self._merit, lines), lines, strict=True), key=_by_merit, reverse=True
        ):
            end = self._best_end(each)
            ends.append((merit if end is each else self._merit(end), end))
        # One that ran out of tries has yet to pay its price.
        finished = [each for each in ends if not self._trials.follow_ups(each[1])]
        rival = self._trials.rival_asked(line)
        _, best = (max if rival is None else min)(finished or ends, key=_by_merit)
        if rival is not None and len({merit.swing[self._seat] for merit, _ in ends}) > 1:
            best = replace(best, chooser=rival)
        return replace(best, had_a_say=best.had_a_say or len({merit.swing for merit, _ in ends}) > 1)

    def _merit(self, line: Line) -> _Merit:
        view = line.world.view(self._seat)
        swing = self._swing(view)
        cost = self._rules.cost_of_a_warning if self.words.warning(view, line.events) else 0
        return _Merit(gain_on_rivals(swing, self._seat) - cost, swing)

    def _swing(self, view: Any) -> tuple[int, ...]:
        """The two worlds mostly come to one view, and comparing is far quicker than scoring."""
        if self._last_scored is None or self._last_scored[0] != view:
            before, after = self.standings, self._game.presenter(view, self._names).standings()
            assert before and after
            self._last_scored = view, difference(before.scores, after.scores)
        return self._last_scored[1]

    def _explained(self, preview: Preview, line: Line) -> Preview:
        after, words = line.world.view(self._seat), self.words
        changes = changed_parts(self._parts, self._game.presenter(after, self._names).standing_parts())
        parts = (
            {part: by[seat] for part, by in changes.items() if by[seat]} for seat in range(len(preview.swing))
        )
        worst = "" if line.chooser is None else f"at worst, as {self._names[line.chooser]} chooses"
        return replace(
            preview,
            footnote=", ".join(filter(None, (worst, words.footnote(after, line.events)))),
            example=words.tell_example(line.events) if line.had_a_say else "",
            reckonings=tuple(dict(words.reckoning(each, line.events)) for each in parts),
        )

    def _judged(self, line: Line) -> Preview:
        view, state = line.world.view(self._seat), line.world.state
        is_partial = bool(line.surprise or state.trail or self._trials.follow_ups(line))
        return Preview(
            self._swing(view),
            line.had_a_say,
            is_partial,
            state.outcome.winners if state.outcome else None,
            self.words.warning(view, line.events),
            not is_partial and self.words.is_idle(line.events),
            self.standings.abbreviation if self.standings else "",
            bool(line.surprise and self._rules.without_surprises),
            self.words.boon(view),
            surprise=self._rules.names_of_surprises.get(line.surprise or Event, ""),
        )


def _past_the_surprise(
    short: Preview, line: Line | None, previewer: _Previewer, unsurprised: _Previewer
) -> Preview:
    """`line` is the best where no surprise comes. It may be one that would meet none anyway."""
    real = line and previewer.same_answers(line)
    if real and not real.surprise:
        return previewer.preview(real) or short
    further = unsurprised.preview(line)
    if further is None or further.winners is not None:
        return short
    return replace(
        further,
        is_an_example=True,
        is_partial=True,
        idle=False,
        is_unknown=True,
        surprise=short.surprise,
        surprise_range=short.surprise_range,
    )


def _by_merit(judged: tuple[_Merit, Line]) -> float:
    return judged[0].gain_on_rivals
