"""The optimiser's kernel: simulated annealing in which a move refills a region.

A move picks a costly entry, frees a patch of squares around it, and finds by branch and bound the
cheapest refill that does without that entry's word. The walk may go uphill; whatever part of it
turns out cheaper than the best fill is grafted on to that.
"""

import numpy as np

from crossword_studio.generate.runtime.kernel import kernel, routine
from crossword_studio.generate.runtime.rng import random_below, random_unit
from crossword_studio.generate.solver.anneal_state import Walk
from crossword_studio.generate.solver.costs import COSTS, word_cost
from crossword_studio.generate.solver.crossover import graft
from crossword_studio.generate.solver.domains import digit_at
from crossword_studio.generate.solver.repeats import write_word
from crossword_studio.generate.solver.search import backjump, explore, reset
from crossword_studio.generate.solver.state import (
    FILLED,
    IMPOSSIBLE,
    NONE,
    Fill,
    State,
    Words,
    widen,
)

_BELOW_MINIMUM_DRAW = 4  # how much likelier an entry below the minimum is to be picked
_PREFERENCE_FOR_WORST = 1.5  # an entry's chance of being picked is its cost to this power
_FEWEST_SQUARES = 8
_WHOLE_ENTRY_ODDS = 3  # over its length: the chance that a region grows by all of an entry
_SHARE_EXHAUSTED = 0.35  # regions settle at the size where this share of their searches finish
_REACH_RATE = 0.02
_MOVES_PER_SLOT = 4  # in a cycle, which starts from the best fill and cools to nothing
_HOTTEST = 120  # in units of cost: about one entry that scores 57
_MOVE_STEPS = 200
_PROOF_INTERVAL = 256  # moves between tries at proving the best fill optimal
_MOVE_WORK = 3_000_000  # no move takes more than a few milliseconds


@routine
def _pick_target(state: State, words: Words, walk: Walk) -> int:
    """A slot, with a chance that grows with its word's cost."""
    chosen, total = NONE, 0.0
    for index in walk.wanted:
        score = words.scores[walk.current[index]]
        weight = float(COSTS[score]) ** _PREFERENCE_FOR_WORST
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
            _free_lane(state, walk, widen(state.lanes[lane].twin))


@routine
def _free_slot(state: State, walk: Walk, index: int) -> None:
    _free_squares(state, walk, index, NONE, widen(state.slots[index].length))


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
        if random_unit(state.random) * state.slots[lane.slot].length < _WHOLE_ENTRY_ODDS:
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
    last_step, last_work = run.steps + _MOVE_STEPS, run.work + _MOVE_WORK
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
def _return_to_best(state: State, words: Words, walk: Walk) -> None:
    for index in walk.wanted:
        walk.current[index] = walk.best[index]
        write_word(state, words, index, walk.best[index])


@routine
def _move(state: State, words: Words, walk: Walk) -> None:
    run, tally = state.run[0], walk.tally[0]
    cycle = _MOVES_PER_SLOT * len(walk.wanted)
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
        temperature = _HOTTEST * (1 - tally.moves % cycle / cycle)
        run.shunned = walk.current[target]
        slack = int(-temperature * np.log(1 - random_unit(state.random)))
    is_exhausted = _refill(state, words, walk, slack)
    tally.is_optimal = is_proof and is_exhausted
    tally.reach *= 1 + _REACH_RATE * (is_exhausted - _SHARE_EXHAUSTED)
    tally.reach = min(max(tally.reach, _FEWEST_SQUARES), len(state.lanes))
    tally.moves += 1
    run.steps += 1


@kernel
def anneal(state: State, words: Words, walk: Walk, donor: Fill, steps: int, work: int) -> None:
    """One slice of the walk, after taking what is good in another fill of the same slots."""
    run = state.run[0]
    last_step, last_work = run.steps + steps, run.work + work
    graft(state, words, walk, donor)
    while run.steps < last_step and run.work < last_work and not walk.tally[0].is_optimal:
        _move(state, words, walk)
        graft(state, words, walk, walk.current)
