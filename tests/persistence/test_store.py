import pytest

from persistence import (
    Additions,
    ChannelTaken,
    Conflict,
    Directory,
    LogLine,
    Mailroom,
    Move,
    Player,
    Post,
    Profile,
    Profiles,
    Status,
    StorageError,
    Store,
    Table,
)

SNOWFLAKE = 2**62 + 1


@pytest.fixture
def store(database):
    return Store(database)


def table(id="a", channel=SNOWFLAKE, created=0.0, **more):
    players = [Player("Zoë", SNOWFLAKE), Player("Cato", computer="easy")]
    return Table(id, "tribute", 1, channel, SNOWFLAKE, created, created, players=players, **more)


async def test_a_table_comes_back_whole_after_a_second_start(database, store):
    saved = table(options={"short": "true"}, seed="5eed", snapshot="{}", status=Status.PLAYING)
    await store.add(saved)
    await database.migrate()
    assert await store.get("a") == saved
    assert await store.get("b") is None


async def test_the_slower_of_two_writers_writes_nothing(store):
    await store.add(table())
    quick, slow = await store.get("a"), await store.get("a")
    await store.save(quick, Additions([Move(0, 0, "1")]))
    slow.players.clear()
    with pytest.raises(Conflict):
        await store.save(slow, Additions([Move(0, 1, "2")], [LogLine(0, None, "{}")]))
    assert await store.get("a") == quick
    assert await store.moves("a") == [Move(0, 0, "1")]
    assert await store.log("a", None, 0, 9) == []


async def test_a_move_is_saved_whole_or_not_at_all(database, store):
    await store.add(table())
    async with database.writing() as connection:
        await connection.exec_driver_sql("DROP TABLE log")
    changed = table(snapshot="after")
    with pytest.raises(StorageError) as failure:
        await store.save(changed, Additions([Move(0, 0, "1")], [LogLine(0, 0, "a secret")]))
    assert await store.get("a") == table()
    assert await store.moves("a") == []
    assert "a secret" not in f"{failure.value} {failure.value.__cause__}"


async def test_a_channel_has_one_live_table(store):
    first = table("a")
    await store.add(first)
    with pytest.raises(ChannelTaken):
        await store.add(table("b"))
    first.status = Status.FINISHED
    await store.save(first)
    assert (await store.in_channel(SNOWFLAKE)).id == "a"
    await store.add(table("b"))
    await store.add(table("c", channel=2, created=5))
    assert (await store.in_channel(SNOWFLAKE)).id == "b"
    assert await store.in_channel(3) is None


async def test_the_log_gives_each_reader_their_own_lines(store):
    saved = table()
    await store.add(saved)
    await store.save(
        saved, Additions(log=[LogLine(0, None, "all"), LogLine(1, 0, "first"), LogLine(2, 1, "second")])
    )
    for reader, events in ((None, ["all"]), (0, ["all", "first"]), (1, ["all", "second"])):
        assert [line.event for line in await store.log("a", reader, 0, 3)] == events
    assert [line.event for line in await store.log("a", 1, 1, 2)] == []


async def test_the_directory_holds_no_secrets(database, store):
    await store.add(table("late", 1, created=2, seed="5eed", snapshot="{}", plans="{}", history="{}"))
    await store.add(table("early", 2, created=1))
    assert await Directory(database).everything() == [
        table("early", 2, created=1),
        table("late", 1, created=2),
    ]


async def test_a_table_that_changed_during_its_delivery_stays_due(database, store):
    mailroom = Mailroom(database)
    await store.add(table(due_at=10))
    delivered = await store.get("a")
    await store.save(table(due_at=20))
    await mailroom.reschedule(delivered, None, 0)
    assert [await mailroom.claim_due(now, 50, 5) for now in (19, 20, 49, 50)] == [[], ["a"], [], ["a"]]
    await mailroom.reschedule(await store.get("a"), None, 0)
    assert await mailroom.claim_due(99, 100, 5) == []


async def test_posts_are_replaced_in_place(database, store):
    mailroom = Mailroom(database)
    await store.add(table())
    await mailroom.keep_posts("a", Post("board", 1, 2), Post("panel 0", 3, 4))
    await mailroom.keep_posts("a", Post("board", 1, 5))
    assert await mailroom.posts("a") == {"board": Post("board", 1, 5), "panel 0": Post("panel 0", 3, 4)}
    await mailroom.drop_post("a", "board")
    assert list(await mailroom.posts("a")) == ["panel 0"]


async def test_two_writers_of_a_profile_keep_each_others_fields(database):
    profiles = Profiles(database)
    await profiles.change(SNOWFLAKE, dm_channel_id=8)
    both = Profile(SNOWFLAKE, wants_reminders=False, dm_channel_id=8)
    assert await profiles.change(SNOWFLAKE, wants_reminders=False) == both
    assert await profiles.of_each([6, SNOWFLAKE]) == {6: Profile(6), SNOWFLAKE: both}
