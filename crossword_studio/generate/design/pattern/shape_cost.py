"""How far a pattern is from one that an editor would print.

Each function gives a cost, on the same scale as the cost of filling, and a count of faults:
breaches of a rule or a limit, which a finished pattern may not have at any price.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.design.pattern.board import (
    ACROSS,
    BLOCK,
    DOWN,
    NO_SLOT,
    Board,
    Slots,
    is_given,
    step_of,
)
from crossword_studio.generate.runtime.kernel import routine

_BLOCK = 0.3
_CHEATER = 2.0  # a block that could go without changing the number of words
_SQUARES_PER_CHEATER = 37  # past six in a 15×15 they cost double
_CLUMP = 3.0  # each 2×2 of blocks
_BEND = 0.4  # each L of three blocks: straight fingers and diagonals look lighter
_WALL = 1.3  # each four blocks in a line
_SURPLUS_THREE = 4.0
_MISSING_WORD = 3.0
_MISSING_LONG_WORD = 2.0
_RIVAL_ACROSS = 6.0  # an across entry that is longer than a theme answer; a third of it if equal
_NEAR_THEME_LENGTH = 3  # an across entry this close to a theme answer's length earns nothing
_UNDER_HALF_CHECKED = 0.7
_DOUBLE_UNCHECKED = 2.0
_LATTICE_WALL = 0.5  # each block that joins two others in a British lattice
_SEPARATE_PART = 25.0
_PINCH = 12.0  # a single square that joins a corner to the rest
_SMALLEST_CORNER = 8  # fewer squares than this are only the loose end of a British entry


class Taste(NamedTuple):
    """What is asked of this pattern."""

    max_words: int
    min_words: int
    max_blocks: int
    max_threes: int
    long_length: int
    min_long_words: int
    shortest_theme: int
    length_costs: NDArray[np.float64]  # the cost of one more entry of each length


class Walk(NamedTuple):
    """Working arrays for a depth-first walk over the white squares."""

    order: NDArray[np.int32]
    low: NDArray[np.int32]  # the earliest square that a square's subtree touches
    tried: NDArray[np.int32]
    path: NDArray[np.int32]


def new_walk(size: int) -> Walk:
    return Walk(*np.zeros((4, size), np.int32))


@routine
def shape_cost(board: Board, slots: Slots, taste: Taste) -> tuple[float, int]:
    words = slots.total[0]
    cost, blocks = _block_costs(board)
    cost += _length_costs(board, slots, taste) + _MISSING_WORD * max(0, taste.min_words - words)
    faults = max(0, words - taste.max_words) + max(0, blocks - taste.max_blocks)
    if board.is_lattice:
        checking, breaches = _checking_costs(board, slots)
        cost += checking
        faults += breaches
    return cost, faults


@routine
def _block_costs(board: Board) -> tuple[float, int]:
    black, below = board.black, board.stride
    cost, blocks, cheaters = 0.0, 0, 0
    for square in board.squares:
        if not black[square]:
            continue
        blocks += 1
        cost += _BLOCK
        beside = (black[square - 1] > 0) + (black[square + 1] > 0)
        upright = (black[square - below] > 0) + (black[square + below] > 0)
        if board.is_lattice:
            cost += _LATTICE_WALL * (beside + upright >= 2)
        else:
            cheaters += beside > 0 and upright > 0
        right, under = _is_block(board, square + 1), _is_block(board, square + below)
        cost += _CLUMP * (right and under and black[square + below + 1] > 0)
        left, above = _is_block(board, square - 1), _is_block(board, square - below)
        cost += _BEND * ((left or right) and (above or under))
        cost += _WALL * (left and right and _is_block(board, square + 2))
        cost += _WALL * (above and under and _is_block(board, square + 2 * below))
    surplus = max(0, cheaters - len(board.squares) // _SQUARES_PER_CHEATER)
    return cost + _CHEATER * (cheaters + surplus), blocks


@routine
def _is_block(board: Board, square: int) -> bool:
    return board.black[square] == BLOCK


@routine
def _length_costs(board: Board, slots: Slots, taste: Taste) -> float:
    cost, threes, long_words = 0.0, 0, 0
    for slot in range(slots.total[0]):
        if is_given(board, slots, slot):
            continue
        length = slots.length[slot]
        cost += taste.length_costs[length]
        threes += length == 3
        is_across = slots.direction[slot] == ACROSS
        looks_thematic = is_across and length + _NEAR_THEME_LENGTH >= taste.shortest_theme
        long_words += length >= taste.long_length and not looks_thematic
        if is_across and length >= taste.shortest_theme:
            cost += _RIVAL_ACROSS if length > taste.shortest_theme else _RIVAL_ACROSS / 3
    cost += _SURPLUS_THREE * max(0, threes - taste.max_threes)
    return cost + _MISSING_LONG_WORD * max(0, taste.min_long_words - long_words)


@routine
def _checking_costs(board: Board, slots: Slots) -> tuple[float, int]:
    cost, faults = 0.0, 0
    for slot in range(slots.total[0]):
        start, length, direction = slots.start[slot], slots.length[slot], slots.direction[slot]
        step = step_of(board, direction)
        checked, in_a_row = 0, 0
        for square in range(start, start + length * step, step):
            is_checked = slots.through[1 - direction, square] != NO_SLOT
            checked += is_checked
            in_a_row = 0 if is_checked else in_a_row + 1
            cost += _DOUBLE_UNCHECKED * (in_a_row == 2)
            faults += in_a_row >= 3
        faults += (length < 3) + (checked < length // 2)
        cost += _UNDER_HALF_CHECKED * (2 * checked < length)
    for square in board.squares:
        if not board.black[square]:
            faults += slots.through[ACROSS, square] == slots.through[DOWN, square] == NO_SLOT
    return cost, faults


@routine
def flow_cost(board: Board, walk: Walk) -> tuple[float, int]:
    """The cost of parts that are cut off, or joined to the rest by one square."""
    whites = 0
    for square in board.squares:
        walk.order[square] = 0
        whites += not board.black[square]
    parts, pinches, visited = 0, 0, 0
    for square in board.squares:
        if not board.black[square] and walk.order[square] == 0:
            visited, found = _walk_part(board, walk, square, visited, whites)
            parts += 1
            pinches += found
    return _SEPARATE_PART * abs(parts - 1) + _PINCH * pinches, abs(parts - 1)


@routine
def _walk_part(board: Board, walk: Walk, root: int, visited: int, whites: int) -> tuple[int, int]:
    """Tarjan's search for cut vertices. Gives the squares visited so far, and the pinches."""
    steps = (1, board.stride, -1, -board.stride)
    visited += 1
    walk.order[root] = walk.low[root] = visited
    walk.path[0], walk.tried[root] = root, 0
    depth, pinches = 0, 0
    while depth >= 0:
        square = walk.path[depth]
        if walk.tried[square] == len(steps):
            depth -= 1
            parent = walk.path[max(depth, 0)]
            walk.low[parent] = min(walk.low[parent], walk.low[square])
            beyond = visited - walk.order[square] + 1
            if depth >= 0 and walk.low[square] >= walk.order[parent]:
                pinches += min(beyond, whites - beyond - 1) >= _SMALLEST_CORNER
            continue
        neighbour = square + steps[walk.tried[square]]
        walk.tried[square] += 1
        if board.black[neighbour]:
            continue
        if walk.order[neighbour]:
            walk.low[square] = min(walk.low[square], walk.order[neighbour])
        else:
            visited += 1
            depth += 1
            walk.order[neighbour] = walk.low[neighbour] = visited
            walk.path[depth], walk.tried[neighbour] = neighbour, 0
    return visited, pinches
