"""What a word costs. The optimiser lowers the sum over a fill."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.solver.state import Record, SolverWords

# Cost doubles every so many points, so mending one bad entry outweighs polishing several good ones.
_DOUBLING_POINTS = 12
_TYPICAL_SCORE = 55  # a word with this score has a preference of 1
COSTS = np.round(10 * 2 ** ((100 - np.arange(256).clip(0, 100)) / _DOUBLING_POINTS)).astype(
    np.int64
)
# More than the costs of any whole fill, so the count of entries below the minimum comes first.
BELOW_MINIMUM = 1 << 26


@cache
def score_preference(greed: float) -> NDArray[np.float32]:
    """By score, how much to favour a word. With no greed, only its crossings count."""
    return ((COSTS[_TYPICAL_SCORE] / COSTS) ** greed).astype(np.float32)


@routine
def score_cost(slot: Record, score: int) -> int:
    return COSTS[score] + (BELOW_MINIMUM if score < slot.min_score else 0)


@routine
def word_cost(words: SolverWords, slot: Record, word: int) -> int:
    return score_cost(slot, words.scores[word])


@routine
def affordable_end(words: SolverWords, slot: Record, budget: int) -> int:
    """The first id that costs more than the budget. Ids run from the best score down."""
    low, high = slot.first_id, slot.end_id
    while low < high:
        middle = (low + high) >> 1
        if word_cost(words, slot, middle) <= budget:
            low = middle + 1
        else:
            high = middle
    return low
