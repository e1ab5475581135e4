"""Effects that pay or cost coins."""

from dataclasses import dataclass

from games.core import Seat
from games.duel.cards import Component, Tally
from games.duel.cards.effects import Coins, CoinsPer, Fine, PerHolding
from games.duel.rules.effects import step_for
from games.duel.rules.steps import Act
from games.duel.state import Duel, rival_of


def yield_of(effect: PerHolding, mine: Tally, theirs: Tally) -> int:
    cities = (mine, theirs) if effect.either_city else (mine,)
    return effect.each * max(sum(tally[kind] for kind in effect.of) for tally in cities)


@dataclass(slots=True)
class GainCoins(Act):
    count: int
    source: str

    def run(self, state: Duel) -> None:
        state.gain(self.seat, self.count, self.source)


@dataclass(slots=True)
class GainCoinsPer(Act):
    effect: CoinsPer
    source: str

    def run(self, state: Duel) -> None:
        mine, theirs = state.cities[self.seat].tally, state.cities[rival_of(self.seat)].tally
        state.gain(self.seat, yield_of(self.effect, mine, theirs), self.source)


@dataclass(slots=True)
class LoseCoins(Act):
    count: int
    source: str

    def run(self, state: Duel) -> None:
        state.fine(self.seat, self.count, self.source)


@step_for.register
def _(effect: Coins, seat: Seat, source: Component) -> Act:
    return GainCoins(seat, effect.count, source.name)


@step_for.register
def _(effect: CoinsPer, seat: Seat, source: Component) -> Act:
    return GainCoinsPer(seat, effect, source.name)


@step_for.register
def _(effect: Fine, seat: Seat, source: Component) -> Act:
    return LoseCoins(rival_of(seat), effect.count, source.name)
