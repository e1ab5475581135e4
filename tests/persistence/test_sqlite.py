import asyncio
import os
import sqlite3
import stat
from contextlib import closing
from types import NoneType

import pytest
from sqlalchemy import delete, func, insert, select
from sqlalchemy.exc import IntegrityError

from persistence import Database, StorageError, schema
from persistence.backends import sqlite
from tests.persistence.filling import fill

CARDS = schema.card_files


@pytest.fixture
def database_url(tmp_path, monkeypatch):
    monkeypatch.setattr(sqlite, "PATIENCE", 0.05)
    return f"sqlite:///{tmp_path}/100% new #1/games.db"


async def write(database, id, text=""):
    async with database.writing() as connection:
        await connection.execute(insert(CARDS), {"id": id, "text": text})


async def transact(database, id, text=""):
    await database.transact(lambda connection: connection.execute(insert(CARDS), {"id": id, "text": text}))


async def count(database):
    async with database.reading() as connection:
        return await connection.scalar(select(func.count()).select_from(CARDS))


async def test_a_commit_is_on_disk_in_a_file_that_only_its_owner_reads(database):
    async with database.writing() as connection:
        for pragma, value in {"journal_mode": "wal", "synchronous": 2, "foreign_keys": 1}.items():
            assert (await connection.exec_driver_sql(f"PRAGMA {pragma}")).scalar() == value
    assert database.path.parent.name == "100% new #1"
    assert os.name == "nt" or stat.S_IMODE(database.path.stat().st_mode) == 0o600


async def test_a_queue_of_writers_waits_out_a_lock_once_and_writing_resumes_after_it(database):
    with closing(sqlite3.connect(database.path)) as intruder:
        intruder.execute("BEGIN IMMEDIATE")
        failures = await asyncio.gather(*(write(database, f"{n}") for n in range(50)), return_exceptions=True)
        assert await count(database) == 0
    assert all(isinstance(each, StorageError) and "locked" in str(each) for each in failures)
    assert sum(each.__cause__ is not None for each in failures) == 1, "only the first should have tried"
    await asyncio.gather(*(write(database, f"{n}") for n in range(5)))
    assert await count(database) == 5


async def test_a_full_disk_is_a_storage_error_until_there_is_room(database):
    async def allow(pages):
        async with database.writing() as connection:
            await connection.exec_driver_sql(f"PRAGMA max_page_count={pages}")

    await allow(1)
    with pytest.raises(StorageError, match="full"):
        await write(database, "a", "x" * 100_000)
    await allow(10_000)
    await write(database, "a", "x" * 100_000)
    assert await count(database) == 1


async def test_writes_that_queue_up_share_one_commit(database):
    transactions = []
    await asyncio.gather(
        *(database.transact(lambda each: transactions.append(each.get_transaction())) for _ in range(20))
    )
    assert len(transactions) == 20 and len(set(transactions)) == 1


async def test_a_write_that_fails_takes_none_of_its_neighbours_with_it_and_leaves_nothing_behind(database):
    def half_done(connection):
        connection.execute(insert(CARDS), {"id": "half", "text": ""})
        raise LookupError

    writes = [
        transact(database, "a"),
        database.transact(half_done),
        transact(database, "a"),
        transact(database, "b"),
    ]
    results = await asyncio.gather(*writes, return_exceptions=True)
    assert [type(each) for each in results] == [NoneType, LookupError, IntegrityError, NoneType]
    assert await count(database) == 2


async def test_a_lock_fails_all_the_writes_of_a_commit_after_one_wait(database):
    tries = []

    def work(connection):
        tries.append(connection)
        connection.execute(insert(CARDS), {"id": f"{len(tries)}", "text": ""})

    with closing(sqlite3.connect(database.path)) as intruder:
        intruder.execute("BEGIN IMMEDIATE")
        failures = await asyncio.gather(*(database.transact(work) for _ in range(20)), return_exceptions=True)
    assert all(isinstance(each, StorageError) and "locked" in str(each) for each in failures)
    assert len(tries) == 1
    await database.transact(work)
    assert await count(database) == 1


@pytest.mark.parametrize("write", [write, transact])
async def test_a_writer_cancelled_at_any_point_does_not_hold_up_the_next(database, write):
    for steps in range(15):
        task = asyncio.create_task(write(database, f"cancelled {steps}"))
        for _ in range(steps):
            await asyncio.sleep(0.0001)
        task.cancel()
        await asyncio.wait([task])
        await write(database, f"next {steps}")
    assert await count(database) >= 15


async def test_after_a_scrub_no_file_holds_what_was_deleted(database):
    def traces():
        return [file.name for file in database.path.parent.iterdir() if b"Catilina" in file.read_bytes()]

    await write(database, "short", "Catilina")
    await database.scrub()
    await write(database, "long", "Catilina " * 2000)
    async with database.writing() as connection:
        await connection.execute(delete(CARDS))
    assert sorted(traces()) == ["games.db", "games.db-wal"]
    await database.scrub()
    assert traces() == []


async def test_a_scrub_that_a_reader_prevents_says_so(database):
    await write(database, "a")
    with closing(sqlite3.connect(database.path)) as reader:
        reader.execute("BEGIN")
        reader.execute("SELECT * FROM card_files").fetchall()
        with pytest.raises(StorageError, match="another program"):
            await database.scrub()


async def test_damage_is_found(database):
    await fill(database)
    await database.look_for_damage()
    await database.close()
    with database.path.open("r+b") as file:
        file.seek(4096 * 3)
        file.write(b"\xff" * 4096)
    with pytest.raises(StorageError, match=r"damaged|malformed"):
        await database.look_for_damage()


async def test_an_sqlite_that_is_too_old_is_refused_by_name(tmp_path, monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 34, 1))
    with pytest.raises(StorageError, match=r"3\.35"):
        await Database(f"sqlite:///{tmp_path}/new.db").check()
