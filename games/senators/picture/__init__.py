"""The board: the event and the market above, and a row for each player below."""

from collections.abc import Sequence

from games.drawing import BANNER_HEIGHT, TALLEST, Canvas, drawable_name
from games.senators.picture import factions, forum
from games.senators.view import View

_GAP = 14


def draw_board(view: View, names: Sequence[str], subtitle: str) -> bytes:
    names = [drawable_name(name, seat) for seat, name in enumerate(names)]
    event = Canvas.band(BANNER_HEIGHT + _GAP, forum.EVENT_HEIGHT)
    market = Canvas.band(event.bottom + _GAP, forum.market_height(view))
    caption = Canvas.band(market.bottom + 6, factions.CAPTION_HEIGHT)
    top = caption.bottom
    rows = factions.lay_out(view, room=TALLEST - top - _GAP)

    canvas = Canvas(top + sum(factions.row_height(lines) + factions.GAP for lines in rows) + 6)
    canvas.banner("Senators", subtitle)
    forum.draw_event(canvas, event, view)
    forum.draw_market(canvas, market, view, names)
    factions.draw_caption(canvas, caption, view)
    for seat, lines in enumerate(rows):
        factions.draw_row(canvas, top, view, seat, names[seat], lines)
        top += factions.row_height(lines) + factions.GAP
    return canvas.png()
