"""Senatus in words and pictures."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from games.core import (
    Answer,
    Event,
    Label,
    Picture,
    Plan,
    Presenter,
    Prompt,
    Question,
    Score,
    Seat,
    Section,
    SomeOf,
    Standings,
)
from games.core.wording import listed, number
from games.senatus.picture import draw_board
from games.senatus.pieces import Phase, Tally
from games.senatus.plans import Snag
from games.senatus.rules.scoring import outcome, still_to_score
from games.senatus.view import View
from games.senatus.words import afterwards, bundles, hand, labels, log, plans, prompts, runs, table
from games.senatus.words.naming import CATEGORIES, Naming


class SenatusPresenter(Presenter[View]):
    def __init__(self, view: View, names: Sequence[str]) -> None:
        super().__init__(view, names)
        self._naming = Naming(view, names)

    def headline(self) -> str:
        board = self.view.board
        due = board.recess_after[board.recess - 1]
        recess = "Recess next" if due == board.round else f"Recess after {due}"
        return {
            Phase.SET_UP: "Set-up · Hidden Agendas",
            Phase.ROUND_ZERO: "Round 0 · Opening cubes",
            Phase.ROUND: f"Round {board.round} of {board.recess_after[-1]} · {recess}",
            Phase.RECESS: f"Recess {board.recess} of {len(board.recess_after)}",
            Phase.OVER: "Final score",
        }[board.phase]

    def table(self) -> list[Section]:
        return table.table(self._naming)

    def hand(self) -> list[Section]:
        return hand.whole(self._naming)

    def hand_beside(self, question: Question) -> list[Section]:
        return hand.beside(question, self._naming)

    def prompt(self, question: Question) -> Prompt:
        if isinstance(question.step, Plan):
            return plans.prompt(question.step, self._naming)
        return prompts.prompt(question.step, self._naming)

    def label(self, question: Question, choice: Any) -> Label:
        if isinstance(question.step, Plan):
            return plans.label(question.step, choice, self._naming)
        return labels.label(question, choice, self._naming)

    def bundles(self, question: SomeOf) -> Mapping[str, Answer]:
        return bundles.bundles(question, self._naming)

    def tell(self, event: Event) -> str:
        if isinstance(event, Snag):
            return plans.tell(event)
        return log.tell(event, self._naming)

    def continues(self, run: Sequence[Event], event: Event) -> bool:
        return runs.continues(run, event)

    def tell_run(self, events: Sequence[Any]) -> str:
        return runs.tell_run(events, self._naming)

    def describe(self, plan: Plan[View]) -> Label:
        return plans.describe(plan)

    def pictures(self) -> list[Picture]:
        return [
            Picture(table.alt_text(self._naming), partial(draw_board, self.view, self.names, self.headline()))
        ]

    def standings(self) -> Standings:
        board = self.view.board
        title = "If the board were scored now"
        if board.recesses_scored == board.recess:
            title = "Final score" if board.phase is Phase.OVER else f"After Recess {board.recess}"
        points = zip(board.measures(Tally.POINTS), still_to_score(board, self.view.at_war), strict=True)
        return Standings(title, "VP", [now + more for now, more in points])

    def revealed(self) -> list[Section]:
        return afterwards.revealed(self._naming)

    def score(self, seat: Seat) -> Score:
        board = self.view.board
        parts = [(CATEGORIES[each], points[seat]) for each, points in board.points.items() if points[seat]]
        return Score(f"{number(board.victory_points(seat))} VP", parts)

    def verdict(self) -> str:
        board = self.view.board
        result = outcome(board)
        first = [seat for seat in board.players if result.places[seat] == 1]
        points = board.victory_points(first[0])
        names = listed(self.names[seat] for seat in first)
        if not result.winners:
            return f"{names} tie on {number(points)} VP and on Corruption. Nobody wins: Rome rots."
        lead = points - max(map(board.victory_points, board.rivals(first[0])))
        margin = f"{lead} ahead of the nearest rival" if lead else "winning the tie by having less Corruption"
        return f"Hail {names}, the power behind Trajan, with {number(points)} VP, {margin}!"
