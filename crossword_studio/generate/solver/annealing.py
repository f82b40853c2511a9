"""The optimiser's kernel: simulated annealing whose moves are a large neighbourhood search.

A move picks a costly entry, frees a patch of squares around it, and finds by branch and bound the
cheapest refill that does without that entry's word, which is tabu. The current fill may get worse.
After each move, crossover gives the best fill any patch of the current one that is cheaper.
"""

import numpy as np

from crossword_studio.generate.runtime.bits import as_int
from crossword_studio.generate.runtime.kernel import kernel, routine
from crossword_studio.generate.runtime.rng import random_below, random_unit
from crossword_studio.generate.solver.anneal_state import AnnealState
from crossword_studio.generate.solver.costs import BELOW_MINIMUM, word_cost
from crossword_studio.generate.solver.crossover import crossover
from crossword_studio.generate.solver.domains import digit_at
from crossword_studio.generate.solver.repeats import write_word
from crossword_studio.generate.solver.search import backjump, explore, reset
from crossword_studio.generate.solver.state import (
    FILLED,
    IMPOSSIBLE,
    NONE,
    Fill,
    SolverState,
    SolverWords,
)

_BELOW_MINIMUM_DRAW = 4  # how much likelier an entry below the minimum is to be picked
_PREFERENCE_FOR_WORST = 1.5  # an entry's chance of being picked is its cost to this power
_FEWEST_SQUARES = 8  # in a region; a smaller one seldom has another fill
_WHOLE_ENTRY_ODDS = 3  # over its length: the chance that a region grows by all of an entry
_SHARE_EXHAUSTED = 0.35  # regions settle at the size where this share of their searches finish
_REACH_RATE = 0.02  # how fast the regions' size adapts; faster is also noisier
_MOVES_PER_SLOT = 4  # in a cycle, which starts from the best fill and cools to nothing
_HOTTEST = 120  # in units of cost: about one entry that scores 57
_MOVE_STEPS = 200  # for one refill; more suits larger regions, and makes fewer moves
_PROOF_INTERVAL = 256  # moves between tries at proving the best fill optimal
_MOVE_WORK = 3_000_000  # no move takes more than a few milliseconds


@routine
def _pick_target(state: SolverState, words: SolverWords, chain: AnnealState) -> int:
    """A slot, with a chance that grows with its word's cost."""
    chosen, total = NONE, 0.0
    for index in chain.wanted:
        cost = word_cost(words, state.slots[index], chain.current[index])
        weight = float(cost % BELOW_MINIMUM) ** _PREFERENCE_FOR_WORST
        if cost >= BELOW_MINIMUM:
            weight *= _BELOW_MINIMUM_DRAW
        total += weight
        if random_unit(state.random) * total <= weight:
            chosen = index
    state.counters[0].work += 4 * len(chain.wanted)
    return chosen


@routine
def _free_lane(state: SolverState, chain: AnnealState, index: int) -> None:
    counters, tally = state.counters[0], chain.tally[0]
    if index == NONE or chain.is_free[index]:
        return
    owner = state.lanes[index].slot
    if chain.current[owner] == NONE:
        return
    chain.is_free[index], chain.free[tally.freed] = True, index
    tally.freed += 1
    if not state.slots[owner].active:
        state.slots[owner].active, state.active[counters.actives] = True, owner
        counters.actives += 1


@routine
def _free_squares(state: SolverState, chain: AnnealState, index: int, first: int, end: int) -> None:
    """Free a slot's squares from one position to another: every digit, in both directions."""
    slot = state.slots[index]
    for position in range(max(first, 0), min(end, slot.length)):
        for lane in range(slot.first_lane + position, slot.first_lane + slot.lanes, slot.span):
            _free_lane(state, chain, lane)
            _free_lane(state, chain, as_int(state.lanes[lane].crossing_lane))


@routine
def _free_slot(state: SolverState, chain: AnnealState, index: int) -> None:
    _free_squares(state, chain, index, NONE, as_int(state.slots[index].length))


