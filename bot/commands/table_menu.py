"""A table's menu, a player's note, and the table's name."""

import logging

import discord

from bot.commands.call import Call
from bot.delivery.failures import DISCORD_FAILURES
from bot.screens.answers import Input
from bot.screens.notices import notice
from bot.screens.table_menu import FIELD, note_form, table_menu, title_form
from bot.screens.text import thread_name
from bot.tables import Scene
from bot.tables.notes import keep_note
from bot.tables.rights import require_playing, require_power_to_rename, require_seat
from bot.tables.titles import title_of
from persistence import Table

logger = logging.getLogger(__name__)


async def show_menu(call: Call, used: Input) -> None:
    await call.begin_private()
    scene = await call.services.keeper.scene(used.control.table)
    require_playing(scene.table)
    await call.show(table_menu(scene, require_seat(scene.table, call.user_id), call.member))


async def edit_note(call: Call) -> None:
    await _open_note(call, (await call.services.keeper.scene_in(call.channel_id)).table, from_menu=False)


async def edit_note_from_menu(call: Call, used: Input) -> None:
    await _open_note(call, (await call.services.keeper.scene(used.control.table)).table, from_menu=True)


async def _open_note(call: Call, table: Table, from_menu: bool) -> None:
    # No `begin`: a form can only be a first response.
    require_playing(table)
    player = table.players[require_seat(table, call.user_id)]
    await call.interaction.response.send_modal(note_form(table, player, from_menu))


async def save_note(call: Call, used: Input) -> None:
    await (call.begin_update if used.control.detail else call.begin_private)()
    saving = keep_note(call.services.keeper, used.control.table, call.user_id, used.typed.get(FIELD, ""))
    scene = await call.announce(saving)
    seat = require_seat(scene.table, call.user_id)
    done = "✅ Your note is on your panel." if scene.table.players[seat].note else "✅ You have no note now."
    await call.show(table_menu(scene, seat, call.member, done))


async def edit_title(call: Call, used: Input) -> None:
    table = (await call.services.keeper.scene(used.control.table)).table
    require_power_to_rename(table, call.member)
    await call.interaction.response.send_modal(title_form(table))


async def save_title(call: Call, used: Input) -> None:
    await call.begin_private()
    await _rename(call, used.control.table, used.typed.get(FIELD, ""))


async def rename(call: Call, name: str) -> None:
    await call.begin_private()
    await _rename(call, (await call.services.keeper.scene_in(call.channel_id)).table.id, name)


async def _rename(call: Call, table_id: str, typed: str) -> None:
    scene = await call.announce(call.services.steward.rename(table_id, call.member, typed))
    await call.show(notice(f"The table is now called {title_of(scene.table)}."))
    await name_the_thread(call, scene)


async def name_the_thread(call: Call, scene: Scene) -> None:
    """Only one that the bot opened. Reply first, since Discord can hold up a renaming for minutes."""
    client, name = call.interaction.client, thread_name(title_of(scene.table), scene.game_title)
    thread = client.get_channel(scene.table.channel_id)
    if isinstance(thread, discord.Thread) and thread.owner_id == client.user.id and thread.name != name:
        try:
            await thread.edit(name=name)
        except DISCORD_FAILURES as error:
            logger.info("The thread of game %s keeps its name: %r", scene.table.id, error)
