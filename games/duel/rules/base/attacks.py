"""Effects that take something from the opponent's city."""

from dataclasses import dataclass

from games.core import Seat
from games.duel.cards import Component, Deed, Kind
from games.duel.cards.effects import Destroy, Steal
from games.duel.events import Destroyed, Stole
from games.duel.rules.effects import does, step_for
from games.duel.rules.steps import Pick
from games.duel.state import Duel, rival_of


@dataclass(slots=True)
class DestroyCard(Pick):
    kind: Kind

    def options(self, state: Duel) -> list[str]:
        return state.cities[rival_of(self.seat)].held(self.kind)

    def resolve(self, state: Duel, card: str) -> None:
        state.cities[rival_of(self.seat)].remove(card)
        state.discards.append(card)
        state.note(Destroyed(self.seat, card))


@dataclass(slots=True)
class StealCard(Pick):
    kinds: tuple[Kind, ...]

    def options(self, state: Duel) -> list[str]:
        return state.cities[rival_of(self.seat)].held(*self.kinds)

    def resolve(self, state: Duel, card: str) -> None:
        state.cities[rival_of(self.seat)].remove(card)
        state.cities[self.seat].add(card)
        state.note(Stole(self.seat, card))


@does(Deed.STEAL_WONDER)
@dataclass(slots=True)
class StealWonder(Pick):
    def options(self, state: Duel) -> tuple[str, ...]:
        return tuple(state.cities[rival_of(self.seat)].unbuilt)

    def resolve(self, state: Duel, wonder: str) -> None:
        state.cities[rival_of(self.seat)].unbuilt.remove(wonder)
        state.cities[self.seat].unbuilt.append(wonder)
        state.note(Stole(self.seat, wonder))


@step_for.register
def _(effect: Destroy, seat: Seat, source: Component) -> Pick:
    return DestroyCard(seat, effect.kind)


@step_for.register
def _(effect: Steal, seat: Seat, source: Component) -> Pick:
    return StealCard(seat, effect.kinds)
