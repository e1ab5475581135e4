"""Names in any script."""

import subprocess
import sys

import pytest

from games.drawing import BODY, BOLD, TITLE, drawable_name, fallbacks, fonts


@pytest.fixture
def without_the_cjk_extra(monkeypatch):
    def forget():
        for remembered in (fallbacks._cjk, fonts._typeface, fonts.width_of):
            remembered.cache_clear()

    monkeypatch.setattr(fallbacks, "_CJK_PACKAGE", "not_installed")
    forget()
    yield
    forget()


@pytest.mark.parametrize(
    "name",
    ["Zoë", "Дмитрий", "Їжак Әлия", "Ἀλέξανδρος", "Nguyễn Đức", "Łukasz Ɗanjuma", "李明", "さくら", "민준"],
)
def test_a_name_is_drawn_in_its_own_letters(name):
    assert drawable_name(name, seat=1) == name
    for font in (BODY, BOLD, TITLE):
        assert fonts.legible(name, font) == name
        shapes = {fonts._letter(each, font).mask.tobytes() for each in {*name.lower(), "\U0010fffd"}}
        assert len(shapes) == len(set(name.lower())) + 1, "two letters look alike, or like an empty box"


@pytest.mark.parametrize(
    ("name", "drawn"),
    [
        ("Zoe\N{COMBINING DIAERESIS}", "Zoë"),
        ("𝓜𝓪𝓻𝓬𝓾𝓼", "Marcus"),  # noqa: RUF001
        ("Ｌｉｖｉａ", "Livia"),  # noqa: RUF001
        ("🅲🅰🆃🅾", "CATO"),
        ("Cato 🤖", "Cato"),
        ("Cato\nMinor\N{RIGHT-TO-LEFT OVERRIDE}", "Cato Minor"),
        ("ნინო", "nino"),
        ("Արամ", "Aram"),
        ("राम", "ram"),
        ("🦊", "fox"),
    ],
)
def test_a_name_is_never_drawn_as_empty_boxes(name, drawn):
    assert drawable_name(name, seat=1) == drawn


@pytest.mark.parametrize(
    "blank", ["", "\u3164", "\uffa0\u115f", "\u2800", "\u200d \ufe0f", "\u0301", "\U000f0000"]
)
def test_a_blank_name_is_drawn_as_the_seats_colour(blank):
    assert drawable_name(blank, seat=1) == "Blue"


def test_without_the_extra_chinese_is_written_in_latin_letters(without_the_cjk_extra):
    assert drawable_name("李明", seat=1) == "LiMing"
    assert fonts.width_of("李明", BOLD) == fonts.width_of("LiMing", BOLD)


def test_no_fallback_is_opened_for_the_usual_names():
    script = (
        "from games.drawing import drawable_name, fallbacks; fallbacks._open = None; "
        "assert drawable_name('Zoë 🤖', 0) == 'Zoë'"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
