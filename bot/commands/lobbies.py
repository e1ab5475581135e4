"""Opening a lobby, and its buttons."""

from dataclasses import replace

from bot.commands.call import Call
from bot.commands.permissions import require_permissions
from bot.commands.threads import open_place
from bot.delivery.boards import board_occasion
from bot.delivery.failures import DISCORD_FAILURES
from bot.delivery.slots import BOARD
from bot.screens.answers import Input
from bot.screens.lobby import lobby, options_menu
from bot.screens.notices import offer_thread, thread_opened
from bot.screens.offers import rematch_ring
from bot.tables import Scene
from bot.tables.lobby import new_table_id, rematch_id
from bot.tables.rights import require_host, require_seat
from games.core import AnyGame
from persistence import ChannelTaken, Post, Table


async def new_game(call: Call, game_id: str) -> None:
    await _open_here(call, new_table_id(), call.services.game(game_id))


async def rematch(call: Call, used: Input) -> None:
    """The first to tap opens the lobby, and the others join it."""
    keeper = call.services.keeper
    last = await keeper.scene(used.control.table)
    require_seat(last.table, call.user_id)
    table_id = rematch_id(last.table)
    async with call.services.database.locks.holding(f"{table_id} opening"):
        if await keeper.store.get(table_id) is None:
            await _open_here(call, table_id, last.game, like=last.table)
            return
    await call.begin_update()
    await call.announce(call.services.lobby.join(table_id, call.member))


async def _open_here(call: Call, table_id: str, game: AnyGame, like: Table | None = None) -> None:
    services = call.services
    require_permissions(call.interaction)
    # No `begin`: whether the reply is public or private is fixed by the first response.
    async with services.pens(table_id):
        try:
            scene = await services.lobby.open(
                table_id, game, call.guild_id, call.channel_id, call.member, like
            )
        except ChannelTaken:
            await call.tell(offer_thread(new_table_id(), game))
            return
        invited = [user_id for user_id in (like.people.values() if like else ()) if user_id != call.user_id]
        await _post_lobby(call, scene, invited)


async def _post_lobby(call: Call, scene: Scene, invited: list[int]) -> None:
    """An invitation rings first, and is noted, so that delivery finishes it if the edit fails."""
    table, mailroom = scene.table, call.services.mailroom
    screen = lobby(table, scene.game, invited)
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
    game = services.game(used.control.detail)
    async with services.pens(table_id):
        table = await services.keeper.store.get(table_id)
        if table is None:
            thread_id = await open_place(call, game.title)
            opening = services.lobby.open(table_id, game, call.guild_id, thread_id, call.member)
            table = (await call.announce(opening)).table
    await call.show(thread_opened(table.channel_id))


async def join(call: Call, used: Input) -> None:
    await call.begin_update()
    await call.announce(call.services.lobby.join(used.control.table, call.member))


async def leave(call: Call, used: Input) -> None:
    await call.begin_update()
    await call.announce(call.services.lobby.leave(used.control.table, call.user_id))


async def add_computer(call: Call, used: Input) -> None:
    await call.begin_update()
    await call.announce(call.services.lobby.add_computer(used.control.table, call.user_id))


async def remove_computer(call: Call, used: Input) -> None:
    await call.begin_update()
    await call.announce(call.services.lobby.remove_computer(used.control.table, call.user_id))


async def start(call: Call, used: Input) -> None:
    await call.begin_update()
    require_permissions(call.interaction)
    await call.announce(call.services.lobby.start(used.control.table, call.user_id))


async def show_options(call: Call, used: Input) -> None:
    await call.begin_private()
    scene = await call.services.keeper.scene(used.control.table)
    require_host(scene.table, call.user_id, "change the options")
    await call.show(options_menu(scene.table, scene.game))


async def set_option(call: Call, used: Input) -> None:
    await call.begin_update()
    control = used.control
    change = call.services.lobby.set_option(control.table, call.user_id, control.detail, used.selected[0])
    scene = await call.announce(change)
    await call.show(options_menu(scene.table, scene.game))
