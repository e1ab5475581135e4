"""What happens at a table because time has passed."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import NamedTuple

from bot.tables import clocks
from bot.tables.change import Change
from bot.tables.keeper import Keeper, NothingToDo
from bot.tables.paces import DAY
from bot.tables.remarks import KeptMissing, RanOutOfTime
from bot.tables.scene import Scene
from games.core import Seat
from persistence import Cover, Notice, Profile, Status

_MISSES_ALLOWED = 3
_LOBBY_LIFE = 7 * DAY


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
    times = [alarm.at for alarm in _alarms(scene, profiles)] + [at for at in news if at and at > now.wall]
    return min(times, default=None)


def _due(scene: Scene, profiles: Mapping[Seat, Profile]) -> list[_Alarm]:
    return [alarm for alarm in _alarms(scene, profiles) if alarm.at <= scene.now.wall]


def _alarms(scene: Scene, profiles: Mapping[Seat, Profile]) -> Iterator[_Alarm]:
    table, now = scene.table, scene.now
    if table.status is Status.LOBBY:
        yield _Alarm(now.on_the_wall(table.used_at + _LOBBY_LIFE), _close_lobby)
    for seat in clocks.running(table):
        # The deadline comes first, since it makes an overdue reminder pointless.
        if deadline := clocks.deadline(table, seat, now):
            yield _Alarm(deadline, partial(_time_out, seat))
        if seat in profiles and (reminder := clocks.next_reminder(table, seat, profiles[seat], now)):
            yield _Alarm(reminder, partial(_remind, seat))


def _close_lobby(change: Change) -> None:
    change.table.status = Status.ENDED


def _remind(seat: Seat, change: Change) -> None:
    clocks.note_reminder(change.table, change.table.players[seat], change.now)
    change.notify(seat, Notice.REMINDER)


def _time_out(seat: Seat, change: Change) -> None:
    player = change.table.players[seat]
    player.missed += 1
    for_good = player.missed >= _MISSES_ALLOWED
    player.cover = Cover.SEAT if for_good else Cover.TURN
    change.remark(KeptMissing(seat) if for_good else RanOutOfTime(seat))
    change.notify(seat, Notice.SEAT_COVERED if for_good else Notice.MISSED_TURN)
