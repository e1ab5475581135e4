from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

import pytest
from PIL import Image, ImageDraw

from games.drawing import BODY, BOLD, SMALL, TALLEST, TITLE, WIDTH, Box, Canvas, fonts, icons
from games.drawing.keeping import Kept
from games.drawing.palette import BRONZE, GOLD, INK, IVORY, PALETTE, PORPHYRY, rgb


def developed(canvas):
    return Image.open(BytesIO(canvas.png())).convert("RGB")


def test_text_is_kept_within_its_width():
    text = "Senatus Populusque Romanus"
    width = fonts.width_of("Senatus Populusque", BODY)
    assert fonts.wrapped(text, BODY, width) == ["Senatus Populusque", "Romanus"]
    short = fonts.shortened(text, BODY, width)
    assert short.startswith("Senatus Popul") and short.endswith("…") and fonts.width_of(short, BODY) <= width


def test_a_word_wider_than_a_line_is_broken_and_an_indent_shortens_the_first_line():
    width = fonts.width_of("WWWW", BODY)
    assert fonts.wrapped("WWWWWWWWW W", BODY, width) == ["WWWW", "WWWW", "W W"]
    assert fonts.wrapped("W WW", BODY, width, indent=width // 2) == ["W", "WW"]
    assert fonts.wrapped("WWW", BODY, width, indent=width // 2) == ["", "WWW"]
    assert fonts.wrapped(" ", BODY, width) == []


@pytest.mark.parametrize("font", [TITLE, BOLD, SMALL])
def test_a_line_set_letter_by_letter_looks_as_pillow_would_write_it(font):
    text, face = "AVE, Tiberius! Zoë pays −12 (jointly)", fonts._load(font)
    canvas, plain = Canvas(100), Image.new("RGB", (WIDTH, 100), IVORY)
    canvas.fill(Box(0, 0, WIDTH, 100), IVORY)
    canvas.text(20, 50, text, font)
    ImageDraw.Draw(plain).text((20, 50 + -face.getbbox("H", anchor="ls")[1] // 2), text, INK, face, "ls")
    half_a_step = (255 - min(rgb(INK))) / 16
    errors = (
        abs(one - other) for one, other in zip(developed(canvas).tobytes(), plain.tobytes(), strict=True)
    )
    assert max(errors) <= half_a_step + 2


def test_the_file_holds_the_very_pigments_out_to_its_corners():
    canvas = Canvas(60)
    canvas.fill(Box(-5, -5, WIDTH + 10, 70), PORPHYRY)
    canvas.icon(100, 30, icons.coin, 50, GOLD)
    canvas.icon(0, 30, icons.coin, 20, GOLD)
    image = developed(canvas)
    assert len(PALETTE) <= 256 and image.size == (WIDTH, 60)
    assert image.getpixel((0, 0)) == image.getpixel((WIDTH - 1, 59)) == rgb(PORPHYRY)
    assert image.getpixel((100, 30)) == image.getpixel((0, 30)) == rgb(GOLD)
    assert image.getpixel((122, 30)) == rgb(BRONZE)


def test_a_cache_forgets_the_oldest_once_its_bytes_are_spent():
    made = []
    kept = Kept(lambda word: made.append(word) or word, len, room=8)
    for word in ("veni", "vidi", "veni", "vici", "vidi", "veni", "far too long", "far too long"):
        assert kept(word) == word
    assert made == ["veni", "vidi", "vici", "veni", "far too long", "far too long"]


def test_threads_that_overflow_the_caches_draw_what_one_thread_draws():
    large = BOLD._replace(size=60)  # 128 such lines weigh twice what the cache of lettering holds.

    def draw(number):
        canvas = Canvas(TALLEST)
        for line in range(32):
            canvas.text(10, 30 + 40 * line, f"{number % 4} {line} Senatus Populusque Romanus, " * 2, large)
        return canvas.png()

    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(draw, range(8)))
    assert together == [draw(number) for number in range(4)] * 2
