"""Short names in rounded tags, flowing from line to line."""

from collections.abc import Sequence
from dataclasses import dataclass

from games.drawing import BODY, Box, Canvas
from games.drawing.fonts import width_of
from games.drawing.palette import INK, IVORY, MINT, STONE, Colour
from games.duel.picture.glyphs import Glyph, draw_glyph

LINE = 52
PROGRESS_FILL = MINT

_GAP, _PADDING, _ICON = 6, 10, 38


@dataclass(frozen=True, slots=True)
class Chip:
    text: str
    fill: Colour = IVORY
    glyphs: tuple[Glyph, ...] = ()
    ink: Colour = INK

    @property
    def width(self) -> int:
        return 2 * _PADDING + (_ICON + 2) * len(self.glyphs) + width_of(self.text, BODY)

    @property
    def pitch(self) -> int:
        return self.width + _GAP


def flow(chips: Sequence[Chip], width: int, most_lines: int) -> list[list[Chip]]:
    """Break into lines. If there are too many, the last chip says how many are left out."""
    for kept in range(len(chips), 0, -1):
        rest = [Chip(f"and {len(chips) - kept} more")] if kept < len(chips) else []
        if len(lines := _wrapped([*chips[:kept], *rest], width)) <= most_lines:
            return lines
    return []


def _wrapped(chips: Sequence[Chip], width: int) -> list[list[Chip]]:
    lines: list[list[Chip]] = []
    for chip in chips:
        if lines and sum(each.pitch for each in lines[-1]) + chip.width <= width:
            lines[-1].append(chip)
        else:
            lines.append([chip])
    return lines


def draw_chips(canvas: Canvas, left: int, top: int, lines: Sequence[Sequence[Chip]]) -> None:
    for row, line in enumerate(lines):
        x = left
        for chip in line:
            box = Box(x, top + row * LINE, chip.width, LINE - _GAP)
            canvas.panel(box, chip.fill, STONE)
            draw_chip(canvas, x, box.y, chip)
            x += chip.pitch


def draw_chip(canvas: Canvas, left: int, y: int, chip: Chip) -> None:
    """Its signs and its text, without the tag."""
    for place, glyph in enumerate(chip.glyphs):
        draw_glyph(canvas, left + _PADDING + (_ICON + 2) * place + _ICON // 2 - 2, y, glyph, _ICON)
    canvas.text(left + chip.width - _PADDING, y, chip.text, BODY, chip.ink, "right")
