"""A panel for each Faction: what it scores, and who has cubes there."""

from collections.abc import Sequence
from functools import partial

from games.core.wording import number, signed
from games.drawing import SMALL, SMALL_BOLD, Box, Canvas
from games.drawing.flow import bold, mark
from games.drawing.palette import FADED, INK, IVORY, PALE_GOLD, PORPHYRY, SAFFRON
from games.senatus.board import Board
from games.senatus.picture.cards import draw_frame
from games.senatus.picture.changes import Changes
from games.senatus.picture.emblems import EMBLEMS, arrow
from games.senatus.picture.strips import GAP, Strip
from games.senatus.pieces import FACTIONS, HIGHEST_TRACK, Faction
from games.senatus.projection import by_the_rider
from games.senatus.rules.scoring import SCELERATUS_CONTROL

MARKS_HEIGHT = 29
_HEAD, _CUBES = 41, 56


def strips(board: Board, changes: Changes) -> list[Strip]:
    return [
        Strip(
            _HEAD + _CUBES + MARKS_HEIGHT * any(map(changes.by_seat, row)),
            partial(_draw, row, board, changes),
        )
        for row in (FACTIONS[:3], FACTIONS[3:])
    ]


def _draw(row: Sequence[Faction], board: Board, changes: Changes, canvas: Canvas, box: Box) -> None:
    for faction, panel in zip(row, box.columns(len(row), GAP), strict=True):
        emblem, colour = EMBLEMS[faction]
        draw_frame(canvas, panel, colour, _HEAD)
        y = panel.top + _HEAD // 2
        canvas.icon(panel.left + 24, y, emblem, 32, IVORY)
        canvas.text(panel.left + 45, y, faction.title(), SMALL_BOLD, IVORY)
        _worth(canvas, Box(panel.right - 102, panel.top + 4, 97, _HEAD - 8), faction, board, changes)
        _cubes(canvas, Box(panel.left, panel.top + _HEAD, panel.width, _CUBES - 2), faction, board, changes)


def _worth(canvas: Canvas, plaque: Box, faction: Faction, board: Board, changes: Changes) -> None:
    """A track that has moved shows from where to where. Any other shows what a passing Rider would add."""
    now = number(board.tracks.get(faction, SCELERATUS_CONTROL))
    if faction not in changes.tracks:
        canvas.panel(plaque, IVORY, IVORY, radius=7)
        unit = "max" if board.tracks.get(faction) == HIGHEST_TRACK else "VP"
        text = f"{now} ({signed(by)})" if (by := by_the_rider(faction, board)) else f"{now} {unit}"
        canvas.text(plaque.x, plaque.y, text, SMALL_BOLD, EMBLEMS[faction][1], "centre")
        return
    was, to = bold(number(changes.tracks[faction])), bold(now, INK, arrow)
    width = was.width(SMALL.size) + to.width(SMALL.size) + 4
    left = min(plaque.x - width // 2, plaque.right - width - 5)
    start = min(plaque.left, left - 5)
    canvas.panel(Box(start, plaque.top, plaque.right - start, plaque.height), SAFFRON, SAFFRON, radius=7)
    was.draw(canvas, left, plaque.y, SMALL.size)
    to.draw(canvas, left + was.width(SMALL.size) + 4, plaque.y, SMALL.size)


def _cubes(canvas: Canvas, box: Box, faction: Faction, board: Board, changes: Changes) -> None:
    """The most first, the controller on a gilded plaque, and last a 0 for one who has just lost them all."""
    cubes, gains = board.cubes[faction], changes.by_seat(faction)
    present = [seat for seat in board.players if cubes[seat] or seat in gains]
    if not present:
        canvas.text(box.x, box.y, "no cubes", SMALL, FADED, "centre")
        return
    pitch = min(60, (box.width - 10) // len(present))
    for index, seat in enumerate(sorted(present, key=lambda seat: -cubes[seat])):
        x = box.left + 6 + pitch * index + pitch // 2
        if seat == board.controller(faction):
            canvas.panel(Box(x - pitch // 2 - 1, box.y - 26, pitch + 1, 52), PALE_GOLD, PORPHYRY, 3, 10)
        canvas.marker(x, box.y, seat, 45, str(cubes[seat]))
        if seat in gains:
            change = mark(signed(gains[seat]))
            change.draw(canvas, x - change.width(SMALL.size) // 2, box.bottom + 10, SMALL.size)
