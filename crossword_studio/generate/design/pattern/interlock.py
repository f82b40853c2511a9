"""Whether a British or barred grid is one puzzle, or four small ones joined by a word or two.

The measure is the algebraic connectivity of the graph whose nodes are entries and whose edges are
crossings. Its eigenvector varies slowly over the grid, so the entries' rows and columns are
smoothed along the edges, and the best mixture of the two gives the estimate (Rayleigh-Ritz).
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.design.pattern.board import (
    ACROSS,
    DOWN,
    NO_SLOT,
    PatternBoard,
    Slots,
    step_of,
)
from crossword_studio.generate.runtime.kernel import routine

# Connectivity falls with area. This is 0.32 in a 15×15, a little above published grids' median.
_WANTED_TIMES_SQUARES = 72.0
_DISJOINTED = 30.0  # the cost of having none, on the scale of shape_cost.py
_SMOOTHINGS = 10
_PULL = 0.2  # of the gap between two crossing entries, closed in each smoothing


class InterlockScratch(NamedTuple):
    place: NDArray[np.float64]  # [slot, axis]
    crossings: NDArray[np.int32]  # [crossing, direction]: its two slots


def new_interlock_scratch(size: int) -> InterlockScratch:
    return InterlockScratch(np.zeros((size, 2)), np.zeros((size, 2), np.int32))


@routine
def interlock_cost(board: PatternBoard, slots: Slots, scratch: InterlockScratch) -> float:
    place, crossings, count = scratch.place, scratch.crossings, 0
    for square in board.squares:
        across, down = slots.through[ACROSS, square], slots.through[DOWN, square]
        if not board.black[square] and across != NO_SLOT and down != NO_SLOT:
            crossings[count, ACROSS], crossings[count, DOWN] = across, down
            count += 1
    for slot in range(slots.total[0]):
        first = slots.start[slot]
        last = first + (slots.length[slot] - 1) * step_of(board, slots.direction[slot])
        place[slot, 0] = first // board.stride + last // board.stride
        place[slot, 1] = first % board.stride + last % board.stride
    for _ in range(_SMOOTHINGS):
        for index in range(count):
            across, down = crossings[index, ACROSS], crossings[index, DOWN]
            for axis in range(2):
                pull = _PULL * (place[across, axis] - place[down, axis])
                place[across, axis] -= pull
                place[down, axis] += pull
    wanted = _WANTED_TIMES_SQUARES / len(board.squares)
    return _DISJOINTED * max(0.0, 1 - _least_quotient(scratch, slots.total[0], count) / wanted)


@routine
def _least_quotient(scratch: InterlockScratch, slots: int, crossings: int) -> float:
    """Of a mixture's squared differences along the edges, to its squared deviations."""
    place = scratch.place
    sum_y = sum_x = yy = xx = xy = 0.0
    for slot in range(slots):
        y, x = place[slot, 0], place[slot, 1]
        sum_y, sum_x, yy, xx, xy = sum_y + y, sum_x + x, yy + y * y, xx + x * x, xy + x * y
    count = max(1, slots)
    yy, xx, xy = yy - sum_y**2 / count, xx - sum_x**2 / count, xy - sum_x * sum_y / count
    edge_yy = edge_xx = edge_xy = 0.0
    for index in range(crossings):
        across, down = scratch.crossings[index, ACROSS], scratch.crossings[index, DOWN]
        y, x = place[across, 0] - place[down, 0], place[across, 1] - place[down, 1]
        edge_yy, edge_xx, edge_xy = edge_yy + y * y, edge_xx + x * x, edge_xy + x * y
    # The lesser root of the 2×2 generalised eigenproblem.
    a, c = yy * xx - xy**2, edge_yy * edge_xx - edge_xy**2
    b = edge_yy * xx + edge_xx * yy - 2 * edge_xy * xy
    return 2 * c / (b + math.sqrt(max(0.0, b * b - 4 * a * c))) if b > 0 else 0.0
