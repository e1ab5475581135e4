"""A marble slab to draw a board on."""

from dataclasses import dataclass
from functools import cache
from math import sin
from typing import Literal

from PIL import Image, ImageDraw

from games.drawing import fonts
from games.drawing.fonts import BOLD, SMALL_BOLD, TITLE, Face, Font
from games.drawing.keeping import MEGABYTE, Kept
from games.drawing.palette import GOLD, INK, IVORY, MARBLE, PALE_GOLD, PORPHYRY, STONE, VEIN, Colour, index_of
from games.drawing.pen import Icon, sprite
from games.drawing.seats import SEATS
from games.drawing.sheet import WIDTH, Sheet
from games.drawing.stencil import Stencil

TALLEST = WIDTH * 7 // 5
PHONE_WIDTH, DESKTOP_HEIGHT = 302, 350
"""The most room that Discord gives a picture on each."""
FULL_SIZE_HEIGHT = WIDTH * DESKTOP_HEIGHT // PHONE_WIDTH
"""A taller picture is smaller on a desktop than on a phone, and needs lettering above `SMALL`."""
MARGIN = 16
BANNER_HEIGHT = 76

Align = Literal["left", "centre", "right"]


@dataclass(frozen=True, slots=True)
class Box:
    left: int
    top: int
    width: int
    height: int

    @property
    def right(self) -> int:
        return self.left + self.width

    @property
    def bottom(self) -> int:
        return self.top + self.height

    @property
    def x(self) -> int:
        return self.left + self.width // 2

    @property
    def y(self) -> int:
        return self.top + self.height // 2

    def inset(self, by: int) -> "Box":
        return Box(self.left + by, self.top + by, self.width - 2 * by, self.height - 2 * by)

    def columns(self, count: int, gap: int = 12) -> list["Box"]:
        width = (self.width - gap * (count - 1)) // count
        return [
            Box(self.left + index * (width + gap), self.top, width, self.height) for index in range(count)
        ]

    def rows(self, count: int, gap: int = 12) -> list["Box"]:
        height = (self.height - gap * (count - 1)) // count
        return [
            Box(self.left, self.top + index * (height + gap), self.width, height) for index in range(count)
        ]


