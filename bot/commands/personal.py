"""A user's own commands: settings, time away, their games, and being forgotten."""

import asyncio
from contextlib import suppress
from typing import Any

from bot.commands.call import Call
from bot.commands.typed import read_duration, read_quiet_hours, read_time_zone
from bot.screens.answers import Input
from bot.screens.notices import confirm_forgetting, notice
from bot.screens.personal import away_page, games_page, settings_page
from persistence import Status, StorageError


async def change_settings(
    call: Call,
    by_dm: bool | None,
    reminders: bool | None,
    time_zone: str | None,
    quiet_hours: str | None,
    confirms_picks: bool | None = None,
    tips: str | None = None,
) -> None:
    await call.begin_private()
    services = call.services
    changes: dict[str, Any] = {}
    if by_dm is not None:
        changes |= {"wants_dms": by_dm, "dms_closed_at": None}
    if reminders is not None:
        changes["wants_reminders"] = reminders
    if time_zone is not None:
        changes["time_zone"] = await asyncio.to_thread(read_time_zone, time_zone)
    if quiet_hours is not None:
        changes["quiet_from"], changes["quiet_until"] = read_quiet_hours(quiet_hours)
    if confirms_picks is not None:
        changes["confirms_picks"] = confirms_picks
    if tips is not None:
        changes["wants_tips"] = tips != "off"
        if tips not in ("on", "off"):
            await services.keeper.store.tips.forget(call.user_id)
    if changes:
        await services.profiles.change(call.user_id, **changes)
        # Their next reminders may now be due at other times.
        waiting = [table.id for table in await services.directory.waiting_for_user(call.user_id)]
        await services.mailroom.make_due(waiting, services.keeper.now().wall)
        services.delivery.wake(*waiting)
    await call.show(settings_page(await services.profiles.of(call.user_id), services.keeper.now()))


async def go_away(call: Call, duration: str) -> None:
    await call.begin_private()
    await _stop_clocks(call, read_duration(duration))


async def come_back(call: Call, _used: Input) -> None:
    await call.begin_update()
    await _stop_clocks(call, 0)


async def _stop_clocks(call: Call, seconds: float) -> None:
    services = call.services
    until = services.keeper.now().wall + seconds if seconds else 0
    services.delivery.wake(*await services.people.go_away(call.user_id, until))
    playing = [
        each for each in await services.directory.live_for_user(call.user_id) if each.status is Status.PLAYING
    ]
    granted = [(table, table.players[table.seat_of(call.user_id) or 0].away_until) for table in playing]
    cut_short = [(table, sooner) for table, sooner in granted if sooner < until]
    await call.show(
        away_page(until, cut_short) if seconds else notice("Welcome back. Your clocks are running.")
    )


async def show_games(call: Call) -> None:
    await call.begin_private()
    await _show_games(call, 0)


async def turn_games_page(call: Call, used: Input) -> None:
    await call.begin_update()
    await _show_games(call, int(used.control.detail))


async def _show_games(call: Call, page: int) -> None:
    keeper, tables = call.services.keeper, await call.services.directory.live_for_user(call.user_id)
    await call.show(games_page(tables, keeper.games, call.user_id, keeper.now(), page))


async def ask_to_forget(call: Call) -> None:
    await call.tell(confirm_forgetting())


async def forget(call: Call, _used: Input) -> None:
    await call.begin_update()
    services = call.services
    services.delivery.wake(*await services.people.forget(call.user_id, services.pens.outwait_panels))
    # A backup that is being read keeps the journal alive. Later moves then overwrite it.
    with suppress(StorageError):
        await services.database.scrub()
    await call.show(notice("Done. I no longer store your user id, name or settings."))
