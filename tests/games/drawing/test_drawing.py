import pytest

from games.drawing import BODY, drawable_name, fonts


@pytest.mark.parametrize(
    ("name", "drawn"),
    [("Zoë", "Zoë"), ("Cato 🤖", "Cato"), ("李小龍", "Blue"), ("Ann 李", "Blue"), ("🎉", "Blue")],
)
def test_a_name_is_never_drawn_as_empty_boxes(name, drawn):
    assert drawable_name(name, seat=1) == drawn


def test_text_is_kept_within_its_width():
    text = "Senatus Populusque Romanus"
    width = fonts.width_of("Senatus Populusque", BODY)
    assert fonts.wrapped(text, BODY, width) == ["Senatus Populusque", "Romanus"]
    short = fonts.shortened(text, BODY, width)
    assert short.startswith("Senatus Popul") and short.endswith("…") and fonts.width_of(short, BODY) <= width
