"""Which listed words suit a linked slot: BLACK|SHELL and CAR|PET do, and ABRAC|ADABRA does not."""

from itertools import accumulate, pairwise
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.lexicon.phrases import code_points, split_answers
from crossword_studio.lexicon.vocabulary import UNKNOWN
from crossword_studio.model.grid import Grid, Position, Slot
from crossword_studio.model.puzzle import ACCEPTABLE_SCORE

_DIVIDING: WeakKeyDictionary[Lexicon, dict[tuple[int, ...], NDArray[np.bool_]]]
_DIVIDING = WeakKeyDictionary()


def suited_words(lexicon: Lexicon, grid: Grid, slot: Slot) -> NDArray[np.bool_]:
    """For each word of the slot's length, whether it divides well and agrees where parts cross."""
    sizes = [[len(grid[at].text) or 1 for at in part.cells] for part in slot.parts]
    ends = tuple(accumulate(map(sum, sizes)))
    if ends[-1] >= len(lexicon.words.first_id) - 1:
        return np.zeros(0, np.bool_)
    known = _DIVIDING.setdefault(lexicon, {})
    if ends not in known:
        known[ends] = _dividing_at(lexicon, ends)
    suits, letters = known[ends], lexicon.words.of_length(ends[-1])
    first_offsets: dict[Position, int] = {}
    offsets = accumulate((size for part in sizes for size in part), initial=0)
    for at, offset in zip(slot.cells, offsets, strict=False):
        if (first := first_offsets.setdefault(at, offset)) != offset:
            suits = suits & (letters[:, first] == letters[:, offset])
    return suits


def _dividing_at(lexicon: Lexicon, ends: tuple[int, ...]) -> NDArray[np.bool_]:
    """Each part ends at a break between words, or else each is a good word itself.

    A list that has no such word is in no language that we can divide, so any of its words will do.
    """
    letters = lexicon.words.of_length(ends[-1])
    if not len(letters):
        return np.zeros(0, np.bool_)
    starts = split_answers(code_points([lexicon.alphabet])[0][letters]).words != UNKNOWN
    are_words = [_are_good_words(lexicon, letters[:, a:b]) for a, b in pairwise((0, *ends))]
    divides: NDArray[np.bool_] = starts[:, ends[:-1]].all(axis=1) | np.all(are_words, axis=0)
    return divides if divides.any() else ~divides


def _are_good_words(lexicon: Lexicon, letters: NDArray[np.uint8]) -> NDArray[np.bool_]:
    words, length = lexicon.words, letters.shape[1]
    scores = words.scores[words.first_id[length] : words.first_id[length + 1]]
    good = words.of_length(length)[scores >= ACCEPTABLE_SCORE]
    wanted, listed = (np.ascontiguousarray(rows).view(f"V{length}") for rows in (letters, good))
    return np.isin(wanted.ravel(), listed.ravel())
