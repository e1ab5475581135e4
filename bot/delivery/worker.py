"""The worker: takes each table that is due and brings computers and messages to its current state."""

import asyncio
import logging
from collections.abc import Iterator
from contextlib import contextmanager

import discord
from discord.ext import tasks

from bot.delivery import failures
from bot.delivery.boards import shrink_old_boards, update_board
from bot.delivery.errand import Errand
from bot.delivery.messenger import Messenger
from bot.delivery.panels import update_panel
from bot.delivery.pens import Pens
from bot.tables import Keeper, Referee
from bot.tables.refusals import Unreadable
from persistence import Mailroom, StorageError, Table

logger = logging.getLogger(__name__)

SWEEP_SECONDS = 5
MOST_ATTEMPTS = 30
"""With the waits below, about a day. After that a table rests until its next change."""
_LONGEST_WAIT = 3600
_CLAIM_SECONDS = 120
_TABLES_TO_A_SWEEP = 50


class Delivery:
    def __init__(self, keeper: Keeper, referee: Referee, mailroom: Mailroom, messenger: Messenger) -> None:
        self._keeper = keeper
        self._referee = referee
        self._mailroom = mailroom
        self._messenger = messenger
        self.pens = Pens()
        # A task for each table, so that a stuck channel holds up no other.
        self._running: dict[str, asyncio.Task[None]] = {}
        self._woken: set[str] = set()

    def start(self) -> None:
        self._sweep.start()

    async def stop(self) -> None:
        """Whatever is cut short is still due in the database."""
        running = [*self._running.values(), *filter(None, [self._sweep.get_task()])]
        for task in running:
            task.cancel()
        await asyncio.gather(*running, return_exceptions=True)

    def wake(self, table_id: str) -> None:
        """See to a table now. Calls that come during its delivery are merged into one more."""
        self._woken.add(table_id)
        if table_id not in self._running:
            self._running[table_id] = asyncio.create_task(self._serve(table_id))

    @tasks.loop(seconds=SWEEP_SECONDS)
    async def _sweep(self) -> None:
        now = self._keeper.clock()
        try:
            due = await self._mailroom.claim_due(now, now + _CLAIM_SECONDS, _TABLES_TO_A_SWEEP)
        except Exception:
            logger.exception("The sweep for due games failed, and will be tried again")
            return
        for table_id in due:
            if table_id not in self._running:
                self.wake(table_id)

    async def _serve(self, table_id: str) -> None:
        try:
            while table_id in self._woken:
                self._woken.remove(table_id)
                await self._deliver(table_id)
        except Exception:
            logger.exception("Game %s could not be delivered, and stays due", table_id)
        finally:
            del self._running[table_id]

    async def _deliver(self, table_id: str) -> None:
        scene, report = await self._keeper.scene(table_id), _Report(table_id)
        with report.watching():
            scene = await self._referee.play_computers(scene)
        errand = Errand(self._keeper, self._mailroom, self._messenger, self.pens, scene)
        # The board goes first because panels link to it, and say so if it could not be posted.
        with report.watching():
            await update_board(errand)
        for seat in list(errand.inboxes):
            with report.watching():
                await update_panel(errand, seat)
        if errand.to_mention() and not errand.trouble:
            with report.watching():
                await update_board(errand)
        with report.watching():
            await shrink_old_boards(errand)
        await self._reschedule(scene.table, report.try_again, errand.trouble)

    async def _reschedule(self, table: Table, try_again: bool, trouble: str | None) -> None:
        attempts = table.attempts + 1 if try_again else 0
        due_at = None
        if attempts >= MOST_ATTEMPTS:
            logger.error("Giving up on game %s until it next changes", table.id)
        elif try_again:
            due_at = self._keeper.clock() + min(2**attempts, _LONGEST_WAIT)
        await self._mailroom.reschedule(table, due_at, attempts, trouble)


class _Report:
    """Lets each part of a delivery fail without stopping the others."""

    def __init__(self, table_id: str) -> None:
        self._table_id = table_id
        self.try_again = False

    @contextmanager
    def watching(self) -> Iterator[None]:
        try:
            yield
        except Unreadable:
            pass  # Logged where it was found, and shown on the board.
        except Exception as error:
            passing = isinstance(error, discord.HTTPException | OSError | StorageError)
            logger.warning("Delivery for game %s failed: %s", self._table_id, error, exc_info=not passing)
            self.try_again |= failures.may_pass(error)
