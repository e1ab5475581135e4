"""Effects and costs as rows of small signs."""

from collections.abc import Sequence
from dataclasses import dataclass

from games.drawing import BOLD, Box, Canvas, Icon
from games.drawing import icons as common
from games.drawing.fonts import width_of
from games.drawing.palette import (
    BLOOD,
    CHARCOAL,
    GOLD,
    INK,
    IVORY,
    LAPIS,
    LAUREL,
    OCHRE,
    OLIVE,
    SAFFRON,
    SKY,
    SLATE,
    TERRACOTTA,
    TYRIAN,
    UMBER,
    VERDIGRIS,
    Colour,
)
from games.duel.cards import RESOURCES_OF, Component, Deed, Kind, Mythology, Perk, Resource, Symbol
from games.duel.cards import effects as fx
from games.duel.picture import icons
from games.duel.rules.agora.senate import CHAMBERS_OF


@dataclass(frozen=True, slots=True)
class Glyph:
    """An icon, a piece of text, or an icon with a figure or an emblem on it."""

    icon: Icon | None
    colour: Colour = IVORY
    text: str = ""
    ink: Colour = INK
    emblem: Icon | None = None


COLOURS = {
    Kind.BROWN: UMBER,
    Kind.GREY: SLATE,
    Kind.YELLOW: SAFFRON,
    Kind.RED: BLOOD,
    Kind.GREEN: VERDIGRIS,
    Kind.BLUE: LAPIS,
    Kind.PURPLE: TYRIAN,
    Kind.SENATOR: CHARCOAL,
}
EMBLEMS = {
    Kind.BROWN: icons.pick,
    Kind.GREY: icons.amphora,
    Kind.YELLOW: icons.coin_stack,
    Kind.RED: common.swords,
    Kind.GREEN: icons.wheel,
    Kind.BLUE: common.temple,
    Kind.PURPLE: common.star,
    Kind.SENATOR: common.bust,
}
"""What tells the colours apart without colour."""
RESOURCES = {
    Resource.WOOD: Glyph(icons.wood, OLIVE),
    Resource.CLAY: Glyph(icons.clay, TERRACOTTA),
    Resource.STONE: Glyph(icons.stone, SLATE),
    Resource.GLASS: Glyph(icons.glass, SKY),
    Resource.PAPYRUS: Glyph(icons.papyrus, OCHRE),
}
SYMBOLS = {
    Symbol.PLUMB_LINE: icons.plumb_line,
    Symbol.WHEEL: icons.wheel,
    Symbol.QUILL: icons.quill,
    Symbol.MORTAR: icons.mortar,
    Symbol.SUNDIAL: icons.sundial,
    Symbol.GLOBE: icons.globe,
    Symbol.SCALES: icons.scales,
}
MYTHOLOGIES = {
    Mythology.MESOPOTAMIAN: Glyph(icons.ziggurat, COLOURS[Kind.GREEN]),
    Mythology.PHOENICIAN: Glyph(icons.ship, OCHRE),
    Mythology.GREEK: Glyph(common.temple, COLOURS[Kind.BLUE]),
    Mythology.EGYPTIAN: Glyph(icons.ankh, SLATE),
    Mythology.ROMAN: Glyph(common.swords, COLOURS[Kind.RED]),
}

# A figure is never set smaller than BOLD, so an icon that bears one cannot shrink below this.
_FIGURE_SIZE = 44


def ink_on(kind: Kind) -> Colour:
    return INK if kind is Kind.YELLOW else IVORY


def coin(amount: int | str) -> Glyph:
    return Glyph(common.coin, GOLD, str(amount))


def points(amount: int) -> Glyph:
    return Glyph(icons.disc, LAUREL, str(amount), IVORY)


def card_of(kind: Kind) -> Glyph:
    return Glyph(icons.card, COLOURS[kind], ink=ink_on(kind), emblem=EMBLEMS[kind])


