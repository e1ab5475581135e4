"""What a player can tell on a phone or a desktop, with or without colour."""

from itertools import combinations
from random import Random

import pytest
from PIL import Image, ImageChops

from benchmarks.positions import every_option_on
from games.computer import PLAYERS
from games.core import Match
from games.drawing import SEATS, SMALL, Box, Canvas
from games.drawing.palette import GOLD, INK, IVORY, MARBLE, PALE_GOLD
from games.drawing.pen import sprite
from games.registry import GAMES
from tests.games.drawing.proofs import LEAST_CONTRAST, LEAST_TEXT_CONTRAST, contrast, faults

LONG_NAMES = ["W" * 32, *(f"Marcus Aurelius Antoninus Pius {number}" for number in range(5))]


def silhouette(style):
    ((_, stencil),) = sprite(style.shape, 48, style.colour)
    image = Image.new("1", (48, 48))
    image.paste(stencil.touched, (stencil.left, stencil.top))
    return image


def test_seats_differ_by_a_tenth_of_their_outline_or_else_in_lightness_too():
    for one, other in combinations(SEATS, 2):
        first, second = silhouette(one), silhouette(other)
        apart = ImageChops.logical_xor(first, second).histogram()[255]
        together = ImageChops.logical_or(first, second).histogram()[255]
        assert apart / together >= (0.05 if contrast(one.colour, other.colour) >= 1.8 else 0.1), (one, other)


@pytest.mark.parametrize("style", SEATS, ids=lambda style: style.label)
def test_a_marker_stands_out_from_the_board_and_its_figure_from_the_marker(style):
    outline = INK if style.is_pale else style.colour
    assert all(contrast(outline, ground) >= LEAST_CONTRAST for ground in (IVORY, MARBLE, PALE_GOLD))
    assert contrast(style.ink, style.colour) >= LEAST_TEXT_CONTRAST


def test_the_proofreader_finds_each_kind_of_fault():
    def draw():
        canvas = Canvas(200)
        canvas.text(10, 20, "gold", SMALL, GOLD)
        canvas.text(10, 60, "hidden", SMALL)
        canvas.fill(Box(10, 40, 30, 40), IVORY)
        canvas.text(10, 100, "too long", SMALL, width=1)
        canvas.text(940, 140, "edge", SMALL)
        canvas.text(10, 180, "small", SMALL._replace(size=20))

    assert faults(draw) >= {
        "faint: gold",
        "painted over: hidden",
        "cut: …",
        "off the edge: edge",
        "small: small",
    }


@pytest.mark.parametrize(
    ("height", "size", "is_legible"),
    [(1112, 29, True), (1113, 29, False), (1300, 34, True), (1310, 34, False)],
)
def test_a_tall_picture_needs_larger_lettering_since_a_desktop_shrinks_it(height, size, is_legible):
    # On a phone SMALL is 29 × 302 / 960 = 9.12 px. On a desktop, 34 × 350 / 1310 = 9.08.
    found = faults(lambda: Canvas(height).text(10, 30, "Ave", SMALL._replace(size=size)))
    assert found == (set() if is_legible else {f"small on a desktop: {height} px tall"})


@pytest.mark.parametrize("crowded", [False, True], ids=["fewest seats", "most seats and every option"])
@pytest.mark.parametrize("game", GAMES.values(), ids=GAMES)
def test_all_text_can_be_read_from_the_first_move_to_the_last(game, crowded):
    seats, rng = game.seats[-1 if crowded else 0], Random(1)
    match = Match.start(game, seats, "legible", every_option_on(game) if crowded else {})
    views = [match.view(0)]
    while not match.outcome:
        seat = next(iter(match.questions))
        match.answer(seat, PLAYERS["random"](match, seat, rng))
        views.append(match.view(0))
    found = set()
    for view in [*views[:: len(views) // 8 + 1], views[-1]]:
        for picture in game.presenter(view, LONG_NAMES[:seats]).pictures():
            found |= faults(picture.draw, may_cut=("WWW", "Marcus"))
    assert not found
