"""Theme lists: a word or phrase a line, with an optional clue, each a must or nice to have.

model/answer_marks.py has the signs for circles, shading and rebus squares.
"""

import re
from collections.abc import Iterable
from pathlib import Path

from crossword_studio.errors import InputError
from crossword_studio.lexicon.tables.notes import Notes, quoted
from crossword_studio.lexicon.tables.table import (
    Record,
    TableKind,
    TableLayout,
    parse_table,
    read_table,
)
from crossword_studio.lexicon.tables.tidying import TAG_NAMES
from crossword_studio.model.answer_marks import read_marks, unpaired_signs
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import MAX_THEME_WORDS, Puzzle, ThemeWord
from crossword_studio.model.text import accented_letters, to_answer

_TAG = re.compile(rf"[(\[]({TAG_NAMES})[)\]]\Z", re.I)
_MOST_TAGS = 2  # must or nice, and revealer
_NICE_MARKS = frozenset({"nice", "nice to have", "optional", "no", "n", "false", "0"})
_NO_PUZZLE = Puzzle(Grid.blank(1, 1))
PASTED = "The pasted text"


def read_theme(
    path: Path, layout: TableLayout | None = None, puzzle: Puzzle = _NO_PUZZLE
) -> tuple[ThemeWord, ...]:
    """Posts notices of how it was read. The `puzzle` decides which words have the same letters."""
    notes = Notes(str(path))
    words = _theme_of(read_table(path, TableKind.THEME, layout, notes=notes), notes, puzzle)
    if not words:
        raise InputError(f"{path}: there are no words in this file")
    notes.post()
    return words


def parse_theme(
    text: str,
    layout: TableLayout | None = None,
    puzzle: Puzzle = _NO_PUZZLE,
    notes: Notes | None = None,
) -> tuple[ThemeWord, ...]:
    """The words of typed or pasted text, which may be none."""
    notes = notes or Notes(PASTED)
    records = parse_table(pasted_lines(text), notes.name, TableKind.THEME, layout, notes)
    return _theme_of(records, notes, puzzle)


def pasted_lines(text: str) -> list[str]:
    return text.replace("\ufeff", "").replace("\xa0", " ").splitlines()


def parse_word(typed: str, clue: str = "", mark: str = "") -> ThemeWord:
    """A word with its signs, and any tags after it, such as "(revealer)", or in a column."""
    must, is_revealer = mark.lower() not in _NICE_MARKS, mark.lower() == "revealer"
    for _ in range(_MOST_TAGS):
        if tag := _TAG.search(typed):
            typed, name = typed[: tag.start()].rstrip(), tag[1].lower()
            is_revealer |= name == "revealer"
            must = must if name == "revealer" else name not in _NICE_MARKS
    text, marks = read_marks(typed)
    return ThemeWord(text, clue, must, is_revealer, marks)


def _theme_of(records: Iterable[Record], notes: Notes, puzzle: Puzzle) -> tuple[ThemeWord, ...]:
    words = []
    earlier = {answer: (word, 0) for answer, word in puzzle.theme_by_answer.items()}
    for count, record in enumerate(records):
        place = f"{notes.name}, line {record.line}"
        if count == MAX_THEME_WORDS:
            raise InputError(f"{place}: a theme holds at most {MAX_THEME_WORDS:,} words")
        try:
            word = parse_word(record.text, record.clue, record.mark)
        except InputError as error:
            raise InputError(f"{place}: {error}") from None
        if signs := unpaired_signs(record.text):
            which = "braces" if "{" in signs else f"signs {signs[0]}"
            notes.add(
                record.line, record.text, f"has {which} that do not pair up, so they mark nothing"
            )
        if answer := puzzle.answer_of(word):
            words.append(word)
            first, line = earlier.setdefault(answer, (word, record.line))
            if first is not word:
                _note_repeat(word, record.line, first, line, notes)
        elif to_answer(record.clue) and not word.text:
            raise InputError(f"{place}: there is a clue but no word")
        elif (word.text + record.clue).strip("-=_*:|+~ "):  # or it only rules a line
            notes.add(
                record.line, word.text, "has no letters or digits, and is left out", drops=True
            )
    return tuple(words)


def _note_repeat(
    word: ThemeWord, line: int, first: ThemeWord, first_line: int, notes: Notes
) -> None:
    """A `first_line` of 0 stands for the puzzle's own theme."""
    if word.text.lower() == first.text.lower():
        if first_line:
            notes.add(line, word.text, "is left out as a repeat", drops=True)
        return
    remark = "is left out, since the grid would spell them alike"
    if set(accented_letters(word.text)) != set(accented_letters(first.text)):
        remark += "; the puzzle's language (--language) or --keep-letters can tell them apart"
    notes.add(line, word.text, remark, aside=f"a match for {quoted(first.text)}", drops=True)
