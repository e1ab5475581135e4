"""What Politicians and Conspirators do when they are recruited."""

from dataclasses import dataclass

from games.core import Seat
from games.duel.cards import Component, Deed, Kind, Perk, Tally, Wing
from games.duel.cards.effects import SenateActions
from games.duel.rules.agora.conspiring import DrawConspiracies
from games.duel.rules.agora.senate import CHAMBERS_OF, Place, Shift, placements, shifts
from games.duel.rules.effects import does, step_for
from games.duel.rules.steps import Act, Pick, or_decline
from games.duel.state import Duel

MOST_ACTIONS = 3


def senate_actions(tally: Tally) -> int:
    """One, and another for every two blue cards."""
    return min(1 + (tally[Kind.BLUE] + tally[Perk.ORATORY]) // 2, MOST_ACTIONS)


@dataclass(slots=True)
class EnterSenate(Act):
    wing: Wing

    def run(self, state: Duel) -> None:
        state.then(SenateAction(self.seat, self.wing, senate_actions(state.cities[self.seat].tally)))


@dataclass(slots=True)
class SenateAction(Pick):
    wing: Wing
    left: int
    """This one included."""

    def options(self, state: Duel) -> list[Place | Shift | None]:
        return or_decline([*placements(state, self.seat, CHAMBERS_OF[self.wing]), *shifts(state, self.seat)])

    def resolve(self, state: Duel, action: Place | Shift | None) -> None:
        if action:
            action.play(state, self.seat)
            if self.left > 1:
                state.then(SenateAction(self.seat, self.wing, self.left - 1))


@dataclass(frozen=True, slots=True)
class Conspire:
    def play(self, state: Duel, seat: Seat) -> None:
        state.then(DrawConspiracies(seat))


@does(Deed.PLACE_OR_CONSPIRE)
@dataclass(slots=True)
class ConspiratorAction(Pick):
    def options(self, state: Duel) -> list[Place | Conspire]:
        return [*placements(state, self.seat), Conspire()]

    def resolve(self, state: Duel, action: Place | Conspire) -> None:
        action.play(state, self.seat)


@step_for.register
def _(effect: SenateActions, seat: Seat, source: Component) -> Act:
    return EnterSenate(seat, effect.wing)
