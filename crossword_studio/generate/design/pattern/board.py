"""A block pattern as the kernels see it: flat arrays with a border of blocks all round."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.runtime.kernel import routine

ACROSS, DOWN = 0, 1
WHITE, BLOCK, OUTSIDE = 0, 1, 2
NO_SLOT = -1
UNKNOWN_LETTER = 255  # a given letter that no listed word has


class PatternBoard(NamedTuple):
    """One pattern and its givens. The annealer changes only `black`."""

    stride: int  # from a square to the one below it
    is_lattice: bool  # British: a square may belong to one entry only
    squares: NDArray[np.int32]  # all but the border and the voids
    black: NDArray[np.uint8]  # WHITE, BLOCK, or OUTSIDE for the border and the voids
    fixed: NDArray[np.uint8]  # its colour may not change
    partners: NDArray[np.int32]  # [square, 4]: its images under the symmetry, itself included
    first_letter: NDArray[np.int32]  # where each square's given text starts in `letters`
    letters: NDArray[np.uint8]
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
def find_slots(board: PatternBoard, slots: Slots) -> None:
    black, total = board.black, 0
    for direction in (ACROSS, DOWN):
        step = step_of(board, direction)
        for start in board.squares:
            if black[start] or not black[start - step]:
                continue
            if black[start + step]:
                slots.through[direction, start] = NO_SLOT
                continue
            square, length = start, 0
            while not black[square]:
                slots.through[direction, square] = total
                square += step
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
    return board.first_letter[square] == board.first_letter[square + 1]
