"""The face of one card, Wonder or token."""

from games.drawing import BODY, Box, Canvas, Face, Font
from games.drawing.fonts import wrapped
from games.drawing.palette import FADED, INK, IVORY, LAUREL, PORPHYRY
from games.duel.cards import Component, Kind
from games.duel.picture.glyphs import COLOURS, cost_glyphs, draw_cost, draw_row, effect_glyphs, ink_on
from games.duel.picture.style import GAP, LARGE

_NAME, _TEXT = Font(Face.BOLD, 48), Font(Face.REGULAR, 44)
_BAND, _LINE, _PADDING = 124, 54, 24
_COLOURS = {**COLOURS, Kind.PROGRESS: LAUREL}


def draw_face(component: Component, kind: str, rules: str, cost: str) -> bytes:
    """`cost` is in words, and empty for what is never paid for."""
    width = Canvas.band(0, 0).width - 2 * _PADDING
    lines, costs = wrapped(rules, _TEXT, width), wrapped(cost and f"Costs {cost}.", BODY, width)
    signs = cost_glyphs(component)
    height = _BAND + _LINE * (len(lines) + len(costs) + bool(signs)) + _PADDING
    canvas = Canvas(height + 4 * GAP)
    box = canvas.band(2 * GAP, height)
    colour, ink, left = _COLOURS.get(component.kind, PORPHYRY), ink_on(component.kind), box.left + _PADDING
    canvas.panel(box, IVORY, colour, 6, 20)
    canvas.panel(Box(box.left, box.top, box.width, _BAND), colour, colour, radius=20)
    canvas.text(left, box.top + 40, component.title, _NAME, ink)
    canvas.text(left, box.top + 92, kind, LARGE, ink)
    if component.kind in COLOURS:
        draw_row(canvas, Box(box.right - 236, box.top + 28, 220, 68), effect_glyphs(component))
    y = box.top + _BAND + _LINE // 2 + GAP
    for text, font, shade in [
        *((each, _TEXT, INK) for each in lines),
        *((each, BODY, FADED) for each in costs),
    ]:
        canvas.text(left, y, text, font, shade)
        y += _LINE
    draw_cost(canvas, left + 52 * len(signs), y, signs, 50)
    return canvas.png()
