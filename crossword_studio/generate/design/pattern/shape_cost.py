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
    PatternBoard,
    Slots,
    is_cut_after,
    is_given,
    step_of,
)
from crossword_studio.generate.runtime.kernel import routine

# The cost of each flaw. Raising one trades ease of filling for a pattern with less of it.
_BLOCK = 0.3  # each block
_CHEATER = 2.0  # a block that could go without changing the number of words
_SQUARES_PER_CHEATER = 37  # past six in a 15×15 they cost double
_CLUMP = 3.0  # each 2×2 of blocks
_BEND = 0.4  # each L of three blocks: straight fingers and diagonals look lighter
_WALL = 1.3  # each four blocks in a line
_SURPLUS_THREE = 4.0  # each three-letter entry past the limit
_MISSING_WORD = 3.0  # each entry short of the number wanted
_RIVAL_ACROSS = 6.0  # an across entry that is longer than a theme answer; a third of it if equal
_NEAR_THEME_LENGTH = 3  # an across entry this close to a theme answer's length earns nothing
_STACKED_LENGTH = 9  # the shortest entries that count as a stack
_UNDER_HALF_CHECKED = 0.7  # each British entry with fewer than half of its letters crossed
_DOUBLE_UNCHECKED = 3.0  # each two unchecked letters in a row, inside a British entry
_FULLY_CHECKED = 2.0  # each British or barred entry that its crossings give away
_BARRED_UNCHECKED = 0.25  # each; without it, every barred entry would have all that it may
_OPEN_PATCH = 14.0  # each 2×2 of white squares in a lattice
_LATTICE_WALL = 0.5  # each block that joins two others in a British lattice
_SEPARATE_PART = 25.0  # each part that is cut off from the rest
_PINCH = 12.0  # a single square that joins a corner to the rest
_SMALLEST_CORNER = 8  # fewer squares than this are only the loose end of a British entry


class PatternTargets(NamedTuple):
    """What is asked of this pattern."""

    max_words: int
    min_words: int
    max_blocks: int
    max_threes: int  # past it, each is a fault in a lattice, and otherwise a cost
    long_length: int
    min_long_words: int
    min_stacked: int  # long entries that lie against another
    missing_long_word: float  # the cost of each of those two kinds that is lacking
    shortest_theme: int
    length_costs: NDArray[np.float64]  # the cost of one more entry of each length
    most_unchecked: NDArray[np.int64]  # by length; only British and barred entries have any


class DfsScratch(NamedTuple):
    """Working arrays for a depth-first search over the white squares."""

    order: NDArray[np.int32]
    low: NDArray[np.int32]  # the earliest square that a square's subtree touches
    tried: NDArray[np.int32]
    path: NDArray[np.int32]


def new_dfs_scratch(size: int) -> DfsScratch:
    return DfsScratch(*np.zeros((4, size), np.int32))


@routine
def shape_cost(board: PatternBoard, slots: Slots, targets: PatternTargets) -> tuple[float, int]:
    words = slots.total[0]
    cost, blocks = _block_costs(board)
    cost += _length_costs(board, slots, targets) + _MISSING_WORD * max(0, targets.min_words - words)
    faults = max(0, words - targets.max_words) + max(0, blocks - targets.max_blocks)
    if board.is_lattice or board.is_barred:
        checking, breaches = _checking_costs(board, slots, targets)
        cost += checking
        faults += breaches
    return cost, faults


@routine
def _block_costs(board: PatternBoard) -> tuple[float, int]:
    black, below = board.black, board.stride
    cost, blocks, cheaters = 0.0, 0, 0
    for square in board.squares:
        if not black[square]:
            if board.is_lattice and not black[square + 1] and not black[square + below]:
                cost += _OPEN_PATCH * (not black[square + below + 1])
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
def _is_block(board: PatternBoard, square: int) -> bool:
    return board.black[square] == BLOCK


@routine
def _length_costs(board: PatternBoard, slots: Slots, targets: PatternTargets) -> float:
    cost, threes, long_words, stacked = 0.0, 0, 0, 0
    for slot in range(slots.total[0]):
        length = slots.length[slot]
        stacked += targets.min_stacked > 0 and _is_stacked(board, slots, slot)
        # A ghost word is one of the grid's ordinary entries, and may come and go.
        if is_given(board, slots, slot) and not (board.is_lattice or board.is_barred):
            continue
        cost += targets.length_costs[length]
        threes += length == 3
        is_across = slots.direction[slot] == ACROSS
        looks_thematic = is_across and length + _NEAR_THEME_LENGTH >= targets.shortest_theme
        long_words += length >= targets.long_length and not looks_thematic
        if is_across and length >= targets.shortest_theme:
            cost += _RIVAL_ACROSS if length > targets.shortest_theme else _RIVAL_ACROSS / 3
    cost += _SURPLUS_THREE * max(0, threes - targets.max_threes)
    missing = max(0, targets.min_long_words - long_words) + max(0, targets.min_stacked - stacked)
    return cost + targets.missing_long_word * missing


