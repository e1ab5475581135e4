"""The Senate and the Pantheon."""

from games.drawing import BOLD, SEATS, SMALL, SMALL_BOLD, Box, Canvas
from games.drawing import icons as common
from games.drawing.palette import FADED, INK, IVORY, MARBLE, PALE_GOLD, PORPHYRY, STONE
from games.duel.picture.glyphs import MYTHOLOGIES, draw_glyph, points
from games.duel.rules.agora.senate import CHAMBER_POINTS
from games.duel.rules.pantheon.activating import god_price
from games.duel.view import AgoraView, ChamberView, PantheonView, View

PANTHEON_HEIGHT = 116

_DECREE_HEIGHT = 72


def senate_height(agora: AgoraView) -> int:
    return 122 + _DECREE_HEIGHT * max(len(chamber.decrees) for chamber in agora.chambers)


def draw_senate(canvas: Canvas, top: int, agora: AgoraView) -> None:
    wings = canvas.band(top, senate_height(agora)).columns(3, 18)
    boxes = [box for wing in wings for box in wing.columns(2, 4)]
    for number, (box, chamber) in enumerate(zip(boxes, agora.chambers, strict=True)):
        _draw_chamber(canvas, box, number, chamber)


def _draw_chamber(canvas: Canvas, box: Box, number: int, chamber: ChamberView) -> None:
    held = chamber.controller is not None
    colour = STONE if chamber.controller is None else SEATS[chamber.controller].colour
    canvas.panel(box, IVORY, colour, 4 if held else 2)
    canvas.panel(Box(box.left, box.top, box.width, 54), colour, colour)
    canvas.icon(box.left + 27, box.top + 27, common.temple, 32, IVORY if held else PORPHYRY)
    canvas.text(box.left + 50, box.top + 27, str(number + 1), BOLD, IVORY if held else PORPHYRY)
    draw_glyph(canvas, box.right - 28, box.top + 27, points(CHAMBER_POINTS[number]), 42)
    for place, decree in enumerate(chamber.decrees):
        words = (decree or "hidden").split()
        middle = box.top + 58 + _DECREE_HEIGHT * place + _DECREE_HEIGHT // 2
        if place:
            canvas.fill(Box(box.left + 16, middle - _DECREE_HEIGHT // 2, box.width - 32, 2), STONE)
        for line, word in enumerate(words):
            y = middle + 32 * line - 16 * (len(words) - 1)
            canvas.text(box.x, y, word, SMALL, INK if decree else FADED, "centre")
    for seat, cubes in enumerate(chamber.cubes):
        if cubes:
            canvas.marker(box.x + (-32, 32)[seat], box.bottom - 34, seat, 48, str(cubes))


def draw_pantheon(canvas: Canvas, top: int, view: View, pantheon: PantheonView) -> None:
    """Each space with its god and both players' prices."""
    boxes = canvas.band(top, PANTHEON_HEIGHT).columns(len(pantheon.spaces), 6)
    for box, (space, filled) in zip(boxes, pantheon.spaces.items(), strict=True):
        canvas.panel(box, PALE_GOLD if filled else MARBLE)
        god = filled.god if filled else None
        title = god or ("hidden" if filled else f"space {space}" if view.age <= 1 else "taken")
        canvas.text(box.x, box.top + 28, title, SMALL_BOLD if god else SMALL, INK if god else FADED, "centre")
        if filled and filled.mythology:
            draw_glyph(canvas, box.x, box.bottom - 34, MYTHOLOGIES[filled.mythology], 36)
        if filled or view.age <= 1:
            for seat, city in enumerate(view.cities):
                price = god_price(god, space, seat, city.tally)
                canvas.marker(box.x + (-46, 46)[seat], box.bottom - 34, seat, 44, str(price))
