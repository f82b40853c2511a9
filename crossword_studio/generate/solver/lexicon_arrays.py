"""A lexicon made ready for the kernels, and the rules on which of its words a fill may use."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.protocol import Request
from crossword_studio.generate.solver.encoding import LexiconOffsets, find_word, sample_shares
from crossword_studio.generate.solver.state import NONE, SolverWords
from crossword_studio.lexicon.duplicates import near_duplicate_keys
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.model.grid import Slot


@dataclass(frozen=True)
class WordRules:
    lexicon: Lexicon
    min_score: int = 0
    slot_min_scores: Mapping[Slot, int] = field(default_factory=dict)
    rejected: frozenset[str] = frozenset()
    cluable_only: bool = False
    allow_offensive: bool = False
    allow_near_duplicates: bool = False

    @classmethod
    def of(cls, request: Request) -> WordRules:
        puzzle = request.puzzle
        return cls(
            request.lexicon,
            puzzle.min_score,
            puzzle.slot_min_scores,
            puzzle.rejected,
            request.cluable_only,
            request.allow_offensive,
            request.allow_near_duplicates,
        )

    @property
    def flag_test(self) -> tuple[int, int]:
        """A mask, and the value that a usable word's flags have under it."""
        required = int(WordFlag.CLUABLE) if self.cluable_only else 0
        return required | (0 if self.allow_offensive else int(WordFlag.OFFENSIVE)), required

    def exclusions(self, answers: Sequence[str]) -> tuple[NDArray[np.int64], NDArray[np.uint32]]:
        """The ids that a grid with these answers may not use, and their near-duplicate keys."""
        ids = [word_id(self.lexicon, answer) for answer in (*answers, *self.rejected)]
        keys: set[int] = set()
        if not self.allow_near_duplicates:
            keys.update(*map(near_duplicate_keys, answers))
        return np.array([i for i in ids if i != NONE], np.int64), np.array(list(keys), np.uint32)


class LexiconArrays(NamedTuple):
    words: SolverWords
    offsets: LexiconOffsets


_PREPARED: WeakKeyDictionary[Lexicon, LexiconArrays] = WeakKeyDictionary()


def code_points(text: str) -> NDArray[np.uint32]:
    return np.frombuffer(bytearray(text, "utf-32-le"), np.uint32)


def arrays_of(lexicon: Lexicon) -> LexiconArrays:
    """It takes a millisecond or two, once for each lexicon."""
    if (known := _PREPARED.get(lexicon)) is not None:
        return known
    arrays = lexicon.words
    offsets = LexiconOffsets(
        code_points(lexicon.alphabet),
        arrays.first_id,
        arrays.first_letter,
        lexicon.index.first_mask,
        first_share=np.zeros_like(arrays.first_id),
    )
    shares = sample_shares(offsets, arrays.letters)
    words = SolverWords(
        arrays.letters, arrays.scores, arrays.flags, lexicon.keys, lexicon.index.masks, shares
    )
    return _PREPARED.setdefault(lexicon, LexiconArrays(words, offsets))


def word_id(lexicon: Lexicon, answer: str) -> int:
    """As Lexicon.find, but several times quicker, and NONE for an unlisted answer."""
    words, offsets = arrays_of(lexicon)
    return find_word(offsets, words.masks, code_points(answer))
