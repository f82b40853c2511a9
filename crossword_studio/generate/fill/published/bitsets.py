"""Sets of small integers, such as the words of one length, as arrays of bits."""

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.runtime.bits import LIMB_BITS, lowest_bit, popcount
from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.solver.state import NONE

WordSet = NDArray[np.uint64]

_ONE = np.uint64(1)


@routine
def next_member(words: WordSet, start: int) -> int:
    """The first place from `start` on that is in the set, or NONE. Early places score best."""
    for limb in range(start // LIMB_BITS, len(words)):
        bits = words[limb]
        if limb == start // LIMB_BITS:
            bits &= ~((_ONE << np.uint64(start % LIMB_BITS)) - _ONE)
        if bits:
            return limb * LIMB_BITS + lowest_bit(bits)
    return NONE


@routine
def first_member(words: WordSet) -> int:
    return next_member(words, NONE + 1)


@routine
def count_members(words: WordSet) -> int:
    count = 0
    for limb in range(len(words)):
        count += popcount(words[limb])
    return count


@routine
def nth_member(words: WordSet, rank: int) -> int:
    limb = 0
    while rank >= popcount(words[limb]):
        rank -= popcount(words[limb])
        limb += 1
    bits = words[limb]
    for _ in range(rank):
        bits &= bits - _ONE
    return limb * LIMB_BITS + lowest_bit(bits)


@routine
def add_member(members: WordSet, place: int) -> None:
    members[place // LIMB_BITS] |= _ONE << np.uint64(place % LIMB_BITS)


@routine
def drop_member(members: WordSet, place: int) -> None:
    members[place // LIMB_BITS] &= ~(_ONE << np.uint64(place % LIMB_BITS))


def members(words: WordSet) -> NDArray[np.int64]:
    return np.flatnonzero(np.unpackbits(words.view(np.uint8), bitorder="little"))
