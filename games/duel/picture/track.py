"""The military track."""

from games.drawing import SMALL, SMALL_BOLD, Box, Canvas
from games.drawing import icons as common
from games.drawing.fonts import width_of
from games.drawing.palette import APRICOT, BRONZE, CORAL, FADED, GOLD, INK, IVORY, PORPHYRY, SAND
from games.duel.cards import COMPONENTS, Deed
from games.duel.cards.effects import Do, Effect, Fine
from games.duel.picture import icons
from games.duel.picture.glyphs import Glyph, draw_row
from games.duel.rules.base.military import CAPITAL, POINTS_BY_DISTANCE
from games.duel.state import rival_of
from games.duel.view import View

HEIGHT = 146

_STEP = 47
_ZONE_FILLS = {0: IVORY, 2: SAND, 5: APRICOT, 10: CORAL}
_ZONE_MIDDLES = (1.5, 4, 7)
_CUBE_SIGNS = {Deed.PLACE_CUBE: "+", Deed.REMOVE_CUBE: "−"}


def draw_track(canvas: Canvas, top: int, view: View) -> None:
    box = canvas.band(top, HEIGHT)
    canvas.panel(box)
    y = box.top + 76
    canvas.text(box.x, box.top + 22, "Military", SMALL_BOLD, PORPHYRY, "centre")

    def x_of(position: float) -> int:
        return box.x + round(position * _STEP)

    for position in range(1 - CAPITAL, CAPITAL):
        fill = _ZONE_FILLS[POINTS_BY_DISTANCE[abs(position)]]
        canvas.panel(Box(x_of(position) - 22, y - 24, 44, 48), fill, BRONZE, radius=8)
    for seat, side in enumerate((-1, 1)):
        canvas.marker(x_of(side * (CAPITAL + 0.1)), y, seat, 52)
        canvas.icon(x_of(side * (CAPITAL + 0.1)), y - 2, common.temple, 30, IVORY)
        for middle in _ZONE_MIDDLES:
            worth = f"{POINTS_BY_DISTANCE[int(middle)]} pts"
            canvas.text(x_of(side * middle) + 14, y + 46, worth, SMALL, FADED, "centre")
            # The points go to the player who pushed the pawn there, away from their own capital.
            canvas.marker(x_of(side * middle) - width_of(worth, SMALL) // 2 - 2, y + 46, rival_of(seat), 22)

    for position, token in view.military.items():
        plaque = Box(x_of(position + position // abs(position)) - 52, y - 68, 104, 40)
        canvas.panel(plaque, PORPHYRY, GOLD, radius=8)
        draw_row(canvas, plaque.inset(6), _token_glyphs(COMPONENTS[token].effects[0]))
    if view.pantheon and view.pantheon.minerva is not None:
        canvas.icon(x_of(view.pantheon.minerva), y, icons.shield, 46, INK)
    canvas.icon(x_of(view.pawn), y - 4, icons.pawn, 64, GOLD)


def _token_glyphs(effect: Effect) -> list[Glyph]:
    if isinstance(effect, Fine):
        return [Glyph(None, text=f"−{effect.count}", ink=IVORY), Glyph(common.coin, GOLD)]
    assert isinstance(effect, Do)
    return [Glyph(None, text=f"{_CUBE_SIGNS[effect.do]}1", ink=IVORY), Glyph(common.cube)]
