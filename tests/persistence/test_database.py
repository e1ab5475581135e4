import pytest
from sqlalchemy import insert, select
from sqlalchemy.exc import IntegrityError

from persistence import schema

CARDS = schema.card_files


async def stored(database):
    async with database.reading() as connection:
        return [tuple(row) for row in await connection.execute(select(CARDS).order_by(CARDS.c.id))]


async def test_an_upsert_adds_or_replaces(database):
    upsert = database.upsert(CARDS)
    upsert = upsert.on_conflict_do_update(index_elements=["id"], set_={"text": upsert.excluded.text})
    async with database.writing() as connection:
        await connection.execute(upsert, {"id": "a", "text": "old"})
        await connection.execute(upsert, [{"id": "a", "text": "new"}, {"id": "b", "text": "other"}])
    assert await stored(database) == [("a", "new"), ("b", "other")]


async def test_a_transaction_shows_nothing_early_and_a_broken_constraint_undoes_it(database):
    with pytest.raises(IntegrityError):
        async with database.writing() as connection:
            assert await connection.scalar(insert(CARDS).values(id="a", text="").returning(CARDS.c.id)) == "a"
            assert await stored(database) == []
            await connection.execute(insert(CARDS).values(id="a", text=""))
    assert await stored(database) == []
