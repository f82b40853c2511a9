"""One streaming reader for theme lists, scored word lists and clue files."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice, takewhile
from pathlib import Path
from typing import NamedTuple

from crossword_studio.lexicon.tables.detect import (
    AmbiguousTableError,
    TableKind,
    TableLayout,
    detect_layout,
    title_rows,
)
from crossword_studio.lexicon.tables.fields import Row, split_fields, split_rows
from crossword_studio.lexicon.tables.source import CELL_BREAK, Progress, read_lines
from crossword_studio.storage import notices

__all__ = [
    "AmbiguousTableError",
    "Progress",
    "Record",
    "TableKind",
    "TableLayout",
    "parse_table",
    "read_table",
]

_SAMPLE_LINES = 300
_SHOWN_LETTERS = 60
_BULLET = re.compile(r"(?:[-*•–·]|\d{1,4}[.)])\s+")
_OTHER_SEPARATOR = re.compile(r"\t|;|\||: ")


class Record(NamedTuple):
    """A row's fields as written, but trimmed. A field that the row lacks is empty."""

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
) -> Iterator[Record]:
    """Without a layout, it is detected; AmbiguousTableError offers the choices if it cannot be."""
    lines = read_lines(Path(path), progress)
    sample = list(islice(lines, _SAMPLE_LINES))
    if layout is None:
        layout = detect_layout(sample, kind, str(path))
        for title in title_rows(sample, layout):
            text = title.fields[0][:_SHOWN_LETTERS]
            notices.post(f'{path}, line {title.line}: "{text}" was taken for a title and left out.')
    yield from parse_table(chain(sample, lines), str(path), kind, layout)


def parse_table(
    lines: Iterable[str], name: str, kind: TableKind, layout: TableLayout | None = None
) -> Iterator[Record]:
    lines = iter(lines)
    sample = list(islice(lines, _SAMPLE_LINES))
    layout = layout or detect_layout(sample, kind, name)
    for row in split_rows(chain(sample, lines), layout.separator):
        if row.line < layout.first_line:
            continue
        if layout.word is None:
            yield from (Record(row.line, _word(field)) for field in row.fields if field.strip())
        else:
            yield _record(row, layout, layout.word, kind)


def _record(row: Row, layout: TableLayout, word: int, kind: TableKind) -> Record:
    line, fields = row
    count = len(fields)
    if count == 1 and layout.separator != CELL_BREAK:
        return _lone_field(line, fields[0], kind)
    score, clue, mark = layout.score, layout.clue, layout.mark
    if clue is None and score is None and mark is None and count > word + 1:
        # The second column began below the lines that were sampled.
        score, clue = (word + 1, None) if kind is TableKind.SCORED else (None, word + 1)
    if clue is not None and layout.clue_runs_on and count > clue + 1:
        fields[clue:] = [_whole_clue(fields[clue:], layout.separator)]
    return Record(
        line,
        _word(fields[word]) if word < count else "",
        fields[score].strip() if score is not None and score < count else "",
        fields[clue].strip() if clue is not None and clue < count else "",
        fields[mark].strip() if mark is not None and mark < count else "",
    )


def _whole_clue(parts: list[str], separator: str) -> str:
    """Put back together a clue that holds the separator and was not quoted."""
    while len(parts) > 1 and not parts[-1].strip():
        parts.pop()
    if separator in ";|":  # with no space after it, it starts a column that is not ours
        parts = [parts[0], *takewhile(lambda part: part.startswith(" "), parts[1:])]
    return separator.join(parts)


def _lone_field(line: int, text: str, kind: TableKind) -> Record:
    """A line without the file's separator may have been typed with another."""
    other = None if text.isalnum() else _OTHER_SEPARATOR.search(text.strip())
    if other is None:
        return Record(line, _word(text))
    separator = other[0].strip(" ")
    word, *rest = split_fields(text.strip(), separator)
    if kind is TableKind.SCORED:
        return Record(line, _word(word), score="".join(rest[:1]).strip())
    return Record(line, _word(word), clue=separator.join(rest).strip())


def _word(field: str) -> str:
    if field.isalnum():
        return field
    text = " ".join(field.split())
    bullet = _BULLET.match(text)
    return text[bullet.end() :] if bullet else text
