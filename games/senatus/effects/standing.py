"""Effects on a player's Corruption, Support and Victory Points."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from games.core import Seat
from games.core.spelling import LARGEST
from games.core.wording import signed
from games.senatus import events
from games.senatus.effects.base import Choice, Choose, Effect
from games.senatus.pieces import Category, Measure
from games.senatus.rules.corruption import gain_corruption
from games.senatus.triggers import Trigger
from games.senatus.vocabulary import Count, own_noun

if TYPE_CHECKING:
    from games.senatus.board import Board
    from games.senatus.state import Senatus


@dataclass(frozen=True)
class Gain(Effect):
    """A signed amount, once or for each thing counted by `per`, and at most `limit` in all."""

    amount: int
    per: Measure | None = None
    limit: Count | None = None

    def text_in(self, unit: str) -> str:
        each = f" per {own_noun(self.per, False, per=True)}" if self.per else ""
        limit = f" (max {self.limit}{f' {unit}' * (abs(self.amount) > 1)})" * bool(self.limit)
        return f"{signed(self.amount)} {unit}{each}{limit}"

    def total(self, board: Board, seat: Seat) -> int:
        total = self.amount * board.measure(self.per, seat) if self.per else self.amount
        # Something gained for each of itself would otherwise grow beyond all bounds.
        limit = self.limit or LARGEST
        return total if -limit <= total <= limit else max(-limit, min(limit, total))

    def part_of_total(self, board: Board, seat: Seat, room: int = LARGEST) -> float:
        total = abs(self.total(board, seat))
        return min(1, room / total) if total else 0


@dataclass(frozen=True)
class Corruption(Gain):
    def text(self) -> str:
        return self.text_in("Corruption")

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        gain_corruption(state, seat, self.total(state.board, seat))

    def part_payable(self, state: Senatus, seat: Seat) -> float | None:
        return self.part_of_total(state.board, seat) if self.amount > 0 else None

    def part_receivable(self, state: Senatus, seat: Seat) -> float | None:
        return (
            self.part_of_total(state.board, seat, state.board.corruption[seat]) if self.amount < 0 else None
        )


@dataclass(frozen=True)
class Support(Gain):
    def text(self) -> str:
        return self.text_in("Support")

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        state.gain_support(seat, self.total(state.board, seat))

    def part_payable(self, state: Senatus, seat: Seat) -> float | None:
        return self.part_of_total(state.board, seat, state.board.support[seat]) if self.amount < 0 else None

    def part_receivable(self, state: Senatus, seat: Seat) -> float | None:
        room = state.board.support_caps[seat] - state.board.support[seat]
        return self.part_of_total(state.board, seat, room) if self.amount > 0 else None


@dataclass(frozen=True)
class Points(Gain):
    def text(self) -> str:
        return self.text_in("VP")

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        state.gain_points(seat, Category.CARDS, self.total(state.board, seat))

    def part_payable(self, state: Senatus, seat: Seat) -> float | None:
        return self.part_of_total(state.board, seat) if self.amount < 0 else None


@dataclass(frozen=True, slots=True)
class Blame:
    rival: Seat
    amount: int


@dataclass(frozen=True)
class Scapegoat(Choice):
    hint = "You lose that much Corruption, and the rival you name gains it."
    amount: Count

    def text(self) -> str:
        return f"Scapegoat {self.amount}"

    def options(self, board: Board, seat: Seat) -> list[Blame]:
        amount = min(self.amount, board.corruption[seat])
        return [Blame(rival, amount) for rival in board.rivals(seat)] if amount else []

    def take(self, state: Senatus, step: Choose, blame: Blame) -> None:
        state.note(events.Scapegoated(step.seat, blame.rival))
        gain_corruption(state, step.seat, -blame.amount)
        gain_corruption(state, blame.rival, blame.amount)
        state.trigger(Trigger.SCAPEGOATED, blame.rival)


@dataclass(frozen=True)
class RaiseSupportCap(Effect):
    by: Count

    def text(self) -> str:
        return f"Support limit +{self.by} for the rest of the game"

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        state.board.support_caps[seat] += self.by
        state.note(events.SupportCapRaised(seat, state.board.support_caps[seat]))


@dataclass(frozen=True)
class SecondAction(Effect):
    """Only on the player's own turn: never a third, and none in a Recess."""

    def text(self) -> str:
        return "your second action is free"

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        state.board.free_second_action |= seat == state.board.on_turn
