"""Several processes on an SQLite that has the WAL race."""

import asyncio
import sqlite3

import pytest

from bot.hosting.sharing import marked_as_in_use, warning_about_sharing
from persistence import Database

URL = "sqlite:///senatus.db"


@pytest.fixture
async def database(monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 46, 1))
    database = Database(URL)
    yield database
    await database.close()


@pytest.mark.parametrize(
    ("last_faulty", "mended"),
    [((3, 44, 5), (3, 44, 6)), ((3, 50, 6), (3, 50, 7)), ((3, 51, 2), (3, 51, 3)), ((3, 45, 9), (3, 53, 0))],
)
def test_only_faulty_versions_draw_a_warning(database, monkeypatch, last_faulty, mended):
    for version in (last_faulty, mended):
        monkeypatch.setattr(sqlite3, "sqlite_version_info", version)
        assert bool(warning_about_sharing(database)) == (version == last_faulty)


async def test_a_second_bot_is_warned_and_a_lone_one_is_not(database, caplog):
    second = Database(URL)
    async with marked_as_in_use(database):
        assert not caplog.text
        async with marked_as_in_use(second):
            assert "3.46.1" in caplog.text
    async with marked_as_in_use(second):
        assert caplog.text.count("Several processes") == 1
    await second.close()


async def test_so_are_a_prune_beside_the_bot_and_a_doctor_that_sees_split_shards(database, senatus):
    async def warns(line, **settings):
        return "Several processes" in (await asyncio.to_thread(senatus, line, **settings)).output

    await database.migrate()
    assert not await warns("prune --older-than 1y")
    async with marked_as_in_use(database):
        assert await warns("prune --older-than 1y")
    assert await warns("doctor", SHARD_COUNT="2", SHARD_IDS="0")
    assert not await warns("doctor", SHARD_COUNT="2", SHARD_IDS="0-1")
