"""Keeps calls within Discord's global limit.

discord.py only reacts to a refusal, after which all waiting calls start at once and most are refused again.
Discord bans an address that collects many refusals.
"""

import asyncio
from collections import deque
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass
from time import monotonic

_ARRIVAL = 0.1
"""Seconds within which a call is taken to have reached Discord. Calls take unequal times to get there."""


@dataclass(slots=True)
class Admission:
    arrived_by: float

    def note_answer(self) -> None:
        self.arrived_by = min(self.arrived_by, monotonic())


class Throttle:
    def __init__(self, calls_per_second: int) -> None:
        """0 means no limit."""
        self._latest = deque[Admission](maxlen=calls_per_second)
        self._queue = asyncio.Lock()

    async def admit(self) -> None:
        """Wait until one more call may start. Callers go in the order in which they came."""
        async with self._queue:
            is_full = 0 < len(self._latest) == self._latest.maxlen
            if is_full and (wait := self._latest[0].arrived_by + 1 - monotonic()) > 0:
                await asyncio.sleep(wait)
            self._latest.append(Admission(monotonic() + _ARRIVAL))

    @asynccontextmanager
    async def calling(self) -> AsyncIterator[None]:
        """Around a call. One that is answered quickly frees its place a little sooner."""
        await self.admit()
        admission = self._latest[-1] if self._latest else None
        yield
        if admission:
            admission.note_answer()
