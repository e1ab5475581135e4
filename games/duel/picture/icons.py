"""The game's own icons."""

from games.drawing import Pen
from games.drawing.palette import INK, IVORY, PALE_GOLD, Colour
from games.drawing.pen import around


def disc(pen: Pen, colour: Colour) -> None:
    pen.circle(IVORY, 50, 50, 50)
    pen.circle(colour, 50, 50, 45)


def tree(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, (50, 13), (69, 44), (60, 44), (76, 68), (24, 68), (40, 44), (31, 44))
    pen.box(colour, 44, 66, 56, 85)


def flask(pen: Pen, colour: Colour) -> None:
    pen.circle(colour, 50, 61, 22)
    pen.box(colour, 43, 22, 57, 46)
    pen.box(colour, 37, 17, 63, 25, 3)


def coin_stack(pen: Pen, colour: Colour) -> None:
    for left, top in ((20, 16), (10, 41), (24, 66)):
        pen.box(colour, left, top, left + 66, top + 19, 9)


def wood(pen: Pen, colour: Colour) -> None:
    disc(pen, colour)
    tree(pen, IVORY)


def clay(pen: Pen, colour: Colour) -> None:
    """Square, as a red-green eye sees one colour in Wood and Clay, and a cost's emblems are tiny."""
    pen.box(IVORY, 1, 1, 99, 99, 14)
    pen.box(colour, 6, 6, 94, 94, 10)
    for left, top in ((35, 26), (18, 51), (52, 51)):
        pen.box(IVORY, left, top, left + 30, top + 20, 2)


def stone(pen: Pen, colour: Colour) -> None:
    disc(pen, colour)
    pen.polygon(IVORY, (19, 70), (28, 39), (52, 23), (73, 38), (82, 70))
    pen.line(colour, 4, (52, 23), (48, 50), (62, 70))


def glass(pen: Pen, colour: Colour) -> None:
    disc(pen, colour)
    flask(pen, IVORY)


def papyrus(pen: Pen, colour: Colour) -> None:
    """The only pale resource, for the same reason that Clay is square."""
    disc(pen, colour)
    pen.circle(PALE_GOLD, 50, 50, 39)
    for y in (33, 50, 67):
        pen.line(INK, 7, (31, y), (69, y))


def shield(pen: Pen, colour: Colour) -> None:
    pen.polygon(IVORY, (50, 1), (92, 14), (88, 62), (50, 99), (12, 62), (8, 14))
    pen.polygon(colour, (50, 10), (83, 20), (80, 58), (50, 88), (20, 58), (17, 20))
    pen.line(IVORY, 6, (50, 14), (50, 84))
    pen.circle(IVORY, 50, 44, 12)


def plumb_line(pen: Pen, colour: Colour) -> None:
    pen.line(colour, 9, (12, 88), (50, 10), (88, 88))
    pen.line(colour, 7, (27, 58), (73, 58))
    pen.line(colour, 4, (50, 12), (50, 78))
    pen.circle(colour, 50, 82, 10)


def wheel(pen: Pen, colour: Colour) -> None:
    pen.circle(colour, 50, 50, 46)
    pen.circle(Pen.ERASE, 50, 50, 35)
    for angle in range(0, 180, 60):
        pen.line(colour, 7, around(angle, 40), around(angle + 180, 40))
    pen.circle(colour, 50, 50, 11)


def quill(pen: Pen, colour: Colour) -> None:
    pen.leaf(colour, (26, 74), (92, 6), 36)
    pen.line(Pen.ERASE, 3, (38, 62), (74, 25))
    pen.line(colour, 7, (10, 92), (34, 66))


def mortar(pen: Pen, colour: Colour) -> None:
    pen.oval(colour, 10, 6, 90, 86)
    pen.box(Pen.ERASE, 0, 0, 100, 44)
    pen.box(colour, 28, 82, 72, 94, 3)
    pen.line(colour, 13, (54, 46), (80, 12))


def sundial(pen: Pen, colour: Colour) -> None:
    pen.oval(colour, 3, 48, 97, 94)
    pen.oval(Pen.ERASE, 15, 57, 85, 85)
    pen.polygon(colour, (30, 74), (68, 74), (68, 6))


