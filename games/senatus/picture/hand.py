"""A player's own cards, laid out in as few pictures as they need."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from games.core import Event, Seat
from games.core.wording import listed, sentence
from games.drawing import FULL_SIZE_HEIGHT, SMALL, Box, Canvas, Face, Font, icons
from games.drawing.flow import Flow, Span, bold, flow
from games.drawing.palette import FADED, GOLD, IVORY, LAUREL, MARBLE, PALE_GOLD, PORPHYRY, STONE, Colour
from games.senatus import events
from games.senatus.picture.cards import CORRUPTION_KEY, Design, corner_spans, faction_design, row_of
from games.senatus.picture.emblems import target, tick
from games.senatus.picture.strips import (
    GAP,
    INNER_WIDTH,
    Strip,
    draw_from_right,
    draw_lintel,
    draw_strips,
    height_of,
)
from games.senatus.pieces import FACTIONS, Phase
from games.senatus.view import View

_SIZES = (38, 35, 32, SMALL.size)
"""Of lettering. The largest is used that keeps the hand within `_EASY_HEIGHT`."""
_EASY_HEIGHT = 940
"""Larger lettering is not worth a picture taller than the board."""
_LARGEST_NOTE = 32
_COLUMNS = 2
_LINTEL, _PADDING = 52, 12
_INSCRIPTION = Font(Face.INSCRIPTION, 36)


@dataclass(frozen=True, slots=True)
class Page:
    strips: tuple[Strip, ...] = ()
    names: tuple[str, ...] = ()
    """Of the cards on it."""

    def draw(self, title: str) -> bytes:
        return draw_strips([Strip(_LINTEL, partial(_draw_title, title)), *self.strips])

    @property
    def height(self) -> int:
        return _LINTEL + GAP + height_of(self.strips)


def new_cards(recent: Sequence[Event], view: View) -> Counter[str]:
    """Those in the hand that came with these events."""
    came: Counter[str] = Counter()
    for event in recent:
        if isinstance(event, events.CardsSeen):
            came.update(event.cards)
        elif isinstance(event, events.CardRecovered) and event.seat == view.seat:
            came[event.card] += 1
    return came & Counter(view.hand)


def on_offer(view: View) -> tuple[str, ...]:
    """At set-up the agendas stay in hand until all have chosen, but the choice is made."""
    return () if view.board.phase is Phase.SET_UP and view.agendas else view.offered


def pages(view: View, seat: Seat, new: Counter[str]) -> list[Page]:
    cards, held = view.cards, Counter(view.hand)
    # The new ones first, so that they are on the first picture.
    order = sorted(held, key=lambda name: (name not in new, FACTIONS.index(cards.deck_of[name]), name))
    designs = {
        name: faction_design(
            cards.faction_cards[name], cards.deck_of[name], held[name], new[name], name in view.held_back
        )
        for name in order
    }
    fewest = _paged(_rows(view, seat, designs, _SIZES[-1]))
    if len(fewest) == 1:
        larger = (_paged(_rows(view, seat, designs, size)) for size in _SIZES[:-1])
        return next((each for each in larger if len(each) == 1 and each[0].height <= _EASY_HEIGHT), fewest)
    # A row is as tall as its fuller card, so like beside like may save a picture.
    by_height = sorted(designs.items(), key=lambda item: -row_of([item[1]], _COLUMNS, _SIZES[-1]).height)
    return min(fewest, _paged(_rows(view, seat, dict(by_height), _SIZES[-1])), key=len)


def _paged(rows: Sequence[Page]) -> list[Page]:
    filled = [Page()]
    for row in rows:
        joined = Page(filled[-1].strips + row.strips, filled[-1].names + row.names)
        filled[-1:] = [joined] if joined.height <= FULL_SIZE_HEIGHT else [filled[-1], row]
    return filled


def _rows(view: View, seat: Seat, designs: Mapping[str, Design], size: int) -> list[Page]:
    rows = [Page((row_of([_offer(view, name)], 1, size),), (name,)) for name in on_offer(view)]
    rows += [Page((_note(_agenda(view, seat, name), GOLD, size),), (name,)) for name in view.agendas]
    order = list(designs)
    for start in range(0, len(order), _COLUMNS):
        names = tuple(order[start : start + _COLUMNS])
        rows.append(Page((row_of([designs[name] for name in names], _COLUMNS, size),), names))
    notes = [
        (bold("Lasting", IVORY, icons.scroll, PORPHYRY), bold(each.card), Span(sentence(each.ability.text())))
        for each in view.board.reminders[seat]
    ]
    rows += [Page((_note(each, STONE, size),)) for each in notes]
    if remark := _remark(view, seat):
        rows.append(Page((_note((Span(remark, FADED),), STONE, size),)))
    return rows


def _remark(view: View, seat: Seat) -> str:
    if arriving := Counter(view.backs[seat].arriving):
        backs = listed(f"{count} {deck.title()}" for deck, count in arriving.items())
        return f"Face down until your turn ends: {backs}."
    if view.hand or on_offer(view):
        return ""
    return "No Faction cards. Putting cubes on a Faction draws some."


def _offer(view: View, name: str) -> Design:
    body = (Span(view.cards.agendas[name].text),)
    return Design(name, PORPHYRY, body, (Span("Agenda on offer ", PALE_GOLD),), target)


def _agenda(view: View, seat: Seat, name: str) -> tuple[Span, ...]:
    agenda, board = view.cards.agendas[name], view.board
    is_met = board.round > 0 and agenda.is_met(view.board_for_agendas, seat)
    state = bold("met for now", IVORY, tick, LAUREL) if is_met else bold("not met", FADED, fill=MARBLE)
    return Span(colour=PORPHYRY, icon=target), bold(f"Agenda: {name}", PORPHYRY), state, Span(agenda.text)


def _note(spans: tuple[Span, ...], edge: Colour, size: int) -> Strip:
    words = flow(spans, INNER_WIDTH - 2 * _PADDING, min(size, _LARGEST_NOTE))
    return Strip(words.height + 14, partial(_draw_note, words, edge))


def _draw_note(words: Flow, edge: Colour, canvas: Canvas, box: Box) -> None:
    canvas.panel(box, IVORY, edge)
    words.draw(canvas, box.left + _PADDING, box.top + 7)


def _draw_title(title: str, canvas: Canvas, box: Box) -> None:
    draw_lintel(canvas, _LINTEL)
    canvas.text(box.left + 8, box.y - 2, title, _INSCRIPTION, PALE_GOLD)
    key = [*corner_spans(FACTIONS[:1]), Span("= icon to pay with   ", IVORY), CORRUPTION_KEY]
    draw_from_right(canvas, box.right - 8, box.y - 2, key)
