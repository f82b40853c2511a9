"""One private-use character for each letter of several code points, such as कि.

Lexicons and engines count a character a square, so they work on *coded* text, in which such letters
have their stand-ins. A puzzle never holds one, and whatever an engine returns is spelled out.
"""

import dataclasses
import threading
import zlib
from collections.abc import Iterable, Mapping
from typing import Any, TypeVar

from crossword_studio.errors import InputError

T = TypeVar("T")

_FIRST = 0xF0000
_ROOM = 0x20000  # the two private-use planes
_MOST_LETTERS = _ROOM // 2

# They only grow, so that coded text means the same for as long as the program runs.
_stand_ins: dict[str, str] = {}
_letters: dict[int, str] = {}
_guard = threading.Lock()


def stand_in(letter: str) -> str:
    """It follows from the letter, so it is nearly always the same in every run."""
    if len(letter) < 2:
        return letter
    if known := _stand_ins.get(letter):
        return known
    with _guard:
        if len(_letters) >= _MOST_LETTERS:
            raise InputError(f"the words use more than {_MOST_LETTERS:,} different letters")
        offset = zlib.crc32(letter.encode(errors="replace"))
        while _letters.setdefault(point := _FIRST + offset % _ROOM, letter) != letter:
            offset += 1
        return _stand_ins.setdefault(letter, chr(point))


def is_stand_in(sign: str) -> bool:
    return ord(sign) in _letters


def coded(letters: Iterable[str]) -> str:
    return letters if isinstance(letters, str) else "".join(map(stand_in, letters))


def spelled_out(value: T) -> T:
    """A text with letters in place of its stand-ins, or any immutable value that holds texts."""
    return _spelled_out(value) if _letters else value


def _spelled_out(value: Any) -> Any:
    if type(value) is str:
        return value if value.isascii() else value.translate(_letters)
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        names = (field.name for field in dataclasses.fields(value))
        return dataclasses.replace(value, **{n: _spelled_out(getattr(value, n)) for n in names})
    if isinstance(value, Mapping):
        return {_spelled_out(key): _spelled_out(item) for key, item in value.items()}
    if isinstance(value, tuple | list | frozenset):
        items = list(map(_spelled_out, value))
        return value if items == list(value) else getattr(value, "_make", type(value))(items)
    return value
