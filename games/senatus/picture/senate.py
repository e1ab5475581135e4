"""The Senate's benches, the pending Bill and Rider, and the Senators on show."""

from functools import cache
from itertools import zip_longest

from games.core.wording import signed
from games.drawing import BOLD, SMALL, SMALL_BOLD, Box, Canvas, Face, Font, Icon, Pen, icons
from games.drawing.palette import (
    BLOOD,
    FADED,
    GOLD,
    INK,
    IVORY,
    LAUREL,
    MARBLE,
    PALE_GOLD,
    PORPHYRY,
    STONE,
    Colour,
)
from games.drawing.pen import around
from games.senatus.board import Board
from games.senatus.cards import Senator
from games.senatus.picture.emblems import EMBLEMS, disc, stain
from games.senatus.pieces import SENATORS_ON_SHOW

HEIGHT = 296
_CAPTION = 36
SENATORS_HEIGHT = _CAPTION + 150
_CHAMBER_WIDTH = 404
_FLOOR, _OUTER, _INNER = 204, 164, 96
_OUTER_SEATS = 10
_BENCH = 64
_INSCRIPTION = Font(Face.INSCRIPTION, 32)


def draw(canvas: Canvas, box: Box, board: Board) -> None:
    _chamber(canvas, Box(box.left, box.top, _CHAMBER_WIDTH, box.height), board)
    _bill(
        canvas,
        Box(box.left + _CHAMBER_WIDTH + 12, box.top, box.width - _CHAMBER_WIDTH - 12, box.height),
        board,
    )


def _on_arc(box: Box, angle: float, radius: int) -> tuple[int, int]:
    x, y = around(angle, radius, (box.x, box.top + _FLOOR))
    return round(x), round(y)


@cache
def _bench(radius: int) -> Icon:
    width = 100 * _BENCH / (2 * radius + _BENCH)

    def arc(pen: Pen, colour: Colour) -> None:
        angles = range(-90, 91, 3)
        pen.polygon(
            colour, *(around(each, 50) for each in angles), *(around(-each, 50 - width) for each in angles)
        )
        for x in (width / 2, 100 - width / 2):
            pen.circle(colour, x, 50, width / 2)

    return arc


def _chamber(canvas: Canvas, box: Box, board: Board) -> None:
    """One arc of Seats or two. Each player's stand together, the largest party on the left."""
    canvas.panel(box, IVORY, PORPHYRY)
    outer = min(len(board.senate), _OUTER_SEATS)
    spots = []
    for radius, count in ((_OUTER, outer), (_INNER, len(board.senate) - outer)):
        if count:
            canvas.icon(box.x, box.top + _FLOOR, _bench(radius), 2 * radius + _BENCH, MARBLE)
            spots += [(180 * index / max(count - 1, 1) - 90, radius) for index in range(count)]
    holdings = sorted(
        (holding for _, holding in board.held_seats()),
        key=lambda holding: (-board.seats_held(holding.player), holding.player, -holding.cubes),
    )
    for index, spot in enumerate(sorted(spots)):
        x, y = _on_arc(box, *spot)
        if index < len(holdings):
            canvas.marker(x, y, holdings[index].player, 47, str(holdings[index].cubes))
        else:
            canvas.icon(x, y, disc, 50, STONE)
            canvas.icon(x, y, disc, 43, IVORY)
    canvas.icon(box.x, box.top + _FLOOR - 10, icons.temple, 70, PORPHYRY)
    plinth = Box(box.left + 8, box.bottom - 54, box.width - 16, 46)
    canvas.panel(plinth, PORPHYRY, PORPHYRY, radius=8)
    canvas.text(plinth.left + 16, plinth.y, "Senate", _INSCRIPTION, PALE_GOLD)
    empty = board.senate.count(None)
    canvas.text(plinth.right - 16, plinth.y, f"{empty} empty" if empty else "full", SMALL, IVORY, "right")


def _bill(canvas: Canvas, box: Box, board: Board) -> None:
    canvas.panel(box, IVORY, GOLD)
    if board.bill is None:
        canvas.text(box.x, box.y, "No Bills are left", SMALL, FADED, "centre")
        return
    left, width = box.left + 16, box.width - 32
    canvas.text(left, box.top + 32, f"Bill: {board.bill}", BOLD, PORPHYRY, width=width)
    canvas.paragraph(Box(left, box.top + 58, width, 102), board.cards.bills[board.bill].text, SMALL)
    if board.rider:
        tracks = board.cards.riders[board.rider].tracks
        y = box.top + 196
        x = left + canvas.text(left, y, "Rider", SMALL, FADED) + 8
        for faction, by in tracks.items():
            emblem, colour = EMBLEMS[faction]
            canvas.icon(x + 20, y, emblem, 38, colour)
            canvas.text(x + 41, y, signed(by), SMALL_BOLD)
            x += min(104, 410 // len(tracks))
    yes, no = board.votes()
    tallies = ((f"Yes {yes}", LAUREL, yes > no), (f"No {no}", BLOOD, yes <= no))
    urns = Box(box.left + 8, box.bottom - 54, box.width - 16, 46).columns(2, 8)
    for urn, (text, colour, is_winning) in zip(urns, tallies, strict=True):
        canvas.panel(urn, colour if is_winning else IVORY, colour, radius=8)
        canvas.text(urn.x, urn.y, text, BOLD, IVORY if is_winning else colour, "centre")


def draw_senators(canvas: Canvas, box: Box, board: Board) -> None:
    y = box.top + 14
    used = canvas.text(box.left + 12, y, "Senators", SMALL_BOLD, PORPHYRY)
    canvas.text(box.left + used + 20, y, "and the icons that they cost", SMALL, FADED)
    used = canvas.text(box.right - 12, y, "= Corruption", SMALL, FADED, "right")
    canvas.icon(box.right - used - 30, y, stain, 28, BLOOD)
    cards = Box(box.left, box.top + _CAPTION, box.width, box.height - _CAPTION)
    for panel, name in zip_longest(cards.columns(SENATORS_ON_SHOW), board.senators):
        if name:
            _senator(canvas, panel, board.cards.senators[name])
        else:
            canvas.panel(panel, MARBLE)
            canvas.icon(panel.x, panel.y - 22, icons.bust, 70, STONE)
            canvas.text(panel.x, panel.bottom - 34, "No Senator", SMALL, FADED, "centre")


def _senator(canvas: Canvas, box: Box, senator: Senator) -> None:
    canvas.panel(box)
    left, width = box.left + 12, box.width - 24
    canvas.text(left, box.top + 28, senator.name, SMALL_BOLD, PORPHYRY, width=width)
    y = box.top + 75
    for index, faction in enumerate(senator.cost):
        emblem, colour = EMBLEMS[faction]
        canvas.icon(left + 24 + 50 * index, y, disc, 50, colour)
        canvas.icon(left + 24 + 50 * index, y, emblem, 33, IVORY)
    if not senator.cost:
        canvas.text(left, y, "Free", SMALL_BOLD, LAUREL)
    if senator.corruption:
        used = canvas.text(box.right - 12, y, signed(senator.corruption), SMALL_BOLD, BLOOD, "right")
        canvas.icon(box.right - used - 26, y, stain, 28, BLOOD)
    flags = ", ".join(flag.text() for flag in senator.flags)
    canvas.text(left, box.top + 124, flags, SMALL, INK, width=width)
