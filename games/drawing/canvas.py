"""A marble slab to draw a board on."""

from dataclasses import dataclass
from functools import lru_cache
from io import BytesIO
from math import sin
from typing import Literal

from PIL import Image, ImageDraw

from games.drawing import fonts
from games.drawing.fonts import BOLD, SMALL_BOLD, TITLE, Face, Font
from games.drawing.palette import GOLD, INK, IVORY, MARBLE, PALE_GOLD, PORPHYRY, STONE, VEIN, Colour
from games.drawing.pen import Icon, sprite
from games.drawing.seats import SEATS

WIDTH = 960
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
        self.image = _marble(height).copy()

    @staticmethod
    def band(top: int, height: int) -> Box:
        """A box from margin to margin."""
        return Box(MARGIN, top, WIDTH - 2 * MARGIN, height)

    def banner(self, title: str, subtitle: str) -> None:
        """The porphyry strip along the top, `BANNER_HEIGHT` tall."""
        self.fill(Box(0, 0, WIDTH, BANNER_HEIGHT), PORPHYRY)
        self.fill(Box(0, BANNER_HEIGHT - 5, WIDTH, 5), GOLD)
        used = self.text(24, 36, title, TITLE, PALE_GOLD)
        self.text(WIDTH - 24, 36, subtitle, BOLD, IVORY, "right", width=WIDTH - used - 72)

    def fill(self, box: Box, colour: Colour) -> None:
        self.image.paste(colour, (box.left, box.top, box.right, box.bottom))

    def panel(
        self, box: Box, fill: Colour = IVORY, edge: Colour = STONE, edge_width: int = 2, radius: int = 12
    ) -> None:
        self._rounded(box, edge, radius)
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
        used, mask = fonts.width_of(text, font), fonts.lettering(text, font)
        left = x - {"left": 0, "centre": used // 2, "right": used}[align]
        self.image.paste(colour, (left - (mask.width - used) // 2, y - mask.height // 2), mask)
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
        image = sprite(icon, size, colour)
        self.image.paste(image, (x - size // 2, y - size // 2), image)

    def marker(self, x: int, y: int, seat: int, size: int = 48, text: str = "") -> None:
        """A seat's shape in its colour, with a count or a letter on it."""
        style = SEATS[seat]
        self.icon(x, y, style.shape, size, style.colour)
        if text:
            font = SMALL_BOLD if size < 56 else Font(Face.BOLD, size * 3 // 5)
            self.text(x, y, text, font, style.ink, "centre")

    def png(self) -> bytes:
        file = BytesIO()
        # With a palette the file is under half the size, and quicker to make.
        self.image.quantize(method=Image.Quantize.FASTOCTREE).save(file, "PNG", compress_level=3)
        return file.getvalue()

    def _rounded(self, box: Box, colour: Colour, radius: int) -> None:
        radius = min(radius, box.width // 2, box.height // 2)
        self.fill(Box(box.left + radius, box.top, box.width - 2 * radius, box.height), colour)
        self.fill(Box(box.left, box.top + radius, box.width, box.height - 2 * radius), colour)
        for left in (box.left, box.right - 2 * radius):
            for top in (box.top, box.bottom - 2 * radius):
                self.image.paste(colour, (left, top), _disc(radius))


@lru_cache(maxsize=32)
def _disc(radius: int) -> Image.Image:
    large = Image.new("L", (8 * radius, 8 * radius))
    ImageDraw.Draw(large).ellipse((0, 0, 8 * radius - 1, 8 * radius - 1), 255)
    return large.reduce(4)


@lru_cache(maxsize=4)
def _marble(height: int) -> Image.Image:
    """Flat colour with a few thin veins: a real texture would triple the file's size."""
    slab = Image.new("RGB", (WIDTH, height), MARBLE)
    draw = ImageDraw.Draw(slab)
    for vein, start in enumerate(range(-height, WIDTH, 230)):
        path = [
            (start + y * 0.8 + 46 * sin(y / 130 + vein * 2) + 11 * sin(y / 31 + vein), y)
            for y in range(0, height + 12, 12)
        ]
        draw.line(path, VEIN, 2 + vein % 3)
    return slab
