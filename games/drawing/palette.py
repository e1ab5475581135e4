"""Marble, porphyry and gold, and the few other pigments that every picture is painted with.

A picture holds a byte for each pixel, an index into `PALETTE`, from its first stroke to its file. Drawing in
full colour and finding a palette afterwards takes several times as long."""

from functools import lru_cache
from itertools import repeat
from math import dist
from typing import TypeAlias

Colour: TypeAlias = str
Rgb: TypeAlias = tuple[int, ...]

MARBLE = "#efe9dc"
VEIN = "#e4dccb"
IVORY = "#fffcf4"
STONE = "#cfc5b0"
PALE_GOLD = "#f7e7b4"
MINT = "#dcebd5"
ROSE = "#f0d9d9"
SAND = "#f1dcc0"
APRICOT = "#e7b995"
CORAL = "#d68e72"

PORPHYRY = "#5b1f35"
GOLD = "#d9a932"
BRONZE = "#85601a"
INK = "#2a2024"
FADED = "#655a52"
LAUREL = "#35693b"
BLOOD = "#a8261f"
VERMILION = "#c03a1d"
LAPIS = "#1565ad"
AMBER = "#eda321"
MALACHITE = "#0b7a5c"
LILAC = "#b98ad6"
CHARCOAL = "#39333a"
SLATE = "#62666c"
UMBER = "#7a4a26"
SIENNA = "#9a4a22"
TERRACOTTA = "#c4541f"
OCHRE = "#a87d22"
SAFFRON = "#e9b826"
OLIVE = "#4f7420"
VERDIGRIS = "#2c7d43"
SEA = "#2b6482"
SKY = "#1c8fbb"
TYRIAN = "#64397f"
MAUVE = "#72577d"
WINE = "#962045"

_PALE = (MARBLE, VEIN, IVORY, STONE, PALE_GOLD, MINT, ROSE, SAND, APRICOT, CORAL)
_STRONG = (
    PORPHYRY, GOLD, BRONZE, INK, FADED, LAUREL, BLOOD, VERMILION, LAPIS, AMBER, MALACHITE, LILAC, CHARCOAL,
    SLATE, UMBER, SIENNA, TERRACOTTA, OCHRE, SAFFRON, OLIVE, VERDIGRIS, SEA, SKY, TYRIAN, MAUVE, WINE,
)  # fmt: skip
_NEIGHBOURS = (*((each, IVORY) for each in _STRONG), (PORPHYRY, GOLD), (INK, GOLD), (INK, LILAC))
"""The pigments that meet along edges, and so need the shades between them."""

STEPS = 8
"""From one colour to another, along a smooth edge."""


def rgb(colour: Colour) -> Rgb:
    return tuple(bytes.fromhex(colour.removeprefix("#")))


def _between(start: Rgb, end: Rgb) -> list[Rgb]:
    return [
        tuple(one + (other - one) * step // STEPS for one, other in zip(start, end, strict=True))
        for step in range(1, STEPS)
    ]


PALETTE = (
    *map(rgb, _PALE + _STRONG),
    *(shade for one, other in _NEIGHBOURS for shade in _between(rgb(one), rgb(other))),
)
_POINTS = [tuple(map(float, colour)) for colour in PALETTE]
"""`dist` is quicker on floats."""


def _nearest(shade: Rgb) -> int:
    distances = list(map(dist, repeat(tuple(map(float, shade))), _POINTS))
    return distances.index(min(distances))


@lru_cache(maxsize=256)
def index_of(colour: Colour) -> int:
    """A colour that is none of the pigments is painted in the nearest shade."""
    return _nearest(rgb(colour))


@lru_cache(maxsize=1024)
def blend(ground: int, paint: int) -> bytes:
    """The index for each cover of paint, from none to `STEPS`, as a table for `bytes.translate`."""
    return bytes((ground, *map(_nearest, _between(PALETTE[ground], PALETTE[paint])), paint)).ljust(256)
