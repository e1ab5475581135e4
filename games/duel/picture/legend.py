"""The names of the face-up cards, which the cards have no room for."""

from dataclasses import dataclass

from games.drawing import SMALL, SMALL_BOLD, Box, Canvas
from games.drawing.palette import BLOOD, FADED, INK, LAUREL, PORPHYRY, STONE
from games.duel.cards import COMPONENTS
from games.duel.picture import icons
from games.duel.picture.chips import Chip, draw_chip, flow
from games.duel.picture.glyphs import card_of, coin, draw_glyph
from games.duel.view import View

_HEAD, _LINE, _COVERED_LINE, _PADDING = 50, 38, 35, 8


@dataclass(frozen=True, slots=True)
class Legend:
    view: View
    price_lines: int
    covered: list[list[Chip]]

    @classmethod
    def within(cls, view: View, room: int) -> "Legend":
        """The available cards are always named, and as many covered ones as there is room for."""
        price_lines = (len(view.available) + 1) // 2
        in_reading_order = sorted(view.structure, key=lambda lying: (lying.row, lying.x))
        covered = [
            Chip(_name(lying.card), glyphs=(card_of(COMPONENTS[lying.card].kind),))
            for lying in in_reading_order
            if lying.card and not lying.letter
        ]
        most_lines = (room - cls(view, price_lines, []).height - _PADDING) // _COVERED_LINE
        chips = [Chip("Covered, from top:", ink=FADED), *covered] if covered else []
        return cls(view, price_lines, flow(chips, Canvas.band(0, 0).width - _PADDING, most_lines))

    @property
    def height(self) -> int:
        covered = _PADDING + _COVERED_LINE * len(self.covered) if self.covered else 0
        return _HEAD + _LINE * self.price_lines + covered + _PADDING

    def draw(self, canvas: Canvas, top: int, buyer: str) -> None:
        box, view = canvas.band(top, self.height), self.view
        canvas.panel(box)
        y = top + 28
        canvas.marker(box.left + 30, y, view.buyer, 32)
        canvas.text(box.left + 56, y, f"Prices for {buyer}", SMALL_BOLD, width=box.width - 230)
        canvas.text(box.right - 62, y, "who has", SMALL, FADED, "right")
        draw_glyph(canvas, box.right - 34, y, coin(view.mine.funds), 44)
        prices = Box(box.left + 12, top + _HEAD, box.width - 24, _LINE * self.price_lines)
        cells = [cell for column in prices.columns(2, 28) for cell in column.rows(self.price_lines, 0)]
        for cell, (card, letter) in zip(cells, view.available.items(), strict=False):
            self._draw_price(canvas, cell, card, letter)
        if self.covered:
            canvas.fill(Box(prices.left, prices.bottom + 2, prices.width, 2), STONE)
        for row, line in enumerate(self.covered):
            x = box.left + 6
            for chip in line:
                draw_chip(
                    canvas, x, prices.bottom + _PADDING + _COVERED_LINE * row + _COVERED_LINE // 2, chip
                )
                x += chip.pitch

    def _draw_price(self, canvas: Canvas, cell: Box, card: str, letter: str) -> None:
        price = self.view.price(card).total
        canvas.text(cell.left + 16, cell.y, letter, SMALL_BOLD, PORPHYRY, "centre")
        draw_glyph(canvas, cell.left + 50, cell.y, card_of(COMPONENTS[card].kind), 36)
        canvas.text(cell.left + 72, cell.y, _name(card), SMALL)
        colour = INK if price else LAUREL
        used = canvas.text(cell.right - 4, cell.y, str(price or "free"), SMALL_BOLD, colour, "right")
        if price > self.view.mine.funds:
            canvas.icon(cell.right - used - 22, cell.y, icons.lock, 28, BLOOD)


def _name(card: str) -> str:
    return COMPONENTS[card].title.replace("Grand ", "")
