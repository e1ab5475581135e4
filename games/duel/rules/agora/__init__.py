"""Agora, and where it joins the base game."""

from games.core import Seat, revised
from games.duel.cards import COMPONENTS, Back, Component, Deed, Kind, Perk, names_of
from games.duel.cards.effects import Fine, Income, Shields
from games.duel.deal import Deal, stacked
from games.duel.facedown import FaceDown
from games.duel.rules.agora import conspiracies, senators
from games.duel.rules.agora.conspiring import Prepare, Trigger, prepared, unprepared
from games.duel.rules.agora.senate import CHAMBER_POINTS, CHAMBERS, CUBES, FACE_UP_CHAMBERS
from games.duel.rules.base.coins import GainCoins
from games.duel.rules.expansion import Category, Expansion, Plan
from games.duel.rules.steps import Move
from games.duel.state import SEATS, Agora, Duel
from games.duel.structure import full_rows

__all__ = ["AgoraRules", "conspiracies", "senators"]

SHAPES = (full_rows(3, 4, 5, 6, 7), full_rows(7, 6, 5, 4, 3), full_rows(2, 3, 4, 5, 4, 3, 2))
SENATORS_BY_AGE = (5, 5, 3)
_CONSPIRATORS = {name for name, each in COMPONENTS.items() if Deed.PLACE_OR_CONSPIRE in each.deeds}


@revised
def pay_tax(state: Duel, collector: Seat, decree: str, built: Component) -> None:
    """After any coins that the build itself may take, by a fine or by its shields."""
    if any(isinstance(effect, Fine | Shields) for effect in built.effects):
        state.then(GainCoins(collector, state.age, decree))
    else:
        state.gain(collector, state.age, decree)


class AgoraRules(Expansion):
    def amend(self, plan: Plan) -> None:
        plan.shapes = SHAPES
        plan.military = ("Ovation", "Triumph")
        plan.laid_before_draft = True
        for mix, count in zip(plan.mixes, SENATORS_BY_AGE, strict=True):
            mix[Back.SENATOR] = count

    def set_up(self, state: Duel, deal: Deal) -> None:
        deck = stacked(deal.conspiracies, names_of(Kind.CONSPIRACY), state.chance)
        state.agora = Agora(
            cubes=[[0] * len(CHAMBERS) for _ in SEATS],
            supply=[CUBES for _ in SEATS],
            decrees=FaceDown(stacked(deal.decrees, names_of(Kind.DECREE), state.chance, len(CHAMBERS))),
            chambers=[(chamber,) for chamber in CHAMBERS],
            conspiracies=FaceDown(deck),
            deck=list(range(len(deck))),
            plots=[[] for _ in SEATS],
        )
        state.agora.decrees.reveal(FACE_UP_CHAMBERS)

    def openings(self, state: Duel, seat: Seat) -> list[Move]:
        return [Trigger(name) for name in prepared(state, seat)] if state.agora.plots[seat] else []

    def actions(self, state: Duel, seat: Seat) -> list[Move]:
        return [Prepare(name) for name in unprepared(state, seat)] if state.agora.plots[seat] else []

    def building(self, state: Duel, seat: Seat, component: Component) -> None:
        tax = Income, component.kind
        for collector in SEATS:
            if state.cities[collector].tally.get(tax):
                pay_tax(state, collector, state.source_of(collector, tax), component)
        if component.name in _CONSPIRATORS and state.cities[seat].tally[Perk.CONSPIRATOR_REPLAY]:
            state.replay = True

    def points(self, state: Duel, seat: Seat) -> dict[Category, int]:
        chambers = zip(CHAMBER_POINTS, state.agora.controllers(), strict=True)
        return {Category.SENATE: sum(points for points, controller in chambers if controller == seat)}
