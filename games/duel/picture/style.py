"""What the pictures have in common: their measures, their lettering, and the mark of a change."""

from games.drawing import BOLD, Box, Canvas, Face, Font
from games.drawing.fonts import width_of
from games.drawing.palette import AMBER, INK

GAP = 8
LARGE = Font(Face.BOLD, 38)

MARK = AMBER
_RING, _TAG_HEIGHT, _TAG_PADDING = 6, 38, 10


def draw_ring(canvas: Canvas, box: Box, radius: int = 12) -> None:
    """Marks what is then drawn in this box."""
    canvas.panel(box.inset(-_RING), MARK, MARK, radius=radius + _RING)


def draw_tag(canvas: Canvas, left: int, y: int, text: str = "new") -> None:
    box = Box(left, y - _TAG_HEIGHT // 2, width_of(text, BOLD) + 2 * _TAG_PADDING, _TAG_HEIGHT)
    canvas.panel(box, MARK, MARK)
    canvas.text(box.x, y, text, BOLD, INK, "centre")
