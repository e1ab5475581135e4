"""The second picture: both cities, between the Senate and the Pantheon."""

from collections.abc import Sequence

from games.drawing import BANNER_HEIGHT, BOLD, SEATS, SMALL, SMALL_BOLD, TALLEST, Box, Canvas, drawable_name
from games.drawing import icons as common
from games.drawing.palette import (
    BRONZE,
    FADED,
    GOLD,
    INK,
    IVORY,
    LAUREL,
    PALE_GOLD,
    PORPHYRY,
    ROSE,
    STONE,
    VEIN,
)
from games.duel.cards import CARD_KINDS, COMPONENTS, RESOURCES_OF, Kind, Resource
from games.duel.picture import boards, chips, icons
from games.duel.picture.chips import Chip
from games.duel.picture.glyphs import (
    COLOURS,
    EMBLEMS,
    MYTHOLOGIES,
    RESOURCES,
    SYMBOLS,
    Glyph,
    coin,
    cost_glyphs,
    draw_glyph,
    draw_row,
    ink_on,
)
from games.duel.rules.base.prices import trade_price
from games.duel.state import rival_of
from games.duel.view import CityView, View

_GAP = 12
_INNER_WIDTH = 434
_WONDERS_TOP, _WONDER_LINE = 372, 42


def draw_cities(view: View, names: Sequence[str]) -> bytes:
    senate_top = BANNER_HEIGHT + _GAP
    top = senate_top + (boards.senate_height(view.agora) + _GAP if view.agora else 0)
    pantheon = (
        view.pantheon if view.pantheon and (view.age <= 1 or any(view.pantheon.spaces.values())) else None
    )
    below = boards.PANTHEON_HEIGHT + _GAP if pantheon else 0
    wonders = max(len(city.unbuilt) + city.tally[Kind.WONDER] for city in view.cities)
    chips_top = top + _WONDERS_TOP + wonders * _WONDER_LINE + 8
    room = (TALLEST - chips_top - below - 6 - _GAP) // chips.LINE
    lines = [chips.flow(_chips(view, seat), _INNER_WIDTH, room) for seat in range(len(names))]
    bottom = chips_top + max(map(len, lines)) * chips.LINE + 6

    canvas = Canvas(bottom + _GAP + below)
    canvas.banner("The Cities", " and ".join(["Senate"] * bool(view.agora) + ["Pantheon"] * bool(pantheon)))
    if view.agora:
        boards.draw_senate(canvas, senate_top, view.agora)
    if pantheon:
        boards.draw_pantheon(canvas, bottom + _GAP, view, pantheon)
    for seat, box in enumerate(canvas.band(top, bottom - top).columns(2)):
        _draw_city(canvas, box, view, seat, drawable_name(names[seat], seat))
        chips.draw_chips(canvas, box.left + 12, chips_top, lines[seat])
    return canvas.png()


def _draw_city(canvas: Canvas, box: Box, view: View, seat: int, name: str) -> None:
    city, inner = view.cities[seat], box.inset(12)
    canvas.panel(box, IVORY, SEATS[seat].colour, 4)
    canvas.marker(inner.left + 20, box.top + 34, seat, 38)
    canvas.text(inner.left + 48, box.top + 34, name, BOLD, width=inner.width - 52)

    y = box.top + 84
    draw_glyph(canvas, inner.left + 20, y, coin(city.coins), 44)
    canvas.text(inner.left + 48, y, f"+{city.savings}" if city.savings else "coins", BOLD)
    canvas.icon(inner.left + 172, y, common.laurel, 42, LAUREL)
    canvas.text(inner.left + 200, y, f"{city.points} pts", BOLD)
    if view.agora:
        canvas.icon(inner.right - 68, y, common.cube, 34, SEATS[seat].colour)
        canvas.text(inner.right - 44, y, str(view.agora.supply[seat]), BOLD)

    _draw_resources(
        canvas, Box(inner.left, box.top + 114, inner.width, 114), city, view.cities[rival_of(seat)]
    )
    _draw_symbols(canvas, Box(inner.left, box.top + 234, inner.width, 50), city)
    _draw_colours(canvas, Box(inner.left, box.top + 292, inner.width, 72), city, bool(view.agora))
    for place, wonder in enumerate([*city.held(Kind.WONDER), *city.unbuilt]):
        line = Box(inner.left, box.top + _WONDERS_TOP + place * _WONDER_LINE, inner.width, _WONDER_LINE)
        _draw_wonder(canvas, line, view, seat, wonder)


