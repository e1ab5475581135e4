"""The Wonder draft."""

from dataclasses import dataclass

from games.core import Seat, Step
from games.duel.cards import COMPONENTS
from games.duel.events import DraftBegan, Drafted
from games.duel.rules.effects import DOERS
from games.duel.rules.steps import Act, Pick
from games.duel.state import Duel

BATCH = 4
DRAFTED_WONDERS = 2 * BATCH


@dataclass(slots=True)
class ShowWonders(Step[Duel]):
    first: bool

    def run(self, state: Duel) -> None:
        if self.first:
            state.note(DraftBegan())
        state.on_offer, state.wonder_deck = state.wonder_deck[:BATCH], state.wonder_deck[BATCH:]


@dataclass(slots=True)
class TurnToDraft(Act):
    def run(self, state: Duel) -> None:
        state.active = self.seat
        state.then(DraftWonder(self.seat))


@dataclass(slots=True)
class DraftWonder(Pick):
    def options(self, state: Duel) -> tuple[str, ...]:
        return tuple(state.on_offer)

    def resolve(self, state: Duel, wonder: str) -> None:
        state.on_offer.remove(wonder)
        state.cities[self.seat].unbuilt.append(wonder)
        state.note(Drafted(self.seat, wonder))
        if deed := COMPONENTS[wonder].when_drafted:
            state.then(DOERS[deed](self.seat))


def _picks(*seats: Seat) -> list[Step[Duel]]:
    return [TurnToDraft(seat) for seat in seats]


DRAFT = (ShowWonders(first=True), *_picks(0, 1, 1, 0), ShowWonders(first=False), *_picks(1, 0, 0, 1))
