import asyncio
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import inspect

from persistence import StorageError, migrations, schema
from tests.persistence.filling import contents, fill

START = """
import asyncio, sys
from persistence import Database

async def start():
    database = Database(sys.argv[1])
    print("ready", flush=True)
    sys.stdin.readline()
    await database.migrate()
    await database.close()

asyncio.run(start())
print("alembic" in sys.modules)
"""

NEXT_REVISION = """
from alembic import op

revision, down_revision = "9000", "{latest}"

def upgrade():
    with op.batch_alter_table("tables") as tables:
        tables.drop_column("trouble")
    {then}
"""


@pytest.fixture
def release(tmp_path, monkeypatch):
    """Installs a later version, whose migration makes SQLite rebuild the table that the others refer to."""

    def release(then="pass"):
        folder = shutil.copytree(migrations.FOLDER, tmp_path / "migrations")
        source = NEXT_REVISION.format(latest=migrations.known_revisions()[-1], then=then)
        (folder / "versions" / "9000_no_trouble.py").write_text(source)
        monkeypatch.setattr(migrations, "FOLDER", folder)
        monkeypatch.chdir(tmp_path)

    return release


def backups_in(folder):
    return list(folder.rglob("*backup*"))


async def test_the_migrations_build_todays_schema(database):
    async with database.reading() as connection:
        compare = lambda sync: compare_metadata(MigrationContext.configure(sync), schema.metadata)  # noqa: E731
        assert await connection.run_sync(compare) == []
    assert await database.is_current()


def test_revisions_are_numbered_in_the_order_that_alembic_runs_them():
    newest_first = [script.revision for script in ScriptDirectory(migrations.FOLDER).walk_revisions()]
    assert migrations.known_revisions() == newest_first[::-1]


def test_of_two_processes_that_start_at_once_one_migrates_and_the_other_never_loads_alembic(database_url):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    command = [sys.executable, "-c", START, database_url]
    with subprocess.Popen(command, **pipes) as first, subprocess.Popen(command, **pipes) as second:
        assert first.stdout.readline() == second.stdout.readline() == "ready\n"
        first.stdin.close()
        second.stdin.close()
        assert {first.stdout.read(), second.stdout.read()} == {"True\n", "False\n"}
    assert first.returncode == second.returncode == 0


async def test_an_upgrade_keeps_every_row_and_one_backup_of_what_was_there(
    database, database_url, connect, release, tmp_path
):
    await fill(database)
    before = await contents(database)
    assert backups_in(tmp_path) == []
    release()
    await asyncio.gather(connect(database_url).migrate(), connect(database_url).migrate())

    (backup,) = backups_in(tmp_path)
    assert await contents(connect(f"sqlite:///{backup}")) == before
    for row in before["tables"]:
        del row["trouble"]
    assert await contents(connect(database_url)) == before | {"alembic_version": [{"version_num": "9000"}]}


async def test_an_upgrade_that_fails_changes_nothing_and_piles_up_no_backups(database, release, tmp_path):
    await fill(database)
    before = await contents(database)
    release(then="op.execute('SELECT nonsense')")
    with pytest.raises(StorageError, match="nonsense"):
        await database.migrate()
    assert await contents(database) == before
    assert backups_in(tmp_path) == []


async def test_an_old_backup_is_restored_to_a_blank_database_but_not_over_a_later_schema(
    database_url, connect, release, tmp_path
):
    old, blank, later = connect(f"sqlite:///{tmp_path}/old.db"), connect(database_url), tmp_path / "later.db"
    await old.migrate()
    await fill(old)
    release()
    await old.copy_to(blank)
    assert await contents(blank) == await contents(old)
    await connect(f"sqlite:///{later}").migrate()
    with pytest.raises(StorageError, match="later version"):
        await old.copy_to(connect(f"sqlite:///{later}"))


async def test_there_is_no_upgrade_without_a_backup(database, release, monkeypatch):
    def full_disk(_descriptor):
        raise OSError(28, "No space left on device")

    release()
    monkeypatch.setattr("os.fsync", full_disk)
    with pytest.raises(StorageError, match=r"not upgraded without a backup.*No space"):
        await database.migrate()
    assert not await database.is_current()


async def test_a_database_from_a_newer_version_is_refused(database):
    async with database.writing() as connection:
        await connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(StorageError, match="newer"):
        await database.migrate()


@pytest.mark.parametrize(("journal", "crashed"), [("DELETE", False), ("WAL", False), ("WAL", True)])
async def test_a_newer_file_is_left_as_it_was_to_the_byte(tmp_path, connect, journal, crashed):
    (tmp_path / "newer").mkdir()
    with closing(sqlite3.connect(tmp_path / "newer/games.db", isolation_level=None)) as raw:
        raw.execute(f"PRAGMA journal_mode={journal}")
        raw.execute("CREATE TABLE alembic_version AS SELECT '9999' AS version_num")
        folder = shutil.copytree(tmp_path / "newer", tmp_path / "crashed") if crashed else tmp_path / "newer"

    def stored():
        return {file.name: file.read_bytes() for file in (*folder.glob("*.db"), *folder.glob("*-wal"))}

    before, database = stored(), connect(f"sqlite:///{folder}/games.db")
    with pytest.raises(StorageError, match="newer"):
        await database.migrate()
    await database.close()
    assert stored() == before and len(before) == 1 + crashed


async def test_a_first_migration_that_fails_leaves_nothing_behind(database_url, connect, monkeypatch):
    upgrade = migrations.upgrade

    def fail_at_the_end(connection):
        upgrade(connection)
        raise RuntimeError

    monkeypatch.setattr(migrations, "upgrade", fail_at_the_end)
    database = connect(database_url)
    with pytest.raises(RuntimeError):
        await database.migrate()
    async with database.reading() as connection:
        assert await connection.run_sync(lambda sync: inspect(sync).get_table_names()) == []
