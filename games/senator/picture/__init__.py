"""The board: the event, the docket on the ring of opposed agendas, the debate, and a row for each player."""

from collections.abc import Sequence

from games.drawing import BANNER_HEIGHT, SMALL, Box, Canvas, drawable_name
from games.drawing.key import draw_key
from games.drawing.palette import GOLD, INK, PALE_GOLD
from games.senator.card_text import event_text
from games.senator.picture import docket, players
from games.senator.picture.changes import NO_CHANGES, Changes
from games.senator.picture.tokens import bolt
from games.senator.state import TURNS
from games.senator.view import View

_GAP = 8
_EVENT_HEIGHT = 46
_KEY_HEIGHT = 40


def draw_board(view: View, names: Sequence[str], changes: Changes = NO_CHANGES) -> bytes:
    names = [drawable_name(name, seat) for seat, name in enumerate(names)]
    event = Canvas.band(BANNER_HEIGHT + _GAP, _EVENT_HEIGHT)
    middle = Canvas.band(event.bottom + _GAP, docket.HEIGHT)
    rows = Canvas.band(event.top if view.outcome else middle.bottom + 2, players.height(len(names)))
    canvas = Canvas(rows.bottom + _GAP + _KEY_HEIGHT * changes.shows)
    moment = " · ".join(filter(None, (f"Turn {view.turn} of {TURNS}", view.event)))
    canvas.banner("Senator", "Final standings" if view.outcome else moment)
    if not view.outcome:
        _draw_event(canvas, event, view.event)
        docket.draw(canvas, middle, view, names)
    players.draw(canvas, rows, view, names, changes)
    if changes.shows:
        draw_key(canvas, rows.right, rows.bottom + _GAP + _KEY_HEIGHT // 2 - 2)
    return canvas.png()


def _draw_event(canvas: Canvas, box: Box, event: str | None) -> None:
    if event:
        canvas.panel(box, PALE_GOLD, GOLD)
        canvas.icon(box.left + 30, box.y, bolt, 34)
        canvas.text(box.left + 60, box.y, event_text(event), SMALL, INK)
