"""Invitations, series, table names and the list of lobbies."""

from types import SimpleNamespace
from unittest.mock import AsyncMock

import discord
import pytest

from bot.commands import lobbies
from bot.commands.call import answer
from bot.screens.answers import Input
from bot.screens.controls import Control
from bot.tables import Refusal
from bot.tables.titles import free_title, numbered, read_title
from games.registry import GAMES
from tests.bot.friends.scenes import board_of, invite, lobby_of, pass_to_the_end, seated, title
from tests.bot.weeks import Postbox

slow = pytest.mark.slow


async def test_an_invitation_holds_a_seat_and_mentions_its_guest(world):
    ann, bob, stranger = map(world.person, ("Ann", "Bob", "Stranger"))
    postbox = Postbox(world)
    lobby = await ann.command("newgame", game="duel", invite=bob.member)
    assert postbox.new() == ["Bob: invitation by mention"] and f"<@{bob.id}>: seat held" in lobby.text
    assert "held for Bob" in (await stranger.tap(lobby, "Join")).text
    assert "held for Bob" in (await ann.tap(lobby, "Add computer")).text
    await bob.tap(lobby, "Join")
    assert "- Bob" in lobby.text and "held" not in lobby.text


@slow
async def test_a_table_can_be_for_the_invited_only_and_an_invitation_lifts_a_removal(world):
    (ann,) = await world.lobby("tribute", ["Ann"], options=["Open to: invited members"])
    bob, lobby = world.person("Bob"), lobby_of(world)
    assert "By invitation only" in lobby.text and "invitation only" in (await bob.tap(lobby, "Join")).text
    for _ in range(2):
        await ann.command("invite", member=bob.member)
        await bob.tap(lobby, "Join")
        assert "- Bob" in lobby.text
        (suggested,) = await ann.member.autocomplete(world.channel, "remove", "player", "b")
        await ann.command("remove", player=suggested["value"])
        assert "Bob" not in lobby.text


@slow
async def test_an_invitation_or_a_removal_that_cannot_be_is_explained(world):
    ann, bob = await world.lobby("tribute", ["Ann", "Bob"], computers=1)
    cat, dan, before = world.person("Cat"), world.person("Dan"), await world.table()
    robot = world.guild.add_member(world.env.create_user("Robot", bot=True))
    for person, command, options, words in (
        (bob, "invite", {"member": cat.member}, "Only the host"),
        (ann, "invite", {"member": bob.member}, "a seat or an invitation already"),
        (ann, "invite", {"member": robot}, "is a bot"),
        (bob, "remove", {"player": "Ann"}, "Only the host"),
        (ann, "remove", {"player": "Ann"}, "tap Leave"),
        (ann, "remove", {"player": "Cato"}, "The computer plays that seat"),
        (ann, "remove", {"player": "Nero"}, "The players are"),
    ):
        assert words in (await person.command(command, **options)).text
    assert await world.table() == before
    await invite(world, ann, cat)
    assert "No seat is held for you" in (await dan.tap(world.board, "Decline")).text

    den = world.guild.create_text_channel(
        "den", overwrites={dan.member: discord.PermissionOverwrite(view_channel=False)}
    )
    assert (
        "cannot see this channel" in (await ann.command("newgame", den, game="duel", invite=dan.member)).text
    )


@slow
async def test_a_rematch_holds_its_seats_and_keeps_the_score_of_the_series(world):
    ann, bob = await world.begin("tribute", ["Ann", "Bob"])
    name = await title(world)
    for numeral, winner in (("II", ann), ("III", bob), ("IV", ann)):
        for person in (ann, bob):
            await person.choose(await person.command("hand"), "3" if person is winner else "0")
        await pass_to_the_end(world)
        final = board_of(world)
        lobby = await bob.tap(final, "Rematch")
        assert f"{name} {numeral}**" in lobby.text and f"<@{ann.id}>: seat held" in lobby.text
        await ann.tap(final, "Rematch")
        await bob.tap(lobby, "Start")
    score = final.text.partition("Wins after 3 games:")[2].replace("\u00a0", " ")
    assert score.index("Ann **2**") < score.index("Bob **1**")


@slow
async def test_a_rematch_in_a_busy_channel_goes_to_a_thread_with_its_seats_held(world):
    first, second = await seated(world, pace="48 hours")
    await pass_to_the_end(world)
    final, name = board_of(world), await title(world)
    await world.person("Cat").command("newgame", game="tribute")
    await first.tap(await first.tap(final, "Rematch"), "Open a thread")
    (thread,) = world.channel.threads
    lobby, invitation = world.messages(thread)
    assert thread.name == f"{name} II · Tribute" and "Pace: 48 hours" in lobby.text
    assert f"<@{second.id}>" in invitation.text
    await second.tap(final, "Rematch")
    assert f"- {second.name}" in lobby.text


