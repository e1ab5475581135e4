"""The goods, and the look of each kind of card."""

from games.drawing import Icon, Pen, icons
from games.drawing.palette import (
    BLOOD,
    BRONZE,
    LAPIS,
    LAUREL,
    OCHRE,
    OLIVE,
    PORPHYRY,
    SLATE,
    UMBER,
    WINE,
    Colour,
)
from games.senators import effects
from games.senators.effects import Good


def _cloth(pen: Pen, colour: Colour) -> None:
    """A tunic."""
    right = [(64, 10), (98, 30), (86, 50), (73, 42), (78, 94)]
    pen.polygon(colour, *right, *((100 - x, y) for x, y in reversed(right)))
    pen.circle(Pen.ERASE, 50, 8, 13)
    pen.line(Pen.ERASE, 5, (24, 60), (76, 60))


def _grain(pen: Pen, colour: Colour) -> None:
    pen.line(colour, 6, (50, 30), (50, 96))
    pen.leaf(colour, (50, 36), (50, 0), 18)
    for y in (46, 66, 86):
        for x in (18, 82):
            pen.leaf(colour, (50, y), (x, y - 28), 17)


def _marble(pen: Pen, colour: Colour) -> None:
    """A column."""
    pen.box(colour, 18, 6, 82, 20)
    for x in (19, 81):
        pen.circle(colour, x, 18, 12)
    for left in (28, 44, 60):
        pen.box(colour, left, 25, left + 12, 79)
    pen.box(colour, 16, 84, 84, 96)


def _olives(pen: Pen, colour: Colour) -> None:
    pen.line(colour, 5, (28, 50), (46, 24), (72, 46))
    pen.leaf(colour, (46, 24), (98, 8), 19)
    pen.leaf(colour, (46, 24), (2, 10), 17)
    pen.oval(colour, 8, 46, 46, 96)
    pen.oval(colour, 54, 42, 92, 92)


def _wine(pen: Pen, colour: Colour) -> None:
    """A cup."""
    pen.oval(colour, 16, -46, 84, 62)
    pen.box(Pen.ERASE, 0, 0, 100, 8)
    pen.box(colour, 45, 58, 55, 86)
    pen.box(colour, 26, 84, 74, 95, 5)


def _wood(pen: Pen, colour: Colour) -> None:
    """A stack of logs."""
    for x, y in ((50, 29), (25, 72), (75, 72)):
        pen.circle(colour, x, y, 24)
        pen.circle(Pen.ERASE, x, y, 15)
        pen.circle(colour, x, y, 10)


def pointer(pen: Pen, colour: Colour) -> None:
    pen.polygon(colour, (20, 8), (92, 50), (20, 92))


GOOD_ICONS: dict[Good, tuple[Icon, Colour]] = {
    Good.CLOTH: (_cloth, LAPIS),
    Good.GRAIN: (_grain, OCHRE),
    Good.MARBLE: (_marble, SLATE),
    Good.OLIVES: (_olives, OLIVE),
    Good.WINE: (_wine, WINE),
    Good.WOOD: (_wood, UMBER),
}

EVENT_ICONS: dict[type[effects.Effect], tuple[Icon, Colour]] = {
    effects.RewardMajorities: (icons.temple, PORPHYRY),
    effects.WageWar: (icons.swords, BLOOD),
    effects.SellSenator: (icons.bust, LAUREL),
    effects.CoverDeficit: (icons.scroll, BRONZE),
    effects.Levy: (icons.temple, BLOOD),
    effects.TryGovernors: (icons.scroll, PORPHYRY),
}
