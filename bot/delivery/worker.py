"""The worker: takes each table that is due and brings computers and messages to its current state."""

import asyncio
import logging
from collections.abc import Awaitable, Iterator
from contextlib import contextmanager

import discord
from discord.ext import tasks

from bot.delivery import failures
from bot.delivery.boards import update_board
from bot.delivery.errand import Errand
from bot.delivery.messenger import Messenger
from bot.delivery.panels import update_panel
from bot.tables import Keeper, Referee
from bot.tables.refusals import Unreadable
from persistence import Mailroom, StorageError, Table

logger = logging.getLogger(__name__)

SWEEP_SECONDS = 5
MOST_ATTEMPTS = 30
"""With the waits below, about a day. After that a table rests until its next change."""
_LONGEST_WAIT = 3600
_TABLES_AT_ONCE = 50


class Delivery:
    def __init__(self, keeper: Keeper, referee: Referee, mailroom: Mailroom, messenger: Messenger) -> None:
        self._keeper = keeper
        self._referee = referee
        self._mailroom = mailroom
        self._messenger = messenger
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
        try:
            due = await self._mailroom.due(self._keeper.clock(), _TABLES_AT_ONCE + len(self._running))
        except StorageError as error:
            logger.error("%s", error)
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
        scene = await self._keeper.scene(table_id)
        report = _Report(table_id)
        with report.watching():
            scene = await self._referee.play_computers(scene)

        table = scene.table
        people = {seat: player.user_id for seat, player in enumerate(table.players) if player.user_id}
        inboxes = await self._mailroom.inboxes(people.values())
        errand = Errand(
            self._keeper,
            self._mailroom,
            self._messenger,
            scene,
            await self._mailroom.posts(table_id),
            {seat: inboxes[user_id] for seat, user_id in people.items()},
        )
        # The board goes first because panels link to it, and say so if it could not be posted.
        with report.watching():
            table.trouble = await _trouble_with(update_board(errand))
        for seat in people:
            with report.watching():
                await update_panel(errand, seat)
        if not table.trouble and any(errand.is_unreachable(s) and errand.needs_calling(s) for s in people):
            with report.watching():
                table.trouble = await _trouble_with(update_board(errand))
        await self._reschedule(table, report.try_again)

    async def _reschedule(self, table: Table, try_again: bool) -> None:
        attempts = table.attempts + 1 if try_again else 0
        due_at = None
        if attempts >= MOST_ATTEMPTS:
            logger.error("Giving up on game %s until it next changes", table.id)
        elif try_again:
            due_at = self._keeper.clock() + min(2**attempts, _LONGEST_WAIT)
        await self._mailroom.reschedule(table, due_at, attempts, table.trouble)


async def _trouble_with(posting: Awaitable[None]) -> str | None:
    try:
        await posting
    except discord.HTTPException as error:
        if trouble := failures.channel_trouble(error):
            return trouble
        raise
    return None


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
