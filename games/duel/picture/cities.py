"""Both cities side by side, above the Progress tokens that can be won."""

from collections.abc import Sequence

from games.core import Seat
from games.drawing import BODY, BOLD, FULL_SIZE_HEIGHT, Box, Canvas
from games.drawing.palette import BRONZE, FADED, GOLD, INK, IVORY, LAUREL, PALE_GOLD, PORPHYRY, STONE, VEIN
from games.duel.cards import CARD_KINDS, COMPONENTS, RESOURCES_OF, Deed, Kind, Resource, Tally, tally_of
from games.duel.picture import chips, entries, icons, players
from games.duel.picture.changes import NO_CHANGES, Changes
from games.duel.picture.chips import Chip
from games.duel.picture.glyphs import (
    COLOURS,
    EMBLEMS,
    MYTHOLOGIES,
    RESOURCES,
    SYMBOLS,
    Glyph,
    cost_glyphs,
    draw_cost,
    draw_glyph,
    ink_on,
    to_pay,
)
from games.duel.picture.style import GAP, LARGE, MARK, draw_ring
from games.duel.rules.base.prices import trade_price
from games.duel.state import SEATS, rival_of
from games.duel.view import CityView, View

_INNER_WIDTH = 436
_RESOURCES, _SYMBOLS, _COLOURS = 142, 68, 92
_BUILT, _UNBUILT = 48, 88


def draw_cities(view: View, names: Sequence[str], changes: Changes = NO_CHANGES) -> bytes:
    on_board = [Chip(token, chips.PROGRESS_FILL) for token in view.progress]
    tokens = chips.flow(on_board, Canvas.band(0, 0).width, 2)
    below = 2 * GAP + (entries.HEADING + len(tokens) * chips.LINE if tokens else 0)
    fixed = players.HEIGHT + _RESOURCES + _SYMBOLS + _COLOURS + GAP
    heights = [
        fixed + _UNBUILT * len(city.unbuilt) + _BUILT * city.tally[Kind.WONDER] for city in view.cities
    ]
    lines = [
        chips.flow(
            _chips(city, changes.of_city(seat)),
            _INNER_WIDTH,
            (FULL_SIZE_HEIGHT - below - height - GAP) // chips.LINE,
        )
        for seat, city, height in zip(SEATS, view.cities, heights, strict=True)
    ]
    tallest = max(height + len(each) * chips.LINE for height, each in zip(heights, lines, strict=True))

    canvas = Canvas(GAP + tallest + below)
    for seat, room in enumerate(players.draw_players(canvas, view, names, changes, tallest)):
        _draw_city(canvas, room, view, seat, changes.of_city(seat))
        chips.draw_chips(canvas, room.left, heights[seat] + 2, lines[seat])
    if tokens:
        top = tallest + 2 * GAP
        entries.draw_heading(canvas, top, "Progress tokens", "A pair of symbols earns one")
        chips.draw_chips(canvas, canvas.band(0, 0).left, top + entries.HEADING, tokens)
    return canvas.png()


def _draw_city(canvas: Canvas, room: Box, view: View, seat: Seat, changed: set[str]) -> None:
    city, marked, top = view.cities[seat], tally_of(tuple(sorted(changed))), room.top

    def strip(height: int) -> Box:
        nonlocal top
        top += height
        return Box(room.left, top - height, room.width, height - GAP)

    _draw_resources(canvas, strip(_RESOURCES), city, view.cities[rival_of(seat)], marked)
    _draw_symbols(canvas, strip(_SYMBOLS), city, marked)
    _draw_colours(canvas, strip(_COLOURS), city, bool(view.agora), marked)
    for wonder in city.held(Kind.WONDER):
        _draw_built(canvas, strip(_BUILT), wonder, wonder in changed)
    for wonder in city.unbuilt:
        _draw_unbuilt(canvas, strip(_UNBUILT), wonder, view.price(wonder, seat).total, wonder in changed)


