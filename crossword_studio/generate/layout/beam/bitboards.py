"""A window on a board as bitboards: for each row and column, an integer with a bit per square."""

from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.board.board import MARGIN, NOBODY, Board
from crossword_studio.generate.layout.problem.sizes import Size
from crossword_studio.generate.runtime.kernel import routine

WINDOW_SIDE = 58  # with its margins, a line fits the positive bits of an int64
FILLED, CLOSED = range(2)  # squares with a letter; squares no new word along the line may cover

Window = tuple[range, range]  # rows, columns


class Bitboards(NamedTuple):
    """The rows and then the columns, with MARGIN closed squares all round."""

    stack: NDArray[np.int64]  # [words added, FILLED or CLOSED, line]
    walls: NDArray[np.int64]
    origins: NDArray[np.int64]  # the spot of each line's bit 0
    rows: int


def windows_on(size: Size) -> list[Window]:
    """One, unless the grid is very large. Then they overlap."""
    rows, cols = (
        [range(side)]
        if side <= WINDOW_SIDE
        else [range(WINDOW_SIDE), range(side - WINDOW_SIDE, side)]
        for side in size
    )
    return list(product(rows, cols))


def read_bitboards(board: Board, window: Window, depth: int) -> Bitboards:
    rows, cols = (np.arange(span.start - MARGIN, span.stop + MARGIN) for span in window)
    cells = (rows[:, None] + MARGIN) * board.stride + cols
    outside = np.ones(cells.shape, bool)
    outside[MARGIN:-MARGIN, MARGIN:-MARGIN] = False

    def squares(flags: NDArray[np.generic]) -> NDArray[np.bool_]:
        return flags.take(cells, mode="clip").astype(bool)

    def pack(across: NDArray[np.bool_], down: NDArray[np.bool_]) -> NDArray[np.int64]:
        return np.concatenate(
            [lines @ (1 << np.arange(len(lines.T))) for lines in (across, down.T)]
        )

    walls = squares(board.walls)
    walls[:, (cols < 0) | (cols >= board.stride - 1)] = True  # the board has one column of wall
    filled, barred = squares(board.letters) & ~walls, squares(board.barred) | outside
    stack = np.empty((depth + 1, 2, len(rows) + len(cols)), np.int64)
    stack[0, FILLED] = pack(filled, filled)
    stack[0, CLOSED] = pack(*(barred | squares(owners != NOBODY) for owners in board.owners))
    origins = np.concatenate([2 * cells[:, 0], 2 * cells[0] + 1])
    return Bitboards(stack, pack(walls, walls), origins, len(rows))


@routine
def push_word(lines: Bitboards, depth: int, line: int, start: int, length: int) -> None:
    """Make this level of the stack the one below it with a word added."""
    stack = lines.stack
    for each in range(stack.shape[2]):
        stack[depth, FILLED, each] = stack[depth - 1, FILLED, each]
        stack[depth, CLOSED, each] = stack[depth - 1, CLOSED, each]
    stack[depth, FILLED, line] |= stretch(start, length)
    stack[depth, CLOSED, line] |= stretch(start - 1, length + 2)
    is_row = line < lines.rows
    first, bit = (start + lines.rows, 1 << line) if is_row else (start, 1 << (line - lines.rows))
    for crossing in range(first, first + length):
        stack[depth, FILLED, crossing] |= bit
    stack[depth, CLOSED, first - 1] |= bit
    stack[depth, CLOSED, first + length] |= bit


@routine
def open_squares(lines: Bitboards, depth: int, line: int) -> int:
    """Those that a new word along the line may cover: a new letter must touch no old one."""
    stack = lines.stack
    beside = stack[depth, FILLED, line - 1] | stack[depth, FILLED, line + 1]
    blocked = stack[depth, CLOSED, line] | (beside & ~stack[depth, FILLED, line])
    length = len(lines.walls) - lines.rows if line < lines.rows else lines.rows
    return ~blocked & ((1 << length) - 1)


@routine
def spot_at(lines: Bitboards, board: Board, line: int, square: int) -> int:
    return lines.origins[line] + 2 * square * (1 if line < lines.rows else board.stride)


@routine
def stretch(start: int, length: int) -> int:
    return ((1 << length) - 1) << start
