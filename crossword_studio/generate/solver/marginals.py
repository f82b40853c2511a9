"""Belief propagation: how likely each letter is in each square, given the whole grid's shape.

A slot tells each crossing how its words are spread over the letters there, counting each word by
how well it suits its other crossings. So a word along the bottom edge learns that its letters must
end words, and the words above it learn which endings that leaves. `SolverState.marginals` has a row
for each lane, with what the crossing slot said, scaled so that a row's mean is one.
"""

import numpy as np

from crossword_studio.generate.runtime.bits import as_int
from crossword_studio.generate.runtime.kernel import kernel, routine
from crossword_studio.generate.runtime.rng import random_below
from crossword_studio.generate.solver.domains import digit_at
from crossword_studio.generate.solver.propagation import is_crossed
from crossword_studio.generate.solver.simd import SET_BITS
from crossword_studio.generate.solver.state import NONE, Record, SolverState, SolverWords

_SWEEPS = 2  # over all slots; more carries news further, but narrows in on a few letters
_SAMPLE = 1000  # words of each slot; more gives steadier figures, in proportionally more time
_UNSEEN = 0.003  # what is credited to a letter that the sample missed


@kernel
def estimate_marginals(state: SolverState, words: SolverWords) -> None:
    """Call it when no choice is in force."""
    for lane in range(len(state.lanes)):
        for digit in range(SET_BITS):
            state.marginals[lane, digit] = state.sets[lane] >> digit & 1
    for _ in range(_SWEEPS):
        for index in state.active[: state.counters[0].actives]:
            _count_letters(state, words, state.slots[index])
            _tell_crossings(state, state.slots[index])


@routine
def _count_letters(state: SolverState, words: SolverWords, slot: Record) -> None:
    """Fill a row of `odds` for each lane. A lane's own news is not echoed back to its source."""
    state.odds[: slot.lanes * SET_BITS] = 0
    is_listed = slot.list_at != NONE
    count = slot.size if is_listed else slot.usable_end - slot.first_id
    stride = 1 + count // _SAMPLE
    for place in range(random_below(state.random, stride), count, stride):
        word = as_int(state.pool[slot.list_at + place]) if is_listed else slot.first_id + place
        weight = _word_weight(state, words, slot, word)
        for offset in range(slot.lanes if weight else 0):
            lane = state.lanes[slot.first_lane + offset]
            if lane.square != NONE:
                digit = digit_at(words, slot, lane, word)
                heard = state.marginals[slot.first_lane + offset, digit]
                state.odds[offset * SET_BITS + digit] += weight / heard


@routine
def _word_weight(state: SolverState, words: SolverWords, slot: Record, word: int) -> float:
    weight = 1.0
    for index in range(slot.first_lane, slot.first_lane + slot.lanes):
        if state.lanes[index].square != NONE:
            weight *= state.marginals[index, digit_at(words, slot, state.lanes[index], word)]
    return weight


@routine
def _tell_crossings(state: SolverState, slot: Record) -> None:
    for offset in range(slot.lanes):
        lane = state.lanes[slot.first_lane + offset]
        counts = state.odds[offset * SET_BITS : (offset + 1) * SET_BITS]
        total = sum(counts)
        if is_crossed(state, lane) and 0 < total < np.inf:
            for digit in range(SET_BITS):
                is_allowed = state.sets[lane.crossing_lane] >> digit & 1
                share = SET_BITS * counts[digit] / total + _UNSEEN
                state.marginals[lane.crossing_lane, digit] = share * is_allowed
