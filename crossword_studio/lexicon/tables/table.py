"""One streaming reader for theme lists, scored word lists and clue files."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, takewhile
from pathlib import Path
from typing import NamedTuple

from crossword_studio.errors import InputError
from crossword_studio.lexicon.tables.columns import ALL_WORDS, Guess
from crossword_studio.lexicon.tables.detect import EXCHANGED, WHOLE_LINES, guess_layout
from crossword_studio.lexicon.tables.doubts import check_answer, is_plain_word
from crossword_studio.lexicon.tables.exports import deck_of, hunspell_words, is_hunspell
from crossword_studio.lexicon.tables.fields import (
    BEFORE_CLUE,
    Row,
    masked,
    split_fields,
    split_rows,
)
from crossword_studio.lexicon.tables.layout import AmbiguousTableError, TableKind, TableLayout
from crossword_studio.lexicon.tables.notes import Notes
from crossword_studio.lexicon.tables.source import CELL_BREAK, Progress, read_lines
from crossword_studio.lexicon.tables.tidying import tidy_word, without_bullet, without_markup
from crossword_studio.lexicon.tables.totals import without_totals
from crossword_studio.model.prose import joined

__all__ = [
    "AmbiguousTableError",
    "Notes",
    "Progress",
    "Record",
    "TableKind",
    "TableLayout",
    "parse_table",
    "question_about",
    "raise_any_doubt",
    "read_table",
]

_SAMPLE_LINES = 300
_OTHER_SEPARATOR = re.compile(r"\t|;|\||: |：")
_STRUCTURED = {
    "JSON": re.compile(r'\s*(?:\[\s*)?\{\s*"|\s*\[\s*"[^"]*"\s*[,\]]|\s*\[\s*\[\s*"'),
    "a web page or XML": re.compile(r"\s*<(?:\?xml|!doctype|html|table)", re.I),
}


class Record(NamedTuple):
    """A row's fields, tidied. A field that the row lacks is empty."""

    line: int
    text: str
    score: str = ""
    clue: str = ""
    mark: str = ""


def read_table(
    path: Path,
    kind: TableKind,
    layout: TableLayout | None = None,
    progress: Progress | None = None,
    notes: Notes | None = None,
) -> Iterator[Record]:
    return parse_table(read_lines(Path(path), progress), str(path), kind, layout, notes)


def parse_table(
    lines: Iterable[str],
    name: str,
    kind: TableKind,
    layout: TableLayout | None = None,
    notes: Notes | None = None,
) -> Iterator[Record]:
    """Without a layout, it is detected; AmbiguousTableError offers the choices if it cannot be.

    `notes` are told of whatever was guessed, changed or left out.
    """
    notes = notes or Notes()
    sample, rest = _sampled(lines, name, kind)
    doubt = ""
    if layout is None:
        guess = guess_layout(sample, kind, notes)
        if guess.question:
            raise _question(guess, sample, name, kind)
        layout, doubt = next(iter(guess.layouts.values())), guess.doubt
    rows = split_rows(chain(sample, rest), layout.separator)
    records = _records(without_totals(rows, layout, kind, notes), sample, layout, kind, notes)
    for first in islice(records, bool(doubt)):
        notes.doubt(first.line, first.text, doubt)
        yield first
    yield from records


def question_about(lines: Iterable[str], name: str, kind: TableKind) -> AmbiguousTableError:
    """The readings of any file, for a user who asks to see them."""
    sample, _ = _sampled(lines, name, kind)
    return _question(guess_layout(sample, kind, Notes()), sample, name, kind)


def raise_any_doubt(path: Path, kind: TableKind) -> None:
    """Where the user is there to be asked, a doubt about the first lines is a question."""
    if path.is_file():  # a pipe can be read only once
        sample, notes = list(islice(read_lines(path), _SAMPLE_LINES)), Notes()
        count = len(list(parse_table(sample, str(path), kind, notes=notes)))
        if notes.is_unsure or 2 * notes.doubtful_answers > max(2, count):
            raise question_about(sample, str(path), kind)


def _sampled(lines: Iterable[str], name: str, kind: TableKind) -> tuple[list[str], Iterator[str]]:
    rest = iter(lines)
    sample = list(islice(rest, _SAMPLE_LINES))
    opening = "\n".join(line[:200] for line in sample[:5])
    if what := next((what for what, sign in _STRUCTURED.items() if sign.match(opening)), None):
        raise InputError(f"{name}: this is {what}; save its words as text, .csv or .xlsx")
    if is_hunspell(sample, name, kind is TableKind.SCORED):
        rest = hunspell_words(chain(sample, rest))
        sample = list(islice(rest, _SAMPLE_LINES))
    return sample, rest


