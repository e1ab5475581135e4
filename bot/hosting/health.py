"""How a running bot is doing. A reading holds counts and times, and no id or name."""

import asyncio
import math
from dataclasses import dataclass
from time import monotonic

from bot.client import SenatusBot
from persistence import StorageError
from persistence.pulse import Census, take_census

LONGEST_DELAY = 300
"""Seconds for which a game may wait for its delivery before the bot counts as ill."""
_FRESH_FOR = 2
"""Seconds. Anybody may be able to ask, and must not keep the database busy."""


@dataclass(frozen=True, slots=True)
class Reading:
    shards: int
    shards_connected: int
    gateway_latency: float | None
    api_answers: bool
    servers: int
    in_hand: int
    census: Census | None
    """None if the database does not answer."""
    delay: float
    """Of the game that is most overdue. Time before the start, or without Discord, does not count."""

    @property
    def checks(self) -> dict[str, bool]:
        """An API that is out of reach is left out, since a restart would not help."""
        return {
            "gateway": 0 < self.shards == self.shards_connected,
            "database": self.census is not None,
            "delivery": self.delay <= LONGEST_DELAY,
        }


class Health:
    def __init__(self, bot: SenatusBot) -> None:
        self._bot = bot
        self._able_since = bot.services.keeper.now().wall
        self._reading = asyncio.Lock()
        self._census: Census | None = None
        self._counted_at = -math.inf

    async def read(self) -> Reading:
        bot, census = self._bot, await self._recent_census()
        now, overdue_since = bot.services.keeper.now().wall, census and census.overdue_since
        if bot.services.outages.is_confirmed:
            self._able_since = now
        return Reading(
            shards=len(bot.shards),
            shards_connected=sum(not shard.is_closed() for shard in bot.shards.values()),
            gateway_latency=bot.latency if math.isfinite(bot.latency) else None,
            api_answers=not bot.services.outages.is_confirmed,
            servers=len(bot.guilds),
            in_hand=bot.services.delivery.in_hand,
            census=census,
            delay=now - max(overdue_since, self._able_since) if overdue_since else 0,
        )

    async def _recent_census(self) -> Census | None:
        services = self._bot.services
        async with self._reading:
            if monotonic() - self._counted_at >= _FRESH_FOR:
                try:
                    self._census = await take_census(services.database, services.keeper.now().wall)
                except StorageError:
                    self._census = None
                self._counted_at = monotonic()
        # A database that can be read but not written, as on a full disk, stops the pulse.
        return self._census if services.has_a_pulse else None
