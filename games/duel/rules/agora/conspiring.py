"""Drawing, preparing and triggering Conspiracies."""

from dataclasses import dataclass, replace

from games.core import Decision, Seat
from games.duel.cards import Deed, Perk
from games.duel.events import Conspired, KeptConspiracies, Prepared, Triggered
from games.duel.rules.base.turn import SpendCard, Turn
from games.duel.rules.effects import does, effects_of
from games.duel.rules.steps import Act, Move, Pick, or_decline
from games.duel.state import Duel, Plot

DRAWN = 2


def unprepared(state: Duel, seat: Seat) -> list[str]:
    faces = state.agora.conspiracies.faces
    return [faces[plot.number] for plot in state.agora.plots[seat] if not (plot.card or plot.triggered)]


def prepared(state: Duel, seat: Seat) -> list[str]:
    faces = state.agora.conspiracies.faces
    return [faces[plot.number] for plot in state.agora.plots[seat] if plot.card and not plot.triggered]


def _place_of(state: Duel, seat: Seat, conspiracy: str) -> int:
    agora = state.agora
    return agora.conspiracies.names(plot.number for plot in agora.plots[seat]).index(conspiracy)


@does(Deed.CONSPIRE)
@dataclass(slots=True)
class DrawConspiracies(Act):
    def run(self, state: Duel) -> None:
        agora, seat = state.agora, self.seat
        drawn = agora.deck[:DRAWN]
        agora.conspiracies.show(drawn, seat)
        if not state.cities[seat].tally[Perk.KEEP_BOTH]:
            state.then(KeepConspiracy(seat))
            return
        names = agora.conspiracies.names(drawn)
        agora.conspiracies.rearrange(drawn, state.chance.shuffled(names), by=seat)
        del agora.deck[:DRAWN]
        agora.plots[seat] += map(Plot, drawn)
        state.note(Conspired(seat, None))
        state.whisper(seat, KeptConspiracies(tuple(names)))


@dataclass(frozen=True, slots=True)
class Keep:
    conspiracy: str
    other_on_top: bool


@dataclass(slots=True)
class KeepConspiracy(Pick):
    def options(self, state: Duel) -> list[Keep]:
        drawn = state.agora.conspiracies.names(state.agora.deck[:DRAWN])
        return [Keep(name, on_top) for name in drawn for on_top in (True, False)]

    def resolve(self, state: Duel, keep: Keep) -> None:
        agora = state.agora
        kept, other = drawn = agora.deck[:DRAWN]
        names = sorted(agora.conspiracies.names(drawn), key=lambda name: name != keep.conspiracy)
        agora.conspiracies.rearrange(drawn, names, by=self.seat)
        rest = agora.deck[DRAWN:]
        agora.deck = [other, *rest] if keep.other_on_top else [*rest, other]
        agora.plots[self.seat].append(Plot(kept))
        state.note(Conspired(self.seat, keep.other_on_top))
        state.whisper(self.seat, KeptConspiracies((keep.conspiracy,)))


@dataclass(frozen=True, slots=True)
class Prepare(Move):
    conspiracy: str

    def play(self, state: Duel, seat: Seat) -> Decision[Duel] | None:
        return ChoosePreparation(seat, _place_of(state, seat, self.conspiracy)).as_next_part(state)


@dataclass(slots=True)
class ChoosePreparation(SpendCard):
    place: int
    """Among the player's Conspiracies."""

    def resolve(self, state: Duel, card: str) -> None:
        plots = state.agora.plots[self.seat]
        state.structure.take(card)
        plots[self.place] = replace(plots[self.place], card=card)
        state.note(Prepared(self.seat, card))


def trigger(state: Duel, seat: Seat, conspiracy: str) -> None:
    plots, place = state.agora.plots[seat], _place_of(state, seat, conspiracy)
    plots[place] = replace(plots[place], triggered=True)
    state.agora.conspiracies.reveal([plots[place].number])
    state.note(Triggered(seat, conspiracy))
    state.then(*effects_of(conspiracy, seat))


@dataclass(frozen=True, slots=True)
class Trigger(Move):
    conspiracy: str

    def play(self, state: Duel, seat: Seat) -> None:
        trigger(state, seat, self.conspiracy)
        state.then(Turn(seat, opened=True))


@does(Deed.TRIGGER_UNPREPARED)
@dataclass(slots=True)
class TriggerUnprepared(Pick):
    def options(self, state: Duel) -> list[str | None]:
        return or_decline(unprepared(state, self.seat))

    def resolve(self, state: Duel, conspiracy: str | None) -> None:
        if conspiracy:
            trigger(state, self.seat, conspiracy)
