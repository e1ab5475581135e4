"""Each seat's colour and shape. The shapes alone tell seats apart."""

from dataclasses import dataclass
from unicodedata import category, normalize
from unicodedata import name as unicode_name

from games.drawing.fonts import BOLD, can_draw, legible
from games.drawing.palette import AMBER, INK, IVORY, LAPIS, LILAC, MALACHITE, VERMILION, Colour
from games.drawing.pen import Icon, Pen, around

_BLANK_BRAILLE = "\u2800"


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
    """In its own letters where a typeface has them, and otherwise in Latin ones. Emoji are left out, or
    named if there is nothing else. A name with nothing to see becomes the seat's label."""
    name = normalize("NFKC", name)
    spelt = legible("".join(each for each in name if not _is_ornament(each)), BOLD).split()
    if not any(map(str.isalnum, "".join(spelt))) and any(map(_is_ornament, name)):
        spelt = legible(name.replace(_BLANK_BRAILLE, " "), BOLD).replace(":", " ").replace("_", " ").split()
    is_visible = any(not category(each).startswith("M") for each in "".join(spelt))
    return " ".join(spelt) if is_visible else SEATS[seat].label


def _is_ornament(character: str) -> bool:
    """A letter in a box or a circle is a symbol to Unicode, but names are spelt with them."""
    is_symbol = category(character).startswith("S") and "LATIN" not in unicode_name(character, "")
    return is_symbol and not can_draw(character)
