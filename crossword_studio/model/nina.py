"""A nina: a message hidden in the unchecked squares round the edge of a British grid."""

from dataclasses import replace

from crossword_studio.errors import InputError
from crossword_studio.model import editing
from crossword_studio.model.grid import Direction, Grid, Kind, Position
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.rules import pattern_is_unfinished, pattern_style
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.model.text import letters_of, to_answer

_SMALLEST_SIDE = 7


def perimeter(grid: Grid) -> list[Position]:
    """The outermost squares, clockwise from the first."""
    bottom, right = grid.height - 1, grid.width - 1
    return [
        *((0, col) for col in range(right)),
        *((row, right) for row in range(bottom)),
        *((bottom, col) for col in range(right, 0, -1)),
        *((row, 0) for row in range(bottom, 0, -1)),
    ]


def has_unchecked_perimeter(grid: Grid) -> bool:
    """Whether no entry runs along the edge."""
    squares = perimeter(grid)
    pairs = zip(squares, [*squares[1:], *squares[:1]], strict=True)
    return bool(squares) and not any(grid[a].is_white and grid[b].is_white for a, b in pairs)


def nina_squares(puzzle: Puzzle) -> list[Position]:
    """Where a message would go, clockwise. Raises InputError if the grid has no place for one."""
    grid = _with_unchecked_perimeter(puzzle)
    return [at for at in perimeter(grid) if grid[at].is_white]


def nina_of(puzzle: Puzzle) -> str:
    """The user's letters on an unchecked perimeter, as `with_nina` would take them."""
    own = puzzle.grid.without_pencil()
    if not has_unchecked_perimeter(own):
        return ""
    squares = [at for at in perimeter(own) if own[at].is_white]
    rows = _top_and_bottom(own, squares)
    is_in_rows = {at for at in squares if own[at].text} == set(rows)
    return "".join(own[at].text or "?" for at in (rows if is_in_rows else squares)).rstrip("?")


def with_nina(puzzle: Puzzle, message: str) -> Puzzle:
    """The perimeter made unchecked, and the message inked on it, with `?` for any letter.

    It runs clockwise from the top left, unless it is just as long as the top and bottom rows.
    Then it reads along each of them.
    """
    grid, squares = _with_unchecked_perimeter(puzzle), nina_squares(puzzle)
    pieces = (to_answer(piece, puzzle.lettering) for piece in message.split("?"))
    letters = letters_of("?".join(pieces), puzzle.lettering)
    if len(letters) > len(squares):
        raise InputError(
            f"the nina has {len(letters)} letters, and the perimeter has room for {len(squares)}"
        )
    rows = _top_and_bottom(grid, squares)
    texts = dict(zip(rows if len(letters) == len(rows) else squares, letters, strict=False))
    grid = editing.erase(grid, [at for at in squares if not _is_in_own_word(grid, at)])
    grid = editing.write(grid, {at: text for at, text in texts.items() if text != "?"})
    return puzzle.with_grid(grid, keep_stale=False)


def _top_and_bottom(grid: Grid, squares: list[Position]) -> list[Position]:
    return sorted(at for at in squares if at[0] in (0, grid.height - 1))


def _is_in_own_word(grid: Grid, square: Position) -> bool:
    entries = (grid.entry_at(square, direction) for direction in Direction)
    return any(entry and entry.is_complete for entry in entries)


def _with_unchecked_perimeter(puzzle: Puzzle) -> Grid:
    """The user's own squares, since whatever was generated would not suit the message."""
    own = puzzle.grid.without_pencil()
    if pattern_style(replace(puzzle, grid=own)) is not Style.BRITISH:
        raise InputError("a nina needs the British style")
    if has_unchecked_perimeter(own):
        return own
    if not (own.height % 2 and own.width % 2 and min(own.height, own.width) >= _SMALLEST_SIDE):
        raise InputError(f"a nina needs odd sides, of {_SMALLEST_SIDE} squares or more")
    edge = perimeter(own)
    is_in_use = any(own[at].text if at in edge[::2] else not own[at].is_white for at in edge)
    if is_in_use or not pattern_is_unfinished(puzzle):
        raise InputError(
            "words run along the edge of this grid; start a nina from a blank grid, or from one of "
            "the Nina patterns"
        )
    return editing.paint(
        own, [at for at in edge[::2] if own[at].is_white], Kind.BLOCK, Symmetry.NONE
    )
