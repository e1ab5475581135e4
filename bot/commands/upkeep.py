"""Calling the board down, and calling a game off."""

from bot.commands.call import Call
from bot.commands.permissions import require_permissions
from bot.screens.answers import Input
from bot.screens.notices import confirm_end, notice
from bot.tables.referee import require_power_to_end


async def summon_board(call: Call) -> None:
    await call.begin_private()
    services = call.services
    table = (await services.keeper.scene_in(call.channel_id)).table
    require_permissions(call.interaction)
    await services.referee.summon_board(table.id)
    services.delivery.wake(table.id)
    await call.show(notice("Here comes the board."))


async def ask_to_end(call: Call) -> None:
    await call.begin_private()
    table = (await call.services.keeper.scene_in(call.channel_id)).table
    require_power_to_end(table, call.user_id, call.is_moderator)
    await call.show(confirm_end(table))


async def end(call: Call, used: Input) -> None:
    await call.begin_update()
    await call.services.referee.end(used.control.table, call.user_id, call.is_moderator)
    call.services.delivery.wake(used.control.table)
    await call.show(notice("The game has been ended."))


async def keep_playing(call: Call, _used: Input) -> None:
    await call.begin_update()
    await call.show(notice("Nothing has changed."))
