"""The military track."""

from games.drawing import BODY, BOLD, Box, Canvas
from games.drawing import icons as common
from games.drawing.fonts import width_of
from games.drawing.palette import APRICOT, BLOOD, BRONZE, CORAL, FADED, INK, IVORY, PORPHYRY, SAND
from games.duel.cards import COMPONENTS, Deed
from games.duel.cards.effects import Do, Effect, Fine
from games.duel.picture import icons
from games.duel.picture.glyphs import Glyph, coin, draw_glyph
from games.duel.picture.style import MARK
from games.duel.rules.base.military import CAPITAL, POINTS_BY_DISTANCE, leader
from games.duel.view import View

HEIGHT = 92

_STEP, _SPACE_HEIGHT = 49, 52
_ZONE_FILLS = {0: IVORY, 2: SAND, 5: APRICOT, 10: CORAL}
_ZONE_MIDDLES = (1.5, 4, 7)
_CUBE_SIGNS = {Deed.PLACE_CUBE: icons.plus_cube, Deed.REMOVE_CUBE: icons.minus_cube}


def draw_track(canvas: Canvas, top: int, view: View, steps: int) -> None:
    """The spaces that the pawn has left in its last `steps` are marked."""
    box = canvas.band(top, HEIGHT)
    y, way = top + _SPACE_HEIGHT // 2, 1 if steps > 0 else -1
    trail = range(view.pawn - steps, view.pawn, way)

    def x_of(position: float) -> int:
        return box.x + round(position * _STEP)

    for position in range(1 - CAPITAL, CAPITAL):
        fill = MARK if position in trail else _ZONE_FILLS[POINTS_BY_DISTANCE[abs(position)]]
        canvas.panel(Box(x_of(position) - 24, top, 47, _SPACE_HEIGHT), fill, BRONZE, radius=8)
        if position in view.military:
            draw_glyph(canvas, x_of(position), y, _token(COMPONENTS[view.military[position]].effects[0]), 46)
        elif position in trail:
            canvas.icon(x_of(position), y, icons.arrow_right if way > 0 else icons.arrow_left, 32, INK)
    canvas.icon(box.x, box.bottom - 18, common.swords, 32, BLOOD)
    for seat, side in enumerate((-1, 1)):
        canvas.marker(x_of(side * (CAPITAL + 0.05)), y, seat, 52)
        canvas.icon(x_of(side * (CAPITAL + 0.05)), y - 2, common.temple, 30, IVORY)
        for middle in _ZONE_MIDDLES:
            points = POINTS_BY_DISTANCE[int(middle)]
            is_reached = POINTS_BY_DISTANCE[max(view.pawn * side, 0)] == points
            scorer = leader(view.pawn) if is_reached else None
            _draw_worth(canvas, x_of(side * (middle + 0.2)), box.bottom - 18, f"{points} pts", scorer)
    if view.pantheon and view.pantheon.minerva is not None:
        canvas.icon(x_of(view.pantheon.minerva), y, icons.shield, 46, INK)
    canvas.icon(x_of(view.pawn), y - 3, icons.pawn, 60, PORPHYRY)


def _draw_worth(canvas: Canvas, x: int, y: int, worth: str, scorer: int | None) -> None:
    if scorer is None:
        canvas.text(x, y, worth, BODY, FADED, "centre")
    else:
        canvas.text(x + 15, y, worth, BOLD, INK, "centre")
        canvas.marker(x - width_of(worth, BOLD) // 2 - 2, y, scorer, 26)


def _token(effect: Effect) -> Glyph:
    if isinstance(effect, Fine):
        return coin(f"-{effect.count}")
    assert isinstance(effect, Do)
    return Glyph(_CUBE_SIGNS[effect.do], PORPHYRY)
