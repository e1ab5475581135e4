"""A backup is an SQLite file that appears whole or not at all, and that only its owner can read."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from persistence.backends.base import Backend
from persistence.backends.sqlite import Sqlite
from persistence.copying import copy_rows
from persistence.errors import StorageError


async def back_up(source: Backend, revision: str, file: Path, *, overwrite: bool) -> None:
    try:
        _check_place(source, file, overwrite)
        with _draft_of(file) as draft:
            await _fill(draft, source, revision)
            _publish(draft, file, overwrite)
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


@contextmanager
def _draft_of(file: Path) -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix=".senatus-backup-", dir=file.parent) as folder:
        draft = Path(folder, "draft.db").resolve()
        draft.touch(mode=0o600)
        yield draft


async def _fill(draft: Path, source: Backend, revision: str) -> None:
    if isinstance(source, Sqlite):
        await source.vacuum_into(draft)
        return
    target = Sqlite(draft)
    try:
        await copy_rows(source, target, revision)
    finally:
        await target.close()


def _publish(draft: Path, file: Path, overwrite: bool) -> None:
    _flush(draft, os.O_RDWR)
    if not overwrite:
        # Claims the name, or fails if somebody has taken it meanwhile. Not every disk has links.
        try:
            os.link(draft, file)
        except FileExistsError:
            raise
        except OSError:
            file.touch(mode=0o600, exist_ok=False)
    draft.replace(file)
    with suppress(OSError):  # Windows cannot flush a folder.
        _flush(file.parent, os.O_RDONLY)


def _flush(path: Path, mode: int) -> None:
    descriptor = os.open(path, mode)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
