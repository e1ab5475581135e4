"""Constructing cards and Wonders."""

from dataclasses import dataclass

from games.core import Seat, revised
from games.duel.cards import COMPONENTS, Deed, Perk
from games.duel.events import BuiltFree, Origin, WonderRetired
from games.duel.rules.base.military import March
from games.duel.rules.base.prices import Price, price_of
from games.duel.rules.effects import acquire, does, effects_of
from games.duel.rules.expansion import in_play
from games.duel.rules.steps import Act, Pick
from games.duel.state import Duel, rival_of

MOST_WONDERS = 7


def price_for(state: Duel, seat: Seat, name: str) -> Price:
    return price_of(COMPONENTS[name], state.cities[seat].tally, state.cities[rival_of(seat)].tally)


def pay(state: Duel, seat: Seat, price: Price) -> None:
    state.cities[seat].pay(price.total)
    rival = rival_of(seat)
    if price.trade and state.cities[rival].tally[Perk.TRADE_INCOME]:
        state.gain(rival, price.trade, state.source_of(rival, Perk.TRADE_INCOME))


def construct(state: Duel, seat: Seat, name: str) -> None:
    acquire(state, seat, name)
    for expansion in in_play(state.expansions):
        expansion.building(state, seat, COMPONENTS[name])


def construct_free(state: Duel, seat: Seat, card: str, origin: Origin) -> None:
    state.note(BuiltFree(seat, card, origin))
    construct(state, seat, card)


def _marches(wonder: str, seat: Seat) -> list[March]:
    return [step for step in effects_of(wonder, seat) if isinstance(step, March)]


@revised
def wins_by_its_shields(state: Duel, seat: Seat, wonder: str) -> bool:
    """They then come first, since the game is over and nothing else is worth asking."""
    return any(march.takes_the_capital(state) for march in _marches(wonder, seat))


def raise_wonder(state: Duel, seat: Seat, wonder: str, card: str) -> None:
    city = state.cities[seat]
    city.unbuilt.remove(wonder)
    state.foundations[wonder] = card
    if city.tally[Perk.WONDER_REPLAY]:
        state.replay = True
    if wins_by_its_shields(state, seat, wonder):
        state.then(*_marches(wonder, seat))
    construct(state, seat, wonder)
    if len(state.foundations) == MOST_WONDERS:
        for each in state.cities:
            if each.unbuilt:
                state.out.append(each.unbuilt.pop())
                state.note(WonderRetired(state.out[-1]))


def pull_down(state: Duel, owner: Seat, wonder: str) -> None:
    """A built Wonder leaves its city, and the card under it is discarded."""
    state.cities[owner].remove(wonder)
    state.discards.append(state.foundations.pop(wonder))


@does(Deed.REPLAY)
@dataclass(slots=True)
class EarnReplay(Act):
    def run(self, state: Duel) -> None:
        state.replay = True


@does(Deed.BUILD_DISCARDED)
@dataclass(slots=True)
class BuildDiscarded(Pick):
    def options(self, state: Duel) -> tuple[str, ...]:
        return tuple(state.discards)

    def resolve(self, state: Duel, card: str) -> None:
        state.discards.remove(card)
        construct_free(state, self.seat, card, Origin.DISCARDS)
