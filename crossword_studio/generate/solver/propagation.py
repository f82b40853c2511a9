"""Arc consistency (AC-3): revise slots, smallest first, until nothing changes or one is empty."""

import numpy as np

from crossword_studio.generate.runtime.bits import as_int, lowest_bit, popcount
from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.solver.costs import affordable_end, score_cost, surcharge
from crossword_studio.generate.solver.domains import (
    estimate_size,
    filter_domain,
    list_matches,
    match_words,
    share_of,
)
from crossword_studio.generate.solver.repeats import repeated_slot, write_word
from crossword_studio.generate.solver.simd import (
    WIDTH,
    differing_lanes,
    load_sets,
    no_letters,
    set_in,
    spell,
    union,
)
from crossword_studio.generate.solver.state import (
    DOMAIN,
    LETTERS,
    NO_COST_BOUND,
    NONE,
    Record,
    SolverState,
    SolverWords,
)

# What a revision costs besides its words, in units of work.
_REVISION_WORK = 60
_SHORT_LIST = 16  # a list no longer than this is revised after any change


@routine
def push_trail(
    state: SolverState, kind: int, index: int, cause: int, subject: int, before: int
) -> None:
    counters = state.counters[0]
    change = state.trail[counters.changes]
    change.kind, change.slot, change.cause = kind, index, cause
    change.subject, change.before, change.best = subject, before, state.slots[index].best
    counters.changes += 1


@routine
def push_domain(state: SolverState, index: int) -> None:
    slot = state.slots[index]
    push_trail(state, DOMAIN, index, NONE, slot.list_at, slot.size)


@routine
def enqueue(state: SolverState, index: int) -> None:
    counters, slot = state.counters[0], state.slots[index]
    if not slot.queued:
        slot.queued, slot.urgency = True, slot.size
        state.queue[counters.queued] = index
        counters.queued += 1


@routine
def blame(state: SolverState, index: int) -> None:
    counters, slot = state.counters[0], state.slots[index]
    if not slot.blamed:
        slot.blamed = True
        state.blamed[counters.blamed] = index
        counters.blamed += 1


@routine
def narrow(state: SolverState, words: SolverWords, lane_index: int, letters: int) -> None:
    """Narrow a lane that an active slot crosses, and queue the crossing slot."""
    lane, before = state.lanes[lane_index], as_int(state.sets[lane_index])
    push_trail(state, LETTERS, lane.crossing_slot, lane.slot, lane_index, before)
    state.sets[lane_index] = state.sets[lane.crossing_lane] = letters
    crossing_slot = state.slots[lane.crossing_slot]
    crossing_slot.last_lane = lane.crossing_lane
    kept = popcount(letters) / popcount(before)
    if crossing_slot.size > _SHORT_LIST and popcount(letters) > 1:
        offset = lane.crossing_lane - crossing_slot.first_lane
        kept = share_of(words, crossing_slot, offset, letters) / share_of(
            words, crossing_slot, offset, before
        )
        if kept > 1 - state.counters[0].negligible:
            return  # its list keeps a few words that no longer fit, until its next revision
    enqueue(state, lane.crossing_slot)
    crossing_slot.urgency *= kept


@routine
def is_crossed(state: SolverState, lane: Record) -> bool:
    return lane.crossing_lane != NONE and state.slots[lane.crossing_slot].active


@routine
def _narrow_crossings(state: SolverState, words: SolverWords, slot: Record) -> None:
    """Narrow each crossing to the letters that the listed words have there."""
    listed = state.pool[slot.list_at : slot.list_at + slot.size]
    length = slot.length
    for first in range(slot.first_lane, slot.first_lane + slot.lanes, WIDTH):
        origin, shift = slot.letters_origin + state.lanes[first].position, state.lanes[first].shift
        seen = no_letters()
        for index in range(len(listed)):
            seen = union(seen, spell(words.letters, origin + listed[index] * length, shift))
        real_lanes = (1 << min(WIDTH, length - state.lanes[first].position)) - 1
        changed = differing_lanes(seen, load_sets(state.sets, first)) & real_lanes
        while changed:
            offset = lowest_bit(changed)
            changed &= changed - 1
            if is_crossed(state, state.lanes[first + offset]):
                narrow(state, words, first + offset, set_in(seen, offset))


@routine
def set_best(state: SolverState, words: SolverWords, slot: Record, best: int) -> None:
    if best != slot.best:
        state.counters[0].cost += score_cost(words, slot, best) - score_cost(words, slot, slot.best)
        slot.best = best


@routine
def _raise_bound(state: SolverState, words: SolverWords, slot: Record) -> None:
    listed = state.pool[slot.list_at : slot.list_at + slot.size]
    best = listed[0]
    for index in range(len(listed)):
        best = min(best, listed[index])
    set_best(state, words, slot, as_int(best))


@routine
def _stays_estimated(state: SolverState, words: SolverWords, index: int, end: int) -> bool:
    """List a slot's words, unless they are too many to tell its crossings much."""
    counters, slot = state.counters[0], state.slots[index]
    limit = end if index == counters.forced else counters.list_below
    size = estimate_size(state, words, slot, end)
    if size <= limit:
        size = match_words(state, words, slot, end)
        if size <= 2 * limit:
            list_matches(state, words, slot, end)
            return False
    slot.size = int(size)
    return True


@routine
def _revise(state: SolverState, words: SolverWords, index: int) -> bool:
    counters, slot = state.counters[0], state.slots[index]
    counters.work += _REVISION_WORK
    end = as_int(slot.usable_end)
    if end == slot.first_id:
        return False
    if counters.cost_bound != NO_COST_BOUND:
        budget = counters.cost_bound - counters.cost + score_cost(words, slot, slot.best)
        end = min(end, affordable_end(words, slot, budget))
    push_domain(state, index)
    if slot.list_at == NONE and _stays_estimated(state, words, index, end):
        return True
    filter_domain(state, words, slot, end)
    if slot.size == 0:
        return False
    if counters.cost_bound != NO_COST_BOUND:
        _raise_bound(state, words, slot)
    if slot.size == 1:
        write_word(state, words, index, as_int(state.pool[slot.list_at]))
        counters.settled += 1
        counters.cost += surcharge(words, slot.word)
        if counters.cost > counters.cost_bound:
            return False
        repeated = repeated_slot(state, words, index)
        if repeated != NONE:
            blame(state, repeated)
            return False
    _narrow_crossings(state, words, slot)
    return True


@routine
def _most_urgent(state: SolverState) -> int:
    counters = state.counters[0]
    chosen, least = 0, np.float32(np.inf)
    for place in range(counters.queued):
        urgency = state.slots[state.queue[place]].urgency
        if urgency < least:
            chosen, least = place, urgency
    index = state.queue[chosen]
    counters.queued -= 1
    counters.work += counters.queued >> 1
    state.queue[chosen] = state.queue[counters.queued]
    state.slots[index].queued = False
    return index


@routine
def clear_queue(state: SolverState) -> None:
    for place in range(state.counters[0].queued):
        state.slots[state.queue[place]].queued = False
    state.counters[0].queued = 0


@routine
def propagate(state: SolverState, words: SolverWords) -> int:
    """Returns the slot that came to a dead end, now blamed, or NONE."""
    while state.counters[0].queued:
        index = _most_urgent(state)
        if not _revise(state, words, index):
            blame(state, index)
            clear_queue(state)
            return index
    return NONE
