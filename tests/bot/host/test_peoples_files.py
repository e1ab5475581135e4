"""Files as people really type and save them."""

import json
from pathlib import Path
from random import Random

import pytest

from benchmarks.readers import damaged
from bot.settings import Settings, SettingsError, _read_env_file
from games.senatus.cards import original_file, read_card_set

FILE = original_file()
NEXT_LINE = FILE.count("\n") + 1
RECORD = Path(__file__).parents[2] / "fixtures" / "format-1.record.json"
DOTS = "a." * 20_000 + "a = 1\n"


def will(effects="", name="Odd Omen", more=""):
    return f'{FILE}[[will]]\nname = "{name}"\neffects = [{effects}]\n{more}'


@pytest.fixture
def cards(senatus):
    def run(text, command="check", encoding="utf-8"):
        Path("cards.toml").write_bytes(text.encode(encoding, "replace"))
        return senatus(f"cards {command} cards.toml")

    return run


def refusal(result):
    assert result.exit_code == 2 and len(result.stderr) < 500
    return result.stderr


def test_a_number_in_quotes_is_refused_on_offer_and_still_opens_in_a_stored_game(cards):
    text = f'{FILE}[[plebeians]]\nname = "Run"\neffects = [{{ do = "draw", count = "100" }}]\n'
    assert "Numbers go from -99 to 99" in refusal(cards(text))
    assert "Run" in read_card_set(text).faction_cards


def test_a_key_of_many_dots_is_refused_briefly(cards):
    assert "too many dots" in refusal(cards(FILE + DOTS))


def test_so_is_a_record_whose_cards_have_one(senatus):
    record = json.loads(RECORD.read_text()) | {"game": "senatus", "options": {}, "cards": DOTS}
    Path("record.json").write_text(json.dumps(record | {"names": ["Ann", "Bob", "Cat"]}))
    assert "too many dots" in refusal(senatus("replay record.json"))


def test_a_typo_after_many_blank_lines_is_placed(cards):
    assert f"line {NEXT_LINE + 100_000}:" in refusal(cards(FILE + "\n" * 100_000 + "oops\n"))


def test_a_will_can_have_copies(cards):
    assert "Odd Omen" in (shown := cards(will(more="copies = 7"), "show").stdout) and "7 copies" in shown


def test_an_empty_deck_counts_where_it_stood(cards):
    kept = [part for part in FILE.split("\n[[") if not part.startswith("bill]]")]
    text = "\n[[".join(kept) + "\nbill = []\n"
    assert cards(text).exit_code == 0 and not read_card_set(text).bills


def test_a_forgotten_header_is_called_that(cards):
    assert "its header is missing" in refusal(cards(will(more='name = "Second"')))


def test_the_printed_minus_is_a_minus():
    rider = '[[rider]]\nname = "Cut"\ntracks = { augurs = −2 }\n'
    assert [*read_card_set(FILE + rider).riders["Cut"].tracks.values()] == [-2]


def test_a_guessed_encoding_shows_the_names_as_read(cards):
    warning = cards(will(name="Хлеб"), encoding="cp1251").stderr
    assert "Хлеб".encode("cp1251").decode("cp1252") in warning and "save it as UTF-8" in warning


def test_a_persian_name_keeps_its_non_joiner(cards):
    name = "نان\u200c\u0647\u0627"
    assert name in cards(will(name=name), "show").stdout


def test_an_invisible_character_is_cleaned_from_the_token_and_named_elsewhere():
    Path(".env").write_text("DISCORD_TOKEN=abc\u200b\n", encoding="utf-8")
    assert _read_env_file(Path(".env")) == {"discord_token": "abc"}
    assert Settings(discord_token="\u200babc").discord_token.get_secret_value() == "abc"
    Path(".env").write_text("SENATUS_CARDS=a\u200b.toml\n", encoding="utf-8")
    with pytest.raises(SettingsError, match=r"invisible character \(U\+200B\)"):
        _read_env_file(Path(".env"))


def test_any_damage_to_a_card_file_is_read_or_refused_in_a_few_lines(cards):
    rng, refused = Random(0), 0
    for _ in range(25):
        result = cards(damaged(FILE, rng, len(FILE) + rng.choice([0, 3000])))
        assert result.exit_code in (0, 2) and result.stderr.count("\n") <= 11 and len(result.stderr) < 3000
        refused += result.exit_code == 2
    assert refused
