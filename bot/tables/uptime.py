"""Running time: a clock that stands still while the bot is down, so that an outage counts against nobody."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import TypeAlias

from persistence import Database, Pulse
from persistence.pulse import advance_pulse

Clock: TypeAlias = Callable[[], float]

_BEATS_MISSED = 3


@dataclass(frozen=True, slots=True)
class Now:
    wall: float
    running: float
    downtime: float

    def on_the_wall(self, running: float) -> float:
        """When a running time comes, if the bot stays up."""
        return running + self.downtime


class Uptime:
    """The bot is up while its pulse beats with every shard connected, in whichever process."""

    def __init__(self, database: Database, clock: Clock, beat_seconds: float) -> None:
        self._database = database
        self._clock = clock
        self._lapse = _BEATS_MISSED * beat_seconds
        self._pulse = Pulse()

    @property
    def is_beating(self) -> bool:
        return self._clock() - self._pulse.beat_at <= self._lapse

    def now(self) -> Now:
        wall, pulse = self._clock(), self._pulse
        # An outage is only booked at the next beat. Until then, time stops soon after the last one.
        downtime = pulse.downtime + max(0.0, wall - pulse.beat_at - self._lapse)
        return Now(wall, wall - downtime, downtime)

    async def beat(self, connected: Collection[int] = (), shard_count: int = 1) -> None:
        """`connected` lists this process's shards that can hear clicks."""

        def advance(last: Pulse) -> Pulse:
            now = max(self._clock(), last.beat_at)
            all_along = all(
                now - last.shards.get(str(shard), 0) <= self._lapse for shard in range(shard_count)
            )
            shards = last.shards | {str(shard): now for shard in connected}
            return Pulse(now, last.downtime + (0 if all_along else now - last.beat_at), shards)

        self._pulse = await advance_pulse(self._database, Pulse(self._clock()), advance)
