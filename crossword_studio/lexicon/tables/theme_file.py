"""Theme lists: a word or phrase a line, with an optional clue, each a must or nice to have."""

import re
from collections.abc import Iterable
from pathlib import Path

from crossword_studio.errors import InputError
from crossword_studio.lexicon.tables.detect import NICE_MARKS
from crossword_studio.lexicon.tables.table import (
    Record,
    TableKind,
    TableLayout,
    parse_table,
    read_table,
)
from crossword_studio.model.puzzle import MAX_THEME_WORDS, ThemeWord
from crossword_studio.model.text import to_answer

_MARK = re.compile(r"[(\[](must|must have|required|nice|nice to have|optional)[)\]]\Z", re.I)
_PASTED = "The pasted text"


def read_theme(path: Path, layout: TableLayout | None = None) -> tuple[ThemeWord, ...]:
    words = _theme_of(read_table(path, TableKind.THEME, layout), str(path))
    if not words:
        raise InputError(f"{path}: there are no words in this file")
    return words


def parse_theme(text: str, layout: TableLayout | None = None) -> tuple[ThemeWord, ...]:
    """The words of typed or pasted text, which may be none."""
    lines = text.replace("\ufeff", "").replace("\xa0", " ").splitlines()
    return _theme_of(parse_table(lines, _PASTED, TableKind.THEME, layout), _PASTED)


def _theme_of(records: Iterable[Record], name: str) -> tuple[ThemeWord, ...]:
    words = []
    for count, record in enumerate(records):
        if count == MAX_THEME_WORDS:
            raise InputError(
                f"{name}, line {record.line}: a theme holds at most {MAX_THEME_WORDS:,} words"
            )
        text, mark = record.text, record.mark
        if marked := _MARK.search(text):
            text, mark = text[: marked.start()].rstrip(), marked[1]
        if to_answer(text):
            words.append(ThemeWord(text, record.clue, must=mark.lower() not in NICE_MARKS))
        elif to_answer(record.clue) and not text:
            raise InputError(f"{name}, line {record.line}: there is a clue but no word")
    return tuple(words)
