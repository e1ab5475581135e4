"""A turn: build an accessible card, discard it, or build a Wonder on it."""

from dataclasses import dataclass

from games.core import Decision, OneOf, Seat
from games.duel.cards import COMPONENTS, Kind, Perk, names_of
from games.duel.events import Built, Discarded, WonderBuilt
from games.duel.rules.base.building import construct, pay, price_for, raise_wonder
from games.duel.rules.base.prices import discard_value, price_list, price_of
from games.duel.rules.expansion import in_play
from games.duel.rules.steps import Move, Pick
from games.duel.state import Duel, rival_of


@dataclass(slots=True)
class Turn(Decision[Duel]):
    opened: bool = False
    """Whether the turn has had its one opening move."""

    public = True

    def ask(self, state: Duel) -> OneOf | None:
        cards = state.structure.accessible_cards()
        if not cards:
            return None
        seat = self.seat
        city = state.cities[seat]
        mine, theirs, funds = city.tally, state.cities[rival_of(seat)].tally, city.funds
        prices = price_list(mine, theirs)
        moves = []
        for name in cards + city.unbuilt:
            if prices[name].total <= funds or (
                name in _HAS_CHAIN and price_of(COMPONENTS[name], mine, theirs).total <= funds
            ):
                moves.append(_BUILDS[name])
        for expansion in in_play(state.expansions):
            if not self.opened and (openings := expansion.openings(state, seat)):
                moves[:0] = openings
            moves += expansion.actions(state, seat)
        for card in cards:
            moves.append(_DISCARDS[card])
        return OneOf(self, moves, default=moves[-1])

    def resolve(self, state: Duel, move: Move) -> Decision[Duel] | None:
        return move.play(state, self.seat)


@dataclass(frozen=True, slots=True)
class Build(Move):
    card: str

    def play(self, state: Duel, seat: Seat) -> None:
        state.structure.take(self.card)
        price = price_for(state, seat, self.card)
        state.note(Built(seat, self.card, price.total, price.chained))
        pay(state, seat, price)
        if price.chained and (coins := state.cities[seat].tally[Perk.CHAIN_INCOME]):
            state.gain(seat, coins, state.source_of(seat, Perk.CHAIN_INCOME))
        construct(state, seat, self.card)


@dataclass(frozen=True, slots=True)
class Discard(Move):
    card: str

    def play(self, state: Duel, seat: Seat) -> None:
        city = state.cities[seat]
        coins = discard_value(city.tally)
        state.structure.take(self.card)
        state.discards.append(self.card)
        city.coins += coins
        state.note(Discarded(seat, self.card, coins))


@dataclass(frozen=True, slots=True)
class BuildWonder(Move):
    wonder: str

    def play(self, state: Duel, seat: Seat) -> Decision[Duel] | None:
        return ChooseFoundation(seat, self.wonder).as_next_part(state)


@dataclass(slots=True)
class SpendCard(Pick):
    """The second part of a move that uses up an accessible card, whichever it is."""

    def options(self, state: Duel) -> list[str]:
        return state.structure.accessible_cards()


@dataclass(slots=True)
class ChooseFoundation(SpendCard):
    wonder: str

    def resolve(self, state: Duel, card: str) -> None:
        state.structure.take(card)
        price = price_for(state, self.seat, self.wonder)
        state.note(WonderBuilt(self.seat, self.wonder, card, price.total))
        pay(state, self.seat, price)
        raise_wonder(state, self.seat, self.wonder, card)


# Made once, since asking for a turn is the engine's hottest path.
_CARDS = [name for name, component in COMPONENTS.items() if component.back]
_HAS_CHAIN = {card for card in _CARDS if COMPONENTS[card].chain}
_DISCARDS = {card: Discard(card) for card in _CARDS}
_BUILDS: dict[str, Move] = {
    **{card: Build(card) for card in _CARDS},
    **{wonder: BuildWonder(wonder) for wonder in names_of(Kind.WONDER)},
}
