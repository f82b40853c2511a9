"""The user's own data as versioned JSON files, shared safely between running copies."""

import json
import time
from collections.abc import Callable
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any, Generic, TypeVar

from crossword_studio.errors import InputError
from crossword_studio.storage import notices
from crossword_studio.storage.atomic import cause_of, with_retries, write_atomically
from crossword_studio.storage.locking import locked
from crossword_studio.storage.paths import user_folder

T = TypeVar("T")

# What Python raises when JSON is not JSON, or has not the shape that its reader expects.
MALFORMED = (ValueError, TypeError, LookupError, AttributeError, ArithmeticError, RecursionError)


class NewerVersionError(InputError):
    """The data is sound, but only a later release can read it. It must be left alone."""


def check_version(found: object, newest: int, name: str = "") -> int:
    if type(found) is not int or found < 1:
        raise ValueError("its format version is missing")
    if found > newest:
        raise NewerVersionError(
            f"{name + ': ' if name else ''}saved by a newer Crossword Studio (format {found}; "
            f"this release reads up to {newest}); update the program to use it"
        )
    return found


def set_aside(path: Path, what: str) -> Path:
    """Rename damaged data so that nothing overwrites it, and tell the user."""
    stem = f"{path.name}.damaged-{time.strftime('%Y%m%d-%H%M%S')}"
    names = (path.with_name(f"{stem}-{n}" if n > 1 else stem) for n in count(1))
    aside = next(name for name in names if not name.exists())
    try:
        with_retries(lambda: path.rename(aside))
    except OSError as error:
        raise InputError(f"{path}: is damaged and cannot be moved: {cause_of(error)}") from error
    notices.post(f"The file that held your {what} was damaged. It has been set aside as {aside}.")
    return aside


@dataclass(frozen=True)
class UserFile(Generic[T]):
    """One file in the user's folder: {"version": N, "data": ...}."""

    name: str
    what: str  # completes "your ...", as in "word edits"
    version: int
    empty: Callable[[], T]
    parse: Callable[[Any, int], T]  # (data, its version); raises InputError or any of MALFORMED
    dump: Callable[[T], Any]

    @property
    def path(self) -> Path:
        return user_folder() / self.name

    def load(self) -> T:
        """Never fails: what cannot be used counts as empty, and the user is told why."""
        try:
            value = self._read()
            if value is not None:
                return value
            with locked(self.path):
                return self._read_or_set_aside()
        except InputError as error:
            notices.post(f"Your {self.what} could not be loaded. {error}.")
            return self.empty()

    def update(self, change: Callable[[T], T]) -> T:
        """Apply a change to what is on disk now, so that another copy's changes are kept."""
        with locked(self.path):
            value = change(self._read_or_set_aside())
            text = json.dumps({"version": self.version, "data": self.dump(value)}, indent=1)
            write_atomically(self.path, text.encode())
        return value

    def _read_or_set_aside(self) -> T:
        value = self._read()
        if value is not None:
            return value
        set_aside(self.path, self.what)
        return self.empty()

    def _read(self) -> T | None:
        """None if the file is damaged."""
        try:
            stored = json.loads(self.path.read_bytes())
            version = check_version(stored["version"], self.version, str(self.path))
            return self.parse(stored["data"], version)
        except FileNotFoundError:
            return self.empty()
        except OSError as error:
            raise InputError(f"{self.path}: cannot be read: {cause_of(error)}") from error
        except NewerVersionError:
            raise
        except (InputError, *MALFORMED):
            return None
