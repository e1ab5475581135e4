"""A duel in words."""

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
from games.duel.cards import Victory
from games.duel.picture import draw_cities, draw_structure
from games.duel.plans import Snag
from games.duel.rules.base.draft import DraftWonder
from games.duel.rules.expansion import Category
from games.duel.state import SEATS, rival_of
from games.duel.view import View
from games.duel.words import labels, log, plans, prompts, table
from games.duel.words.cards import coins, price_text, rules_text, title
from games.duel.words.revealed import revealed


class DuelWords(Presenter[View]):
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
        what = "Final score" if self.view.winners else "Score as it stands"
        return Standings(what, "points", [city.points for city in self.view.cities])

    def revealed(self) -> list[Section]:
        return revealed(self.view.unseen, self.names) if self.view.unseen else []

    def score(self, seat: Seat) -> Score:
        cities = self.view.cities
        scored = [category for category in Category if any(city.score[category] for city in cities)]
        parts = [(category.value, cities[seat].score[category]) for category in scored or [Category.COINS]]
        total = counted(cities[seat].points, "point")
        return Score(total if self.view.victory is Victory.CIVILIAN else f"{total} (not counted)", parts)

    def verdict(self) -> str:
        view = self.view
        assert view.victory
        hailed = listed(self.names[seat] for seat in view.winners)
        if view.victory is not Victory.CIVILIAN:
            return f"Hail {hailed}, who won by {log.SUPREMACIES[view.victory]}!"
        won, lost = view.cities[view.winners[0]].points, view.cities[rival_of(view.winners[0])].points
        if len(view.winners) > 1:
            return f"Hail {hailed}, who share the win with {counted(won, 'point')} each!"
        if won == lost:
            return f"Hail {hailed}, who tied at {won} and won on blue cards!"
        return f"Hail {hailed}, who won by {counted(won, 'point')} to {lost}!"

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
