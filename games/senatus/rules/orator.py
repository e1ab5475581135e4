"""The Orator, who goes first and carries out the Bills."""

from dataclasses import dataclass

from games.core import Seat, Step
from games.senatus import events
from games.senatus.effects.tracks import AdjustTrack
from games.senatus.pieces import Box, Category
from games.senatus.state import Senatus

ORATOR = "Orator"
INCUMBENT_POINTS = 3
PRIVILEGE = AdjustTrack(2, either_way=True)


def _appoint(state: Senatus, seat: Seat, stays: bool) -> None:
    state.board.orator = seat
    state.note(events.OratorChosen(seat, stays))
    state.gain_points(seat, Category.ORATOR, INCUMBENT_POINTS * stays)
    state.gain_support(seat, 1)
    state.then(PRIVILEGE.step(seat, ORATOR))


@dataclass(slots=True)
class FirstOrator(Step[Senatus]):
    """The most Favor; by lot among those tied."""

    def run(self, state: Senatus) -> None:
        favor = state.board.cubes[Box.FAVOR]
        tied = [seat for seat in state.board.players if favor[seat] == max(favor)]
        _appoint(state, state.chance.pick(tied), stays=False)


@dataclass(slots=True)
class NewOrator(Step[Senatus]):
    """The most Favor, then the least Corruption, then the first in turn order."""

    def run(self, state: Senatus) -> None:
        board = state.board
        seat = max(
            state.turn_order(), key=lambda each: (board.cubes[Box.FAVOR][each], -board.corruption[each])
        )
        _appoint(state, seat, stays=seat == board.orator)
