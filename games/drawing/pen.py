"""Smooth icons. Pillow's shapes have jagged edges, so each icon is drawn large, shrunk and kept."""

from collections.abc import Callable
from math import cos, radians, sin
from typing import TypeAlias

from PIL import Image, ImageDraw

from games.drawing.keeping import MEGABYTE, Kept
from games.drawing.palette import Colour
from games.drawing.stencil import Stencil

Point: TypeAlias = tuple[float, float]
Sprite: TypeAlias = list[tuple[Colour, Stencil]]
"""An icon's layers, the lowest first."""

_OVERSAMPLE = 4


class Pen:
    """Draws on a square of 100 by 100 units. A colour of `Pen.ERASE` cuts a hole."""

    ERASE = "erase"

    def __init__(self, size: int) -> None:
        self._side = size * _OVERSAMPLE
        self._unit = self._side / 100
        self._layers: list[tuple[Colour, Image.Image]] = []

    def polygon(self, colour: Colour, *points: Point) -> None:
        for draw, ink in self._strokes(colour):
            draw.polygon(self._scaled(*points), ink)

    def line(self, colour: Colour, width: float, *points: Point) -> None:
        for draw, ink in self._strokes(colour):
            draw.line(self._scaled(*points), ink, round(width * self._unit), joint="curve")
        for x, y in (points[0], points[-1]):
            self.circle(colour, x, y, width / 2)

    def box(
        self, colour: Colour, left: float, top: float, right: float, bottom: float, radius: float = 0
    ) -> None:
        for draw, ink in self._strokes(colour):
            draw.rounded_rectangle(self._scaled((left, top), (right, bottom)), radius * self._unit, ink)

    def oval(self, colour: Colour, left: float, top: float, right: float, bottom: float) -> None:
        for draw, ink in self._strokes(colour):
            draw.ellipse(self._scaled((left, top), (right, bottom)), ink)

    def circle(self, colour: Colour, x: float, y: float, radius: float) -> None:
        self.oval(colour, x - radius, y - radius, x + radius, y + radius)

    def leaf(self, colour: Colour, base: Point, tip: Point, width: float) -> None:
        """A pointed oval from `base` to `tip`."""
        (x, y), dx, dy = base, tip[0] - base[0], tip[1] - base[1]
        bulge = width / 2 / (dx * dx + dy * dy) ** 0.5
        edge = [(t / 12, sin(radians(15 * t)) * bulge) for t in range(13)]
        outline = [*edge, *((along, -out) for along, out in reversed(edge))]
        self.polygon(
            colour, *((x + dx * along - dy * out, y + dy * along + dx * out) for along, out in outline)
        )

    def sprite(self) -> Sprite:
        return [(colour, Stencil(mask.reduce(_OVERSAMPLE))) for colour, mask in self._layers]

    def _strokes(self, colour: Colour) -> list[tuple[ImageDraw.ImageDraw, int]]:
        """Each change of colour starts a layer, and a hole goes through them all."""
        if colour == self.ERASE:
            return [(ImageDraw.Draw(mask), 0) for _, mask in self._layers]
        if not self._layers or self._layers[-1][0] != colour:
            self._layers.append((colour, Image.new("L", (self._side, self._side))))
        return [(ImageDraw.Draw(self._layers[-1][1]), 255)]

    def _scaled(self, *points: Point) -> list[Point]:
        return [(x * self._unit, y * self._unit) for x, y in points]


def around(degrees: float, radius: float, centre: Point = (50, 50)) -> Point:
    """The point at an angle clockwise from twelve o'clock."""
    return centre[0] + radius * sin(radians(degrees)), centre[1] - radius * cos(radians(degrees))


Icon: TypeAlias = Callable[[Pen, Colour], None]
"""Draws itself in the given main colour. A module-level function, so that it can be cached."""


def _drawn(icon: Icon, size: int, colour: Colour) -> Sprite:
    pen = Pen(size)
    icon(pen, colour)
    return pen.sprite()


sprite = Kept(_drawn, lambda layers: sum(stencil.weight for _, stencil in layers), 3 * MEGABYTE)
