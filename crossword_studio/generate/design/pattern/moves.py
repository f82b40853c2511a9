"""Random changes to a pattern that keep its symmetry and, if American, its three-letter minimum.

A move paints a square or a few, then whatever else the minimum forces. It gives False when that
would change a fixed square or too many, and the caller then undoes it.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.design.pattern.board import BLOCK, WHITE, PatternBoard
from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.runtime.rng import RandomState, random_below, random_unit

_SHORTEST_RUN = 3
_LARGEST_CLUSTER = 6  # blocks that move as one; moving more is seldom accepted
_PICKING_TRIES = 30  # to find a square of the colour wanted
# The chances of the moves, cumulative; the rest moves a cluster anywhere.
_ADD, _REMOVE, _NUDGE, _SLIDE = 0.25, 0.4, 0.7, 0.85

LARGEST_MOVE = 40  # squares flipped, with all that they force; a larger move is given up


class Changes(NamedTuple):
    """The squares whose colour a move has flipped, in order. One may be flipped twice."""

    total: NDArray[np.int32]  # one element
    squares: NDArray[np.int32]
    cluster: NDArray[np.int32]  # scratch


def new_changes() -> Changes:
    return Changes(*(np.zeros(size, np.int32) for size in (1, LARGEST_MOVE, _LARGEST_CLUSTER)))


@routine
def make_move(
    board: PatternBoard, changes: Changes, focus: NDArray[np.int32], rng: RandomState
) -> bool:
    """Change the pattern at one of the squares in `focus`."""
    changes.total[0] = 0
    kind = random_unit(rng)
    if kind < _ADD:
        moved = _paint(board, changes, _pick(board, focus, WHITE, rng), BLOCK)
    elif kind < _NUDGE:
        block = _pick(board, focus, BLOCK, rng)
        moved = _paint(board, changes, block, WHITE) and _widen_short_runs(board, changes, rng)
        if moved and kind >= _REMOVE:
            moved = _paint(board, changes, block + _small_shift(board, rng), BLOCK)
    else:
        size = _lift_cluster(board, changes, _pick(board, focus, BLOCK, rng))
        moved = size > 0
        if kind < _SLIDE:
            shift = _small_shift(board, rng)
            for index in range(size):
                _paint(board, changes, changes.cluster[index] + shift, BLOCK)
        else:
            moved = moved and _paint(board, changes, _pick(board, focus, WHITE, rng), BLOCK)
    return moved and _close_short_runs(board, changes) and changes.total[0] > 0


@routine
def undo_move(board: PatternBoard, changes: Changes) -> None:
    for index in range(changes.total[0]):
        board.black[changes.squares[index]] ^= BLOCK


@routine
def _pick(board: PatternBoard, focus: NDArray[np.int32], colour: int, rng: RandomState) -> int:
    """A square of this colour, unless they are very rare."""
    square = focus[0]
    for _ in range(_PICKING_TRIES):
        square = focus[random_below(rng, len(focus))]
        if board.black[square] == colour:
            break
    return square


@routine
def _small_shift(board: PatternBoard, rng: RandomState) -> int:
    """To a neighbouring square, more often beside it than diagonal; in a lattice, two along."""
    below = board.stride
    straight = (1, -1, below, -below)[random_below(rng, 4)]
    if random_unit(rng) < 0.7:
        return straight
    if board.is_lattice:
        return 2 * straight
    return (below + 1, below - 1, 1 - below, -1 - below)[random_below(rng, 4)]


@routine
def _paint(board: PatternBoard, changes: Changes, square: int, colour: int) -> bool:
    """Colour the square and its partners."""
    if not 0 <= square < len(board.black) or board.fixed[square]:
        return False
    if changes.total[0] + board.partners.shape[1] > len(changes.squares):
        return False
    for index in range(board.partners.shape[1]):
        partner = board.partners[square, index]
        if board.black[partner] != colour:
            board.black[partner] = colour
            changes.squares[changes.total[0]] = partner
            changes.total[0] += 1
    return True


@routine
def _lift_cluster(board: PatternBoard, changes: Changes, block: int) -> int:
    """Clear a block and those that touch it, list them in `changes.cluster`, and count them."""
    if board.black[block] != BLOCK or not _paint(board, changes, block, WHITE):
        return 0
    changes.cluster[0] = block
    done, size = 0, 1
    while done < size:
        for step in (1, -1, board.stride, -board.stride):
            square = changes.cluster[done] + step
            has_room = size < _LARGEST_CLUSTER
            if has_room and board.black[square] == BLOCK and _paint(board, changes, square, WHITE):
                changes.cluster[size] = square
                size += 1
        done += 1
    return size


@routine
def _run_ends(board: PatternBoard, square: int, step: int) -> tuple[int, int]:
    """The black squares just before and just after the run through a white square."""
    before, after = square - step, square + step
    while not board.black[before]:
        before -= step
    while not board.black[after]:
        after += step
    return before, after


@routine
def _block_if_short(board: PatternBoard, changes: Changes, square: int) -> bool:
    for step in (1, board.stride):
        if not board.black[square]:
            before, after = _run_ends(board, square, step)
            if after - before <= _SHORTEST_RUN * step:
                return _paint(board, changes, square, BLOCK)
    return True


@routine
def _close_short_runs(board: PatternBoard, changes: Changes) -> bool:
    done = 0
    while done < changes.total[0] and not board.is_lattice:
        for step in (0, 1, -1, board.stride, -board.stride):
            if not _block_if_short(board, changes, changes.squares[done] + step):
                return False
        done += 1
    return True


@routine
def _widen_short_runs(board: PatternBoard, changes: Changes, rng: RandomState) -> bool:
    """Clear more blocks until each square that was just cleared is in long enough runs."""
    done = 0
    while done < changes.total[0] and not board.is_lattice:
        for step in (1, board.stride):
            before, after = _run_ends(board, changes.squares[done], step)
            while after - before <= _SHORTEST_RUN * step:
                forward = board.fixed[before] or (not board.fixed[after] and random_unit(rng) < 0.5)
                if not _paint(board, changes, after if forward else before, WHITE):
                    return False
                before, after = _run_ends(board, changes.squares[done], step)
        done += 1
    return True
