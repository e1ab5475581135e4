"""The docket on the ring of opposed agendas, and the debate beside it."""

from collections.abc import Sequence

from games.core import Seat
from games.core.wording import counted
from games.drawing import BOLD, SMALL, SMALL_BOLD, Box, Canvas, Pen
from games.drawing.palette import BLOOD, FADED, GOLD, INK, IVORY, PALE_GOLD, PORPHYRY, Colour
from games.drawing.pen import around
from games.senator.card_text import subject_text
from games.senator.cards import AGENDAS, CONSUL, Agenda, Subject
from games.senator.picture.tokens import disc, medallion
from games.senator.view import View

HEIGHT = 512

_RING = [agenda for agenda, token in AGENDAS.items() if token.opposed]
_OUTSIDE: tuple[Subject, ...] = (Agenda.IMPERIAL, CONSUL)
_STEP = 360 // len(_RING)
_RADIUS = 168
_TOKEN = 100
_CAPTION = 78


def draw(canvas: Canvas, box: Box, view: View, names: Sequence[str]) -> None:
    ring = Box(box.left, box.top, 560, box.height)
    outside = Box(ring.right + 12, box.top, box.right - ring.right - 12, 186)
    debate = Box(outside.left, outside.bottom + 12, outside.width, box.bottom - outside.bottom - 12)
    _draw_ring(canvas, ring, view)
    canvas.panel(outside)
    for column, subject in zip(outside.columns(len(_OUTSIDE), 0), _OUTSIDE, strict=True):
        _draw_pile(canvas, column.x, column.top + 76, subject, view, caption=(0, _CAPTION))
    canvas.panel(debate, PORPHYRY, GOLD, 3)
    _draw_debate(canvas, debate.inset(18), view, names)


def _band(pen: Pen, colour: Colour) -> None:
    pen.circle(colour, 50, 50, 50)
    pen.circle(Pen.ERASE, 50, 50, 47)


def _clash(pen: Pen, colour: Colour) -> None:
    pen.circle(IVORY, 50, 50, 50)
    pen.line(colour, 15, (28, 28), (72, 72))
    pen.line(colour, 15, (72, 28), (28, 72))


def _draw_ring(canvas: Canvas, box: Box, view: View) -> None:
    centre = (box.x, box.top + 274)
    canvas.panel(box)
    canvas.text(box.left + 18, box.top + 30, "Docket", BOLD, PORPHYRY)
    canvas.icon(*centre, _band, 2 * _RADIUS + 10, BLOOD)
    canvas.paragraph(
        Box(box.x - 90, centre[1] - 33, 180, 66), "Neighbours conflict", SMALL_BOLD, BLOOD, "centre"
    )
    for place, agenda in enumerate(_RING):
        x, y = map(round, around(_STEP * (place + 0.5), _RADIUS, centre))
        canvas.icon(x, y, _clash, 46, BLOOD)
        x, y = map(round, around(_STEP * place, _RADIUS, centre))
        outwards = (x - box.x) // 4, _CAPTION if y > centre[1] else -_CAPTION
        _draw_pile(canvas, x, y, agenda, view, caption=outwards)


def _draw_pile(
    canvas: Canvas, x: int, y: int, subject: Subject, view: View, caption: tuple[int, int]
) -> None:
    count, debated = view.on_docket(subject), subject is view.subject
    if debated:
        canvas.icon(x, y, _halo, _TOKEN + 26, GOLD)
    medallion(canvas, x, y, subject, _TOKEN, lit=debated or count > 0)
    if count:
        _draw_count(canvas, x + 40, y + 32, count)
    canvas.text(
        x + caption[0], y + caption[1], subject, SMALL_BOLD, INK if debated or count else FADED, "centre"
    )


def _draw_count(canvas: Canvas, x: int, y: int, count: int) -> None:
    canvas.icon(x, y, disc, 44, IVORY)
    canvas.icon(x, y, disc, 38, INK)
    canvas.text(x, y, str(count), SMALL_BOLD, IVORY, "centre")


def _halo(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, *(around(9 * point, 40 if point % 2 else 50) for point in range(40)))


def _draw_debate(canvas: Canvas, box: Box, view: View, names: Sequence[str]) -> None:
    text = Box(box.left, box.top + 74, box.width, 100)
    if view.subject is None:
        canvas.text(box.left, box.top + 30, "Next debate", BOLD, PALE_GOLD)
        canvas.paragraph(text, f"{counted(view.subjects_left, 'subject')} on the docket.", SMALL, IVORY)
        standing, seat = "Choosing one:", view.asked
    else:
        medallion(canvas, box.left + 34, box.top + 30, view.subject, 68)
        canvas.text(box.left + 80, box.top + 30, view.subject, BOLD, PALE_GOLD)
        canvas.paragraph(text, subject_text(view.subject), SMALL, IVORY)
        standing, seat = _standing(view)
    canvas.fill(Box(box.left, box.bottom - 98, box.width, 2), GOLD)
    canvas.text(box.left, box.bottom - 70, standing, SMALL_BOLD, PALE_GOLD)
    if seat is not None:
        canvas.icon(box.left + 26, box.bottom - 22, disc, 54, IVORY)
        canvas.marker(box.left + 26, box.bottom - 22, seat, 36)
        canvas.text(box.left + 64, box.bottom - 22, names[seat], BOLD, IVORY, width=box.width - 64)


def _standing(view: View) -> tuple[str, Seat | None]:
    if view.debate_winner is not None:
        return "Won by", view.debate_winner
    if view.top_bidder is not None:
        return f"Top bid: {view.top_bid}", view.top_bidder
    return "No bid yet. To act:", view.asked
