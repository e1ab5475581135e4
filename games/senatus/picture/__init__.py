"""The board: the players, the Factions, the Senate with its Bill, and the Senators on show."""

from collections.abc import Sequence

from games.drawing import BANNER_HEIGHT, Canvas
from games.senatus.picture import factions, players, senate
from games.senatus.view import View

_GAP = 12


def draw_board(view: View, names: Sequence[str], headline: str) -> bytes:
    heights = (players.height(len(names)), factions.HEIGHT, senate.HEIGHT, senate.SENATORS_HEIGHT)
    bands, top = [], BANNER_HEIGHT + _GAP
    for height in heights:
        bands.append(Canvas.band(top, height))
        top += height + _GAP
    canvas = Canvas(top + 4)
    canvas.banner("Senatus", headline)
    players.draw(canvas, bands[0], view, names)
    factions.draw(canvas, bands[1], view.board)
    senate.draw(canvas, bands[2], view.board)
    senate.draw_senators(canvas, bands[3], view.board)
    return canvas.png()