@slow
async def test_two_threads_of_one_game_can_be_told_apart_and_renamed(world):
    (ann,), bob = await world.lobby("tribute", ["Ann"]), world.person("Bob")
    await ann.tap(await ann.command("newgame", game="tribute"), "Open a thread")
    await ann.tap(
        await ann.command("newgame", game="tribute", name="A/B", invite=bob.member), "Open a thread"
    )
    one, other = world.channel.threads
    assert (
        len({one.name, other.name, f"{await title(world)} · Tribute"}) == 3 and other.name == "A/B · Tribute"
    )
    lobby = world.messages(other)[0]
    await bob.tap(lobby, "Join")
    await ann.tap(lobby, "Start")
    assert "Only the host" in (await bob.command("rename", other, name="Mine")).text
    assert "Another table" in (await ann.command("rename", other, name=await title(world))).text
    await ann.command("rename", other, name="*Ides* @everyone")
    assert world.channel.threads[1].name == "*Ides* @everyone · Tribute"
    shown = "\\*Ides\\* @\u200beveryone"
    assert shown in bob.dm.text and shown in world.messages(other)[-1].text + lobby.text
    games = (await bob.command("mygames")).text
    assert shown in games and "With Ann" in games


@slow
async def test_a_notification_names_the_table_and_the_lobby_can_rename_it_in_a_form(world):
    ann, bob = await world.lobby("tribute", ["Ann", "Bob"])
    await (await ann.open_form(await ann.tap(lobby_of(world), "Options"), "Rename")).submit("Game night")
    assert "**Game night**" in lobby_of(world).text
    await ann.tap(lobby_of(world), "Start")
    (ring,) = [each for each in world.calls() if each.path == f"/channels/{bob.user.dm_channel.id}/messages"]
    assert ring.json["content"].startswith("Game night · Tribute")


def test_names_do_not_run_out_nor_clash_with_cards_and_a_series_counts_in_roman():
    taken = set()
    for _ in range(500):
        taken.add(free_title("id", taken))
    cards = {card.name for game in GAMES.values() for card in game.catalogue(game.read_cards())}
    assert len(taken) == 500 and not taken & cards
    assert [numbered("Ostia", each) for each in (1, 2, 9, 14, 49)] == [
        "Ostia", "Ostia II", "Ostia IX", "Ostia XIV", "Ostia XLIX",
    ]  # fmt: skip


@pytest.mark.parametrize(("typed", "words"), [("\u3164 \u200b", "something to read"), ("x" * 25, "up to 24")])
def test_a_name_that_cannot_be_is_explained(typed, words):
    with pytest.raises(Refusal, match=words):
        read_title(typed)


@slow
async def test_tables_lists_the_lobbies_that_one_can_see_with_a_way_into_each(world):
    ann, bob, cat = map(world.person, ("Ann", "Bob", "Cat"))
    assert "There is none" in (await bob.command("tables")).text
    closed = {bob.member: discord.PermissionOverwrite(view_channel=False)}
    curia, den = (
        world.guild.create_text_channel("curia"),
        world.guild.create_text_channel("den", overwrites=closed),
    )
    lobby = await ann.command("newgame", curia, game="tribute", name="Open")
    await ann.command("newgame", den, game="tribute", name="Secret")
    await ann.command("newgame", game="duel", name="Spoken for", invite=cat.member)
    listed = await bob.command("tables")
    assert listed.labels == ["Join", "Lobby"] and "Secret" not in listed.text
    assert listed.text.index("3 seats free") < listed.text.index("Spoken for") < listed.text.index("full")
    assert f"<#{curia.id}>" in (await bob.tap(listed, "Join")).text and "- Bob" in lobby.text


@slow
async def test_the_picker_and_help_tell_the_games_apart(world):
    (game, *_) = world.env.bot.tree.get_command("newgame").parameters
    lines, text = [each.name for each in game.choices], (await world.person("Ann").command("help")).text
    assert len({each.tagline for each in GAMES.values()} - {""}) == len(GAMES) and max(map(len, lines)) <= 100
    for each in GAMES.values():
        assert each.tagline in text and any(each.tagline in line for line in lines)


@slow
async def test_only_the_options_that_matter_are_shown(world):
    (ann,) = await world.lobby("senatus", ["Ann"])
    lobby = lobby_of(world)
    options = await ann.tap(lobby, "Options")
    assert "Way to play" not in lobby.text + options.text and "Computers" not in lobby.text + options.text
    await ann.tap(lobby, "Add computer")
    await ann.choose(options, "Corruption and Favor decks: both")
    assert all("Way to play" in each.text and "Computers" in each.text for each in (lobby, options))


@pytest.mark.parametrize(
    ("label", "computers"), [("Add computer", 3), pytest.param("Remove computer", 1, marks=slow)]
)
async def test_a_tap_that_two_deploys_both_hear_counts_once(world, label, computers):
    (ann,) = await world.lobby("tribute", ["Ann"], computers=2)
    used = Input(Control.parse(lobby_of(world).id_of(label)), [], {})
    handler = lobbies.add_computer if label == "Add computer" else lobbies.remove_computer
    heard = SimpleNamespace(
        id=7,
        user=SimpleNamespace(id=ann.id, display_name="Ann"),
        guild_id=world.guild.id,
        permissions=discord.Permissions(),
        response=AsyncMock(),
        followup=AsyncMock(),
    )
    for _ in range(2):
        await answer(world.services, heard, handler, used)
        await world.env.settle()
        await world.restart()
    assert lobby_of(world).text.count("🤖") == computers and not heard.followup.send.called
