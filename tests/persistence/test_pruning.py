import asyncio
from dataclasses import replace

import pytest

from persistence import (
    Additions,
    Conflict,
    Directory,
    FormerHolder,
    LogLine,
    Mailroom,
    Move,
    Player,
    Post,
    Status,
    Store,
    Table,
    pruning,
)
from persistence.mailroom import delivery_lock
from tests.persistence.filling import contents

GAMES = {
    # Status, last change, end. All were made at 0.
    "old": (Status.FINISHED, 10, 10),
    "looked at since": (Status.FINISHED, 900, 20),
    "called off": (Status.ENDED, 30, None),
    "recent": (Status.FINISHED, 100, 100),
    "just called off": (Status.ENDED, 101, None),
    "idle lobby": (Status.LOBBY, 0, None),
    "idle game": (Status.PLAYING, 0, None),
}
OLD = ["old", "looked at since", "called off"]


@pytest.fixture
async def old_games(database, monkeypatch):
    monkeypatch.setattr(pruning, "BATCH", 2)
    for channel, (id, (status, updated_at, finished_at)) in enumerate(GAMES.items()):
        players = [Player("Ann", 1, place=1, won=True), Player("Bob", 2, place=2)]
        table = Table(id, "tribute", 7, channel, 1, 0, updated_at, status, players=players)
        table.finished_at, table.seed, table.snapshot, table.moves = finished_at, "secret", "secret", 1
        await Store(database).add(table)
        additions = Additions([Move(0, 0, "secret")], [LogLine(0, 0, "secret")], [FormerHolder(1, 0, 3)])
        await Store(database).save(table, additions)
        await Mailroom(database).keep_posts(id, Post("board", shows="secret"))
    return await pruning.games_over_before(database, 100)


def rows_of(stored, ids):
    return {
        name: [row for row in rows if row.get("table_id", row.get("id")) in ids]
        for name, rows in stored.items()
    }


async def test_only_games_that_ended_long_enough_ago_are_pruned(database, old_games):
    assert [game.id for game in old_games] == OLD
    before, others = await contents(database), GAMES.keys() - OLD
    await pruning.prune(database, old_games)
    after = await contents(database)
    assert rows_of(after, others) == rows_of(before, others)
    assert "secret" not in str(rows_of(after, OLD)) and "called off" not in str(rows_of(after, OLD))
    assert {table.id for table in await Directory(database).everything()} == others
    assert await Store(database).in_channel(0) is None
    assert await pruning.games_over_before(database, 100) == []


async def test_results_and_who_ever_had_a_seat_are_kept(database, old_games):
    async def results():
        tables = await Directory(database).finished_in_guild(7)
        return [replace(table, status=None, version=0) for table in tables]

    before = await results()
    await pruning.prune(database, old_games)
    assert await results() == before and len(before) == 3
    assert "old" in await Directory(database).ever_seating(3)


async def test_a_change_that_began_earlier_cannot_bring_a_game_back(database, old_games):
    tables = [await Store(database).get(id) for id in OLD]
    await pruning.prune(database, old_games)
    for table in tables:
        with pytest.raises(Conflict):
            await Store(database).save(table)


async def test_a_game_is_not_pruned_while_its_messages_are_being_sent(
    database, database_url, connect, old_games
):
    second_batch = asyncio.Event()
    async with connect(database_url).locks.holding(delivery_lock("called off")):
        task = asyncio.create_task(
            pruning.prune(database, old_games, lambda _, share: share and second_batch.set())
        )
        await second_batch.wait()
        await asyncio.wait([task], timeout=0.1)
        assert [game.id for game in await pruning.games_over_before(database, 100)] == ["called off"]
    await task
    assert await pruning.games_over_before(database, 100) == []
