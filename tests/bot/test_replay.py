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
