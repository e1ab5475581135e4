"""The five Flag Icons."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Annotated, TypeAlias

from pydantic import PlainValidator

from games.core import Seat
from games.core.spelling import unknown
from games.senatus import events
from games.senatus.effects.base import Choice, Choose, Effect, steps_of
from games.senatus.pieces import CUBES, Box, Move, SenateSeat
from games.senatus.rules.vote import resolve_the_vote
from games.senatus.vocabulary import Count

if TYPE_CHECKING:
    from games.senatus.board import Board
    from games.senatus.state import Senatus


@dataclass(frozen=True, slots=True)
class Ballot:
    yes: int
    no: int


@cache
def _ballots(most: int) -> tuple[Ballot, ...]:
    return tuple(Ballot(yes, cast - yes) for cast in range(most, 0, -1) for yes in range(cast, -1, -1))


@dataclass(frozen=True)
class CastAVote(Choice):
    optional = True
    hint = "Cast up to one cube for each Seat you hold. They come back when the vote is resolved."

    def text(self) -> str:
        return "Vote"

    def options(self, board: Board, seat: Seat) -> tuple[Ballot, ...]:
        return _ballots(min(board.seats_held(seat), board.supply[seat])) if board.bill else ()

    def take(self, state: Senatus, step: Choose, ballot: Ballot) -> None:
        cast = ((Box.YES, ballot.yes), (Box.NO, ballot.no))
        state.move_cubes(step.seat, *(Move(step.seat, None, pool, count) for pool, count in cast if count))


@dataclass(frozen=True)
class EmperorsFavor(Choice):
    optional = True
    hint = "At each Recess the most Favor scores 5 VP and makes the Orator; the least loses 4 VP."

    def text(self) -> str:
        return "Favor"

    def options(self, board: Board, seat: Seat) -> list[Move]:
        return [Move(seat, None, Box.FAVOR)] if board.supply[seat] else []

    def take(self, state: Senatus, step: Choose, move: Move) -> None:
        state.move_cubes(step.seat, move)


@dataclass(frozen=True, slots=True)
class Attack:
    """Cubes cancel a rival's one for one, and any left over take the Seat."""

    place: SenateSeat
    rival: Seat
    defenders: int
    attackers: int

    @property
    def removed(self) -> int:
        return min(self.defenders, self.attackers)


@dataclass(frozen=True)
class ClaimSeat(Choice):
    optional = True
    hint = (
        "Take an empty Seat. In a full Senate your cubes cancel a rival's, and any left over take the Seat."
    )
    cubes: Count

    def text(self) -> str:
        return f"Seat {self.cubes}"

    def options(self, board: Board, seat: Seat) -> list[Move] | list[Attack]:
        if board.supply[seat] < self.cubes:
            return []
        if empty := board.empty_seat():
            return [Move(seat, None, empty, self.cubes)]
        unlike = {holding: place for place, holding in board.held_seats() if holding.player != seat}
        return [Attack(place, holding.player, holding.cubes, self.cubes) for holding, place in unlike.items()]

    def take(self, state: Senatus, step: Choose, claim: Move | Attack) -> None:
        if isinstance(claim, Move):
            state.move_cubes(step.seat, claim)
            return
        removed = claim.removed
        state.board.make(Move(claim.rival, claim.place, None, removed))
        if placed := claim.attackers - removed:
            state.board.make(Move(step.seat, None, claim.place, placed))
        state.note(events.SeatAttacked(step.seat, claim.rival, removed, claim.defenders - removed, placed))


@dataclass(frozen=True)
class ResolveTheVote(Effect):
    def text(self) -> str:
        return "Resolve"

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        resolve_the_vote(state)


@dataclass(frozen=True)
class WillOfTheSenate(Effect):
    def text(self) -> str:
        return "Will"

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        if state.will_deck:
            card = state.will_deck.pop()
            state.board.gone.append(card)
            state.note(events.WillDrawn(seat, card))
            state.then(*steps_of(state.cards.wills[card].effects, seat, card))


def _read_flag(written: object) -> Effect:
    match str(written).split():
        case ["vote"]:
            return CastAVote()
        case ["favor"]:
            return EmperorsFavor()
        case ["seat", cubes] if cubes.isdecimal() and 0 < int(cubes) <= CUBES:
            return ClaimSeat(int(cubes))
        case ["resolve"]:
            return ResolveTheVote()
        case ["will"]:
            return WillOfTheSenate()
    raise unknown("flag", written, ("vote", "favor", "seat 1", "seat 2", "seat 3", "resolve", "will"))


Flag: TypeAlias = Annotated[Effect, PlainValidator(_read_flag)]
