"""The emblems of agendas and consuls, and the medallions that bear them."""

from games.drawing import Canvas, Icon, Pen
from games.drawing.icons import scroll, swords
from games.drawing.palette import (
    BLOOD,
    BRONZE,
    CHARCOAL,
    GOLD,
    IVORY,
    LAUREL,
    PORPHYRY,
    SEA,
    STONE,
    TERRACOTTA,
    TYRIAN,
    Colour,
)
from games.senator.cards import CONSUL, Agenda, Subject


def disc(pen: Pen, colour: Colour) -> None:
    pen.circle(colour, 50, 50, 49.5)


def bolt(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, (64, 0), (18, 58), (45, 58), (34, 100), (84, 38), (55, 38))


def gladius(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, (50, 0), (61, 18), (59, 66), (41, 66), (39, 18))
    pen.box(colour, 28, 64, 72, 73, 4)
    pen.box(colour, 45, 70, 55, 90)
    pen.circle(colour, 50, 91, 9)


def crown(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, (14, 72), (6, 26), (32, 48), (50, 14), (68, 48), (94, 26), (86, 72))
    pen.box(colour, 14, 78, 86, 90, 3)


def _tick(pen: Pen, colour: Colour) -> None:
    pen.line(colour, 17, (14, 54), (40, 80), (86, 24))


def _aqueduct(pen: Pen, colour: Colour) -> None:
    pen.box(colour, 2, 14, 98, 25)
    pen.box(colour, 6, 30, 94, 86)
    for left in (15, 41, 67):
        pen.box(Pen.ERASE, left, 42, left + 18, 110, 9)


def _flame(pen: Pen, colour: Colour) -> None:
    pen.circle(colour, 50, 66, 32)
    pen.leaf(colour, (42, 92), (56, 0), 46)
    pen.leaf(colour, (38, 88), (18, 28), 26)
    pen.leaf(colour, (60, 90), (84, 32), 26)
    pen.leaf(Pen.ERASE, (50, 100), (51, 52), 24)


def _amphora(pen: Pen, colour: Colour) -> None:
    for side in (1, -1):
        pen.line(
            colour, 6, (50 + side * 8, 17), (50 + side * 30, 17), (50 + side * 32, 28), (50 + side * 21, 44)
        )
    pen.box(colour, 34, 2, 66, 10, 3)
    pen.box(colour, 41, 6, 59, 36)
    pen.oval(colour, 23, 30, 77, 78)
    pen.polygon(colour, (28, 67), (72, 67), (54, 93), (46, 93))
    pen.box(colour, 36, 91, 64, 99, 3)


def _coins(pen: Pen, colour: Colour) -> None:
    for left, count in ((4, 5), (53, 3)):
        for level in range(count):
            pen.box(colour, left, 76 - 17 * level, left + 43, 88 - 17 * level, 6)


_EMBLEMS: dict[Subject | None, tuple[Icon, Colour]] = {
    Agenda.PUBLIC_WORKS: (_aqueduct, SEA),
    Agenda.REBELLION: (_flame, TERRACOTTA),
    Agenda.WAR: (swords, BLOOD),
    Agenda.TRADE: (_amphora, LAUREL),
    Agenda.TAXES: (_coins, BRONZE),
    Agenda.IMPERIAL: (crown, TYRIAN),
    CONSUL: (scroll, PORPHYRY),
    None: (_tick, CHARCOAL),
}


def medallion(canvas: Canvas, x: int, y: int, subject: Subject | None, size: int, lit: bool = True) -> None:
    """An unlit one is hollow. With no subject it bears a tick, for completed agendas of any kind."""
    emblem, colour = _EMBLEMS[subject]
    canvas.icon(x, y, disc, size, GOLD if lit else STONE)
    canvas.icon(x, y, disc, size - 8, colour if lit else IVORY)
    canvas.icon(x, y, emblem, size * 3 // 5, IVORY if lit else colour)
