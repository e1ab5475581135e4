"""A backup is an SQLite file of one instant, from either kind of database."""

import os
from pathlib import Path

from persistence.backends.base import Backend
from persistence.backends.sqlite import Sqlite
from persistence.copying import copy_rows
from persistence.drafts import drafting
from persistence.errors import StorageError
from persistence.progress import Progress, unwatched


async def back_up(
    source: Backend, revision: str, file: Path, *, overwrite: bool, progress: Progress = unwatched
) -> None:
    try:
        _check_place(source, file, overwrite)
        async with drafting(file, overwrite=overwrite) as draft:
            if isinstance(source, Sqlite):
                await source.vacuum_into(draft, progress)
            else:
                await copy_rows(source, draft, revision, progress)
    except OSError as error:
        raise StorageError(f"Cannot write the backup {file}: {error.strerror}") from error


def _check_place(source: Backend, file: Path, overwrite: bool) -> None:
    own = [f"{source.path}{suffix}" for suffix in ("", "-wal", "-shm", "-locks") if source.path]
    if os.path.realpath(file) in own:
        raise StorageError(f"{file} belongs to the database itself. Choose another name.")
    if os.path.lexists(file) and not (overwrite and file.is_file()):
        raise StorageError(f"{file} exists already. Choose another name.")
    # SQLite would take such a log for the backup's own, and wreck the backup with it.
    if os.path.lexists(f"{file}-wal"):
        raise StorageError(f"{file} is a database in use, or one that was not closed. Choose another name.")
