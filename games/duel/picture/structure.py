"""The picture for an ordinary turn: both purses, the military track, and the cards with their prices."""

from collections.abc import Mapping, Sequence

from games.drawing import FULL_SIZE_HEIGHT, Box, Canvas, drawable_name
from games.drawing.palette import BLOOD, GOLD, INK, LAUREL
from games.duel.cards import COMPONENTS
from games.duel.picture import entries, icons, players, track
from games.duel.picture.changes import NO_CHANGES, Changes
from games.duel.picture.entries import Entry
from games.duel.picture.glyphs import COLOURS, Glyph, cost_glyphs, draw_cost, ink_on, to_pay
from games.duel.picture.layout import Layout
from games.duel.picture.style import GAP, LARGE
from games.duel.view import View

_PRICE_WIDTH = 170


def draw_structure(
    view: View,
    names: Sequence[str],
    headline: str,
    on_offer: Mapping[str, str],
    changes: Changes = NO_CHANGES,
) -> bytes:
    """`on_offer` has the rules text of each Wonder in the draft, or of each card that can be taken."""
    offers = [_entry(view, name, on_offer.get(name, ""), changes) for name in view.to_take]
    track_top = players.HEIGHT + 2 * GAP
    top = track_top + (0 if view.drafting else track.HEIGHT + GAP)
    below = entries.HEADING + entries.height_of(offers) + GAP
    layout = Layout.within(view, FULL_SIZE_HEIGHT - top - below)

    canvas = Canvas(top + layout.height + below)
    players.draw_players(canvas, view, names, changes)
    if not view.drafting:
        track.draw_track(canvas, track_top, view, changes.steps)
    layout.draw(canvas, top, changes)
    top += layout.height
    prices = f"Prices for {drawable_name(names[view.buyer], view.buyer)}" if offers else ""
    entries.draw_heading(canvas, top, "On offer, with their costs" if view.drafting else prices, headline)
    for name, box in zip(
        view.to_take, entries.draw_entries(canvas, top + entries.HEADING, offers), strict=True
    ):
        cost = cost_glyphs(COMPONENTS[name])
        draw_cost(canvas, box.right - (12 if view.drafting else _PRICE_WIDTH), entries.name_line(box), cost)
        if not view.drafting:
            _draw_price(canvas, box, view, name)
    return canvas.png()


def _entry(view: View, name: str, text: str, changes: Changes) -> Entry:
    component = COMPONENTS[name]
    if view.drafting:
        return Entry(Glyph(icons.pyramid, GOLD), name, text)
    badge = Glyph(None, COLOURS[component.kind], view.available[name], ink_on(component.kind))
    return Entry(badge, component.title.replace("Grand ", ""), text, "new" * (name in changes.shown))


def _draw_price(canvas: Canvas, box: Box, view: View, card: str) -> None:
    price, y = view.price(card).total, entries.name_line(box)
    is_too_dear = price > view.mine.funds
    colour = BLOOD if is_too_dear else INK if price else LAUREL
    used = canvas.text(box.right - 12, y, to_pay(price), LARGE, colour, "right")
    if is_too_dear:
        canvas.icon(box.right - used - 30, y, icons.lock, 32, BLOOD)
