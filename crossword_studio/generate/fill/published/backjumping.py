"""Going back along a walk: one level at a time, or by conflict-directed backjumping.

A level is a place on the walk: a slot, or a square. Its *culprits* are the earlier levels that
ruled out any of its choices. When it has no choice left, nothing after its last culprit can help,
so the walk jumps there. That level inherits the other culprits, since they may be why its choice
failed. Without the inheritance, a second jump could pass over a level that has a solution.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.fill.published.bitsets import (
    add_member,
    drop_member,
    first_member,
    next_member,
)
from crossword_studio.generate.runtime.bits import LIMB_BITS
from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.runtime.rng import RandomState, new_random_state
from crossword_studio.generate.solver.state import MAX_EVENTS, NONE, Records, record_type

TALLY = record_type(
    level=np.int64,
    is_new=np.bool_,  # the level's choices have yet to be listed
    steps=np.int64,  # choices and dead ends
    backtracks=np.int64,
    logged=np.int64,
)


class Trail(NamedTuple):
    """How far a walk has come, and each level's culprits."""

    tally: Records  # one TALLY
    jumps: bool
    culprits: NDArray[np.uint64]  # a bitset of levels for each level
    log: NDArray[np.int64]  # rows of a level, a choice, and whether it was laid or lifted
    random: RandomState


def new_trail(levels: int, jumps: bool, seed: int) -> Trail:
    culprits = np.zeros((levels + 1, levels // LIMB_BITS + 1), np.uint64)
    log = np.zeros((MAX_EVENTS, 3), np.int64)
    return Trail(np.zeros(1, TALLY), jumps, culprits, log, new_random_state(seed))


@routine
def blame(trail: Trail, culprit: int) -> None:
    if culprit < trail.tally[0].level:
        add_member(trail.culprits[trail.tally[0].level], culprit)


@routine
def go_on(trail: Trail, choice: int) -> None:
    tally = trail.tally[0]
    log(trail, tally.level, choice, True)
    tally.level += 1
    tally.is_new = True
    trail.culprits[tally.level].fill(0)


@routine
def go_back(trail: Trail) -> int:
    """Move to the level whose choice must change, and return it. NONE proves there is no fill."""
    tally = trail.tally[0]
    tally.backtracks += 1
    target = _last_culprit(trail) if trail.jumps else tally.level - 1
    if target != NONE:
        for limb in range(trail.culprits.shape[1]):
            trail.culprits[target, limb] |= trail.culprits[tally.level, limb]
        drop_member(trail.culprits[target], target)
        tally.level = target
    return target


@routine
def _last_culprit(trail: Trail) -> int:
    culprits = trail.culprits[trail.tally[0].level]
    last, culprit = NONE, first_member(culprits)
    while culprit != NONE:
        last, culprit = culprit, next_member(culprits, culprit + 1)
    return last


@routine
def log(trail: Trail, level: int, choice: int, is_laid: bool) -> None:
    tally = trail.tally[0]
    if tally.logged < len(trail.log):
        row = trail.log[tally.logged]
        row[0], row[1], row[2] = level, choice, is_laid
        tally.logged += 1