@routine
def _grow_region(state: SolverState, chain: AnnealState, target: int) -> None:
    """Spread from the target at random, by single squares and by whole entries."""
    tally = chain.tally[0]
    _free_slot(state, chain, target)
    lanes = 2 * tally.reach * (0.5 + random_unit(state.random))
    for _ in range(int(4 * lanes)):
        if tally.freed >= lanes:
            break
        lane = state.lanes[chain.free[random_below(state.random, tally.freed)]]
        if random_unit(state.random) * state.slots[lane.slot].length < _WHOLE_ENTRY_ODDS:
            _free_slot(state, chain, lane.slot)
        else:
            _free_squares(state, chain, lane.slot, lane.position - 1, lane.position + 2)


@routine
def _refill(state: SolverState, words: SolverWords, chain: AnnealState, slack: int) -> bool:
    """Take the cheapest refill found that costs at most `slack` more. True if all were seen."""
    counters = state.counters[0]
    counters.cost_bound = slack
    for index in state.active[: counters.actives]:
        slot, word = state.slots[index], chain.current[index]
        counters.cost_bound += word_cost(words, slot, word)
        for at in range(slot.first_lane, slot.first_lane + slot.lanes):
            lane = state.lanes[at]
            is_held = lane.square != NONE and not chain.is_free[at]
            lane.start = 1 << digit_at(words, slot, lane, word) if is_held else chain.base[at]
            chain.is_free[at] = False
    reset(state, words)
    last_step, last_work = counters.steps + _MOVE_STEPS, counters.work + _MOVE_WORK
    verdict = explore(state, words, last_step, last_work)
    while verdict == FILLED:
        for index in state.active[: counters.actives]:
            chain.current[index] = state.slots[index].word
        counters.cost_bound = counters.cost - 1
        backjump(state, words)
        verdict = explore(state, words, last_step, last_work)
    for index in state.active[: counters.actives]:
        write_word(state, words, index, chain.current[index])
        state.slots[index].active = False
    counters.actives = chain.tally[0].freed = 0
    return verdict == IMPOSSIBLE


@routine
def _return_to_best(state: SolverState, words: SolverWords, chain: AnnealState) -> None:
    for index in chain.wanted:
        chain.current[index] = chain.best[index]
        write_word(state, words, index, chain.best[index])


@routine
def _move(state: SolverState, words: SolverWords, chain: AnnealState) -> None:
    counters, tally = state.counters[0], chain.tally[0]
    cycle = _MOVES_PER_SLOT * len(chain.wanted)
    if tally.moves % cycle == 0:
        _return_to_best(state, words, chain)
    is_proof = tally.moves % _PROOF_INTERVAL == 0 and len(chain.wanted) < 4 * tally.reach
    if is_proof:
        _return_to_best(state, words, chain)
        for index in chain.wanted:
            _free_slot(state, chain, index)
        counters.tabu_word, slack = NONE, -1
    else:
        target = _pick_target(state, words, chain)
        _grow_region(state, chain, target)
        temperature = _HOTTEST * (1 - tally.moves % cycle / cycle)
        counters.tabu_word = chain.current[target]
        slack = int(-temperature * np.log(1 - random_unit(state.random)))
    is_exhausted = _refill(state, words, chain, slack)
    tally.is_optimal = is_proof and is_exhausted
    tally.reach *= 1 + _REACH_RATE * (is_exhausted - _SHARE_EXHAUSTED)
    tally.reach = min(max(tally.reach, _FEWEST_SQUARES), len(state.lanes))
    tally.moves += 1
    counters.steps += 1


@kernel
def anneal(
    state: SolverState, words: SolverWords, chain: AnnealState, donor: Fill, steps: int, work: int
) -> None:
    """One slice of annealing, after taking what is good in another fill of the same slots."""
    counters = state.counters[0]
    last_step, last_work = counters.steps + steps, counters.work + work
    crossover(state, words, chain, donor)
    while (
        counters.steps < last_step and counters.work < last_work and not chain.tally[0].is_optimal
    ):
        _move(state, words, chain)
        crossover(state, words, chain, chain.current)
