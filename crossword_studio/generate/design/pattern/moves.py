"""Random changes to a pattern that keep its symmetry and, if American, its three-letter minimum.

A move paints a square or a few, or on a barred board some edges, then whatever else the minimum
forces. It gives False when that would change a fixed one or too many, and the caller undoes it.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.design.pattern.board import (
    ACROSS,
    BLOCK,
    WHITE,
    PatternBoard,
    edge_after,
    is_cut_after,
    run_through,
    step_of,
)
from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.runtime.rng import RandomState, random_below, random_unit

_SHORTEST_RUN = 3
_LARGEST_CLUSTER = 6  # blocks that move as one; moving more is seldom accepted
_PICKING_TRIES = 30  # to find a square of the colour wanted
# The chances of the moves, cumulative; the rest moves a cluster anywhere.
_ADD, _REMOVE, _NUDGE, _SLIDE = 0.25, 0.4, 0.7, 0.85
_FLIP_BAR, _SLIDE_BAR = 0.3, 0.55  # the rest lays a run of a random length
_SHORTEST_BARRED = 4  # a run of three is usually barred off too, but a small grid may need it
_KEEPS_THREE = 0.2

LARGEST_MOVE = 40  # squares flipped, with all that they force; a larger move is given up


class Changes(NamedTuple):
    """The squares or edges whose colour a move has flipped, in order. One may be flipped twice."""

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
    if board.is_barred:
        return _move_bars(board, changes, focus, rng) and changes.total[0] > 0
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
def lay_run(
    board: PatternBoard,
    changes: Changes,
    square: int,
    direction: int,
    length: int,
    rng: RandomState,
) -> int:
    """Make a slot that starts or ends where a white square's run does. Gives its start, or 0."""
    step = step_of(board, direction)
    start, old_length = run_through(board, square, direction)
    if random_unit(rng) < 0.5:
        start += (old_length - length) * step
    last = start + (length - 1) * step
    if start < board.stride or last + board.stride >= len(board.letter_count):
        return 0
    for at in range(start, last + step, step):
        if board.black[at] and not _paint(board, changes, at, WHITE):
            return 0
        is_barred = at != last and board.is_barred and board.black[edge_after(board, at, direction)]
        if is_barred and not _paint(board, changes, edge_after(board, at, direction), WHITE):
            return 0
    for before, end in ((start - step, start - step), (last, last + step)):
        cut = edge_after(board, before, direction) if board.is_barred else end
        if not is_cut_after(board, before, direction) and not _paint(board, changes, cut, BLOCK):
            return 0
    return start if not board.is_barred or _bar_short_runs(board, changes, rng) else 0


@routine
def _move_bars(
    board: PatternBoard, changes: Changes, focus: NDArray[np.int32], rng: RandomState
) -> bool:
    square, direction = focus[random_below(rng, len(focus))], random_below(rng, 2)
    step, kind = step_of(board, direction), random_unit(rng)
    if kind >= _SLIDE_BAR:
        side = (
            board.stride if direction == ACROSS else len(board.letter_count) // board.stride
        ) - 2
        length = _SHORTEST_RUN + random_below(rng, side - _SHORTEST_RUN + 1)
        return lay_run(board, changes, square, direction, length, rng) > 0
    if kind < _FLIP_BAR:
        edge = edge_after(board, square, direction)
        moved = _paint(board, changes, edge, board.black[edge] ^ BLOCK)
    else:
        start, length = run_through(board, square, direction)
        edge = edge_after(board, start + (length * random_below(rng, 2) - 1) * step, direction)
        moved = _paint(board, changes, edge, WHITE)
        moved = moved and _paint(
            board, changes, edge + step * (2 * random_below(rng, 2) - 1), BLOCK
        )
    return moved and _bar_short_runs(board, changes, rng)


@routine
def _bar_short_runs(board: PatternBoard, changes: Changes, rng: RandomState) -> bool:
    """Cut each short run beside a changed edge into unchecked letters."""
    shortest = _SHORTEST_RUN if random_unit(rng) < _KEEPS_THREE else _SHORTEST_BARRED
    for index in range(changes.total[0]):
        plane, square = divmod(changes.squares[index], len(board.letter_count))
        direction = plane - 1
        step = step_of(board, direction)
        for side in (square, square + step):
            start, length = run_through(board, side, direction)
            for offset in range(length - 1 if length < shortest else 0):
                edge = edge_after(board, start + offset * step, direction)
                if not _paint(board, changes, edge, BLOCK):
                    return False
    return True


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
