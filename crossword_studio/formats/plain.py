"""The plain grid, a row a line, and the templates made of x and o."""

import re
import unicodedata
from collections.abc import Sequence

from crossword_studio.errors import InputError
from crossword_studio.formats.guessing import puzzle_from
from crossword_studio.formats.limits import numbered_lines
from crossword_studio.formats.reading import Reading, brief, grid_of
from crossword_studio.model.grid import (
    BLANK,
    BLOCK,
    BLOCK_SIGN,
    EMPTY,
    MAX_SIDE,
    Cell,
    Grid,
    check_size,
)
from crossword_studio.model.languages import ALL_DIGRAPHS
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.text import (
    PLAIN,
    Lettering,
    capitals,
    clusters_of,
    letters_of,
    to_answer,
)

_SIGNS = {BLOCK_SIGN: BLOCK, "■": BLOCK, "█": BLOCK, BLANK: EMPTY}
_DIVIDER = re.compile(r"[\s,;]{1,3}")  # as from a spreadsheet
_LONGEST_LINE = 12 * MAX_SIDE
_SMALLEST_CAPITAL_TEMPLATE = 5  # a smaller grid of X and O could be meant as letters

Line = tuple[int, str]
Row = tuple[int, Sequence[str]]  # a line's number, and a sign for each square


def read(text: str, lettering: Lettering = PLAIN) -> Reading:
    lines = _lines(text)
    puzzle = puzzle_from(_grid(lines, lettering))
    if _is_template(lines):
        return Reading(puzzle)
    letters = {sign for _, line in lines for sign in line if sign not in _SIGNS}
    if folded := sorted(x for x in letters if to_answer(x, lettering) != capitals(x, lettering)):
        changes = ", ".join(f"{sign} as {to_answer(sign, lettering)}" for sign in folded[:10])
        advice = "" if lettering.language else " A language (--language) keeps its own."
        return Reading(puzzle, (f"Letters are spelt as in word lists: {changes}.{advice}",))
    return Reading(puzzle)


def write(puzzle: Puzzle) -> bytes:
    grid, lettering = puzzle.grid, puzzle.lettering
    signs = (at for at, cell in grid.items() if cell.text and not to_answer(cell.text[0]))
    rows = rows_of(grid.with_cells(dict.fromkeys(signs, EMPTY)), lettering)
    return "".join(row + "\n" for row in rows).encode()


def rows_of(grid: Grid, lettering: Lettering) -> list[str]:
    """A rebus shows its first letter. Spaces divide the squares if any would be read otherwise."""
    rows = [
        [letters_of(c.text or BLANK, lettering)[0] if c.is_white else BLOCK_SIGN for c in row]
        for row in grid.rows
    ]
    are_plain = all(list(clusters_of("".join(row))) == row for row in rows)
    return [("" if are_plain else " ").join(row) for row in rows]


def _lines(text: str) -> list[Row]:
    lines = []
    for number, raw in numbered_lines(text):
        line = raw.strip()
        if len(line) > _LONGEST_LINE:
            raise InputError(f"line {number}: a row may have at most {MAX_SIDE} squares")
        if line:
            lines.append((number, _squares(unicodedata.normalize("NFC", line))))
        if len(lines) > MAX_SIDE:
            raise InputError(f"line {number}: a grid may have at most {MAX_SIDE} rows")
    if not lines:
        raise InputError("there is no grid in it: it is empty")
    return lines


def _squares(line: str) -> Sequence[str]:
    parts = _DIVIDER.split(line[:-1] if line[-1] in ",;" else line)
    are_squares = all(len(clusters_of(x)) == 1 or x.upper() in ALL_DIGRAPHS for x in parts)
    return parts if len(parts) > 1 and are_squares else clusters_of(line)


def _is_template(lines: list[Row]) -> bool:
    signs = {sign for _, line in lines for sign in line}
    is_large = min(len(lines), len(lines[0][1])) >= _SMALLEST_CAPITAL_TEMPLATE
    return signs in ({"o"}, {"x", "o"}) or (is_large and signs == {"X", "O"})


def _grid(lines: list[Row], lettering: Lettering) -> Grid:
    if _is_template(lines):
        rows = [[BLOCK if sign in "xX" else EMPTY for sign in line] for _, line in lines]
    else:
        rows = [
            [_cell(sign, lettering, n, at) for at, sign in enumerate(line, 1)] for n, line in lines
        ]
    _check_rectangle(lines)
    return grid_of(rows)


def grid_lines(section: list[Line]) -> list[Row]:
    """The lines that are not blank, which must form a rectangle within the limits."""
    lines = [(n, x if len(x) > _LONGEST_LINE else clusters_of(x)) for n, x in section if x]
    _check_rectangle(lines)
    return lines


def _check_rectangle(lines: list[Row]) -> None:
    if not lines:
        raise InputError("its grid is empty")
    lengths = [len(line) for _, line in lines]
    check_size(len(lines), max(lengths))
    width = max(lengths, key=lengths.count)  # the odd one out may well be the first
    for number, line in lines:
        if len(line) != width:
            model = lines[lengths.index(width)][0]
            raise InputError(
                f"line {number}: this row has {len(line)} squares, but line {model} has {width}"
            )


def _cell(sign: str, lettering: Lettering, line: int, column: int) -> Cell:
    if sign in _SIGNS:
        return _SIGNS[sign]
    if letter := to_answer(sign, lettering):
        return Cell(text=letter)
    raise InputError(
        f"line {line}, column {column}: “{brief(sign)}” is not a square of a grid "
        "(use # for a block, . for an empty square, or a letter)"
    )
