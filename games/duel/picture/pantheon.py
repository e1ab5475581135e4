"""The Pantheon: the god on each space, and its price for each player."""

from collections.abc import Mapping, Sequence

from games.drawing import Canvas
from games.drawing.palette import INK, IVORY, PORPHYRY, STONE
from games.duel.picture import entries, icons, players
from games.duel.picture.changes import Changes
from games.duel.picture.entries import Entry
from games.duel.picture.glyphs import MYTHOLOGIES, Glyph
from games.duel.picture.style import GAP
from games.duel.rules.pantheon.activating import god_price
from games.duel.view import SpaceView, View

_PRICES_WIDTH = 144


def draw_pantheon(view: View, names: Sequence[str], rules: Mapping[str, str], changes: Changes) -> bytes:
    """`rules` has the rules text of each god that can be seen."""
    assert view.pantheon
    spaces = {space: filled for space, filled in view.pantheon.spaces.items() if filled or view.age <= 1}
    gods = [_entry(space, filled, rules, changes) for space, filled in spaces.items()]
    top = players.HEIGHT + 2 * GAP
    canvas = Canvas(top + entries.HEADING + entries.height_of(gods) + GAP)
    players.draw_players(canvas, view, names, changes)
    title = "Gods, from Age II" if view.age <= 1 else "Gods to call on" if gods else "No god is left"
    entries.draw_heading(canvas, top, title, "Price for each player" * bool(gods))
    boxes = entries.draw_entries(canvas, top + entries.HEADING, gods)
    for box, (space, filled) in zip(boxes, spaces.items(), strict=True):
        for seat, city in enumerate(view.cities):
            price = god_price(filled.god if filled else None, space, seat, city.tally)
            canvas.marker(box.right - _PRICES_WIDTH + 34 + 70 * seat, box.y, seat, 64, str(price))
    return canvas.png()


def _entry(space: int, filled: SpaceView | None, rules: Mapping[str, str], changes: Changes) -> Entry:
    if not filled:
        return Entry(Glyph(None, STONE, str(space), INK), "Empty", "A god can be hidden here.")
    sign = MYTHOLOGIES[filled.mythology] if filled.mythology else Glyph(icons.bolt, PORPHYRY)
    badge = Glyph(sign.icon, sign.colour, ink=IVORY)
    mark = "new" * (space in changes.spaces or filled.god in changes.shown)
    if filled.god:
        return Entry(badge, filled.god, rules[filled.god], mark, _PRICES_WIDTH)
    return Entry(badge, f"{filled.mythology} god", "Hidden until Age II.", mark)
