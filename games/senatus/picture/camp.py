"""A strip for what only some games have: the Legions, and who holds lasting effects."""

from collections.abc import Sequence

from games.drawing import SMALL, SMALL_BOLD, Box, Canvas, Icon, icons
from games.drawing.palette import BLOOD, FADED, IVORY, PALE_GOLD, PORPHYRY, Colour
from games.senatus import pieces
from games.senatus.board import Board
from games.senatus.picture.emblems import standard

_HEIGHT = 66


def height(board: Board) -> int:
    return _HEIGHT if board.with_legions or any(board.reminders) else 0


def draw(canvas: Canvas, box: Box, board: Board) -> None:
    panels = iter(box.columns(board.with_legions + any(board.reminders)))
    if board.with_legions:
        row = _panel(canvas, next(panels), "Legions", standard, BLOOD)
        _markers(canvas, row, board.cubes[pieces.Box.LEGIONS], board.controller(pieces.Box.LEGIONS))
    if any(board.reminders):
        row = _panel(canvas, next(panels), "Lasting", icons.scroll, PORPHYRY)
        _markers(canvas, row, [len(reminders) for reminders in board.reminders], None)


def _panel(canvas: Canvas, box: Box, title: str, icon: Icon, colour: Colour) -> Box:
    """Returns the room beside the title."""
    canvas.panel(box, IVORY, colour)
    canvas.icon(box.left + 26, box.y, icon, 40, colour)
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
            canvas.panel(Box(x - pitch // 2 - 1, box.y - 28, pitch + 1, 56), PALE_GOLD, PORPHYRY, 3, 10)
        canvas.marker(x, box.y, seat, min(48, pitch - 2), str(counts[seat]))
