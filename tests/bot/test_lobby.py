import discord
import pytest


async def test_the_host_is_seated_at_once_and_told_about_dms(world):
    await world.lobby("tribute", ["Ann"])
    (lobby,) = world.messages()
    assert "Ann (host)" in lobby.text
    assert "Needs 1 more player" in lobby.text
    assert "DM" in lobby.text
    assert {"Join", "Leave", "Add computer", "Options", "Start"} <= set(lobby.labels)


async def test_joining_and_leaving_edit_the_one_lobby(world):
    _, bob = await world.lobby("tribute", ["Ann", "Bob"])
    (lobby,) = world.messages()
    assert "Bob" in lobby.text and "Ready" in lobby.text
    assert "in already" in (await bob.tap(lobby, "Join")).text
    await bob.tap(lobby, "Leave")
    assert "Bob" not in lobby.text
    assert "not in this game" in (await bob.tap(lobby, "Leave")).text
    assert world.messages() == [lobby]


async def test_a_leaving_host_hands_over_and_the_last_person_closes_the_lobby(world):
    ann, bob = await world.lobby("tribute", ["Ann", "Bob"], computers=1)
    lobby = world.board
    await ann.tap(lobby, "Leave")
    assert "Bob (host)" in lobby.text
    await bob.tap(lobby, "Leave")
    assert "closed" in lobby.text and not lobby.labels
    assert "Join" in (await ann.command("newgame", game="tribute")).labels


@pytest.mark.parametrize("label", ["Start", "Options", "Add computer", "Remove computer"])
async def test_only_the_host_runs_the_lobby(world, label):
    _, bob = await world.lobby("tribute", ["Ann", "Bob"], computers=1)
    before = await world.table()
    assert "Only the host, Ann" in (await bob.tap(world.board, label)).text
    assert await world.table() == before
    assert len(world.messages()) == 1


async def test_too_few_players_cannot_start(world):
    (ann,) = await world.lobby("tribute", ["Ann"])
    refusal = await ann.tap(world.board, "Start")
    assert "needs 1 more player" in refusal.text and "Add computer" in refusal.text
    assert (await world.table()).status == "lobby"


async def test_a_computer_can_make_room_at_a_full_table(world):
    (ann,) = await world.lobby("tribute", ["Ann"], computers=3)
    bob = world.person("Bob")
    assert "All 4 seats are taken" in (await bob.tap(world.board, "Join")).text
    assert "All 4 seats are taken" in (await ann.tap(world.board, "Add computer")).text
    await ann.tap(world.board, "Remove computer")
    await bob.tap(world.board, "Join")
    assert (await world.table()).names == ["Ann", "Cato 🤖", "Livia 🤖", "Bob"]


async def test_options_show_in_the_lobby_and_reach_the_game(world):
    ann, _ = await world.lobby("tribute", ["Ann", "Bob"], options=["Lavish: on"])
    assert "Lavish: on" in world.board.text
    options = await ann.tap(world.board, "Options")
    await ann.tap(world.board, "Start")
    assert (await ann.open_form(ann.dm, "Type an amount")).fields[0]["placeholder"] == "0 to 40"
    assert "has begun" in (await ann.choose(options, "Lavish: off")).text


async def test_a_late_tap_on_join_is_refused(world):
    ann, _ = await world.lobby("tribute", ["Ann", "Bob"])
    join = world.board.id_of("Join")
    await ann.tap(world.board, "Start")
    assert "has begun" in (await world.person("Cat").replay_click(world.board, join)).text


async def test_a_busy_channel_offers_a_thread(world):
    (ann,) = await world.lobby("tribute", ["Ann"])
    offer = await ann.command("newgame", game="tribute")
    assert len(world.messages()) == 1
    button = offer.id_of("Open a thread")
    await ann.tap(offer, "Open a thread")
    await ann.replay_click(offer, button)
    (thread,) = world.channel.threads
    assert f"<#{thread.id}>" in offer.text
    (lobby,) = world.messages(thread)
    await ann.tap(lobby, "Add computer")
    await ann.tap(lobby, "Start")
    assert "Waiting for" in world.messages(thread)[-1].text
    assert (await world.table()).status == "lobby"


@pytest.mark.parametrize(
    ("permission", "name"),
    [("send_messages", "Send Messages"), ("attach_files", "Attach Files"), ("embed_links", "Embed Links")],
)
async def test_a_missing_permission_is_named(world, permission, name):
    citizens = world.guild.create_role("Citizens")
    overwrites = {
        world.guild.default_role: discord.PermissionOverwrite(**{permission: False}),
        citizens: discord.PermissionOverwrite(**{permission: True}),
    }
    world.channel = world.guild.create_text_channel("strict", overwrites=overwrites)
    refusal = await world.person("Ann", [citizens]).command("newgame", game="tribute")
    assert name in refusal.text and "moderator" in refusal.text
    assert await world.table() is None
    assert world.messages() == []


async def test_a_hostile_nickname_stays_text(world):
    await world.begin("tribute", ["`@everyone` <@&1> \u202e[a](http://b.c)", "# **Bob**"])
    text = world.board.text
    assert "\\`@\u200beveryone\\` \\<@\u200b&1\\> \\[a\\](http:\u200b//" in text
    assert "**\\# \\*\\*Bob\\*\\***" in text
    assert "\u202e" not in text
    for call in world.calls():
        if "components" in (call.json or {}):
            assert call.json["allowed_mentions"]["parse"] == []
            assert not call.json["allowed_mentions"].get("users")


@pytest.mark.parametrize(("is_news", "kind", "code"), [(False, 11, 160006), (True, 10, 160007)])
async def test_a_thread_is_of_its_channels_kind_and_a_refusal_is_explained(world, is_news, kind, code):
    ann, channel = world.person("Ann"), world.guild.create_news_channel("news") if is_news else world.channel
    await ann.command("newgame", channel, game="tribute")
    world.env.inject_error("POST", "/channels/*/threads", status=400, code=code)
    reply = await ann.tap(await ann.command("newgame", channel, game="tribute"), "Open a thread")
    assert world.calls()[-1].json["type"] == kind and "too many open threads" in reply.text
