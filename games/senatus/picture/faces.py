"""One card, large, as `/card` shows it."""

from collections.abc import Iterable, Sequence

from games.core import Item
from games.drawing import WIDTH, Box, Canvas, Face, Font, Icon, icons
from games.drawing.flow import BREAK, Flow, Span, bold, flow
from games.drawing.palette import (
    BLOOD,
    BRONZE,
    FADED,
    GOLD,
    IVORY,
    LAUREL,
    MARBLE,
    PALE_GOLD,
    PORPHYRY,
    SLATE,
    STONE,
    UMBER,
    WINE,
    Colour,
)
from games.senatus.cards import FactionCard, Playable, Senator
from games.senatus.cards.kinds import Agenda, Bill, Card, Rider, TwoPartCard, Will
from games.senatus.picture.cards import (
    Design,
    corner_spans,
    corruption_spans,
    cost_spans,
    flag_spans,
    moment_spans,
)
from games.senatus.picture.emblems import EMBLEMS, pennant, target
from games.senatus.picture.strips import draw_from_right
from games.senatus.pieces import Faction

_LOOKS: dict[type[Card], tuple[Icon, Colour]] = {
    Bill: (icons.temple, UMBER),
    Rider: (icons.scroll, SLATE),
    Agenda: (target, WINE),
    Will: (pennant, BLOOD),
    TwoPartCard: (icons.laurel, LAUREL),
}
_NAME, _TEXT, _NOTES = 60, 50, 36
_EDGE, _PADDING = 22, 30
_WIDTH = WIDTH - 2 * (_EDGE + _PADDING)
_KIND = Font(Face.INSCRIPTION, 36)
_FOOT, _LEAST_BODY, _TALLEST_BODY = 62, 250, 620


def faction_face(card: FactionCard, deck: Faction) -> Design:
    emblem, colour = EMBLEMS[deck]
    return Design(
        card.name, colour, _lines(moment_spans(card), *_rules(card)), corner_spans(card.icons), emblem
    )


def senator_face(senator: Senator) -> Design:
    """In the order that it is resolved."""
    flags, text, corruption = _rules(senator)
    body = _lines(cost_spans(senator), text, flags, corruption, (bold("+1 Support"),))
    return Design(senator.name, PORPHYRY, body, emblem=icons.bust)


def plain_face(card: Card, parts: Iterable[Item]) -> Design:
    """For the kinds that have words alone."""
    emblem, colour = _LOOKS[type(card)]
    lines = ((bold(f"{part.name}:" * bool(part.name), colour), Span(part.text)) for part in parts)
    return Design(card.name, colour, _lines(*lines), emblem=emblem)


def _rules(card: Playable) -> tuple[tuple[Span, ...], ...]:
    return flag_spans(card), (Span(card.text),) * bool(card.text), corruption_spans(card, "Corruption")


def _lines(*parts: tuple[Span, ...]) -> tuple[Span, ...]:
    return tuple(span for part in parts if part for span in (*part, BREAK)) or (Span("No effect.", FADED),)


def draw_face(design: Design, kind: str, notes: Sequence[Item] = ()) -> bytes:
    """`notes` are the small print."""
    corner = sum(span.width(_NAME) + 14 for span in design.corner)
    name = flow((Span(design.name, IVORY, Face.INSCRIPTION),), _WIDTH - corner, _NAME)
    small_print = flow(
        tuple(span for note in notes for span in (bold(f"{note.name}:"), Span(note.text), BREAK)),
        _WIDTH,
        _NOTES,
    )
    text = _largest(design.body, _TALLEST_BODY - small_print.height)
    head, below = name.height + 44, small_print.height + 24 * bool(notes)
    body = max(text.height + 2 * _PADDING, _LEAST_BODY)
    canvas = Canvas(head + body + below + _FOOT + 12)
    card = Box(4, 4, WIDTH - 8, head + body + below + _FOOT + 4)
    canvas.panel(card, design.colour, design.colour, radius=34)
    canvas.panel(card.inset(7), design.colour, GOLD, 3, 28)
    name.draw(canvas, _EDGE + _PADDING, 28)
    draw_from_right(canvas, WIDTH - _EDGE - 20, head // 2 + 6, design.corner, _NAME)
    sheet = Box(_EDGE, head, WIDTH - 2 * _EDGE, body + below)
    canvas.panel(sheet, IVORY, BRONZE, radius=16)
    if design.emblem:
        canvas.icon(sheet.right - 130, head + body - 122, design.emblem, 200, MARBLE)
    text.draw(canvas, _EDGE + _PADDING, head + (body - text.height) // 2)
    if notes:
        canvas.fill(Box(_EDGE + _PADDING, head + body, _WIDTH, 2), STONE)
        small_print.draw(canvas, _EDGE + _PADDING, head + body + 12)
    y = sheet.bottom + _FOOT // 2 - 3
    used = canvas.text(WIDTH // 2, y, kind, _KIND, IVORY, "centre")
    for side in (-1, 1):
        canvas.icon(WIDTH // 2 + side * (used // 2 + 36), y, icons.laurel, 36, PALE_GOLD)
    return canvas.png()


def _largest(spans: tuple[Span, ...], room: int) -> Flow:
    large = flow(spans, _WIDTH, _TEXT)
    return large if large.height <= room else flow(spans, _WIDTH, _NOTES)
