"""The Senators on show, each with its whole text."""

from collections.abc import Sequence
from functools import partial

from games.drawing import SMALL, Box, Canvas, icons
from games.drawing.flow import Flow, Span, bold, in_two_parts, mark
from games.drawing.palette import FADED, IVORY, PALE_GOLD, PORPHYRY, STONE
from games.senatus.board import Board
from games.senatus.cards import Senator
from games.senatus.picture.cards import CORRUPTION_KEY, corruption_spans, cost_spans, draw_frame, flag_spans
from games.senatus.picture.changes import Changes
from games.senatus.picture.emblems import arrow
from games.senatus.picture.strips import INNER_WIDTH, Strip, draw_from_right, draw_strips

_HEAD, _PADDING, _BETWEEN = 38, 12, 5


def strip(board: Board, changes: Changes, are_listed: bool = True) -> Strip:
    """Its heading has the key to the whole picture, so that stays even if the Senators are elsewhere."""
    rows = [_row(board.cards.senators[name], name in changes.cards) for name in board.senators if are_listed]
    title = "Senators" if rows else "See Senators" if board.senators else "No Senators"
    height = _HEAD + sum(row.height + _BETWEEN for row in rows) + 2 * bool(rows)
    return Strip(height, partial(_draw, title, rows, changes.are_any))


def draw_senators(board: Board, changes: Changes) -> bytes:
    """A picture of their own, for when the board has no room."""
    return draw_strips([strip(board, changes)])


def _row(senator: Senator, is_new: bool) -> Flow:
    name = (bold(senator.name, PORPHYRY), *[mark("new")] * is_new)
    facts = (
        *name,
        *cost_spans(senator),
        Span(colour=FADED, icon=arrow),
        *flag_spans(senator),
        *corruption_spans(senator),
    )
    return in_two_parts(facts, (Span(senator.text),), INNER_WIDTH - 2 * _PADDING, SMALL.size)


def _draw(title: str, rows: Sequence[Flow], is_marked: bool, canvas: Canvas, box: Box) -> None:
    draw_frame(canvas, box, PORPHYRY, _HEAD)
    y, top = box.top + _HEAD // 2, box.top + _HEAD
    bold(title, PALE_GOLD, icons.bust).draw(canvas, box.left + _PADDING, y, SMALL.size)
    key = [mark("+1"), Span("= since your last move   ", IVORY)] * is_marked
    draw_from_right(canvas, box.right - _PADDING, y, [*key, CORRUPTION_KEY])
    for index, row in enumerate(rows):
        if index:
            canvas.fill(Box(box.left + 2, top - 1, box.width - 4, 2), STONE)
        row.draw(canvas, box.left + _PADDING, top + 3)
        top += row.height + _BETWEEN
