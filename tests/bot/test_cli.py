import asyncio
import json
import os

import discord
import pytest
from aiohttp import web
from aiohttp.test_utils import TestServer
from typer.testing import CliRunner

from bot.cli import app, running
from bot.settings import SettingsError, load_settings
from games.registry import GAMES


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in [name for name in os.environ if name.upper() in ("DISCORD_TOKEN", "DATABASE_URL")]:
        monkeypatch.delenv(name)


def senatus(line, **env):
    return CliRunner().invoke(app, line.split(), env=env, catch_exceptions=False)


@pytest.mark.parametrize("line", ["", "run"])
def test_without_a_token_it_says_how_to_get_one(line):
    result = senatus(line)
    assert result.exit_code == 2 and "Reset Token" in result.stderr


async def test_a_refused_token_says_how_to_get_one(monkeypatch):
    async def refuse(_request):
        return web.Response(status=401, text="401: Unauthorized")

    stand_in = web.Application()
    stand_in.router.add_get("/users/@me", refuse)
    async with TestServer(stand_in, host="127.0.0.1") as server:
        monkeypatch.setattr(discord.http.Route, "BASE", f"http://127.0.0.1:{server.port}")
        result = await asyncio.to_thread(senatus, "run", DISCORD_TOKEN="hunter2")
    assert result.exit_code == 2 and "refused" in result.stderr and "Reset Token" in result.stderr
    assert "hunter2" not in result.output


@pytest.mark.parametrize("line", ["demo", "run --or-demo"])
def test_the_demo_without_its_extra_says_how_to_add_it(monkeypatch, line):
    monkeypatch.setattr(running, "find_spec", lambda _name: None)
    result = senatus(line)
    assert result.exit_code == 2 and "senatus-bot[demo]" in result.stderr


@pytest.mark.parametrize("game", GAMES.values(), ids=GAMES)
def test_simulate_gives_one_result_for_a_seed(game):
    seats = game.seats[0]
    line = f"simulate {game.id} --players {seats} --games 3 --json --seed"
    first, again, other = (json.loads(senatus(f"{line} {seed}").stdout) for seed in (1, 1, 2))
    assert first.keys() == {"games", "moves", "seconds", "wins", "wins_by_seat"}
    assert first["games"] == 3 and first["seconds"] > 0 and len(first["wins"]) == seats
    assert sum(first["wins"]) == pytest.approx(sum(first["wins_by_seat"])) and 0 < sum(first["wins"]) < 3.001
    assert (
        (first["moves"], first["wins"]) == (again["moves"], again["wins"]) != (other["moves"], other["wins"])
    )


def test_simulate_rotates_the_listed_players_through_the_seats():
    line = "simulate senators --games 30 --seats easy,random,random --option edition=later"
    tally = json.loads(senatus(f"{line} --json").stdout)
    assert tally["wins"][0] > 20 and min(tally["wins_by_seat"]) > 3
    assert "30 games" in senatus(line).stdout


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        ("chess", "The games are: senatus, senators"),
        ("senators --players 6", "3 to 5 players, not 6"),
        ("senators --players -1", "3 to 5 players, not -1"),
        ("senators --seats clever", "The players are: random, easy"),
        ("senators --players 4 --seats easy,random", "lists 2 players"),
        ("senators --option support", "KEY=VALUE"),
        ("senators --option edition=2018", "2017 or later"),
    ],
)
def test_simulate_names_a_mistake(line, complaint):
    result = senatus(f"simulate {line}")
    assert result.exit_code == 2 and complaint in result.stderr


def test_list_makes_no_database(tmp_path):
    assert json.loads(senatus("list --json").stdout) == []
    assert list(tmp_path.iterdir()) == []


def test_list_names_a_file_that_is_no_database(tmp_path):
    (tmp_path / "senatus.db").write_text("a shopping list")
    result = senatus("list")
    assert result.exit_code == 2 and "not a database" in result.stderr


async def test_list_works_while_the_bot_runs(world, after_bids):
    url, table = f"sqlite:///{world.services.database.path}", await world.table()
    listed = await asyncio.to_thread(senatus, "list --json", DATABASE_URL=url)
    assert json.loads(listed.stdout) == [
        {
            "id": table.id,
            "game": "tribute",
            "status": "playing",
            "channel_id": world.channel.id,
            "moves": 2,
            "waiting_for": [after_bids[0].id],
        }
    ]
    assert table.id in (await asyncio.to_thread(senatus, "list", DATABASE_URL=url)).stdout


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(
    "line", ["DISCORD_TOKEN=a.b", 'discord_token = "Bot a.b" ', "export DISCORD_TOKEN='a.b'"]
)
def test_an_env_file_is_read_as_editors_save_it(tmp_path, encoding, line):
    (tmp_path / ".env").write_bytes(f"{line}\r\n# Café\r\nDATABASE_URL=\r\nOTHER=1\r\n".encode(encoding))
    settings = load_settings()
    assert (settings.discord_token.get_secret_value(), settings.database_url) == (
        "a.b",
        "sqlite:///senatus.db",
    )


@pytest.mark.parametrize(
    "line", [r'SENATUS_CARDS="C:\new\table.toml"', "DATABASE_URL=sqlite:///${HOME}/a.db"]
)
def test_a_value_that_would_be_misread_is_refused(tmp_path, line):
    (tmp_path / ".env").write_text(line)
    with pytest.raises(SettingsError, match="out in full"):
        load_settings()


@pytest.mark.parametrize("path", ["~nobody-at-all/a", "a" * 300])
def test_an_impossible_path_is_refused(path):
    assert senatus("list", DATABASE_URL=f"sqlite:///{path}").exit_code == 2
    assert senatus(f"cards check {path}").exit_code == 2


def test_the_environment_wins_over_the_file(tmp_path, monkeypatch):
    (tmp_path / ".env").write_text("DISCORD_TOKEN=file\nDATABASE_URL=sqlite:///file.db")
    monkeypatch.setenv("DISCORD_TOKEN", "environment")
    settings = load_settings()
    assert (settings.discord_token.get_secret_value(), settings.database_url) == (
        "environment",
        "sqlite:///file.db",
    )


@pytest.mark.parametrize(
    "line", [b"hunter2", b"DISCORD_TOKEN: hunter2", b"DATABASE_URL=sqlite:///caf\xe9.db"]
)
def test_a_bad_line_is_numbered_and_not_quoted(tmp_path, line):
    (tmp_path / ".env").write_bytes(b"# Settings\n\n" + line)
    with pytest.raises(SettingsError, match="Line 3 ") as failure:
        load_settings()
    assert "hunter2" not in str(failure.value)
