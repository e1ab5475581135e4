"""Brings one table's clocks, computers and messages to its current state."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from bot.delivery import failures
from bot.delivery.alerts import correct_alerts, send_alert
from bot.delivery.announcements import send_announcements
from bot.delivery.boards import shrink_old_boards, update_board
from bot.delivery.errand import Errand, Office
from bot.delivery.nicknames import NicknameChecker
from bot.delivery.panels import retire_panels, update_panel
from bot.delivery.uncalled import forgive_the_uncalled
from bot.delivery.untouched import recall_if_untouched
from bot.tables.computers import Computers
from bot.tables.refusals import Unreadable
from bot.tables.steward import Steward
from bot.tables.timekeeper import next_look, ring_alarms
from persistence import StorageError, Table

logger = logging.getLogger(__name__)

MOST_ATTEMPTS = 30
"""With the waits below, about a day. After that a table rests until its next change."""
_LONGEST_WAIT = 3600
_RETRIES_BEFORE_A_PAUSE = 4


class Worker:
    def __init__(
        self, office: Office, computers: Computers, steward: Steward, nicknames: NicknameChecker | None = None
    ) -> None:
        self._office = office
        self._computers = computers
        self._steward = steward
        self._nicknames = nicknames

    async def deliver(self, table_id: str) -> None:
        office, report = self._office, _Report(table_id)
        errand = Errand(office, await office.keeper.scene(table_id))
        await errand.take_up(errand.scene)
        errand.stalled = True
        with report.watching():
            await forgive_the_uncalled(errand)
            errand.scene = await ring_alarms(office.keeper, errand.scene, errand.profiles)
            await errand.take_up(await self._computers.play(errand.scene))
            errand.stalled = False
        served = errand.scene
        errand.posts = await office.mailroom.posts(table_id)

        # The board goes first because panels link to it, and say so if it could not be posted.
        with report.watching():
            await self._update_board(errand)
        with report.watching():
            await send_announcements(errand)
        for seat in list(errand.profiles):
            with report.watching():
                await send_alert(errand, seat)
            with report.watching():
                await recall_if_untouched(errand, seat)
                await update_panel(errand, seat)
        with report.watching():
            if not errand.table.trouble and await errand.to_mention():
                await self._update_board(errand)
        for tidy in (shrink_old_boards, retire_panels, correct_alerts):
            with report.watching():
                await tidy(errand)
        if self._nicknames:
            with report.watching():
                await self._nicknames.check_daily(errand)
        await self._reschedule(errand, served.table, report)

    async def _update_board(self, errand: Errand) -> None:
        try:
            trouble = await update_board(errand)
        except failures.DISCORD_FAILURES as error:
            if failures.is_lasting(error) or self._fails_alone(errand):
                await self._note_trouble(errand, failures.unexplained_trouble(error))
            raise
        if await self._note_trouble(errand, trouble) and trouble is None:
            await update_board(errand)  # The clocks are running again.

    def _fails_alone(self, errand: Errand) -> bool:
        """In an outage all clocks have stopped anyway, and a pause would start them afresh."""
        keeps_failing = errand.table.attempts >= _RETRIES_BEFORE_A_PAUSE and not errand.table.trouble
        return keeps_failing and not self._office.messenger.outages.is_confirmed

    async def _note_trouble(self, errand: Errand, trouble: str | None) -> bool:
        """Whether it is news."""
        if trouble == errand.table.trouble:
            return False
        await errand.take_up(await self._steward.note_trouble(errand.table.id, trouble))
        errand.own_changes += 1
        return True

    async def _reschedule(self, errand: Errand, served: Table, report: "_Report") -> None:
        table = errand.table
        if table.version != served.version + errand.own_changes:
            return  # Somebody has changed it since, so it is due again.
        attempts = table.attempts + 1 if report.try_again else 0
        times = [errand.come_back_at, _next_look(errand)]
        if attempts >= MOST_ATTEMPTS:
            logger.error("Giving up on game %s until it next changes", table.id)
        elif report.try_again:
            times.append(errand.scene.now.wall + min(2**attempts, _LONGEST_WAIT))
        await self._office.mailroom.reschedule(table, min(filter(None, times), default=None), attempts)


def _next_look(errand: Errand) -> float | None:
    if not errand.stalled:
        return next_look(errand.scene, errand.profiles)
    # Nothing announces the upgrade that mends the game, and looking costs no call.
    return errand.scene.now.wall + _LONGEST_WAIT if errand.has_its_channel else None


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
            passing = isinstance(error, (*failures.DISCORD_FAILURES, StorageError))
            logger.warning("Delivery for game %s failed: %r", self._table_id, error, exc_info=not passing)
            self.try_again |= failures.may_pass(error)
