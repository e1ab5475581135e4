"""Smooth icons. Pillow's shapes have jagged edges, so each icon is drawn large, shrunk and kept."""

from collections.abc import Callable
from functools import lru_cache
from math import cos, radians, sin
from typing import TypeAlias

from PIL import Image, ImageDraw

from games.drawing.palette import Colour

Point: TypeAlias = tuple[float, float]

_OVERSAMPLE = 4


class Pen:
    """Draws on a square of 100 by 100 units. A colour of `Pen.ERASE` cuts a hole."""

    ERASE = "#00000000"

    def __init__(self, image: Image.Image) -> None:
        self._draw = ImageDraw.Draw(image)
        self._unit = image.width / 100

    def polygon(self, colour: Colour, *points: Point) -> None:
        self._draw.polygon(self._scaled(*points), colour)

    def line(self, colour: Colour, width: float, *points: Point) -> None:
        self._draw.line(self._scaled(*points), colour, round(width * self._unit), joint="curve")
        for x, y in (points[0], points[-1]):
            self.circle(colour, x, y, width / 2)

    def box(
        self, colour: Colour, left: float, top: float, right: float, bottom: float, radius: float = 0
    ) -> None:
        self._draw.rounded_rectangle(self._scaled((left, top), (right, bottom)), radius * self._unit, colour)

    def oval(self, colour: Colour, left: float, top: float, right: float, bottom: float) -> None:
        self._draw.ellipse(self._scaled((left, top), (right, bottom)), colour)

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

    def _scaled(self, *points: Point) -> list[Point]:
        return [(x * self._unit, y * self._unit) for x, y in points]


def around(degrees: float, radius: float, centre: Point = (50, 50)) -> Point:
    """The point at an angle clockwise from twelve o'clock."""
    return centre[0] + radius * sin(radians(degrees)), centre[1] - radius * cos(radians(degrees))


Icon: TypeAlias = Callable[[Pen, Colour], None]
"""Draws itself in the given main colour. A module-level function, so that it can be cached."""


@lru_cache(maxsize=1024)
def sprite(icon: Icon, size: int, colour: Colour) -> Image.Image:
    large = Image.new("RGBA", (size * _OVERSAMPLE, size * _OVERSAMPLE))
    icon(Pen(large), colour)
    return large.reduce(_OVERSAMPLE)
