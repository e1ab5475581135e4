"""Rounds and turns."""

from dataclasses import dataclass
from functools import cache

from games.core import Decision, OneOf, Question, Seat, Step
from games.senatus import events
from games.senatus.pieces import Phase
from games.senatus.rules.actions import Plain, TakeAction
from games.senatus.rules.agendas import is_reveal_due
from games.senatus.rules.asides import Aside, reveals_of
from games.senatus.rules.legions import can_recruit, recruit
from games.senatus.rules.reactions import refresh_abilities
from games.senatus.state import Senatus
from games.senatus.triggers import Trigger


@cache
def turn(seat: Seat, with_legions: bool) -> tuple[Step[Senatus], ...]:
    actions = TakeAction(seat, second=False), TakeAction(seat, second=True)
    return (BeginTurn(seat), *actions, *[OfferLegion(seat)] * with_legions, EndTurn(seat))


@dataclass(slots=True)
class Round(Step[Senatus]):
    def run(self, state: Senatus) -> None:
        board = state.board
        board.phase = Phase.ROUND
        board.round += 1
        state.note(events.RoundBegan(board.round))
        for seat in state.turn_order():
            state.scheduled += turn(seat, board.with_legions)


@dataclass(slots=True)
class BeginTurn(Step[Senatus]):
    seat: Seat

    def run(self, state: Senatus) -> None:
        state.board.on_turn = self.seat
        refresh_abilities(state)
        state.trigger(Trigger.TURN_BEGINS, self.seat)


@dataclass(slots=True)
class OfferLegion(Decision[Senatus]):
    """After a second action that cost no Support. Otherwise a Legion is offered in that action's place."""

    def ask(self, state: Senatus) -> Question | None:
        if state.board.took_free_action and can_recruit(state.board, self.seat):
            return OneOf(self, (Plain.RECRUIT, Plain.PASS), default=Plain.PASS)
        return None

    def resolve(self, state: Senatus, choice: Plain) -> None:
        if choice is Plain.RECRUIT:
            recruit(state, self.seat)


@dataclass(slots=True)
class OfferReveal(Decision[Senatus]):
    """Put to whoever could hold such an agenda, since asking only its holder would give it away."""

    def ask(self, state: Senatus) -> Question | None:
        return OneOf(self, (Plain.PASS,), default=Plain.PASS) if is_reveal_due(state, self.seat) else None

    def resolve(self, state: Senatus, choice: Plain) -> None:
        state.board.met_before_action = None

    def asides(self, state: Senatus) -> tuple[Aside, ...]:
        return tuple(reveals_of(state, self.seat))

    def resolve_aside(self, state: Senatus, aside: Aside) -> None:
        aside.carry_out(state, self.seat)


@dataclass(slots=True)
class EndTurn(Step[Senatus]):
    """The cards drawn by Contact a Faction enter the hand only now."""

    seat: Seat

    def run(self, state: Senatus) -> None:
        board = state.board
        if is_reveal_due(state, self.seat):
            state.then(OfferReveal(self.seat), self)
            return
        board.on_turn = board.met_before_action = None
        board.free_second_action = board.took_free_action = False
        own = state.secrets[self.seat]
        if own.arriving:
            state.take_into_hand(self.seat, own.arriving)
            own.arriving = []
