"""The five Flag Icons."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Annotated, ClassVar, TypeAlias

from pydantic import PlainValidator

from games.core import Question, Seat, revised
from games.core.spelling import unknown
from games.senatus import events
from games.senatus.effects.base import Choice, Choose, Effect, RoutineChoice, one_of, steps_of
from games.senatus.effects.lasting import Deed, ExtraVotes
from games.senatus.pieces import CUBES, Box, Measure, Move, SenateSeat, Tally, one_cube
from games.senatus.rules.vote import resolve_the_vote
from games.senatus.triggers import Trigger
from games.senatus.vocabulary import Count

if TYPE_CHECKING:
    from games.senatus.board import Board
    from games.senatus.state import Senatus


_CUBES_TO_SPARE = 5


def _goes_without_saying(board: Board, seat: Seat, cubes: int) -> bool:
    """Hardly anyone declines Favor or an empty Seat, unless cubes are short or they have an agenda."""
    return not board.asks_about_flags[seat] and board.supply[seat] - cubes >= _CUBES_TO_SPARE


class OptionalFlag(RoutineChoice):
    """One that is often taken unasked."""

    optional = True
    raises: ClassVar[Measure]

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        if is_foreseen(state, self, cause):
            super().happen(state, seat, cause)
        else:
            state.then(Choose(seat, self, cause))


@revised
def is_foreseen(state: Senatus, flag: OptionalFlag, cause: str) -> bool:
    """On a card of the player's own, which was held against their agendas before it was played."""
    cards = state.board.cards
    card = cards.faction_cards.get(cause) or cards.senators.get(cause)
    return card is not None and flag in card.flags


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
        if not board.is_voting or board.is_barred(seat, Deed.VOTE_FLAGS):
            return ()
        allowed = board.seats_held(seat) + sum(each.by for each in board.abilities(seat, ExtraVotes))
        return _ballots(min(allowed, board.supply[seat]))

    def take(self, state: Senatus, step: Choose, ballot: Ballot) -> None:
        cast = ((Box.YES, ballot.yes), (Box.NO, ballot.no))
        state.move_cubes(step.seat, *(Move(step.seat, None, pool, count) for pool, count in cast if count))


@dataclass(frozen=True)
class EmperorsFavor(OptionalFlag):
    raises = Box.FAVOR
    hint = "At each Recess the most Favor is rewarded and makes the Orator, and the least is punished."

    def text(self) -> str:
        return "Favor"

    def is_routine(self, board: Board, seat: Seat) -> bool:
        return _goes_without_saying(board, seat, 1)

    def options(self, board: Board, seat: Seat) -> list[Move]:
        is_open = board.supply[seat] and not board.is_barred(seat, Deed.FAVOR_FLAGS)
        return [one_cube(seat, None, Box.FAVOR)] if is_open else []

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


@dataclass(frozen=True, slots=True)
class PartialAttack(Attack):
    """A flag removes "up to" its number, so an attack may stop short, while the rival still has the Seat."""


@dataclass(frozen=True)
class ClaimSeat(OptionalFlag):
    raises = Tally.SEATS
    hint = "Every Seat scores at each Recess and gives you a vote. More cubes make it harder to attack."
    cubes: Count

    def text(self) -> str:
        return f"Seat {self.cubes}"

    def is_routine(self, board: Board, seat: Seat) -> bool:
        return not all(board.senate) and _goes_without_saying(board, seat, self.cubes)

    def options(self, board: Board, seat: Seat) -> list[Move] | list[Attack]:
        if board.supply[seat] < self.cubes:
            return []
        if empty := board.empty_seat():
            return [Move(seat, None, empty, self.cubes)]
        unlike = board.unlike_seats(board.rivals(seat))
        return [Attack(place, holding.player, holding.cubes, self.cubes) for place, holding in unlike]

    def question(self, board: Board, step: Choose) -> Question | None:
        claims = self.options(board, step.seat)
        partial = [
            PartialAttack(whole.place, whole.rival, whole.defenders, fewer)
            for whole in claims
            if isinstance(whole, Attack)
            for fewer in range(1, whole.removed)
        ]
        return one_of(step, [*claims, *partial], self.optional)

    def take(self, state: Senatus, step: Choose, claim: Move | Attack) -> None:
        if isinstance(claim, Move):
            state.move_cubes(step.seat, claim)
            return
        removed = claim.removed
        state.board.make(Move(claim.rival, claim.place, None, removed))
        if placed := claim.attackers - removed:
            state.board.make(Move(step.seat, None, claim.place, placed))
        left = claim.defenders - removed
        state.note(events.SeatAttacked(step.seat, claim.rival, removed, left, placed, claim.place))
        state.trigger(Trigger.SEAT_ATTACKED, claim.rival)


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
            state.trigger(Trigger.WILL_SUFFERED, seat)

    def part_payable(self, state: Senatus, seat: Seat) -> float:
        return min(1, len(state.will_deck))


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
