"""The course of an Age: its structure, who starts, and turn after turn to its end."""

from dataclasses import dataclass

from games.core import Decision, OneOf, Seat, Step
from games.duel.events import AgeBegan, Replayed, StarterChosen, TurnedUp
from games.duel.rules.base.military import leader
from games.duel.rules.base.scoring import CountPoints
from games.duel.rules.base.turn import Turn
from games.duel.rules.expansion import in_play
from games.duel.rules.steps import Act
from games.duel.state import Duel, rival_of
from games.duel.structure import Structure

LAST_AGE = 3


@dataclass(slots=True)
class LayAge(Step[Duel]):
    def run(self, state: Duel) -> None:
        state.structure = Structure.laid(state.shapes[state.age], state.decks[state.age])
        state.decks[state.age] = []
        state.age += 1
        for expansion in in_play(state.expansions):
            expansion.age_laid(state)


@dataclass(slots=True)
class BeginAge(Act):
    """Age I, which the first player of the draft starts."""

    def run(self, state: Duel) -> None:
        state.drafting = False
        state.note(AgeBegan(state.age))
        begin_turn(state, self.seat)


@dataclass(slots=True)
class ChooseStarter(Decision[Duel]):
    def ask(self, state: Duel) -> OneOf:
        return OneOf(self, (self.seat, rival_of(self.seat)), default=self.seat)

    def resolve(self, state: Duel, starter: Seat) -> None:
        state.note(StarterChosen(self.seat, starter))
        begin_turn(state, starter)


def begin_turn(state: Duel, seat: Seat) -> None:
    state.active = seat
    state.scheduled += _TURNS[seat]


@dataclass(slots=True)
class Uncover(Act):
    """Turn up the face-down cards that have become accessible."""

    def run(self, state: Duel) -> None:
        structure = state.structure
        slots = []
        for slot in structure.accessible:
            if slot in structure.face_down:
                slots.append(slot)
        if slots:
            for expansion in in_play(state.expansions):
                for slot in slots:
                    expansion.uncovering(state, self.seat, slot)
            state.then(TurnUp(tuple(slots)))


@dataclass(slots=True)
class TurnUp(Step[Duel]):
    slots: tuple[int, ...]

    def run(self, state: Duel) -> None:
        structure = state.structure
        for slot in self.slots:
            structure.face_down.remove(slot)
        state.note(TurnedUp(tuple([structure.cards[slot] for slot in self.slots])))


@dataclass(slots=True)
class EndTurn(Act):
    def run(self, state: Duel) -> None:
        replay, state.replay = state.replay, False
        if not state.structure.cards:
            self._end_age(state)
        elif replay:
            state.note(Replayed(self.seat))
            begin_turn(state, self.seat)
        else:
            begin_turn(state, rival_of(self.seat))

    def _end_age(self, state: Duel) -> None:
        if state.age == LAST_AGE:
            state.then(CountPoints())
            return
        stronger = leader(state.pawn)
        state.active = self.seat if stronger is None else rival_of(stronger)
        state.note(AgeBegan(state.age + 1))
        state.then(LayAge(), ChooseStarter(state.active))


_TURNS = [(Turn(seat), Uncover(seat), EndTurn(seat)) for seat in (0, 1)]
