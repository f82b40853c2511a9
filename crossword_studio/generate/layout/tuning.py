"""What the default search values in each kind of job. The figures come from trials."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.job import Job
from crossword_studio.generate.layout.regrow import Taste
from crossword_studio.generate.layout.sizes import Size
from crossword_studio.generate.layout.vocabulary import MUST

FULL_LOAD = 0.78  # with more letters than this for each square, some words will be left out
USUAL_LOAD = 0.7  # the letters for each square that a good layout holds, crossings counted twice
MUST_BONUS = 6.0  # over a nice word: more than any patch of them can gain
# In the beam search, in crossings for each letter of a word.
LETTER_COST = 0.17
EXCESS_LETTER_COST = 0.55  # past the length of the longest word that there should be room for
LETTER_BONUS = 0.1  # for words that all have to go in: the long ones while there is room

_THEME_TASTE = Taste(crossing=0.2, letter=-0.03, eagerness=0.3, noise=0.5)
_FILLER_TASTE = Taste(
    crossing=0.05, letter=0.2, eagerness=0.1, noise=0.6, max_contacts=2, max_chain=4
)


class Annealing(NamedTuple):
    taste: Taste
    worth: NDArray[np.float64]  # by word
    hot: float
    cold: float


def annealing_for(job: Job, size: Size) -> Annealing:
    words = job.words
    taste = (_FILLER_TASTE if job.has_fillers else _THEME_TASTE)._replace(
        max_words=job.words_allowed(size), letters_wanted=job.letters_wanted(size)
    )
    if job.has_fillers:
        by_tier = np.array([3 * MUST_BONUS, MUST_BONUS, 0.0 if job.density else 1.0])
        return Annealing(taste, by_tier[words.tiers], hot=0.3, cold=0.12)
    worth = 1 + MUST_BONUS * _outranks_others(job)
    if job.load(size) < FULL_LOAD:
        worth += LETTER_BONUS * (words.lengths - words.lengths.mean()).clip(-5, 5)
    return Annealing(taste, worth, hot=0.3, cold=0.15)


def appeal_for(job: Job, size: Size) -> NDArray[np.float64]:
    """How much the beam search likes each word: short ones if it must choose, else long ones."""
    lengths, load = job.words.lengths, job.load(size)
    long_first = LETTER_BONUS * lengths
    outranks = _outranks_others(job)
    if load < FULL_LOAD:
        return long_first + MUST_BONUS * outranks
    ordered, room = np.sort(lengths), lengths.sum() / load
    cut = np.interp(USUAL_LOAD * room, np.cumsum(ordered), ordered)
    short_first = -LETTER_COST * np.minimum(lengths, cut)
    short_first -= EXCESS_LETTER_COST * np.maximum(0, lengths - cut)
    musts_fit = lengths[outranks].sum() / room < FULL_LOAD
    return np.where(outranks & musts_fit, long_first, short_first) + MUST_BONUS * outranks


def _outranks_others(job: Job) -> NDArray[np.bool_]:
    return (job.words.tiers == MUST) & all(job.wanted)
