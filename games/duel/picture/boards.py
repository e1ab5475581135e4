"""The Senate and the Pantheon."""

from games.core.wording import counted
from games.drawing import BOLD, SMALL, SMALL_BOLD, Box, Canvas, Face, Font
from games.drawing.palette import FADED, GOLD, INK, IVORY, PALE_GOLD, PORPHYRY, STONE, VEIN
from games.duel.picture.glyphs import MYTHOLOGIES, draw_glyph
from games.duel.rules.agora.senate import CHAMBER_POINTS
from games.duel.rules.pantheon.activating import god_price
from games.duel.view import AgoraView, ChamberView, PantheonView, View

_HEADING, _RIM = 48, 8
PANTHEON_HEIGHT = _HEADING + 104 + _RIM
_DECREE_HEIGHT = 72
_INSCRIPTION = Font(Face.INSCRIPTION, 32)


def senate_height(agora: AgoraView) -> int:
    return _HEADING + _RIM + 116 + _DECREE_HEIGHT * max(len(chamber.decrees) for chamber in agora.chambers)


def _draw_frame(canvas: Canvas, box: Box, title: str, hint: str) -> Box:
    """Returns the room inside."""
    canvas.panel(box, PORPHYRY, GOLD)
    canvas.text(box.left + 18, box.top + 25, title, _INSCRIPTION, PALE_GOLD)
    canvas.text(box.right - 18, box.top + 25, hint, SMALL, IVORY, "right")
    return Box(box.left + _RIM, box.top + _HEADING, box.width - 2 * _RIM, box.height - _HEADING - _RIM)


def draw_senate(canvas: Canvas, top: int, agora: AgoraView) -> None:
    hint = "Most cubes hold a Chamber's points and Decree"
    wings = _draw_frame(canvas, canvas.band(top, senate_height(agora)), "Senate", hint).columns(3, 14)
    boxes = [box for wing in wings for box in wing.columns(2, 4)]
    for number, (box, chamber) in enumerate(zip(boxes, agora.chambers, strict=True)):
        _draw_chamber(canvas, box, number, chamber)


def _draw_chamber(canvas: Canvas, box: Box, number: int, chamber: ChamberView) -> None:
    canvas.panel(box, IVORY, IVORY, radius=8)
    fill = VEIN if chamber.controller is None else PALE_GOLD
    canvas.panel(Box(box.left, box.top, box.width, 54), fill, fill, radius=8)
    canvas.text(box.left + 9, box.top + 27, str(number + 1), BOLD, PORPHYRY)
    if chamber.controller is not None:
        canvas.marker(box.left + 51, box.top + 27, chamber.controller, 32)
    canvas.text(box.right - 7, box.top + 27, counted(CHAMBER_POINTS[number], "pt"), SMALL, INK, "right")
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
            canvas.marker(box.x + (-32, 32)[seat], box.bottom - 29, seat, 46, str(cubes))


def draw_pantheon(canvas: Canvas, top: int, view: View, pantheon: PantheonView) -> None:
    hint = "Each god, and its price in coins for each player"
    room = _draw_frame(canvas, canvas.band(top, PANTHEON_HEIGHT), "Pantheon", hint)
    boxes = room.columns(len(pantheon.spaces), 4)
    for box, (space, filled) in zip(boxes, pantheon.spaces.items(), strict=True):
        fill = IVORY if filled else VEIN
        canvas.panel(box, fill, fill, radius=8)
        god = filled.god if filled else None
        title = god or ("hidden" if filled else f"space {space}" if view.age <= 1 else "empty")
        canvas.text(box.x, box.top + 28, title, SMALL_BOLD if god else SMALL, INK if god else FADED, "centre")
        if filled and filled.mythology:
            draw_glyph(canvas, box.x, box.bottom - 30, MYTHOLOGIES[filled.mythology], 36)
        if filled or view.age <= 1:
            for seat, city in enumerate(view.cities):
                price = god_price(god, space, seat, city.tally)
                canvas.marker(box.x + (-46, 46)[seat], box.bottom - 30, seat, 44, str(price))
