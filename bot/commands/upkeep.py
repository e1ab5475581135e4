"""Calling the board down, moving a game, and calling it off."""

from bot.commands.call import Call
from bot.commands.permissions import require_permissions
from bot.delivery.slots import BOARD
from bot.screens.answers import Input
from bot.screens.notices import confirm_end, notice, offer_to_ask_for_end
from bot.tables import Refusal
from bot.tables.pauses import playing
from bot.tables.results import ending_is_a_loss
from bot.tables.rights import may_move, require_power_to_end
from persistence import Status, Table

_BOARD_PATIENCE = 60


async def summon_board(call: Call) -> None:
    await call.begin_private()
    table = (await call.services.keeper.scene_in(call.channel_id)).table
    require_permissions(call.interaction)
    call.services.delivery.wake(*await call.services.nickname_checker.check_table(table))
    await call.announce(call.services.steward.summon_board(table.id, call.interaction.id))
    await _promise_board(call, table.id, "Here comes the board.")


async def _promise_board(call: Call, table_id: str, promise: str) -> None:
    """If Discord then refuses the board, the reply says so instead."""
    services = call.services
    await call.show(notice(promise))
    if await services.delivery.outwait(table_id, _BOARD_PATIENCE):
        table = (await services.keeper.scene(table_id)).table
        board = (await services.mailroom.posts(table_id)).get(BOARD)
        if table.trouble:
            await call.show(notice(table.trouble))
        elif table.attempts and (board is None or board.turn != table.summons):
            await call.show(notice("Discord has not taken the board yet. I will keep trying."))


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
    await _promise_board(call, table_id, "The game goes on in this channel.")


async def ask_to_end(call: Call) -> None:
    await call.begin_private()
    scene = await call.services.keeper.scene_in(call.channel_id)
    table, seat = scene.table, scene.table.seat_of(call.user_id)
    is_playing = table.status is Status.PLAYING and seat in playing(table)
    if is_playing and not call.member.has_power_over(table):
        await call.show(offer_to_ask_for_end(table))
        return
    require_power_to_end(table, call.member)
    await call.show(confirm_end(table, ending_is_a_loss(scene, seat), is_playing and len(playing(table)) > 1))


async def end(call: Call, used: Input) -> None:
    await call.begin_update()
    await call.announce(call.services.steward.end(used.control.table, call.member))
    await call.show(notice("The game has been ended."))


async def keep_playing(call: Call, _used: Input) -> None:
    await call.begin_update()
    await call.show(notice("Nothing has changed."))
