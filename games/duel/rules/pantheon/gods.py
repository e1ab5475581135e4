"""The effects that only gods have."""

from dataclasses import dataclass

from games.core import Seat
from games.duel.cards import COMPONENTS, Component, Deed, Kind
from games.duel.cards.effects import Savings
from games.duel.events import (
    Gained,
    MilitaryTokenDiscarded,
    MinervaPlaced,
    Removed,
    SnakePlaced,
    WonderBuilt,
    WonderUnbuilt,
)
from games.duel.rules.base.building import pull_down, raise_wonder
from games.duel.rules.base.military import CAPITAL, remove_military_token, use_military_token
from games.duel.rules.base.science import ChooseBoxedProgress, discover
from games.duel.rules.effects import does, step_for
from games.duel.rules.pantheon.board import clear_enki, collect_token
from games.duel.rules.steps import Act, Pick
from games.duel.state import Duel, rival_of


@does(Deed.TAKE_SHOWN_PROGRESS)
@dataclass(slots=True)
class Enki(Act):
    def run(self, state: Duel) -> None:
        state.then(ChooseBoxedProgress(self.seat, tuple(state.pantheon.on_enki)))
        clear_enki(state)


def snake_card(state: Duel, seat: Seat) -> str | None:
    """The opponent's card whose symbol the seat shares. The Snake is lost if that card changes cities."""
    snake = state.pantheon.snake
    if snake and snake in state.cities[rival_of(seat)].holdings and "Nisaba" in state.cities[seat].holdings:
        return snake
    return None


@does(Deed.PLACE_SNAKE)
@dataclass(slots=True)
class Nisaba(Pick):
    def options(self, state: Duel) -> list[str]:
        return state.cities[rival_of(self.seat)].held(Kind.GREEN)

    def resolve(self, state: Duel, card: str) -> None:
        symbol = COMPONENTS[card].symbol
        assert symbol
        state.pantheon.snake = card
        state.note(SnakePlaced(self.seat, card))
        discover(state, {self.seat: symbol})


@dataclass(slots=True)
class Astarte(Act):
    coins: int
    source: str

    def run(self, state: Duel) -> None:
        state.cities[self.seat].savings += self.coins
        state.note(Gained(self.seat, self.coins, self.source))


@step_for.register
def _(effect: Savings, seat: Seat, source: Component) -> Act:
    return Astarte(seat, effect.count, source.name)


@does(Deed.DISCARD_ANY)
@dataclass(slots=True)
class Zeus(Pick):
    """Answered with a slot, since the card in it may be a secret."""

    def options(self, state: Duel) -> list[int]:
        return list(state.structure.cards)

    def resolve(self, state: Duel, slot: int) -> None:
        card = state.structure.cards[slot]
        state.structure.take(card)
        state.discards.append(card)
        state.note(Removed(self.seat, card))
        collect_token(state, self.seat, slot)


@does(Deed.UNBUILD_WONDER)
@dataclass(slots=True)
class Anubis(Pick):
    def options(self, state: Duel) -> list[str]:
        return list(state.foundations)

    def resolve(self, state: Duel, wonder: str) -> None:
        owner = self.seat if wonder in state.cities[self.seat].holdings else rival_of(self.seat)
        pull_down(state, owner, wonder)
        state.cities[owner].unbuilt.append(wonder)
        state.note(WonderUnbuilt(self.seat, wonder))


@does(Deed.FREE_WONDER)
@dataclass(slots=True)
class Isis(Pick):
    def options(self, state: Duel) -> tuple[str, ...]:
        return tuple(state.cities[self.seat].unbuilt) if state.discards else ()

    def resolve(self, state: Duel, wonder: str) -> Pick | None:
        return BuryDiscarded(self.seat, wonder).as_next_part(state, self)


@dataclass(slots=True)
class BuryDiscarded(Pick):
    wonder: str

    def options(self, state: Duel) -> tuple[str, ...]:
        return tuple(state.discards)

    def resolve(self, state: Duel, card: str) -> None:
        state.discards.remove(card)
        state.note(WonderBuilt(self.seat, self.wonder, card, 0))
        raise_wonder(state, self.seat, self.wonder, card)


@does(Deed.BLOCK_PAWN)
@dataclass(slots=True)
class Minerva(Pick):
    def options(self, state: Duel) -> list[int]:
        return [position for position in range(-CAPITAL, CAPITAL + 1) if position != state.pawn]

    def resolve(self, state: Duel, position: int) -> None:
        state.pantheon.minerva = position
        state.note(MinervaPlaced(self.seat, position))


@does(Deed.SPEND_MILITARY)
@dataclass(slots=True)
class Neptune(Pick):
    """Answered with a token's position: first the one to throw away, then the one to use."""

    second: bool = False

    def options(self, state: Duel) -> list[int]:
        return sorted(state.military)

    def resolve(self, state: Duel, position: int) -> None:
        if self.second:
            use_military_token(state, self.seat, position)
        else:
            state.note(MilitaryTokenDiscarded(self.seat, remove_military_token(state, position)))
            state.then(Neptune(self.seat, second=True))
