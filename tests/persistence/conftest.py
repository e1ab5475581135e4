import pytest

from persistence import Database


@pytest.fixture
async def connect():
    """Opens databases, as so many processes would, and closes them after the test."""
    opened = []

    def connect(url):
        opened.append(Database(url))
        return opened[-1]

    yield connect
    for database in opened:
        await database.close()


@pytest.fixture
async def database(database_url, connect):
    database = connect(database_url)
    await database.migrate()
    return database
