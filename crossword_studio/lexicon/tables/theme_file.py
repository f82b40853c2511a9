"""Theme lists: a word or phrase a line, with an optional clue, each a must or nice to have.

model/answer_marks.py has the signs for circles, shading and rebus squares.
"""

import re
from collections.abc import Iterable, Iterator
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
from crossword_studio.model.answer_marks import read_marks, unpaired_signs
from crossword_studio.model.puzzle import MAX_THEME_WORDS, ThemeWord
from crossword_studio.model.text import to_answer
from crossword_studio.storage import notices

_TAG = re.compile(
    r"[(\[](must|must have|required|nice|nice to have|optional|revealer)[)\]]\Z", re.I
)
_MOST_TAGS = 2  # must or nice, and revealer
_SHOWN_LETTERS = 60
_PASTED = "The pasted text"


def read_theme(path: Path, layout: TableLayout | None = None) -> tuple[ThemeWord, ...]:
    words = _theme_of(_noting_strays(read_table(path, TableKind.THEME, layout), path), str(path))
    if not words:
        raise InputError(f"{path}: there are no words in this file")
    return words


def parse_theme(text: str, layout: TableLayout | None = None) -> tuple[ThemeWord, ...]:
    """The words of typed or pasted text, which may be none."""
    lines = text.replace("\ufeff", "").replace("\xa0", " ").splitlines()
    return _theme_of(parse_table(lines, _PASTED, TableKind.THEME, layout), _PASTED)


def parse_word(typed: str, clue: str = "", mark: str = "") -> ThemeWord:
    """A word with its signs, and any tags after it, such as "(revealer)", or in a column."""
    must, is_revealer = mark.lower() not in NICE_MARKS, mark.lower() == "revealer"
    for _ in range(_MOST_TAGS):
        if tag := _TAG.search(typed):
            typed, name = typed[: tag.start()].rstrip(), tag[1].lower()
            is_revealer |= name == "revealer"
            must = must if name == "revealer" else name not in NICE_MARKS
    text, marks = read_marks(typed)
    return ThemeWord(text, clue, must, is_revealer, marks)


def _noting_strays(records: Iterable[Record], path: Path) -> Iterator[Record]:
    for record in records:
        if signs := unpaired_signs(record.text):
            which = "braces in" if "{" in signs else f"signs {signs[0]} in"
            notices.post(
                f'{path}, line {record.line}: the {which} "{record.text[:_SHOWN_LETTERS]}" do not '
                "pair up, so they mark nothing."
            )
        yield record


def _theme_of(records: Iterable[Record], name: str) -> tuple[ThemeWord, ...]:
    words = []
    for count, record in enumerate(records):
        if count == MAX_THEME_WORDS:
            raise InputError(
                f"{name}, line {record.line}: a theme holds at most {MAX_THEME_WORDS:,} words"
            )
        try:
            word = parse_word(record.text, record.clue, record.mark)
        except InputError as error:
            raise InputError(f"{name}, line {record.line}: {error}") from None
        if to_answer(word.text):
            words.append(word)
        elif to_answer(record.clue) and not word.text:
            raise InputError(f"{name}, line {record.line}: there is a clue but no word")
    return tuple(words)
