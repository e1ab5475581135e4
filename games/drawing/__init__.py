"""What all board pictures share: palette, fonts, icons and seat markers."""

from games.drawing.canvas import BANNER_HEIGHT, FULL_SIZE_HEIGHT, TALLEST, Box, Canvas
from games.drawing.fonts import BODY, BOLD, SMALL, SMALL_BOLD, TITLE, Face, Font
from games.drawing.pen import Icon, Pen
from games.drawing.seats import SEATS, SeatStyle, drawable_name
from games.drawing.sheet import WIDTH

__all__ = [
    "BANNER_HEIGHT", "BODY", "BOLD", "FULL_SIZE_HEIGHT", "SEATS", "SMALL", "SMALL_BOLD", "TALLEST", "TITLE",
    "WIDTH", "Box", "Canvas", "Face", "Font", "Icon", "Pen", "SeatStyle", "drawable_name",
]  # fmt: skip
