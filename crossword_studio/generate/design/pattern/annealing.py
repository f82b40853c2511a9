"""Simulated annealing over block patterns, under the costs of shape, flow and filling."""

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


class PatternWorkspace(NamedTuple):
    """One thread's working arrays, for any number of boards of one size."""

    slots: Slots
    profiles: Profiles
    estimate: Estimate
    dfs: DfsScratch
    changes: Changes


class PatternRecord(NamedTuple):
    """The best pattern met, a faultless one if there was any, and the slice's first moves."""

    black: NDArray[np.uint8]
    verdict: NDArray[np.float64]
    trail: NDArray[np.int32]  # flipped squares, with END_OF_MOVE after each move
    trail_length: NDArray[np.int32]


def new_workspace(size: int, alphabet_size: int) -> PatternWorkspace:
    return PatternWorkspace(
        new_slots(size),
        new_profiles(alphabet_size),
        new_estimate(size),
        new_dfs_scratch(size),
        new_changes(),
    )


def new_record(board: PatternBoard) -> PatternRecord:
    trail, trail_length = np.zeros(_TRAIL_LENGTH, np.int32), np.zeros(1, np.int32)
    return PatternRecord(board.black.copy(), np.full(3, math.inf), trail, trail_length)


@kernel
def anneal(
    board: PatternBoard,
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
    shape, filling, faults = _judge(board, targets, words, work, fault_price, math.inf, 0.0)
    _keep_if_best(board, record, shape + filling, shape, faults)
    energy = shape + filling + fault_price * faults
    for _ in range(moves if len(focus) else 0):
        if make_move(board, work.changes, focus, rng):
            threshold = energy - temperature * math.log(1 - random_unit(rng))
            shape, new_filling, faults = _judge(
                board, targets, words, work, fault_price, threshold, (1 - _MOST_SAVED) * filling
            )
            if shape + new_filling + fault_price * faults <= threshold:
                filling = new_filling
                energy = shape + filling + fault_price * faults
                _keep_if_best(board, record, shape + filling, shape, faults)
                _extend_trail(record, work.changes)
                continue
        undo_move(board, work.changes)


@routine
def _judge(
    board: PatternBoard,
    targets: PatternTargets,
    words: WeightedWords,
    work: PatternWorkspace,
    fault_price: float,
    threshold: float,
    least_filling: float,
) -> tuple[float, float, int]:
    """The costs of shape and of filling, and the faults. It gives up once above the threshold."""
    find_slots(board, work.slots)
    shape, faults = shape_cost(board, work.slots, targets)
    if shape + least_filling + fault_price * faults > threshold:
        return shape, math.inf, faults
    filling, dead_ends = fill_cost(board, work.slots, words, work.profiles, work.estimate)
    faults += dead_ends
    if shape + filling + fault_price * faults > threshold:
        return shape, math.inf, faults
    flow, cut_off = flow_cost(board, work.dfs)
    return shape + flow, filling, faults + cut_off


@routine
def _keep_if_best(
    board: PatternBoard, record: PatternRecord, cost: float, shape: float, faults: int
) -> None:
    best = record.verdict
    if faults < best[FAULTS] or (faults == best[FAULTS] and cost < best[COST]):
        best[COST], best[SHAPE], best[FAULTS] = cost, shape, faults
        for square in board.squares:
            record.black[square] = board.black[square]


@routine
def _extend_trail(record: PatternRecord, changes: Changes) -> None:
    length = record.trail_length[0]
    if length + LARGEST_MOVE < _TRAIL_LENGTH:
        for index in range(changes.total[0]):
            record.trail[length + index] = changes.squares[index]
        record.trail[length + changes.total[0]] = END_OF_MOVE
        record.trail_length[0] += changes.total[0] + 1
