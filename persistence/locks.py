"""Named locks that hold across processes. They write nothing, and die with their holder."""

import asyncio
import hashlib
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Protocol
from weakref import WeakValueDictionary

_FIRST_PAUSE, _LONGEST_PAUSE = 0.004, 0.05


class Latches(Protocol):
    """Numbered locks that never wait. Whoever holds a key does not ask about it again before releasing it."""

    async def take(self, key: int) -> bool:
        """If this is cancelled, the key is not kept."""

    async def release(self, key: int) -> None:
        """Never fails, and takes effect even if it is cancelled."""

    async def is_taken(self, key: int) -> bool: ...

    async def close(self) -> None: ...


class Locks:
    def __init__(self, latches: Latches) -> None:
        self._latches = latches
        self._queues: WeakValueDictionary[str, asyncio.Lock] = WeakValueDictionary()

    @asynccontextmanager
    async def holding(self, name: str) -> AsyncIterator[None]:
        """Wait for the lock, in order of arrival within this process. It is not re-entrant."""
        key, pause = _key_of(name), _FIRST_PAUSE
        async with self._queues.setdefault(name, asyncio.Lock()):
            while not await self._latches.take(key):
                await asyncio.sleep(pause)
                pause = min(2 * pause, _LONGEST_PAUSE)
            try:
                yield
            finally:
                await self._latches.release(key)

    @asynccontextmanager
    async def holding_if_free(self, name: str) -> AsyncIterator[bool]:
        """Never waits, and gives whether it has the lock. For a name that each process takes only once."""
        is_taken = await self._latches.take(_key_of(name))
        try:
            yield is_taken
        finally:
            if is_taken:
                await self._latches.release(_key_of(name))

    async def is_held(self, name: str) -> bool:
        """By anyone, this process included."""
        queue = self._queues.get(name)
        return (queue is not None and queue.locked()) or await self._latches.is_taken(_key_of(name))

    async def close(self) -> None:
        await self._latches.close()


def _key_of(name: str) -> int:
    # 40 bits: two held names all but never collide, and the number is a valid file offset on any system.
    return int.from_bytes(hashlib.blake2b(name.encode(), digest_size=5).digest())
