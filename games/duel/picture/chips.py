"""Short names in rounded tags, flowing from line to line."""

from collections.abc import Sequence
from dataclasses import dataclass

from games.drawing import SMALL, Box, Canvas
from games.drawing.fonts import width_of
from games.drawing.palette import IVORY, MINT, STONE, Colour
from games.duel.picture.glyphs import Glyph, draw_glyph

LINE = 46
PROGRESS_FILL = MINT

_GAP, _PADDING, _ICON = 6, 10, 30


@dataclass(frozen=True, slots=True)
class Chip:
    text: str
    fill: Colour = IVORY
    glyphs: tuple[Glyph, ...] = ()

    @property
    def width(self) -> int:
        return 2 * _PADDING + (_ICON + 2) * len(self.glyphs) + width_of(self.text, SMALL)


def flow(chips: Sequence[Chip], width: int, most_lines: int) -> list[list[Chip]]:
    """Break into lines. If there are too many, the last line says how many chips are left out."""
    lines: list[list[Chip]] = []
    for chip in chips:
        if lines and sum(each.width + _GAP for each in lines[-1]) + chip.width <= width:
            lines[-1].append(chip)
        else:
            lines.append([chip])
    if len(lines) > most_lines:
        lines[most_lines - 1 :] = [[Chip(f"and {sum(map(len, lines[most_lines - 1 :]))} more")]]
    return lines


def draw_chips(canvas: Canvas, left: int, top: int, lines: Sequence[Sequence[Chip]]) -> None:
    for row, line in enumerate(lines):
        x = left
        for chip in line:
            box = Box(x, top + row * LINE, chip.width, LINE - _GAP)
            canvas.panel(box, chip.fill, STONE)
            for place, glyph in enumerate(chip.glyphs):
                draw_glyph(canvas, x + _PADDING + (_ICON + 2) * place + _ICON // 2 - 2, box.y, glyph, _ICON)
            canvas.text(box.right - _PADDING, box.y, chip.text, SMALL, align="right")
            x += chip.width + _GAP
