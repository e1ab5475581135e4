"""An emblem and a colour for each Faction, and the other icons that only this game needs."""

from games.drawing import Icon, Pen, icons
from games.drawing.palette import BRONZE, CHARCOAL, OLIVE, SEA, SIENNA, TYRIAN, Colour
from games.senatus.pieces import Faction


def wheat(pen: Pen, colour: Colour) -> None:
    pen.line(colour, 6, (50, 96), (50, 30))
    pen.leaf(colour, (50, 36), (50, 0), 18)
    for y in (46, 66, 86):
        for tip in (16, 84):
            pen.leaf(colour, (50, y), (tip, y - 26), 17)


def hammer(pen: Pen, colour: Colour) -> None:
    pen.line(colour, 13, (14, 88), (60, 40))
    pen.polygon(colour, (52, 2), (98, 48), (76, 70), (30, 24))


def purse(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, (28, 4), (72, 4), (58, 30), (42, 30))
    pen.oval(colour, 12, 28, 88, 98)
    pen.line(Pen.ERASE, 5, (34, 28), (66, 28))
    pen.circle(Pen.ERASE, 50, 64, 17)
    pen.circle(colour, 50, 64, 11)


def eagle(pen: Pen, colour: Colour) -> None:
    pen.circle(colour, 50, 20, 11)
    pen.polygon(colour, (56, 13), (72, 23), (56, 27))
    pen.leaf(colour, (50, 18), (50, 84), 26)
    pen.polygon(colour, (50, 62), (68, 96), (32, 96))
    for side in (-1, 1):
        for reach, y in ((50, 12), (50, 38), (42, 62)):
            pen.leaf(colour, (50 + 4 * side, 46), (50 + reach * side, y), 17)


def dagger(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, (38, 36), (62, 36), (60, 76), (50, 100), (40, 76))
    pen.line(colour, 9, (25, 33), (75, 33))
    pen.line(colour, 11, (50, 12), (50, 32))
    pen.circle(colour, 50, 9, 9)


def standard(pen: Pen, colour: Colour) -> None:
    pen.line(colour, 8, (50, 8), (50, 96))
    pen.line(colour, 8, (18, 22), (82, 22))
    pen.polygon(colour, (22, 22), (78, 22), (78, 72), (50, 60), (22, 72))
    pen.circle(colour, 50, 9, 9)
    pen.circle(Pen.ERASE, 50, 42, 9)


def stain(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, (50, 2), (78, 50), (22, 50))
    pen.circle(colour, 50, 65, 32)


def pennant(pen: Pen, colour: Colour) -> None:
    pen.line(colour, 12, (22, 8), (22, 92))
    pen.polygon(colour, (22, 4), (98, 34), (22, 64))


def bolt(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, (66, 0), (16, 58), (44, 58), (34, 100), (86, 38), (56, 38))


def target(pen: Pen, colour: Colour) -> None:
    for ink, radius in ((colour, 48), (Pen.ERASE, 38), (colour, 28), (Pen.ERASE, 19), (colour, 10)):
        pen.circle(ink, 50, 50, radius)


def tick(pen: Pen, colour: Colour) -> None:
    pen.line(colour, 18, (12, 54), (38, 80), (88, 20))


def arrow(pen: Pen, colour: Colour) -> None:
    pen.box(colour, 4, 41, 60, 59)
    pen.polygon(colour, (48, 16), (98, 50), (48, 84))


def disc(pen: Pen, colour: Colour) -> None:
    pen.circle(colour, 50, 50, 48)


EMBLEMS: dict[Faction, tuple[Icon, Colour]] = {
    Faction.PLEBEIANS: (wheat, OLIVE),
    Faction.ARTIFEX: (hammer, SIENNA),
    Faction.MERCATOR: (purse, BRONZE),
    Faction.SCOLARIS: (icons.scroll, SEA),
    Faction.AUGURS: (eagle, TYRIAN),
    Faction.SCELERATUS: (dagger, CHARCOAL),
}
