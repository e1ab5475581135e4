"""Decides when each table is delivered: at once when it is woken, and otherwise when it falls due."""

import asyncio
import logging
from collections.abc import Awaitable, Callable

from discord.ext import tasks

from bot.delivery.outages import Outages
from bot.delivery.worker import Worker
from bot.tables import Clock
from bot.tables.refusals import Deleted
from persistence import Locks, Mailroom, StorageError
from persistence.mailroom import delivery_lock

logger = logging.getLogger(__name__)

_CLAIM_SECONDS = 15
"""After this, any process takes up a delivery that has not reported back."""
_MOST_IN_HAND = 100
"""A sweep takes up tables only until so many are being served, so a backlog waits in the database."""


class Dispatcher:
    def __init__(
        self, worker: Worker, mailroom: Mailroom, locks: Locks, clock: Clock, outages: Outages | None = None
    ) -> None:
        self._outages = outages
        self._worker = worker
        self._mailroom = mailroom
        self._locks = locks
        self._clock = clock
        # A task for each table, so that a stuck channel holds up no other.
        self._running: dict[str, asyncio.Task[None]] = {}
        self._woken: set[str] = set()

    @property
    def in_hand(self) -> int:
        return len(self._running)

    def start(self, seconds: float, before_each_sweep: Callable[[], Awaitable[None]]) -> None:
        self._sweep.change_interval(seconds=seconds)
        self._sweep.start(before_each_sweep)

    async def stop(self) -> None:
        """Whatever is cut short is still due in the database."""
        running = [*self._running.values(), *filter(None, [self._sweep.get_task()])]
        for task in running:
            task.cancel()
        await asyncio.gather(*running, return_exceptions=True)

    def wake(self, *table_ids: str) -> None:
        """See to tables now. Calls that come during a table's delivery are merged into one more."""
        for table_id in table_ids:
            self._woken.add(table_id)
            if table_id not in self._running:
                self._running[table_id] = asyncio.create_task(self._serve(table_id))

    async def outwait(self, table_id: str, seconds: float) -> bool:
        """Whether this process has ended its delivery of the table within that time."""
        task = self._running.get(table_id)
        return task is None or bool((await asyncio.wait([task], timeout=seconds))[0])

    async def deliver(self, table_id: str) -> None:
        """Wake a table, and wait until it has been seen to."""
        self.wake(table_id)
        await asyncio.wait([self._running[table_id]])

    @tasks.loop(seconds=1)
    async def _sweep(self, before: Callable[[], Awaitable[None]]) -> None:
        try:
            await before()
            if self._outages and self._outages.is_banned:
                return  # Retries would prolong it, and would be an hour apart by its end.
            now, room = self._clock(), max(0, _MOST_IN_HAND - len(self._running))
            due = await self._mailroom.claim_due(now, now + _CLAIM_SECONDS, room)
        except Exception as error:
            logger.error("The sweep failed, and will be tried again: %s", error, exc_info=_is_a_bug(error))
            return
        self.wake(*(table_id for table_id in due if table_id not in self._running))

    async def _serve(self, table_id: str) -> None:
        try:
            while table_id in self._woken:
                self._woken.remove(table_id)
                async with self._locks.holding(delivery_lock(table_id)):
                    await self._worker.deliver(table_id)
        except Deleted:
            self._woken.discard(table_id)
        except Exception as error:
            logger.error(
                "Game %s was not delivered, and stays due: %s", table_id, error, exc_info=_is_a_bug(error)
            )
        finally:
            del self._running[table_id]


def _is_a_bug(error: Exception) -> bool:
    return not isinstance(error, StorageError)
