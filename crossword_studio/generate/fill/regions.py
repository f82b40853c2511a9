"""The optimiser's kernel: simulated annealing in which a move refills a region.

A move picks a costly entry, frees a patch of squares around it, and finds by branch and bound the
cheapest refill that does without that entry's word. The walk may go uphill; whatever part of it
turns out cheaper than the best fill is grafted on to that.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.fill.costs import COSTS, word_cost
from crossword_studio.generate.fill.domains import digit_at
from crossword_studio.generate.fill.propagation import share_a_key, write_word
from crossword_studio.generate.fill.search import backjump, explore, reset
from crossword_studio.generate.fill.state import (
    FILLED,
    IMPOSSIBLE,
    NONE,
    Fill,
    Records,
    State,
    Words,
    record_type,
)
from crossword_studio.generate.kernel import kernel, routine
from crossword_studio.generate.rng import random_below, random_unit

_BELOW_MINIMUM_DRAW = 4  # how much likelier an entry below the minimum is to be picked
_FEWEST_SQUARES = 8
_PROOF_INTERVAL = 256  # moves between tries at proving the best fill optimal
_MOVE_WORK = 3_000_000  # no move takes more than a few milliseconds

TALLY = record_type(
    moves=np.int64,
    last_gain=np.int64,  # the move that last bettered the best fill
    reach=np.float64,  # the typical number of squares to free
    freed=np.int64,  # the length in use of Walk.free
    is_optimal=np.bool_,
    tune=(np.float64, 8),
)


class Walk(NamedTuple):
    tally: Records  # one TALLY
    wanted: NDArray[np.int64]  # the slots that may change
    current: Fill
    best: Fill
    base: NDArray[np.uint32]  # by lane, the set that a freed square starts with
    free: NDArray[np.int64]  # the freed lanes
    is_free: NDArray[np.bool_]
    group: NDArray[np.int64]  # scratch for `graft`: a list of slots, and a mark for each
    grouped: NDArray[np.int64]


@routine
def _pick_target(state: State, words: Words, walk: Walk) -> int:
    """A slot, with a chance that grows with its word's cost."""
    chosen, total = NONE, 0.0
    for index in walk.wanted:
        score = words.scores[walk.current[index]]
        weight = float(COSTS[score]) ** walk.tally[0].tune[0]
        if score < state.slots[index].min_score:
            weight *= _BELOW_MINIMUM_DRAW
        total += weight
        if random_unit(state.random) * total <= weight:
            chosen = index
    state.run[0].work += 4 * len(walk.wanted)
    return chosen


@routine
def _free_lane(state: State, walk: Walk, index: int) -> None:
    run, tally = state.run[0], walk.tally[0]
    if index == NONE or walk.is_free[index]:
        return
    owner = state.lanes[index].slot
    if walk.current[owner] == NONE:
        return
    walk.is_free[index], walk.free[tally.freed] = True, index
    tally.freed += 1
    if not state.slots[owner].active:
        state.slots[owner].active, state.active[run.actives] = True, owner
        run.actives += 1


@routine
def _free_squares(state: State, walk: Walk, index: int, first: int, end: int) -> None:
    """Free a slot's squares from one position to another: every digit, in both directions."""
    slot = state.slots[index]
    for position in range(max(first, 0), min(end, slot.length)):
        for lane in range(slot.first_lane + position, slot.first_lane + slot.lanes, slot.span):
            _free_lane(state, walk, lane)
            _free_lane(state, walk, np.int64(state.lanes[lane].twin))


@routine
def _free_slot(state: State, walk: Walk, index: int) -> None:
    _free_squares(state, walk, index, NONE, np.int64(state.slots[index].length))


@routine
def _grow_region(state: State, walk: Walk, target: int) -> None:
    """Spread from the target at random, by single squares and by whole entries."""
    tally = walk.tally[0]
    _free_slot(state, walk, target)
    lanes = 2 * tally.reach * (0.5 + random_unit(state.random))
    for _ in range(int(4 * lanes)):
        if tally.freed >= lanes:
            break
        lane = state.lanes[walk.free[random_below(state.random, tally.freed)]]
        if random_unit(state.random) * state.slots[lane.slot].length < tally.tune[1]:
            _free_slot(state, walk, lane.slot)
        else:
            _free_squares(state, walk, lane.slot, lane.position - 1, lane.position + 2)


