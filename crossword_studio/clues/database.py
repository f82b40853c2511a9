"""A read-only SQLite file of the compiled word data."""

import sqlite3
import threading
from functools import cached_property
from pathlib import Path
from typing import Any

from crossword_studio.errors import InputError
from crossword_studio.storage.sqlite import sqlite_address


class ShippedDatabase:
    """Queries may come from any thread. `name` is what a message calls the file."""

    def __init__(self, path: Path, name: str) -> None:
        self._path, self._name = path, name
        self._lock = threading.Lock()

    def close(self) -> None:
        self._connection.close()

    def rows(self, query: str, *keys: str | int) -> list[tuple[Any, ...]]:
        try:
            with self._lock:
                return self._connection.execute(query, keys).fetchall()
        except UnicodeEncodeError:
            return []  # half of a character, which no word has
        except sqlite3.DatabaseError as error:
            cause = error if self._path.exists() else "it is missing"
            raise InputError(
                f"{self._path}: {self._name} cannot be read ({cause}); reinstall Crossword Studio"
            ) from error

    def row(self, query: str, key: str | int) -> tuple[Any, ...]:
        return next(iter(self.rows(query, key)), ())

    @cached_property
    def _connection(self) -> sqlite3.Connection:
        address = sqlite_address(self._path.resolve(), "mode=ro&immutable=1")
        return sqlite3.connect(address, uri=True, check_same_thread=False)
