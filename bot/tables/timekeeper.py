"""What happens at a table because time has passed."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from math import inf
from typing import NamedTuple

from bot.tables import clocks, pauses, proposals
from bot.tables.change import Change
from bot.tables.ending import call_off
from bot.tables.keeper import Keeper, NothingToDo
from bot.tables.lobby import call_the_host
from bot.tables.paces import DAY
from bot.tables.refusals import Unreadable
from bot.tables.remarks import KeptMissing, RanOutOfTime
from bot.tables.scene import Scene
from games.core import Seat
from persistence import Cover, Notice, Profile, Status

_MISSES_ALLOWED = 3
_LOBBY_LIFE = 7 * DAY
_READY_FOR = DAY
"""A lobby that could start, but never fills, calls its host after this long without a change."""


class _Alarm(NamedTuple):
    at: float
    deed: Callable[[Change], None]


async def ring_alarms(keeper: Keeper, scene: Scene, profiles: Mapping[Seat, Profile]) -> Scene:
    """Close an unused lobby, remind players, and hand late turns to the computer, as far as it is time."""

    def ring(change: Change) -> None:
        if not _due(change, profiles):
            raise NothingToDo
        while due := _due(change, profiles):
            due[0].deed(change)

    is_time = _due(scene, profiles) and not scene.is_unreadable
    return await keeper.change(scene.table.id, ring) if is_time else scene


def next_look(scene: Scene, profiles: Mapping[Seat, Profile]) -> float | None:
    """When an alarm rings next, or the board has something new to say of a clock."""
    table, now = scene.table, scene.now
    news = [clocks.vote_opens(table, seat, now) for seat in clocks.running(table)]
    news += [player.away_until for player in table.players if table.status is Status.PLAYING]
    news += [count.lapses_at for count in proposals.open_counts(table, now)]
    times = [alarm.at for alarm in _alarms(scene, profiles)] + [at for at in news if at and at > now.wall]
    return min(times, default=None)


def _due(scene: Scene, profiles: Mapping[Seat, Profile]) -> list[_Alarm]:
    return [alarm for alarm in _alarms(scene, profiles) if alarm.at <= scene.now.wall]


def _alarms(scene: Scene, profiles: Mapping[Seat, Profile]) -> Iterator[_Alarm]:
    table, now = scene.table, scene.now
    if table.status is Status.LOBBY:
        yield _Alarm(now.on_the_wall(table.used_at + _LOBBY_LIFE), _close_lobby)
        if not table.host_was_called and len(table.people) > 1 and _has_enough_players(scene):
            yield _Alarm(now.on_the_wall(table.used_at + _READY_FOR), call_the_host)
    for count in proposals.counts(table, now):
        if count.is_carried:  # Whoever had yet to agree has gone.
            yield _Alarm(now.wall, partial(proposals.carry_out, count))
    for seat in clocks.running(table):
        # The deadline comes first, since it makes an overdue reminder pointless.
        if deadline := clocks.deadline(table, seat, now):
            yield _Alarm(deadline, partial(_time_out, seat))
        if seat in profiles and (reminder := clocks.next_reminder(table, seat, profiles[seat], now)):
            yield _Alarm(reminder, partial(_remind, seat))


def _has_enough_players(scene: Scene) -> bool:
    try:
        return len(scene.table.players) in scene.game.seats
    except Unreadable:
        return False


def _close_lobby(change: Change) -> None:
    call_off(change, None)


def _remind(seat: Seat, change: Change) -> None:
    clocks.note_reminder(change.table, change.table.players[seat], change.now)
    change.notify(seat, Notice.REMINDER)


def _is_anybody_there(scene: Scene) -> bool:
    """Whether some person has neither missed their last deadline nor is missing one now."""
    table, now = scene.table, scene.now
    return any(
        not table.players[seat].missed and (clocks.deadline(table, seat, now) or inf) > now.wall
        for seat in pauses.playing(table)
    )


def _time_out(seat: Seat, change: Change) -> None:
    if not _is_anybody_there(change):
        pauses.wait_for_people(change)
        return
    player = change.table.players[seat]
    player.missed += 1
    player.votes = []
    for_good = player.missed >= _MISSES_ALLOWED
    player.cover = Cover.SEAT if for_good else Cover.TURN
    change.remark(KeptMissing(seat) if for_good else RanOutOfTime(seat))
    change.notify(seat, Notice.SEAT_COVERED if for_good else Notice.MISSED_TURN)
