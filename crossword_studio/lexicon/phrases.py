"""Finding the words of an answer: ICECREAM is "ice cream".

A rated entry has the spacing that its rater gave it. For any other, the split whose words are
commonest wins. It is found by dynamic programming, for many answers of one length at a time. An
answer with no convincing split stays whole.
"""

from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.lexicon.vocabulary import (
    HASH_BASE,
    LONGEST_WORD,
    UNKNOWN,
    EnglishWords,
    english,
    prefix_hashes,
)

# Added to each word's rarity, so that a name such as NOAH outranks "no ah".
_WORD_COST = 1.5
# A plural seldom comes before another word, so ANKLESTRAP is not "ankles trap".
_INNER_S_COST = np.float32(0.4)
# Real phrases cost about 1.5 a letter, and unknown names chopped into fragments 3 or more.
_MAX_COST_PER_LETTER = 2.4
_SUBSTRINGS_AT_ONCE = 1 << 17  # small enough to stay in the processor's cache
_POWERS = np.array([pow(HASH_BASE, size, 2**64) for size in range(LONGEST_WORD + 1)], np.uint64)


class Split(NamedTuple):
    """A row an answer."""

    letters: NDArray[np.uint32]  # code points
    words: NDArray[np.int32]  # at each word's first letter its vocabulary id, elsewhere UNKNOWN
    is_known: NDArray[np.bool_]  # otherwise the split is a guess

    def spaced(self) -> list[str]:
        """Each answer in lower case, with spaces between its words."""
        count, length = self.letters.shape
        signs = np.zeros((count, 2 * length + 1), np.uint32)
        signs[:, 1::2] = self.letters
        signs[:, 2:-1:2] = (self.words[:, 1:] != UNKNOWN) * ord(" ")
        signs[:, -1] = ord("\n")
        return signs[signs != 0].tobytes().decode("utf-32-le").lower().split("\n")[:-1]


@lru_cache(maxsize=1 << 14)
def split_phrase(answer: str) -> tuple[str, ...]:
    """The words in lower case. A single word, or an unknown one, comes back alone."""
    return tuple(split_answers(code_points([answer])).spaced()[0].split()) if answer else ()


@lru_cache(maxsize=1 << 12)
def known_spacing(answer: str) -> str:
    """The answer with spaces between its words, unless those would be a guess."""
    split = split_answers(code_points([answer]))
    return split.spaced()[0].upper() if split.is_known[0] else answer


def is_one_word(answer: str) -> bool:
    """As against a phrase, or letters that only lack a convincing split."""
    words = split_answers(code_points([answer])).words[0]
    return bool(words[0] != UNKNOWN and (words[1:] == UNKNOWN).all())


def code_points(answers: Sequence[str]) -> NDArray[np.uint32]:
    """A row for each of some answers of one length."""
    encoded = "".join(answers).encode("utf-32-le", "replace")
    return np.frombuffer(encoded, np.uint32).reshape(len(answers), -1)


def split_answers(letters: NDArray[np.uint32], vocabulary: EnglishWords | None = None) -> Split:
    vocabulary = vocabulary or english()
    words = np.zeros(letters.shape, np.int32)
    is_known = np.zeros(len(letters), np.bool_)
    step = max(1, _SUBSTRINGS_AT_ONCE // len(_substrings(letters.shape[1]).starts))
    for first in range(0, len(letters), step):
        rows = slice(first, first + step)
        prefixes = prefix_hashes(letters[rows])
        starts = vocabulary.known_starts(prefixes[-1])
        is_known[rows] = known = starts != 0
        words[rows][known] = _known_words(prefixes[:, known], starts[known], vocabulary)
        words[rows][~known] = _best_words(letters[rows][~known], prefixes[:, ~known], vocabulary)
    return Split(letters, words, is_known)


def _known_words(
    prefixes: NDArray[np.uint64], start_bits: NDArray[np.uint64], vocabulary: EnglishWords
) -> NDArray[np.int32]:
    length = len(prefixes) - 1
    answers, starts = np.nonzero(
        start_bits[:, np.newaxis] >> np.arange(length, dtype=np.uint64) & 1
    )
    ends = np.roll(starts, -1)
    ends[ends == 0] = length  # the next start is that of the next answer
    hashes = prefixes[ends, answers] - prefixes[starts, answers] * _POWERS[ends - starts]
    words = np.zeros((len(start_bits), length), np.int32)
    words[answers, starts] = vocabulary.find(hashes)
    return words


class _Substrings(NamedTuple):
    """Every stretch of an answer that could be a word, in order of end and then of start."""

    starts: NDArray[np.int64]
    ends: NDArray[np.int64]
    powers: NDArray[np.uint64]


@cache
def _substrings(length: int) -> _Substrings:
    spans = [(i, j) for j in range(1, length + 1) for i in range(max(0, j - LONGEST_WORD), j)]
    starts, ends = np.array(spans).T
    return _Substrings(starts, ends, _POWERS[ends - starts, np.newaxis])


def _best_words(
    letters: NDArray[np.uint32], prefixes: NDArray[np.uint64], vocabulary: EnglishWords
) -> NDArray[np.int32]:
    count, length = letters.shape
    spans, answers = _substrings(length), np.arange(count)
    ids = vocabulary.find(prefixes[spans.ends] - prefixes[spans.starts] * spans.powers)
    costs = vocabulary.rarities[ids] + _WORD_COST
    ends_in_s = letters.T[spans.ends - 1] == ord("S")
    costs += _INNER_S_COST * (ends_in_s & (spans.ends < length)[:, np.newaxis])

    cheapest = np.zeros((length + 1, count), np.float32)
    last_span = np.zeros((length + 1, count), np.int64)
    first_span = 0
    for end in range(1, length + 1):
        choices = min(end, LONGEST_WORD)
        totals = cheapest[end - choices : end] + costs[first_span : first_span + choices]
        best = totals.argmin(axis=0)
        cheapest[end], last_span[end] = totals[best, answers], first_span + best
        first_span += choices

    words = np.zeros((count, length), np.int32)
    if length <= LONGEST_WORD:
        words[:, 0] = ids[-length]
    is_convincing = cheapest[length] <= _MAX_COST_PER_LETTER * length
    answers = answers[is_convincing & ~vocabulary.in_dictionary[words[:, 0]]]
    ends = np.full(len(answers), length)
    while len(answers):
        span = last_span[ends, answers]
        starts = spans.starts[span]
        words[answers, starts] = ids[span, answers]
        answers, ends = answers[starts > 0], starts[starts > 0]
    return words
