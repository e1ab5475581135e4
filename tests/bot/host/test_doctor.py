import asyncio
import json
import logging
import os
from pathlib import Path

import discord
import pytest
from aiohttp import web
from aiohttp.test_utils import TestServer

from bot.hosting import disks, identifies
from games.registry import GAMES
from persistence import Database

DAY = 86_400


@pytest.fixture
async def answers(monkeypatch):
    """What a local mock of Discord says to the token "good", by path."""
    limit = {"total": 1000, "remaining": 990, "reset_after": 1000 * DAY, "max_concurrency": 1}
    answers = {
        "/users/@me": {"username": "Cicero"},
        "/oauth2/applications/@me": {"interactions_endpoint_url": None},
        "/gateway/bot": {"url": "ws://127.0.0.1", "shards": 1, "session_start_limit": limit},
    }

    async def answer(request):
        if request.headers["Authorization"] != "Bot good":
            return web.Response(status=401)
        return web.Response(body=json.dumps(answers[request.path]).encode(), content_type="application/json")

    mock = web.Application()
    mock.router.add_get("/{path:.*}", answer)
    async with TestServer(mock, host="127.0.0.1") as server:
        monkeypatch.setattr(discord.http.Route, "BASE", f"http://127.0.0.1:{server.port}")
        yield answers


@pytest.fixture
def doctor(senatus, answers):
    return lambda **env: asyncio.to_thread(senatus, "doctor", **{"DISCORD_TOKEN": "good"} | env)


async def test_before_the_first_start_all_is_well_and_nothing_is_made(doctor, tmp_path):
    result = await doctor()
    assert result.exit_code == 0 and "for Cicero" in result.stdout and "All is well" in result.stdout
    assert list(tmp_path.iterdir()) == []


async def test_a_database_and_cards_in_use_are_well(doctor, database_url):
    database = Database(database_url)
    await database.migrate()
    await asyncio.to_thread(Path("cards.toml").write_text, GAMES["senatus"].built_in_cards, "utf-8")
    result = await doctor(DATABASE_URL=database_url, SENATUS_CARDS="cards.toml")
    await database.close()
    assert result.exit_code == 0 and "up to date" in result.stdout and "no mistakes" in result.stdout


@pytest.mark.parametrize(
    ("setting", "advice"),
    [
        ({"DISCORD_TOKEN": ""}, "Reset Token"),
        ({"DISCORD_TOKEN": "hunter2"}, "Discord refused"),
        ({"DATABASE_URL": "mysql://me:hunter2@db/x"}, "Write it like"),
        ({"DATABASE_URL": "sqlite:///list.txt"}, "not a database"),
        ({"DATABASE_URL": "sqlite:///list.txt/games.db"}, "not a folder"),
        ({"SENATUS_CARDS": "gone.toml"}, "Mend SENATUS_CARDS"),
        ({"SENATUS_CARDS": "list.txt"}, "senatus cards check list.txt"),
        ({"SHARD_IDS": "0"}, "needs SHARD_COUNT"),
        ({"DYNO": "worker.1"}, "EVERY GAME WILL BE LOST"),
    ],
)
async def test_each_fault_is_named_with_its_cure(doctor, tmp_path, setting, advice):
    (tmp_path / "list.txt").write_text("figs, olives and garum")
    result = await doctor(**setting)
    assert result.exit_code == 2 and advice in result.stdout and result.stdout.count("MEND") == 1
    assert "hunter2" not in result.output


async def test_a_misspelt_setting_is_noticed(doctor, tmp_path):
    (tmp_path / ".env").write_text("DATABSE_URL=sqlite:///a.db\nEDITOR=vi")
    result = await doctor()
    assert result.exit_code == 2 and "Did you mean DATABASE_URL?" in result.stdout
    assert "EDITOR" not in result.stdout


async def test_faults_on_discords_side_are_named(doctor, answers):
    answers["/gateway/bot"]["session_start_limit"]["remaining"] = 12
    assert "keeps restarting" in (await doctor()).stdout
    answers["/oauth2/applications/@me"]["interactions_endpoint_url"] = "https://example.com"
    assert "clear Interactions Endpoint URL" in (await doctor()).stdout
    answers["/users/@me"] = "Welcome to the hotel's network"
    assert "other than Discord" in (await doctor()).stdout


def test_no_network_is_not_blamed_on_the_token(senatus):
    result = senatus("doctor", DISCORD_TOKEN="good")
    assert result.exit_code == 2 and "Cannot reach Discord" in result.stdout


async def test_the_bot_warns_at_start_of_a_disk_that_is_wiped(senatus, caplog):
    assert (await asyncio.to_thread(senatus, "run", DISCORD_TOKEN="good", RENDER="true")).exit_code == 1
    assert ["Render wipes" in r.message for r in caplog.records if r.levelno == logging.CRITICAL] == [True]


def test_a_volume_or_a_server_draws_no_warning(monkeypatch):
    monkeypatch.setenv("FLY_APP_NAME", "rome")
    monkeypatch.setattr(os.path, "ismount", lambda folder: folder == Path("/data"))
    assert disks.warning_about(Path("/data/games/senatus.db")) is None
    assert disks.warning_about(None) is None
    assert "Fly.io" in disks.warning_about(Path("/database/senatus.db"))


@pytest.mark.parametrize("shards", [1, 4, 16])
def test_a_day_long_crash_loop_never_uses_up_the_connections(shards):
    now, remaining = 0, 1000
    assert identifies.seconds_to_wait(1000, remaining, DAY, shards) == 0
    while (now := now + 1 + identifies.seconds_to_wait(1000, remaining, DAY - now, shards)) < DAY:
        remaining -= shards
    assert 100 <= remaining < 200


async def test_a_bot_with_no_connections_left_waits_and_says_why(answers, caplog):
    answers["/gateway/bot"]["session_start_limit"]["remaining"] = 3
    http = discord.http.HTTPClient(asyncio.get_running_loop())
    await http.static_login("good")
    pacing = asyncio.create_task(identifies.pace_identifies(http, None))
    while not (pacing.done() or caplog.text):  # noqa: ASYNC110
        await asyncio.sleep(0.01)
    assert pacing.cancel() and f"Waiting {DAY} s" in caplog.text
    await http.close()
