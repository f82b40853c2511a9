"""Leaving out the row in which a spreadsheet adds up its columns."""

import re
from collections.abc import Iterable, Iterator

from crossword_studio.lexicon.tables.fields import Row
from crossword_studio.lexicon.tables.headings import is_total
from crossword_studio.lexicon.tables.layout import TableKind, TableLayout
from crossword_studio.lexicon.tables.notes import Notes
from crossword_studio.lexicon.tables.scores import MAX_SCORE, number_in

_AMOUNT = re.compile(r"[\d\W]*|\d+ \w+|=\w+\(.*\)")
_ROWS_ADDED_UP = 100  # the scores of a longer list add up to more than any score
_LEFT_OUT = "was taken for a row of totals and left out"


def without_totals(
    rows: Iterable[Row], layout: TableLayout, kind: TableKind, notes: Notes
) -> Iterator[Row]:
    """The rows from the layout's first line on. TOTAL is a word too, so its row must show more."""
    first: list[Row] = []
    held: Row | None = None
    count = 0
    for row in rows:
        if row.line < layout.first_line:
            continue
        if held is not None:
            # Above the last row, only a table of clues can tell a subtotal from a word.
            if kind is TableKind.THEME and layout.clue is not None and any(_amounts(held) or ()):
                notes.add(held.line, _label(held), _LEFT_OUT, drops=True)
            else:
                yield held
        held = row
        if (count := count + 1) <= _ROWS_ADDED_UP:
            first.append(row)
    if held is None:
        return
    amounts = _amounts(held) if count > 1 else None
    if amounts is not None and _is_a_total(amounts, first[: count - 1], count - 1, layout, kind):
        notes.add(held.line, _label(held), _LEFT_OUT, drops=True)
        return
    if amounts == [] and kind is TableKind.THEME:
        notes.add(held.line, _label(held), "is entered as an answer, but may be a row of totals")
    yield held


def _label(row: Row) -> str:
    return next((field.strip() for field in row.fields if field.strip()), "")


def _amounts(row: Row) -> list[str] | None:
    """What follows "Total". None if the row is anything else."""
    label, *others = [field.strip() for field in row.fields if field.strip()] or [""]
    if not all(map(_AMOUNT.fullmatch, others)) or not is_total(label):
        return None
    return [*re.findall(r"\d+", label), *others]


def _is_a_total(
    amounts: list[str], first: list[Row], count: int, layout: TableLayout, kind: TableKind
) -> bool:
    if not amounts:  # then it stands out only if the other rows have more than a word
        return len(first) > 1 and all(sum(map(bool, row.fields)) > 1 for row in first)
    if layout.score is None:
        return True
    scores = (number_in("".join(row.fields[layout.score :][:1]).strip()) for row in first)
    total = sum(score or 0 for score in scores)
    numbers = [number_in(amount) for amount in amounts]
    is_sum = total in numbers and count > 1
    return is_sum or count in numbers or any(n is None or n > MAX_SCORE for n in numbers)
