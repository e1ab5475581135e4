"""`senatus doctor --channel`, against the stand-in."""

import asyncio

import discord
import pytest
from typer.testing import CliRunner

from bot.cli import app
from bot.hosting import trial
from games.registry import GAMES
from tests.games.example import TRIBUTE
from tests.wire.standin import Fault, Server
from tests.wire.standin.errors import Error, Refused
from tests.wire.waiting import until


@pytest.fixture
async def server(monkeypatch):
    async with Server(haste=100) as server:
        monkeypatch.setattr(discord.http.Route, "BASE", f"http://127.0.0.1:{server.port}/api/v10")
        yield server


@pytest.fixture
def channel(server):
    return server.discord.add_channel(server.discord.add_guild())


@pytest.fixture
def user(server, channel):
    return server.discord.add_user("Ann", channel.guild)


@pytest.fixture
def tried(server, channel, user):
    """With one small game. Gives the text of each fault, by its subject."""

    async def tried(channel_id=channel.id):
        findings = trial.try_messages(server.discord.token, {"tribute": TRIBUTE}, channel_id, user.id)
        faults = {each.subject: each.text async for each in findings if not each.is_well}
        assert not any(str(secret) in str(faults) for secret in (server.discord.token, user.id, channel.id))
        return faults

    return tried


async def test_all_is_accepted_and_deleted_and_only_the_named_user_is_rung(server, channel, user, tried):
    assert await tried() == {} and server.surprises == []
    assert channel.messages == server.discord.direct_channel(user).messages == {}
    assert [message.channel is channel for message in user.notices] == [True, False]
    assert all(message.first_face.content and message.attachments for message in user.notices)


async def test_a_missing_permission_shows_in_just_the_messages_that_need_it(server, channel, user, tried):
    server.discord.deny(channel, "attach_files")
    user.takes_dms = False
    faults = await tried()
    with_pictures = {"Board of Tribute", "Largest panel of Tribute", "Final board", "Ring, edited"}
    assert faults.keys() == with_pictures | {"DM"}
    assert "error 50013" in faults["Ring, edited"] and "Attach Files" in faults["Ring, edited"]
    assert "error 50007" in faults["DM"] and channel.messages == {}


async def test_a_wrong_channel_is_tried_once(tried):
    faults = await tried(channel_id=5)
    assert list(faults) == ["Lobby", "The other messages"] and "Developer Mode" in faults["Lobby"]


@pytest.mark.parametrize(
    ("error", "told"),
    [(Error.UPLOADS_LIMITED, "without pictures"), (Error.INVALID_FORM_BODY, "components.3 is wrong")],
)
async def test_discords_reason_is_given_and_no_fallback_hides_it(server, tried, monkeypatch, error, told):
    post = server.discord.post

    def refuse_uploads(channel, body, uploads=()):
        if uploads:
            raise Refused(error, "components.3 is wrong")
        return post(channel, body)

    monkeypatch.setattr(server.discord, "post", refuse_uploads)
    assert told in (await tried())["Board of Tribute"]


async def test_a_message_that_stays_behind_and_a_ban_are_named(server, tried):
    server.spoil = lambda call: Fault.BAN if call.method == "DELETE" else None
    fault = (await tried())["Lobby, deleted"]
    assert "by hand" in fault and "Cloudflare" in fault and "192.0.2.7" not in fault


def test_a_name_in_place_of_an_id_is_explained():
    result = CliRunner().invoke(app, ["doctor", "--channel", "#general"])
    assert result.exit_code == 2 and "Developer Mode" in result.output


@pytest.mark.slow
async def test_the_real_command_tries_every_game(rig):
    party = rig.party("duel")
    link = f"https://discord.com/channels/{party.channel.guild.id}/{party.channel.id}"
    rig.command += ("doctor", "--channel", link, "--user", str(party.host.user.id))
    doctor = await rig.launch()
    await until(lambda: doctor.exit_code is not None, "the doctor to finish")
    await doctor.stop()
    print(doctor.log)
    assert doctor.exit_code == 0 and rig.discord.token not in doctor.log
    for game in GAMES.values():
        assert f"Board of {game.title}: Accepted" in doctor.log
        assert f"Largest panel of {game.title}: Accepted" in doctor.log
    assert "DM, edited: Accepted" in doctor.log
    assert party.channel.messages == {} and not rig.discord.gateway.sessions


async def test_an_interruption_leaves_no_message_behind(server, channel, tried):
    trying = asyncio.create_task(tried())
    server.spoil = lambda call: trying.cancel() and None if call.uploads else None
    with pytest.raises(asyncio.CancelledError):
        await trying
    assert channel.last_message_id and channel.messages == {}
