"""What a player does in private must not show as an edit in the channel."""

from dataclasses import replace
from random import Random

from bot.records import export_record, read_record, replay
from games.senatus import GAME
from games.senatus.cards import original_file


async def with_alibis(world):
    ours = original_file()
    alibis = '[[plebeians]]\nname = "Alibi"\ncopies = 30\nwhen = "scapegoated"\n'
    text = ours[: ours.index("[[plebeians]]")] + alibis + ours[ours.index("[[artifex]]") :]
    await world.restart(
        games={GAME.id: replace(GAME, card_file=replace(GAME.card_file, built_in=lambda: text))}
    )


async def test_a_card_is_held_back_in_a_rivals_turn_unseen_and_the_record_replays(world):
    await with_alibis(world)
    people = await world.begin("senatus", ["Ann", "Bob", "Cat"])
    while "Pass" not in (panel := await (mover := (await world.awaited())[0]).panel()).labels:
        plebeians = [each for each in panel.labels if each.startswith("🌾 Plebeians")]
        await mover.tap(panel, (plebeians or panel.moves)[0])
    waiting = next(each for each in people if each is not mover)
    own_panel = await waiting.tap(waiting.dm, "My hand")
    calls = len(world.env.http_requests)
    own_panel = await waiting.tap(own_panel, "⚡ Hold back Alibi")
    assert "(held back)" in own_panel.text and "⚡ Release Alibi" in own_panel.labels
    assert [each.path for each in world.calls(calls) if "/channels/" in each.path] == []
    await mover.tap(panel, "Pass")
    record = read_record((await export_record(world.services.keeper.store, await world.table())).decode())
    assert record.answers[-1].answer == "PASS" and replay(record, {GAME.id: GAME}).compared_state


async def test_holding_a_card_back_changes_nothing_in_the_channel(world):
    await with_alibis(world)
    (ann,) = await world.begin("senatus", ["Ann"], computers=2)
    await ann.play_anything(ann.dm, Random(0))
    for _ in range(5):
        await ann.tap(ann.dm, next(each for each in ann.dm.labels if each.startswith("Plebeians")))
    while "Pass" not in ann.dm.labels:
        await ann.play_anything(ann.dm, Random(0))
    calls = len(world.env.http_requests)
    panel = await ann.choose(ann.dm, "⚡ Hold back Alibi", confirming=False)
    assert "(held back)" in panel.text and "⚡ Release Alibi" in panel.entries
    assert [each.path for each in world.calls(calls) if str(world.channel.id) in each.path] == []
