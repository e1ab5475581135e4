from random import Random

from bot.records import export_record, read_record, replay
from tests.games.example import TRIBUTE


async def test_a_game_played_through_the_bot_replays(world):
    await world.begin("tribute", ["Ann", "Bob"])
    rng = Random(1)
    while await world.play_turn(rng):
        pass
    record = read_record((await export_record(world.services.keeper.store, await world.table())).decode())
    assert record.result and sorted(record.names) == ["Ann", "Bob"]
    assert replay(record, {"tribute": TRIBUTE}).compared_state


async def test_a_game_in_which_a_move_was_taken_back_replays(world, after_bids):
    first, _ = after_bids
    for label in ("Beg", "Undo", "Beg"):
        await first.tap(first.dm, label)
    record = read_record((await export_record(world.services.keeper.store, await world.table())).decode())
    assert [answer.undone for answer in record.answers] == [False, False, True, False]
    replayed = replay(record, {"tribute": TRIBUTE})
    assert replayed.answers == 3 and replayed.compared_state
