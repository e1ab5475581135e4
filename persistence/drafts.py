"""A new SQLite file that appears whole or not at all, and that only its owner can read."""

import os
import tempfile
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from pathlib import Path

from persistence.backends.sqlite import Sqlite


def is_vacant(file: Path) -> bool:
    """A journal that has outlived its database would wreck a draft that took that name."""
    return not any(os.path.lexists(f"{file}{ending}") for ending in ("", "-wal", "-journal"))


@asynccontextmanager
async def drafting(file: Path, *, overwrite: bool = False) -> AsyncIterator[Sqlite]:
    """An empty database, which becomes the file if the block ends well, and is deleted otherwise."""
    with tempfile.TemporaryDirectory(prefix=".senatus-draft-", dir=file.parent.absolute()) as folder:
        draft = Sqlite(Path(folder, "draft.db"))
        draft.description = str(file)
        draft.path.touch(mode=0o600)
        try:
            yield draft
        finally:
            await draft.close()
        _publish(draft.path, file, overwrite)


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
