"""Where lexicons come from: the built-in list, and word list files."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from crossword_studio import __version__
from crossword_studio.errors import InputError
from crossword_studio.lexicon import taste
from crossword_studio.lexicon.array_file import DamagedFileError
from crossword_studio.lexicon.blocks import MAX_ALPHABET, merge
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.lexicon.list_cache import cached
from crossword_studio.lexicon.tables.table import Progress, TableLayout
from crossword_studio.lexicon.tables.word_file import (
    MAX_ENTRIES,
    Skipped,
    WordList,
    read_word_list,
    too_long_error,
)
from crossword_studio.lexicon.vocabulary import missing_data_error
from crossword_studio.model.prose import joined
from crossword_studio.model.stand_ins import spelled_out
from crossword_studio.model.text import PLAIN, Lettering
from crossword_studio.storage import notices
from crossword_studio.storage.atomic import cause_of
from crossword_studio.storage.paths import WORD_DATA

LEXICON_FILE = "lexicon.arrays"
MAX_LIST_BYTES = 10**9
_CHUNK = 1 << 20


class Source(NamedTuple):
    lexicon: Lexicon
    skipped: Skipped
    notes: Sequence[str]
    clues: Mapping[str, str]
    key: str  # the same for the same words


def builtin_lexicon() -> Lexicon:
    return builtin_source().lexicon


@cache
def builtin_source() -> Source:
    path = WORD_DATA / LEXICON_FILE
    try:
        lexicon, notes = Lexicon.load(path, verify=False)
    except (OSError, DamagedFileError):
        raise missing_data_error(path) from None
    return Source(lexicon, Skipped(), (), {}, f"{__version__} {notes.get('stamp')}")


def load_lists(paths: Iterable[Path], lettering: Lettering = PLAIN) -> Lexicon:
    return load_lists_and_clues(paths, lettering)[0]


def load_lists_and_clues(
    paths: Iterable[Path], lettering: Lettering = PLAIN
) -> tuple[Lexicon, Mapping[str, str]]:
    """The earlier files' scores and clues win. Notices tell how each file was read."""
    sources = []
    for path in paths:
        sources.append(source := load_list(Path(path), lettering=lettering, with_clues=True))
        for note in source.notes:
            notices.post(f"{path}, {note}")
        if source.skipped.count:
            notices.post(f"{path}: {source.skipped.summary()}")
    clues = {answer: clue for source in sources[::-1] for answer, clue in source.clues.items()}
    return combine(sources), clues


def load_list(
    path: Path,
    layout: TableLayout | None = None,
    progress: Progress = lambda share: None,
    lettering: Lettering = PLAIN,
    with_clues: bool = False,
) -> Source:
    """Compiled the first time that this content is seen, and memory-mapped from then on."""
    builtin = builtin_source()

    def read() -> WordList:
        return read_word_list(path, builtin.lexicon, layout, progress, lettering, with_clues)

    if not path.is_file():  # a pipe can be read only once; for the rest, `read` says what is wrong
        return Source(*read(), key="")
    digest = _digest(path)

    def read_unchanged() -> WordList:
        word_list = read()
        if _digest(path) != digest:
            raise InputError(f"{path}: it changed while it was being read; try again")
        return word_list

    key = f"{builtin.key} {layout} {lettering} {with_clues} {digest}"
    return Source(*cached(key, read_unchanged), key)


def to_taste(source: Source, is_mapped: bool, is_preferred: bool) -> Source:
    """See taste.py."""
    if not (is_mapped or is_preferred):
        return source

    def adjust() -> WordList:
        lexicon = taste.mapped(source.lexicon, builtin_lexicon()) if is_mapped else source.lexicon
        return WordList(
            taste.preferred(lexicon) if is_preferred else lexicon, source.skipped, source.notes
        )

    key = source.key and f"{source.key} mapped={is_mapped} preferred={is_preferred}"
    return Source(*(cached(key, adjust) if key else adjust()), key)


def combine(sources: Sequence[Source]) -> Lexicon:
    lexicons = [source.lexicon for source in sources]
    if len(lexicons) == 1:
        return lexicons[0]
    if not sources or not all(source.key for source in sources):
        merged = merge(lexicons)
    else:
        key = "\n".join(source.key for source in sources)
        merged = cached(key, lambda: WordList(merge(lexicons), Skipped())).lexicon
    if lost := set().union(*(each.alphabet for each in lexicons)) - set(merged.alphabet):
        rarest = sorted(map(spelled_out, lost))
        notices.post(
            f"Together the word lists use more than {MAX_ALPHABET} different letters, so the "
            f"words with the rarest are left out: {joined(rarest, most=5)}."
        )
    return merged


def _digest(path: Path) -> str:
    """Also refuses a list that is too long, which counting its lines shows sooner than reading."""
    digest, newlines, returns = hashlib.sha256(), 0, 0
    try:
        size = path.stat().st_size
        if size > MAX_LIST_BYTES:
            raise InputError(f"{path}: a word list may be at most {MAX_LIST_BYTES // 10**9} GB")
        with path.open("rb") as file:
            while chunk := file.read(_CHUNK):
                digest.update(chunk)
                if size > MAX_ENTRIES:
                    newlines += chunk.count(b"\n")
                    returns += 0 if newlines else chunk.count(b"\r")
                unfinished = not chunk.endswith((b"\n", b"\r", b"\0"))
                if max(newlines, returns) + unfinished > MAX_ENTRIES:
                    raise too_long_error(str(path))
    except OSError as error:
        raise InputError(f"{path}: {cause_of(error)}") from None
    return digest.hexdigest()
