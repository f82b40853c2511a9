"""A scored, indexed word list."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from enum import IntFlag
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from crossword_studio.lexicon.array_file import DamagedFileError, map_arrays, write_arrays
from crossword_studio.lexicon.duplicates import KEYS_PER_WORD, keys_of
from crossword_studio.lexicon.index import PatternIndex, WordArrays, build_index
from crossword_studio.lexicon.phrases import split_answers
from crossword_studio.model.grid import BLANK, MAX_SIDE
from crossword_studio.model.languages import ALL_DIGRAPHS
from crossword_studio.model.puzzle import ACCEPTABLE_SCORE
from crossword_studio.model.stand_ins import coded, is_stand_in, spelled_out, stand_in
from crossword_studio.model.text import clusters_of


class WordFlag(IntFlag):
    OFFENSIVE = 1
    CLUABLE = 2  # WordNet or a rule gives it a draft
    FAMILIAR = 4  # an everyday word or phrase
    IN_BOOK = 8  # the clue book has it
    INFLECTED_S = 16  # a plural, or a verb such as SEES
    PHRASE = 32
    CLASSROOM = 64  # children know it, and it suits them
    DISTASTEFUL = 128  # it fails the breakfast test, though it is no slur or obscenity
    AMERICAN = 256  # a spelling, word or name that is not used in Britain
    BRITISH = 512
    ABBREVIATION = 1024
    NAME = 2048
    OWN = 4096  # from one of the user's lists or edits
    PREFERRED = 8192  # from a list that the user prefers
    UNKNOWN_IN_AMERICA = 16384  # a British entry whose score holds only for British English


ALL_FLAGS = np.arange(2 * max(WordFlag))  # every combination, for tables that flags index
SCREENED = WordFlag.OFFENSIVE | WordFlag.DISTASTEFUL
# An entry of LONG_ENTRY letters or more is a feature of the grid, and from ASSET_SCORE lively.
LONG_ENTRY = 7
ASSET_SCORE = 80


@dataclass(frozen=True, eq=False)
class Lexicon:
    alphabet: str  # engines know a letter by its position here; it is coded (model/stand_ins.py)
    words: WordArrays
    index: PatternIndex
    stored_keys: NDArray[np.uint32] | None = None
    is_for_engines: bool = False  # then the answers that it takes and gives are coded too

    def __post_init__(self) -> None:
        # Mapped arrays are read-only, and numba would compile again for writable ones.
        for array in (*self.words, *self.index):
            array.flags.writeable = False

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
            flags=np.array([(flags or {}).get(answer, 0) for answer in answers], np.uint16),
        )
        return cls(alphabet, words, build_index(words, len(alphabet)))

    @classmethod
    def load(cls, path: Path, verify: bool) -> tuple[Lexicon, dict[str, Any]]:
        """Map a saved lexicon into memory. Returns it with the notes that it was saved with."""
        arrays, notes = map_arrays(path, verify)
        try:
            words = WordArrays(*(arrays[name] for name in WordArrays._fields))
            index = PatternIndex(*(arrays[name] for name in PatternIndex._fields))
            lexicon = cls(alphabet := notes.pop("alphabet"), words, index, arrays["keys"])
        except KeyError as error:
            raise DamagedFileError(path) from error
        if coded(notes.pop("letters", alphabet)) != alphabet:  # another letter took its stand-in
            raise DamagedFileError(path)
        return lexicon, notes

    def save(self, path: Path, **notes: Any) -> None:
        arrays = {**self.words._asdict(), **self.index._asdict(), "keys": self.keys}
        letters = {"letters": spelled_out(list(self.alphabet))} if self._long_letters else {}
        write_arrays(path, arrays, {"alphabet": self.alphabet, **letters, **notes})

    @cached_property
    def _long_letters(self) -> list[str]:
        return [spelled_out(sign) for sign in self.alphabet if is_stand_in(sign)]

    @property
    def for_engines(self) -> Lexicon:
        return self._coded_twin if self._long_letters and not self.is_for_engines else self

    @cached_property
    def _coded_twin(self) -> Lexicon:
        return replace(self, is_for_engines=True)

    def code(self, text: str) -> str:
        """An answer or a pattern, with a character of the alphabet for each letter."""
        if self.is_for_engines or not self._long_letters:
            return text
        for digraph in ALL_DIGRAPHS.intersection(self._long_letters):
            text = re.sub(digraph, stand_in(digraph), text, flags=re.IGNORECASE)
        return coded(clusters_of(text))

    @cached_property
    def keys(self) -> NDArray[np.uint32]:
        """A row a word, padded with zeros. Words that share a key are near-duplicates."""
        keys = self.stored_keys
        if keys is None:
            points = np.array([ord(letter) for letter in self.alphabet], np.uint32)
            blocks = [
                keys_of(split_answers(points[self.words.of_length(length)]))
                for length in self.lengths
            ]
            keys = np.concatenate([np.zeros((0, KEYS_PER_WORD), np.uint32), *blocks])
        keys.flags.writeable = False
        return keys

    @cached_property
    def flags_in_use(self) -> NDArray[np.int64]:
        """Each combination that some word has."""
        return np.flatnonzero(np.bincount(self.words.flags))

    @property
    def lengths(self) -> list[int]:
        """Those that some word has."""
        return np.flatnonzero(np.diff(self.words.first_id)).tolist()

    def __len__(self) -> int:
        return len(self.words.scores)

    def __contains__(self, answer: str) -> bool:
        return self.find(answer) is not None

    def answer(self, word_id: int) -> str:
        length = int(np.searchsorted(self.words.first_id, word_id, side="right")) - 1
        letters = self.words.of_length(length)[word_id - self.words.first_id[length]]
        answer = "".join(self.alphabet[letter] for letter in letters)
        return answer if self.is_for_engines else spelled_out(answer)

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
        length = len(pattern := self.code(pattern))
        given = [(i, self.alphabet.find(sign)) for i, sign in enumerate(pattern) if sign != BLANK]
        if not 0 < length <= MAX_SIDE or any(letter < 0 for _, letter in given):
            return np.zeros(0, np.int64)
        first, end = self.words.first_id[length : length + 2]
        if not given:
            return np.arange(first, end)
        masks = self.index.of_length(length, len(self.alphabet))
        fits = np.bitwise_and.reduce([masks[position, letter] for position, letter in given])
        return first + np.flatnonzero(np.unpackbits(fits.view(np.uint8), bitorder="little"))
