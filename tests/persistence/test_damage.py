"""A damaged file is called damaged, and only a full disk is called full."""

import asyncio
import sqlite3
from contextlib import closing
from pathlib import Path
from random import Random

import pytest

from persistence import Directory, StorageError
from persistence.backends import sqlite

FIXTURE = Path(__file__).parents[1] / "fixtures" / "format-1.db"
PAGE = 4096
ENDLESS = "WITH RECURSIVE n AS (SELECT 1 UNION ALL SELECT 1 FROM n) SELECT count(*) FROM n"


@pytest.fixture
def source(tmp_path, connect):
    (tmp_path / "games.db").write_bytes(FIXTURE.read_bytes())
    return connect(f"sqlite:///{tmp_path}/games.db")


def run(database, sql):
    with closing(sqlite3.connect(database.path)) as raw, raw:
        return raw.execute(sql).fetchone()


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("table", ["tables", "moves", "log"])
@pytest.mark.parametrize("start", [0, 12], ids=["a whole page", "all but its header"])
async def test_a_damaged_file_is_neither_backed_up_nor_copied(source, connect, tmp_path, table, start, seed):
    (page,) = run(source, f"SELECT rootpage FROM sqlite_master WHERE name = '{table}'")
    with source.path.open("r+b") as file:
        file.seek((page - 1) * PAGE + start)
        file.write(Random(seed).randbytes(PAGE - start))
    (backup := tmp_path / "backup.db").write_text("last night's")
    with pytest.raises(StorageError, match=r"games\.db is damaged"):
        await source.back_up(backup, overwrite=True)
    with pytest.raises(StorageError, match=r"games\.db is damaged"):
        await source.copy_to(connect(f"sqlite:///{tmp_path}/copy.db"))
    assert backup.read_text() == "last night's" and set(tmp_path.iterdir()) == {backup, source.path}


@pytest.mark.parametrize("change", ["seed = CAST(X'5eedff' AS TEXT)", "options = '{\"short'"])
async def test_a_damaged_value_is_not_quoted(source, connect, tmp_path, change):
    run(source, f"UPDATE tables SET {change}")
    with pytest.raises(
        StorageError, match=r"^\S+games\.db is damaged\. Keep a copy of it, and restore a backup\.$"
    ):
        await source.copy_to(connect(f"sqlite:///{tmp_path}/copy.db"))


async def test_a_file_that_is_cut_off_is_called_damaged_by_any_reader(source):
    source.path.write_bytes(FIXTURE.read_bytes()[: 3 * PAGE])
    with pytest.raises(StorageError, match="is damaged"):
        await Directory(source).everything()


async def test_a_disk_that_refuses_the_backup_is_not_blamed_on_the_database(source, tmp_path):
    resource = pytest.importorskip("resource")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (FIXTURE.stat().st_size // 2, before[1]))
    try:
        with pytest.raises(StorageError, match=r"backup\.db: .*disk"):
            await source.back_up(tmp_path / "backup.db")
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
    assert list(tmp_path.iterdir()) == [source.path]


async def test_a_long_statement_stops_when_it_is_cancelled(source):
    async with source.reading() as connection:
        running = asyncio.create_task(sqlite._run_watched(connection, lambda: running.cancel(), ENDLESS))
        await asyncio.wait([running])
        assert running.cancelled() and (await connection.exec_driver_sql("SELECT 1")).scalar() == 1
