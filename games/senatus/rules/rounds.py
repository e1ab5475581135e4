"""Rounds and turns."""

from dataclasses import dataclass

from games.core import Seat, Step
from games.senatus import events
from games.senatus.pieces import Phase
from games.senatus.rules.actions import TakeAction
from games.senatus.state import Senatus


def turn(seat: Seat) -> tuple[Step[Senatus], ...]:
    return TakeAction(seat, second=False), TakeAction(seat, second=True), EndTurn(seat)


@dataclass(slots=True)
class Round(Step[Senatus]):
    def run(self, state: Senatus) -> None:
        board = state.board
        board.phase = Phase.ROUND
        board.round += 1
        state.note(events.RoundBegan(board.round))
        for seat in state.turn_order():
            state.then(*turn(seat))


@dataclass(slots=True)
class EndTurn(Step[Senatus]):
    """The cards drawn by Contact a Faction enter the hand only now."""

    seat: Seat

    def run(self, state: Senatus) -> None:
        state.board.free_second_action = False
        own = state.secrets[self.seat]
        if own.arriving:
            state.take_into_hand(self.seat, own.arriving)
            own.arriving = []
