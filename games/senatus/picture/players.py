"""A row for each player."""

from collections.abc import Sequence
from functools import partial

from games.core import Seat
from games.core.wording import number, signed
from games.drawing import BODY, BOLD, SMALL, WIDTH, Box, Canvas, drawable_name, icons
from games.drawing.flow import Span, mark
from games.drawing.palette import BLOOD, BRONZE, INK, IVORY, MARBLE, PALE_GOLD, PORPHYRY, STONE
from games.senatus import pieces
from games.senatus.picture.changes import Changes
from games.senatus.picture.strips import LINTEL, Strip, draw_lintel
from games.senatus.pieces import Measure, Tally, sole_most
from games.senatus.view import View

_ROW = 41
_COLUMNS = {"VP": 312, "Corrupt.": 446, "Favor": 566, "Support": 698, "Cards": 802, "Supply": 900}
_CONTESTS: dict[str, tuple[Measure, str, str]] = {
    "VP": (Tally.POINTS, PORPHYRY, IVORY),
    "Corrupt.": (Tally.CORRUPTION, BLOOD, IVORY),
    "Favor": (pieces.Box.FAVOR, PALE_GOLD, INK),
}
"""Each with the plaque, and its ink, for the figure that alone leads."""


def strip(view: View, names: Sequence[str], changes: Changes) -> Strip:
    return Strip(LINTEL + _ROW * len(view.backs) + 2, partial(_draw, view, names, changes))


def _draw(view: View, names: Sequence[str], changes: Changes, canvas: Canvas, box: Box) -> None:
    board = view.board
    draw_lintel(canvas)
    for title, x in _COLUMNS.items():
        canvas.text(x, 20, title, SMALL, IVORY, "centre")
    if board.round:
        Span("= Orator", PALE_GOLD, icon=icons.laurel).draw(canvas, 24, 20, SMALL.size)
    canvas.fill(Box(0, box.bottom - 2, WIDTH, 2), STONE)
    for seat in board.players:
        row = Box(0, LINTEL + _ROW * seat, WIDTH, _ROW)
        canvas.fill(row, MARBLE if seat % 2 else IVORY)
        canvas.marker(34, row.y, seat, 34)
        is_orator = board.round > 0 and seat == board.orator
        used = canvas.text(58, row.y, drawable_name(names[seat], seat), BOLD, width=180 if is_orator else 216)
        if is_orator:
            canvas.icon(used + 79, row.y, icons.laurel, 36, BRONZE)
        _figures(canvas, row.y, view, seat, changes)


def _figures(canvas: Canvas, y: int, view: View, seat: Seat, changes: Changes) -> None:
    board, backs = view.board, view.backs[seat]
    for title, (measure, plaque, ink) in _CONTESTS.items():
        x, amounts = _COLUMNS[title], board.measures(measure)
        leads = sole_most(amounts) == seat
        reach = 35 if measure is Tally.POINTS else 26
        if leads:
            box = Box(x - reach, y - 18, 2 * reach, 37)
            canvas.panel(box, plaque, BRONZE if ink == INK else plaque, radius=8)
        used = canvas.text(x, y, number(amounts[seat]), BOLD, ink if leads else INK, "centre")
        if by := changes.gains[measure, seat]:
            mark(signed(by)).draw(canvas, x + (reach + 2 if leads else used // 2 + 6), y, SMALL.size)
    counts = {
        "Support": board.support[seat],
        "Cards": len(backs.hand) + len(backs.arriving),
        "Supply": board.supply[seat],
    }
    for title, count in counts.items():
        canvas.text(_COLUMNS[title], y, str(count), BODY, INK, "centre")
