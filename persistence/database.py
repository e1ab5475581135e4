"""Connections and transactions, the same on SQLite and PostgreSQL."""

import logging
from collections.abc import AsyncIterator, Callable, Sequence
from contextlib import asynccontextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, Executable, Row, Table

from persistence import migrations
from persistence.backends import backend_for
from persistence.backends.base import Connecting, Upsert
from persistence.backups import back_up
from persistence.copying import copy_rows
from persistence.drafts import drafting, is_vacant
from persistence.errors import StorageError
from persistence.locks import Locks
from persistence.progress import Progress, unwatched

logger = logging.getLogger(__name__)


class Database:
    """Every failure is a `StorageError`, except that a broken constraint is SQLAlchemy's `IntegrityError`."""

    def __init__(self, url: str) -> None:
        self._backend = backend_for(url)
        self.description = self._backend.description
        """Safe to log."""
        self.path = self._backend.path
        """SQLite's file."""
        self.locks = Locks(self._backend.latches)

    def reading(self) -> Connecting:
        """Each statement sees all that was committed before it."""
        return self._backend.reading()

    def writing(self) -> Connecting:
        """One transaction, on disk by the time the block ends."""
        return self._backend.writing()

    async def look_up(self, query: Executable, **parameters: Any) -> Sequence[Row[Any]]:
        """The quick way to read, for a few rows that an index finds."""
        return await self._backend.look_up(query, parameters)

    async def transact(self, work: Callable[[Connection], object]) -> None:
        """The quick way to write: all or nothing, given whole. It may run in another thread, and be
        rolled back and run again."""
        await self._backend.transact(work)

    def upsert(self, table: Table) -> Upsert:
        """An insert that has `on_conflict_do_update`, `on_conflict_do_nothing` and `excluded`."""
        return self._backend.upsert(table)

    async def scrub(self) -> None:
        """Leave no trace in SQLite's files of what has been deleted."""
        await self._backend.scrub()

    async def revision(self) -> str | None:
        """None if the database has yet to be made. One from a newer version is refused, untouched."""
        if self.path and not self.path.exists():
            return None
        async with self._backend.snapshot() as connection:
            revision = await connection.run_sync(migrations.revision_of)
        if revision is not None and revision not in migrations.known_revisions():
            raise StorageError(
                f"A newer Senatus, or another program, wrote {self.description}. Upgrade, or use another one."
            )
        return revision

    async def is_current(self) -> bool:
        return await self.revision() == migrations.known_revisions()[-1]

    async def check(self) -> None:
        """Refuse a place where the bot could not work. Changes nothing."""
        await self._backend.check()

    async def look_for_damage(self) -> None:
        """Reads all of an SQLite file. PostgreSQL looks after its own."""
        await self._backend.look_for_damage(unwatched)

    async def migrate(self) -> None:
        """Create the database or bring it up to date, all or nothing. One that is not new is backed up."""
        async with self._taking_charge() as revision:
            if revision == migrations.known_revisions()[-1]:
                return
            backup = await self._back_up_before_migrating(revision) if revision else None
            try:
                async with self._backend.rebuilding() as connection:
                    await connection.run_sync(migrations.upgrade)
            except Exception:
                # Or a host that restarts the bot for ever would fill its disk.
                if backup and await self.revision() == revision:
                    backup.unlink()
                raise
            if backup:
                logger.info("The database is upgraded. Its state before that is in %s", backup)

    async def back_up(self, file: Path, *, overwrite: bool = False, progress: Progress = unwatched) -> None:
        """Write the database, as it is at one instant, to an SQLite file. Safe while others use it."""
        revision = await self._existing_revision()
        await back_up(self._backend, revision, file, overwrite=overwrite, progress=progress)

    async def copy_to(self, target: "Database", progress: Progress = unwatched) -> dict[str, int]:
        """Replace what the target holds, which must not be games. Returns the number of rows by table."""
        revision = await self._existing_revision()
        if target.path and is_vacant(target.path):
            await target.check()
            return await self._copy_to_new_file(target.path, revision, progress)
        async with target._taking_charge() as theirs:
            if theirs and theirs > revision:
                raise StorageError(
                    f"A later version has set up {target.description}. "
                    "Copy to an empty database, or run the bot once on the source first."
                )
            return await copy_rows(self._backend, target._backend, revision, progress)

    async def close(self) -> None:
        await self.locks.close()
        await self._backend.close()

    @asynccontextmanager
    async def _taking_charge(self) -> AsyncIterator[str | None]:
        """Keeps out other processes that would change the schema, and gives the revision."""
        await self.check()
        async with self.locks.holding("migration"):
            revision = await self.revision()
            await self._backend.prepare()
            yield revision

    async def _copy_to_new_file(self, file: Path, revision: str, progress: Progress) -> dict[str, int]:
        try:
            file.parent.mkdir(parents=True, exist_ok=True)
            async with drafting(file) as draft:
                rows = await copy_rows(self._backend, draft, revision, progress)
                await draft.prepare()
        except OSError as error:
            raise StorageError(f"Cannot make {file}: {error.strerror}") from error
        return rows

    async def _existing_revision(self) -> str:
        revision = await self.revision()
        if revision is None:
            raise StorageError(f"Senatus has stored nothing in {self.description}.")
        return revision

    async def _back_up_before_migrating(self, revision: str) -> Path:
        beside = self.path or Path.cwd() / "senatus"
        file = beside.with_name(f"{beside.stem}-backup-{datetime.now(UTC):%Y%m%d-%H%M%S}-{revision}.db")
        try:
            await back_up(self._backend, revision, file, overwrite=False)
        except StorageError as error:
            raise StorageError(f"The database is not upgraded without a backup. {error}") from error
        return file
