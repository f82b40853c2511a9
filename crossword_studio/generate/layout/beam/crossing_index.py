"""An index of the ways to cross a letter. A *hook* is one letter of one word."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.problem.word_arrays import LayoutWords
from crossword_studio.generate.runtime.kernel import routine

HOOKS_PER_LIMB = 63  # the positive bits of an int64


class CrossingIndex(NamedTuple):
    """Each hook is a bit in one of its letter's limbs."""

    first_limb: NDArray[np.int64]  # by letter
    words: NDArray[np.int64]  # [limb, bit]
    positions: NDArray[np.int64]  # [limb, bit]
    fit_before: NDArray[np.int64]  # [limb, n]: the hooks with at most n letters before them
    fit_after: NDArray[np.int64]
    limb_of: NDArray[np.int64]  # [word, position]
    bit_of: NDArray[np.int64]  # [word, position], as a mask
    unused: NDArray[np.int64]  # by limb: the hooks of the words not placed


def build_crossing_index(layout_words: LayoutWords) -> CrossingIndex:
    words, positions = np.nonzero(layout_words.letters)
    order = np.argsort(layout_words.letters[words, positions], kind="stable")
    words, positions = words[order], positions[order]
    letters = layout_words.letters[words, positions]
    counts = np.bincount(letters, minlength=layout_words.alphabet_size)
    first_limb = np.cumsum([0, *-(-counts // HOOKS_PER_LIMB)])
    ranks = np.arange(len(words)) - (np.cumsum(counts) - counts)[letters]
    limbs, bits = first_limb[letters] + ranks // HOOKS_PER_LIMB, ranks % HOOKS_PER_LIMB

    def fitting(needs: NDArray[np.intp]) -> NDArray[np.int64]:
        exactly = np.zeros((first_limb[-1], layout_words.longest + 1), np.int64)
        np.bitwise_or.at(exactly, (limbs, needs), 1 << bits)
        return exactly.cumsum(axis=1)

    by_hook = np.zeros((2, first_limb[-1], HOOKS_PER_LIMB), np.int64)
    by_hook[:, limbs, bits] = words, positions
    by_letter = np.zeros((2, *layout_words.letters.shape), np.int64)
    by_letter[:, words, positions] = limbs, 1 << bits
    before, after = fitting(positions), fitting(layout_words.lengths[words] - 1 - positions)
    unused = np.zeros(first_limb[-1], np.int64)
    return CrossingIndex(
        first_limb, by_hook[0], by_hook[1], before, after, by_letter[0], by_letter[1], unused
    )


def reset_unused(crossing_index: CrossingIndex, is_unused: NDArray[np.bool_]) -> None:
    crossing_index.unused[:] = 0
    np.bitwise_or.at(
        crossing_index.unused, crossing_index.limb_of[is_unused], crossing_index.bit_of[is_unused]
    )


@routine
def toggle_word(crossing_index: CrossingIndex, word: int, length: int) -> None:
    for position in range(length):
        crossing_index.unused[crossing_index.limb_of[word, position]] ^= crossing_index.bit_of[
            word, position
        ]
