import re
import sqlite3
from contextlib import closing
from dataclasses import replace
from random import Random

import pytest
from typer.testing import CliRunner

from bot.cli import app
from bot.owners_cards import offering
from bot.text_files import read_text_file
from games.registry import GAMES

SENATUS = GAMES["senatus"]


def renamed(prefix):
    """The built-in file with every card called by the prefix and a number."""
    numbers = iter(range(999))
    return re.sub(r'(?m)^name = ".*"', lambda _: f'name = "{prefix}{next(numbers)}"', SENATUS.built_in_cards)


def senatus(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


@pytest.fixture
def file(tmp_path):
    return tmp_path / "cards.toml"


async def restart_with(world, file):
    await world.restart(games=offering(GAMES, {"senatus": file}))


def stored_files(world):
    with closing(sqlite3.connect(world.services.database.path)) as raw:
        return raw.execute("SELECT count(*) FROM card_files").fetchone()[0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_an_exported_file_reads_the_same_however_it_is_saved(file, encoding):
    text = senatus("cards", "export").stdout.replace('"Paris"', '"Pâris"')
    file.write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert read_text_file(file).text == text
    result = senatus("cards", "check", file)
    assert result.exit_code == 0 and "30 senator" in result.stdout and "25 bill" in result.stdout
    assert ("Windows-1252" in result.stderr) == (encoding == "cp1252")


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (None, "No such file"),
        (b"#" * 1_000_001, "larger than 1 MB"),
        (b"\xff\xfe\x00", "not a text file"),
        (SENATUS.built_in_cards.replace('"vote"', '"veto"').encode(), "more."),
    ],
    ids=["missing", "large", "damaged", "many mistakes"],
)
def test_check_refuses_with_a_reason(file, content, complaint):
    if content:
        file.write_bytes(content)
    result = senatus("cards", "check", file)
    assert result.exit_code == 2 and complaint in result.stderr


def test_simulate_plays_with_a_card_file(file):
    file.write_text(SENATUS.built_in_cards.replace("\nseats = 10", "\nseats = 1"))
    line = ["simulate", "senatus", "--games", 2]
    assert senatus(*line, "--cards", file).stdout[:20] != senatus(*line).stdout[:20]
    assert "takes no card file" in senatus("simulate", "senator", "--cards", file).stderr


async def test_without_a_file_the_lobby_offers_none_and_says_whose_the_cards_are(world):
    await world.lobby("senatus", ["Ann"])
    assert "Cards:" not in world.board.text and "card set is our own" in world.board.text


@pytest.mark.logs_trouble
async def test_a_game_keeps_its_cards_when_the_file_changes_or_goes(world, file):
    file.write_text(renamed("@here *Old* "))
    await restart_with(world, file)
    (ann,) = await world.begin("senatus", ["Ann"], 2, ["Cards: owner's"])
    assert "@\u200bhere \\*Old\\* " in ann.dm.text

    rng = Random(0)
    for change in (lambda: file.write_text(renamed("New")), lambda: file.write_text("["), file.unlink):
        change()
        await restart_with(world, file)
        moves = (await world.table()).moves
        await world.play_turn(rng)
        assert (await world.table()).moves > moves
        table = (await ann.tap(world.board, "Table")).text
        assert "Old" in table and "New" not in table


async def test_a_game_keeps_its_cards_when_the_built_in_set_changes(world):
    (ann,) = await world.begin("senatus", ["Ann"], 2)
    before = (await ann.command("hand")).text
    upgraded = replace(SENATUS, card_file=replace(SENATUS.card_file, built_in=lambda: renamed("New")))
    await world.restart(games={"senatus": upgraded})
    assert (await ann.command("hand")).text == before
    await world.play_turn(Random(0))
    assert not re.search(r"New\d", ann.dm.text)


async def test_a_set_is_stored_once(world):
    for name in ("one", "two"):
        world.channel = world.guild.create_text_channel(name)
        await world.begin("senatus", ["Ann"], 2)
    assert stored_files(world) == 1


async def test_a_lobby_whose_cards_were_withdrawn_says_so(world, file):
    file.write_text(renamed("Old"))
    await restart_with(world, file)
    (ann,) = await world.lobby("senatus", ["Ann"], 2, ["Cards: owner's"])
    await world.restart()
    assert "no longer on offer" in (await ann.tap(world.board, "Start")).text
    await ann.choose(await ann.tap(world.board, "Options"), "Cards: built-in")
    await ann.tap(world.board, "Start")
    assert ann.dm.asks
