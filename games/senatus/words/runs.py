"""What one player does at a stretch, told in one line of the log."""

from collections.abc import Sequence
from functools import singledispatch
from typing import Any

from games.core import Event, Row
from games.core.wording import counted, listed, number, signed
from games.senatus import events
from games.senatus.board import Board
from games.senatus.pieces import Box, Category, Move, Phase, Tally
from games.senatus.words.log import tell
from games.senatus.words.naming import CATEGORIES, Naming, joined
from games.senatus.words.shifts import BANKED

_LONGEST = 9
_LONGEST_BEFORE_A_SECOND_ACTION = 4

# All of these are public, so that no line mixes a secret with what everyone can read.
_TALLIES = (events.CorruptionChanged, events.SupportChanged, events.PointsGained)
_DEEDS = (
    events.SecondActionTaken,
    events.RecessActionChosen,
    events.FavorCalledIn,
    events.Contacted,
    events.SenatorControlled,
    events.SenatorActivated,
    events.SubterfugeUsed,
    events.LegionRecruited,
    events.CubesMoved,
    events.SeatAttacked,
    events.Scapegoated,
    events.CardsDrawn,
    events.CardsDiscarded,
    events.CardRecovered,
    events.OratorChosen,
    events.AgendasKept,
    events.Passed,
)
_OPENINGS = (*_DEEDS, *_TALLIES, events.PlayedOutOfTurn, events.AbilityUsed)
_NOBODYS = (events.TracksMoved, events.SenatorsArrived)


def continues(run: Sequence[Any], event: Event) -> bool:
    if isinstance(run[-1], events.Scored):
        return isinstance(event, events.Scored | events.ScoringEnded)
    if isinstance(run[0], events.RiderApplied):
        return len(run) == 1 and isinstance(event, events.TracksMoved)
    longest = _LONGEST_BEFORE_A_SECOND_ACTION if isinstance(event, events.SecondActionTaken) else _LONGEST - 1
    if not isinstance(run[0], _OPENINGS) or len(run) > longest:
        return False
    if isinstance(event, _DEEDS):
        return bool(event.seat == run[0].seat)
    return isinstance(event, (*_TALLIES, *_NOBODYS))


def tell_run(run: Sequence[Any], say: Naming) -> str:
    """A part that names nobody is about the player named last."""
    if isinstance(run[0], events.Scored):
        return " ".join(tell(event, say) for event in run)
    first, *rest = run
    if isinstance(first, events.RiderApplied):
        return f"The Rider {first.rider}: {_briefly(rest[0], say)}."
    parts, named = [tell(first, say).removesuffix(".")], first.seat
    for event in rest:
        seat = getattr(event, "seat", named)
        parts.append(f"{say.names[seat]} " * (seat != named) + _briefly(event, say))
        named = seat
    return f"{joined(*parts)}."


def tabulate(run: Sequence[Any], board: Board) -> list[Row]:
    if not isinstance(run[0], events.Scored):
        return []
    *scored, last = rows = [_row(event) for event in run]
    if not isinstance(run[-1], events.ScoringEnded):
        return rows
    if board.phase is Phase.OVER and [*last.figures] == board.measures(Tally.POINTS):
        scored.insert(0, Row("Agendas", tuple(board.points[Category.AGENDAS])))
    had = [now - sum(row.figures[seat] for row in scored) for seat, now in enumerate(last.figures)]
    return [Row(BANKED, tuple(had)), *scored, last]


def _row(event: events.Scored | events.ScoringEnded) -> Row:
    if isinstance(event, events.ScoringEnded):
        return Row("VP now", event.totals)
    if event.faction and event.category is Category.FACTIONS:
        return Row(event.faction.title(), event.points, group=CATEGORIES[event.category])
    return Row(event.category.title(), event.points)


@singledispatch
def _briefly(event: Any, say: Naming) -> str:
    return _without_name(event, say)


def _without_name(event: Any, say: Naming) -> str:
    return tell(event, say).removeprefix(f"{say.names[event.seat]} ").removesuffix(".")


@_briefly.register
def _(event: events.CubesMoved, say: Naming) -> str:
    match event.moves:
        case (Move(source=None, target=Box.FAVOR, count=count),):
            return f"+{count} Favor"
        case (Move(source=None, target=Box.YES | Box.NO), *_):
            cast = (f"{move.count} {'Yes' if move.target is Box.YES else 'No'}" for move in event.moves)
            return f"voted {listed(cast)}"
    return _without_name(event, say)


@_briefly.register
def _(event: events.CorruptionChanged, say: Naming) -> str:
    pool = f" ({counted(abs(event.pool_by), 'cube')} {'into' if event.pool_by > 0 else 'out of'} the Pool)"
    return f"{signed(event.by)} Corruption{pool * bool(event.pool_by)}"


@_briefly.register
def _(event: events.SupportChanged, say: Naming) -> str:
    return _without_name(event, say) if event.wasted or not event.by else f"{signed(event.by)} Support"


@_briefly.register
def _(event: events.PointsGained, say: Naming) -> str:
    return f"{signed(event.points)} VP"


@_briefly.register
def _(event: events.TracksMoved, say: Naming) -> str:
    return ", ".join(f"{each.title()} track {number(was)} → {number(now)}" for each, was, now in event.tracks)


@_briefly.register
def _(event: events.SenatorsArrived, say: Naming) -> str:
    return f"new Senator{'s' * (len(event.senators) > 1)}: {listed(event.senators)}"