def globe(pen: Pen, colour: Colour) -> None:
    pen.circle(colour, 50, 50, 46)
    pen.circle(Pen.ERASE, 50, 50, 38)
    pen.oval(colour, 27, 5, 73, 95)
    pen.oval(Pen.ERASE, 35, 13, 65, 87)
    pen.line(colour, 7, (9, 50), (91, 50))


def scales(pen: Pen, colour: Colour) -> None:
    pen.line(colour, 7, (50, 10), (50, 88))
    pen.line(colour, 7, (20, 24), (80, 24))
    pen.line(colour, 8, (30, 90), (70, 90))
    for x in (20, 80):
        pen.polygon(colour, (x, 24), (x + 19, 62), (x + 10, 70), (x - 10, 70), (x - 19, 62))


def pyramid(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, (50, 8), (99, 88), (1, 88))
    pen.line(Pen.ERASE, 4, (50, 8), (66, 90))


def dagger(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, (38, 36), (62, 36), (59, 76), (50, 99), (41, 76))
    pen.line(colour, 9, (26, 32), (74, 32))
    pen.line(colour, 11, (50, 8), (50, 30))


def bolt(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, (64, 2), (18, 56), (45, 56), (34, 98), (84, 40), (55, 40))


def lock(pen: Pen, colour: Colour) -> None:
    pen.box(colour, 26, 6, 74, 70, 24)
    pen.box(Pen.ERASE, 37, 17, 63, 60, 13)
    pen.box(colour, 15, 44, 85, 96, 8)


def card(pen: Pen, colour: Colour) -> None:
    pen.box(IVORY, 10, 1, 90, 99, 12)
    pen.box(colour, 15, 6, 85, 94, 8)


def pawn(pen: Pen, colour: Colour) -> None:
    for paint, grown in ((INK, 5), (colour, 0)):
        pen.circle(paint, 50, 24, 17 + grown)
        pen.polygon(paint, (42 - grown, 34), (58 + grown, 34), (68 + grown, 80), (32 - grown, 80))
        pen.box(paint, 21 - grown, 76 - grown, 79 + grown, 92 + grown, 6)


def ziggurat(pen: Pen, colour: Colour) -> None:
    for tier in range(3):
        pen.box(colour, 35 - 15 * tier, 14 + 25 * tier, 65 + 15 * tier, 35 + 25 * tier)


def ship(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, (2, 62), (98, 62), (78, 90), (22, 90))
    pen.polygon(colour, (46, 4), (84, 54), (46, 54))
    pen.polygon(colour, (39, 20), (39, 54), (16, 54))


def ankh(pen: Pen, colour: Colour) -> None:
    pen.oval(colour, 29, 2, 71, 52)
    pen.oval(Pen.ERASE, 40, 13, 60, 40)
    pen.line(colour, 12, (22, 55), (78, 55))
    pen.line(colour, 13, (50, 52), (50, 92))


def pick(pen: Pen, colour: Colour) -> None:
    pen.line(colour, 12, (18, 86), (66, 30))
    pen.polygon(colour, (18, 14), (52, 8), (76, 22), (92, 48), (92, 78), (78, 48), (64, 34), (46, 22))


def amphora(pen: Pen, colour: Colour) -> None:
    pen.box(colour, 14, 18, 86, 52, 16)
    pen.box(Pen.ERASE, 23, 27, 77, 46, 8)
    pen.oval(colour, 24, 34, 76, 88)
    pen.box(colour, 39, 8, 61, 40)
    pen.box(colour, 32, 4, 68, 14, 3)
    pen.box(colour, 36, 86, 64, 96, 3)


def minus_cube(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, *(around(60 * corner, 50) for corner in range(6)))
    pen.line(IVORY, 13, (28, 50), (72, 50))


def plus_cube(pen: Pen, colour: Colour) -> None:
    minus_cube(pen, colour)
    pen.line(IVORY, 13, (50, 28), (50, 72))


def arrow_right(pen: Pen, colour: Colour) -> None:
    pen.line(colour, 18, (32, 12), (70, 50), (32, 88))


def arrow_left(pen: Pen, colour: Colour) -> None:
    pen.line(colour, 18, (68, 12), (30, 50), (68, 88))
