"""Locks between running copies. The system releases a lock when its holder dies."""

import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from crossword_studio.errors import InputError
from crossword_studio.storage.atomic import cause_of

_PATIENCE_SECONDS = 10.0
_RETRY_SECONDS = 0.005

if sys.platform == "win32":
    import msvcrt

    def _take(descriptor: int) -> None:
        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
else:
    import fcntl

    def _take(descriptor: int) -> None:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


class FileLock:
    """Guards `guarded` by way of a file beside it. It excludes other threads too."""

    def __init__(self, guarded: Path) -> None:
        self.path = guarded.with_name(guarded.name + ".lock")
        self._descriptor: int | None = None

    def try_acquire(self) -> bool:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            descriptor = os.open(self.path, os.O_RDWR | os.O_CREAT, 0o666)
        except OSError as error:
            raise InputError(f"{self.path.parent}: cannot be written: {cause_of(error)}") from error
        try:
            _take(descriptor)
        except (BlockingIOError, PermissionError):
            os.close(descriptor)
            return False
        except OSError:
            pass  # a disk without locks, where working unguarded beats not working
        self._descriptor = descriptor
        return True

    def release(self) -> None:
        if self._descriptor is not None:
            os.close(self._descriptor)
            self._descriptor = None


@contextmanager
def locked(guarded: Path, patience: float = _PATIENCE_SECONDS) -> Iterator[None]:
    """Have the file to oneself, to read, change and write it. Not re-entrant."""
    lock = FileLock(guarded)
    deadline = time.monotonic() + patience
    while not lock.try_acquire():
        if time.monotonic() > deadline:
            raise InputError(f"{guarded}: another copy of Crossword Studio is using it; try again")
        time.sleep(_RETRY_SECONDS)
    try:
        yield
    finally:
        lock.release()
