import asyncio
import sys
import threading

import pytest
from sqlalchemy import text

from persistence import StorageError

HOLDER = """
import asyncio, sys
from persistence import Database

async def hold():
    async with Database(sys.argv[1]).locks.holding("board"):
        print("holding", flush=True)
        sys.stdin.read()

asyncio.run(hold())
"""


@pytest.fixture
def ours(database_url, connect):
    return connect(database_url).locks


@pytest.fixture
def theirs(database_url, connect):
    return connect(database_url).locks


async def pass_through(locks, name="board"):
    async with locks.holding(name):
        return True


async def eventually(condition):
    async with asyncio.timeout(20):
        while not await condition():  # noqa: ASYNC110 (nothing signals across processes)
            await asyncio.sleep(0.01)


async def test_everyone_can_tell_which_lock_is_held(ours, theirs):
    async with ours.holding("board"):
        assert await ours.is_held("board") and await theirs.is_held("board")
        assert not await theirs.is_held("panel")
        assert await pass_through(theirs, "panel")
    assert not await ours.is_held("board") and not await theirs.is_held("board")


async def test_holders_never_overlap_and_each_process_serves_its_own_in_order(ours, theirs):
    inside, served = [], []

    async def visit(locks, number):
        async with locks.holding("board"):
            inside.append(number)
            await asyncio.sleep(0.002)
            assert inside == [number]
            served.append(inside.pop())

    await asyncio.gather(*(visit(theirs if number % 2 else ours, number) for number in range(10)))
    assert sorted(served, key=lambda number: number % 2) == [0, 2, 4, 6, 8, 1, 3, 5, 7, 9]


async def test_a_lock_is_free_once_its_holder_is_killed(database_url, ours):
    pipe = asyncio.subprocess.PIPE
    holder = await asyncio.create_subprocess_exec(
        sys.executable, "-c", HOLDER, database_url, stdin=pipe, stdout=pipe
    )
    try:
        assert (await holder.stdout.readline()).strip() == b"holding"
        assert await ours.is_held("board")
        waiter = asyncio.create_task(pass_through(ours))
        assert not (await asyncio.wait([waiter], timeout=0.05))[0]
    finally:
        holder.kill()
        await holder.wait()
    assert await asyncio.wait_for(waiter, 20)


async def test_a_task_cancelled_at_any_point_leaves_the_lock_free(ours, theirs):
    await pass_through(ours)
    for steps in range(40):
        task = asyncio.create_task(pass_through(ours))
        for _ in range(steps):
            await asyncio.sleep(0)
        task.cancel()
        await asyncio.wait([task])
        assert not await ours.is_held("board") and not await theirs.is_held("board")


async def test_closing_one_database_frees_its_locks_and_no_others(database_url, connect, ours):
    leaving = connect(database_url)
    async with ours.holding("board"), leaving.locks.holding("panel"):
        await leaving.close()
        assert await asyncio.wait_for(pass_through(ours, "panel"), 20)
        assert await connect(database_url).locks.is_held("board")


async def test_a_free_sqlite_lock_is_taken_with_no_pause_and_no_thread(tmp_path, connect):
    threads = set(threading.enumerate())
    with pytest.raises(StopIteration):
        pass_through(connect(f"sqlite:///{tmp_path}/games.db").locks).send(None)
    assert set(threading.enumerate()) <= threads


async def test_a_lock_file_that_cannot_be_made_is_a_storage_error(tmp_path, connect):
    (tmp_path / "games.db-locks").mkdir()
    with pytest.raises(StorageError, match="Cannot write"):
        await pass_through(connect(f"sqlite:///{tmp_path}/games.db").locks)


@pytest.mark.postgres
async def test_a_lock_is_taken_back_after_its_connection_drops(postgres_url, connect):
    ours, theirs = connect(postgres_url).locks, connect(postgres_url)
    async with ours.holding("board"):
        async with theirs.reading() as connection:
            holders = "pg_locks JOIN pg_database d ON d.oid = database AND datname = current_database()"
            cut = f"SELECT pg_terminate_backend(pid, 9000) FROM {holders} WHERE locktype = 'advisory'"
            assert await connection.scalar(text(cut))
        await eventually(lambda: theirs.locks.is_held("board"))
        assert await pass_through(ours, "panel")
    assert not await theirs.locks.is_held("board")
