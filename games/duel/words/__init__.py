"""The presenter: one view of the game, in words and pictures."""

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
from games.core.wording import counted, listed
from games.duel.picture import draw_cities, draw_structure
from games.duel.plans import Snag
from games.duel.rules.base.draft import DraftWonder
from games.duel.state import SEATS
from games.duel.view import View
from games.duel.words import labels, log, plans, prompts, result, table
from games.duel.words.cards import coins, price_text, rules_text, title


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

    def prompt(self, question: Question) -> Prompt:
        if isinstance(question.step, Plan):
            return plans.prompt(question.step, self.view)
        assert isinstance(question, OneOf)
        return prompts.prompt(question, self.view)

    def label(self, question: Question, choice: Any) -> Label:
        assert isinstance(question, OneOf)
        step = DraftWonder(question.seat) if isinstance(question.step, Plan) else question.step
        return labels.label(step, choice, len(question.options), self.view, self.names)

    def tell(self, event: Event) -> str:
        if isinstance(event, Snag):
            return plans.LAPSED
        return log.tell(event, self.names)

    def describe(self, plan: Plan[View]) -> Label:
        return plans.describe(plan)

    def pictures(self) -> list[Picture]:
        view, names = self.view, self.names
        on_offer = {wonder: rules_text(wonder, drafting=True) for wonder in view.on_offer}
        return [
            Picture(self._structure_alt(), partial(draw_structure, view, names, self.headline(), on_offer)),
            Picture(self._cities_alt(), partial(draw_cities, view, names)),
        ]

    def standings(self) -> Standings:
        return result.standings(self.view)

    def revealed(self) -> list[Section]:
        return result.revealed(self.view, self.names)

    def score(self, seat: Seat) -> Score:
        return result.score(self.view, seat)

    def verdict(self) -> str:
        return result.verdict(self.view, self.names)

    def _structure_alt(self) -> str:
        view = self.view
        facts = [f"{self.headline()}."]
        if view.on_offer:
            facts.append(f"On offer: {listed(view.on_offer)}.")
        if view.available:
            cards = (
                f"{letter} {title(card)} ({price_text(view.price(card))})"
                for card, letter in view.available.items()
            )
            facts.append(f"Available, at {self.names[view.buyer]}'s prices: {listed(cards)}.")
        facts.append(f"The pawn is at {log.track_place(view.pawn, self.names)}.")
        facts.append(f"Progress tokens: {listed(view.progress) or 'none'}.")
        return " ".join(facts)

    def _cities_alt(self) -> str:
        view, facts = self.view, []
        for seat in SEATS:
            city = view.cities[seat]
            has = [
                coins(city.funds),
                counted(city.points, "point"),
                counted(len(set(city.symbols)), "science symbol"),
            ]
            if view.agora:
                has.append(counted(sum(each.controller == seat for each in view.agora.chambers), "Chamber"))
            facts.append(f"{self.names[seat]} has {listed(has)}.")
        return f"The two cities. {' '.join(facts)}"
