"""The words of one search as arrays, with a bitset for each position and letter."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.runtime.bits import LIMB_BITS

# Tiers: any word of a lower tier matters more than all words of the higher ones.
MUST, NICE, FILLER = range(3)
TIERS = 3


class LayoutWords(NamedTuple):
    """A word's id is its place in the list. Its bit is in a limb of one length and one tier."""

    letters: NDArray[np.uint16]  # [word, position]; 0 is no letter
    lengths: NDArray[np.int64]
    tiers: NDArray[np.int64]
    families: NDArray[np.int64]  # the first word with the same root; a layout has one of each
    bit_of: NDArray[np.int64]
    word_at: NDArray[np.int64]  # by bit
    first_limb: NDArray[np.int64]  # by length * TIERS + tier
    masks: NDArray[np.uint64]  # [position * alphabet_size + letter, limb]
    every: NDArray[np.uint64]  # the bits that stand for a word
    alphabet_size: int
    longest: int


def code_letters(letters: set[str]) -> dict[str, int]:
    return {letter: code for code, letter in enumerate(sorted(letters), 1)}


def encode_words(
    answers: Sequence[str], tiers: Sequence[int], roots: Sequence[Hashable], codes: dict[str, int]
) -> LayoutWords:
    lengths = np.fromiter(map(len, answers), np.int64, len(answers))
    longest = int(lengths.max(initial=1))
    letters = _encode(answers, longest, codes)

    firsts: dict[Hashable, int] = {}
    families = np.array(
        [firsts.setdefault(root, word) for word, root in enumerate(roots)], np.int64
    )

    buckets = lengths * TIERS + np.array(tiers, np.int64)
    sizes = np.bincount(buckets, minlength=(longest + 1) * TIERS)
    first_limb = np.cumsum([0, *-(-sizes // LIMB_BITS)])
    order = np.argsort(buckets, kind="stable")
    place_in_bucket = np.arange(len(order)) - (np.cumsum(sizes) - sizes)[buckets[order]]
    bit_of = np.empty_like(lengths)
    bit_of[order] = first_limb[buckets[order]] * LIMB_BITS + place_in_bucket
    word_at = np.zeros(first_limb[-1] * LIMB_BITS, np.int64)
    word_at[bit_of] = np.arange(len(answers))

    limbs, bits = bit_of // LIMB_BITS, np.uint64(1) << (bit_of % LIMB_BITS).astype(np.uint64)
    every = np.zeros(first_limb[-1], np.uint64)
    np.bitwise_or.at(every, limbs, bits)
    alphabet_size = len(codes) + 1
    masks = np.zeros((longest * alphabet_size, len(every)), np.uint64)
    for position in range(longest):
        keys = position * alphabet_size + letters[:, position].astype(np.int64)
        np.bitwise_or.at(masks, (keys, limbs), bits)
    return LayoutWords(
        letters, lengths, buckets % TIERS, families, bit_of, word_at, first_limb, masks, every,
        alphabet_size, longest,
    )  # fmt: skip


def _encode(answers: Sequence[str], longest: int, codes: dict[str, int]) -> NDArray[np.uint16]:
    points = np.array(answers, f"<U{longest}").view(np.uint32).reshape(len(answers), longest)
    table = np.zeros(int(points.max(initial=0)) + 1, np.uint16)
    for letter, code in codes.items():
        if len(letter) == 1 and ord(letter) < len(table):  # a rebus is in no word
            table[ord(letter)] = code
    return table[points]
