"""Resigning, substitutes, rematches, moving a game, and a user's list of games."""

import discord
import pytest

from bot.tables.limits import Limits


async def offer(holder, member, **options):
    return await holder.command("replace", member=member.member, **options)


async def test_resigning_hands_the_seat_to_the_computer(world, after_bids):
    first, second = after_bids
    panel, old_button = first.dm, first.dm.id_of("Pass")
    await first.tap(await first.command("resign"), "Resign")
    assert f"The computer plays on as {first.name} 🤖" in world.board.text
    assert await world.awaited() == [second] and (await world.table()).host_id == second.id
    assert "no longer have a seat" in panel.text and "Gift" not in panel.text
    assert "no seat" in (await first.replay_click(panel, old_button)).text


async def test_a_substitute_must_accept_and_the_old_holder_loses_access(world, after_bids):
    first, second = after_bids
    cat, hand = world.person("Cat"), [line for line in first.dm.text.splitlines() if "Gift" in line]
    await first.tap(await first.tap(first.dm, "Plan ahead"), "Spend on games")
    offered = await offer(first, cat)
    assert first.dm.asks and not cat.dms
    assert "somebody else" in (await second.tap(offered, "Accept")).text
    await world.restart()
    await cat.tap(offered, "Accept")
    assert len(hand) == 3 and all(line in cat.dm.text for line in hand) and cat.dm.asks
    assert "Gift" not in first.dm.text and "no seat" in (await first.command("hand")).text
    assert "Waiting for 🔴\u00a0**Cat**" in [m for m in world.messages() if m.labels][-1].text


async def test_a_substitute_does_not_inherit_plans(world, after_bids):
    first, second = after_bids
    cat = world.person("Cat")
    await second.tap(await second.tap(await second.command("hand"), "Plan ahead"), "Pass my turn")
    await cat.tap(await offer(second, cat), "Accept")
    await first.tap(first.dm, "Pass")
    assert await world.awaited() == [cat]


async def test_nobody_gets_to_see_two_seats(world, after_bids):
    first, second = after_bids
    cat = world.person("Cat")
    assert "has a seat in this game already" in (await offer(first, second)).text
    both = await offer(first, cat), await offer(second, cat)
    await cat.tap(both[0], "Accept")
    assert "has a seat in this game already" in (await cat.tap(both[1], "Accept")).text
    assert "has held another seat" in (await offer(second, first)).text
    await first.tap(await offer(cat, first), "Accept")
    assert "has held another seat" in (await cat.tap(both[1], "Accept")).text
    assert await world.awaited() == [first]


async def test_an_offer_ends_when_it_is_declined_or_the_seat_changes_hands(world, after_bids):
    first, _ = after_bids
    cat, dan = world.person("Cat"), world.person("Dan")
    declined = await cat.tap(await offer(first, cat), "Decline")
    assert "declined" in declined.text and not declined.labels
    to_cat = await offer(first, cat)
    await dan.tap(await offer(first, dan), "Accept")
    assert "changed hands" in (await cat.tap(to_cat, "Accept")).text


async def test_only_the_host_hands_on_a_seat_that_is_not_theirs_and_only_the_computers(world):
    ann, bob = await world.begin("tribute", ["Ann", "Bob"], computers=1)
    cat = world.person("Cat")
    assert "only they can hand it on" in (await offer(ann, cat, player="bob")).text
    assert "Only the host" in (await offer(bob, cat, player="Cato 🤖")).text
    assert "The players are" in (await offer(ann, cat, player="Nero")).text
    assert [
        each["name"] for each in await ann.member.autocomplete(world.channel, "replace", "player", "")
    ] == ["Cato 🤖"]
    await cat.tap(await offer(ann, cat, player="cato"), "Accept")
    assert "Cat" in (await world.table()).names and not any(p.computer for p in (await world.table()).players)


async def test_a_rematch_opens_one_lobby_with_the_same_options(world):
    ann, bob = await world.begin("tribute", ["Ann", "Bob"], 1, ["Pace: 48 hours", "Lavish: on"])
    await ann.tap(await ann.command("endgame"), "End the game")
    final = world.board
    assert "no seat" in (await world.person("Cat").tap(final, "Rematch")).text
    lobby = await bob.tap(final, "Rematch")
    for expected in (
        "Bob (host)",
        "Cato 🤖",
        "Pace: 48 hours",
        "Lavish: on",
        "Computers: easy",
        f"<@{ann.id}>",
    ):
        assert expected in lobby.text
    await ann.tap(final, "Rematch")
    assert "- Ann" in lobby.text and world.board == lobby


