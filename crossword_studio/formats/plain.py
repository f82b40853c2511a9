"""The plain grid, a row a line, and the templates made of x and o."""

import re
import unicodedata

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
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.text import to_answer

_SIGNS = {BLOCK_SIGN: BLOCK, "■": BLOCK, "█": BLOCK, BLANK: EMPTY}
_SPACED_OUT = re.compile(r"[^\s,;](?:[\s,;]{1,3}[^\s,;])+[,;]?")  # as from a spreadsheet
_LONGEST_LINE = 8 * MAX_SIDE
_SMALLEST_CAPITAL_TEMPLATE = 5  # a smaller grid of X and O could be meant as letters

Line = tuple[int, str]


def read(text: str, kept_letters: str = "") -> Reading:
    lines = _lines(text)
    puzzle = puzzle_from(_grid(lines, kept_letters))
    if _is_template(lines):
        return Reading(puzzle)
    letters = {sign for _, line in lines for sign in line if sign not in _SIGNS}
    if folded := sorted(sign for sign in letters if to_answer(sign, kept_letters) != sign.upper()):
        changes = ", ".join(f"{sign} as {to_answer(sign)}" for sign in folded[:10])
        return Reading(puzzle, (f"Letters are spelt as in word lists: {changes}.",))
    return Reading(puzzle)


def write(puzzle: Puzzle) -> bytes:
    rows = (
        "".join(sign if sign in _SIGNS or to_answer(sign) else BLANK for sign in row)
        for row in puzzle.grid.to_strings()
    )
    return "".join(row + "\n" for row in rows).encode()


def _lines(text: str) -> list[Line]:
    lines = []
    for number, raw in numbered_lines(text):
        line = raw.strip()
        if len(line) > _LONGEST_LINE:
            raise InputError(f"line {number}: a row may have at most {MAX_SIDE} squares")
        if _SPACED_OUT.fullmatch(line := unicodedata.normalize("NFC", line)):
            line = re.sub(r"[\s,;]", "", line)
        if line:
            lines.append((number, line))
        if len(lines) > MAX_SIDE:
            raise InputError(f"line {number}: a grid may have at most {MAX_SIDE} rows")
    if not lines:
        raise InputError("there is no grid in it: it is empty")
    return lines


def _is_template(lines: list[Line]) -> bool:
    signs = {sign for _, line in lines for sign in line}
    is_large = min(len(lines), len(lines[0][1])) >= _SMALLEST_CAPITAL_TEMPLATE
    return signs in ({"o"}, {"x", "o"}) or (is_large and signs == {"X", "O"})


def _grid(lines: list[Line], kept_letters: str) -> Grid:
    if _is_template(lines):
        rows = [[BLOCK if sign in "xX" else EMPTY for sign in line] for _, line in lines]
    else:
        rows = [
            [_cell(sign, kept_letters, n, at) for at, sign in enumerate(line, 1)]
            for n, line in lines
        ]
    grid_lines(lines)
    return grid_of(rows)


def grid_lines(section: list[Line]) -> list[Line]:
    """The lines that are not blank, which must form a rectangle within the limits."""
    lines = [(number, line) for number, line in section if line]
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
    return lines


def _cell(sign: str, kept_letters: str, line: int, column: int) -> Cell:
    if sign in _SIGNS:
        return _SIGNS[sign]
    if letter := to_answer(sign, kept_letters):
        return Cell(text=letter)
    raise InputError(
        f"line {line}, column {column}: “{brief(sign)}” is not a square of a grid "
        "(use # for a block, . for an empty square, or a letter)"
    )
