"""Icons that more than one game has a use for."""

from games.drawing.palette import BRONZE, Colour
from games.drawing.pen import Pen, around


def coin(pen: Pen, colour: Colour) -> None:
    pen.circle(BRONZE, 50, 50, 48)
    pen.circle(colour, 50, 50, 42)


def laurel(pen: Pen, colour: Colour) -> None:
    for side in (1, -1):
        pen.line(colour, 4, *(around(side * angle, 36) for angle in range(45, 186, 10)))
        for angle in range(55, 170, 28):
            base = around(side * angle, 36)
            pen.leaf(colour, base, around(side * (angle - 27), 50), 11)
            pen.leaf(colour, base, around(side * (angle - 38), 26), 10)


def star(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, *(around(36 * point, 22 if point % 2 else 50, (50, 54)) for point in range(10)))


def temple(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, (50, 6), (96, 32), (4, 32))
    for left in (13, 34, 55, 76):
        pen.box(colour, left, 38, left + 11, 78)
    pen.box(colour, 4, 83, 96, 94)


def bust(pen: Pen, colour: Colour) -> None:
    pen.circle(colour, 50, 27, 21)
    pen.box(colour, 14, 53, 86, 120, 28)
    pen.line(Pen.ERASE, 5, (70, 52), (36, 100))


def swords(pen: Pen, colour: Colour) -> None:
    for hilt, way in ((12, 1), (88, -1)):
        pen.line(colour, 9, (hilt, 88), (hilt + way * 68, 20))
        pen.polygon(colour, (hilt + way * 64, 17), (hilt + way * 82, 6), (hilt + way * 71, 24))
        pen.line(colour, 8, (hilt + way * 3, 61), (hilt + way * 27, 85))


def scroll(pen: Pen, colour: Colour) -> None:
    pen.box(colour, 20, 14, 80, 86)
    for top in (6, 78):
        pen.box(colour, 8, top, 92, top + 16, 8)
    for y in (35, 50, 65):
        pen.line(Pen.ERASE, 5, (32, y), (68, y))


def cards(pen: Pen, colour: Colour) -> None:
    pen.box(colour, 12, 6, 66, 78, 8)
    pen.box(Pen.ERASE, 28, 16, 94, 100, 12)
    pen.box(colour, 34, 22, 88, 94, 8)


def cube(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, *(around(60 * corner, 48) for corner in range(6)))
    for angle in (60, 180, 300):
        pen.line(Pen.ERASE, 5, (50, 50), around(angle, 50))
