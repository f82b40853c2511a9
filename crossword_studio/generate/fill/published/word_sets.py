"""The words that a grid may use, as bitsets of the lexicon's index."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.fill.published.bitsets import WordSet
from crossword_studio.generate.runtime.bits import LIMB_BITS
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.model.grid import BLANK, MAX_SIDE


class WordSets:
    """`WordRules` worked out for one grid, a length of word at a time."""

    def __init__(self, rules: WordRules, answers: Sequence[str] = (), flags: int = 0) -> None:
        """`answers` stand in the grid already, and a usable word has all these `flags`."""
        self.rules, self.lexicon, self._flags = rules, rules.lexicon, flags
        self._answers = answers
        self._usable: dict[tuple[int, int], NDArray[np.bool_]] = {}

    def ids(self, length: int) -> range:
        """Of all the listed words of a length, usable or not."""
        first_id = self.lexicon.words.first_id
        return range(*first_id[length : length + 2]) if length <= MAX_SIDE else range(0)

    def usable(self, length: int, min_score: int) -> NDArray[np.bool_]:
        """For each word of a length, whether it may be used."""
        if (length, min_score) not in self._usable:
            self._usable[length, min_score] = self._judge(length, min_score)
        return self._usable[length, min_score]

    def fitting(self, pattern: str, min_score: int) -> WordSet:
        """The usable words that fit a pattern such as `C.T`."""
        alphabet, usable = self.lexicon.alphabet, self.usable(len(pattern), min_score)
        padded = np.append(usable, np.zeros(-len(usable) % LIMB_BITS, np.bool_))
        words = np.packbits(padded, bitorder="little").view(np.uint64)
        if not len(words) or not set(pattern) <= {BLANK, *alphabet}:
            return np.zeros_like(words)
        masks = self.lexicon.index.of_length(len(pattern), len(alphabet))
        for position, sign in enumerate(pattern):
            if sign != BLANK:
                words &= masks[position, alphabet.index(sign)]
        return words

    def letter_shares(self) -> NDArray[np.float64]:
        """How common each letter of the alphabet is."""
        letters = self.lexicon.words.letters
        sample = letters[:: 1 + len(letters) // 50_000]
        counts = 1 + np.bincount(sample, minlength=len(self.lexicon.alphabet))
        return counts / counts.sum()

    def _judge(self, length: int, min_score: int) -> NDArray[np.bool_]:
        span, rules = self.ids(length), self.rules
        ids = np.arange(span.start, span.stop)
        has_flags = self.lexicon.words.flags[ids] & self._flags == self._flags
        return has_flags & rules.usable(ids, min_score) & ~rules.repeats(ids, self._answers)
