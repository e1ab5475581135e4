"""The chart of how the standings moved, shown after a game."""

from collections.abc import Sequence
from functools import partial
from itertools import count
from math import ceil, floor, isfinite
from statistics import fmean

from games.core import Picture, Seat
from games.drawing.canvas import BANNER_HEIGHT, Box, Canvas
from games.drawing.fonts import BOLD, SMALL, SMALL_BOLD, width_of
from games.drawing.lines import dashed, draw_strokes
from games.drawing.palette import FADED, INK, PORPHYRY, STONE, VEIN
from games.drawing.pen import Point
from games.drawing.seats import SEATS, drawable_name
from games.drawing.standings import Rows, figure, ranked, story

_LONGEST_ALT = 1024
_GAP = 12
_PLOT_HEIGHT = 640
_KEY_LINE = 54
_MOST_STEPS = 8
_LINE_WIDTH = 6
_APART = 10
"""The least distance between two lines, so that tied ones run side by side."""
_MARKERS = 3
_DASHES = ((), (34, 16), (1, 14), (30, 14, 1, 14), (12, 16), (26, 13, 1, 13, 1, 13))


def standings_chart(title: str, unit: str, names: Sequence[str], rows: Sequence[Sequence[float]]) -> Picture:
    """`rows` has the scores of all seats at each moment, in order. The highest score leads."""
    if not 2 <= len(names) <= len(SEATS):
        raise ValueError(f"A chart takes 2 to {len(SEATS)} seats, not {len(names)}.")
    if not rows:
        raise ValueError("A chart needs the scores of at least one moment.")
    for moment, scores in enumerate(rows):
        if len(scores) != len(names) or not all(map(isfinite, scores)):
            raise ValueError(f"Moment {moment} needs {len(names)} finite scores, and has {list(scores)}.")
    told = story(names, rows)
    heading = f"{title}: a chart of {unit}"[: max(_LONGEST_ALT - len(told) - 2, 0)]
    return Picture(f"{heading}. {told}"[:_LONGEST_ALT], partial(_draw, title, unit, names, rows))


def ticks(rows: Rows) -> list[float]:
    """Round values, evenly spaced, from at or below the lowest score to at or above the highest."""
    scores = [score for row in rows for score in row]
    low, high = min(scores), max(scores)
    if low == high:
        low, high = low - 1, high + 1
    finest = 0 if all(score == int(score) for score in scores) else -2
    steps = (digit * 10.0**power for power in count(finest) for digit in (1, 2, 5))
    step = next(each for each in steps if ceil(high / each) - floor(low / each) <= _MOST_STEPS)
    return [step * multiple for multiple in range(floor(low / step), ceil(high / step) + 1)]


def spread(heights: Sequence[float], apart: float) -> list[float]:
    """The heights in the same order, moved as little as will keep each two `apart`."""
    order = sorted(range(len(heights)), key=heights.__getitem__)
    # With each one's share of the distance taken off, those that are too close are out of order, and pool.
    pools: list[list[float]] = []
    for place, index in enumerate(order):
        pools.append([heights[index] - place * apart])
        while len(pools) > 1 and fmean(pools[-2]) > fmean(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    levels = [fmean(pool) for pool in pools for _ in pool]
    return [levels[place] + place * apart for place in map(order.index, range(len(heights)))]


def _draw(title: str, unit: str, names: Sequence[str], rows: Rows) -> bytes:
    plot = Canvas.band(BANNER_HEIGHT + _GAP, _PLOT_HEIGHT)
    key = Canvas.band(plot.bottom + _GAP, _KEY_LINE * len(names) + 2 * _GAP)
    canvas = Canvas(key.bottom + _GAP)
    canvas.banner(title, unit)
    _draw_plot(canvas, plot, rows if len(rows) > 1 else [rows[0], rows[0]])
    canvas.panel(key)
    for line, seat in zip(key.inset(_GAP).rows(len(names), 0), ranked(rows[-1]), strict=True):
        _draw_line(canvas, [(line.left + 14, line.y), (line.left + 150, line.y)], seat)
        canvas.marker(line.left + 186, line.y, seat, 42)
        used = canvas.text(line.right - 12, line.y, figure(rows[-1][seat]), BOLD, PORPHYRY, "right")
        canvas.text(
            line.left + 220, line.y, drawable_name(names[seat], seat), BOLD, width=line.width - used - 256
        )
    return canvas.png()


def _draw_plot(canvas: Canvas, box: Box, rows: Rows) -> None:
    marks = ticks(rows)
    margin = min(max(width_of(figure(mark), SMALL) for mark in marks), box.width // 4)
    area = Box(box.left + margin + 34, box.top + 48, box.width - margin - 80, box.height - 132)

    def y_of(score: float) -> float:
        return area.bottom - area.height * (score - marks[0]) / (marks[-1] - marks[0])

    canvas.panel(box)
    for mark in marks:
        y = round(y_of(mark))
        canvas.fill(Box(area.left, y - 1, area.width, 2), VEIN if mark else STONE)
        canvas.text(area.left - 18, y, figure(mark), SMALL, FADED, "right", width=margin)
    canvas.text(area.left, box.bottom - 26, "Start", SMALL_BOLD, FADED)
    canvas.text(area.right, box.bottom - 26, "End", SMALL_BOLD, FADED, "right")

    heights = [spread([y_of(score) for score in scores], _APART) for scores in rows]
    xs = [area.left + area.width * moment / (len(rows) - 1) for moment in range(len(rows))]
    paths = [list(zip(xs, ys, strict=True)) for ys in zip(*heights, strict=True)]
    for seat in reversed(ranked(rows[-1])):
        _draw_line(canvas, paths[seat], seat)
    # The seats take turns along the width, so that no marker hides another.
    stops = _MARKERS * len(paths)
    for stop in range(stops):
        seat = stop % len(paths)
        canvas.marker(*_along(paths[seat], (stop + 0.7) / stops), seat, 36)


def _along(path: Sequence[Point], part: float) -> tuple[int, int]:
    whole, rest = divmod(part * (len(path) - 1), 1)
    (x, y), (next_x, next_y) = path[int(whole) : int(whole) + 2]
    return round(x + (next_x - x) * rest), round(y + (next_y - y) * rest)


def _draw_line(canvas: Canvas, path: Sequence[Point], seat: Seat) -> None:
    style, strokes = SEATS[seat], list(dashed(path, _DASHES[seat]))
    if style.is_pale:
        draw_strokes(canvas, strokes, _LINE_WIDTH + 3, INK)
    draw_strokes(canvas, strokes, _LINE_WIDTH, style.colour)
