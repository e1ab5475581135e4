"""A picture as strips, one below the other, each as tall as its contents need."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from games.drawing import SMALL, WIDTH, Box, Canvas
from games.drawing.flow import Span
from games.drawing.palette import GOLD, PORPHYRY

GAP = 6
INNER_WIDTH = Canvas.band(0, 0).width
LINTEL = 44
"""The height of the porphyry along the top."""


class Strip(NamedTuple):
    height: int
    draw: Callable[[Canvas, Box], None]


def height_of(strips: Sequence[Strip]) -> int:
    return sum(strip.height + GAP for strip in strips)


def draw_strips(strips: Sequence[Strip]) -> bytes:
    canvas, top = Canvas(height_of(strips)), 0
    for strip in strips:
        strip.draw(canvas, Canvas.band(top, strip.height))
        top += strip.height + GAP
    return canvas.png()


def draw_lintel(canvas: Canvas, height: int = LINTEL) -> None:
    canvas.fill(Box(0, 0, WIDTH, height), PORPHYRY)
    canvas.fill(Box(0, height - 3, WIDTH, 3), GOLD)


def draw_from_right(
    canvas: Canvas, right: int, y: int, spans: Sequence[Span], size: int = SMALL.size
) -> None:
    for span in reversed(spans):
        right -= span.width(size)
        span.draw(canvas, right, y, size)
        right -= size // 5
