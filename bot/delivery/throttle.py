"""Keeps calls within Discord's global limit.

discord.py only reacts to a refusal, after which all waiting calls start at once and most are refused again.
Discord bans an address that collects many refusals.
"""

import asyncio
from collections import deque
from time import monotonic

_SECOND = 1.02
"""A little long, since calls take unequal times to arrive."""


class Throttle:
    def __init__(self, calls_per_second: int) -> None:
        """0 means no limit."""
        self._starts = deque[float](maxlen=calls_per_second)
        self._queue = asyncio.Lock()

    async def admit(self) -> None:
        """Wait until one more call may start. Callers go in the order in which they came."""
        async with self._queue:
            is_full = 0 < len(self._starts) == self._starts.maxlen
            if is_full and (wait := self._starts[0] + _SECOND - monotonic()) > 0:
                await asyncio.sleep(wait)
            self._starts.append(monotonic())
