"""A row for each player: their Senators, and what lies before them."""

from games.core import Seat
from games.core.wording import capitalised, listed, signed
from games.drawing import SMALL, SMALL_BOLD, Box, Canvas, Face, Font, icons
from games.drawing.flow import mark
from games.drawing.key import draw_key
from games.drawing.palette import FADED, INK, IVORY, MARBLE, PORPHYRY, STONE
from games.senators.picture import chips
from games.senators.picture.changes import NO_CHANGES, Changes
from games.senators.picture.chips import Lines
from games.senators.picture.icons import pointer
from games.senators.view import View

GAP = 6
CAPTION_HEIGHT = 42
_PADDING = 10
_LINE = chips.HEIGHT + chips.GAP
_HEAD = 400
"""The width of the name and the Senators. The first line of chips starts after it."""
_SCORE = Font(Face.BOLD, 44)


def row_height(lines: Lines) -> int:
    return max(len(lines), 1) * _LINE - chips.GAP + 2 * _PADDING


def lay_out(view: View, room: int, changes: Changes = NO_CHANGES) -> list[Lines]:
    """Each player's chips in lines. The longest rows are cut until all fit in the room."""
    width = Canvas.band(0, 0).width - 2 * _PADDING
    holdings = [
        []
        if faction.is_out
        else chips.chips_of(faction, {card for who, card in changes.cards if who == seat})
        for seat, faction in enumerate(view.factions)
    ]
    rows = [chips.wrapped(held, width, _HEAD) for held in holdings]
    while sum(row_height(lines) + GAP for lines in rows) > room:
        seat = rows.index(max(rows, key=len))
        rows[seat] = chips.cut_to(len(rows[seat]) - 1, holdings[seat], width, _HEAD)
    return rows


def draw_caption(canvas: Canvas, box: Box, view: View, is_marked: bool = False) -> None:
    kinds = {
        "red rim": any(faction.face_down for faction in view.factions),
        "I, II, III": any(faction.backs for faction in view.factions),
    }
    if shown := [kind for kind, is_shown in kinds.items() if is_shown]:
        canvas.text(
            box.left + _PADDING, box.y, capitalised(f"{listed(shown, 'or')} = face down"), SMALL, FADED
        )
    if is_marked:
        draw_key(canvas, box.right, box.y)


def draw_row(
    canvas: Canvas, top: int, view: View, seat: Seat, name: str, lines: Lines, gain: int = 0
) -> None:
    faction, box = view.factions[seat], canvas.band(top, row_height(lines))
    featured = seat == (view.active if view.caesar is None else view.caesar) and view.turn > 0
    canvas.panel(
        box, MARBLE if faction.is_out else IVORY, PORPHYRY if featured else STONE, 5 if featured else 2
    )
    y, left = top + _PADDING + chips.HEIGHT // 2, box.left + 58
    if featured:
        canvas.icon(box.left + 2, y, pointer, 26, PORPHYRY)
    canvas.marker(box.left + 34, y, seat, 36)
    canvas.text(left, y, name, SMALL_BOLD, FADED if faction.is_out else INK, width=176)
    if faction.is_out:
        canvas.text(left + 186, y, "Out of the Senate", SMALL, FADED)
        return
    canvas.icon(left + 198, y, icons.bust, 34)
    used = canvas.text(left + 218, y, str(faction.senators), _SCORE, PORPHYRY)
    if gain:
        mark(signed(gain)).draw(canvas, left + 224 + used, y, SMALL.size)
    chips.draw_lines(canvas, box.left + _PADDING, top + _PADDING, lines, _HEAD)
