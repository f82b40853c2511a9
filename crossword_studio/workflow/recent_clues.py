"""The clues of the user's recent puzzles, which the next one's drafts should not repeat."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from crossword_studio.errors import InputError
from crossword_studio.formats.files import read_puzzle

_LARGEST_FILE = 300_000  # bytes; a 21×21 is far smaller, and a huge one would delay the window


def clues_in(paths: Iterable[Path]) -> frozenset[str]:
    """A file that has gone or cannot be read is passed over: opening it will say why."""
    texts: set[str] = set()
    for path in paths:
        with suppress(InputError, OSError):
            if path.stat().st_size <= _LARGEST_FILE:
                texts.update(clue.text for clue in read_puzzle(path).puzzle.clues.values())
    return frozenset(texts)
