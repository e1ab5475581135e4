"""The presenter: one view of the game, in words and pictures."""

from collections.abc import Iterable, Sequence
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
from games.core.wording import counted
from games.duel.picture import Changes
from games.duel.plans import Snag
from games.duel.rules.base.draft import DraftWonder
from games.duel.view import View
from games.duel.words import labels, log, news, pictures, plans, prompts, result, table, warnings
from games.duel.words.tips import tips
from games.duel.words.wanted import wanted


class Words(Presenter[View]):
    def headline(self) -> str:
        view = self.view
        if view.winners:
            return "Game over"
        if view.drafting:
            return "Wonder draft"
        return f"{log.AGES[view.age]} · {counted(len(view.structure), 'card')} left"

    def table(self) -> list[Section]:
        return table.table(self.view, self.names)

    def hand(self) -> list[Section]:
        return table.hand(self.view)

    def hand_beside(self, question: Question) -> list[Section]:
        return prompts.hand_beside(question.step, self.view)

    def prompt(self, question: Question) -> Prompt:
        if isinstance(question.step, Plan):
            return plans.prompt(question.step, self.view)
        assert isinstance(question, OneOf)
        return prompts.prompt(question, self.view)

    def label(self, question: Question, choice: Any) -> Label:
        assert isinstance(question, OneOf)
        step = DraftWonder(question.seat) if isinstance(question.step, Plan) else question.step
        return labels.label(step, choice, len(question.options), self.view, self.names)

    def wanted(self, question: Question) -> str:
        return wanted(question, self.view)

    def tips(self, question: Question) -> Iterable[Tip]:
        return tips(question, self.view)

    def tell(self, event: Event) -> str:
        if isinstance(event, Snag):
            return plans.LAPSED
        return log.tell(event, self.names)

    def brief(self, event: Event) -> Brief | None:
        return news.brief(event, self.view.seat)

    def impact(self, event: Event, earlier: Sequence[Event], swing: int, cause: str = "") -> Impact | None:
        return news.impact(event, earlier, swing, self.view)

    def warning(self, after: View, events: Sequence[Event]) -> str:
        return warnings.hands_over_the_win(self.view, after)

    def describe(self, plan: Plan[View]) -> Label:
        return plans.describe(plan)

    def pictures(self) -> list[Picture]:
        return self.marked_pictures(())

    def marked_pictures(self, recent: Sequence[Event]) -> list[Picture]:
        return pictures.pictures(self.view, self.names, self.headline(), Changes.by(recent))

    def picture_beside(self, question: Question) -> str:
        return pictures.beside(question.step)

    def standings(self) -> Standings:
        return result.standings(self.view)

    def hidden(self) -> list[str]:
        known = (f"{item.name}: {item.text}" for item in table.secrets(self.view).items)
        return [*(item.name for item in table.conspiracies(self.view).items), *known]

    def revealed(self) -> list[Section]:
        return result.revealed(self.view, self.names)

    def score(self, seat: Seat) -> Score:
        return result.score(self.view, seat)

    def verdict(self) -> str:
        return result.verdict(self.view, self.names)
