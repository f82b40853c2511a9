"""A scored, indexed word list."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import IntFlag

import numpy as np
from numpy.typing import NDArray

from crossword_studio.lexicon.index import PatternIndex, WordArrays, build_index
from crossword_studio.model.grid import BLANK, MAX_SIDE
from crossword_studio.model.puzzle import ACCEPTABLE_SCORE


class WordFlag(IntFlag):
    OFFENSIVE = 1
    CLUABLE = 2


@dataclass(frozen=True, eq=False)
class Lexicon:
    alphabet: str  # engines know a letter by its position here
    words: WordArrays
    index: PatternIndex

    @classmethod
    def from_words(cls, answers: Iterable[str]) -> Lexicon:
        return cls.from_scores(dict.fromkeys(answers, ACCEPTABLE_SCORE))

    @classmethod
    def from_scores(
        cls, scores: Mapping[str, int], flags: Mapping[str, int] | None = None
    ) -> Lexicon:
        answers = sorted(scores, key=lambda answer: (len(answer), -scores[answer], answer))
        text = "".join(answers)
        alphabet = "".join(sorted(set(text)))
        coded = text.translate({ord(letter): code for code, letter in enumerate(alphabet)})
        counts = np.bincount([len(answer) for answer in answers], minlength=MAX_SIDE + 1)
        words = WordArrays(
            first_id=np.cumsum([0, *counts]),
            first_letter=np.cumsum([0, *(counts * np.arange(len(counts)))]),
            letters=np.frombuffer(coded.encode("latin-1"), np.uint8),
            scores=np.array([scores[answer] for answer in answers], np.uint8),
            flags=np.array([(flags or {}).get(answer, 0) for answer in answers], np.uint8),
        )
        return cls(alphabet, words, build_index(words, len(alphabet)))

    def __len__(self) -> int:
        return len(self.words.scores)

    def __contains__(self, answer: str) -> bool:
        return self.find(answer) is not None

    def answer(self, word_id: int) -> str:
        length = int(np.searchsorted(self.words.first_id, word_id, side="right")) - 1
        letters = self.words.of_length(length)[word_id - self.words.first_id[length]]
        return "".join(self.alphabet[letter] for letter in letters)

    def find(self, answer: str) -> int | None:
        if BLANK in answer:
            return None
        ids = self.matching(answer)
        return int(ids[0]) if len(ids) else None

    def score(self, answer: str) -> int | None:
        word_id = self.find(answer)
        return None if word_id is None else int(self.words.scores[word_id])

    def matching(self, pattern: str) -> NDArray[np.int64]:
        """The ids of the words that fit a pattern such as `C.T`, best first."""
        length = len(pattern)
        given = [(i, self.alphabet.find(sign)) for i, sign in enumerate(pattern) if sign != BLANK]
        if not 0 < length <= MAX_SIDE or any(letter < 0 for _, letter in given):
            return np.zeros(0, np.int64)
        first, end = self.words.first_id[length : length + 2]
        if not given:
            return np.arange(first, end)
        masks = self.index.of_length(length, len(self.alphabet))
        fits = np.bitwise_and.reduce([masks[position, letter] for position, letter in given])
        return first + np.flatnonzero(np.unpackbits(fits.view(np.uint8), bitorder="little"))
