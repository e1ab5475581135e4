"""How the standings moved, found by playing a finished game again."""

from collections.abc import Sequence
from dataclasses import dataclass

from bot.tables.outlook import Line
from bot.tables.replay import CannotReplay, lines_of, played_moves
from bot.tables.scene import Scene
from games.core import Picture
from games.drawing.chart import standings_chart
from persistence import Move

_MOST_ROWS = 400
_SWINGS_NAMED = 3


@dataclass(frozen=True, slots=True)
class Swing:
    """What one move did to the standings."""

    move: int
    when: str
    change: tuple[int, ...]
    """By seat."""
    cause: str
    """The move's first line in the log, and those that changed the standings."""


@dataclass(frozen=True, slots=True)
class Recap:
    """Empty if the game keeps no standings, or its stored moves do not lead to its result."""

    chart: Picture | None = None
    swings: Sequence[Swing] = ()
    """The largest few, in the order that they came."""


def recap_of(scene: Scene, moves: Sequence[Move]) -> Recap:
    names, outlook = scene.table.names, scene.outlook(None)
    final = outlook.words.standings()
    if final is None:
        return Recap()
    rows: list[Sequence[int]] = []
    swings, when = [], ""
    try:
        for played in played_moves(scene, moves, with_swings=True):
            if standings := scene.game.presenter(played.match.view(None), names).standings():
                rows.append(standings.scores)
            lines = lines_of(played.entries, outlook)
            # A new round may change what the standings count, which is nobody's doing.
            deeds = [line for line in lines if not line.heading]
            if _size(change := _change(deeds)):
                told = [line.text for line in deeds if line is deeds[0] or any(_change([line]))]
                swings.append(Swing(played.number, when, change, " ".join(told)))
            when = next((line.text for line in reversed(lines) if line.heading), when)
    except CannotReplay:
        return Recap()
    # Of equal swings, the later left less time for an answer.
    largest = sorted(swings, key=lambda swing: _size(swing.change))[-_SWINGS_NAMED:]
    stride = -(-len(rows) // _MOST_ROWS)
    chart = standings_chart("How the standings moved", final.unit, names, rows[::-stride][::-1])
    return Recap(chart, sorted(largest, key=lambda swing: swing.move))


def chart_of(scene: Scene, moves: Sequence[Move]) -> Picture | None:
    return recap_of(scene, moves).chart


def _size(change: Sequence[int]) -> int:
    """The most that any seat gained on any other."""
    return max(change, default=0) - min(change, default=0)


def _change(lines: Sequence[Line]) -> tuple[int, ...]:
    swings = [each.swing for line in lines for each in line.happenings if each.swing]
    return tuple(map(sum, zip(*swings, strict=True)))
