"""A row for each player: the Senate track, and what lies before them."""

from games.core import Seat
from games.core.wording import capitalised, listed
from games.drawing import BOLD, SEATS, SMALL, SMALL_BOLD, Box, Canvas, Face, Font, icons
from games.drawing.palette import FADED, INK, IVORY, MARBLE, PORPHYRY, STONE
from games.senators.picture import chips
from games.senators.picture.chips import Lines
from games.senators.picture.icons import pointer
from games.senators.view import View

GAP = 10
CAPTION_HEIGHT = 44
_HEAD = 66
_PADDING = 14
_LINE = chips.HEIGHT + chips.GAP
_TRACK_SPACES = 20
_SCORE = Font(Face.BOLD, 50)


def row_height(lines: Lines) -> int:
    return _HEAD + len(lines) * _LINE + (6 if lines else 0)


def lay_out(view: View, room: int) -> list[Lines]:
    """Each player's chips in lines. The longest rows are cut until all fit in the room."""
    width = Canvas.band(0, 0).width - 2 * _PADDING
    holdings = [[] if faction.is_out else chips.chips_of(faction) for faction in view.factions]
    rows = [chips.wrapped(held, width) for held in holdings]
    while sum(row_height(lines) + GAP for lines in rows) > room:
        seat = rows.index(max(rows, key=len))
        rows[seat] = chips.cut_to(len(rows[seat]) - 1, holdings[seat], width)
    return rows


def draw_caption(canvas: Canvas, box: Box, view: View) -> None:
    kinds = {
        "framed cards": any(faction.face_down for faction in view.factions),
        "cards marked I to IV": any(faction.backs for faction in view.factions),
    }
    if shown := [kind for kind, is_shown in kinds.items() if is_shown]:
        canvas.text(box.left + _PADDING, box.y, capitalised(f"{listed(shown)} are face down"), SMALL, FADED)
    canvas.text(box.right - _PADDING, box.y, "Senators", SMALL_BOLD, FADED, "right")


def draw_row(canvas: Canvas, top: int, view: View, seat: Seat, name: str, lines: Lines) -> None:
    faction, box = view.factions[seat], canvas.band(top, row_height(lines))
    featured = seat == (view.active if view.caesar is None else view.caesar) and view.turn > 0
    canvas.panel(
        box, MARBLE if faction.is_out else IVORY, PORPHYRY if featured else STONE, 5 if featured else 2
    )
    y, left = top + _HEAD // 2 + 2, box.left + 72
    canvas.marker(box.left + 38, y, seat, 44)
    if featured:
        canvas.icon(left + 16, y, pointer if view.caesar is None else icons.laurel, 34, PORPHYRY)
        left += 42
    canvas.text(left, y, name, BOLD, FADED if faction.is_out else INK, width=430 - left)
    if faction.is_out:
        canvas.text(box.right - 20, y, "Out of the Senate", SMALL, FADED, "right")
        return
    style = SEATS[seat]
    for space in range(_TRACK_SPACES):
        # A wider gap after every fifth space makes the track countable at a glance.
        pip = Box(444 + 17 * space + 7 * (space // 5), y - 15, 14, 30)
        if space >= faction.senators:
            canvas.fill(Box(pip.left, y - 3, pip.width, 6), STONE)
        elif style.is_pale:
            canvas.fill(pip, INK)
            canvas.fill(pip.inset(1), style.colour)
        else:
            canvas.fill(pip, style.colour)
    canvas.icon(box.right - 108, y, icons.bust, 38)
    canvas.text(box.right - 50, y, str(faction.senators), _SCORE, PORPHYRY, "centre")
    chips.draw_lines(canvas, box.left + _PADDING, top + _HEAD, lines)
