"""A player's holdings, drawn small and laid out in lines."""

from collections.abc import Container
from dataclasses import dataclass, replace
from typing import TypeAlias

from games.core.wording import counted
from games.drawing import BOLD, SMALL_BOLD, Box, Canvas, Font, Icon, icons
from games.drawing.fonts import width_of
from games.drawing.palette import (
    BRONZE,
    GOLD,
    INK,
    IVORY,
    LAUREL,
    PALE_GOLD,
    PORPHYRY,
    SAFFRON,
    STONE,
    Colour,
)
from games.senators.cards import GOODS, RESOURCES, SUPPORTS, Card
from games.senators.picture.icons import GOOD_ICONS
from games.senators.view import Faction

HEIGHT = 50
GAP = 6
_ICON = 36
_PADDING = 9


@dataclass(frozen=True, slots=True)
class Chip:
    text: str
    icon: tuple[Icon, Colour] | None = None
    font: Font = SMALL_BOLD
    fill: Colour = IVORY
    edge: Colour = STONE
    edge_width: int = 2
    ink: Colour = INK
    is_new: bool = False

    @property
    def width(self) -> int:
        icon = _ICON + 6 if self.icon else 0
        return max(icon + width_of(self.text, self.font) + 2 * _PADDING, 42)

    def draw(self, canvas: Canvas, left: int, top: int) -> None:
        box = Box(left, top, self.width, HEIGHT)
        if self.is_new:
            canvas.panel(box.inset(-3), SAFFRON, SAFFRON, radius=11)
            box = box.inset(4)
        canvas.panel(box, self.fill, self.edge, self.edge_width, radius=8)
        if self.icon:
            canvas.icon(left + _PADDING + _ICON // 2, box.y, self.icon[0], _ICON, self.icon[1])
            canvas.text(left + self.width - _PADDING, box.y, self.text, self.font, self.ink, "right")
        else:
            canvas.text(box.x, box.y, self.text, self.font, self.ink, "centre")


Lines: TypeAlias = list[list[Chip]]


def card_chip(card: Card, face_down: bool = False) -> Chip:
    if resource := RESOURCES.get(card):
        edge, edge_width = (PORPHYRY, 4) if face_down else (STONE, 2)
        return Chip(str(resource.value), GOOD_ICONS[resource.good], BOLD, edge=edge, edge_width=edge_width)
    if card in GOODS:
        return Chip("Governor", GOOD_ICONS[GOODS[card]], fill=PALE_GOLD, edge=GOLD)
    if card in SUPPORTS:
        return Chip(card, fill=LAUREL, edge=LAUREL, ink=IVORY)
    return Chip(card, fill=PALE_GOLD, edge=GOLD)


def chips_of(faction: Faction, new: Container[Card] = ()) -> list[Chip]:
    chips = []
    if faction.talents is not None:
        chips.append(Chip(counted(faction.talents, "Talent"), (icons.coin, GOLD), edge=IVORY, ink=BRONZE))
    for cards, face_down in ((faction.face_up, False), (faction.face_down, True)):
        chips += [replace(card_chip(card, face_down), is_new=card in new) for card in cards]
    return chips + [Chip(deck, fill=PORPHYRY, edge=PORPHYRY, ink=PALE_GOLD) for deck in faction.backs]


def cut_to(most_lines: int, chips: list[Chip], width: int, indent: int = 0) -> Lines:
    """The chips that do not fit are counted on a last one."""
    attempts = ([*chips[:-cut], Chip(f"+{cut} more")] for cut in range(1, len(chips) + 1))
    return next(lines for each in attempts if len(lines := wrapped(each, width, indent)) <= most_lines)


def wrapped(chips: list[Chip], width: int, indent: int = 0) -> Lines:
    """`indent` is that of the first line."""
    lines: Lines = [[]]
    room = width - indent
    for chip in chips:
        if chip.width > room:
            lines.append([])
            room = width
        lines[-1].append(chip)
        room -= chip.width + GAP
    return lines


def draw_lines(canvas: Canvas, left: int, top: int, lines: Lines, indent: int = 0) -> None:
    for number, line in enumerate(lines):
        x = left if number else left + indent
        for chip in line:
            chip.draw(canvas, x, top + number * (HEIGHT + GAP))
            x += chip.width + GAP
