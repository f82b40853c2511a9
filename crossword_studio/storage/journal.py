"""Recovery files: each open window keeps its unsaved work in one, and holds that file's lock.

The system frees the lock when the program dies, so an unlocked recovery file marks a crash.
"""

import contextlib
import json
import secrets
import threading
import time
from dataclasses import asdict, dataclass
from pathlib import Path

from crossword_studio.errors import InputError
from crossword_studio.storage import notices
from crossword_studio.storage.atomic import cause_of, with_retries, write_atomically
from crossword_studio.storage.locking import FileLock
from crossword_studio.storage.paths import user_folder
from crossword_studio.storage.versioned import MALFORMED, check_version, set_aside

VERSION = 1
_LITTER_SECONDS = 3600


@dataclass(frozen=True)
class Work:
    name: str
    puzzle: str  # the text of an .ipuz file
    path: str = ""  # the file that it was opened from, if any
    digest: str = ""  # of that file as last read or written, if Save may write to it


def recovery_folder() -> Path:
    return user_folder() / "recovery"


class Journal:
    """One window's recovery file. Its methods may be called from any thread."""

    def __init__(self) -> None:
        self.path = recovery_folder() / f"{secrets.token_hex(8)}.json"
        self._lock = FileLock(self.path)
        self._turn = threading.Lock()
        self._is_held = False
        self._is_closed = False

    def keep(self, work: Work | None) -> None:
        """Replace what is kept. None means that nothing is unsaved."""
        data = work and json.dumps({"version": VERSION, "data": asdict(work)}).encode()
        with self._turn:
            if self._is_closed:
                return
            if data:
                self._is_held = self._is_held or self._lock.try_acquire()
                write_atomically(self.path, data)
            else:
                _remove(self.path)

    def close(self) -> None:
        """The work was saved or given up. A write that arrives later is ignored."""
        with self._turn:
            self._is_closed = True
            _remove(self.path)
            self._lock.release()
            _remove(self._lock.path)


@dataclass(frozen=True)
class Abandoned:
    """Work left by a crash. It stays locked, against other copies, until released or discarded."""

    path: Path
    work: Work
    time: float
    lock: FileLock

    def release(self) -> None:
        self.lock.release()

    def discard(self) -> None:
        _remove(self.path)
        self.release()
        _remove(self.lock.path)


def abandoned_work() -> list[Abandoned]:
    """The newest first."""
    found = []
    for path in recovery_folder().glob("*.json"):
        lock = FileLock(path)
        try:
            if lock.try_acquire() and (abandoned := _read(path, lock)):
                found.append(abandoned)
                continue
        except InputError as error:
            notices.post(f"Some unsaved work could not be recovered. {error}.")
        lock.release()
    _sweep()
    return sorted(found, key=lambda abandoned: -abandoned.time)


def _read(path: Path, lock: FileLock) -> Abandoned | None:
    try:
        stored = json.loads(path.read_bytes())
        check_version(stored["version"], VERSION, str(path))
        work = Work(**stored["data"])
        if not all(isinstance(value, str) for value in vars(work).values()):
            raise TypeError("every field is text")
        return Abandoned(path, work, path.stat().st_mtime, lock)
    except FileNotFoundError:
        return None  # its window has just closed
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {cause_of(error)}") from error
    except MALFORMED:
        set_aside(path, "unsaved work")
        return None


def _sweep() -> None:
    """Remove the old half-written files and idle locks that crashes leave."""
    with contextlib.suppress(OSError, InputError):
        for path in [*recovery_folder().glob(".*.saving"), *recovery_folder().glob("*.lock")]:
            if time.time() - path.stat().st_mtime < _LITTER_SECONDS:
                continue
            if path.suffix == ".lock":
                lock = FileLock(path.with_suffix(""))
                if path.with_suffix("").exists() or not lock.try_acquire():
                    continue
                lock.release()
            _remove(path)


def _remove(path: Path) -> None:
    with contextlib.suppress(OSError):
        with_retries(path.unlink)
