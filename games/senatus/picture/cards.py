"""Cards: what goes on each kind, and a row of them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from games.core.wording import signed
from games.drawing import Box, Canvas, Icon
from games.drawing.flow import Flow, Span, bold, flow, mark
from games.drawing.palette import (
    BLOOD,
    FADED,
    INK,
    IVORY,
    LAUREL,
    MARBLE,
    PORPHYRY,
    ROSE,
    SAFFRON,
    STONE,
    Colour,
)
from games.senatus.cards import FactionCard, Playable, Rider, Senator
from games.senatus.effects.flags import WillOfTheSenate
from games.senatus.picture.emblems import EMBLEMS, bolt, pennant, stain
from games.senatus.picture.strips import GAP, INNER_WIDTH, Strip, draw_from_right
from games.senatus.pieces import Faction

CORRUPTION_KEY = Span("= Corruption", IVORY, icon=stain)
_PADDING = 11


@dataclass(frozen=True, slots=True)
class Design:
    """What a card shows, at any size."""

    name: str
    colour: Colour
    body: tuple[Span, ...]
    corner: tuple[Span, ...] = ()
    """Beside the name."""
    emblem: Icon | None = None
    """Faint, behind the words."""
    is_new: bool = False


def icon_spans(factions: Iterable[Faction]) -> tuple[Span, ...]:
    return tuple(Span(colour=IVORY, icon=EMBLEMS[each][0], fill=EMBLEMS[each][1]) for each in factions)


def flag_spans(card: Playable) -> tuple[Span, ...]:
    """The one that hurts is in red."""
    return tuple(
        bold(
            flag.text(),
            *((BLOOD, pennant, ROSE) if isinstance(flag, WillOfTheSenate) else (INK, pennant, STONE)),
        )
        for flag in card.flags
    )


def corruption_spans(card: Playable, word: str = "") -> tuple[Span, ...]:
    text = f"{signed(card.corruption)} {word}".strip()
    return (bold(text, BLOOD if card.corruption > 0 else LAUREL, stain),) * bool(card.corruption)


def rider_spans(rider: Rider) -> tuple[Span, ...]:
    return tuple(
        bold(f"{signed(by)} ", EMBLEMS[each][1], EMBLEMS[each][0]) for each, by in rider.tracks.items()
    )


def moment_spans(card: FactionCard) -> tuple[Span, ...]:
    if not card.when:
        return ()
    return Span(colour=PORPHYRY, icon=bolt), bold(f"Plays itself when {card.when.clause}:", PORPHYRY)


def corner_spans(factions: Iterable[Faction]) -> tuple[Span, ...]:
    """Icons to stand on a deck's colour."""
    return tuple(Span(colour=EMBLEMS[each][1], icon=EMBLEMS[each][0], fill=IVORY) for each in factions)


def faction_design(card: FactionCard, deck: Faction, copies: int, new: int, is_held_back: bool) -> Design:
    emblem, colour = EMBLEMS[deck]
    tags = [mark("new" if new == copies else f"{new} new")] * bool(new)
    tags += [bold("held back", IVORY, fill=FADED)] * is_held_back
    rules = (*moment_spans(card), *flag_spans(card), Span(card.text), *corruption_spans(card))
    name = f"{copies} × {card.name}" if copies > 1 else card.name
    nothing = [Span("No effect.", FADED)] * (not card.resolution)
    return Design(name, colour, (*tags, *rules, *nothing), corner_spans(card.icons), emblem, bool(new))


def cost_spans(senator: Senator) -> tuple[Span, ...]:
    return (Span("Cost", FADED), *icon_spans(senator.cost)) if senator.cost else (bold("Free", LAUREL),)


def row_of(designs: Sequence[Design], columns: int, size: int) -> Strip:
    """As tall as the fullest card."""
    width = (INNER_WIDTH - GAP * (columns - 1)) // columns - 2 * _PADDING
    names = [
        flow((bold(each.name, IVORY),), width - sum(span.width(size) + 6 for span in each.corner), size)
        for each in designs
    ]
    bodies = [flow(each.body, width, size) for each in designs]
    heights = (name.height + body.height + 13 for name, body in zip(names, bodies, strict=True))
    return Strip(
        max(heights, default=0), partial(_draw_row, [*zip(designs, names, bodies, strict=True)], columns)
    )


def _draw_row(cards: Sequence[tuple[Design, Flow, Flow]], columns: int, canvas: Canvas, row: Box) -> None:
    for (design, name, body), box in zip(cards, row.columns(columns, GAP), strict=False):
        head = name.height + 5
        if design.is_new:
            canvas.panel(box.inset(-3), SAFFRON, SAFFRON, radius=15)
        draw_frame(canvas, box, design.colour, head)
        if design.emblem:
            side = min(box.height - head - 12, 96) // 8 * 8
            canvas.icon(box.right - side // 2 - 10, box.bottom - side // 2 - 7, design.emblem, side, MARBLE)
        name.draw(canvas, box.left + _PADDING, box.top + 2)
        draw_from_right(canvas, box.right - 8, box.top + head // 2, design.corner, name.size)
        body.draw(canvas, box.left + _PADDING, box.top + head + 4)


def draw_frame(canvas: Canvas, box: Box, colour: Colour, head: int) -> None:
    canvas.panel(box, IVORY, colour)
    canvas.panel(Box(box.left, box.top, box.width, head), colour, colour)
    canvas.fill(Box(box.left, box.top + head // 2, box.width, head - head // 2), colour)