class Canvas:
    """Always `WIDTH` wide. Every `y` is the middle of what is drawn there."""

    def __init__(self, height: int) -> None:
        self._sheet = Sheet(height, _marble())
        self._draw = ImageDraw.Draw(self._sheet.image)

    @staticmethod
    def band(top: int, height: int) -> Box:
        """A box from margin to margin."""
        return Box(MARGIN, top, WIDTH - 2 * MARGIN, height)

    def banner(self, title: str, subtitle: str) -> None:
        """The porphyry strip along the top, `BANNER_HEIGHT` tall."""
        self.fill(Box(0, 0, WIDTH, BANNER_HEIGHT), PORPHYRY)
        self.fill(Box(0, BANNER_HEIGHT - 5, WIDTH, 5), GOLD)
        used = self.text(24, 36, title, TITLE, PALE_GOLD, width=WIDTH * 2 // 3)
        self.text(WIDTH - 24, 36, subtitle, BOLD, IVORY, "right", width=WIDTH - used - 72)

    def fill(self, box: Box, colour: Colour) -> None:
        if box.width > 0 and box.height > 0:
            self._draw.rectangle((box.left, box.top, box.right - 1, box.bottom - 1), index_of(colour))

    def panel(
        self, box: Box, fill: Colour = IVORY, edge: Colour = STONE, edge_width: int = 2, radius: int = 12
    ) -> None:
        self._rounded(box, edge, radius)
        if fill != edge:
            self._rounded(box.inset(edge_width), fill, max(radius - edge_width, 1))

    def text(
        self,
        x: int,
        y: int,
        text: str,
        font: Font,
        colour: Colour = INK,
        align: Align = "left",
        width: int = WIDTH,
    ) -> int:
        """Write one line, with an ellipsis if it is wider than `width`. Returns the width used."""
        text = fonts.shortened(fonts.legible(text, font), font, width)
        used = fonts.width_of(text, font)
        left = x - {"left": 0, "centre": used // 2, "right": used}[align]
        self.paint(left - font.size, y - font.size, fonts.lettering(text, font), colour)
        return used

    def paragraph(self, box: Box, text: str, font: Font, colour: Colour = INK, align: Align = "left") -> int:
        """Wrap text from the top of a box, ending in an ellipsis if it overflows. Returns the height used."""
        leading = font.size * 8 // 7
        room = max(box.height // leading, 1)
        lines = fonts.wrapped(text, font, box.width)
        if len(lines) > room:
            lines[room - 1 :] = [" ".join(lines[room - 1 :])]
        x = {"left": box.left, "centre": box.x, "right": box.right}[align]
        for index, line in enumerate(lines):
            self.text(x, box.top + leading * index + leading // 2, line, font, colour, align, box.width)
        return leading * len(lines)

    def icon(self, x: int, y: int, icon: Icon, size: int, colour: Colour = PORPHYRY) -> None:
        for paint, stencil in sprite(icon, size, colour):
            self.paint(x - size // 2, y - size // 2, stencil, paint)

    def marker(self, x: int, y: int, seat: int, size: int = 48, text: str = "") -> None:
        """A seat's shape in its colour, with a count or a letter on it."""
        style = SEATS[seat]
        if style.is_pale:
            self.icon(x, y, style.shape, size + 2, INK)
        self.icon(x, y, style.shape, size - 2 * style.is_pale, style.colour)
        if text:
            font = SMALL_BOLD if size < 56 else Font(Face.BOLD, size * 3 // 5)
            self.text(x, y, text, font, style.ink, "centre")

    def paint(self, left: int, top: int, stencil: Stencil, colour: Colour) -> None:
        stencil.paint(self._sheet, left, top, index_of(colour))

    def png(self) -> bytes:
        return self._sheet.png()

    def _rounded(self, box: Box, colour: Colour, radius: int) -> None:
        radius = min(radius, box.width // 2, box.height // 2)
        upper, lower = _caps(box.width, radius)
        self.paint(box.left, box.top, upper, colour)
        self.paint(box.left, box.bottom - radius, lower, colour)
        self.fill(Box(box.left, box.top + radius, box.width, box.height - 2 * radius), colour)


def _cut_caps(width: int, radius: int) -> tuple[Stencil, Stencil]:
    """The top and the bottom of a rounded box."""
    large = Image.new("L", (8 * radius, 4 * radius))
    ImageDraw.Draw(large).ellipse((0, 0, 8 * radius - 1, 8 * radius - 1), 255)
    dome, cap = large.reduce(4), Image.new("L", (width, radius), 255)
    cap.paste(dome.crop((0, 0, radius, radius)))
    cap.paste(dome.crop((radius, 0, 2 * radius, radius)), (width - radius, 0))
    return Stencil(cap), Stencil(cap.transpose(Image.Transpose.FLIP_TOP_BOTTOM))


_caps = Kept(_cut_caps, lambda caps: 2 * caps[0].weight, 2 * MEGABYTE)


@cache
def _marble() -> Sheet:
    """Flat colour with a few thin veins: a real texture would triple the file's size."""
    slab = Sheet(TALLEST)
    draw = ImageDraw.Draw(slab.image)
    draw.rectangle((0, 0, WIDTH, TALLEST), index_of(MARBLE))
    for vein, start in enumerate(range(-TALLEST, WIDTH, 230)):
        path = [
            (start + y * 0.8 + 46 * sin(y / 130 + vein * 2) + 11 * sin(y / 31 + vein), y)
            for y in range(0, TALLEST + 12, 12)
        ]
        draw.line(path, index_of(VEIN), 2 + vein % 3)
    return slab
