"""What the default search values in each kind of problem. The figures come from trials."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.problem.problem import LayoutProblem
from crossword_studio.generate.layout.problem.sizes import Size
from crossword_studio.generate.layout.problem.word_arrays import MUST
from crossword_studio.generate.layout.ruin_recreate.recreate import MoveWeights

FULL_LOAD = 0.78  # with more letters than this for each square, some words will be left out
SURE_LOAD = 0.62  # the shortest words, up to this load, can expect a place
MUST_BONUS = 6.0  # over a nice word: more than any patch of them can gain
LETTER_BONUS = 0.1  # in the annealing, for words that all have to go in
# In the beam search, in crossings. If some words will be left out:
LETTER_COST = 0.09  # for each letter
EXCESS_LETTER_COST = 0.6  # for each letter past the length of the longest sure word
LONG_FIRST = 0.25  # for each letter otherwise, since long words need the room while it lasts
ODD_LENGTH_COST = 0.015  # times the square of the distance from the usual length
COMMON_LETTER_COST = 0.055  # words of common letters can wait: they will cross something later
# The same three, when the search is for crossings.
INTERLOCK_LONG_FIRST, INTERLOCK_ODD_LENGTH_COST, INTERLOCK_COMMON_LETTER_COST = 0.28, 0.007, 0.1
INTERLOCK_CROSSING = 0.7  # in the annealing; more lets a word stay out for the crossings' sake

# Theme words are worth more for being compact, and never lie side by side. Fillers are there to add
# letters, so they may.
_THEME_WEIGHTS = MoveWeights(crossing=0.2, letter=-0.03, eagerness=0.3, noise=0.5)
_FILLER_WEIGHTS = MoveWeights(
    crossing=0.05, letter=0.2, eagerness=0.1, noise=0.6, max_contacts=2, max_chain=4
)


class Annealing(NamedTuple):
    """The weights and the first and last temperatures for ruin and recreate."""

    weights: MoveWeights
    worth: NDArray[np.float64]  # by word
    hot: float
    cold: float


def annealing_for(problem: LayoutProblem, size: Size) -> Annealing:
    words = problem.words
    weights = (_FILLER_WEIGHTS if problem.has_fillers else _THEME_WEIGHTS)._replace(
        max_words=problem.words_allowed(size), letters_wanted=problem.letters_wanted(size)
    )
    if problem.has_fillers:
        by_tier = np.array([3 * MUST_BONUS, MUST_BONUS, 0.0 if problem.density else 1.0])
        return Annealing(weights, by_tier[words.tiers], hot=0.3, cold=0.12)
    worth = 1 + MUST_BONUS * _outranks_others(problem)
    if problem.seeks_crossings:
        return Annealing(weights._replace(crossing=INTERLOCK_CROSSING), worth, hot=0.3, cold=0.15)
    if problem.load(size) < FULL_LOAD:
        worth += LETTER_BONUS * (words.lengths - words.lengths.mean()).clip(-5, 5)
    return Annealing(weights, worth, hot=0.3, cold=0.15)


def word_bonuses(problem: LayoutProblem, size: Size) -> NDArray[np.float64]:
    """What the beam search gains by each word: more for short ones if it must choose."""
    lengths, room = problem.words.lengths, problem.words.lengths.sum() / problem.load(size)
    mean = lengths.mean()
    if problem.seeks_crossings:
        bonuses = INTERLOCK_LONG_FIRST * (lengths - mean / 2)
        bonuses -= INTERLOCK_ODD_LENGTH_COST * (lengths - mean) ** 2
        return bonuses - INTERLOCK_COMMON_LETTER_COST * _commonness(problem)
    long_first = LONG_FIRST * (lengths - mean / 2) - ODD_LENGTH_COST * (lengths - mean) ** 2
    ordered = np.sort(lengths)
    cut = np.interp(SURE_LOAD * room, np.cumsum(ordered), ordered)
    sure = np.minimum(lengths, cut)
    short_first = -LETTER_COST * sure - ODD_LENGTH_COST * (sure - cut + 2) ** 2
    short_first -= EXCESS_LETTER_COST * (lengths - sure)
    bonuses = np.where(should_fit(problem, size), long_first, short_first)
    return (
        bonuses - COMMON_LETTER_COST * _commonness(problem) + MUST_BONUS * _outranks_others(problem)
    )


def should_fit(problem: LayoutProblem, size: Size) -> NDArray[np.bool_]:
    """By word: true of them all if there is room, or else of the must words if they have room."""
    lengths, load, musts = problem.words.lengths, problem.load(size), _outranks_others(problem)
    musts_fit = load * lengths[musts].sum() / lengths.sum() < FULL_LOAD
    return musts & musts_fit | (load < FULL_LOAD)


def _commonness(problem: LayoutProblem) -> NDArray[np.float64]:
    """By word, summed over its letters: 0 for a typical letter of the list, -1 for the rarest."""
    letters = problem.words.letters
    counts = np.bincount(letters[letters > 0])
    typical = counts @ counts / counts.sum()
    return np.where(letters, counts[letters] / typical - 1, 0).sum(axis=1)


def _outranks_others(problem: LayoutProblem) -> NDArray[np.bool_]:
    return (problem.words.tiers == MUST) & all(problem.wanted)
