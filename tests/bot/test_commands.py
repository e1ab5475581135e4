import discord
import pytest

from bot.commands.clicks import HANDLERS
from bot.screens.controls import Verb
from games.registry import GAMES


async def test_help_lists_every_command_and_game(world):
    text = (await world.person("Ann").command("help")).text
    names = {command.name for command in world.env.bot.tree.get_commands()}
    assert {name for name in names if f"`/{name}`" in text} == names - {"help"}
    assert all(game.title in text for game in GAMES.values())


async def test_commands_are_within_discords_limits(world):
    commands = [command.to_dict(world.env.bot.tree) for command in world.env.bot.tree.get_commands()]
    assert 0 < len(commands) <= 100
    for command in commands:
        assert len(command["options"]) <= 25
        for part in (command, *command["options"]):
            assert len(part["name"]) <= 32 and 1 < len(part["description"]) <= 100
            assert len(part.get("choices", ())) <= 25


def test_every_control_has_a_handler():
    assert HANDLERS.keys() == set(Verb)


@pytest.mark.parametrize("game", GAMES.values(), ids=GAMES)
async def test_the_rules_can_be_read_from_cover_to_cover(world, game):
    ann = world.person("Ann")
    page = await ann.tap(await ann.command("rules"), game.title)
    for chapter in game.how_to_play:
        assert chapter.markdown in page.text
        if page.labels:
            await ann.tap(page, *page.labels)
    await ann.choose(page, page.entries[0])
    assert page.text == (await ann.command("rules", game=game.id)).text


async def test_rules_default_to_the_channels_game(world, pair):
    assert "How to play Tribute" in (await pair[0].command("rules")).text


@pytest.mark.parametrize("command", ["board", "hand", "log", "endgame"])
async def test_a_channel_without_a_game_says_how_to_start_one(world, command):
    assert "/newgame" in (await world.person("Ann").command(command)).text
    assert world.messages() == []


@pytest.mark.parametrize("command", ["hand", "log"])
async def test_a_lobby_has_no_hands_or_log_yet(world, command):
    (ann,) = await world.lobby("tribute", ["Ann"])
    assert "has not begun" in (await ann.command(command)).text


async def test_the_host_ends_a_game_after_confirming(world):
    ann, bob = await world.begin("tribute", ["Ann", "Bob"])
    assert "Only the host, or a moderator" in (await bob.command("endgame")).text
    await ann.tap(await ann.command("endgame"), "Keep playing")
    assert (await world.table()).status == "playing"

    form = await bob.open_form(bob.dm, "Type an amount")
    await ann.tap(await ann.command("endgame"), "End the game")
    assert "ended early" in world.board.text and "ended early" in bob.dm.text and not bob.dm.asks
    assert "ended early" in (await form.submit("1")).text
    assert (await world.table()).moves == 0
    assert "over already" in (await ann.command("endgame")).text


async def test_a_moderator_can_end_a_game(world, pair):
    role = world.guild.create_role("Censors", permissions=discord.Permissions(manage_messages=True))
    censor = world.person("Cat", [role])
    await censor.tap(await censor.command("endgame"), "End the game")
    assert (await world.table()).status == "ended"


@pytest.mark.parametrize(
    ("custom_id", "reply"), [("panel:nosuchgame:0:0:", "no longer exists"), ("what", "do not know that")]
)
async def test_a_stray_button_gets_a_private_reply(world, custom_id, reply):
    ann = world.person("Ann")
    assert reply in (await ann.replay_click(await ann.command("help"), custom_id)).text
    assert world.messages() == []


@pytest.mark.logs_trouble
async def test_a_game_that_cannot_be_loaded_says_so_is_kept_and_can_be_ended(world):
    ann, _ = await world.begin("tribute", ["Ann", "Bob"])
    table = await world.table()
    table.snapshot = snapshot = table.snapshot.replace('"format":1', '"format":99')
    await world.services.keeper.store.save(table)
    assert "cannot open this game" in (await ann.choose(ann.dm, "1")).text
    await ann.command("board")
    assert "cannot open this game" in world.messages()[-1].text
    await ann.tap(await ann.command("endgame"), "End the game")
    assert (await world.table()).snapshot == snapshot
    assert "Join" in (await ann.command("newgame", game="tribute")).labels