def _question(guess: Guess, sample: list[str], name: str, kind: TableKind) -> AmbiguousTableError:
    """The message tells how to settle it where there is no preview."""
    layout = next(iter(guess.layouts.values()))
    advice = f"add a header row such as {_header_for(layout)}"
    if WHOLE_LINES in guess.layouts:
        advice = 'put a colon after each word, or "answer" above long answers'
    elif ALL_WORDS in guess.layouts:
        advice = f"put one word on each line, or {advice}"
    elif guess.question == EXCHANGED:
        advice = "exchange its heading with that of the clues"
    message = f"{name}, line {layout.first_line}: {guess.question}; {advice}"
    return AmbiguousTableError(message, guess.layouts, sample, kind)


def _header_for(layout: TableLayout) -> str:
    roles = {layout.score: "score", layout.mark: "must", layout.clue: "clue", layout.word: "word"}
    width = 1 + max(at for at in (*roles, 1) if at is not None)
    names = [roles.get(at, "other") for at in range(width)]
    names = ["word", "clue"] if layout.word is None else names
    if layout.separator in ("\t", CELL_BREAK):
        return joined([f'"{name}"' for name in names]) + ", each above its column"
    return f'"{layout.separator.join(names)}"'


def _records(
    rows: Iterable[Row], sample: Sequence[str], layout: TableLayout, kind: TableKind, notes: Notes
) -> Iterator[Record]:
    has_markup = deck_of(sample).has_markup
    word, score, clue, mark = layout.word, layout.score, layout.clue, layout.mark
    sampled = split_rows(sample, layout.separator)
    if word is not None and not any("".join(row.fields[word + 1 :]).strip() for row in sampled):
        # A second column may begin below the lines that were sampled.
        if kind is TableKind.SCORED:
            score = word + 1 if score is None and clue != word + 1 else score
        else:
            clue = word + 1 if clue is None and score != word + 1 else clue
    for line, fields in rows:
        count = len(fields)
        if word is None:
            records = [Record(line, field) for field in fields if field.strip()]
        elif count == 1 and layout.separator != CELL_BREAK:
            records = [_lone_field(line, fields[0], kind, layout)]
        else:
            if clue is not None and layout.clue_runs_on and count > clue + 1:
                fields[clue:] = [_whole_clue(fields[clue:], layout.separator)]
            record = Record(
                line,
                fields[word] if word < count else "",
                fields[score].strip() if score is not None and score < count else "",
                fields[clue].strip() if clue is not None and clue < count else "",
                fields[mark].strip() if mark is not None and mark < count else "",
            )
            if is_plain_word(record.text) and not (has_markup or clue == 0):
                yield record
                continue
            records = [record]
        for record in records:
            yield _tidied(record, has_markup, layout, notes)


def _tidied(record: Record, has_markup: bool, layout: TableLayout, notes: Notes) -> Record:
    line, text, score, clue, mark = record
    if layout.clue == 0:
        clue = without_bullet(clue)
    if has_markup:
        text, clue = without_markup(text), without_markup(clue, cloze="___")
    if not is_plain_word(text):
        text, aside = tidy_word(text, line, notes)
        clue = clue or aside
        check_answer(text, line, notes, is_scored=bool(score), wants_score=layout.score is not None)
    return Record(line, text, score, clue, mark)


def _whole_clue(parts: list[str], separator: str) -> str:
    """Put back together a clue that holds the separator and was not quoted."""
    while len(parts) > 1 and not parts[-1].strip():
        parts.pop()
    if separator in ";|":  # with no space after it, it starts a column that is not ours
        parts = [parts[0], *takewhile(lambda part: part.startswith(" "), parts[1:])]
    return (" " if separator == BEFORE_CLUE else separator).join(parts)


def _lone_field(line: int, text: str, kind: TableKind, layout: TableLayout) -> Record:
    """A line without the file's separator may have been typed with another."""
    other = None if text.isalnum() else _OTHER_SEPARATOR.search(masked(text.strip()))
    if other is None and layout.separator == ":" and layout.score and text.count(":") == 1:
        return Record(line, *text.split(":"))  # 007:50 is no time of day
    if other is None:
        return Record(line, text)
    separator = other[0].strip(" ")
    word, *rest = split_fields(text.strip(), separator)
    if kind is TableKind.SCORED and (layout.score is not None or layout.clue is None):
        return Record(line, word, score="".join(rest[:1]).strip())
    return Record(line, word, clue=separator.join(rest).strip())
