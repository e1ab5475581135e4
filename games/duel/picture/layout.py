"""The cards of the Age as they lie on each other."""

from dataclasses import dataclass
from typing import Self

from games.drawing import BODY, BOLD, WIDTH, Box, Canvas
from games.drawing import icons as common
from games.drawing.palette import (
    BRONZE,
    FADED,
    INK,
    IVORY,
    MAUVE,
    PALE_GOLD,
    SEA,
    SLATE,
    TYRIAN,
    VEIN,
)
from games.duel.cards import COMPONENTS, Back, Kind, Perk, tally_of
from games.duel.picture.changes import Changes
from games.duel.picture.glyphs import COLOURS, MYTHOLOGIES, Glyph, draw_glyph, draw_row, effect_glyphs, to_pay
from games.duel.picture.style import LARGE, MARK
from games.duel.view import Lying, View

_CARD_HEIGHT, _BAND, _WIDEST_PITCH = 94, 52, 200
_BACK_STEP, _PRICED_STEP = 44, 92

_BACKS = {
    Back.AGE_I: (BRONZE, None),
    Back.AGE_II: (SEA, None),
    Back.AGE_III: (MAUVE, None),
    Back.GUILD: (TYRIAN, common.star),
    Back.TEMPLE: (TYRIAN, common.temple),
    Back.SENATOR: (SLATE, common.bust),
}


@dataclass(frozen=True, slots=True)
class Layout:
    view: View
    priced: bool
    """Whether covered cards stick out far enough to show their prices."""

    @classmethod
    def within(cls, view: View, room: int) -> Self:
        roomy = cls(view, priced=True)
        return roomy if roomy.height <= room else cls(view, priced=False)

    @property
    def height(self) -> int:
        return max((self._top_of(each.row) + _CARD_HEIGHT for each in self.view.structure), default=0)

    def draw(self, canvas: Canvas, top: int, changes: Changes) -> None:
        view = self.view
        # As the Age goes on, the cards that are left have the whole width.
        xs = [each.x for each in view.structure] or [0]
        pitch = min(2 * (WIDTH - 16) // (max(xs) - min(xs) + 2), _WIDEST_PITCH)
        for lying in view.structure:
            middle = WIDTH // 2 + (2 * lying.x - min(xs) - max(xs)) * pitch // 4
            box = Box(middle - pitch // 2 + 2, top + self._top_of(lying.row), pitch - 4, _CARD_HEIGHT)
            if lying.card:
                self._draw_face(canvas, box, lying.card, lying.letter, lying.card in changes.shown)
            else:
                _draw_back(canvas, box, lying)

    def _top_of(self, row: int) -> int:
        """Rows are dealt face up and face down by turns, and a back needs less room."""
        return row // 2 * (_PRICED_STEP if self.priced else _BAND) + (row - 1) // 2 * _BACK_STEP

    def _draw_face(self, canvas: Canvas, box: Box, card: str, letter: str, is_new: bool) -> None:
        component = COMPONENTS[card]
        edge, colour = 3 if letter else 1, COLOURS[component.kind]
        canvas.panel(box, MARK if is_new else IVORY if letter else VEIN, INK if letter else FADED, edge)
        band = Box(box.left + edge, box.top + edge, box.width - 2 * edge, _BAND - edge)
        canvas.panel(band, colour, colour, radius=12 - edge)
        draw_row(canvas, Box(band.left, band.y - 22, band.width, 44), effect_glyphs(component))
        if letter:
            canvas.text(box.x, band.bottom + 19, letter, LARGE, INK, "centre")
        elif self.priced:
            canvas.text(box.x, band.bottom + 16, to_pay(self.view.price(card).total), BODY, FADED, "centre")


def _draw_back(canvas: Canvas, box: Box, lying: Lying) -> None:
    colour, icon = _BACKS[lying.back]
    canvas.panel(box, colour, IVORY)
    x, y = box.x - (26 if lying.token else 0), box.top + 23
    if icon:
        canvas.icon(x, y, icon, 34, PALE_GOLD)
    else:
        canvas.text(x, y, "?", BOLD, PALE_GOLD, "centre")
    if lying.token:
        token = COMPONENTS[lying.token]
        canvas.panel(Box(box.x - 2, y - 19, 54, 39), IVORY, IVORY, radius=16)
        if token.kind is Kind.OFFERING:
            glyph = Glyph(None, text=f"−{tally_of((token.name,))[Perk.OFFERING_VALUE]}")
        else:
            assert token.mythology
            glyph = MYTHOLOGIES[token.mythology]
        draw_glyph(canvas, box.x + 25, y, glyph, 34)
