"""Searches the rest of a move for the way of playing it that gains a seat most on its rivals."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from games.core.match import Match
from games.core.steps import Seat
from games.core.swings import difference
from games.core.trials import Line, Trials


def gain_on_rivals(swing: Sequence[int], seat: Seat) -> float:
    return swing[seat] - (sum(swing) - swing[seat]) / (len(swing) - 1)


class _Merit(NamedTuple):
    gain_on_rivals: float
    """Less the cost of any warning."""
    swing: tuple[int, ...]
    warning: str


class BestLines:
    """`words` and `standings` are those from before the seat's answer."""

    def __init__(
        self, match: Match[Any, Any], seat: Seat, names: Sequence[str], without_surprises: bool
    ) -> None:
        assert match.game.previews
        self._game, self._rules, self._seat, self._names = match.game, match.game.previews, seat, names
        self.trials = Trials(match, seat, without_surprises)
        self.words = match.game.presenter(match.view(seat), names)
        self.standings = self.words.standings()
        self._last_scored: tuple[Any, tuple[int, ...]] | None = None

    def best_end(self, line: Line, tries: int) -> Line:
        self.trials.tries_left = tries
        return self._best_end(line)

    def swing(self, view: Any) -> tuple[int, ...]:
        """The two worlds mostly come to one view, and comparing is far quicker than scoring."""
        if self._last_scored is None or self._last_scored[0] != view:
            before, after = self.standings, self._game.presenter(view, self._names).standings()
            assert before and after
            self._last_scored = view, difference(before.scores, after.scores)
        return self._last_scored[1]

    def _best_end(self, line: Line) -> Line:
        """The best answers so far are followed up first, while tries last. A rival gives the worst."""
        lines = [*self.trials.continuations(line)]
        if len(lines) <= 1:
            return self._best_end(lines[0]) if lines else line
        ends = []
        for merit, each in sorted(
            zip(map(self._merit, lines), lines, strict=True), key=_by_merit, reverse=True
        ):
            end = self._best_end(each)
            ends.append((merit if end is each else self._merit(end), end))
        # One that ran out of tries has yet to pay its price.
        finished = [each for each in ends if not self.trials.follow_ups(each[1])]
        rival = self.trials.rival_asked(line)
        chosen, best = (max if rival is None else min)(finished or ends, key=_by_merit)
        if rival is not None and len({merit.swing[self._seat] for merit, _ in ends}) > 1:
            best = replace(best, chooser=rival)
        richest, _ = max(finished or ends, key=lambda each: gain_on_rivals(each[0].swing, self._seat))
        if rival is None and gain_on_rivals(richest.swing, self._seat) > gain_on_rivals(
            chosen.swing, self._seat
        ):
            best = replace(best, passed_over=richest.warning)
        return replace(best, had_a_say=best.had_a_say or len({merit.swing for merit, _ in ends}) > 1)

    def _merit(self, line: Line) -> _Merit:
        view = line.world.view(self._seat)
        swing = self.swing(view)
        warning = self.words.warning(view, line.events)
        cost = self._rules.cost_of_a_warning * bool(warning)
        return _Merit(gain_on_rivals(swing, self._seat) - cost, swing, warning)


def _by_merit(judged: tuple[_Merit, Line]) -> float:
    return judged[0].gain_on_rivals
