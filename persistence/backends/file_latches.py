"""The operating system's locks, one on each byte of an empty file."""

import os
import sys
from pathlib import Path
from typing import ClassVar

from persistence.errors import StorageError

if sys.platform == "win32":
    import msvcrt

    def _lock(descriptor: int, byte: int, *, shared: bool) -> None:
        os.lseek(descriptor, byte, os.SEEK_SET)
        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)

    def _unlock(descriptor: int, byte: int) -> None:
        os.lseek(descriptor, byte, os.SEEK_SET)
        msvcrt.locking(descriptor, msvcrt.LK_UNLCK, 1)

else:
    import fcntl

    def _lock(descriptor: int, byte: int, *, shared: bool) -> None:
        fcntl.lockf(descriptor, (fcntl.LOCK_SH if shared else fcntl.LOCK_EX) | fcntl.LOCK_NB, 1, byte)

    def _unlock(descriptor: int, byte: int) -> None:
        fcntl.lockf(descriptor, fcntl.LOCK_UN, 1, byte)


class FileLatches:
    # POSIX locks belong to the process: they do not keep out its other descriptors, and closing any of
    # those drops them all. So the process notes who holds what, and closes a file only when nobody does.
    _descriptors: ClassVar[dict[Path, int]] = {}
    _holders: ClassVar[dict[tuple[Path, int], "FileLatches"]] = {}

    def __init__(self, path: Path) -> None:
        self._path = path

    async def take(self, key: int) -> bool:
        taken = self._try(key, shared=False)
        if taken:
            self._holders[self._path, key] = self
        return taken

    async def release(self, key: int) -> None:
        if self._holders.get((self._path, key)) is self:
            _unlock(self._descriptors[self._path], key)
            del self._holders[self._path, key]

    async def is_taken(self, key: int) -> bool:
        # Shared, so that two who ask at once do not take each other for the holder.
        free = self._try(key, shared=True)
        if free:
            _unlock(self._descriptors[self._path], key)
        return not free

    async def close(self) -> None:
        for _, key in list(self._holders):
            await self.release(key)
        if self._path in self._descriptors and all(path != self._path for path, _ in self._holders):
            os.close(self._descriptors.pop(self._path))

    def _try(self, key: int, *, shared: bool) -> bool:
        if (self._path, key) in self._holders:
            return False
        descriptor = self._descriptor()
        try:
            _lock(descriptor, key, shared=shared)
        except (BlockingIOError, PermissionError):
            return False
        except OSError as error:
            raise StorageError(f"Cannot lock {self._path}: {error.strerror}") from error
        return True

    def _descriptor(self) -> int:
        if self._path not in self._descriptors:
            try:
                self._path.parent.mkdir(parents=True, exist_ok=True)
                self._descriptors[self._path] = os.open(self._path, os.O_RDWR | os.O_CREAT, 0o600)
            except OSError as error:
                raise StorageError(f"Cannot write in {self._path.parent}: {error.strerror}") from error
        return self._descriptors[self._path]
