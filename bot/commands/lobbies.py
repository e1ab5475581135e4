"""Opening a lobby, and its buttons."""

from collections.abc import Sequence
from dataclasses import replace

import discord

from bot.commands.call import Call
from bot.commands.guests import fetch_guests, guest_from
from bot.commands.permissions import require_permissions
from bot.commands.table_menu import name_the_thread
from bot.commands.threads import open_place
from bot.delivery.boards import board_occasion
from bot.delivery.failures import DISCORD_FAILURES
from bot.delivery.slots import BOARD
from bot.screens.answers import Input
from bot.screens.controls import Control
from bot.screens.lobby import lobby, options_menu
from bot.screens.notices import offer_thread, thread_opened
from bot.screens.offers import rematch_ring
from bot.screens.text import thread_name
from bot.tables import Member, Scene
from bot.tables.lobby import new_table_id
from bot.tables.rights import require_host, require_seat
from bot.tables.titles import numbered, read_title, series_title
from games.core import AnyGame
from persistence import ChannelTaken, Post, Table


async def new_game(
    call: Call, game_id: str, invite: discord.Member | None = None, name: str | None = None
) -> None:
    game, title = call.services.game(game_id), "" if name is None else read_title(name)
    if title:
        await call.services.steward.require_free_title(title, call.guild_id)
    guests = [guest_from(call, invite)] if invite else []
    if scene := await _open_here(call, new_table_id(), game, title=title, guests=guests):
        await name_the_thread(call, scene)


async def rematch(call: Call, used: Input) -> None:
    """The first to tap opens the lobby, and the others join it."""
    keeper = call.services.keeper
    last = await keeper.scene(used.control.table)
    require_seat(last.table, call.user_id)
    table_id = await call.services.lobby.next_rematch_id(last.table)
    async with call.services.database.locks.holding(f"{table_id} opening"):
        is_first = await keeper.store.get(table_id) is None
        scene = await _open_here(call, table_id, last.game, like=last.table) if is_first else None
    if scene:
        await name_the_thread(call, scene)
    elif not is_first:
        await call.begin_update()
        await call.announce(call.services.lobby.join(table_id, call.member))


async def _open_here(
    call: Call,
    table_id: str,
    game: AnyGame,
    like: Table | None = None,
    title: str = "",
    guests: Sequence[Member] = (),
) -> Scene | None:
    """None if the channel is busy, and a thread has been offered instead."""
    services = call.services
    require_permissions(call.interaction)
    # No `begin`: whether the reply is public or private is fixed by the first response.
    async with services.pens(table_id):
        try:
            scene = await services.lobby.open(
                table_id, game, call.guild_id, call.channel_id, call.member, like, title, guests
            )
        except ChannelTaken:
            guest = next((each.id for each in guests), 0)
            await call.tell(offer_thread(table_id, game, like.id if like else "", title, guest))
            return None
        await _post_lobby(call, scene, list(map(int, scene.table.invited)))
    return scene


async def _post_lobby(call: Call, scene: Scene, invited: list[int]) -> None:
    """An invitation rings first, and is noted, so that delivery finishes it if the edit fails."""
    table, mailroom = scene.table, call.services.mailroom
    screen = lobby(table, scene.game)
    first = rematch_ring(table, scene.game, invited) if invited else screen
    post = Post(BOARD, call.channel_id, await call.post(first, ping=invited), posted_at=scene.now.wall)
    if invited:
        await mailroom.keep_posts(table.id, post)
        try:
            await call.show(screen)
        except DISCORD_FAILURES:
            call.services.delivery.wake(table.id)
            return
    await mailroom.keep_posts(table.id, replace(post, occasion=board_occasion(scene)))


async def open_thread(call: Call, used: Input) -> None:
    """The offer names the table in advance, so that a second tap finds it and opens no second thread."""
    await call.begin_update()
    services, table_id = call.services, used.control.table
    async with services.pens(table_id):
        table = await services.keeper.store.get(table_id) or await _open_in_a_thread(call, used.control)
    await call.show(thread_opened(table.channel_id))


async def _open_in_a_thread(call: Call, offer: Control) -> Table:
    services, host, guild_id = call.services, call.member, call.guild_id
    game_id, _, rest = offer.detail.partition("/")
    last_id, _, title = rest.partition("/")
    game, like = services.game(game_id), (await services.keeper.scene(last_id)).table if last_id else None
    title = (
        series_title(like) if like else title or await services.lobby.free_title(offer.table, guild_id, host)
    )
    guests = await fetch_guests(call, filter(None, [offer.serial]))
    name = thread_name(numbered(title, like.series_number + 1 if like else 1), game.title)
    thread_id = await open_place(call, name)
    await services.lobby.open(offer.table, game, guild_id, thread_id, host, like, title, guests)
    return (await call.announce(services.guests.mention_invited(offer.table, host))).table


async def join(call: Call, used: Input) -> None:
    await call.begin_update()
    await call.announce(call.services.lobby.join(used.control.table, call.member))


async def leave(call: Call, used: Input) -> None:
    await call.begin_update()
    await call.announce(call.services.lobby.leave(used.control.table, call.user_id))


async def add_computer(call: Call, used: Input) -> None:
    await call.begin_update()
    lobby, by = call.services.lobby, call.member
    await call.announce(lobby.add_computer(used.control.table, by.id, by.is_moderator, call.interaction.id))


async def remove_computer(call: Call, used: Input) -> None:
    await call.begin_update()
    lobby, by = call.services.lobby, call.member
    await call.announce(
        lobby.remove_computer(used.control.table, by.id, by.is_moderator, call.interaction.id)
    )


async def start(call: Call, used: Input) -> None:
    await call.begin_update()
    if call.guild_id:  # The host's DM has the button too.
        require_permissions(call.interaction)
    by = call.member
    await call.announce(call.services.lobby.start(used.control.table, by.id, by.is_moderator, by.nickname))


async def show_options(call: Call, used: Input) -> None:
    await call.begin_private()
    scene = await call.services.keeper.scene(used.control.table)
    require_host(scene.table, call.user_id, "change the options", call.member.is_moderator)
    await call.show(options_menu(scene.table, scene.game))


async def set_option(call: Call, used: Input) -> None:
    await call.begin_update()
    control, by = used.control, call.member
    change = call.services.lobby.set_option(
        control.table, by.id, control.detail, used.selected[0], by.is_moderator
    )
    scene = await call.announce(change)
    await call.show(options_menu(scene.table, scene.game))
