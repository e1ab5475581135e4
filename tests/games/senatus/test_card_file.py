"""A card file as an owner types it."""

import re
from dataclasses import fields
from random import Random

import pytest

from games.computer import PLAYERS
from games.computer.simulation import play_out
from games.core import BadCards, Match, UnreadableSave
from games.senatus import GAME
from games.senatus.cards import original_file, original_set, read_card_set

FILE = original_file()


def senator(effects="", more='flags = ["vote"]'):
    return f'{FILE}\n[[senator]]\nname = "Nero"\n{more}\neffects = [{effects}]\n'


def contents(cards):
    return [getattr(cards, each.name) for each in fields(cards) if each.name != "id"]


def shouted(text):
    return "\n".join(line if line.startswith("name") else line.upper() for line in text.split("\n"))


@pytest.mark.parametrize(
    "retype",
    [
        shouted,
        lambda text: (
            re.sub(r'"([^"\n]*)"', r'" \1  "', text).replace(" = ", "\xa0=\t").replace("\n", "  \n ")
        ),
        lambda text: re.sub(r'do = "(\w+)"', lambda found: found[0].replace("_", " "), text),
        lambda text: text.replace("[[senator]]", "[[ Senator ]]", 3),
    ],
)
def test_case_and_stray_spaces_change_nothing(retype):
    assert retype(FILE) != FILE
    assert contents(read_card_set(retype(FILE))) == contents(original_set())


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        (
            senator('{ do = "scrapegoat" }'),
            'effects 1: "scrapegoat" is not a known effect. The nearest is "scapegoat"',
        ),
        (senator('{ do = "choice" }'), '"choice" is not a known effect'),
        (
            senator('{ do = "scapegoat", amuont = 1 }'),
            '"amuont" is not a known field. The nearest is "amount"',
        ),
        (senator('{ do = "scapegoat" }'), "effects 1, amount: This is missing."),
        (senator('{ do = "scapegoat", amount = "two" }'), "amount: This should be a valid integer"),
        (senator('{ do = "scapegoat", amount = 100 }'), "amount: Numbers go from -99 to 99."),
        (senator('"scapegoat"'), 'Each effect is a table that starts { do = "..." }'),
        (
            senator('{ do = "either", effects = [{ do = "add_influence", count = 1, to = "augers" }] }'),
            'effects 1, effects 1, to: "augers" is not a known word here. The nearest is "augurs"',
        ),
        (senator('{ do = "remove_influence", count = 1, form = "senate" }'), 'The nearest is "from"'),
        (
            senator('{ do = "adjust_track", by = 1, track = "sceleratus" }'),
            "track: The Sceleratus have no track",
        ),
        (senator(more='flags = ["favour"]'), 'flags 1: "favour" is not a known flag. The nearest is "favor"'),
        (senator(more='flags = "vote"'), "flags: This should be a list"),
        (senator(more='flag = ["vote"]'), '"flag" is not a known field. The nearest is "flags"'),
        (senator(more='flags = ["vote"]\nFlags = ["will"]'), '"flags" is given twice'),
        (senator(more="flags = [“vote”]"), "Use straight quotes"),
        (senator('{ do = "points", amount = 1 },' * 50), "effects: These take"),
        (senator('{ do = "activate_senator" }'), "without end"),
        (senator('{ do = "each_player", effects = [{ do = "activate_senator" }] }'), "without end"),
        (senator('{ do = "each_player", effects = [' * 9 + "] }" * 9), "nested too deeply"),
    ],
    ids=lambda value: value[-30:],
)
def test_a_mistake_names_its_card_and_field(text, complaint):
    with pytest.raises(BadCards) as refusal:
        read_card_set(text)
    (mistake,) = refusal.value.mistakes
    assert '"Nero"' in mistake and complaint in mistake


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("", "board: This is missing."),
        ("a = " + "[" * 100_000, "nested too deeply"),
        (
            FILE.replace("[[senator]]", "[[senators]]"),
            '"senators" is not a known field. The nearest is "senator"',
        ),
        (senator().replace("Nero", "Paris"), "More than one card is called Paris"),
        (senator().replace("Nero", "Ne\u202ero"), "invisible"),
        (FILE + '[[artifex]]\nname = "Bricks"\ncopies = 99', "The artifex deck has 129 cards"),
        (
            FILE + '[[agenda]]\nname = "Win"\npoints = 1\ngoals = [{ need = "most", of = "points" }]',
            "count points",
        ),
        (FILE + '[[rider]]\nname = "Omen"\ntracks = { augers = 1 }', 'The nearest is "augurs"'),
    ],
    ids=lambda value: value[-30:],
)
def test_a_file_that_cannot_be_played_is_refused(text, complaint):
    with pytest.raises(BadCards, match=re.escape(complaint)):
        read_card_set(text)


def test_a_name_is_the_same_however_its_accents_are_composed():
    assert "Nerò 👩\u200d🔧" in read_card_set(senator().replace("Nero", "Nero\u0300 👩\u200d🔧")).senators


def test_every_mistake_is_listed():
    with pytest.raises(BadCards) as refusal:
        read_card_set(senator('{ do = "win" }, { do = "lose" }', 'flags = ["veto"]'))
    assert len(refusal.value.mistakes) == 3


def test_a_game_is_loaded_only_with_the_cards_that_it_began_with():
    match = Match.start(GAME, 3, "own", cards=senator())
    assert Match.load(GAME, match.save(), senator()).state == match.state
    assert len(match.save()) < len(FILE) / 2
    with pytest.raises(UnreadableSave):
        Match.load(GAME, match.save())


@pytest.mark.parametrize("seats", [1, 15])
def test_the_smallest_file_plays_to_the_end(seats):
    decks = "".join(f"{deck} = []\n" for deck in original_set().deck_sizes if deck != "agenda")
    board = f"[board]\nseats = {seats}\nextra_seats = 5\nfirst_change_point = 1\nchange_point_gap = 1\n"
    agendas = (f'[[agenda]]\nname = "A{n}"\npoints = 1\ngoals = [{{ need = "orator" }}]\n' for n in range(18))
    options = list(GAME.options.combinations())[-1]
    match = Match.start(GAME, 6, "small", options, decks + board + "".join(agendas))
    play_out(match, [PLAYERS["random"], PLAYERS["easy"]] * 3, Random(0))
    assert match.outcome and GAME.presenter(match.view(None), "ABCDEF").pictures()[0].draw()
