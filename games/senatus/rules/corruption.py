"""The Corruption Track and Pool, and the cubes that they tie up."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from games.core import Decision, OneOf, Question, Seat
from games.senatus import events
from games.senatus.pieces import LAWFUL, VOTE_POOLS, Box, Faction, Move, Place
from games.senatus.triggers import Trigger

if TYPE_CHECKING:
    from games.senatus.state import Senatus


def gain_corruption(state: Senatus, seat: Seat, amount: int) -> None:
    """Or lose it, down to zero."""
    board = state.board
    if amount < 0:
        amount = max(amount, -board.corruption[seat])
    if amount:
        pool_at, before = board.cards.numbers.change_points_up_to, board.corruption[seat]
        board.corruption[seat] += amount
        pool = pool_at(before + amount)
        pool_by = pool - pool_at(before)
        state.note(events.CorruptionChanged(seat, amount, board.corruption[seat], pool_by))
        _settle(state, seat, pool)
        if pool_by > 0:
            state.trigger(Trigger.POOL_GROWS, seat)


def _settle(state: Senatus, seat: Seat, pool: int) -> None:
    """One cube marks any Corruption above zero, and one lies in the pool for each change point reached."""
    board = state.board
    owed = (board.corruption[seat] > 0) + pool - board.pledged[seat]
    if not owed:
        return
    paid = min(owed, board.supply[seat])
    board.supply[seat] -= paid
    board.pledged[seat] += paid
    if paid < owed:
        state.then(SurrenderCube(seat))


@dataclass(slots=True)
class SurrenderCube(Decision["Senatus"]):
    """With an empty supply, a cube owed to Corruption comes off the board."""

    public = True

    def ask(self, state: Senatus) -> Question | None:
        board, seat = state.board, self.seat
        seats: list[Place] = [place for place, _ in board.unlike_seats((seat,))]
        order: list[list[Place]] = [
            [Box.FAVOR],
            seats,
            [*LAWFUL],
            [Faction.SCELERATUS],
            [*VOTE_POOLS],
            [Box.LEGIONS],
        ]
        for places in order:
            if moves := [Move(seat, place, None) for place in places if board.cubes_at(place, seat)]:
                return OneOf(self, moves, default=moves[0])
        return None

    def resolve(self, state: Senatus, move: Move) -> None:
        state.move_cubes(self.seat, move)
        _settle(state, self.seat, state.board.corruption_pool(self.seat))
