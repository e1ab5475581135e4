"""What a player does in private must not show as an edit in the channel."""

from dataclasses import replace
from random import Random

from games.senatus import GAME
from games.senatus.cards import original_file


async def test_holding_a_card_back_changes_nothing_in_the_channel(world):
    ours = original_file()
    alibis = '[[plebeians]]\nname = "Alibi"\ncopies = 30\nwhen = "scapegoated"\n'
    text = ours[: ours.index("[[plebeians]]")] + alibis + ours[ours.index("[[artifex]]") :]
    await world.restart(
        games={GAME.id: replace(GAME, card_file=replace(GAME.card_file, built_in=lambda: text))}
    )
    (ann,) = await world.begin("senatus", ["Ann"], computers=2)
    await ann.play_anything(ann.dm, Random(0))
    for _ in range(5):
        await ann.tap(ann.dm, next(each for each in ann.dm.labels if each.startswith("Plebeians")))
    while "Pass" not in ann.dm.labels:
        await ann.play_anything(ann.dm, Random(0))
    calls = len(world.env.http_requests)
    panel = await ann.tap(ann.dm, "⚡ Hold back Alibi")
    assert "(held back)" in panel.text and "⚡ Release Alibi" in panel.labels
    assert [each.path for each in world.calls(calls) if str(world.channel.id) in each.path] == []
