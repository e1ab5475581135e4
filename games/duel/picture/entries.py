"""A list of cards, Wonders, Chambers or gods: each has a badge, a name, and under that what it does."""

from collections.abc import Sequence
from dataclasses import dataclass

from games.drawing import BODY, BOLD, Box, Canvas
from games.drawing.fonts import wrapped
from games.drawing.palette import FADED, INK, IVORY, STONE, Colour
from games.duel.picture.glyphs import Glyph, draw_glyph
from games.duel.picture.style import LARGE, MARK, draw_tag

HEADING = 44

_NAME_LINE, _TEXT_LINE, _BADGE = 42, 38, 68
_WIDTH = Canvas.band(0, 0).width


@dataclass(frozen=True, slots=True)
class Entry:
    badge: Glyph
    """Its colour fills the badge."""
    name: str
    text: str
    mark: str = ""
    """A word for what has just happened to it."""
    kept_clear: int = 0
    """The width at its right that the text leaves free."""
    fill: Colour = IVORY

    @property
    def lines(self) -> list[str]:
        return wrapped(self.text, BODY, _WIDTH - _BADGE - 20 - self.kept_clear)

    @property
    def height(self) -> int:
        return _NAME_LINE + _TEXT_LINE * max(len(self.lines), 1)


def height_of(entries: Sequence[Entry]) -> int:
    return sum(entry.height for entry in entries)


def name_line(box: Box) -> int:
    """The `y` of the name in an entry's box."""
    return box.top + _NAME_LINE // 2 + 1


def draw_heading(canvas: Canvas, top: int, left: str, right: str = "") -> None:
    box = canvas.band(top, HEADING)
    used = canvas.text(box.right - 4, box.y, right, BODY, FADED, "right")
    canvas.text(box.left + 4, box.y, left, BOLD, width=box.width - used - 32)


def draw_entries(canvas: Canvas, top: int, entries: Sequence[Entry]) -> list[Box]:
    """Returns the box of each."""
    boxes = []
    for entry in entries:
        boxes.append(canvas.band(top, entry.height))
        _draw_entry(canvas, boxes[-1], entry)
        top += entry.height
    return boxes


def _draw_entry(canvas: Canvas, box: Box, entry: Entry) -> None:
    canvas.panel(box, entry.fill, MARK if entry.mark else STONE, 3 if entry.mark else 1)
    badge, square = entry.badge, Box(box.left, box.top + 1, _BADGE, box.height - 2)
    canvas.panel(square, badge.colour, badge.colour)
    draw_glyph(canvas, square.x, square.y, Glyph(badge.icon, badge.ink), 48)
    canvas.text(square.x, square.y, badge.text, LARGE._replace(size=48), badge.ink, "centre")
    left, y = square.right + 12, name_line(box)
    used = canvas.text(left, y, entry.name, LARGE)
    if entry.mark:
        draw_tag(canvas, left + used + 12, y, entry.mark)
    for number, line in enumerate(entry.lines, 1):
        canvas.text(left, y + _TEXT_LINE * number - 1, line, BODY, INK)
