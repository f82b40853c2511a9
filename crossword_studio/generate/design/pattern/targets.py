"""A request's limits and word filters, in the form that the pattern search takes."""

import math
from collections.abc import Sequence, Sized
from random import Random

import numpy as np

from crossword_studio.generate.design.pattern.profiles import WeightedWords
from crossword_studio.generate.design.pattern.shape_cost import PatternTargets
from crossword_studio.generate.design.theme.givens import DesignGivens
from crossword_studio.generate.protocol import USUAL_LIVELINESS, Request
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.solver.costs import cost_tables
from crossword_studio.lexicon.lexicon import ASSET_SCORE, LONG_ENTRY
from crossword_studio.model.grid import MAX_SIDE, Kind
from crossword_studio.model.puzzle import Style
from crossword_studio.model.rules import (
    MIN_ENTRY_LENGTH,
    block_limit,
    british_three_limit,
    word_limit,
)
from crossword_studio.model.unchecked import most_unchecked

# A word counts in full from _WELCOME_SCORE up, and e times less for each _SCORE_SCALE below it.
_WELCOME_SCORE = 65
_SCORE_SCALE = 12
_ASSET_WEIGHT, _DULL_WEIGHT = 2.0, 0.6  # for long words; together they leave the supply as it was
# With fewer words than this above the minimum score, those below it must count too.
_FEWEST_WORDS = 2000

# The cost of each entry of these lengths, on the scale of shape_cost.py.
_AMERICAN_LENGTH_COSTS = {3: 0.4}
_CRYPTIC_LENGTH_COSTS = {
    Style.BRITISH: {2: 3.0, 3: 5.0, 4: 1.0, 5: 0.3, 13: 0.3, 14: 0.3, 15: 0.5},
    Style.BARRED: {2: 3.0, 3: 8.0, 4: 1.2, 5: 0.3},
}
# As shares of the limit: 28 to 32 words in a British 15×15, and 36 in a barred 12×12.
_CRYPTIC_WORD_RANGES = {Style.BRITISH: (0.82, 0.94), Style.BARRED: (0.95, 0.95)}
# Any such pattern fills well, so without noise in these costs every seed would find the same one.
_CRYPTIC_NOISE = 0.7
_CRYPTIC_LONG_SHARE = {Style.BRITISH: 0.6, Style.BARRED: 0.75}  # of the side: nine letters
_CRYPTIC_WORDS_PER_LONG_WORD = 8
_HALVING_SURCHARGE = 100  # a word with this surcharge counts for half in a cryptic grid
# Short theme answers cannot be the longest in the grid without crowding it with shorter ones.
_SHORTEST_RIVAL = 7
# Long entries liven up a grid: (their least length, squares for each).
_THEMED_LONG_WORDS, _THEMELESS_LONG_WORDS = (7, 37), (9, 28)
_SQUARES_PER_STACKED = 56  # two triple stacks in a themeless 15×15
_MISSING_LONG_WORD = 5.0  # at the usual liveliness; more makes room for them, and a harder fill
_SMALLEST_WITH_LONG_WORDS = 13  # the shortest side at which they are asked for


def targets_for(request: Request, givens: DesignGivens, theme: Sequence[Sized]) -> PatternTargets:
    """`theme` has the squares of each answer."""
    grid, style = request.puzzle.grid, request.puzzle.style
    height, width = grid.height, grid.width
    squares = height * width
    asked_words, asked_blocks = request.options["max-words"], request.options["max-blocks"]
    own_limit = request.puzzle.max_words
    asked_words = min(asked_words, own_limit or asked_words)
    if style.is_cryptic:
        return _cryptic_targets(request, givens, asked_words or own_limit)
    max_words = asked_words or own_limit or word_limit(height, width, style, themed=bool(theme))
    painted = sum(cell.kind is Kind.BLOCK and not cell.pencilled for _, cell in grid.items())
    max_blocks = asked_blocks or max(block_limit(height, width, style), 2 * painted)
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
        most_unchecked=np.zeros(MAX_SIDE + 1, np.int64),
    )


def _cryptic_targets(
    request: Request, givens: DesignGivens, asked_words: int | None
) -> PatternTargets:
    style, size = givens.style, (givens.own.height, givens.own.width)
    white_share = np.mean([cell.kind is not Kind.VOID for _, cell in givens.own.items()])
    limit = word_limit(*size, style)
    min_words, max_words = (round(share * limit) for share in _CRYPTIC_WORD_RANGES[style])
    max_words = asked_words or max_words + max_words % 2  # symmetry pairs them
    costs, noise = _length_costs(_CRYPTIC_LENGTH_COSTS[style]), Random(request.seed)
    costs += [noise.uniform(-_CRYPTIC_NOISE, _CRYPTIC_NOISE) for _ in costs]
    # What the user has put past a limit stays, and leaves a little room to finish the pattern.
    painted = sum(givens.own[at].kind is not Kind.VOID for at in givens.black)
    max_blocks = block_limit(*size, style)
    max_blocks = max_blocks if painted < max_blocks else painted + max(size)
    own_threes = sum(slot.length == MIN_ENTRY_LENGTH for slot in givens.answers)
    return PatternTargets(
        max_words=max_words,
        min_words=min(round(min_words * white_share), max_words),
        max_blocks=max(
            request.options["max-blocks"] or max_blocks, painted * (style is Style.BARRED)
        ),
        max_threes=max(british_three_limit(*size), own_threes),
        long_length=round(_CRYPTIC_LONG_SHARE[style] * max(size)),
        min_long_words=max_words // _CRYPTIC_WORDS_PER_LONG_WORD,
        min_stacked=0,
        missing_long_word=_MISSING_LONG_WORD / 2,
        shortest_theme=2 * MAX_SIDE,
        length_costs=costs,
        most_unchecked=np.array(
            [most_unchecked(n, style is Style.BARRED) for n in range(len(costs))]
        ),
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
    if rules.is_cryptic:  # a ghost theme leaves a slot few words, so their kind matters more
        weights /= 1 + cost_tables(rules).by_flags[words.flags] / _HALVING_SURCHARGE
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
