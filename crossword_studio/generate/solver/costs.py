"""What a word costs. The optimiser lowers the sum over a fill.

The cost has two parts. One follows from the word's score and length, and since a length's ids run
from the best score down, it bounds what a slot can cost. The other is a surcharge for the word's
flags, which is counted once the word is placed.
"""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.protocol import USUAL_LIVELINESS
from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.runtime.word_rules import WordRules, having
from crossword_studio.generate.solver.state import Record, SolverWords
from crossword_studio.lexicon.lexicon import ASSET_SCORE, LONG_ENTRY, WordFlag

# Cost doubles every so many points, so mending one bad entry outweighs polishing several good ones.
_DOUBLING_POINTS = 12
_TYPICAL_SCORE = 55  # a word with this score has a preference of 1
_SCORES = np.arange(256).clip(0, 100)
_COSTS = np.round(10 * 2 ** ((100 - _SCORES) / _DOUBLING_POINTS)).astype(np.int64)
# More than the costs of any whole fill, so the count of entries below the minimum comes first.
BELOW_MINIMUM = 1 << 26

# For comparison with those below: a solid entry costs about 50, and tolerable glue about 150.
# A long entry that is no asset, at the usual liveliness. More buys assets with glue.
_DULL_LONG_ENTRY = 200
_LIVELINESS_POWER = 1.5  # so the top of the scale nearly trebles it
_UNFAMILIAR = 150  # at the least liveliness; from the usual liveliness up, nothing
_CLASSROOM_LIVELINESS = 25  # at most, for that surcharge alone, so the youngest know most words
_INFLECTED_S = 12  # they fit anywhere, so without it a fill has more than an editor likes
_NOT_IN_BOOK = 30  # its draft would be a dictionary's
_NO_DRAFT = 500  # on top of that; an empty clue is worth several pieces of glue to avoid
_FOREIGN_USAGE = 100  # a British word in an American puzzle, or the other way round
# A cryptic's editor expects words and phrases that a dictionary has.
_CRYPTIC_NAME = 200
_CRYPTIC_COINAGE = 220  # slang or a chatty phrase that WordNet lacks; it outweighs being an asset
_CRYPTIC_ABBREVIATION = 400  # only the user's own lists can supply one
_NOT_PREFERRED = 200  # so a preferred word that is only acceptable beats all but a long asset


class CostTables(NamedTuple):
    by_score: NDArray[np.int64]  # a row for short entries and one for long
    by_flags: NDArray[np.int64]


def cost_tables(rules: WordRules) -> CostTables:
    liveliness = (
        min(rules.liveliness, _CLASSROOM_LIVELINESS) if rules.classroom else rules.liveliness
    )
    surcharges = _surcharges(liveliness, rules.uses_clue_book, rules.is_british, rules.is_cryptic)
    # What every word would pay, as in a list that has no English, tells none of them apart.
    common = min(surcharges[rules.lexicon.flags_in_use], default=0)
    return CostTables(_score_costs(rules.liveliness), surcharges - common)


@cache
def score_preference(greed: float, liveliness: int) -> NDArray[np.float32]:
    """As `CostTables.by_score`: how much to favour a word. With no greed, only crossings count."""
    costs = _score_costs(liveliness)
    return ((costs[:, [_TYPICAL_SCORE]] / costs) ** greed).astype(np.float32)


def costs_of(rules: WordRules, ids: NDArray[np.int64]) -> NDArray[np.int64]:
    """As `word_cost`, but with no regard to minimum scores."""
    words, tables = rules.lexicon.words, cost_tables(rules)
    is_long = (ids >= words.first_id[LONG_ENTRY]).astype(np.int64)
    return tables.by_score[is_long, words.scores[ids]] + tables.by_flags[words.flags[ids]]


def dullness_cost(liveliness: int) -> int:
    return round(_DULL_LONG_ENTRY * (liveliness / USUAL_LIVELINESS) ** _LIVELINESS_POWER)


@cache
def _score_costs(liveliness: int) -> NDArray[np.int64]:
    return np.array([_COSTS, _COSTS + dullness_cost(liveliness) * (_SCORES < ASSET_SCORE)])


@cache
def _surcharges(
    liveliness: int, uses_clue_book: bool, is_british: bool, is_cryptic: bool
) -> NDArray[np.int64]:
    unfamiliar = round(_UNFAMILIAR * max(0, 1 - liveliness / USUAL_LIVELINESS))
    # Constructors expect to clue their own words themselves, and with the book off, every word.
    lacks_book_clue = ~having(WordFlag.OWN | WordFlag.IN_BOOK) & uses_clue_book
    unfit_for_cryptic = (
        _CRYPTIC_NAME * having(WordFlag.NAME)
        + _CRYPTIC_COINAGE * ~having(WordFlag.CLUABLE | WordFlag.BRITISH | WordFlag.OWN)
        + _CRYPTIC_ABBREVIATION * having(WordFlag.ABBREVIATION)
    )
    return (
        unfamiliar * ~having(WordFlag.FAMILIAR)
        + _INFLECTED_S * having(WordFlag.INFLECTED_S)
        + _NOT_IN_BOOK * lacks_book_clue
        + _NO_DRAFT * (lacks_book_clue & ~having(WordFlag.CLUABLE))
        + _FOREIGN_USAGE * having(WordFlag.AMERICAN if is_british else WordFlag.BRITISH)
        + unfit_for_cryptic * is_cryptic
        + _NOT_PREFERRED * ~having(WordFlag.PREFERRED)
    )


@routine
def cost_row(slot: Record) -> int:
    return 1 if slot.length >= LONG_ENTRY else 0


@routine
def score_cost(words: SolverWords, slot: Record, word: int) -> int:
    score = words.scores[word]
    return words.costs[cost_row(slot), score] + (BELOW_MINIMUM if score < slot.min_score else 0)


@routine
def surcharge(words: SolverWords, word: int) -> int:
    return words.surcharges[words.flags[word]]


@routine
def word_cost(words: SolverWords, slot: Record, word: int) -> int:
    return score_cost(words, slot, word) + surcharge(words, word)


@routine
def affordable_end(words: SolverWords, slot: Record, budget: int) -> int:
    """The first id whose score costs more than the budget."""
    low, high = slot.first_id, slot.end_id
    while low < high:
        middle = (low + high) >> 1
        if score_cost(words, slot, middle) <= budget:
            low = middle + 1
        else:
            high = middle
    return low
