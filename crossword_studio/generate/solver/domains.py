"""A slot's domain: estimated while large, then listed from the index's bitsets, then filtered."""

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.runtime.bits import as_int, lowest_bit, popcount
from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.solver.simd import SET_BITS, WIDTH, is_within, load_sets, spell
from crossword_studio.generate.solver.state import (
    NONE,
    SHARE_UNIT,
    Record,
    SolverState,
    SolverWords,
)

Bitset = NDArray[np.uint64]

# A lane that lets more than this share of words through is cheaper to apply to the list later.
_LOOSE_SHARE = 0.85


@routine
def digit_at(words: SolverWords, slot: Record, lane: Record, word: int) -> int:
    letter = words.letters[np.uint64(slot.letters_origin + word * slot.length + lane.position)]
    return (as_int(letter) >> lane.shift) & (SET_BITS - 1)


@routine
def share_of(words: SolverWords, slot: Record, offset: int, digits: int) -> float:
    """The share of words of this length whose digit in this lane is one of `digits`."""
    shares = words.shares[slot.first_share + offset * SET_BITS :]
    total = np.int32(0)
    for digit in range(SET_BITS):
        total = np.int32(total + (shares[digit] if digits >> digit & 1 else 0))
    return total / SHARE_UNIT


@routine
def estimate_size(state: SolverState, words: SolverWords, slot: Record, end: int) -> float:
    """How many words would fit if letters were independent."""
    size, alphabet = float(end - slot.first_id), min(state.counters[0].alphabet, SET_BITS)
    for offset in range(slot.lanes):
        allowed = as_int(state.sets[slot.first_lane + offset])
        if popcount(allowed) < alphabet:
            size *= share_of(words, slot, offset, allowed)
    return size


@routine
def _keep_only(bits: Bitset, mask: Bitset) -> None:
    for limb in range(len(bits)):
        bits[limb] &= mask[limb]


@routine
def _strike_out(bits: Bitset, mask: Bitset) -> None:
    for limb in range(len(bits)):
        bits[limb] &= ~mask[limb]


@routine
def _apply_lane(
    state: SolverState, words: SolverWords, slot: Record, position: int, limbs: int
) -> None:
    """Clear the bits of words whose letter here is ruled out, reading as few masks as possible."""
    alphabet = state.counters[0].alphabet
    stride = (slot.end_id - slot.first_id + 63) >> 6
    masks = words.masks[slot.first_mask + position * alphabet * stride :]
    bits, unmatched = state.bits[:limbs], state.bits[limbs : 2 * limbs]
    allowed = as_int(state.sets[slot.first_lane + position])
    if popcount(allowed) == 1 and alphabet <= SET_BITS:
        _keep_only(bits, masks[lowest_bit(allowed) * stride :])
        return
    few_allowed = 2 * popcount(allowed) < min(alphabet, SET_BITS)
    digits = allowed if few_allowed else ~allowed & ((1 << SET_BITS) - 1)
    target = unmatched if few_allowed else bits
    if few_allowed:
        unmatched[:] = ~np.uint64(0)
    while digits:
        for letter in range(lowest_bit(digits), alphabet, SET_BITS):
            _strike_out(target, masks[letter * stride :])
        digits &= digits - 1
    if few_allowed:
        _strike_out(bits, unmatched)


@routine
def match_words(state: SolverState, words: SolverWords, slot: Record, end: int) -> int:
    """Set a bit for every word before `end` that may fit, and count them."""
    count = end - slot.first_id
    limbs = (count + 63) >> 6
    bits = state.bits[:limbs]
    bits[:] = ~np.uint64(0)
    if count & 63:
        bits[limbs - 1] = (1 << (count & 63)) - 1
    for position in range(slot.length):
        allowed = as_int(state.sets[slot.first_lane + position])
        if share_of(words, slot, position, allowed) < _LOOSE_SHARE:
            _apply_lane(state, words, slot, position, limbs)
            state.counters[0].work += limbs >> 2
    if slot.first_suited != NONE:
        _keep_only(bits, state.suited[slot.first_suited :])
    for word in state.banned:
        if slot.first_id <= word < end:
            bits[(word - slot.first_id) >> 6] &= ~np.uint64(1 << ((word - slot.first_id) & 63))
    matches = 0
    for limb in range(limbs):
        matches += popcount(bits[limb])
    return matches


@routine
def list_matches(state: SolverState, words: SolverWords, slot: Record, end: int) -> None:
    """Turn the bits that `match_words` set into the slot's list, on top of the pool."""
    counters = state.counters[0]
    tabu_word = counters.tabu_word
    listed = state.pool[counters.pooled :]
    size = 0
    for limb in range((end - slot.first_id + 63) >> 6):
        bits, base = state.bits[limb], slot.first_id + 64 * limb
        while bits:
            word = base + lowest_bit(bits)
            bits &= bits - np.uint64(1)
            listed[np.uint64(size)] = word
            size += words.allowed_flags[words.flags[np.uint64(word)]] & (word != tabu_word)
    slot.list_at, slot.size = counters.pooled, size
    counters.pooled += size


@routine
def filter_domain(state: SolverState, words: SolverWords, slot: Record, end: int) -> None:
    """Keep the listed words that fit. The rest move behind, so the old size undoes it."""
    dropped = state.pool[state.counters[0].pooled :]
    length = slot.length
    for offset in range(0, slot.lanes, WIDTH):
        lane = state.lanes[slot.first_lane + offset]
        origin, shift = slot.letters_origin + lane.position, lane.shift
        allowed = load_sets(state.sets, slot.first_lane + offset)
        listed = state.pool[slot.list_at : slot.list_at + slot.size]
        kept = 0
        for index in range(len(listed)):
            word = listed[index]
            # Written to both places, so that the loop has no branch to mispredict.
            listed[np.uint64(kept)] = dropped[np.uint64(index - kept)] = word
            fits = is_within(spell(words.letters, origin + word * length, shift), allowed)
            kept += fits & (word < end)
        behind = listed[kept:]
        for index in range(len(behind)):
            behind[index] = dropped[index]
        slot.size = kept
        state.counters[0].work += len(listed)
