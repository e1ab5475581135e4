"""Effects made of other effects: who they fall on, when they apply, and forks that the player settles."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from games.core import Seat
from games.senatus.effects.base import Choice, Choose, Effect, Effects, fullest, mean_part, phrase, steps_of
from games.senatus.effects.standing import Corruption, Support
from games.senatus.effects.trials import differs, outcomes
from games.senatus.goals import AnyGoal
from games.senatus.vocabulary import Count

if TYPE_CHECKING:
    from games.senatus.board import Board
    from games.senatus.state import Senatus


@dataclass(frozen=True)
class EachPlayer(Effect):
    """In turn order. Who meets the goal is settled before anything happens to any of them."""

    effects: Effects
    other: bool = False
    having: AnyGoal | None = None

    def text(self) -> str:
        who = "each rival" if self.other else "each player"
        if self.having:
            who = f"{'any rival' if self.other else 'anyone'} with {self.having.text()}"
        return f"{who}: {phrase(self.effects)}"

    def falls_on(self, board: Board, seat: Seat, player: Seat) -> bool:
        return not (self.other and player == seat) and (not self.having or self.having.is_met(board, player))

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        for player in state.turn_order():
            if self.falls_on(state.board, seat, player):
                state.then(*steps_of(self.effects, player, cause))


@dataclass(frozen=True, slots=True)
class Target:
    player: Seat


@dataclass(frozen=True)
class OnePlayer(Choice):
    has_unfair_options = True
    effects: Effects
    other: bool = False

    def text(self) -> str:
        return f"a {'rival' if self.other else 'player'} you pick: {phrase(self.effects)}"

    def options(self, board: Board, seat: Seat) -> list[Target]:
        return [Target(player) for player in (board.rivals(seat) if self.other else board.players)]

    def fair_options(self, state: Senatus, step: Choose, options: list[Target]) -> list[Target]:
        """A gift to a rival is a penalty, so it goes to one who can take it."""
        if not self.other or any(each.part_payable(state, step.seat) is not None for each in self.effects):
            return options
        parts = (
            mean_part(effect.part_receivable(state, target.player) for effect in self.effects)
            for target in options
        )
        return fullest(options, [*parts])

    def take(self, state: Senatus, step: Choose, target: Target) -> None:
        state.then(*steps_of(self.effects, target.player, step.cause))


@dataclass(frozen=True)
class Provided(Effect):
    is_conditional = True
    having: AnyGoal
    effects: Effects

    def text(self) -> str:
        return f"with {self.having.text()}: {phrase(self.effects)}"

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        if self.having.is_met(state.board, seat):
            state.then(*steps_of(self.effects, seat, cause))

    def part_payable(self, state: Senatus, seat: Seat) -> float | None:
        part = mean_part(effect.part_payable(state, seat) for effect in self.effects)
        return part and part * self.having.is_met(state.board, seat)


@dataclass(frozen=True, slots=True)
class Branch:
    index: int


class Fork(Choice):
    has_unfair_options = True

    def branches(self) -> Sequence[Sequence[Effect]]:
        raise NotImplementedError

    def options(self, board: Board, seat: Seat) -> list[Branch]:
        return [Branch(index) for index in range(len(self.branches()))]

    def take(self, state: Senatus, step: Choose, branch: Branch) -> None:
        state.then(*steps_of(self.branches()[branch.index], step.seat, step.cause))


@dataclass(frozen=True)
class Either(Fork):
    effects: Effects

    def text(self) -> str:
        return ", or ".join(effect.text() for effect in self.effects)

    def branches(self) -> list[tuple[Effect]]:
        return [(effect,) for effect in self.effects]

    def fair_options(self, state: Senatus, step: Choose, options: list[Branch]) -> list[Branch]:
        return fullest(options, [effect.part_payable(state, step.seat) for effect in self.effects])

    def part_payable(self, state: Senatus, seat: Seat) -> float | None:
        parts = [effect.part_payable(state, seat) for effect in self.effects]
        return None if None in parts else max(filter(None, parts), default=0)


class Offer(Fork):
    """More effect, at a price. It is not made if it would bring nothing."""

    optional = True
    effects: Effects

    def fair_options(self, state: Senatus, step: Choose, options: list[Branch]) -> list[Branch]:
        if state.is_trial:
            return options
        tried = outcomes(state, steps_of(self.effects, step.seat, step.cause))
        return options if any(differs(state, after) for after in tried) else []


@dataclass(frozen=True)
class Starred(Offer):
    """The star beside a card's Corruption: more effect on offer, for more Corruption."""

    corruption: Count
    effects: Effects

    def text(self) -> str:
        return f"*For +{self.corruption} Corruption: {phrase(self.effects)}"

    def branches(self) -> list[tuple[Effect, ...]]:
        return [(*self.effects, Corruption(self.corruption))]


@dataclass(frozen=True)
class SpendSupport(Offer):
    amount: Count
    effects: Effects

    def text(self) -> str:
        return f"you may pay {self.amount} Support: {phrase(self.effects)}"

    def branches(self) -> list[tuple[Effect, ...]]:
        return [(Support(-self.amount), *self.effects)]

    def options(self, board: Board, seat: Seat) -> list[Branch]:
        return super().options(board, seat) if board.support[seat] >= self.amount else []
