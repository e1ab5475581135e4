"""The first picture: the structure as it lies, the military track and the Progress tokens."""

from collections.abc import Mapping, Sequence

from games.drawing import (
    BANNER_HEIGHT,
    BOLD,
    SMALL,
    SMALL_BOLD,
    TALLEST,
    TITLE,
    WIDTH,
    Box,
    Canvas,
    drawable_name,
)
from games.drawing import icons as common
from games.drawing.palette import (
    BLOOD,
    BRONZE,
    FADED,
    GOLD,
    INK,
    IVORY,
    LAUREL,
    MAUVE,
    PALE_GOLD,
    PORPHYRY,
    SEA,
    SLATE,
    STONE,
    TYRIAN,
    VEIN,
)
from games.duel.cards import COMPONENTS, Back, Kind, Perk, tally_of
from games.duel.picture import chips, icons, track
from games.duel.picture.glyphs import (
    COLOURS,
    MYTHOLOGIES,
    Glyph,
    coin,
    cost_glyphs,
    draw_glyph,
    draw_row,
    effect_glyphs,
)
from games.duel.picture.legend import Legend
from games.duel.view import Lying, View

_GAP = 12
_CARD_HEIGHT, _ROW_STEP, _WIDEST_PITCH = 150, 98, 184
_WONDER_HEIGHT = 116

_BACKS = {
    Back.AGE_I: (BRONZE, None),
    Back.AGE_II: (SEA, None),
    Back.AGE_III: (MAUVE, None),
    Back.GUILD: (TYRIAN, common.star),
    Back.TEMPLE: (TYRIAN, common.temple),
    Back.SENATOR: (SLATE, common.bust),
}


def draw_structure(view: View, names: Sequence[str], headline: str, on_offer: Mapping[str, str]) -> bytes:
    """`on_offer` has the rules text of each Wonder in the draft."""
    rows = max((each.row for each in view.structure), default=0)
    cards_height = _CARD_HEIGHT + _ROW_STEP * (rows - 1) + _GAP if rows else 0
    tokens = [chips.Chip(token, chips.PROGRESS_FILL) for token in view.progress]
    token_lines = chips.flow(tokens, WIDTH - 190, 2)
    top = BANNER_HEIGHT + _GAP
    middle_height = len(on_offer) * (_WONDER_HEIGHT + 8) if view.drafting else track.HEIGHT + _GAP
    height = top + cards_height + middle_height + len(token_lines) * chips.LINE + _GAP
    is_choosing = view.available and not view.drafting and not view.winners
    legend = Legend.within(view, TALLEST - height - _GAP) if is_choosing else None

    canvas = Canvas(height + (legend.height + _GAP if legend else 0))
    canvas.banner("7 Wonders Duel", headline)
    for lying in view.structure:
        _draw_lying(canvas, _box_of(view, lying, top), view, lying)
    top += cards_height
    if legend:
        legend.draw(canvas, top, drawable_name(names[view.buyer], view.buyer))
        top += legend.height + _GAP
    if view.drafting:
        for place, (wonder, text) in enumerate(on_offer.items()):
            _draw_wonder(
                canvas, canvas.band(top + place * (_WONDER_HEIGHT + 8), _WONDER_HEIGHT), wonder, text
            )
    else:
        track.draw_track(canvas, top, view)
    top += middle_height
    if token_lines:
        canvas.text(24, top + 20, "Progress", SMALL_BOLD, LAUREL)
        chips.draw_chips(canvas, 168, top, token_lines)
    return canvas.png()


def _box_of(view: View, lying: Lying, top: int) -> Box:
    pitch = min((WIDTH - 22) // max(map(len, view.shape)), _WIDEST_PITCH)
    left = (WIDTH + (lying.x - 1) * pitch) // 2
    return Box(left + 2, top + (lying.row - 1) * _ROW_STEP, pitch - 4, _CARD_HEIGHT)


def _draw_lying(canvas: Canvas, box: Box, view: View, lying: Lying) -> None:
    if lying.card is None:
        _draw_back(canvas, box, lying)
        return
    component = COMPONENTS[lying.card]
    edge = 4 if lying.letter else 2
    colour = COLOURS[component.kind]
    canvas.panel(box, IVORY if lying.letter else VEIN, PORPHYRY if lying.letter else FADED, edge)
    inner = box.inset(edge)
    canvas.panel(Box(inner.left, inner.top, inner.width, 52), colour, colour, radius=12 - edge)
    draw_row(canvas, Box(inner.left + 1, inner.top + 5, inner.width - 2, 42), effect_glyphs(component))
    draw_row(canvas, Box(inner.left + 2, box.top + 61, inner.width - 4, 32), cost_glyphs(component))
    if lying.letter:
        foot = Box(inner.left, inner.bottom - 46, inner.width, 46)
        canvas.panel(foot, PALE_GOLD, PALE_GOLD, radius=8)
        canvas.text(foot.left + 8, foot.y, lying.letter, BOLD, PORPHYRY)
        _draw_price(canvas, foot.right - 4, foot.y, view, lying.card)


def _draw_price(canvas: Canvas, right: int, y: int, view: View, card: str) -> None:
    price = view.price(card).total
    if not price:
        canvas.text(right - 4, y, "free", SMALL_BOLD, LAUREL, "right")
        return
    draw_glyph(canvas, right - 22, y, coin(price), 44)
    if price > view.mine.funds:
        canvas.icon(right - 60, y, icons.lock, 28, BLOOD)


def _draw_back(canvas: Canvas, box: Box, lying: Lying) -> None:
    colour, icon = _BACKS[lying.back]
    canvas.panel(box, colour, INK)
    canvas.panel(box.inset(7), colour, PALE_GOLD, 1, 7)
    x, y = box.x - (28 if lying.token else 0), box.top + 52
    if icon:
        canvas.icon(x, y, icon, 46, PALE_GOLD)
    else:
        canvas.text(x, y, lying.back, TITLE, PALE_GOLD, "centre")
    if lying.token:
        token = COMPONENTS[lying.token]
        canvas.icon(box.x + 25, y, common.coin, 58, IVORY)
        if token.kind is Kind.OFFERING:
            glyph = Glyph(None, text=f"−{tally_of((token.name,))[Perk.OFFERING_VALUE]}")
        else:
            assert token.mythology
            glyph = MYTHOLOGIES[token.mythology]
        draw_glyph(canvas, box.x + 25, y, glyph, 34)


def _draw_wonder(canvas: Canvas, box: Box, wonder: str, text: str) -> None:
    canvas.panel(box, edge=STONE)
    canvas.icon(box.left + 32, box.top + 26, icons.pyramid, 36, GOLD)
    canvas.text(box.left + 60, box.top + 26, wonder, BOLD, PORPHYRY)
    cost = cost_glyphs(COMPONENTS[wonder])
    draw_row(canvas, Box(box.right - 10 - 42 * len(cost), box.top + 7, 42 * len(cost), 38), cost)
    canvas.paragraph(Box(box.left + 16, box.top + 46, box.width - 32, 68), text, SMALL)
