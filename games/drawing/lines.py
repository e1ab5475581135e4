"""Smooth lines, whole or dashed."""

from collections.abc import Iterator, Sequence
from itertools import cycle, pairwise
from math import dist

from PIL import Image, ImageDraw

from games.drawing.canvas import Canvas
from games.drawing.palette import Colour
from games.drawing.pen import Point
from games.drawing.stencil import Stencil

_OVERSAMPLE = 2


def dashed(path: Sequence[Point], pattern: Sequence[int]) -> Iterator[list[Point]]:
    """The strokes of a path. The pattern has the lengths of a stroke and a gap in turn, or nothing."""
    if not pattern:
        yield list(path)
        return
    lengths = cycle(pattern)
    left: float = next(lengths)
    stroke, is_down = [path[0]], True
    for start, end in pairwise(path):
        while (length := dist(start, end)) > left:
            part = left / length
            start = (start[0] + (end[0] - start[0]) * part, start[1] + (end[1] - start[1]) * part)
            if is_down:
                yield [*stroke, start]
            stroke, is_down, left = [start], not is_down, next(lengths)
        stroke.append(end)
        left -= length
    if is_down:
        yield stroke


def draw_strokes(canvas: Canvas, strokes: Sequence[Sequence[Point]], width: int, colour: Colour) -> None:
    xs, ys = zip(*(point for stroke in strokes for point in stroke), strict=True)
    left, top = int(min(xs)) - width, int(min(ys)) - width
    right, bottom = int(max(xs)) + width, int(max(ys)) + width
    large = Image.new("L", ((right - left) * _OVERSAMPLE, (bottom - top) * _OVERSAMPLE))
    draw = ImageDraw.Draw(large)
    for stroke in strokes:
        points = [((x - left) * _OVERSAMPLE, (y - top) * _OVERSAMPLE) for x, y in stroke]
        draw.line(points, 255, width * _OVERSAMPLE)
        for point in points:
            draw.circle(point, (width * _OVERSAMPLE - 1) / 2, 255)
    canvas.paint(left, top, Stencil(large.reduce(_OVERSAMPLE)), colour)
