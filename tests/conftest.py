import asyncio
import gc
import os
import secrets

import pytest
from sqlalchemy import make_url

# With Python's defaults, a quarter of a run goes to looking for garbage among the modules and the tests.
gc.set_threshold(100_000)


def pytest_collection_finish():
    gc.freeze()


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers():
    """One more than there are cores, since the tests of the real process mostly wait."""
    return (os.cpu_count() or 1) + 1


@pytest.fixture
def postgres_url(request):
    """A new, empty database on the server at TEST_POSTGRES_URL, whose user may create databases."""
    assert request.node.get_closest_marker("postgres"), "Mark the test with pytest.mark.postgres."
    server = os.environ.get("TEST_POSTGRES_URL") or pytest.fail(
        "Set TEST_POSTGRES_URL, like postgresql://user:password@127.0.0.1:5432/postgres", pytrace=False
    )
    name = f"senatus_test_{secrets.token_hex(6)}"
    _on_server(server, f"CREATE DATABASE {name}")
    yield make_url(server).set(database=name).render_as_string(hide_password=False)
    _on_server(server, f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(params=["sqlite", pytest.param("postgres", marks=pytest.mark.postgres)])
def database_url(request, tmp_path):
    """Runs a test on each kind of database."""
    if request.param == "postgres":
        return request.getfixturevalue("postgres_url")
    return f"sqlite:///{tmp_path}/new folder/games.db"


def _on_server(url, statement):
    import asyncpg

    async def execute():
        connection = await asyncpg.connect(url)
        try:
            await connection.execute(statement)
        finally:
            await connection.close()

    # With a factory, the runner leaves the test's own event loop in place.
    with asyncio.Runner(loop_factory=asyncio.new_event_loop) as runner:
        runner.run(execute())
