"""The Senate: its Chambers from top to bottom, and each player's cubes and Conspiracies."""

from collections.abc import Mapping, Sequence

from games.core import Seat
from games.core.wording import counted
from games.drawing import BODY, SEATS, Box, Canvas
from games.drawing import icons as common
from games.drawing.palette import FADED, INK, IVORY, PORPHYRY, STONE
from games.duel.picture import entries, icons, players
from games.duel.picture.changes import Changes
from games.duel.picture.entries import Entry
from games.duel.picture.glyphs import Glyph
from games.duel.picture.style import GAP, LARGE, MARK
from games.duel.rules.agora.senate import CHAMBER_POINTS
from games.duel.view import AgoraView, ChamberView, View

_LINE = 42
_CUBES_WIDTH = 144


def draw_senate(view: View, names: Sequence[str], rules: Mapping[str, str], changes: Changes) -> bytes:
    """`rules` has the rules text of each Decree that can be seen."""
    agora = view.agora
    assert agora
    chambers = [_entry(number, each, rules, changes) for number, each in enumerate(agora.chambers)]
    heads = players.HEIGHT + 2 * _LINE + GAP
    top = heads + 2 * GAP
    canvas = Canvas(top + entries.HEADING + entries.height_of(chambers) + GAP)
    for seat, room in enumerate(players.draw_players(canvas, view, names, changes, heads)):
        _draw_stock(canvas, room, agora, seat, seat in changes.plotters)
    entries.draw_heading(canvas, top, "More cubes win a Chamber", "All six win the game")
    boxes = entries.draw_entries(canvas, top + entries.HEADING, chambers)
    for box, chamber, points in zip(boxes, agora.chambers, CHAMBER_POINTS, strict=True):
        right = box.right - _CUBES_WIDTH - 12
        canvas.text(right, entries.name_line(box), counted(points, "pt"), BODY, FADED, "right")
        for seat, cubes in enumerate(chamber.cubes):
            x = box.right - _CUBES_WIDTH + 34 + 70 * seat
            if cubes:
                canvas.marker(x, box.y, seat, 64, str(cubes))
            else:
                canvas.text(x, box.y, "–", LARGE, FADED, "centre")
    return canvas.png()


def _entry(number: int, chamber: ChamberView, rules: Mapping[str, str], changes: Changes) -> Entry:
    holder = chamber.controller
    colour, ink = (STONE, INK) if holder is None else (SEATS[holder].colour, IVORY)
    name = " + ".join(decree or "Hidden" for decree in chamber.decrees) or "No Decree"
    text = " ".join(rules[decree] for decree in chamber.decrees if decree)
    if chamber.decrees and not text:
        text = "Turned up when the Chamber is won."
    # Two names leave no room for a longer word.
    mark = ("changed" if len(chamber.decrees) < 2 else "!") * (number in changes.chambers)
    return Entry(Glyph(None, colour, str(number + 1), ink), name, text, mark, _CUBES_WIDTH)


def _draw_stock(canvas: Canvas, room: Box, agora: AgoraView, seat: Seat, has_plotted: bool) -> None:
    waiting = [plot.prepared for plot in agora.plots[seat] if not plot.triggered]
    held = f"{sum(waiting)} prepared, {waiting.count(False)} not" if waiting else "no Conspiracy"
    cubes, plots = Box(room.left, room.top - 2, room.width, 2 * _LINE).rows(2, 0)
    if has_plotted:
        canvas.panel(plots, MARK, MARK)
    canvas.icon(cubes.left + 18, cubes.y, common.cube, 34, SEATS[seat].colour)
    canvas.text(cubes.left + 44, cubes.y, f"{counted(agora.supply[seat], 'cube')} left", BODY)
    canvas.icon(plots.left + 18, plots.y, icons.dagger, 34, PORPHYRY)
    canvas.text(plots.left + 44, plots.y, held, BODY)
