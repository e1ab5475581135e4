import asyncio

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import inspect

from persistence import migrations, schema


async def test_the_migrations_build_todays_schema(database):
    async with database.reading() as connection:
        compare = lambda sync: compare_metadata(MigrationContext.configure(sync), schema.metadata)  # noqa: E731
        assert await connection.run_sync(compare) == []
    assert await database.is_current()


async def test_several_can_start_at_once(database_url, connect):
    databases = [connect(database_url) for _ in range(3)]
    await asyncio.gather(*(database.migrate() for database in databases))
    assert await databases[0].is_current()


async def test_a_migration_that_fails_leaves_nothing_behind(database_url, connect, monkeypatch):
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
