"""Who gets a game's record and seed, and what is left of a user who asks to be forgotten."""

import json
import re
import struct
from hashlib import sha256

import pytest

from tests.games.example import Turn


def everything_sent(world):
    return " ".join(str(call.json) for call in world.env.http_requests)


async def test_the_first_board_seals_the_deal_and_the_last_reveals_it(world, after_bids):
    first, second = after_bids
    seed, first_board = (await world.table()).seed, world.board
    assert sha256(seed.encode()).hexdigest() in first_board.text
    await first.command("board")
    await first.command("log")
    assert sha256(seed.encode()).hexdigest() in first_board.text and "sealed" not in world.board.text
    await first.tap(first.dm, "Pass")
    assert "once the game is over" in (await first.command("export")).text
    assert seed not in everything_sent(world)
    await second.tap(second.dm, "Pass")
    assert re.search("The seed was `(.*?)`", world.board.text)[1] == seed


async def test_players_get_the_record_once_the_game_is_over(world, after_bids):
    for person in after_bids:
        await person.tap(person.dm, "Pass")
    assert "Only a game's players" in (await world.person("Cat").command("export")).text
    for reply in (await person.command("export"), await person.tap(world.board, "Record")):
        record = json.loads(await reply.handle.attachments[0].read())
        assert [each["answer"] for each in record["answers"]] == [3, 0, "Pass", "Pass"]
        assert not reply.stored.visible_to(None)


@pytest.mark.logs_trouble
async def test_a_game_that_cannot_be_opened_can_be_ended_and_exported(world, after_bids, monkeypatch):
    host, snapshot = world.people[0], (await world.table()).snapshot
    monkeypatch.setattr(Turn, "ask", lambda *_: 1 / 0)
    await host.tap(await host.command("endgame"), "End the game")
    record = await (await host.command("export")).handle.attachments[0].read()
    assert json.loads(record)["snapshot"] == snapshot


async def test_a_forgotten_user_leaves_no_trace_and_their_games_go_on(world, tmp_path):
    """Zenobia hosts five games: finished, resigned from, handed on, in play, and still in its lobby."""
    zenobia, bob, cat = map(world.person, ("Zenobia", "Bob", "Cat"))
    await zenobia.command("settings", timezone="Asia/Damascus")
    channels = [world.guild.create_text_channel(f"c{number}") for number in range(5)]
    for number, channel in enumerate(channels):
        lobby = await zenobia.command("newgame", channel, game="tribute")
        await bob.tap(lobby, "Join")
        if number < 4:
            await zenobia.tap(lobby, "Start")
    await zenobia.tap(await zenobia.command("endgame", channels[0]), "End the game")
    await zenobia.tap(await zenobia.command("resign", channels[1]), "Resign")
    await cat.tap(await zenobia.command("replace", channels[2], member=cat.member), "Accept")

    def stored():
        return b"".join(file.read_bytes() for file in tmp_path.glob("test.db*"))

    traces = [
        b"Zenobia",
        b"Damascus",
        *(struct.pack(">q", id) for id in (zenobia.id, zenobia.user.dm_channel.id)),
    ]
    assert all(trace in stored() for trace in traces)
    await zenobia.tap(await zenobia.command_in_dms("forgetme"), "Forget me")
    assert [trace for trace in traces if trace in stored()] == []

    world.channel = channels[3]
    await bob.choose(await bob.command("hand"), "4")
    await bob.tap(await bob.command("hand"), "Pass")
    assert "Hail Bob!" in world.board.text and "Citizen 🤖" in world.board.text
    assert "Bob (host)" in world.messages(channels[4])[-1].text


@pytest.mark.parametrize("sweep_seconds", [3600])
@pytest.mark.parametrize("is_deleted", [False, True])
async def test_being_forgotten_brings_no_old_board_back(world, after_bids, is_deleted):
    for person in after_bids:
        await person.tap(person.dm, "Pass")
    if is_deleted:
        await world.board.handle.message.delete()
    await world.env.advance_time(3600)
    before = world.messages()
    await person.tap(await person.command_in_dms("forgetme"), "Forget me")
    assert world.messages() == before and not any(person.name in message.text for message in before)
