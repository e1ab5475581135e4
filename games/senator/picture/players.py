"""A row for each player: cards, bid, agendas and score."""

from collections import Counter
from collections.abc import Sequence

from games.core import Seat
from games.core.wording import signed
from games.drawing import BOLD, SMALL, SMALL_BOLD, Box, Canvas, Face, Font
from games.drawing.flow import mark
from games.drawing.icons import laurel
from games.drawing.palette import FADED, GOLD, INK, IVORY, MARBLE, PALE_GOLD, PORPHYRY, SAFFRON, STONE
from games.senator.cards import FULL_HAND, Agenda, Card, Cards
from games.senator.picture.changes import NO_CHANGES, Changes
from games.senator.picture.tokens import gladius, medallion
from games.senator.state import Player
from games.senator.view import View

_HEADER = 40
_ROW = 94
_GAP = 4
_FIGURE = Font(Face.BOLD, 42)
_MOST_SPELLED = 4
"""A bid of more cards is too wide for its column."""

# The middles of the columns.
_BID, _CLAIMED, _COMPLETED, _SCORE = 394, 548, 716, 850


def height(seats: int) -> int:
    return _HEADER + seats * (_ROW + _GAP) - _GAP


def draw(canvas: Canvas, box: Box, view: View, names: Sequence[str], changes: Changes = NO_CHANGES) -> None:
    columns = {"Claimed": _CLAIMED, "Completed": _COMPLETED, "Score": _SCORE}
    if not view.outcome:
        columns |= {"Hand": box.left + 48, "Bid": _BID}
    for title, x in columns.items():
        canvas.text(x, box.top + _HEADER // 2, title, SMALL_BOLD, FADED, "centre")
    seats = list(range(len(names)))
    if view.outcome:
        seats.sort(key=view.outcome.places.__getitem__)
    rows = Box(box.left, box.top + _HEADER, box.width, box.height - _HEADER).rows(len(seats), _GAP)
    for seat, row in zip(seats, rows, strict=True):
        _draw_row(canvas, row, view, seat, names[seat], changes)


def _draw_row(canvas: Canvas, row: Box, view: View, seat: Seat, name: str, changes: Changes) -> None:
    player = view.players[seat]
    if seat in (view.outcome.winners if view.outcome else [view.asked]):
        canvas.panel(row, PALE_GOLD, PORPHYRY, 4)
    else:
        canvas.panel(row)
    if view.outcome:
        canvas.marker(row.left + 48, row.y, seat, 64, str(view.outcome.places[seat]))
        canvas.text(row.left + 94, row.y, name, BOLD, width=380)
    else:
        canvas.marker(row.left + 32, row.top + 24, seat, 32)
        canvas.text(row.left + 58, row.top + 24, name, SMALL_BOLD, width=260)
        _draw_hand(canvas, row.left + 14, row.top + 44, player.hand, changes.cards_lost.get(seat, ()))
        _draw_bid(canvas, row, player, is_new=seat in changes.bidders)
    _draw_agendas(canvas, row, player, has_veto=view.veto == seat and not view.outcome)
    if player.score and player.merit == max(each.merit for each in view.players):
        canvas.icon(_SCORE, row.y, laurel, 84, GOLD)
    font = _FIGURE if player.score < 10 else BOLD
    canvas.text(_SCORE, row.y - 2, str(player.score), font, PORPHYRY, "centre")
    if by := changes.scores[seat]:
        mark(signed(by)).draw(canvas, _SCORE + 40, row.y, SMALL.size)


def _draw_hand(canvas: Canvas, left: int, top: int, hand: Cards, lost: Sequence[Card]) -> None:
    """Each card keeps its place, so that hands can be compared down the column."""
    held, newly_lost = list(hand), Counter(lost)
    for place, card in enumerate(FULL_HAND):
        slot = Box(left + 42 * place, top, 38, 44)
        if card not in held:
            canvas.panel(slot, SAFFRON if newly_lost[card] > 0 else MARBLE, STONE, 1, 6)
            if newly_lost[card] > 0:
                canvas.text(slot.x, slot.y, "×", BOLD, INK, "centre")
            newly_lost[card] -= 1
            continue
        held.remove(card)
        canvas.panel(slot, INK if card is Card.ASSASSIN else PORPHYRY, GOLD, 2, 6)
        if card is Card.ASSASSIN:
            canvas.icon(slot.x, slot.y, gladius, 36, IVORY)
        else:
            canvas.text(slot.x, slot.y, str(card), BOLD, IVORY, "centre")


def _draw_bid(canvas: Canvas, row: Box, player: Player, is_new: bool) -> None:
    count = len(player.shown)
    y = row.y
    if count > 1 or (count and player.withdrawn):
        cards = "+".join(map(str, player.shown)) if count <= _MOST_SPELLED else f"{count} cards"
        canvas.text(_BID, row.y + 24, cards, SMALL, FADED, "centre")
        y -= 18
    if player.withdrawn:
        canvas.text(_BID, y, "out", BOLD, FADED, "centre")
    elif count:
        if is_new:
            canvas.panel(Box(_BID - 34, y - 22, 68, 44), SAFFRON, SAFFRON, radius=8)
        canvas.text(_BID, y, str(player.bid), _FIGURE, INK, "centre")


def _draw_agendas(canvas: Canvas, row: Box, player: Player, has_veto: bool) -> None:
    _draw_piles(canvas, _CLAIMED, row.y - 16 if has_veto else row.y, Counter(sorted(player.claimed)))
    if has_veto:
        tag = Box(_CLAIMED - 44, row.bottom - 36, 88, 32)
        canvas.panel(tag, PORPHYRY, GOLD, 2, 16)
        canvas.text(tag.x, tag.y, "Veto", SMALL_BOLD, IVORY, "centre")
    # Once completed, only Imperial agendas differ from the rest.
    completed = Counter({Agenda.IMPERIAL: player.imperials, None: len(player.completed) - player.imperials})
    _draw_piles(canvas, _COMPLETED, row.y, +completed)


def _draw_piles(canvas: Canvas, middle: int, y: int, piles: Counter[Agenda | None]) -> None:
    for place, (subject, count) in enumerate(piles.items()):
        x = middle - 12 + 40 * (2 * place - len(piles) + 1)
        medallion(canvas, x, y, subject, 50)
        canvas.text(x + 27, y, str(count), SMALL_BOLD)
