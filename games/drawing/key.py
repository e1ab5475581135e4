"""The line that says what the marks in a picture mean."""

from games.drawing.canvas import Canvas
from games.drawing.flow import mark
from games.drawing.fonts import SMALL
from games.drawing.palette import FADED


def draw_key(canvas: Canvas, right: int, y: int) -> None:
    used, sample = canvas.text(right, y, "= since your last move", SMALL, FADED, "right"), mark("+1")
    sample.draw(canvas, right - used - 8 - sample.width(SMALL.size), y, SMALL.size)
