"""Each seat's colour and shape. The shapes alone tell seats apart."""

from dataclasses import dataclass
from unicodedata import normalize

from games.drawing.fonts import Face, can_draw
from games.drawing.palette import AMBER, INK, IVORY, LAPIS, LILAC, MALACHITE, VERMILION, Colour
from games.drawing.pen import Icon, Pen, around


def _disc(pen: Pen, colour: Colour) -> None:
    pen.circle(colour, 50, 50, 47)


def _square(pen: Pen, colour: Colour) -> None:
    pen.box(colour, 7, 7, 93, 93, 6)


def _diamond(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, (50, -4), (104, 50), (50, 104), (-4, 50))


def _shield(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, (2, 8), (98, 8), (86, 62), (50, 102), (14, 62))


def _hexagon(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, *(around(30 + 60 * corner, 51) for corner in range(6)))


def _sun(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, *(around(22.5 * point, 37 if point % 2 else 52) for point in range(16)))


@dataclass(frozen=True, slots=True)
class SeatStyle:
    label: str
    colour: Colour
    ink: Colour
    """For writing on the colour."""
    shape: Icon
    emoji: str
    """Stands for the marker in text."""

    @property
    def is_pale(self) -> bool:
        """Too pale to stand out from marble without an outline."""
        return self.ink == INK


SEATS = (
    SeatStyle("Red", VERMILION, IVORY, _disc, "🔴"),
    SeatStyle("Blue", LAPIS, IVORY, _square, "🟦"),
    SeatStyle("Amber", AMBER, INK, _diamond, "🔶"),
    SeatStyle("Green", MALACHITE, IVORY, _shield, "💚"),
    SeatStyle("Violet", LILAC, INK, _hexagon, "🟣"),
    SeatStyle("Black", INK, IVORY, _sun, "⚫"),
)


def drawable_name(name: str, seat: int) -> str:
    """The name without ornaments that the fonts lack, or the seat's label if they lack a letter of it."""
    name = " ".join(normalize("NFC", name).split())
    lacking = {each for each in name if not (can_draw(each) and can_draw(each, Face.BOLD))}
    kept = " ".join("".join(each for each in name if each not in lacking).split())
    if any(each.isalnum() for each in lacking) or not any(each.isalnum() for each in kept):
        return SEATS[seat].label
    return kept
