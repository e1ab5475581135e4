from io import BytesIO
from random import Random

import pytest
from PIL import Image

from games.drawing import SEATS, TALLEST, WIDTH
from games.drawing.chart import spread, standings_chart, ticks
from games.drawing.lines import dashed
from games.drawing.palette import rgb
from tests.games.drawing.proofs import faults

NAMES = ["Ann", "Bob", "Cat", "Dan", "Eve", "Fay"]


def alt(*rows):
    return standings_chart("Standings", "points", NAMES[: len(rows[0])], rows).alt


def test_the_alt_text_says_who_led_when_and_how_it_ended():
    assert alt([0, 0], [2, 1], [3, 1], [3, 4], [-1.5, 6]) == (
        "Standings: a chart of points. Final scores: Bob 6 and Ann −1.5. The lead changed hands once. "
        "In the lead: Ann from 25% to 50% of the way; Bob from 75% of the way to the end."
    )


def test_a_shared_lead_is_nobodys_and_an_unbroken_one_is_told_as_such():
    assert alt([1, 1, 0], [2, 2, 1]).endswith("Nobody was ever alone in the lead.")
    assert alt([0, 1], [2, 3]).endswith("Bob led throughout.")
    assert alt([10, 100]).endswith("Bob 100 and Ann 10. Bob led throughout.")


def test_a_lead_that_changes_at_every_moment_is_told_in_full_sentences_within_the_limit():
    rows = [[-1234.25 + (moment % 6 == seat) for seat in range(6)] for moment in range(400)]
    told = standings_chart("T" * 2000, "points", [name * 40 for name in NAMES], rows).alt
    assert len(told) <= 1024 and "changed hands 399 times" in told and told.endswith("at the end.")


def test_the_scale_has_round_steps_that_take_in_every_score():
    assert ticks([[-3, 31]]) == [-5, 0, 5, 10, 15, 20, 25, 30, 35]
    assert ticks([[7, 7]]) == [6, 7, 8]
    assert ticks([[0, 2.5]]) == [0, 0.5, 1, 1.5, 2, 2.5]


def test_tied_lines_part_evenly_and_no_line_passes_another():
    assert spread([100, 300, 100], 10) == [95, 300, 105]
    assert spread([104, 100, 102], 10) == [112, 92, 102]


def test_dashes_keep_their_rhythm_round_a_corner():
    assert list(dashed([(0, 0), (8, 0), (8, 8)], (4, 2))) == [
        [(0, 0), (4, 0)],
        [(6, 0), (8, 0), (8, 2)],
        [(8, 4), (8, 8)],
    ]


def test_six_tied_lines_can_all_be_seen():
    image = Image.open(BytesIO(standings_chart("Tie", "points", NAMES, [[5] * 6]).draw())).convert("RGB")
    for style in SEATS:
        rows = (image.crop((0, y, WIDTH, y + 1)).getcolors(WIDTH) for y in range(100, 700))
        # Its three markers alone are about 100 pixels wide.
        assert any(count > 180 and colour == rgb(style.colour) for row in rows for count, colour in row)


@pytest.mark.parametrize(("seats", "moments", "step"), [(2, 1, 0), (3, 2, 0.25), (6, 400, 1), (6, 30, 9000)])
def test_any_game_gives_a_chart_that_can_be_read(seats, moments, step):
    rng, rows = Random(0), [[0] * seats]
    while len(rows) < moments:
        rows.append([score + step * rng.randint(-2, 2) for score in rows[-1]])
    chart = standings_chart("Standings", "points", ["W" * 32, "李", *NAMES][:seats], rows)
    assert not faults(chart.draw, may_cut=["WWW"])
    png = chart.draw()
    assert Image.open(BytesIO(png)).height <= TALLEST and len(png) < 150_000


@pytest.mark.parametrize(
    ("names", "rows", "cause"),
    [
        (NAMES[:1], [[1]], "2 to 6 seats"),
        (NAMES[:2], [], "at least one moment"),
        (NAMES[:2], [[1, 2], [1]], "Moment 1 needs 2"),
        (NAMES[:2], [[1, float("nan")]], "finite"),
    ],
)
def test_scores_that_make_no_chart_are_refused_with_the_cause(names, rows, cause):
    with pytest.raises(ValueError, match=cause):
        standings_chart("Standings", "points", names, rows)