def _draw_resources(canvas: Canvas, box: Box, city: CityView, rival: CityView, marked: Tally) -> None:
    canvas.text(box.left, box.top + 74, "makes", BODY, FADED)
    canvas.text(box.left, box.top + 114, "buys at", BODY, FADED)
    for place, resource in enumerate(Resource):
        x, made = box.left + 152 + 63 * place, city.tally[resource]
        if marked[resource]:
            canvas.panel(Box(x - 30, box.top - 2, 60, 97), MARK, MARK)
        draw_glyph(canvas, x, box.top + 27, RESOURCES[resource], 54)
        canvas.text(x, box.top + 74, str(made or "–"), LARGE, INK, "centre")
        price = trade_price(resource, city.tally, rival.tally)
        canvas.text(x, box.top + 114, str(price), BODY, BRONZE, "centre")


def _draw_symbols(canvas: Canvas, box: Box, city: CityView, marked: Tally) -> None:
    cells = dict(zip(SYMBOLS, box.inset(2).columns(len(SYMBOLS), 6), strict=True))
    for symbol, cell in cells.items():
        count = city.symbols.count(symbol)
        if marked[symbol]:
            draw_ring(canvas, cell, 10)
        if count:
            canvas.panel(cell, COLOURS[Kind.GREEN], GOLD if count > 1 else COLOURS[Kind.GREEN], 5, 10)
        canvas.icon(cell.x, cell.y, SYMBOLS[symbol], 42, IVORY if count else STONE)


def _draw_colours(canvas: Canvas, box: Box, city: CityView, senators: bool, marked: Tally) -> None:
    kinds = [kind for kind in CARD_KINDS if senators or kind is not Kind.SENATOR]
    for cell, kind in zip(box.inset(2).columns(len(kinds), 6), kinds, strict=True):
        count = city.tally[kind]
        fill, ink = (COLOURS[kind], ink_on(kind)) if count else (VEIN, FADED)
        if marked[kind]:
            draw_ring(canvas, cell, 8)
        canvas.panel(cell, fill, fill, radius=8)
        canvas.icon(cell.x, cell.top + 22, EMBLEMS[kind], 36, ink)
        canvas.text(cell.x, cell.bottom - 20, str(count or "–"), BOLD, ink, "centre")


def _draw_built(canvas: Canvas, box: Box, wonder: str, is_new: bool) -> None:
    fill = MARK if is_new else PALE_GOLD
    canvas.panel(box, fill, fill, radius=8)
    canvas.text(box.left + 8, box.y, wonder.removeprefix("The "), BOLD, PORPHYRY)
    canvas.text(box.right - 8, box.y, "built", BODY, INK, "right")


def _draw_unbuilt(canvas: Canvas, box: Box, wonder: str, price: int, is_new: bool) -> None:
    component, upper, lower = COMPONENTS[wonder], box.top + 20, box.bottom - 21
    canvas.panel(box.inset(-2), IVORY, MARK if is_new else STONE, 4 if is_new else 1, 8)
    canvas.text(box.left + 8, upper, wonder.removeprefix("The "), BOLD)
    canvas.text(box.right - 8, upper, to_pay(price), BOLD, INK if price else LAUREL, "right")
    cost = cost_glyphs(component)
    draw_cost(canvas, box.left + 6 + 42 * len(cost), lower, cost)
    if Deed.REPLAY in component.deeds:
        canvas.text(box.right - 8, lower - 2, "play again", BODY, FADED, "right")


def _chips(city: CityView, changed: set[str]) -> list[Chip]:
    """All else that a city has, the most telling first."""

    def chip(name: str, fill: str, *glyphs: Glyph) -> Chip:
        return Chip(name, MARK if name in changed else fill, glyphs)

    found = [chip(token, chips.PROGRESS_FILL) for token in city.held(Kind.PROGRESS)]
    for group, resources in RESOURCES_OF.items():
        if count := city.tally[group]:
            found.append(Chip(f"any {count}", IVORY, tuple(RESOURCES[each] for each in resources)))
    found += [chip(offering, PALE_GOLD) for offering in city.held(Kind.OFFERING)]
    mythologies = (COMPONENTS[token].mythology for token in city.held(Kind.MYTHOLOGY))
    if glyphs := tuple(MYTHOLOGIES[each] for each in mythologies if each):
        found.append(Chip("", IVORY, glyphs))
    return found + [chip(god, PALE_GOLD, Glyph(icons.bolt, PORPHYRY)) for god in city.held(Kind.GOD)]