def effect_glyphs(component: Component) -> list[Glyph]:
    ink = ink_on(component.kind)
    glyphs = [glyph for effect in component.effects for glyph in _glyphs_for(effect, ink)]
    if component.mythology:
        glyphs.append(Glyph(MYTHOLOGIES[component.mythology].icon))
    # A Guild pays and scores for the same things, which need showing once.
    if len(component.effects) > 1:
        glyphs = list(dict.fromkeys(reversed(glyphs)))[::-1]
    return glyphs + [points(component.points)] * bool(component.points)


def _glyphs_for(effect: fx.Effect, ink: Colour) -> list[Glyph]:
    match effect:
        case fx.Produce():
            return [RESOURCES[effect.resource]] * effect.count
        case fx.ProduceOneOf():
            slash = Glyph(None, text="/", ink=ink)
            return [glyph for each in RESOURCES_OF[effect.group] for glyph in (slash, RESOURCES[each])][1:]
        case fx.Reserve():
            return [*(RESOURCES[each] for each in effect.resources), coin(1)]
        case fx.Science():
            return [Glyph(SYMBOLS[effect.symbol])]
        case fx.Shields():
            return [Glyph(icons.shield, COLOURS[Kind.RED])] * effect.count
        case fx.Coins():
            return [coin(effect.count)]
        case fx.PerHolding():
            each = coin(effect.each) if isinstance(effect, fx.CoinsPer) else points(effect.each)
            counted = (card_of(kind) if kind in COLOURS else Glyph(icons.pyramid, ink) for kind in effect.of)
            return [each, *counted]
        case fx.PointsForWealth():
            return [points(1), Glyph(None, text="/", ink=ink), coin(effect.coins)]
        case fx.SenateActions():
            first, second = CHAMBERS_OF[effect.wing]
            return [Glyph(common.bust), Glyph(None, text=f"{first + 1}·{second + 1}", ink=ink)]
        case fx.Do(do=Deed.PLACE_OR_CONSPIRE):
            return [Glyph(common.bust), Glyph(icons.dagger)]
        case fx.Grant(do=Perk.GRAND_TEMPLE):
            return [Glyph(common.star)]
    return []


def cost_glyphs(component: Component) -> list[Glyph]:
    return [coin(component.coins)] * bool(component.coins) + [RESOURCES[each] for each in component.cost]


def to_pay(price: int) -> str:
    return f"pay {price}" if price else "free"


def draw_glyph(canvas: Canvas, x: int, y: int, glyph: Glyph, size: int) -> None:
    if glyph.icon:
        canvas.icon(x, y, glyph.icon, size, glyph.colour)
    if glyph.emblem:
        canvas.icon(x, y, glyph.emblem, size * 13 // 20, glyph.ink)
    if glyph.text:
        canvas.text(x, y, glyph.text, BOLD, glyph.ink, "centre")


def draw_cost(canvas: Canvas, right: int, y: int, glyphs: Sequence[Glyph], size: int = 40) -> None:
    for place, glyph in enumerate(reversed(glyphs)):
        draw_glyph(canvas, right - (size + 2) * place - size // 2, y, glyph, size)


def draw_row(canvas: Canvas, box: Box, glyphs: Sequence[Glyph]) -> None:
    """Centred in the box, with the plain icons as large as there is room for."""
    fixed = [
        (_FIGURE_SIZE if each.icon else width_of(each.text, BOLD) + 2) * bool(each.text) for each in glyphs
    ]
    size = min(box.height, (box.width - sum(fixed)) // max(fixed.count(0), 1))
    widths = [width or size for width in fixed]
    gap = min(4, (box.width - sum(widths)) // max(len(widths), 1))
    left = box.x - (sum(widths) + gap * (len(widths) - 1)) // 2
    for glyph, width in zip(glyphs, widths, strict=True):
        draw_glyph(canvas, left + width // 2, box.y, glyph, width)
        left += width + gap
