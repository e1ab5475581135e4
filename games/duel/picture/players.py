"""The heads of the two cities: name, points, coins, and the way to the two counted supremacies."""

from collections.abc import Sequence

from games.core import Seat
from games.core.wording import counted
from games.drawing import BOLD, SEATS, Box, Canvas, Icon, drawable_name
from games.drawing import icons as common
from games.drawing.palette import CHARCOAL, GOLD, IVORY, VERDIGRIS, Colour
from games.duel.picture import icons
from games.duel.picture.changes import Changes
from games.duel.picture.style import GAP, LARGE, draw_tag
from games.duel.rules.base.science import SYMBOLS_TO_WIN
from games.duel.view import View

HEIGHT = 96


def draw_players(
    canvas: Canvas, view: View, names: Sequence[str], changes: Changes, height: int = HEIGHT
) -> list[Box]:
    """Side by side at the top of the picture. Returns the room under each head, within a greater `height`."""
    rooms = []
    for seat, box in enumerate(canvas.band(GAP, height).columns(2, GAP)):
        canvas.panel(box, IVORY, SEATS[seat].colour, 4)
        inner = box.inset(12)
        _draw_name(canvas, inner, box.top + 27, seat, names[seat], view.cities[seat].points)
        _draw_figures(canvas, inner, box.top + 69, view, seat, changes.coins[seat])
        rooms.append(Box(inner.left, box.top + HEIGHT, inner.width, height - HEIGHT))
    return rooms


def _draw_name(canvas: Canvas, box: Box, y: int, seat: Seat, name: str, points: int) -> None:
    canvas.marker(box.left + 18, y, seat, 34)
    used = canvas.text(box.right, y, counted(points, "pt"), LARGE, align="right")
    canvas.text(box.left + 44, y, drawable_name(name, seat), BOLD, width=box.width - used - 60)


def _draw_figures(canvas: Canvas, box: Box, y: int, view: View, seat: Seat, gain: int) -> None:
    city = view.cities[seat]
    canvas.icon(box.left + 18, y, common.coin, 36, GOLD)
    # The tag takes the place of the word.
    used = canvas.text(box.left + 44, y, str(city.funds) if gain else counted(city.funds, "coin"), LARGE)
    if gain:
        draw_tag(canvas, box.left + used + 54, y, f"was {city.funds - gain}")
    races: list[tuple[Icon, Colour, str]] = []
    if view.agora:
        races.append((common.bust, CHARCOAL, f"{view.agora.held_by(seat)}/{len(view.agora.chambers)}"))
    races.append((icons.wheel, VERDIGRIS, f"{len(set(city.symbols))}/{SYMBOLS_TO_WIN}"))
    right = box.right
    for icon, colour, figure in races:
        right -= canvas.text(right, y, figure, BOLD, colour, "right")
        canvas.icon(right - 20, y, icon, 36, colour)
        right -= 50
