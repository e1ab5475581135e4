import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.screens.text import latest, paged, plain, size
from bot.tables import Line
from bot.tables.names import computer_name, table_name

seeded = settings(derandomize=True, database=None, max_examples=150, deadline=None)
hostile = st.lists(
    st.sampled_from([*"*_~`|[]()<>#-@:/\\. \n1a", "@everyone", "<@1>", "https://a.bc", "\u202e"])
    | st.characters()
).map("".join)


@seeded
@given(hostile)
def test_plain_text_has_no_markup_left(text):
    unescaped = re.sub(r"\\.", "", plain(text))
    assert not re.search(r"[*_~`|\[\]<>#\n]|@\w|://", unescaped)


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("Ann paid 3. Bob (2nd) passed!", "Ann paid 3. Bob (2nd) passed!"),
        ("- Ann", "\\- Ann"),
        ("1. Ann", "1\\. Ann"),
        ("discord.gg/x", "discord.\u200bgg/x"),
        ("\u05d3\u05df paid 3.", "\u2068\u05d3\u05df\u2069 paid 3."),
    ],
)
def test_plain_text(text, shown):
    assert plain(text) == shown


@seeded
@given(hostile)
def test_a_table_name_is_short_visible_and_unique(nickname):
    name = table_name(nickname, ())
    assert 0 < len(name) <= 32 and not re.search("[\n\u202e]", name)
    twin = table_name(nickname, [name])
    assert twin != name and len(twin) <= 32


@pytest.mark.parametrize("blank", ["\u3164", "\uffa0 \u115f\u1160", "\u2800", "\ufe0f\u200d\u034f", "\u17b5"])
def test_a_nickname_of_blanks_is_never_blank_at_the_table(blank):
    assert table_name(blank, ()) == "Citizen"


def test_a_blank_within_a_nickname_is_a_space():
    assert table_name("\u3164Cato\u3164\u2800Minor", ()) == "Cato Minor"


def test_a_computer_does_not_take_a_persons_name():
    assert computer_name(["Cato 🤖"]) == "Livia 🤖"


@seeded
@given(st.lists(st.text("ab🤖", min_size=1, max_size=20)))
def test_pages_fit_and_lose_nothing(lines):
    pages = paged(lines, 50)
    assert all(size(page) <= 50 for page in pages)
    assert "\n".join(pages) == "\n".join(lines)


def test_a_long_stretch_of_log_says_how_much_is_left_out():
    text = latest([Line(number, f"Line {number:04}") for number in range(100)], room=100)
    first, *kept = text.split("\n")
    assert size(text) <= 100 and kept[-1] == "▸ Line 0099"
    assert first == f"-# … and {100 - len(kept)} earlier lines in the log"
