"""Opening a lobby, and its buttons."""

from collections.abc import Awaitable

import discord

from bot.commands.call import Call
from bot.commands.permissions import require_permissions
from bot.delivery.slots import BOARD
from bot.screens.answers import Input
from bot.screens.lobby import lobby, options_menu
from bot.screens.notices import offer_thread, thread_opened
from bot.tables import Refusal, Scene
from bot.tables.lobby import new_table_id, require_host
from persistence import ChannelTaken, Post


async def new_game(call: Call, game_id: str) -> None:
    services, interaction = call.services, call.interaction
    game, table_id = services.game(game_id), new_table_id()
    require_permissions(interaction)
    # No `begin`: whether the reply is public or private is fixed by the first response.
    try:
        scene = await services.lobby.open(
            table_id, game, interaction.guild_id or 0, call.channel_id, call.member
        )
    except ChannelTaken:
        await call.tell(offer_thread(table_id, game))
        return
    screen = lobby(scene.table, game)
    async with services.delivery.pens(scene.table.id, BOARD):
        response = await interaction.response.send_message(view=screen.view())
        post = Post(
            BOARD, call.channel_id, response.message_id, 0, screen.fingerprint(), services.keeper.clock()
        )
        await services.mailroom.keep_posts(scene.table.id, post)


async def open_thread(call: Call, used: Input) -> None:
    """The offer names the table in advance, so that a second tap finds it and opens no second thread."""
    await call.begin_update()
    services, channel, table_id = call.services, call.interaction.channel, used.control.table
    game = services.game(used.control.detail)
    parent = channel.parent if isinstance(channel, discord.Thread) else channel
    if not isinstance(parent, discord.TextChannel):
        raise Refusal("I cannot open a thread here. Use /newgame in another channel or post.")
    require_permissions(call.interaction, new_thread=True)
    async with services.delivery.pens(table_id, BOARD):
        table = await services.keeper.store.get(table_id)
        if table is None:
            thread = await parent.create_thread(
                name=game.title,
                type=discord.ChannelType.public_thread,
                auto_archive_duration=10080,  # A week.
            )
            opening = services.lobby.open(table_id, game, parent.guild.id, thread.id, call.member)
            table = (await _announce(call, opening)).table
    await call.show(thread_opened(table.channel_id))


async def _announce(call: Call, change: Awaitable[Scene]) -> Scene:
    scene = await change
    call.services.delivery.wake(scene.table.id)
    return scene


async def join(call: Call, used: Input) -> None:
    await call.begin_update()
    await _announce(call, call.services.lobby.join(used.control.table, call.member))


async def leave(call: Call, used: Input) -> None:
    await call.begin_update()
    await _announce(call, call.services.lobby.leave(used.control.table, call.user_id))


async def add_computer(call: Call, used: Input) -> None:
    await call.begin_update()
    await _announce(call, call.services.lobby.add_computer(used.control.table, call.user_id))


async def remove_computer(call: Call, used: Input) -> None:
    await call.begin_update()
    await _announce(call, call.services.lobby.remove_computer(used.control.table, call.user_id))


async def start(call: Call, used: Input) -> None:
    await call.begin_update()
    require_permissions(call.interaction)
    await _announce(call, call.services.lobby.start(used.control.table, call.user_id))


async def show_options(call: Call, used: Input) -> None:
    await call.begin_private()
    scene = await call.services.keeper.scene(used.control.table)
    require_host(scene.table, call.user_id, "change the options")
    await call.show(options_menu(scene.table, scene.game))


async def set_option(call: Call, used: Input) -> None:
    await call.begin_update()
    control = used.control
    change = call.services.lobby.set_option(control.table, call.user_id, control.detail, used.selected[0])
    scene = await _announce(call, change)
    await call.show(options_menu(scene.table, scene.game))
