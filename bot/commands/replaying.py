"""Stepping through a game that is over."""

import asyncio

from bot.commands.call import Call
from bot.screens.answers import Input
from bot.screens.replay import Place, replay_page
from bot.screens.screen import Screen
from bot.tables import Refusal, Scene
from bot.tables.replay import position_after
from bot.tables.rights import require_begun
from persistence import Status


async def open_replay(call: Call, used: Input) -> None:
    await call.begin_private()
    await call.show(await _page(call, used))


async def step(call: Call, used: Input) -> None:
    await call.begin_update()
    await call.show(await _page(call, used))


async def _page(call: Call, used: Input) -> Screen:
    keeper, place = call.services.keeper, Place.led_to(used.control, used.selected)
    scene = await keeper.scene(place.table)
    _require_right_to_see(scene, call.user_id)
    answers = await keeper.store.moves(place.table)
    return replay_page(await asyncio.to_thread(position_after, scene, answers, place.move), place)


def _require_right_to_see(scene: Scene, user_id: int) -> None:
    table = scene.table
    require_begun(table)
    if table.status.is_live:
        raise Refusal("The replay shows every hand, so it comes once the game is over.")
    if table.status is Status.ENDED and table.seat_of(user_id) is None:
        raise Refusal("This game was ended early, so only its players can replay it.")
