"""A pattern as the kernels see it: flat arrays with a border of blocks all round.

On a barred board, `black`, `fixed` and `partners` go on past the squares, with an element for the
edge after each square and then one for the edge below it. A black edge is a bar.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.runtime.kernel import routine

ACROSS, DOWN = 0, 1
WHITE, BLOCK, OUTSIDE = 0, 1, 2
NO_SLOT = -1
CHANGING_ARRAYS = ("black", "first_letter", "letter_count", "given_length", "fill_penalty")


class PatternBoard(NamedTuple):
    """One pattern and its givens. The annealer changes `black`, and writes in ghost words."""

    stride: int  # from a square to the one below it
    is_lattice: bool  # British: a square may belong to one entry only
    is_barred: bool  # likewise, and the moves change bars instead of blocks
    squares: NDArray[np.int32]  # all but the border and the voids
    black: NDArray[np.uint8]  # WHITE, BLOCK, or OUTSIDE for the border and the voids
    fixed: NDArray[np.uint8]  # its colour may not change
    partners: NDArray[np.int32]  # [square, 4]: its images under the symmetry, itself included
    first_letter: NDArray[np.int32]  # where each square's given text starts in `letters`
    letter_count: NDArray[np.int32]
    letters: NDArray[np.uint8]  # past the alphabet, for one that no listed word has
    given_length: NDArray[np.int32]  # [direction, square]: a complete given answer starts here
    fill_penalty: NDArray[np.float32]  # how much harder to fill a square proved than was estimated


class Slots(NamedTuple):
    """The runs of two or more white squares, as `find_slots` last found them."""

    total: NDArray[np.int32]  # one element
    start: NDArray[np.int32]
    length: NDArray[np.int32]
    direction: NDArray[np.int32]
    through: NDArray[np.int32]  # [direction, square]: the slot, or NO_SLOT


def new_slots(size: int) -> Slots:
    start, length, direction = np.zeros((3, size), np.int32)
    return Slots(np.zeros(1, np.int32), start, length, direction, np.zeros((2, size), np.int32))


@routine
def step_of(board: PatternBoard, direction: int) -> int:
    return 1 if direction == ACROSS else board.stride


@routine
def edge_after(board: PatternBoard, square: int, direction: int) -> int:
    return (1 + direction) * len(board.letter_count) + square


@routine
def is_cut_after(board: PatternBoard, square: int, direction: int) -> bool:
    """Whether no entry runs from this square into the next."""
    if board.black[square] or board.black[square + step_of(board, direction)]:
        return True
    return board.is_barred and board.black[edge_after(board, square, direction)] != WHITE


@routine
def run_through(board: PatternBoard, square: int, direction: int) -> tuple[int, int]:
    """The first square and the length of the run that a white square is in."""
    step, start, length = step_of(board, direction), square, 1
    while not is_cut_after(board, start - step, direction):
        start -= step
    while not is_cut_after(board, start + (length - 1) * step, direction):
        length += 1
    return start, length


@routine
def find_slots(board: PatternBoard, slots: Slots) -> None:
    black, total = board.black, 0
    for direction in (ACROSS, DOWN):
        step = step_of(board, direction)
        for start in board.squares:
            if black[start] or not is_cut_after(board, start - step, direction):
                continue
            if is_cut_after(board, start, direction):
                slots.through[direction, start] = NO_SLOT
                continue
            square, length = start, 1
            slots.through[direction, square] = total
            while not is_cut_after(board, square, direction):
                square += step
                slots.through[direction, square] = total
                length += 1
            slots.start[total] = start
            slots.length[total] = length
            slots.direction[total] = direction
            total += 1
    slots.total[0] = total


@routine
def is_given(board: PatternBoard, slots: Slots, slot: int) -> bool:
    return board.given_length[slots.direction[slot], slots.start[slot]] == slots.length[slot]


@routine
def is_empty(board: PatternBoard, square: int) -> bool:
    return board.letter_count[square] == 0