@routine
def _is_stacked(board: PatternBoard, slots: Slots, slot: int) -> bool:
    """Whether it is long, and another long entry lies beside its middle, on the next line."""
    direction, length = slots.direction[slot], slots.length[slot]
    middle = slots.start[slot] + length // 2 * step_of(board, direction)
    beside = middle + step_of(board, 1 - direction)
    if length < _STACKED_LENGTH or board.black[beside]:
        return False
    other = slots.through[direction, beside]
    return other != NO_SLOT and slots.length[other] >= _STACKED_LENGTH


@routine
def _checking_costs(
    board: PatternBoard, slots: Slots, targets: PatternTargets
) -> tuple[float, int]:
    cost, faults, threes = 0.0, 0, 0
    for slot in range(slots.total[0]):
        start, length, direction = slots.start[slot], slots.length[slot], slots.direction[slot]
        step = step_of(board, direction)
        unchecked, in_a_row = 0, 0
        for index in range(length):
            is_unchecked = slots.through[1 - direction, start + index * step] == NO_SLOT
            unchecked += is_unchecked
            in_a_row = in_a_row + 1 if is_unchecked else 0
            if in_a_row >= 2:
                cost += _DOUBLE_UNCHECKED
                faults += board.is_barred or in_a_row > 2 or index == 1 or index == length - 1
        threes += length == 3
        cost += _BARRED_UNCHECKED * unchecked * board.is_barred
        faults += (length < 3) + max(0, unchecked - targets.most_unchecked[length])
        cost += _UNDER_HALF_CHECKED * (2 * unchecked > length) + _FULLY_CHECKED * (unchecked == 0)
    faults += max(0, threes - targets.max_threes) if board.is_lattice else 0
    for square in board.squares:
        if not board.black[square]:
            faults += slots.through[ACROSS, square] == slots.through[DOWN, square] == NO_SLOT
    return cost, faults


@routine
def flow_cost(board: PatternBoard, dfs: DfsScratch) -> tuple[float, int]:
    """The cost of parts that are cut off, or joined to the rest by one square."""
    whites = 0
    for square in board.squares:
        dfs.order[square] = 0
        whites += not board.black[square]
    parts, pinches, visited = 0, 0, 0
    for square in board.squares:
        if not board.black[square] and dfs.order[square] == 0:
            visited, found = _search_part(board, dfs, square, visited, whites)
            parts += 1
            pinches += found
    return _SEPARATE_PART * abs(parts - 1) + _PINCH * pinches, abs(parts - 1)


@routine
def _search_part(
    board: PatternBoard, dfs: DfsScratch, root: int, visited: int, whites: int
) -> tuple[int, int]:
    """Tarjan's search for cut vertices. Gives the squares visited so far, and the pinches."""
    steps = (1, board.stride, -1, -board.stride)
    visited += 1
    dfs.order[root] = dfs.low[root] = visited
    dfs.path[0], dfs.tried[root] = root, 0
    depth, pinches = 0, 0
    while depth >= 0:
        square = dfs.path[depth]
        if dfs.tried[square] == len(steps):
            depth -= 1
            parent = dfs.path[max(depth, 0)]
            dfs.low[parent] = min(dfs.low[parent], dfs.low[square])
            beyond = visited - dfs.order[square] + 1
            if depth >= 0 and dfs.low[square] >= dfs.order[parent]:
                pinches += min(beyond, whites - beyond - 1) >= _SMALLEST_CORNER
            continue
        neighbour, direction = square + steps[dfs.tried[square]], dfs.tried[square] % 2
        dfs.tried[square] += 1
        if is_cut_after(board, min(square, neighbour), direction):
            continue
        if dfs.order[neighbour]:
            dfs.low[square] = min(dfs.low[square], dfs.order[neighbour])
        else:
            visited += 1
            depth += 1
            dfs.order[neighbour] = dfs.low[neighbour] = visited
            dfs.path[depth], dfs.tried[neighbour] = neighbour, 0
    return visited, pinches
