"""A panel for each Faction: what it scores, and who has cubes there."""

from games.core.wording import number
from games.drawing import SMALL, SMALL_BOLD, Box, Canvas
from games.drawing.palette import FADED, IVORY, PALE_GOLD, PORPHYRY
from games.senatus.board import Board
from games.senatus.picture.emblems import EMBLEMS
from games.senatus.pieces import FACTIONS, Faction
from games.senatus.rules.scoring import SCELERATUS_CONTROL

HEIGHT = 268
_HEAD = 56


def draw(canvas: Canvas, box: Box, board: Board) -> None:
    panels = [panel for row in box.rows(2) for panel in row.columns(3)]
    for faction, panel in zip(FACTIONS, panels, strict=True):
        _heading(canvas, panel, board, faction)
        _cubes(
            canvas, Box(panel.left, panel.top + _HEAD, panel.width, panel.height - _HEAD - 2), board, faction
        )


def _heading(canvas: Canvas, panel: Box, board: Board, faction: Faction) -> None:
    emblem, colour = EMBLEMS[faction]
    canvas.panel(panel, IVORY, colour)
    head = Box(panel.left, panel.top, panel.width, _HEAD)
    canvas.panel(head, colour, colour)
    canvas.fill(Box(head.left, head.y, head.width, _HEAD // 2), colour)
    canvas.icon(head.left + 26, head.y, emblem, 38, IVORY)
    canvas.text(head.left + 49, head.y, faction.title(), SMALL_BOLD, IVORY)
    worth = number(board.tracks.get(faction, SCELERATUS_CONTROL))
    plaque = Box(head.right - 102, head.top + 7, 95, _HEAD - 14)
    canvas.panel(plaque, IVORY, IVORY, radius=8)
    canvas.text(plaque.x, plaque.y, f"{worth} VP", SMALL_BOLD, colour, "centre")


def _cubes(canvas: Canvas, box: Box, board: Board, faction: Faction) -> None:
    """The most first, and the controller on a gilded plaque."""
    cubes = board.cubes[faction]
    present = sorted((seat for seat in board.players if cubes[seat]), key=lambda seat: -cubes[seat])
    if not present:
        canvas.text(box.x, box.y, "no cubes", SMALL, FADED, "centre")
        return
    pitch = min(62, (box.width - 14) // len(present))
    size = min(52, pitch - 2)
    for index, seat in enumerate(present):
        x = box.left + 9 + pitch * index + pitch // 2
        if seat == board.controller(faction):
            canvas.panel(Box(x - pitch // 2 - 2, box.y - 31, pitch + 2, 62), PALE_GOLD, PORPHYRY, 3, 10)
        canvas.marker(x, box.y, seat, size, str(cubes[seat]))
