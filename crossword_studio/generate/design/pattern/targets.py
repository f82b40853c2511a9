"""A request's limits and word filters, in the form that the pattern search takes."""

import math
from collections.abc import Sequence, Sized
from random import Random

import numpy as np

from crossword_studio.generate.design.pattern.profiles import WeightedWords
from crossword_studio.generate.design.pattern.shape_cost import PatternTargets
from crossword_studio.generate.protocol import USUAL_LIVELINESS, Request
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.lexicon.lexicon import ASSET_SCORE, LONG_ENTRY
from crossword_studio.model.grid import MAX_SIDE, Kind
from crossword_studio.model.puzzle import Style
from crossword_studio.model.rules import block_limit, word_limit

# A word counts in full from _WELCOME_SCORE up, and e times less for each _SCORE_SCALE below it.
_WELCOME_SCORE = 65
_SCORE_SCALE = 12
_ASSET_WEIGHT, _DULL_WEIGHT = 2.0, 0.6  # for long words; together they leave the supply as it was
# With fewer words than this above the minimum score, those below it must count too.
_FEWEST_WORDS = 2000

# The cost of each entry of these lengths, on the scale of shape_cost.py.
_AMERICAN_LENGTH_COSTS = {3: 0.4}
_BRITISH_LENGTH_COSTS = {2: 3.0, 3: 3.0, 4: 0.6, 5: 0.2, 13: 0.3, 14: 0.3, 15: 0.5}
_BRITISH_WORD_RANGE = (0.82, 0.94)  # of the limit: 28 to 32 in a 15×15
# Any lattice fills well, so without noise in these costs every seed would find the same one.
_BRITISH_NOISE = 0.7
# Short theme answers cannot be the longest in the grid without crowding it with shorter ones.
_SHORTEST_RIVAL = 7
# Long entries liven up a grid: (their least length, squares for each).
_THEMED_LONG_WORDS, _THEMELESS_LONG_WORDS = (7, 37), (9, 28)
_SQUARES_PER_STACKED = 56  # two triple stacks in a themeless 15×15
_MISSING_LONG_WORD = 5.0  # at the usual liveliness; more makes room for them, and a harder fill
_SMALLEST_WITH_LONG_WORDS = 13  # the shortest side at which they are asked for


def targets_for(request: Request, theme: Sequence[Sized]) -> PatternTargets:
    """`theme` has the squares of each answer."""
    grid, style = request.puzzle.grid, request.puzzle.style
    height, width = grid.height, grid.width
    squares = height * width
    asked_words, asked_blocks = request.options["max-words"], request.options["max-blocks"]
    own_limit = request.puzzle.max_words
    asked_words = min(asked_words, own_limit or asked_words)
    max_words = asked_words or own_limit or word_limit(height, width, style, themed=bool(theme))
    painted = sum(cell.kind is Kind.BLOCK and not cell.pencilled for _, cell in grid.items())
    max_blocks = asked_blocks or max(block_limit(height, width, style), 2 * painted)
    if style is Style.BRITISH:
        min_words, usual_words = (round(share * max_words) for share in _BRITISH_WORD_RANGE)
        max_words = asked_words or own_limit or usual_words
        costs = _length_costs(_BRITISH_LENGTH_COSTS)
        noise = Random(request.seed)
        costs += [noise.uniform(-_BRITISH_NOISE, _BRITISH_NOISE) for _ in costs]
        return PatternTargets(
            max_words, min_words, max_blocks, squares, 0, 0, 0, 0.0, MAX_SIDE + 1, costs
        )
    long_length, squares_for_each = _THEMED_LONG_WORDS if theme else _THEMELESS_LONG_WORDS
    has_long_words = min(height, width) >= _SMALLEST_WITH_LONG_WORDS
    return PatternTargets(
        max_words=max_words,
        min_words=0 if theme else asked_words,
        max_blocks=max_blocks,
        max_threes=round(max(4 / 3 * math.sqrt(squares), 0.07 * squares)),  # 20 in a 15×15
        long_length=long_length,
        min_long_words=squares // squares_for_each if has_long_words else 0,
        min_stacked=squares // _SQUARES_PER_STACKED if has_long_words and not theme else 0,
        missing_long_word=_MISSING_LONG_WORD * (1 + request.liveliness / USUAL_LIVELINESS) / 2,
        shortest_theme=max(_SHORTEST_RIVAL, min(map(len, theme), default=MAX_SIDE + 1)),
        length_costs=_length_costs(_AMERICAN_LENGTH_COSTS),
    )


def _length_costs(costs: dict[int, float]) -> np.ndarray:
    return np.array([costs.get(length, 0.0) for length in range(MAX_SIDE + 1)])


def weighted_words(rules: WordRules) -> WeightedWords:
    lexicon, words = rules.lexicon, rules.lexicon.words
    allowed = rules.usable_words()
    if np.count_nonzero(allowed) < _FEWEST_WORDS:
        allowed = rules.usable(np.arange(len(lexicon)), 0)
    # A list with no high scores is judged against its own best.
    welcome = min(_WELCOME_SCORE, int(words.scores.max(initial=0)))
    by_score = np.exp(np.minimum(0, np.arange(256) - welcome) / _SCORE_SCALE).astype(np.float32)
    weights = by_score[words.scores] * allowed
    # A long slot is worth having for the lively entries that fit it.
    long_words = slice(words.first_id[LONG_ENTRY], None)
    if rules.liveliness > 0 and words.scores[long_words].max(initial=0) >= ASSET_SCORE:
        weights[long_words] *= np.where(
            words.scores[long_words] >= ASSET_SCORE, _ASSET_WEIGHT, _DULL_WEIGHT
        )
    usable = [
        np.flatnonzero(allowed[first:end]).max(initial=-1) + 1
        for first, end in zip(words.first_id, words.first_id[1:], strict=False)
    ]
    return WeightedWords(
        alphabet_size=len(lexicon.alphabet),
        first_id=words.first_id,
        first_letter=words.first_letter,
        letters=words.letters,
        first_mask=lexicon.index.first_mask,
        masks=lexicon.index.masks,
        weights=weights,
        usable=np.array(usable, np.int64),
    )
