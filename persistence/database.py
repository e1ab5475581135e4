"""Connections and transactions, the same on SQLite and PostgreSQL."""

from sqlalchemy import Table

from persistence import migrations
from persistence.backends import backend_for
from persistence.backends.base import Connecting, Upsert
from persistence.errors import StorageError
from persistence.locks import Locks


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
            raise StorageError(f"A newer Senatus wrote {self.description}. Upgrade to open it.")
        return revision

    async def is_current(self) -> bool:
        return await self.revision() == migrations.known_revisions()[-1]

    async def migrate(self) -> None:
        """Create the database or bring it up to date, all or nothing."""
        was_current = await self.is_current()
        async with self.locks.holding("migration"):
            await self._backend.prepare()
            if was_current or await self.is_current():
                return
            async with self._backend.rebuilding() as connection:
                await connection.run_sync(migrations.upgrade)

    async def close(self) -> None:
        await self.locks.close()
        await self._backend.close()
