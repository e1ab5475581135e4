"""The expansions, played by pressing what the players see."""

from dataclasses import replace
from random import Random

from games.senatus import GAME
from games.senatus.cards import original_file
from tests.bot.world import open_world

EVERYTHING = {"short": "true", "legions": "true", "decks": "both", "way": "roman"}


async def test_a_whole_game_with_every_expansion(tmp_path):
    rng = Random(0)
    async with open_world(tmp_path) as world:
        (host,) = await world.lobby("senatus", ["Ann"], computers=2)
        for key, value in EVERYTHING.items():
            await world.services.lobby.set_option((await world.table()).id, host.id, key, value)
        await host.tap(world.board, "Start")
        while await world.play_turn(rng):
            pass
        assert (await world.table()).status == "finished" and "Legions" in world.board.text


async def test_holding_a_card_back_changes_nothing_in_the_channel(tmp_path):
    ours = original_file()
    alibis = '[[plebeians]]\nname = "Alibi"\ncopies = 30\nwhen = "scapegoated"\n'
    text = ours[: ours.index("[[plebeians]]")] + alibis + ours[ours.index("[[artifex]]") :]
    async with open_world(tmp_path) as world:
        await world.restart(
            games={GAME.id: replace(GAME, card_file=replace(GAME.card_file, built_in=lambda: text))}
        )
        (ann,) = await world.begin("senatus", ["Ann"], computers=2)
        await ann.play_anything(ann.dm, Random(0))
        for _ in range(5):
            await ann.tap(ann.dm, "🌾 Plebeians")
        while "Pass" not in ann.dm.labels:
            await ann.play_anything(ann.dm, Random(0))
        calls = len(world.env.http_requests)
        panel = await ann.tap(ann.dm, "⚡ Hold back Alibi")
        assert "(held back)" in panel.text and "⚡ Release Alibi" in panel.labels
        assert [each.path for each in world.calls(calls) if str(world.channel.id) in each.path] == []
