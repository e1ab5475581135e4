"""The effects that only Conspiracies have."""

from dataclasses import dataclass

from games.duel.cards import AGE_BACKS, COMPONENTS, Deed, Kind
from games.duel.events import (
    Blackmailed,
    DecreeMoved,
    Origin,
    ProgressBuried,
    Removed,
    Sabotaged,
    Saw,
    Swapped,
)
from games.duel.rules.agora.senate import CHAMBERS, settle
from games.duel.rules.base.ages import Uncover
from games.duel.rules.base.building import construct_free, pull_down
from games.duel.rules.base.science import discover, look_at_progress
from games.duel.rules.effects import does
from games.duel.rules.steps import Act, Pick, or_decline
from games.duel.state import Duel, rival_of


@does(Deed.TAKE_HALF_COINS)
@dataclass(slots=True)
class Blackmail(Act):
    def run(self, state: Duel) -> None:
        victim = state.cities[rival_of(self.seat)]
        coins = (victim.coins + 1) // 2
        victim.coins -= coins
        state.cities[self.seat].coins += coins
        state.note(Blackmailed(self.seat, coins))


@does(Deed.SWAP_CARDS)
@dataclass(slots=True)
class Coercion(Pick):
    def options(self, state: Duel) -> list[str]:
        mine = state.cities[self.seat].tally
        return state.cities[rival_of(self.seat)].held(
            *(kind for kind in (Kind.BLUE, Kind.GREEN) if mine[kind])
        )

    def resolve(self, state: Duel, taken: str) -> Pick | None:
        return GiveInExchange(self.seat, taken).as_next_part(state, self)


@dataclass(slots=True)
class GiveInExchange(Pick):
    taken: str

    def options(self, state: Duel) -> list[str]:
        return state.cities[self.seat].held(COMPONENTS[self.taken].kind)

    def resolve(self, state: Duel, given: str) -> None:
        gains = {self.seat: self.taken, rival_of(self.seat): given}
        for seat, card in gains.items():
            state.cities[rival_of(seat)].remove(card)
            state.cities[seat].add(card)
        state.note(Swapped(self.seat, given, self.taken))
        discover(state, {seat: symbol for seat, card in gains.items() if (symbol := COMPONENTS[card].symbol)})


@does(Deed.COINS_BY_CUBES)
@dataclass(slots=True)
class Embezzlement(Act):
    def run(self, state: Duel) -> None:
        cubes, rival = state.agora.cubes, rival_of(self.seat)
        state.gain(self.seat, sum(cubes[self.seat]), "Embezzlement")
        state.fine(rival, sum(cubes[rival]), "Embezzlement")


@dataclass(frozen=True, slots=True)
class MoveDecree:
    origin: int
    target: int


@does(Deed.MOVE_DECREE)
@dataclass(slots=True)
class InsiderInfluence(Pick):
    def options(self, state: Duel) -> list[MoveDecree]:
        return [MoveDecree(origin, target) for origin in CHAMBERS for target in CHAMBERS if origin != target]

    def resolve(self, state: Duel, move: MoveDecree) -> None:
        chambers = state.agora.chambers
        chambers[move.target] += chambers[move.origin]
        chambers[move.origin] = ()
        state.note(DecreeMoved(self.seat, move.origin, move.target))
        settle(state)


@does(Deed.BURY_PROGRESS)
@dataclass(slots=True)
class Obscurantism(Act):
    def run(self, state: Duel) -> None:
        look_at_progress(state, self.seat, state.progress_box)
        state.then(BuryProgress(self.seat))


@dataclass(slots=True)
class BuryProgress(Pick):
    def options(self, state: Duel) -> list[str]:
        theirs = state.cities[rival_of(self.seat)].held(Kind.PROGRESS)
        return [*theirs, *state.progress, *sorted(state.spare_progress.names(state.progress_box))]

    def resolve(self, state: Duel, token: str) -> None:
        boxed = state.spare_progress.names(state.progress_box)
        if token in boxed:
            boxed.remove(token)
            state.spare_progress.rearrange(state.progress_box, [*boxed, token], by=self.seat)
            state.agora.buried.append(state.progress_box.pop())
            state.note(ProgressBuried(self.seat, None))
            state.whisper(self.seat, ProgressBuried(self.seat, token))
            return
        if token in state.progress:
            state.progress.remove(token)
        else:
            state.cities[rival_of(self.seat)].remove(token)
        state.out.append(token)
        state.note(ProgressBuried(self.seat, token))


@does(Deed.BUILD_FROM_FAR_ROW)
@dataclass(slots=True)
class PropertyFraud(Pick):
    def options(self, state: Duel) -> list[str]:
        slots = state.structure.slots
        far_row = (card for slot, card in state.structure.cards.items() if slots[slot].row == 1)
        return [card for card in far_row if COMPONENTS[card].kind is not Kind.SENATOR]

    def resolve(self, state: Duel, card: str) -> None:
        state.structure.take(card)
        construct_free(state, self.seat, card, Origin.FAR_ROW)


@does(Deed.DESTROY_WONDER)
@dataclass(slots=True)
class Sabotage(Pick):
    def options(self, state: Duel) -> list[str]:
        return state.cities[rival_of(self.seat)].held(Kind.WONDER)

    def resolve(self, state: Duel, wonder: str) -> None:
        pull_down(state, rival_of(self.seat), wonder)
        state.out.append(wonder)
        state.note(Sabotaged(self.seat, wonder))


def boxed_until(state: Duel, age: int) -> list[str]:
    return [card for card in state.boxed if COMPONENTS[card].back in AGE_BACKS[:age]]


@does(Deed.BUILD_FROM_BOX)
@dataclass(slots=True)
class Treason(Act):
    def run(self, state: Duel) -> None:
        state.cities[self.seat].box_seen = state.age
        state.whisper(self.seat, Saw(tuple(boxed_until(state, state.age))))
        state.then(BuildBoxed(self.seat))


@dataclass(slots=True)
class BuildBoxed(Pick):
    def options(self, state: Duel) -> list[str]:
        return boxed_until(state, state.age)

    def resolve(self, state: Duel, card: str) -> None:
        state.boxed.remove(card)
        construct_free(state, self.seat, card, Origin.BOX)


@does(Deed.DISCARD_ACCESSIBLE)
@dataclass(slots=True)
class TurnOfEvents(Act):
    def run(self, state: Duel) -> None:
        # Under Curia Julia it comes in mid-turn, when an accessible card may still be face down.
        state.then(Uncover(self.seat), DiscardAccessible(self.seat, second=False))


@dataclass(slots=True)
class DiscardAccessible(Pick):
    second: bool

    def options(self, state: Duel) -> list[str] | list[str | None]:
        cards = state.structure.accessible_cards()
        return or_decline(cards) if self.second else cards

    def resolve(self, state: Duel, card: str | None) -> None:
        if card is None:
            return
        state.structure.take(card)
        state.discards.append(card)
        state.note(Removed(self.seat, card))
        state.then(Uncover(self.seat))
        if not self.second:
            state.then(DiscardAccessible(self.seat, second=True))
