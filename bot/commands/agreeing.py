"""Pausing, resuming, changing the pace and ending by agreement."""

from bot.commands.call import Call
from bot.screens.answers import Input
from bot.screens.notices import notice
from bot.screens.proposals import standing_of
from bot.screens.screen import Screen
from bot.tables import Scene
from bot.tables.house_rules import PACE
from bot.tables.proposals import END, PAUSE, count_of
from persistence import Status

_DONE = {
    PAUSE: "The game was paused, which stops its clocks. Any player can /resume it.",
    END: "The game has been ended.",
}
_RESUMED = "The game was resumed, with fresh clocks."


async def pause(call: Call) -> None:
    await _propose_here(call, PAUSE)


async def change_pace(call: Call, pace: str) -> None:
    await _propose_here(call, pace)


async def _propose_here(call: Call, motion: str) -> None:
    await call.begin_private()
    services, member = call.services, call.member
    table = (await services.keeper.scene_in(call.channel_id)).table
    if table.status is Status.LOBBY and motion != PAUSE:
        await call.announce(
            services.lobby.set_option(table.id, member.id, PACE.key, motion, member.is_moderator)
        )
        await call.show(notice(f"The pace is now: {motion}."))
    else:
        await call.show(
            _how_it_went(await call.announce(services.proposals.propose(table.id, member, motion)), motion)
        )


async def propose(call: Call, used: Input) -> None:
    await call.begin_update()
    motion = used.selected[0] if used.selected else used.control.detail
    scene = await call.announce(call.services.proposals.propose(used.control.table, call.member, motion))
    await call.show(_how_it_went(scene, motion))


async def agree(call: Call, used: Input) -> None:
    await _answer(call, used, agrees=True)


async def object_to(call: Call, used: Input) -> None:
    await _answer(call, used, agrees=False)


async def _answer(call: Call, used: Input, agrees: bool) -> None:
    await call.begin_private()
    table_id, motion = used.control.table, used.control.detail
    scene = await call.announce(call.services.proposals.answer(table_id, call.member, motion, agrees))
    await call.show(_how_it_went(scene, motion))


async def resume(call: Call) -> None:
    await call.begin_private()
    await _resume(call, (await call.services.keeper.scene_in(call.channel_id)).table.id)


async def resume_that_game(call: Call, used: Input) -> None:
    await call.begin_private()
    await _resume(call, used.control.table)


async def _resume(call: Call, table_id: str) -> None:
    await call.announce(call.services.proposals.resume(table_id, call.member))
    await call.show(notice(_RESUMED))


def _how_it_went(scene: Scene, motion: str) -> Screen:
    if count := count_of(scene.table, motion, scene.now):
        return Screen().text(standing_of(scene.table, count))
    return notice(_DONE.get(motion, f"The pace was changed to {motion}."))
