"""Telling the columns of a table by what they hold."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from statistics import mean, median, mode

from crossword_studio.lexicon.tables.doubts import is_sentence, word_count
from crossword_studio.lexicon.tables.fields import (
    BEFORE_CLUE,
    TYPED_SEPARATORS,
    Row,
    has_theme_signs,
)
from crossword_studio.lexicon.tables.layout import TableKind, TableLayout
from crossword_studio.lexicon.tables.scores import NUMBER
from crossword_studio.lexicon.tables.source import CELL_BREAK
from crossword_studio.lexicon.tables.tidying import (
    GRAMMAR_NOTE,
    TAG_NAMES,
    without_asides,
    without_markup,
)
from crossword_studio.model.languages import script_of
from crossword_studio.model.text import letters_of, to_answer

MOST_COLUMNS = 30
ALL_WORDS, WORD_FIRST, CLUE_FIRST = (
    "Every item is a word",
    "A word, then its clue",
    "A clue, then its answer",
)
_GRAMMAR = re.compile(
    rf"\(?(?:{GRAMMAR_NOTE}|[nvmf]|noun|verb|adjective|adverb|der|die|das|l[ea]|el)\)?", re.I
)
_CODE = re.compile(r"(?=\S*\d)(?=\S*[^\W\d])[!-~]+|[\d\W]+|\w+://\S+|\S+::\S+|\S+\.\w\w[\w\d]")
_INITIALS = re.compile(r"[A-Z]{1,4}")
_LENGTHS = re.compile(r"\(?\d\d?(?:[,-] ?\d\d?)*\)?")
_WORDLIKE = 1.5  # words a field, on average


@dataclass
class Column:
    index: int
    fields: list[str]  # as written, from the rows that have anything in this column

    @cached_property
    def values(self) -> list[str]:
        return [without_markup(field[:300]) for field in self.fields]

    @cached_property
    def words(self) -> float:
        """A field's, on average, apart from its notes."""
        return mean(word_count(without_asides(value)) for value in self.values)

    @cached_property
    def variety(self) -> float:
        return len(set(self.values)) / len(self.values)

    @cached_property
    def script(self) -> str:
        return mode(map(script_of, self.values))

    def mostly(self, pattern: re.Pattern[str]) -> bool:
        return 2 * sum(bool(pattern.fullmatch(value)) for value in self.values) > len(self.values)

    @property
    def is_serial(self) -> bool:
        """Row numbers, or ranks."""
        numbers = [value.rstrip(".") for value in self.values]
        first = int(numbers[0]) if numbers[0] in ("0", "1") else -1
        return first >= 0 and numbers == [str(first + n) for n in range(len(numbers))]

    @property
    def reads_as_clues(self) -> bool:
        """Beyond doubt, whatever the other columns hold."""
        sure = [
            is_sentence(v) or (v.endswith(("?", "？")) and word_count(v) > 2) for v in self.values
        ]
        return 2 * sum(sure) > len(sure) and not has_theme_signs(self.fields)

    def measures(self, other: "Column") -> bool:
        """Whether it gives the length of each of the other's answers."""
        if len(self.values) != len(other.values) or len(self.values) < 2:
            return False
        return all(
            _LENGTHS.fullmatch(value)
            and sum(map(int, re.findall(r"\d+", value))) == len(letters_of(to_answer(text)))
            for value, text in zip(self.values, other.values, strict=True)
        )


def columns_of(rows: Sequence[Row]) -> list[Column]:
    width = min(MOST_COLUMNS, max((len(row.fields) for row in rows), default=0))
    columns = (
        Column(at, [row.fields[at] for row in rows if "".join(row.fields[at : at + 1]).strip()])
        for at in range(width)
    )
    return [column for column in columns if column.fields]


@dataclass(frozen=True)
class Guess:
    """The readings of a table, by description and likeliest first."""

    layouts: dict[str, TableLayout]
    question: str = ""  # why the likeliest is not to be taken without asking
    doubt: str = ""  # why it is, but not in silence; this follows the first row's answer


