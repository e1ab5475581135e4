"""The warnings about a set: cards that are beaten, and prices that buy nothing."""

import pytest
from typer.testing import CliRunner

from bot.cli import app
from games.senatus.cards import read_card_set
from games.senatus.flaws import flaws
from tests.games.senatus.scenes import FILE

BOARD = FILE[FILE.index("[board]") : FILE.index("# Plebeians")]
DECKS = (
    "plebeians",
    "artifex",
    "mercator",
    "scolaris",
    "augurs",
    "sceleratus",
    "senator",
    "bill",
    "rider",
    "will",
)
AGENDAS = '[[agenda]]\nname = "Any"\ncopies = 18\ngoals = [{ need = "orator" }]\npoints = 1\n'
SUPPORT, FILL = '{ do = "support", amount = 1 }', '{ do = "fill_empty_seat", cubes = 2 }'
FINE = '{ do = "support", amount = -1 }'


def file_of(deck, *cards):
    empty = "".join(f"{each} = []\n" for each in DECKS if each != deck)
    typed = "".join(f'[[{deck}]]\nname = "{name}"\n{card}\n' for name, card in zip("AB", cards, strict=False))
    return empty + BOARD + AGENDAS + typed


def warnings(deck, *cards):
    return flaws(read_card_set(file_of(deck, *cards)))


@pytest.mark.parametrize(
    ("deck", "worse", "better"),
    [
        ("augurs", 'flags = ["seat 2"]', 'flags = ["seat 3"]'),
        ("augurs", 'flags = ["seat 2"]', 'flags = ["vote", "seat 2"]'),
        ("augurs", 'flags = ["favor"]', 'flags = ["favor"]\nicons = ["augurs"]'),
        ("augurs", 'flags = ["favor", "will"]', 'flags = ["favor"]'),
        ("augurs", 'flags = ["favor"]\ncorruption = 1', 'flags = ["favor"]'),
        ("augurs", f"effects = [{SUPPORT}]", 'effects = [{ do = "support", amount = 2 }]'),
        ("augurs", f"effects = [{FILL}]", f"effects = [{FILL}, {SUPPORT}]"),
        ("senator", 'flags = ["vote"]\ncost = ["augurs"]', 'flags = ["vote"]'),
        (
            "agenda",
            'points = 5\ngoals = [{ need = "at_least", count = 3, of = "seats" }]',
            'points = 5\ngoals = [{ need = "at_least", count = 2, of = "seats" }]',
        ),
    ],
)
def test_a_card_that_is_beaten_on_every_count_is_named_with_its_better(deck, worse, better):
    assert warnings(deck, worse, better) == [f'{deck} "A": "B" is as good on every count, and better on one.']


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ('flags = ["favor"]', 'flags = ["favor"]'),
        ('flags = ["seat 2"]', 'flags = ["seat 3"]\ncorruption = 1'),
        ('flags = ["seat 2"]\nicons = ["augurs"]', 'flags = ["seat 3"]'),
        ('flags = ["vote"]', 'flags = ["vote", "resolve"]'),
        ('flags = ["favor"]', 'flags = ["favor", "favor"]\nwhen = "scapegoated"'),
    ],
)
def test_cards_that_are_equal_or_each_better_at_something_pass(one, other):
    assert warnings("augurs", one, other) == []


@pytest.mark.parametrize(
    ("effects", "told"),
    [
        (
            f"{FINE}, {FILL}",
            '"−1 Support" is paid even when "put 2 cubes on an empty Seat" does nothing, as in a',
        ),
        (f'{FINE}, {{ do = "add_influence", count = 1, to = "favor" }}', "as with an empty supply"),
        (f'{{ do = "starred", corruption = 1, effects = [{FINE}, {FILL}] }}', "as in a full Senate"),
        (f'{{ do = "starred", corruption = 1, effects = [{FINE}] }}', 'buys only "−1 Support"'),
        ('{ do = "spend_support", amount = 1, effects = [{ do = "points", amount = 0 }] }', "is no gain"),
        (FINE, "Playing it brings no gain."),
    ],
)
def test_a_price_that_can_buy_nothing_is_named(effects, told):
    (warning,) = warnings("mercator", f"effects = [{effects}]")
    assert warning.startswith('mercator "A": ') and told in warning


@pytest.mark.parametrize(
    "effects",
    [
        f'{{ do = "spend_support", amount = 1, effects = [{FILL}] }}',
        f'{FINE}, {{ do = "points", amount = 5 }}',
    ],
)
def test_an_offer_that_the_rules_withhold_and_a_price_that_always_buys_something_pass(effects):
    assert warnings("mercator", f"effects = [{effects}]") == []


def test_cards_check_warns_and_still_accepts_the_file(tmp_path):
    file = tmp_path / "mine.toml"
    file.write_text(FILE, encoding="utf-8")
    result = CliRunner().invoke(app, ["cards", "check", str(file)])
    assert result.exit_code == 0 and "No mistakes found." in result.output
    assert 'Warning: scolaris "Panegyric": "Forged Letter" is as good on every count' in result.output
