"""Starting a practice game."""

from bot.commands.call import Call
from bot.delivery.slots import panel_slot
from bot.screens.answers import Input
from bot.screens.practice import practice_begun, practice_shelf, practice_under_way
from games.core import AnyGame
from persistence import Status


async def practise(call: Call, game_id: str | None) -> None:
    await call.begin_private()
    if game_id is None:
        await call.show(practice_shelf(call.services.keeper.games.values()))
    else:
        await _begin(call, call.services.game(game_id))


async def practise_that_game(call: Call, used: Input) -> None:
    """A control that names a table gives that one up first."""
    await (call.begin_update() if used.control.table else call.begin_private())
    await _begin(call, call.services.game(used.control.detail), giving_up=used.control.table)


async def _begin(call: Call, game: AnyGame, giving_up: str = "") -> None:
    services = call.services
    async with services.database.locks.holding(f"{call.user_id} practice"):
        table = await services.practice.of(call.user_id, game)
        if table and table.id == giving_up:
            await call.announce(services.steward.end(table.id, call.member))
            table = None
        if table and table.status is Status.PLAYING:
            await call.show(practice_under_way(table, game))
            return
        table = (await services.practice.begin(call.member, game, table)).table
    # They may have opened their DMs for this very game.
    await services.profiles.change(call.user_id, dms_closed_at=None)
    await services.delivery.deliver(table.id)
    panel = (await services.mailroom.posts(table.id)).get(panel_slot(table, table.seat_of(call.user_id) or 0))
    await call.show(practice_begun(table, game, panel, in_dms=not call.guild_id))
