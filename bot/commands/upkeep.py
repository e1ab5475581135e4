"""Calling the board down, moving a game, and calling it off."""

from bot.commands.call import Call
from bot.commands.permissions import require_permissions
from bot.screens.answers import Input
from bot.screens.notices import confirm_end, notice
from bot.tables import Refusal
from bot.tables.rights import may_move, require_power_to_end
from persistence import Table


async def summon_board(call: Call) -> None:
    await call.begin_private()
    table = (await call.services.keeper.scene_in(call.channel_id)).table
    require_permissions(call.interaction)
    await call.announce(call.services.steward.summon_board(table.id))
    await call.show(notice("Here comes the board."))


async def movable_games(call: Call) -> list[Table]:
    """Those that have lost their channel come first."""
    tables = await call.services.directory.live_in_guild(call.guild_id)
    member = call.server_member
    movable = (table for table in tables if table.channel_id != call.channel_id and may_move(table, member))
    return sorted(movable, key=lambda table: not table.trouble)


async def move_here(call: Call, table_id: str) -> None:
    await call.begin_private()
    require_permissions(call.interaction)
    if table_id not in (table.id for table in await call.services.directory.live_in_guild(call.guild_id)):
        raise Refusal(
            "Pick one of this server's games from the list. It shows those that you host, and those of "
            "yours that have lost their channel."
        )
    await call.announce(call.services.steward.move(table_id, call.server_member, call.channel_id))
    await call.show(notice("The game goes on in this channel."))


async def ask_to_end(call: Call) -> None:
    await call.begin_private()
    table = (await call.services.keeper.scene_in(call.channel_id)).table
    require_power_to_end(table, call.member)
    await call.show(confirm_end(table))


async def end(call: Call, used: Input) -> None:
    await call.begin_update()
    await call.announce(call.services.steward.end(used.control.table, call.member))
    await call.show(notice("The game has been ended."))


async def keep_playing(call: Call, _used: Input) -> None:
    await call.begin_update()
    await call.show(notice("Nothing has changed."))
