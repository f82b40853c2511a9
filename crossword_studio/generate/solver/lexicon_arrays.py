"""A lexicon made ready for the solver's kernels."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.solver.encoding import LexiconOffsets, find_word, sample_shares
from crossword_studio.generate.solver.state import NONE, SolverWords
from crossword_studio.lexicon.lexicon import Lexicon


class LexiconArrays(NamedTuple):
    """A lexicon's arrays, and where each length of word starts in them."""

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


def banned_ids(rules: WordRules, answers: Sequence[str]) -> NDArray[np.int64]:
    """The words that a grid with these answers may not use: those, and the rejected ones."""
    ids = (word_id(rules.lexicon, answer) for answer in (*answers, *rules.rejected))
    return np.array([each for each in ids if each != NONE], np.int64)
