"""The presenter: one view of the game, in words and pictures."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from games.core import (
    Event,
    Label,
    OneOf,
    Picture,
    Plan,
    Presenter,
    Prompt,
    Question,
    Score,
    Seat,
    Section,
    Standings,
)
from games.senator.picture import draw_board
from games.senator.plans import Snag
from games.senator.view import View
from games.senator.words import labels, log, plans, prompts, result, table
from games.senator.words.wanted import wanted


class Words(Presenter[View]):
    def headline(self) -> str:
        return table.headline(self.view)

    def table(self) -> list[Section]:
        return table.table(self.view, self.names)

    def hand(self) -> list[Section]:
        return table.hand(self.view)

    def prompt(self, question: Question) -> Prompt:
        if isinstance(question.step, Plan):
            return plans.prompt(question.step, self.view)
        return prompts.prompt(question.step, self.view, self.names)

    def label(self, question: Question, choice: Any) -> Label:
        if isinstance(question.step, Plan):
            return plans.label(question.step, choice, self.view)
        assert isinstance(question, OneOf)
        return labels.label(question, choice, self.view, self.names)

    def wanted(self, question: Question) -> str:
        return wanted(question)

    def tell(self, event: Event) -> str:
        if isinstance(event, Snag):
            return plans.tell(event)
        return log.tell(event, self.names)

    def tell_run(self, events: Sequence[Any]) -> str:
        return log.withdrawals(events, self.names)

    def describe(self, plan: Plan[View]) -> Label:
        return plans.describe(plan)

    def pictures(self) -> list[Picture]:
        return [Picture(table.alt_text(self.view, self.names), partial(draw_board, self.view, self.names))]

    def standings(self) -> Standings:
        return result.standings(self.view)

    def hidden(self) -> list[str]:
        return []

    def revealed(self) -> list[Section]:
        return result.revealed(self.view)

    def score(self, seat: Seat) -> Score:
        return result.score(self.view, seat)

    def verdict(self) -> str:
        return result.verdict(self.view, self.names)
