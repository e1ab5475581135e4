"""Marks in the log that nobody reads as lines: each event's cause and worth, and what was undone."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, NamedTuple

from pydantic import JsonValue

from games.core.additions import added
from games.core.log import Event
from games.core.match import Match
from games.core.steps import Seat


class Mark(Event):
    __slots__ = ()


@dataclass(slots=True)
class StandingsMoved(Mark):
    """By the public event just before."""

    swing: tuple[int, ...]
    parts: dict[str, tuple[int, ...]] = added({})
    """The same for each of the presenter's `standing_parts` that changed."""


@dataclass(slots=True)
class EventsCaused(Mark):
    count: int
    """Of the game's latest public events."""
    cause: str


@dataclass(slots=True)
class EventsUndone(Mark):
    count: int
    """Of the game's latest public events."""


@contextmanager
def marking_swings(match: Match[Any, Any], names: Sequence[str]) -> Iterator[None]:
    """Around an answer. Standings are those of a spectator, taken only when all have heard something."""
    state, noted = match.state, match.state.noted
    read, before, cause = len(noted), _standings(match, names), _next_cause(match)

    def after_step() -> None:
        nonlocal read, before, cause
        if heard := sum(audience is None for _, audience in noted[read:]):
            after = _standings(match, names)
            if cause:
                state.note(EventsCaused(heard, cause))
            if before and after and after.scores != before.scores:
                swing = difference(before.scores, after.scores)
                state.note(StandingsMoved(swing, changed_parts(before.parts, after.parts)))
            before = after
        read, cause = len(noted), _next_cause(match)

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


def difference(before: Sequence[int], after: Sequence[int]) -> tuple[int, ...]:
    return tuple(now - was for was, now in zip(before, after, strict=True))


def changed_parts(
    before: Mapping[str, Sequence[int]], after: Mapping[str, Sequence[int]]
) -> dict[str, tuple[int, ...]]:
    nothing = [0] * len(next(iter(after.values()), ()))
    changes = (
        (part, difference(before.get(part, nothing), after.get(part, nothing)))
        for part in {**after, **before}
    )
    return {part: change for part, change in changes if any(change)}


class _Standings(NamedTuple):
    scores: tuple[int, ...]
    parts: Mapping[str, Sequence[int]]


def _standings(match: Match[Any, Any], names: Sequence[str]) -> _Standings | None:
    try:
        words = match.game.presenter(match.view(None), names)
        standings = words.standings()
        return _Standings(tuple(standings.scores), words.standing_parts()) if standings else None
    except Exception:  # A game need not have a view between two steps, and a mark must never cost a move.
        return None


def _next_cause(match: Match[Any, Any]) -> str:
    steps = match.state.steps
    return match.game.cause_of(steps[-1]) if steps else ""
