"""Compiled word lists, kept under a digest of everything that they were made from."""

import contextlib
import hashlib
import os
from collections.abc import Callable
from pathlib import Path

from crossword_studio.lexicon.array_file import DamagedFileError
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.lexicon.tables.word_file import READER_VERSION, Skipped, SkippedLine, WordList
from crossword_studio.storage.paths import cache_folder

_MAX_FILES = 40
_MAX_BYTES = 2 * 10**9


def cached(key: str, compile_list: Callable[[], WordList]) -> WordList:
    """A damaged file is compiled again, and with no writable cache the list stays in memory."""
    digest = hashlib.sha256(f"{READER_VERSION} {key}".encode())
    path = cache_folder() / "word-lists" / f"{digest.hexdigest()[:32]}.arrays"
    with contextlib.suppress(OSError, DamagedFileError):
        return _load(path)
    word_list = compile_list()
    with contextlib.suppress(OSError, DamagedFileError):
        lexicon, skipped, remarks, clues = word_list
        lexicon.save(path, skipped=skipped.count, lines=skipped.lines, remarks=remarks, clues=clues)
        _drop_least_used(path)
        return _load(path)
    return word_list


def _load(path: Path) -> WordList:
    lexicon, notes = Lexicon.load(path, verify=True)
    with contextlib.suppress(OSError):
        os.utime(path)
    lines = [SkippedLine(*line) for line in notes["lines"]]
    return WordList(lexicon, Skipped(notes["skipped"], lines), notes["remarks"], notes["clues"])


def _drop_least_used(newest: Path) -> None:
    others = [path for path in newest.parent.iterdir() if path != newest]
    others.sort(key=lambda path: -path.stat().st_mtime)
    total = 0
    for count, path in enumerate(others, 1):
        total += path.stat().st_size
        if count >= _MAX_FILES or total > _MAX_BYTES:
            with contextlib.suppress(OSError):  # Windows will not delete a file that is mapped
                path.unlink()
