"""Finding the rows above a file's entries: its title and its header."""

from collections.abc import Sequence
from statistics import mean

from crossword_studio.lexicon.tables.columns import (
    columns_of,
)
from crossword_studio.lexicon.tables.fields import (
    Row,
    has_theme_signs,
)
from crossword_studio.lexicon.tables.headings import Role, means_word, role_of
from crossword_studio.lexicon.tables.layout import TableKind
from crossword_studio.lexicon.tables.notes import Notes
from crossword_studio.lexicon.tables.scores import NUMBER
from crossword_studio.lexicon.tables.source import CELL_BREAK

_MAX_TITLE_ROWS = 6
_ENGLISH_HEADINGS = ("word", "answer", "entry", "entrie")
_TITLE = "was taken for a title and left out"


def split_off_top(
    rows: list[Row], lines: Sequence[str], kind: TableKind, notes: Notes
) -> tuple[Row | None, list[Row]]:
    """The header if there is one, and the rows below it and below any title."""
    for position, row in enumerate(rows[:_MAX_TITLE_ROWS]):
        if not _is_header(rows, position, kind):
            continue
        for title in rows[:position]:
            notes.add(title.line, title.fields[0].strip(), _TITLE)
        headings = [field.strip() for field in row.fields]
        roles = set(map(role_of, headings)) - {None}
        is_plain = (Role.WORD in roles and len(roles) > 1) or _is_english(headings[0])
        if not is_plain:
            notes.add(row.line, ", ".join(headings), "was taken for a header and left out")
        return row, rows[position + 1 :]
    if _has_title(rows, lines):
        notes.add(rows[0].line, rows[0].fields[0].strip(), _TITLE)
        return None, rows[1:]
    return None, rows


def _is_english(heading: str) -> bool:
    return heading.strip().lower().rstrip("s:") in _ENGLISH_HEADINGS


def _is_header(rows: list[Row], position: int, kind: TableKind) -> bool:
    """WORD and ANSWER are words too, so a row that names nothing else needs more evidence."""
    above, row, below = rows[:position], rows[position], rows[position + 1 :]
    headings = [field.strip() for field in row.fields if field.strip()]
    roles = list(map(role_of, headings))
    if any(map(NUMBER.fullmatch, headings)):
        return False
    if len(headings) == 1:
        return bool(below) and _heads_one_column(rows, position, kind)
    # Rows that are as wide as this one are entries, unless it is beyond doubt a header.
    has_entries_above = any(len(title.fields) >= len(row.fields) for title in above)
    named = set(roles) - {None, Role.OTHER}
    if Role.WORD in named and len(named) > 1:
        is_word_list = len(rows) == 1 and None in roles
        is_sure = not has_entries_above or (all(roles) and position < 3)
        return not is_word_list and is_sure and all(len(title.fields) <= 2 for title in above)
    if has_entries_above or not below or any(len(heading.split()) > 3 for heading in headings):
        return False
    if all(roles) and (len(set(roles)) > 1 or set(roles) == {Role.SIDE}):
        return True
    columns = columns_of(below)
    heads_numbers = any(
        all(map(NUMBER.fullmatch, column.values))
        and "".join(row.fields[column.index :][:1]).strip()
        for column in columns
        if len(column.values) > 1
    )
    if heads_numbers and (kind is not TableKind.SCORED or any(roles) or len(below) > 2):
        return True
    # "Animal, Clue" is a header, as is "Word, Pet facts" above "cat". "tip, Hint" is an entry.
    is_one_case = len({heading[0].isupper() for heading in headings}) == 1
    stands_out = headings[0].istitle() and all(r.fields[0].strip()[:1].islower() for r in below)
    is_named = Role.CLUE in named or len(set(roles) - {None}) > 1
    return is_one_case and (is_named or (roles[0] is Role.WORD and stands_out))


def _heads_one_column(rows: list[Row], position: int, kind: TableKind) -> bool:
    above, heading = rows[:position], "".join(rows[position].fields).strip()
    if any(len(title.fields) > 1 for title in above):
        return False
    if not _is_english(heading) and not (means_word(heading) and kind is not TableKind.SCORED):
        return False
    if not above:
        # In a list that is all capitals, WORD is one of the words.
        return not (kind is TableKind.SCORED and all(r.fields[0].isupper() for r in rows))
    is_set_off = rows[position].line > above[0].line + 1
    return position == 1 and (is_set_off or above[0].fields[0].strip().count(" ") >= 2)


def _has_title(rows: list[Row], lines: Sequence[str]) -> bool:
    if len(rows) < 2 or len(rows[0].fields) > 1 or has_theme_signs(rows[0].fields):
        return False
    title, body = rows[0], rows[1:]
    is_set_off = body[0].line > title.line + 1
    is_compact = len(body) > 1 and body[-1].line - body[0].line == len(body) - 1
    has_columns = mean(len(row.fields) > 1 for row in body) >= 0.75
    words = [len(row.fields[0].split()) for row in rows]
    is_wordy = words[0] > max(2, *words[1:])
    line = lines[title.line - 1].rstrip(" ,;\t" + CELL_BREAK)
    return (
        line.endswith((":", "："))
        or (is_set_off and is_compact and (has_columns or is_wordy))
        or (has_columns and is_wordy and len(body) > 1)
    )
