"""The single words of English, with how common each is and the roots that it grows from.

The build compiles them. They are found by a hash, so that every substring of every answer in
a list can be looked up in a few array operations.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.errors import InputError
from crossword_studio.lexicon.array_file import DamagedFileError, map_arrays, write_arrays
from crossword_studio.storage.paths import WORD_DATA

VOCABULARY_FILE = "vocabulary.arrays"
LONGEST_WORD = 20
MAX_ROOTS = 3
HASH_BASE = 0x9E3779B97F4A7C15
UNKNOWN = 0  # the id of every string that is not a word
_BUCKET_BITS = 19
_BUCKET_SHIFT = np.uint64(64 - _BUCKET_BITS)


class EnglishWord(NamedTuple):
    rarity: float  # -log10 of its share of running text
    roots: Sequence[str]  # other words of the vocabulary, or itself
    in_dictionary: bool  # then it is never taken for a phrase
    is_function_word: bool
    is_unnoticed: bool  # it may be in several of a grid's phrases, as THE may


class EnglishWords(NamedTuple):
    """A word's id is its place in `hashes`, which is sorted and has a sentinel at each end."""

    hashes: NDArray[np.uint64]
    buckets: NDArray[np.int32]  # by a hash's top bits, the first id that could match it
    texts: NDArray[np.bytes_]
    rarities: NDArray[np.float32]
    roots: NDArray[np.int32]  # MAX_ROOTS ids a word, padded with UNKNOWN
    in_dictionary: NDArray[np.bool_]
    is_function_word: NDArray[np.bool_]
    is_unnoticed: NDArray[np.bool_]
    # The answers whose spacing is known: their hashes, sorted, and a bit for each word's start.
    spaced_hashes: NDArray[np.uint64] = np.array([2**64 - 1], np.uint64)
    word_starts: NDArray[np.uint64] = np.zeros(1, np.uint64)

    @classmethod
    def from_words(cls, words: Mapping[str, EnglishWord]) -> EnglishWords:
        hashed = sorted((hash_of(text), text) for text in words)
        hashes = np.array([0, *(value for value, _ in hashed), 2**64 - 1], np.uint64)
        texts = ["", *(text for _, text in hashed), ""]
        ids = {text: word_id for word_id, text in enumerate(texts) if text}
        rows = [words.get(text, EnglishWord(np.inf, (), False, False, False)) for text in texts]
        roots = [[ids[root] for root in row.roots] + [UNKNOWN] * MAX_ROOTS for row in rows]
        bucket_starts = np.arange(1 << _BUCKET_BITS, dtype=np.uint64) << _BUCKET_SHIFT
        return cls(
            hashes,
            np.searchsorted(hashes, bucket_starts).astype(np.int32),
            np.array(texts, np.bytes_),
            np.array([row.rarity for row in rows], np.float32),
            np.array([row[:MAX_ROOTS] for row in roots], np.int32),
            np.array([row.in_dictionary for row in rows]),
            np.array([row.is_function_word for row in rows]),
            np.array([row.is_unnoticed for row in rows]),
        )

    def with_spacings(self, word_lengths: Mapping[str, Sequence[int]]) -> EnglishWords:
        """For some answers, the lengths of their words, all of which must be known here."""
        rows = sorted(
            (hash_of(answer), sum(1 << start for start in accumulate(lengths[:-1], initial=0)))
            for answer, lengths in word_lengths.items()
        )
        hashes, starts = np.array([*rows, (2**64 - 1, 0)], np.uint64).T
        return self._replace(spaced_hashes=hashes.copy(), word_starts=starts.copy())

    def known_starts(self, hashes: NDArray[np.uint64]) -> NDArray[np.uint64]:
        """For each answer's hash, a bit for each letter that starts a word; 0 if unknown."""
        places = np.searchsorted(self.spaced_hashes, hashes)
        return self.word_starts[places] * (self.spaced_hashes[places] == hashes)

    def save(self, path: Path) -> None:
        write_arrays(path, self._asdict(), {})

    def find(self, hashes: NDArray[np.uint64]) -> NDArray[np.int32]:
        wanted = hashes.ravel()
        ids = self.buckets[(wanted >> _BUCKET_SHIFT).view(np.int64)]
        found = self.hashes[ids]
        behind = np.flatnonzero(found < wanted)
        while len(behind):
            ids[behind] += 1
            found[behind] = self.hashes[ids[behind]]
            behind = behind[found[behind] < wanted[behind]]
        return (ids * (found == wanted)).reshape(hashes.shape)


def hash_of(answer: str) -> int:
    value = 0
    for letter in answer:
        value = (value + ord(letter)) * HASH_BASE % 2**64
    return value


def prefix_hashes(letters: NDArray[np.uint32]) -> NDArray[np.uint64]:
    """Row i has `hash_of` each answer's first i letters. `letters` has a row an answer."""
    prefixes = np.zeros((letters.shape[1] + 1, len(letters)), np.uint64)
    for position, column in enumerate(letters.T):
        prefixes[position + 1] = (prefixes[position] + column) * np.uint64(HASH_BASE)
    return prefixes


@cache
def english() -> EnglishWords:
    path = WORD_DATA / VOCABULARY_FILE
    try:
        return EnglishWords(**map_arrays(path, verify=False)[0])
    except (OSError, DamagedFileError, TypeError):
        raise missing_data_error(path) from None


def missing_data_error(path: Path) -> InputError:
    return InputError(
        f"{path}: the built-in word data is missing or damaged; reinstall the program"
    )
