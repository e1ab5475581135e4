import asyncio
import os
import shutil
import stat
from itertools import accumulate

import pytest
from sqlalchemy import delete, update

from persistence import Profiles, StorageError, copying, schema
from tests.persistence.filling import contents, fill


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(copying, "BATCH", 2)


@pytest.fixture
async def filled(database):
    await fill(database)
    return database


@pytest.fixture
def file(tmp_path):
    (tmp_path / "backups").mkdir()
    return tmp_path / "backups" / "monday.db"


@pytest.fixture
def other(connect, tmp_path):
    return connect(f"sqlite:///{tmp_path}/other.db")


def after_each_batch(monkeypatch, meddle):
    insert = copying._insert

    async def insert_and_meddle(writer, table, batch):
        await insert(writer, table, batch)
        await meddle(writer)

    monkeypatch.setattr(copying, "_insert", insert_and_meddle)


async def test_a_backup_is_one_private_file_with_all_that_was_committed(filled, file, connect):
    before = await contents(filled)
    async with filled.writing() as connection:
        await connection.execute(delete(schema.moves))
        await filled.back_up(file)
    assert list(file.parent.iterdir()) == [file]
    assert os.name == "nt" or stat.S_IMODE(file.stat().st_mode) == 0o600
    restored = connect(f"sqlite:///{file}")
    await restored.migrate()
    assert await contents(restored) == before


async def test_a_backup_replaces_a_file_only_when_told_to(filled, file):
    file.write_text("precious")
    with pytest.raises(StorageError, match="exists already"):
        await filled.back_up(file)
    assert file.read_text() == "precious"
    await filled.back_up(file, overwrite=True)
    assert file.read_bytes().startswith(b"SQLite format 3")


@pytest.mark.parametrize("has_links", [True, False])
async def test_a_file_that_appears_during_a_backup_is_kept(other, file, monkeypatch, has_links):
    def no_links(*_):
        raise PermissionError

    if not has_links:
        monkeypatch.setattr(os, "link", no_links)
    await other.migrate()
    await other.back_up(file)
    assert file.read_bytes().startswith(b"SQLite format 3")
    file.unlink()
    monkeypatch.setattr(os, "fsync", lambda _descriptor: file.write_text("precious"))
    with pytest.raises(StorageError, match="exists"):
        await other.back_up(file)
    assert file.read_text() == "precious" and list(file.parent.iterdir()) == [file]


async def test_a_backup_never_replaces_a_database_in_use(filled, other):
    await other.migrate()
    await fill(other)
    with pytest.raises(StorageError, match="in use"):
        await filled.back_up(other.path, overwrite=True)
    for suffix in ("", "-wal"):
        with pytest.raises(StorageError, match="the database itself"):
            await other.back_up(other.path.with_name(f"other.db{suffix}"), overwrite=True)


async def test_a_copy_out_and_back_in_loses_nothing(filled, other):
    before = await contents(filled)
    assert await filled.copy_to(other) == dict.fromkeys(schema.metadata.tables, 5)
    assert await contents(other) == before
    async with filled.writing() as connection:
        await connection.execute(delete(schema.tables))
    await other.copy_to(filled)
    assert await contents(filled) == before


@pytest.mark.postgres
async def test_a_copy_sets_up_a_blank_server(other, postgres_url, connect):
    await other.migrate()
    await fill(other)
    await other.copy_to(server := connect(postgres_url))
    assert await contents(server) == await contents(other)


async def test_a_copy_is_of_one_instant(filled, other, monkeypatch):
    before, numbers = await contents(filled), iter(range(5, 999))
    after_each_batch(monkeypatch, lambda _writer: fill(filled, [next(numbers)]))
    await filled.copy_to(other)
    assert await contents(other) == before != await contents(filled)


async def test_a_target_with_games_is_refused_and_left_alone(filled, other):
    before = await contents(filled)
    await other.migrate()
    for source in (other, filled):
        with pytest.raises(StorageError, match="There are games in"):
            await source.copy_to(filled)
    assert await contents(filled) == before


async def test_a_copy_that_reads_back_differently_is_not_kept(filled, other, monkeypatch):
    after_each_batch(monkeypatch, lambda writer: writer.execute(update(schema.moves).values(seat=9)))
    with pytest.raises(StorageError, match="copy of moves differs"):
        await filled.copy_to(other)
    assert not other.path.exists()


@pytest.mark.parametrize("error", [asyncio.CancelledError, StorageError])
async def test_a_copy_that_is_cut_short_leaves_no_file_and_logs_nothing(
    filled, file, connect, monkeypatch, caplog, error
):
    async def fail(_writer):
        raise error

    after_each_batch(monkeypatch, fail)
    with pytest.raises(error):
        await filled.copy_to(connect(f"sqlite:///{file}"))
    assert list(file.parent.iterdir()) == [] and caplog.text == ""


async def test_a_copy_that_is_cancelled_leaves_a_database_that_was_there_as_it_was(database, other):
    await other.migrate()
    await fill(other)
    await Profiles(database).change(1, time_zone="Europe/Rome")
    before = await contents(database)
    copy = asyncio.create_task(other.copy_to(database, lambda _stage, share: share == 1 and copy.cancel()))
    await asyncio.wait([copy])
    assert copy.cancelled() and await contents(database) == before


async def test_a_journal_whose_database_is_gone_does_not_spoil_a_copy(database, other, file, connect):
    await other.migrate()
    await fill(other)
    shutil.copy(f"{other.path}-wal", f"{file}-wal")
    await database.copy_to(copy := connect(f"sqlite:///{file}"))
    assert await contents(copy) == await contents(database)


async def test_a_copy_tells_what_share_of_the_rows_is_done(filled, other):
    told = []
    await filled.copy_to(other, lambda *report: told.append(report))
    # Each table's five rows go in batches of two, two and one.
    rows = list(accumulate([2, 2, 1] * len(schema.metadata.tables)))
    for stage in ("Copying", "Checking the copy"):
        assert [share for each, share in told if each == stage] == [done / rows[-1] for done in rows]


async def test_a_source_that_is_not_there_is_not_made(other, database, file):
    for attempt in (other.copy_to(database), other.back_up(file)):
        with pytest.raises(StorageError, match="stored nothing"):
            await attempt
    assert not other.path.exists() and not file.exists()


def test_no_column_counts_by_itself_since_a_copy_would_not_carry_its_counter():
    assert [
        table.name for table in schema.metadata.sorted_tables if table.autoincrement_column is not None
    ] == []
