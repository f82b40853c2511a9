"""Preferences: small JSON values by name."""

import copy
from collections.abc import Callable
from typing import Any, TypeVar

from crossword_studio.errors import InputError
from crossword_studio.storage import notices
from crossword_studio.storage.versioned import UserFile

T = TypeVar("T")


def _parse(data: Any, _version: int) -> dict[str, Any]:
    return {**data}


_FILE = UserFile[dict[str, Any]]("settings.json", "settings", 1, dict, _parse, dict)


class Settings:
    """Each change is written at once, and only that one: two copies keep each other's."""

    def __init__(self) -> None:
        self._values = _FILE.load()
        self._has_failed = False

    def get(self, key: str, default: T) -> T:
        """The stored value if it has the default's type, else the default."""
        return _typed(self._values.get(key), default)

    def set(self, key: str, value: object) -> None:
        if key not in self._values or self._values[key] != value:
            self._write(key, lambda _: value)

    def update(self, key: str, default: T, change: Callable[[T], T]) -> None:
        """Change a value that another copy may be changing too, such as a list."""
        self._write(key, lambda stored: change(_typed(stored, default)))

    def _write(self, key: str, change: Callable[[Any], object]) -> None:
        try:
            value = _FILE.update(lambda stored: {**stored, key: change(stored.get(key))})[key]
        except InputError as error:
            value = change(self._values.get(key))
            if not self._has_failed:
                notices.post(f"Your settings will last only until you quit. {error}.")
            self._has_failed = True
        self._values[key] = copy.deepcopy(value)


def _typed(value: Any, default: T) -> T:
    if type(default) is float and type(value) is int:
        value = float(value)
    return copy.deepcopy(value) if type(value) is type(default) else default