def _draw_resources(canvas: Canvas, box: Box, city: CityView, rival: CityView) -> None:
    canvas.text(box.left + 4, box.top + 60, "makes", SMALL, FADED)
    canvas.text(box.left + 4, box.top + 96, "buys at", SMALL, FADED)
    for place, resource in enumerate(Resource):
        x, made = box.left + 148 + 63 * place, city.tally[resource]
        draw_glyph(canvas, x, box.top + 20, RESOURCES[resource], 42)
        canvas.text(x, box.top + 60, str(made or "–"), SMALL_BOLD, INK if made else FADED, "centre")
        canvas.text(
            x, box.top + 96, str(trade_price(resource, city.tally, rival.tally)), SMALL, BRONZE, "centre"
        )


def _draw_symbols(canvas: Canvas, box: Box, city: CityView) -> None:
    for cell, (symbol, icon) in zip(box.columns(len(SYMBOLS), 5), SYMBOLS.items(), strict=True):
        count = city.symbols.count(symbol)
        if count:
            canvas.panel(cell, COLOURS[Kind.GREEN], GOLD if count > 1 else COLOURS[Kind.GREEN], 5, 10)
        canvas.icon(cell.x, cell.y, icon, 36, IVORY if count else STONE)


def _draw_colours(canvas: Canvas, box: Box, city: CityView, senators: bool) -> None:
    kinds = [kind for kind in CARD_KINDS if senators or kind is not Kind.SENATOR]
    for cell, kind in zip(box.columns(len(kinds), 5), kinds, strict=True):
        count = city.tally[kind]
        fill = COLOURS[kind] if count else VEIN
        ink = ink_on(kind) if count else FADED
        canvas.panel(cell, fill, fill, radius=8)
        canvas.icon(cell.x, cell.top + 20, EMBLEMS[kind], 30, ink)
        canvas.text(cell.x, cell.bottom - 19, str(count), SMALL_BOLD, ink, "centre")


def _draw_wonder(canvas: Canvas, line: Box, view: View, seat: int, wonder: str) -> None:
    name = wonder.removeprefix("The ")
    if wonder in view.cities[seat].unbuilt:
        canvas.text(line.left + 4, line.y, name, SMALL)
        draw_row(canvas, Box(line.right - 184, line.y - 14, 138, 28), cost_glyphs(COMPONENTS[wonder]))
        draw_glyph(canvas, line.right - 21, line.y, coin(view.price(wonder, seat).total), 42)
    else:
        canvas.panel(line.inset(2), PALE_GOLD, PALE_GOLD, radius=8)
        canvas.text(line.left + 8, line.y, name, SMALL_BOLD, PORPHYRY)
        canvas.text(line.right - 48, line.y, "built", SMALL, BRONZE, "right")
        canvas.icon(line.right - 26, line.y, icons.pyramid, 32, BRONZE)


def _chips(view: View, seat: int) -> list[Chip]:
    """All else that a city has, the most telling first."""
    city = view.cities[seat]
    found = [Chip(token, chips.PROGRESS_FILL) for token in city.held(Kind.PROGRESS)]
    if view.agora:
        waiting = [plot.prepared for plot in view.agora.plots[seat] if not plot.triggered]
        for prepared, stage in ((True, "prepared"), (False, "unprepared")):
            if count := waiting.count(prepared):
                found.append(Chip(f"{count} {stage}", ROSE, (Glyph(icons.dagger, PORPHYRY),)))
    for group, resources in RESOURCES_OF.items():
        if count := city.tally[group]:
            found.append(Chip(f"any {count}", IVORY, tuple(RESOURCES[each] for each in resources)))
    found += [Chip(god, PALE_GOLD, (Glyph(icons.bolt, BRONZE),)) for god in city.held(Kind.GOD)]
    found += [Chip(offering, PALE_GOLD) for offering in city.held(Kind.OFFERING)]
    mythologies = (COMPONENTS[token].mythology for token in city.held(Kind.MYTHOLOGY))
    if glyphs := tuple(MYTHOLOGIES[each] for each in mythologies if each):
        found.append(Chip("", IVORY, glyphs))
    return found
