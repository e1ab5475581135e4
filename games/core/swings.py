"""Marks in the log that nobody reads as lines: what each event did to the standings, and what was undone."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from pydantic import JsonValue

from games.core.log import Event
from games.core.match import Match
from games.core.steps import Seat


class Mark(Event):
    __slots__ = ()


@dataclass(slots=True)
class StandingsMoved(Mark):
    """By the public event just before."""

    swing: tuple[int, ...]


@dataclass(slots=True)
class EventsUndone(Mark):
    count: int
    """Of the game's latest public events."""


@contextmanager
def marking_swings(match: Match[Any, Any], names: Sequence[str]) -> Iterator[None]:
    """Around an answer. Standings are those of a spectator, taken only when all have heard something."""
    noted = match.state.noted
    read, before = len(noted), _scores(match, names)

    def after_step() -> None:
        nonlocal read, before
        if any(audience is None for _, audience in noted[read:]):
            after = _scores(match, names)
            if after != before and len(after) == len(before):
                match.state.note(
                    StandingsMoved(tuple(now - was for was, now in zip(before, after, strict=True)))
                )
            before = after
        read = len(noted)

    match.after_step = after_step if before else None
    try:
        yield
    finally:
        match.after_step = None


def public_events_of(match: Match[Any, Any], seat: Seat, recorded: JsonValue) -> int:
    """How many an answer would log."""
    twin = match.copy()
    twin.answer(seat, twin.questions[seat].decode(recorded))
    return sum(entry.is_for(None) for entry in twin.take_log())


def _scores(match: Match[Any, Any], names: Sequence[str]) -> tuple[int, ...]:
    try:
        standings = match.game.presenter(match.view(None), names).standings()
    except Exception:  # A game need not have a view between two steps, and a mark must never cost a move.
        return ()
    return tuple(standings.scores) if standings else ()
