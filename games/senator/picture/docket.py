"""The docket on the ring of opposed agendas, and the debate beside it."""

from collections.abc import Sequence
from itertools import pairwise

from games.core import Seat
from games.core.wording import counted
from games.drawing import BOLD, SMALL, SMALL_BOLD, Box, Canvas, Pen
from games.drawing.palette import BLOOD, FADED, GOLD, INK, IVORY, PALE_GOLD, PORPHYRY, Colour
from games.drawing.pen import around
from games.senator.card_text import subject_text
from games.senator.cards import AGENDAS, CONSUL, Agenda, Subject
from games.senator.picture.tokens import disc, medallion
from games.senator.view import View

_DOCKET_HEIGHT, _DEBATE_HEIGHT, _GAP = 178, 90, 8
HEIGHT = _DOCKET_HEIGHT + _GAP + _DEBATE_HEIGHT

_RING = [agenda for agenda, token in AGENDAS.items() if token.opposed]
_PLACES = (102, 268, 386, 496, 606)
"""From the left, each as far from the next as their names need."""
_RING_WIDTH = 676
_OUTSIDE: tuple[Subject, ...] = (Agenda.IMPERIAL, CONSUL)
_TOKEN = 72


def draw(canvas: Canvas, box: Box, view: View, names: Sequence[str]) -> None:
    ring = Box(box.left, box.top, _RING_WIDTH, _DOCKET_HEIGHT)
    outside = Box(ring.right + _GAP, box.top, box.right - ring.right - _GAP, ring.height)
    debate = Box(box.left, ring.bottom + _GAP, box.width, _DEBATE_HEIGHT)
    y = box.top + 90
    _draw_ring(canvas, ring, y, view)
    canvas.panel(outside)
    canvas.text(outside.x, outside.top + 26, "Docket", BOLD, PORPHYRY, "centre")
    for column, subject in zip(outside.inset(4).columns(len(_OUTSIDE), 0), _OUTSIDE, strict=True):
        _draw_pile(canvas, column.x, y, subject, view)
    canvas.panel(debate, PORPHYRY, GOLD, 3)
    _draw_debate(canvas, debate.inset(12), view, names)


def _clash(pen: Pen, colour: Colour) -> None:
    pen.circle(IVORY, 50, 50, 50)
    pen.line(colour, 15, (28, 28), (72, 72))
    pen.line(colour, 15, (72, 28), (28, 72))


def _draw_ring(canvas: Canvas, box: Box, y: int, view: View) -> None:
    """Flattened into a row, with the way back from the last agenda to the first running above it."""
    canvas.panel(box)
    loop = Box(box.left + 18, box.top + 23, box.width - 36, y - box.top - 20)
    canvas.panel(loop, IVORY, BLOOD, 5, radius=34)
    canvas.fill(Box(box.x - 170, loop.top - 2, 340, 10), IVORY)
    canvas.icon(box.x - 144, loop.top + 3, _clash, 34, BLOOD)
    canvas.text(box.x - 120, loop.top + 3, "Neighbours conflict", SMALL_BOLD, BLOOD)
    for one, other in pairwise(_PLACES):
        canvas.icon(box.left + (one + other) // 2, y - 2, _clash, 32, BLOOD)
    for x, agenda in zip(_PLACES, _RING, strict=True):
        _draw_pile(canvas, box.left + x, y, agenda, view)


def _draw_pile(canvas: Canvas, x: int, y: int, subject: Subject, view: View) -> None:
    count, debated = view.on_docket(subject), subject is view.subject
    if debated:
        canvas.icon(x, y, _halo, _TOKEN + 20, GOLD)
    medallion(canvas, x, y, subject, _TOKEN, lit=debated or count > 0)
    if count:
        _draw_count(canvas, x + 28, y + 27, count)
    canvas.text(x, y + 66, subject, SMALL_BOLD, INK if debated or count else FADED, "centre")


def _draw_count(canvas: Canvas, x: int, y: int, count: int) -> None:
    canvas.icon(x, y, disc, 40, IVORY)
    canvas.icon(x, y, disc, 36, INK)
    canvas.text(x, y, str(count), SMALL_BOLD, IVORY, "centre")


def _halo(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, *(around(9 * point, 40 if point % 2 else 50) for point in range(40)))


def _draw_debate(canvas: Canvas, box: Box, view: View, names: Sequence[str]) -> None:
    left, upper, lower = box.left + 6, box.top + 15, box.bottom - 14
    if view.subject is None:
        title, text = "Next debate", f"{counted(view.subjects_left, 'subject')} on the docket."
        standing, seat = "Choosing one:", view.asked
    else:
        medallion(canvas, left + 30, box.y, view.subject, 64)
        left, title, text = left + 76, view.subject, subject_text(view.subject)
        standing, seat = _standing(view)
    canvas.text(left, upper, title, BOLD, PALE_GOLD)
    canvas.text(left, lower, text, SMALL, IVORY)
    right = box.right - 6
    if seat is not None:
        right -= canvas.text(right, upper, names[seat], SMALL_BOLD, IVORY, "right", width=240) + 28
        canvas.icon(right, upper, disc, 42, IVORY)
        canvas.marker(right, upper, seat, 28)
    canvas.text(right - 30, upper, standing, SMALL_BOLD, PALE_GOLD, "right")


def _standing(view: View) -> tuple[str, Seat | None]:
    if view.debate_winner is not None:
        return "Won by", view.debate_winner
    if view.top_bidder is not None:
        return f"Top bid: {view.top_bid}", view.top_bidder
    return "No bid yet. To act:", view.asked
