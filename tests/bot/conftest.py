import asyncio
import logging
import shutil

import pytest

from persistence import Database
from tests.bot.world import open_world


@pytest.fixture
def sweep_seconds():
    """Tests that span days override this, since a sweep every few seconds would take them for ever."""
    return 5


@pytest.fixture(scope="session")
def empty_database(tmp_path_factory):
    """Made once, since the migrations take longer than many a test."""
    database = Database(f"sqlite:///{tmp_path_factory.mktemp('empty')}/test.db")
    with asyncio.Runner(loop_factory=asyncio.new_event_loop) as runner:
        runner.run(database.migrate())
        runner.run(database.close())
    return database.path


@pytest.fixture
async def world(tmp_path, caplog, request, sweep_seconds, empty_database):
    shutil.copy(empty_database, tmp_path)
    async with open_world(tmp_path, sweep_seconds=sweep_seconds) as world:
        yield world
    # The bot catches its own errors to keep going, so a fault would otherwise show only in its log.
    complaints = [r for r in caplog.get_records("call") if r.levelno >= logging.WARNING and "bot." in r.name]
    assert bool(complaints) == bool(request.node.get_closest_marker("logs_trouble")), caplog.text


@pytest.fixture
async def pair(world):
    """Two people at a game of Tribute, in the order of their seats, both asked for a sealed bid."""
    await world.begin("tribute", ["Ann", "Bob"])
    return await world.awaited()


@pytest.fixture
async def after_bids(pair):
    """The first seat has won the bid, and has 7 coins, 5 points and the turn."""
    await pair[0].choose(pair[0].dm, "3")
    await pair[1].choose(pair[1].dm, "0")
    return pair
