"""The next move that a waiting player has queued: building it, and finding out whether it is played."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

from games.core import queue_remarks as remarks
from games.core.errors import IllegalAnswer
from games.core.log import Event
from games.core.match import Match
from games.core.plans import AnyEvent
from games.core.questions import BACK, Answer
from games.core.rehearsal import Move, Rehearsal, is_a_turn_of_events, is_meant_for, stand_in_words
from games.core.remarks import Remark
from games.core.steps import Decision, Seat

MOST_MOVES = 3
_EVENTS_KEPT = 20


@dataclass(frozen=True, slots=True)
class Queue:
    seat: Seat
    moves: tuple[Move, ...] = ()
    """In order of preference. The first that still holds is played."""
    since: int = 0
    """How many answers the game had had when it was last added to."""
    begun: bool = False
    """Its only move is what is left of one that is being played."""
    heard: tuple[AnyEvent, ...] = ()
    """The latest public events, among which the cause of the next may lie."""

    def rehearsal(self, match: Match[Any, Any], place: int) -> Rehearsal | None:
        """The move in this place so far, if it can be added to. The place after the last starts another."""
        if self.begun or self.seat in match.questions or not 0 <= place < MOST_MOVES:
            return None
        rehearsal = Rehearsal.begin(match, self.seat) if place <= len(self.moves) else None
        if rehearsal is None or rehearsal.repeat(self.move(place)) or rehearsal.question is None:
            return None
        if (
            self.moves
            and not is_meant_for(match, self.moves[0][0], rehearsal.question)
            and not self.move(place)
        ):
            return None
        rehearsal.question.can_go_back = bool(self.move(place))
        return rehearsal

    def move(self, place: int) -> Move:
        return self.moves[place] if place < len(self.moves) else ()

    def adding(self, match: Match[Any, Any], place: int, answer: Answer, since: int) -> Self:
        """With one more answer in a move, or with one fewer for `BACK`."""
        if answer is BACK:
            return self._with(place, self.move(place)[:-1])
        rehearsal = self.rehearsal(match, place)
        if rehearsal is None:
            raise IllegalAnswer("Nothing more can be queued just now.")
        return replace(self._with(place, (*self.move(place), rehearsal.give(answer))), since=since)

    def without(self, place: int) -> Self:
        return self._with(place, ())

    def hearing(self, events: Sequence[Event]) -> Self:
        return replace(self, heard=(*self.heard, *events)[-_EVENTS_KEPT:])

    def upset_by(self, match: Match[Any, Any], events: Sequence[Event]) -> Remark | None:
        """Why these public events end every move in it, if they do."""
        rules, words, first = match.game.queue, stand_in_words(match, self.seat), self.moves[0][0].step
        assert rules and isinstance(first, Decision)
        earlier = list(self.heard)
        for event in events:
            if rules.ends_with(first, event) or (self.begun and is_a_turn_of_events(match, event)):
                return remarks.TooLate(event)
            # What a move that has begun costs its own seat is no attack. Lost ground is left to `reviewed`.
            impact = None if self.begun else words.impact(event, earlier, 0)
            if impact and not impact.welcome:
                return remarks.Attacked(impact.text)
            earlier.append(event)
        return None

    def _with(self, place: int, move: Move) -> Self:
        return replace(self, moves=(*self.moves[:place], *[move] * bool(move), *self.moves[place + 1 :]))


def playable(move: Move) -> Move:
    """Up to its last whole choice."""
    while move and not move[-1].whole:
        move = move[:-1]
    return move


def reviewed(match: Match[Any, Any], seat: Seat, move: Move) -> Move | Remark:
    """The move on the terms that it would have if its turn came now, or why it would lapse."""
    if not playable(move):
        return remarks.Unfinished()
    if (rehearsal := Rehearsal.begin(match, seat)) is None:
        return remarks.PlaysOutDifferently()
    reason = rehearsal.repeat(playable(move))
    if len(move) == 1 and isinstance(reason, remarks.NoLongerOpen):
        return remarks.NoLongerOpen("")
    return reason or rehearsal.given


def why_not(match: Match[Any, Any], seat: Seat, move: Move) -> Remark | None:
    verdict = reviewed(match, seat, move)
    return verdict if isinstance(verdict, Remark) else None


def texts_of(move: Move) -> tuple[str, ...]:
    return tuple(answer.text for answer in move)
