"""The presenter: one view of the game, in words and pictures."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from games.core import (
    Brief,
    Event,
    Impact,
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
    Tip,
)
from games.senator.picture import draw_board
from games.senator.picture.changes import Changes
from games.senator.plans import Snag
from games.senator.view import View
from games.senator.words import foresight, labels, log, news, plans, prompts, result, table
from games.senator.words.tips import tips
from games.senator.words.wanted import wanted


class Words(Presenter[View]):
    def headline(self) -> str:
        return table.headline(self.view)

    def table(self) -> list[Section]:
        return table.table(self.view, self.names)

    def hand(self) -> list[Section]:
        return table.hand(self.view)

    def hand_beside(self, question: Question) -> list[Section]:
        return table.hand_at_a_glance(self.view)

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

    def tips(self, question: Question) -> Iterable[Tip]:
        return tips(question, self.view)

    def tell(self, event: Event) -> str:
        if isinstance(event, Snag):
            return plans.tell(event)
        return log.tell(event, self.names)

    def tell_run(self, events: Sequence[Any]) -> str:
        return log.withdrawals(events, self.names)

    def brief(self, event: Event) -> Brief | None:
        return None if isinstance(event, Snag) else news.brief(event, self.view)

    def impact(self, event: Event, earlier: Sequence[Event], swing: int, cause: str = "") -> Impact | None:
        return None if self.view.seat is None else news.impact(event, earlier, swing, self.view)

    def warning(self, after: View, events: Sequence[Event]) -> str:
        return foresight.warning(events, self.view.seat)

    def describe(self, plan: Plan[View]) -> Label:
        return plans.describe(plan)

    def pictures(self) -> list[Picture]:
        return self.marked_pictures(())

    def marked_pictures(self, recent: Sequence[Event]) -> list[Picture]:
        draw = partial(draw_board, self.view, self.names, Changes.by(recent, self.view))
        return [Picture(table.alt_text(self.view, self.names), draw)]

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
