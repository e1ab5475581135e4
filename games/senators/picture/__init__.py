"""The board: the event and the market above, and a row for each player below."""

from collections.abc import Sequence

from games.drawing import BANNER_HEIGHT, FULL_SIZE_HEIGHT, Canvas, drawable_name
from games.senators.picture import factions, forum
from games.senators.picture.changes import NO_CHANGES, Changes
from games.senators.view import View

_GAP = 8


def draw_board(view: View, names: Sequence[str], subtitle: str, changes: Changes = NO_CHANGES) -> bytes:
    names = [drawable_name(name, seat) for seat, name in enumerate(names)]
    event = Canvas.band(BANNER_HEIGHT + _GAP, forum.EVENT_HEIGHT)
    market = Canvas.band(event.bottom + _GAP, forum.market_height(view))
    top = market.bottom + _GAP
    rows = factions.lay_out(view, FULL_SIZE_HEIGHT - top - factions.CAPTION_HEIGHT, changes)
    bottom = top + sum(factions.row_height(lines) + factions.GAP for lines in rows)

    canvas = Canvas(bottom + factions.CAPTION_HEIGHT)
    canvas.banner("Senators", subtitle)
    forum.draw_event(canvas, event, view)
    forum.draw_market(canvas, market, view, names)
    for seat, lines in enumerate(rows):
        factions.draw_row(canvas, top, view, seat, names[seat], lines, changes.senators[seat])
        top += factions.row_height(lines) + factions.GAP
    is_marked = any(changes.senators.values()) or any(
        chip.is_new for lines in rows for line in lines for chip in line
    )
    factions.draw_caption(canvas, Canvas.band(bottom - 4, factions.CAPTION_HEIGHT), view, is_marked)
    return canvas.png()
