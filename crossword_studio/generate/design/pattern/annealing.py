"""Simulated annealing over patterns, under the costs of shape, flow, filling and a ghost theme."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.design.pattern.board import (
    PatternBoard,
    Slots,
    find_slots,
    new_slots,
)
from crossword_studio.generate.design.pattern.fillability import Estimate, fill_cost, new_estimate
from crossword_studio.generate.design.pattern.ghost_words import (
    GhostWords,
    copy_spots,
    ghost_cost,
    move_ghost,
    write_ghosts,
)
from crossword_studio.generate.design.pattern.interlock import (
    InterlockScratch,
    interlock_cost,
    new_interlock_scratch,
)
from crossword_studio.generate.design.pattern.moves import (
    LARGEST_MOVE,
    Changes,
    make_move,
    new_changes,
    undo_move,
)
from crossword_studio.generate.design.pattern.profiles import Profiles, WeightedWords, new_profiles
from crossword_studio.generate.design.pattern.shape_cost import (
    DfsScratch,
    PatternTargets,
    flow_cost,
    new_dfs_scratch,
    shape_cost,
)
from crossword_studio.generate.runtime.kernel import kernel, routine
from crossword_studio.generate.runtime.rng import RandomState, random_unit

COST, SHAPE, FAULTS = range(3)  # the parts of PatternRecord.verdict
END_OF_MOVE = -1
_TRAIL_LENGTH = 512  # squares logged in one slice, for a watcher
# One move seldom saves more than this share of the cost of filling, so a move whose shape alone
# would need more is refused without the estimate, which is the slow part.
_MOST_SAVED = 0.25
_GHOST_MOVES = 0.7  # their share of all moves, if there is a ghost theme


class PatternWorkspace(NamedTuple):
    """One thread's working arrays, for any number of boards of one size."""

    slots: Slots
    profiles: Profiles
    estimate: Estimate
    dfs: DfsScratch
    interlock: InterlockScratch
    changes: Changes


class PatternRecord(NamedTuple):
    """The best pattern met, a faultless one if there was any, and the slice's first moves."""

    black: NDArray[np.uint8]
    ghost_spot: NDArray[np.int32]
    verdict: NDArray[np.float64]
    trail: NDArray[np.int32]  # flipped squares, with END_OF_MOVE after each move
    trail_length: NDArray[np.int32]


def new_workspace(size: int, alphabet_size: int) -> PatternWorkspace:
    return PatternWorkspace(
        new_slots(size),
        new_profiles(alphabet_size),
        new_estimate(size),
        new_dfs_scratch(size),
        new_interlock_scratch(size),
        new_changes(),
    )


def new_record(board: PatternBoard, ghosts: GhostWords) -> PatternRecord:
    trail, trail_length = np.zeros(_TRAIL_LENGTH, np.int32), np.zeros(1, np.int32)
    verdict = np.full(3, math.inf)
    return PatternRecord(board.black.copy(), ghosts.spot.copy(), verdict, trail, trail_length)


@kernel
def anneal(
    board: PatternBoard,
    ghosts: GhostWords,
    targets: PatternTargets,
    words: WeightedWords,
    work: PatternWorkspace,
    record: PatternRecord,
    focus: NDArray[np.int32],
    temperature: float,
    fault_price: float,
    moves: int,
    rng: RandomState,
) -> None:
    """Try this many moves at one temperature, and one price for each fault."""
    record.trail_length[0] = 0
    has_ghosts = len(ghosts.spot) > 0
    least_share = 0.0 if has_ghosts else 1 - _MOST_SAVED  # one ghost word may be most of the cost
    shape, filling, faults = _judge(board, ghosts, targets, words, work, fault_price, math.inf, 0.0)
    _keep_if_best(board, ghosts, record, shape + filling, shape, faults)
    energy = shape + filling + fault_price * faults
    for _ in range(moves if len(focus) else 0):
        copy_spots(ghosts.spot, ghosts.spot_before)
        if has_ghosts and random_unit(rng) < _GHOST_MOVES:
            moved = move_ghost(board, ghosts, work.changes, focus, rng)
        else:
            moved = make_move(board, work.changes, focus, rng)
        if moved:
            threshold = energy - temperature * math.log(1 - random_unit(rng))
            shape, new_filling, faults = _judge(
                board, ghosts, targets, words, work, fault_price, threshold, least_share * filling
            )
            if shape + new_filling + fault_price * faults <= threshold:
                filling = new_filling
                energy = shape + filling + fault_price * faults
                _keep_if_best(board, ghosts, record, shape + filling, shape, faults)
                _extend_trail(record, work.changes)
                continue
        undo_move(board, work.changes)
        copy_spots(ghosts.spot_before, ghosts.spot)


@routine
def _judge(
    board: PatternBoard,
    ghosts: GhostWords,
    targets: PatternTargets,
    words: WeightedWords,
    work: PatternWorkspace,
    fault_price: float,
    threshold: float,
    least_filling: float,
) -> tuple[float, float, int]:
    """The costs of shape and of filling, and the faults. It gives up once above the threshold."""
    if len(ghosts.spot):
        write_ghosts(board, ghosts)
    find_slots(board, work.slots)
    shape, faults = shape_cost(board, work.slots, targets)
    unearned, loose_parts = ghost_cost(ghosts)
    shape, faults = shape + unearned, faults + loose_parts
    if shape + least_filling + fault_price * faults > threshold:
        return shape, math.inf, faults
    filling, dead_ends = fill_cost(board, work.slots, words, work.profiles, work.estimate)
    faults += dead_ends
    if shape + filling + fault_price * faults > threshold:
        return shape, math.inf, faults
    flow, cut_off = flow_cost(board, work.dfs)
    if board.is_lattice or board.is_barred:
        flow += interlock_cost(board, work.slots, work.interlock)
    return shape + flow, filling, faults + cut_off


@routine
def _keep_if_best(
    board: PatternBoard,
    ghosts: GhostWords,
    record: PatternRecord,
    cost: float,
    shape: float,
    faults: int,
) -> None:
    best = record.verdict
    if faults < best[FAULTS] or (faults == best[FAULTS] and cost < best[COST]):
        best[COST], best[SHAPE], best[FAULTS] = cost, shape, faults
        for index in range(len(board.black)):
            record.black[index] = board.black[index]
        copy_spots(ghosts.spot, record.ghost_spot)


@routine
def _extend_trail(record: PatternRecord, changes: Changes) -> None:
    length = record.trail_length[0]
    if length + LARGEST_MOVE < _TRAIL_LENGTH:
        for index in range(changes.total[0]):
            record.trail[length + index] = changes.squares[index]
        record.trail[length + changes.total[0]] = END_OF_MOVE
        record.trail_length[0] += changes.total[0] + 1
