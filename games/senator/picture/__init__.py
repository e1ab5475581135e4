"""The board: the event, the docket laid out on the ring of opposed agendas, and a row for each player."""

from collections.abc import Sequence

from games.drawing import BANNER_HEIGHT, BOLD, SMALL, Box, Canvas, drawable_name
from games.drawing.palette import GOLD, INK, PALE_GOLD, PORPHYRY
from games.senator.card_text import event_text
from games.senator.picture import docket, players
from games.senator.picture.tokens import bolt
from games.senator.state import TURNS
from games.senator.view import View

_GAP = 12
_EVENT_HEIGHT = 92


def draw_board(view: View, names: Sequence[str]) -> bytes:
    names = [drawable_name(name, seat) for seat, name in enumerate(names)]
    event = Canvas.band(BANNER_HEIGHT + _GAP, _EVENT_HEIGHT)
    middle = Canvas.band(event.bottom + _GAP, docket.HEIGHT)
    rows = Canvas.band(event.top if view.outcome else middle.bottom + 4, players.height(len(names)))
    canvas = Canvas(rows.bottom + _GAP)
    canvas.banner("Senator", "Final standings" if view.outcome else f"Turn {view.turn} of {TURNS}")
    if not view.outcome:
        _draw_event(canvas, event, view.event)
        docket.draw(canvas, middle, view, names)
    players.draw(canvas, rows, view, names)
    return canvas.png()


def _draw_event(canvas: Canvas, box: Box, event: str | None) -> None:
    if event:
        canvas.panel(box, PALE_GOLD, GOLD)
        canvas.icon(box.left + 48, box.y, bolt, 60)
        canvas.text(box.left + 96, box.top + 28, event, BOLD, PORPHYRY)
        canvas.text(box.left + 96, box.top + 66, event_text(event), SMALL, INK)
