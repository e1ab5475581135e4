"""The Senate's Seats, and the pending Bill and Rider."""

from functools import partial

from games.core.wording import signed
from games.drawing import SMALL, SMALL_BOLD, Box, Canvas, Face, Font, icons
from games.drawing.flow import Flow, Span, bold, flow, in_two_parts, mark
from games.drawing.palette import BLOOD, FADED, GOLD, IVORY, LAUREL, PALE_GOLD, PORPHYRY, STONE
from games.senatus.board import Board
from games.senatus.picture.cards import rider_spans
from games.senatus.picture.changes import Changes
from games.senatus.picture.emblems import disc
from games.senatus.picture.strips import INNER_WIDTH, Strip, draw_from_right
from games.senatus.pieces import Tally

MARKS_HEIGHT = 35
_BENCH, _PLINTH = 50, 146
_INSCRIPTION = Font(Face.INSCRIPTION, 32)
_TITLE, _TITLE_WIDTH, _PADDING = 32, 640, 12


def benches(board: Board, changes: Changes) -> Strip:
    height = _BENCH + MARKS_HEIGHT * bool(changes.by_seat(Tally.SEATS))
    return Strip(height, partial(_draw_benches, board, changes))


def _draw_benches(board: Board, changes: Changes, canvas: Canvas, box: Box) -> None:
    """Each player's Seats stand together, the largest party on the left."""
    canvas.panel(box, IVORY, PORPHYRY)
    canvas.panel(Box(box.left, box.top, _PLINTH, box.height), PORPHYRY, PORPHYRY)
    left, y = box.left + _PLINTH + 6, box.top + _BENCH // 2
    canvas.text(box.left + _PLINTH // 2, y, "Senate", _INSCRIPTION, PALE_GOLD, "centre")
    if box.height > _BENCH:
        canvas.icon(box.left + _PLINTH // 2, box.bottom - 24, icons.temple, 32, PALE_GOLD)
    holdings = sorted(
        (holding for _, holding in board.held_seats()),
        key=lambda holding: (-board.seats_held(holding.player), holding.player, -holding.cubes),
    )
    pitch = min(64, (box.right - left - 6) // len(board.senate))
    size = min(45, pitch)
    for index in range(len(board.senate)):
        x = left + pitch * index + pitch // 2
        if index < len(holdings):
            canvas.marker(x, y, holdings[index].player, size, str(holdings[index].cubes))
        else:
            canvas.icon(x, y, disc, size - 2, STONE)
            canvas.icon(x, y, disc, size - 9, IVORY)
    if gains := changes.by_seat(Tally.SEATS):
        y = box.bottom - 21
        left += canvas.text(left + 6, y, "Seats", SMALL_BOLD, PORPHYRY) + 22
        for seat, by in gains.items():
            canvas.marker(left + 16, y, seat, 32)
            mark(signed(by)).draw(canvas, left + 35, y, SMALL.size)
            left += 108


def bill(board: Board, changes: Changes) -> Strip:
    if board.bill is None:
        return Strip(_BENCH, _draw_no_bill)
    title = flow((bold(f"Bill: {board.bill}", PORPHYRY),), _TITLE_WIDTH - 80, _TITLE)
    rider = (bold("Rider", PORPHYRY), *rider_spans(board.cards.riders[board.rider])) if board.rider else ()
    words = Span(board.cards.bills[board.bill].text)
    text = in_two_parts((words,), rider, INNER_WIDTH - 2 * _PADDING, SMALL.size)
    draw = partial(_draw_bill, title, text, board.votes(), board.bill in changes.cards)
    return Strip(title.height + text.height + 8, draw)


def _draw_no_bill(canvas: Canvas, box: Box) -> None:
    canvas.panel(box, IVORY, GOLD)
    canvas.text(box.x, box.y, "No Bills are left", SMALL, FADED, "centre")


def _draw_bill(
    title: Flow, text: Flow, votes: tuple[int, int], is_new: bool, canvas: Canvas, box: Box
) -> None:
    canvas.panel(box, IVORY, GOLD)
    title.draw(canvas, box.left + _PADDING, box.top + 5)
    text.draw(canvas, box.left + _PADDING, box.top + 4 + title.height)
    yes, no = votes
    tallies = ((f"Yes {yes}", LAUREL, yes > no), (f"No {no}", BLOOD, yes <= no))
    urns = [
        bold(f" {each} ", IVORY, fill=ink) if wins else bold(f" {each} ", ink) for each, ink, wins in tallies
    ]
    draw_from_right(canvas, box.right - _PADDING, box.top + 24, [mark("new")] * is_new + urns, _TITLE)
