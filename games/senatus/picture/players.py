"""A row for each player."""

from collections.abc import Sequence

from games.core import Seat
from games.core.wording import number
from games.drawing import BODY, BOLD, SMALL, Box, Canvas, drawable_name, icons
from games.drawing.palette import BLOOD, BRONZE, FADED, INK, IVORY, MARBLE, PALE_GOLD, PORPHYRY
from games.senatus import pieces
from games.senatus.pieces import Tally, sole_most
from games.senatus.view import View

_HEADER, _ROW = 48, 52
_COLUMNS = {"VP": 346, "Corrupt.": 446, "Support": 568, "Favor": 672, "Cards": 766, "Supply": 868}


def height(players: int) -> int:
    return _HEADER + _ROW * players + 8


def draw(canvas: Canvas, box: Box, view: View, names: Sequence[str]) -> None:
    board = view.board
    canvas.panel(box)
    for title, x in _COLUMNS.items():
        canvas.text(box.left + x, box.top + 27, title, SMALL, FADED, "centre")
    if board.round:
        canvas.icon(box.left + 36, box.top + 27, icons.laurel, 34, BRONZE)
        canvas.text(box.left + 58, box.top + 27, "= Orator", SMALL, FADED)
    for seat in board.players:
        row = Box(box.left + 6, box.top + _HEADER + _ROW * seat, box.width - 12, _ROW)
        if seat % 2 == 0:
            canvas.panel(row, MARBLE, MARBLE, radius=8)
        canvas.marker(row.left + 30, row.y, seat, 40)
        is_orator = board.round > 0 and seat == board.orator
        name = drawable_name(names[seat], seat)
        used = canvas.text(row.left + 58, row.y, name, BOLD, width=196 if is_orator else 238)
        if is_orator:
            canvas.icon(row.left + used + 82, row.y, icons.laurel, 40, BRONZE)
        _figures(canvas, box.left, row.y, view, seat)


def _figures(canvas: Canvas, left: int, y: int, view: View, seat: Seat) -> None:
    """A figure that alone leads its column, where that counts, is set on a plaque."""
    board, backs = view.board, view.backs[seat]
    contests = {
        "VP": (board.measures(Tally.POINTS), PORPHYRY, IVORY),
        "Corrupt.": (board.corruption, BLOOD, IVORY),
        "Favor": (board.cubes[pieces.Box.FAVOR], PALE_GOLD, INK),
    }
    for title, (amounts, plaque, ink) in contests.items():
        x, leads = left + _COLUMNS[title], sole_most(amounts) == seat
        if leads:
            canvas.panel(Box(x - 38, y - 22, 76, 44), plaque, BRONZE if ink == INK else plaque)
        canvas.text(x, y, number(amounts[seat]), BOLD, ink if leads else INK, "centre")
    counts = {
        "Support": board.support[seat],
        "Cards": len(backs.hand) + len(backs.arriving),
        "Supply": board.supply[seat],
    }
    for title, count in counts.items():
        canvas.text(left + _COLUMNS[title], y, str(count), BODY, INK, "centre")
