"""Exolve's grid: each square is a letter, `.` or `?`, followed by decorators such as `|`."""

import re
from collections.abc import Iterator, Sequence

from crossword_studio.errors import InputError
from crossword_studio.formats.plain import Line
from crossword_studio.formats.reading import Found, grid_of, lettered
from crossword_studio.model.grid import BLOCK, EMPTY, Cell, Grid, Position

_DECORATORS = r"(?P<decorators>(?:[\s|_+@!*~]|\{[^{}]*+\}|\[[^\[\]]*+\])*+)"
_LETTER = r"(?:&.|[^\s|_+@!*~{\[&.])"
_SQUARE = re.compile(rf"(?P<text>\.|{_LETTER}){_DECORATORS}")
_LONG_SQUARE = re.compile(rf"(?P<text>[.0]|{_LETTER}++){_DECORATORS}")
_SPECIAL = re.compile(r"[|_+@!~*.?{\[&]")
_LOCATION = re.compile(r"([a-z])([0-9]{1,3})|c([0-9]{1,3})r([0-9]{1,3})|r([0-9]{1,3})c([0-9]{1,3})")
_BARS = {"|": "R", "_": "B", "+": "RB"}
_UNSHOWN = {"{": "drawings in squares", "[": "shapes of squares"}
_LONGEST_ROW = 10_000


def read_grid(lines: Sequence[Line], width: int, has_rebuses: bool, has_digits: bool) -> Found:
    squares = {
        (row, col): square
        for row, line in enumerate(lines)
        for col, square in enumerate(_squares(line, width, has_rebuses))
    }
    is_unsolved = {text for text, _ in squares.values()} <= {"0", "."}
    empty = ("?",) if has_digits and not is_unsolved else ("?", "0")
    cells = {at: _cell(text, signs, empty) for at, (text, signs) in squares.items()}
    signs = {at: re.sub(r"(?<=[{\[])[^}\]]*", "", marks) for at, (_, marks) in squares.items()}
    bars = [(at, side) for at in signs for sign in signs[at] for side in _BARS.get(sign, "")]
    grid = grid_of(([cells[row, col] for col in range(width)] for row in range(len(lines))), bars)
    numbered = [at for at in sorted(grid.numbers) if "~" not in signs[at]]
    found = Found(grid, labels={at: str(number) for number, at in enumerate(numbered, 1)})
    found.rebuses = {cell.text for cell in cells.values()}  # `?` and `0` are the only placeholders
    used = set("".join(signs.values()))
    found.note_unshown(name for sign, name in _UNSHOWN.items() if sign in used)
    if "*" in used:
        found.warnings.append("This diagramless puzzle opens as an ordinary crossword.")
    if is_unsolved and any(cell.is_white for cell in cells.values()):
        found.warnings.append("The file holds no answers.")
    return found


def _squares(line: Line, width: int, has_rebuses: bool) -> list[tuple[str, str]]:
    number, text = line
    pattern, squares, done = _LONG_SQUARE if has_rebuses else _SQUARE, [], 0
    while done < min(len(text), _LONGEST_ROW):
        if not (square := pattern.match(text, done)):
            raise InputError(f"line {number}: “{text[done]}” must follow a square")
        squares.append((square["text"], square["decorators"]))
        done = square.end()
    if len(squares) != width:
        raise InputError(f"line {number}: the row has {len(squares)} squares, not {width}")
    return squares


def _cell(text: str, decorators: str, empty: Sequence[str]) -> Cell:
    if text == ".":
        return BLOCK
    cell = EMPTY if text in empty else lettered(re.sub("&(.)", r"\1", text))
    return cell._replace(circled="@" in decorators, hint="!" in decorators and bool(cell.text))


def square_at(location: str, grid: Grid) -> Position | None:
    """From "a3" or "c1r3". Rows count from the bottom, as on a chessboard."""
    if not (found := _LOCATION.fullmatch(location)):
        return None
    col = ord(found[1]) - ord("a") if found[1] else int(found[3] or found[6]) - 1
    square = (grid.height - int(found[2] or found[4] or found[5]), col)
    return square if square in grid else None


def location_of(square: Position, grid: Grid) -> str:
    return f"c{square[1] + 1}r{grid.height - square[0]}"


def grid_lines(grid: Grid) -> list[str]:
    """With the columns lined up."""
    rows = [[_written(cell) for cell in row] for row in grid.rows]
    widest = max(len(square) for row in rows for square in row)
    return [" ".join(square.ljust(widest) for square in row).rstrip() for row in rows]


def grid_options(grid: Grid) -> Iterator[str]:
    texts = {cell.text for _, cell in grid.items() if cell.is_white}
    signs = set("".join(texts))
    if any(len(text) > 1 for text in texts):
        yield "rebus-cells"
    if any("0" <= sign <= "9" for sign in signs):
        yield "allow-digits"
    if others := sorted(sign for sign in signs if not re.match(r"[A-Z0-9\s]", sign)):
        yield f"allow-chars:{''.join(others)}"


def _written(cell: Cell) -> str:
    text = _SPECIAL.sub(r"&\g<0>", "".join(cell.text.split())) or "?"
    text = re.sub(r"^0(?=.)|(?<=.)0|#", r"&\g<0>", text)
    bar = ("", "|", "_", "+")[cell.bar_after + 2 * cell.bar_below]
    return text + "@" * cell.circled + "!" * cell.is_hint + bar if cell.is_white else "." + bar