def guess_columns(
    rows: Sequence[Row], layout: TableLayout, kind: TableKind, ignored: frozenset[int] = frozenset()
) -> Guess:
    """`layout` has the separator and the first line. The `ignored` columns are known extras."""
    columns = [column for column in columns_of(rows) if column.index not in ignored]
    texts, numbers, marks = _sorted_by_content(columns, layout.separator, kind)
    if not texts:
        return Guess({WORD_FIRST: layout})
    measured = next((text for text in texts if any(c.measures(text) for c in columns)), None)
    numbers = [c for c in numbers if not c.is_serial and not (measured and c.measures(measured))]
    scores = [c for c in numbers if c.index > texts[0].index] or numbers
    layout = replace(layout, score=_first_index(scores), mark=_first_index(marks))

    fragments = _clue_fragments(texts, len(rows), layout.separator)
    last = max([*(column.index for column in columns if column not in fragments), *ignored])
    chief = _without_extras([column for column in texts if column not in fragments], len(rows))
    is_scored = kind is TableKind.SCORED and bool(scores)
    if is_scored:
        chief = [chief[0], *(column for column in chief[1:] if not _is_comment(column, len(rows)))]

    def reading(word: Column, clue: Column) -> TableLayout:
        runs_on = clue.index == last and layout.separator not in ("\t", CELL_BREAK)
        return replace(layout, word=word.index, clue=clue.index, clue_runs_on=runs_on)

    if len(chief) == 1:
        return Guess({WORD_FIRST: replace(layout, word=chief[0].index)})
    if measured and measured in chief:
        clue = max((c for c in chief if c is not measured), key=lambda column: column.words)
        return Guess({WORD_FIRST: reading(measured, clue)})
    first, second = chief[:2]
    could_be_words = texts == columns and kind is not TableKind.CLUES
    if could_be_words and (guess := _as_all_words(rows, texts, chief, reading(first, second))):
        return guess
    if is_scored and first.words <= _WORDLIKE:
        return Guess({WORD_FIRST: reading(first, second)})
    if len(chief) > 2:
        return _among_several(chief, reading)
    layouts = {WORD_FIRST: reading(first, second), CLUE_FIRST: reading(second, first)}
    return _word_or_clue_first(first, second, layouts, kind)


def _first_index(columns: list[Column]) -> int | None:
    return columns[0].index if columns else None


def _is_comment(column: Column, height: int) -> bool:
    """Beside a score, as against a clue: it is on few rows, or is a tag or a code."""
    is_rare, is_repeated = 2 * len(column.values) <= height, column.variety <= 0.5
    return is_rare or is_repeated or column.mostly(_CODE) or column.mostly(_INITIALS)


def _among_several(texts: list[Column], reading: Callable[[Column, Column], TableLayout]) -> Guess:
    """The answers are short, and their clues are the first column that is longer."""
    word, *rivals = [column for column in texts if column.words <= _WORDLIKE] or texts[:1]
    others = [column for column in texts if column is not word]
    longer = [column for column in others if column.words >= word.words + 1]
    clue = (longer or others)[0]
    layouts = {WORD_FIRST: reading(word, clue)}
    if rivals and not (longer and texts[:2] == [word, clue]):
        return Guess(layouts, "several columns could hold the answers and their clues")
    unused = next(column for column in others if column is not clue)
    doubt = f"has its clue from column {clue.index + 1}, and column {unused.index + 1} is not used"
    return Guess(layouts, doubt=doubt)


def _sorted_by_content(
    columns: list[Column], separator: str, kind: TableKind
) -> tuple[list[Column], list[Column], list[Column]]:
    """Text, numbers, and must or nice."""
    texts: list[Column] = []
    numbers, marks = [], []
    for column in columns:
        is_typed_clue = texts and separator in TYPED_SEPARATORS  # as in "dozen: 12"
        if is_typed_clue and kind is not TableKind.SCORED:
            texts.append(column)
        elif column.mostly(NUMBER):
            numbers.append(column)
        elif texts and all(re.fullmatch(TAG_NAMES, value, re.I) for value in column.values):
            marks.append(column)
        else:
            texts.append(column)
    if (
        numbers
        and numbers[0] is columns[0]
        and (not texts or _are_answers(columns, separator, kind))
    ):
        texts.insert(0, numbers.pop(0))
    if kind is TableKind.SCORED and not numbers and len(texts) > 1 and len(texts[1].values) > 1:
        # A mistyped score must be reported, rather than make the others pass for clues.
        is_scored = texts[1].words <= _WORDLIKE and any(map(NUMBER.fullmatch, texts[1].values))
        numbers = [texts.pop(1)] if is_scored else []
    return texts, numbers, marks


def _are_answers(columns: list[Column], separator: str, kind: TableKind) -> bool:
    """`1984;Orwell novel` has a number for its answer, where `50;CAT` has one for its score."""
    first, second, *others = columns
    if first.is_serial:
        return False
    if kind is TableKind.SCORED:
        return any(map(NUMBER.fullmatch, second.values))
    is_wordy = mean(len(value.split()) for value in second.values) > _WORDLIKE
    is_typed = separator in TYPED_SEPARATORS and max(map(len, first.values)) > 2  # "007: Bond"
    return not others and (is_wordy or is_typed)


def _clue_fragments(texts: list[Column], height: int, separator: str) -> list[Column]:
    """A clue that holds the separator and has no quotes spills into further columns."""
    if separator in ("\t", CELL_BREAK):
        return []
    if separator in TYPED_SEPARATORS and height < 3:
        return texts[2:]

    def is_fragment(column: Column) -> bool:
        is_spaced = all(field.startswith(" ") for field in column.fields)
        is_prose = is_spaced and separator != "|"
        return is_prose or len(column.fields) < (1 if is_spaced else 0.5) * height

    return list(filter(is_fragment, texts[2:]))


