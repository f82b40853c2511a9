"""What the word list offers a slot: how many good words fit, and which letters they put where.

A profile depends only on the slot's length and given letters, so each is worked out once and
found again by a hash of them.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.design.pattern.board import PatternBoard, is_empty
from crossword_studio.generate.runtime.bits import lowest_bit
from crossword_studio.generate.runtime.kernel import routine

_OPEN = -1  # in a spelling: any letter
_ROWS = 1 << 17  # of the profile cache; more takes memory, and fewer empties it more often
_BUCKETS = _ROWS  # a profile takes at least two rows, so the table is never over half full
_HASH_FACTOR = np.uint64(0x9E3779B97F4A7C15)
_LONGEST_SPELLING = 128  # more than any word, so that a slot with long rebuses still fits
# A slot that no word fits counts as this much of a word, so that its logarithm is finite.
_NO_WORD = 0.02
# Added to each square's entropy, so that a slot with a single word shares its count evenly.
_BASE_ENTROPY = 0.3


class WeightedWords(NamedTuple):
    """The lexicon's arrays, with a weight from 0 to 1 for how welcome each word is."""

    alphabet_size: int
    first_id: NDArray[np.int64]
    first_letter: NDArray[np.int64]
    letters: NDArray[np.uint8]
    first_mask: NDArray[np.int64]
    masks: NDArray[np.uint64]
    weights: NDArray[np.float32]
    usable: NDArray[np.int64]  # by length: every word after this many has no weight


class Profiles(NamedTuple):
    """A profile is a run of rows, one for each letter of the slot, known by its first row."""

    used: NDArray[np.int64]  # one element: the rows taken
    keys: NDArray[np.uint64]
    first_row: NDArray[np.int32]  # by bucket
    supply: NDArray[np.float32]  # at a first row: the total weight of the words that fit
    odds: NDArray[np.float32]  # [row, letter]: the share of that weight with this letter here
    freedom: NDArray[np.float32]  # this letter's part of log(supply)
    spelling: NDArray[np.int32]  # scratch


def new_profiles(alphabet_size: int) -> Profiles:
    return Profiles(
        used=np.zeros(1, np.int64),
        keys=np.zeros(_BUCKETS, np.uint64),
        first_row=np.zeros(_BUCKETS, np.int32),
        supply=np.zeros(_ROWS, np.float32),
        odds=np.zeros((_ROWS, alphabet_size), np.float32),
        freedom=np.zeros(_ROWS, np.float32),
        spelling=np.zeros(_LONGEST_SPELLING, np.int32),
    )


@routine
def make_room(profiles: Profiles, rows: int) -> bool:
    """Forget every profile if this many more rows would not fit; say whether it did."""
    if profiles.used[0] + rows <= _ROWS:
        return False
    profiles.used[0] = 0
    for bucket in range(_BUCKETS):
        profiles.keys[bucket] = 0
    return True


@routine
def find_profile(
    profiles: Profiles,
    words: WeightedWords,
    board: PatternBoard,
    start: int,
    step: int,
    length: int,
) -> int:
    """The first row of the profile of the slot that begins at `start`."""
    key = np.uint64(1)
    for square in range(start, start + length * step, step):
        key = (key + np.uint64(1)) * _HASH_FACTOR
        first = board.first_letter[square]
        for index in range(first, first + board.letter_count[square]):
            key = (key ^ (key >> np.uint64(29))) + np.uint64(board.letters[index] + 2)
            key *= _HASH_FACTOR
    bucket = int(key >> np.uint64(40)) % _BUCKETS
    while profiles.keys[bucket] != key:
        if profiles.keys[bucket] == 0:
            profiles.keys[bucket] = key
            profiles.first_row[bucket] = profiles.used[0]
            _add_profile(profiles, words, board, start, step, length)
        else:
            bucket = (bucket + 1) % _BUCKETS
    return profiles.first_row[bucket]


@routine
def _add_profile(
    profiles: Profiles,
    words: WeightedWords,
    board: PatternBoard,
    start: int,
    step: int,
    length: int,
) -> None:
    first = profiles.used[0]
    letters, can_match = _spell(profiles.spelling, words.alphabet_size, board, start, step, length)
    profiles.used[0] += letters
    for row in range(first, first + letters):
        for letter in range(words.alphabet_size):
            profiles.odds[row, letter] = 0
    supply = 0.0
    if can_match and letters < len(words.usable):
        supply = _tally_words(profiles, words, first, letters)
    profiles.supply[first] = supply
    _share_freedom(profiles, first, letters, supply)


@routine
def _spell(
    spelling: NDArray[np.int32],
    alphabet_size: int,
    board: PatternBoard,
    start: int,
    step: int,
    length: int,
) -> tuple[int, bool]:
    """Write out the slot's letters, a rebus in full. Gives their number, and if a word may fit."""
    count, can_match = 0, True
    for square in range(start, start + length * step, step):
        if is_empty(board, square):
            spelling[min(count, _LONGEST_SPELLING - 1)] = _OPEN
            count += 1
        first = board.first_letter[square]
        for index in range(first, first + board.letter_count[square]):
            spelling[min(count, _LONGEST_SPELLING - 1)] = board.letters[index]
            can_match &= board.letters[index] < alphabet_size
            count += 1
    return count, can_match


@routine
def _tally_words(profiles: Profiles, words: WeightedWords, first: int, length: int) -> float:
    """Add each fitting word's weight to the odds of its letters, and give the total."""
    first_id, usable = words.first_id[length], words.usable[length]
    limbs = (words.first_mask[length + 1] - words.first_mask[length]) // (
        length * words.alphabet_size
    )
    supply = 0.0
    for limb in range((usable + 63) // 64):
        fits = ~np.uint64(0) >> np.uint64(max(0, 64 * limb + 64 - usable))
        for position in range(length):
            if profiles.spelling[position] != _OPEN:
                mask = position * words.alphabet_size + profiles.spelling[position]
                fits &= words.masks[words.first_mask[length] + mask * limbs + limb]
        while fits:
            word = 64 * limb + lowest_bit(fits)
            fits &= fits - np.uint64(1)
            weight = words.weights[first_id + word]
            supply += weight
            letters = words.first_letter[length] + word * length
            for position in range(length):
                profiles.odds[first + position, words.letters[letters + position]] += weight
    return supply


@routine
def _share_freedom(profiles: Profiles, first: int, length: int, supply: float) -> None:
    """Turn the tallies into odds, and split log(supply) among the open squares by entropy."""
    alphabet_size = profiles.odds.shape[1]
    total_entropy = 0.0
    for position in range(length):
        row, entropy = first + position, _BASE_ENTROPY
        for letter in range(alphabet_size):
            share = profiles.odds[row, letter] / supply if supply > 0 else 1 / alphabet_size
            profiles.odds[row, letter] = share
            if share > 0:
                entropy -= share * math.log(share)
        if profiles.spelling[min(position, _LONGEST_SPELLING - 1)] != _OPEN:
            entropy = 0.0
        profiles.freedom[row] = entropy
        total_entropy += entropy
    for row in range(first, first + length):
        profiles.freedom[row] *= math.log(supply + _NO_WORD) / max(total_entropy, _BASE_ENTROPY)
