"""Arc consistency: revise slots, smallest first, until no lane changes or one runs out of words."""

import numpy as np

from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.solver.costs import affordable_end, word_cost
from crossword_studio.generate.solver.domains import (
    estimate_size,
    list_matches,
    match_words,
    share_of,
    sift,
)
from crossword_studio.generate.solver.repeats import repeated_slot, write_word
from crossword_studio.generate.solver.simd import (
    WIDTH,
    differing_lanes,
    load_sets,
    lowest_bit,
    no_letters,
    popcount,
    set_in,
    spell,
    union,
)
from crossword_studio.generate.solver.state import (
    DOMAIN,
    LETTERS,
    NO_CEILING,
    NONE,
    Record,
    State,
    Words,
    widen,
)

# What a revision costs besides its words, in units of work.
_REVISION_WORK = 60
_SHORT_LIST = 16  # a list no longer than this is revised after any change


@routine
def remember(state: State, kind: int, index: int, cause: int, subject: int, before: int) -> None:
    run = state.run[0]
    change = state.trail[run.changes]
    change.kind, change.slot, change.cause = kind, index, cause
    change.subject, change.before, change.best = subject, before, state.slots[index].best
    run.changes += 1


@routine
def remember_domain(state: State, index: int) -> None:
    slot = state.slots[index]
    remember(state, DOMAIN, index, NONE, slot.list_at, slot.size)


@routine
def enqueue(state: State, index: int) -> None:
    run, slot = state.run[0], state.slots[index]
    if not slot.queued:
        slot.queued, slot.urgency = True, slot.size
        state.queue[run.queued] = index
        run.queued += 1


@routine
def blame(state: State, index: int) -> None:
    run, slot = state.run[0], state.slots[index]
    if not slot.blamed:
        slot.blamed = True
        state.blamed[run.blamed] = index
        run.blamed += 1


@routine
def narrow(state: State, words: Words, lane_index: int, letters: int) -> None:
    """Narrow a lane that has an active twin, and queue the crossing slot."""
    lane, before = state.lanes[lane_index], widen(state.sets[lane_index])
    remember(state, LETTERS, lane.rival, lane.slot, lane_index, before)
    state.sets[lane_index] = state.sets[lane.twin] = letters
    rival = state.slots[lane.rival]
    rival.last_lane = lane.twin
    kept = popcount(letters) / popcount(before)
    if rival.size > _SHORT_LIST and popcount(letters) > 1:
        offset = lane.twin - rival.first_lane
        kept = share_of(words, rival, offset, letters) / share_of(words, rival, offset, before)
        if kept > 1 - state.run[0].negligible:
            return  # its list keeps a few words that no longer fit, until its next revision
    enqueue(state, lane.rival)
    rival.urgency *= kept


@routine
def is_crossed(state: State, lane: Record) -> bool:
    return lane.twin != NONE and state.slots[lane.rival].active


@routine
def _spread(state: State, words: Words, slot: Record) -> None:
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
def set_best(state: State, words: Words, slot: Record, best: int) -> None:
    if best != slot.best:
        state.run[0].cost += word_cost(words, slot, best) - word_cost(words, slot, slot.best)
        slot.best = best


@routine
def _raise_bound(state: State, words: Words, slot: Record) -> None:
    listed = state.pool[slot.list_at : slot.list_at + slot.size]
    best = listed[0]
    for index in range(len(listed)):
        best = min(best, listed[index])
    set_best(state, words, slot, widen(best))


@routine
def _stays_wide(state: State, words: Words, index: int, end: int) -> bool:
    """List a wide slot's words, unless they are too many to tell its crossings much."""
    run, slot = state.run[0], state.slots[index]
    limit = end if index == run.forced else run.list_below
    size = estimate_size(state, words, slot, end)
    if size <= limit:
        size = match_words(state, words, slot, end)
        if size <= 2 * limit:
            list_matches(state, words, slot, end)
            return False
    slot.size = int(size)
    return True


@routine
def _revise(state: State, words: Words, index: int) -> bool:
    run, slot = state.run[0], state.slots[index]
    run.work += _REVISION_WORK
    end = widen(slot.usable_end)
    if end == slot.first_id:
        return False
    if run.ceiling != NO_CEILING:
        budget = run.ceiling - run.cost + word_cost(words, slot, slot.best)
        end = min(end, affordable_end(words, slot, budget))
    remember_domain(state, index)
    if slot.list_at == NONE and _stays_wide(state, words, index, end):
        return True
    sift(state, words, slot, end)
    if slot.size == 0:
        return False
    if run.ceiling != NO_CEILING:
        _raise_bound(state, words, slot)
    if slot.size == 1:
        write_word(state, words, index, widen(state.pool[slot.list_at]))
        run.settled += 1
        repeated = repeated_slot(state, words, index)
        if repeated != NONE:
            blame(state, repeated)
            return False
    _spread(state, words, slot)
    return True


@routine
def _most_urgent(state: State) -> int:
    run = state.run[0]
    chosen, least = 0, np.float32(np.inf)
    for place in range(run.queued):
        urgency = state.slots[state.queue[place]].urgency
        if urgency < least:
            chosen, least = place, urgency
    index = state.queue[chosen]
    run.queued -= 1
    run.work += run.queued >> 1
    state.queue[chosen] = state.queue[run.queued]
    state.slots[index].queued = False
    return index


@routine
def clear_queue(state: State) -> None:
    for place in range(state.run[0].queued):
        state.slots[state.queue[place]].queued = False
    state.run[0].queued = 0


@routine
def propagate(state: State, words: Words) -> int:
    """Returns the slot that came to a dead end, now blamed, or NONE."""
    while state.run[0].queued:
        index = _most_urgent(state)
        if not _revise(state, words, index):
            blame(state, index)
            clear_queue(state)
            return index
    return NONE