async def test_the_host_can_move_a_game_to_a_free_channel(world):
    ann, bob = await world.begin("tribute", ["Ann", "Bob"])
    old, game = world.board, (await world.table()).id
    busy, free = world.guild.create_text_channel("busy"), world.guild.create_text_channel("free")
    await bob.command("newgame", busy, game="tribute")
    assert "Only the host" in (await bob.command("move", free, game=game)).text
    assert "has a game already" in (await ann.command("move", busy, game=game)).text
    assert "from the list" in (await ann.command("move", free, game="nonsense")).text
    (suggested,) = await ann.member.autocomplete(free, "move", "game", "")
    assert "Tribute, in #forum" in suggested["name"]
    await ann.command("move", free, game=suggested["value"])
    assert "Take my turn" in world.messages(free)[-1].labels and not old.labels


async def test_a_game_cannot_be_moved_to_another_server(world, pair):
    elsewhere = world.env.create_guild("Carthage")
    channel, host = elsewhere.create_text_channel("byrsa"), elsewhere.add_member(world.people[0].user)
    await host.slash(channel, "move", game=(await world.table()).id)
    assert (await world.table()).channel_id == world.channel.id


@pytest.fixture
async def two_games(world):
    """Ann has bid in the forum, and has yet to in the curia."""
    ann, bob = await world.begin("tribute", ["Ann", "Bob"])
    in_forum, curia = ann.dm, world.guild.create_text_channel("curia")
    lobby = await ann.command("newgame", curia, game="tribute")
    await bob.tap(lobby, "Join")
    await ann.tap(lobby, "Start")
    await ann.choose(in_forum, "2")
    return ann, in_forum, curia


async def test_a_receipt_leads_to_the_next_game_that_waits(world, two_games):
    ann, receipt, curia = two_games
    panel = await ann.tap(receipt, "Next game")
    assert f"/{curia.id}/" in panel.text
    assert "Next game" not in (await ann.choose(panel, "1")).labels


async def test_my_games_works_in_dms_and_puts_those_that_wait_first(world, two_games):
    ann, _, curia = two_games
    await ann.command("newgame", world.guild.create_text_channel("rostra"), game="senator")
    games = await ann.command_in_dms("mygames")
    assert games.labels[0] == "Play" and sorted(games.labels[1:]) == ["Lobby", "Open"]
    assert games.text.index(f"<#{curia.id}>") < games.text.index(f"<#{world.channel.id}>")
    assert (await ann.tap(games, "Play")).asks
    assert "in no game" in (await world.person("Cat").command("mygames")).text


async def test_a_long_list_of_games_has_pages(world):
    ann = world.person("Ann")
    for number in range(9):
        await ann.command("newgame", world.guild.create_text_channel(f"c{number}"), game="tribute")
    games = await ann.command("mygames")
    assert games.labels == [*["Lobby"] * 8, "Next ›"]
    assert (await ann.tap(games, "Next ›")).labels == ["Lobby", "‹ Previous"]


async def test_past_a_limit_comes_a_polite_refusal(world):
    await world.restart(limits=Limits(games_per_user=1, games_per_server=2, clicks_per_minute=4))
    ann, bob, cat = map(world.person, ("Ann", "Bob", "Cat"))
    second, third = map(world.guild.create_text_channel, ("second", "third"))
    lobby = await ann.command("newgame", game="tribute")
    assert "You are in 1 game already" in (await ann.command("newgame", second, game="tribute")).text
    await bob.command("newgame", second, game="tribute")
    assert "You are in 1 game already" in (await bob.tap(lobby, "Join")).text
    assert "This server has 2 games open" in (await cat.command("newgame", third, game="tribute")).text
    for _ in range(2):
        await ann.tap(lobby, "Add computer")
    assert "try again in a minute" in (await ann.tap(lobby, "Add computer")).text
    await cat.tap(lobby, "Join")
    await world.env.advance_time(60)
    await ann.tap(lobby, "Remove computer")
    assert (await world.table()).names == ["Ann", "Cato 🤖", "Cat"]


async def test_the_moderator_of_one_channel_cannot_fetch_games_from_others(world, pair):
    cat, game = world.person("Cat"), (await world.table()).id
    den = world.guild.create_text_channel(
        "den", overwrites={cat.member: discord.PermissionOverwrite(manage_messages=True)}
    )
    assert await cat.member.autocomplete(den, "move", "game", "") == []
    assert "Only the host" in (await cat.command("move", den, game=game)).text
    censors = world.guild.create_role("Censors", permissions=discord.Permissions(manage_messages=True))
    assert (
        "goes on in this channel"
        in (await world.person("Dan", [censors]).command("move", den, game=game)).text
    )


async def test_somebody_who_is_not_in_the_server_is_offered_no_seat(world, pair):
    reply = await pair[0].command("replace", member=world.env.create_user("stranger"))
    assert "not a member of this server" in reply.text
    world.env._errors.clear()  # simcord counts all that reaches the error handler as a fault.


async def test_a_substitute_cannot_go_past_their_limit_of_games(world, pair):
    await world.restart(limits=Limits(games_per_user=1))
    cat = world.person("Cat")
    await cat.command("newgame", world.guild.create_text_channel("curia"), game="tribute")
    assert "You are in 1 game already" in (await cat.tap(await offer(pair[0], cat), "Accept")).text