def _without_extras(texts: list[Column], height: int) -> list[Column]:
    """Parts of speech, identifiers and tags, so long as an answer and a clue remain."""
    if height < 2:
        return texts
    plain = [c for c in texts if not c.mostly(_GRAMMAR)] if height > 2 or texts[2:] else texts
    texts = plain or texts
    for column in reversed(texts):
        is_tags = column.variety <= 0.5 and column.words < 2.5
        if len(texts) > 2 and (is_tags or column.mostly(_CODE)):
            rest = [other for other in texts if other is not column]
            texts = rest if any(other.words < 2.5 for other in rest) else texts
    return texts


def _as_all_words(
    rows: Sequence[Row], texts: list[Column], chief: list[Column], as_table: TableLayout
) -> Guess | None:
    """As in "cat, dog, bird". `chief` are the `texts` that count if it is a table after all."""
    separator, height, (first, second, *others) = as_table.separator, len(rows), texts
    if separator in (*TYPED_SEPARATORS, BEFORE_CLUE) or not _read_alike(rows, texts):
        return None
    if height > 1 and len({column.script for column in texts}) > 1:
        return None
    all_words = TableLayout(separator, word=None, first_line=as_table.first_line)
    layouts = {ALL_WORDS: all_words, WORD_FIRST: as_table}
    is_spaced = separator in ",،" and second.fields[0].startswith(" ")
    is_prose = is_spaced or separator in "，、"
    if others:
        if is_prose or height == 1:
            return Guess(layouts)
        if height == 2 or any(len(column.values) < height for column in texts):
            return Guess(layouts, doubt="is taken for a word, and so is every other item")
        question = "these could be rows of words, or words with clues"
        return Guess(layouts, question) if len(chief) > 2 else None
    if is_prose and height == 1:
        return Guess(layouts)
    if is_spaced and second.words <= first.words and _same_case(first, second):
        return Guess(layouts, f'"{second.values[0][:40]}" could be a word or a clue')
    return None


def _read_alike(rows: Sequence[Row], texts: list[Column]) -> bool:
    """Whether the later fields read like the first ones, rather than like clues."""
    first, second = texts[:2]
    others = [value for column in texts[1:] for value in column.values]
    if any("__" in value for value in others):
        return False
    words = mean(len(value.split()) for value in others)
    if len(rows) == 1 and len(others) > 1:
        return words <= 3 or words <= first.words + 1
    longer = max(words, second.words) - first.words
    if longer < -0.75 and len(rows) > 1:
        return False
    if _same_case(first, second):
        return longer <= (1 if len(rows) == 1 else 0.75)
    return (len(rows) == 1 and second.values[0].istitle()) or longer <= 0


def _same_case(words: Column, clues: Column) -> bool:
    """Clues often give themselves away by a capital that the words lack, or the reverse."""

    def cases(column: Column) -> set[tuple[bool, bool]]:
        return {(value.isupper(), value[:1].isupper()) for value in column.values}

    return bool(cases(words) & cases(clues))


def _word_or_clue_first(
    first: Column, second: Column, layouts: dict[str, TableLayout], kind: TableKind
) -> Guess:
    swapped = dict(reversed(layouts.items()))
    height, separator = len(first.values), layouts[WORD_FIRST].separator
    if has_theme_signs(first.fields) or separator == BEFORE_CLUE or 2 * len(second.values) < height:
        return Guess(layouts)
    in_capitals = [all(value.isupper() for value in c.values) for c in (first, second)]
    usual = [
        median(map(word_count, map(without_asides, column.values))) for column in (first, second)
    ]
    is_longer = first.words >= second.words + 0.5 and usual[0] > usual[1]
    if first.reads_as_clues and 2 * second.words <= first.words and height > 1:
        return Guess(swapped, doubt="is taken for the answer, and the text before it for its clue")
    if in_capitals == [False, True] and is_longer and height > 1:
        return Guess(swapped, doubt="is taken for the answer, and the text before it for its clue")
    if in_capitals == [True, False]:
        return Guess(layouts)
    is_evident = first.words >= 2.5 and second.words <= max(1.3, first.words / 2)
    is_cased_as_usual = all(value[:1].islower() for value in first.values) and all(
        value[:1].isupper() for value in second.values
    )
    is_likely = is_longer and second.words <= 1.3 and second.variety == 1 and not is_cased_as_usual
    are_groups = (
        first.variety <= 0.5 < second.variety
        and second.words <= _WORDLIKE
        and kind is not TableKind.CLUES
    )
    if (height > 1 and is_evident) or (
        height > 2 and (are_groups or is_likely) and separator not in TYPED_SEPARATORS
    ):
        return Guess(swapped, "either column could hold the answers")
    if (height > 2 and is_likely) or (first.reads_as_clues and is_longer):
        return Guess(layouts, doubt="is taken for the answer, though what follows it is shorter")
    return Guess(layouts)
