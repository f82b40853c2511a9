"""The pattern index: for each length, position and letter, a bitset of the words that match."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray


class WordArrays(NamedTuple):
    """Every word, shortest first and best first within a length. A word's id is its rank."""

    first_id: NDArray[np.int64]  # words of length n have ids first_id[n] to first_id[n + 1]
    first_letter: NDArray[np.int64]  # where each length starts in `letters`
    letters: NDArray[np.uint8]  # positions in the alphabet, word after word
    scores: NDArray[np.uint8]
    flags: NDArray[np.uint16]

    def of_length(self, length: int) -> NDArray[np.uint8]:
        """One row of letters a word."""
        start, end = self.first_letter[length : length + 2]
        return self.letters[start:end].reshape(-1, length)


class PatternIndex(NamedTuple):
    first_mask: NDArray[np.int64]  # where each length starts in `masks`
    masks: NDArray[np.uint64]

    def of_length(self, length: int, alphabet_size: int) -> NDArray[np.uint64]:
        """Bitsets by [position, letter]; bit i stands for the length's i-th word."""
        start, end = self.first_mask[length : length + 2]
        limbs = (end - start) // (length * alphabet_size)
        return self.masks[start:end].reshape(length, alphabet_size, limbs)


def build_index(words: WordArrays, alphabet_size: int) -> PatternIndex:
    blocks = [np.zeros(0, np.uint64)]
    alphabet = np.arange(alphabet_size).astype(np.uint8)[:, None]
    for length in range(1, len(words.first_id) - 1):
        letters = words.of_length(length)
        packed = np.zeros((length, alphabet_size, -(-len(letters) // 64) * 8), np.uint8)
        for position in range(length if len(letters) else 0):
            column = np.ascontiguousarray(letters[:, position])
            bits = np.packbits(column == alphabet, axis=1, bitorder="little")
            packed[position, :, : bits.shape[1]] = bits
        blocks.append(packed.reshape(-1).view(np.uint64))
    return PatternIndex(np.cumsum([0, *map(len, blocks)]), np.concatenate(blocks))
