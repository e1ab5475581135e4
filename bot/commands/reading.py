"""The log, the table, a whole hand and the rules."""

import asyncio
from collections.abc import Iterable, Mapping

from bot.commands.call import Call
from bot.records import export_record
from bot.screens import pages
from bot.screens.answers import Input
from bot.screens.pages import Topic
from bot.screens.previewing import previews_for
from bot.screens.results import record_file
from bot.screens.screen import Screen
from bot.tables import Refusal, Scene
from bot.tables.recap import Recap, recap_of
from bot.tables.rights import require_begun, require_seat
from persistence import Status, Table


async def show_log(call: Call) -> None:
    await call.begin_private()
    await call.show(await _page(call, await call.services.keeper.scene_in(call.channel_id), Topic.LOG, None))


async def show_rules(call: Call, game_id: str | None) -> None:
    await call.begin_private()
    keeper = call.services.keeper
    if game_id is None and (table := await keeper.store.in_channel(call.channel_id)) and table.status.is_live:
        game_id = table.game
    await call.show(
        pages.rules_page(call.services.game(game_id)) if game_id else pages.rules_shelf(keeper.games.values())
    )


async def show_help(call: Call, commands: Mapping[str, Iterable[tuple[str, str]]]) -> None:
    await call.tell(pages.help_page(call.services.keeper.games.values(), commands))


async def export(call: Call) -> None:
    await call.begin_private()
    await _give_record(call, (await call.services.keeper.scene_in(call.channel_id)).table)


async def export_that_game(call: Call, used: Input) -> None:
    await call.begin_private()
    await _give_record(call, (await call.services.keeper.scene(used.control.table)).table)


async def _give_record(call: Call, table: Table) -> None:
    require_begun(table)
    if table.status.is_live:
        raise Refusal("The record shows every hand and deck, so it comes once the game is over.")
    if table.seat_of(call.user_id) is None:
        raise Refusal("Only a game's players get its record. Ask one of them for it.")
    await call.show(record_file(table, await export_record(call.services.keeper.store, table)))


async def read(call: Call, used: Input) -> None:
    await call.begin_private()
    await call.show(await _chosen_page(call, used))


async def turn_page(call: Call, used: Input) -> None:
    await call.begin_update()
    await call.show(await _chosen_page(call, used))


async def _chosen_page(call: Call, used: Input) -> Screen:
    topic, number, name = f"{used.control.detail}//".split("/")[:3]
    page = int(used.selected[0]) if used.selected else int(number) if number else None
    if topic == Topic.RULES:
        return pages.rules_page(call.services.game(name), page or 0)
    scene = await call.services.keeper.scene(used.control.table)
    if topic == Topic.PICTURE:
        return pages.picture_page(scene.outlook(scene.table.seat_of(call.user_id)), name)
    return await _page(call, scene, Topic(topic), page)


async def _page(call: Call, scene: Scene, topic: Topic, page: int | None) -> Screen:
    require_begun(scene.table)
    if topic is Topic.HAND:
        return pages.hand_page(scene.outlook(require_seat(scene.table, call.user_id)), page or 0)
    if topic is Topic.RECAP:
        return await _recap(call, scene, page or 0)
    outlook = scene.outlook(scene.table.seat_of(call.user_id))
    if topic is Topic.FIGURES:
        return pages.figures_page(outlook, await previews_for(outlook), page or 0)
    if topic is Topic.TABLE:
        return pages.table_page(outlook, page or 0)
    return pages.log_page(outlook, await call.services.keeper.lines(outlook), -1 if page is None else page)


async def _recap(call: Call, scene: Scene, page: int) -> Screen:
    if scene.table.status is not Status.FINISHED:
        raise Refusal("The recap comes once the game has been played to its end.")
    outlook, moves = scene.outlook(None), await call.services.keeper.store.moves(scene.table.id)
    recap = Recap() if page else await asyncio.to_thread(recap_of, scene, moves)
    return pages.recap_page(outlook, recap.chart, page, recap.swings)
