"""Words, icons and tags that run on from line to line."""

from dataclasses import dataclass, replace
from functools import lru_cache

from games.drawing import fonts
from games.drawing.canvas import Box, Canvas
from games.drawing.fonts import Face, Font
from games.drawing.palette import INK, SAFFRON, Colour
from games.drawing.pen import Icon


@dataclass(frozen=True, slots=True)
class Span:
    """Words alone may be broken across lines. With an icon or a fill, a span stays whole."""

    text: str = ""
    colour: Colour = INK
    face: Face = Face.REGULAR
    icon: Icon | None = None
    """Before the words."""
    fill: Colour | None = None
    """Makes it a tag, or a disc if it has no words."""

    def width(self, size: int) -> int:
        if self.icon and not self.text:
            return _disc(size)
        words = fonts.width_of(self.text, Font(self.face, size))
        return words + size * bool(self.icon) + 2 * self._padding(size)

    def draw(self, canvas: Canvas, left: int, y: int, size: int) -> None:
        if self.icon and not self.text:
            side = _disc(size)
            if self.fill:
                canvas.panel(Box(left, y - side // 2, side, side), self.fill, self.fill, radius=side)
            canvas.icon(left + side // 2, y, self.icon, side * 3 // 4 if self.fill else size, self.colour)
            return
        if self.fill:
            box = Box(left, y - size // 2 - 1, self.width(size), size + 4)
            canvas.panel(box, self.fill, self.fill, radius=size // 4)
        left += self._padding(size)
        if self.icon:
            canvas.icon(left + size * 2 // 5, y, self.icon, size * 7 // 8, self.colour)
        canvas.text(left + size * bool(self.icon), y, self.text, Font(self.face, size), self.colour)

    def _padding(self, size: int) -> int:
        return size // 5 if self.fill else 0


BREAK = Span("\n")
"""What follows starts on a new line."""


def _disc(size: int) -> int:
    return (size + 5) // 2 * 2


def bold(text: str, colour: Colour = INK, icon: Icon | None = None, fill: Colour | None = None) -> Span:
    return Span(text, colour, Face.BOLD, icon, fill)


def mark(text: str) -> Span:
    """The one look for all that is new or has changed."""
    return bold(text, fill=SAFFRON)


@dataclass(frozen=True, slots=True)
class Flow:
    size: int
    lines: tuple[tuple[tuple[int, Span], ...], ...]
    """Each span with its distance from the left."""

    @property
    def height(self) -> int:
        return len(self.lines) * self._leading

    @property
    def _leading(self) -> int:
        return self.size * 6 // 5 + 1

    def draw(self, canvas: Canvas, left: int, top: int) -> None:
        for index, line in enumerate(self.lines):
            for x, span in line:
                span.draw(canvas, left + x, top + self._leading * index + self._leading // 2, self.size)


@lru_cache(maxsize=2048)
def flow(spans: tuple[Span, ...], width: int, size: int) -> Flow:
    """Set in as many lines as it takes, so that nothing is cut."""
    lines: list[list[tuple[int, Span]]] = [[]]
    x = 0
    for span in spans:
        for index, piece in enumerate(_pieces(span, width, x, size)):
            if index:
                lines.append([])
                x = 0
            if piece.text or piece.icon:
                lines[-1].append((x, piece))
                x += piece.width(size) + size // 4
    return Flow(size, tuple(tuple(line) for line in lines if line))


def _pieces(span: Span, width: int, indent: int, size: int) -> list[Span]:
    """One for each line, from the current one on. It is empty where nothing fits."""
    if span == BREAK:
        return [Span(), Span()]
    if span.icon or span.fill:
        return [span] if indent + span.width(size) <= width else [Span(), span]
    return [
        replace(span, text=line) for line in fonts.wrapped(span.text, Font(span.face, size), width, indent)
    ]


def in_two_parts(first: tuple[Span, ...], second: tuple[Span, ...], width: int, size: int) -> Flow:
    """The second part starts a line of its own, unless running on saves one."""
    apart, together = flow((*first, BREAK, *second), width, size), flow((*first, *second), width, size)
    return together if together.height < apart.height else apart
