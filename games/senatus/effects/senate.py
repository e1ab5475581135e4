"""Effects on Seats, Senators and the pending Bill."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from games.core import Seat
from games.core.wording import counted
from games.senatus import events
from games.senatus.effects.base import Choice, Choose, Effect, steps_of
from games.senatus.effects.flags import OptionalFlag
from games.senatus.effects.influence import Whose
from games.senatus.effects.lasting import Deed
from games.senatus.pieces import Move
from games.senatus.rules.senators import ReplaceSenators, control_a_senator
from games.senatus.rules.vote import NextBill
from games.senatus.vocabulary import Count

if TYPE_CHECKING:
    from games.senatus.board import Board
    from games.senatus.state import Senatus


@dataclass(frozen=True)
class FillEmptySeat(Effect):
    """Unlike the Seat flag, this cannot attack."""

    cubes: Count

    def text(self) -> str:
        return f"put {counted(self.cubes, 'cube')} on an empty Seat"

    def is_possible(self, board: Board, seat: Seat) -> bool:
        return board.supply[seat] >= self.cubes and not all(board.senate)

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        if self.is_possible(state.board, seat):
            state.move_cubes(seat, Move(seat, None, state.board.empty_seat(), self.cubes))

    def part_receivable(self, state: Senatus, seat: Seat) -> float:
        return self.is_possible(state.board, seat)


@dataclass(frozen=True)
class ClearSeat(Choice):
    hint = "All its cubes go back to their owner's supply."
    whose: Whose = Whose.ANYONE

    def text(self) -> str:
        return f"empty one {self.whose.adjective}Seat"

    def options(self, board: Board, seat: Seat) -> list[Move]:
        unlike = board.unlike_seats(self.whose.owners(board, seat))
        return [Move(holding.player, place, None, holding.cubes) for place, holding in unlike]

    def take(self, state: Senatus, step: Choose, move: Move) -> None:
        state.move_cubes(step.seat, move)

    def part_payable(self, state: Senatus, seat: Seat) -> float | None:
        return min(1, state.board.seats_held(seat)) if self.whose is Whose.OWN else None


@dataclass(frozen=True, slots=True)
class Activation:
    senator: str


@dataclass(frozen=True)
class ActivateSenator(Choice):
    hint = "Only the text happens: no cost, flags, Corruption or Support, and the Senator stays."

    def text(self) -> str:
        return "use the text of a face-up Senator"

    def options(self, board: Board, seat: Seat) -> list[Activation]:
        return [Activation(senator) for senator in dict.fromkeys(board.senators)]

    def take(self, state: Senatus, step: Choose, activation: Activation) -> None:
        senator = state.cards.senators[activation.senator]
        state.note(events.SenatorActivated(step.seat, senator.name))
        state.then(*steps_of(senator.effects, step.seat, senator.name))


@dataclass(frozen=True, slots=True)
class Swaying:
    senator: str


@dataclass(frozen=True)
class SwaySenator(Choice):
    hint = "You pay no icons, and get the text, the flags, the Corruption and 1 Support."

    def text(self) -> str:
        return "control a face-up Senator for no icons"

    def options(self, board: Board, seat: Seat) -> list[Swaying]:
        return [] if board.is_barred(seat, Deed.SENATORS) else [*map(Swaying, dict.fromkeys(board.senators))]

    def take(self, state: Senatus, step: Choose, swaying: Swaying) -> None:
        """The card is face up by now, so its flags cannot be settled in private, and everyone is asked."""
        seat, name = step.seat, swaying.senator
        steps = (
            Choose(seat, effect, name) if isinstance(effect, OptionalFlag) else effect.step(seat, name)
            for effect in state.cards.senators[name].resolution
        )
        control_a_senator(state, seat, name, (), steps)


@dataclass(frozen=True)
class NewSenators(Effect):
    def text(self) -> str:
        return "replace the face-up Senators"

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        state.then(ReplaceSenators())


@dataclass(frozen=True)
class WithdrawBill(Effect):
    def text(self) -> str:
        return "discard the Bill and Rider unvoted"

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        if state.board.bill and state.board.is_voting:
            state.note(events.BillWithdrawn(state.board.bill))
            state.then(NextBill())
