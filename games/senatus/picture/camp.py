"""A strip for what only some games have: the Legions, and who holds lasting effects."""

from collections.abc import Sequence
from functools import partial

from games.drawing import SMALL, SMALL_BOLD, Box, Canvas, Icon, icons
from games.drawing.palette import BLOOD, FADED, IVORY, PALE_GOLD, PORPHYRY, Colour
from games.senatus import pieces
from games.senatus.board import Board
from games.senatus.picture.emblems import standard
from games.senatus.picture.strips import GAP, Strip

_HEIGHT = 48


def strips(board: Board) -> list[Strip]:
    return [Strip(_HEIGHT, partial(_draw, board))] if board.with_legions or any(board.reminders) else []


def _draw(board: Board, canvas: Canvas, box: Box) -> None:
    panels = iter(box.columns(board.with_legions + any(board.reminders), GAP))
    if board.with_legions:
        row = _panel(canvas, next(panels), "Legions", standard, BLOOD)
        _markers(canvas, row, board.cubes[pieces.Box.LEGIONS], board.controller(pieces.Box.LEGIONS))
    if any(board.reminders):
        title = "Lasting" if board.with_legions else "Lasting effects, listed under Table"
        row = _panel(canvas, next(panels), title, icons.scroll, PORPHYRY)
        _markers(canvas, row, [len(reminders) for reminders in board.reminders], None)


def _panel(canvas: Canvas, box: Box, title: str, icon: Icon, colour: Colour) -> Box:
    """Returns the room beside the title."""
    canvas.panel(box, IVORY, colour)
    canvas.icon(box.left + 26, box.y, icon, 34, colour)
    left = box.left + 56 + canvas.text(box.left + 48, box.y, title, SMALL_BOLD, colour)
    return Box(left, box.top, box.right - left - 6, box.height)


def _markers(canvas: Canvas, box: Box, counts: Sequence[int], leader: int | None) -> None:
    present = sorted((seat for seat, count in enumerate(counts) if count), key=lambda seat: -counts[seat])
    if not present:
        canvas.text(box.left + 8, box.y, "none recruited", SMALL, FADED)
        return
    pitch = min(58, box.width // len(present))
    for index, seat in enumerate(present):
        x = box.left + pitch * index + pitch // 2
        if seat == leader:
            canvas.panel(Box(x - pitch // 2 - 1, box.y - 24, pitch + 1, 48), PALE_GOLD, PORPHYRY, 3, 10)
        canvas.marker(x, box.y, seat, 41, str(counts[seat]))