@routine
def _refill(state: State, words: Words, walk: Walk, slack: int) -> bool:
    """Take the cheapest refill found that costs at most `slack` more. True if all were seen."""
    run = state.run[0]
    run.ceiling = slack
    for index in state.active[: run.actives]:
        slot, word = state.slots[index], walk.current[index]
        run.ceiling += word_cost(words, slot, word)
        for at in range(slot.first_lane, slot.first_lane + slot.lanes):
            lane = state.lanes[at]
            is_held = lane.square != NONE and not walk.is_free[at]
            lane.start = 1 << digit_at(words, slot, lane, word) if is_held else walk.base[at]
            walk.is_free[at] = False
    reset(state, words)
    last_step, last_work = run.steps + int(walk.tally[0].tune[2]), run.work + _MOVE_WORK
    verdict = explore(state, words, last_step, last_work)
    while verdict == FILLED:
        for index in state.active[: run.actives]:
            walk.current[index] = state.slots[index].word
        run.ceiling = run.cost - 1
        backjump(state, words)
        verdict = explore(state, words, last_step, last_work)
    for index in state.active[: run.actives]:
        write_word(state, words, index, walk.current[index])
        state.slots[index].active = False
    run.actives = walk.tally[0].freed = 0
    return verdict == IMPOSSIBLE


@routine
def _gather(state: State, words: Words, walk: Walk, donor: Fill, first: int) -> int:
    """List the slots that must take the donor's words if `first` does, and count them."""
    walk.group[0], walk.grouped[first] = first, first
    count, place = 1, 0
    while place < count:
        index = walk.group[place]
        slot, old, new = state.slots[index], walk.best[index], donor[index]
        place += 1
        for lane in state.lanes[slot.first_lane : slot.first_lane + slot.lanes]:
            if lane.twin == NONE or donor[lane.rival] == NONE or walk.grouped[lane.rival] != NONE:
                continue
            if digit_at(words, slot, lane, old) != digit_at(words, slot, lane, new):
                walk.group[count], walk.grouped[lane.rival] = lane.rival, first
                count += 1
    return count


@routine
def _would_repeat(state: State, words: Words, walk: Walk, word: int, first: int) -> bool:
    for index in walk.wanted:
        other = walk.best[index]
        if walk.grouped[index] == first:
            continue
        if other == word or (state.run[0].checks_keys and share_a_key(words, word, other)):
            return True
    return False


@routine
def _graft(state: State, words: Words, walk: Walk, donor: Fill) -> None:
    """Two fills differ in separate patches. Give the best fill each patch that is cheaper."""
    for index in walk.wanted:
        walk.grouped[index] = NONE
    for first in walk.wanted:
        if donor[first] == walk.best[first] or walk.grouped[first] != NONE:
            continue
        patch = walk.group[: _gather(state, words, walk, donor, first)]
        saving = 0
        for index in patch:
            saving += word_cost(words, state.slots[index], walk.best[index])
            saving -= word_cost(words, state.slots[index], donor[index])
        for index in patch:
            if saving > 0 and _would_repeat(state, words, walk, donor[index], first):
                saving = 0
        if saving > 0:
            walk.tally[0].last_gain = walk.tally[0].moves
            for index in patch:
                walk.best[index] = donor[index]
        state.run[0].work += 20 * len(patch)


@routine
def _return_to_best(state: State, words: Words, walk: Walk) -> None:
    for index in walk.wanted:
        walk.current[index] = walk.best[index]
        write_word(state, words, index, walk.best[index])


@routine
def _move(state: State, words: Words, walk: Walk) -> None:
    run, tally = state.run[0], walk.tally[0]
    cycle = int(tally.tune[3] * len(walk.wanted))
    if tally.moves % cycle == 0:
        _return_to_best(state, words, walk)
    is_proof = tally.moves % _PROOF_INTERVAL == 0 and len(walk.wanted) < 4 * tally.reach
    if is_proof:
        _return_to_best(state, words, walk)
        for index in walk.wanted:
            _free_slot(state, walk, index)
        run.shunned, slack = NONE, -1
    else:
        target = _pick_target(state, words, walk)
        _grow_region(state, walk, target)
        temperature = tally.tune[4] * (1 - tally.moves % cycle / cycle)
        run.shunned = walk.current[target]
        slack = int(-temperature * np.log(1 - random_unit(state.random)))
    is_exhausted = _refill(state, words, walk, slack)
    tally.is_optimal = is_proof and is_exhausted
    # Regions settle at the size where about this share of searches finish.
    tally.reach *= 1 + 0.02 * (is_exhausted - tally.tune[5])
    tally.reach = min(max(tally.reach, _FEWEST_SQUARES), len(state.lanes))
    tally.moves += 1
    run.steps += 1


@kernel
def anneal(state: State, words: Words, walk: Walk, donor: Fill, steps: int, work: int) -> None:
    """One slice of the walk, after taking what is good in another fill of the same slots."""
    run = state.run[0]
    last_step, last_work = run.steps + steps, run.work + work
    _graft(state, words, walk, donor)
    while run.steps < last_step and run.work < last_work and not walk.tally[0].is_optimal:
        _move(state, words, walk)
        _graft(state, words, walk, walk.current)
