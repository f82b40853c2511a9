"""The kernel that anneals a pattern of black squares around placed words, to be easy to fill."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.board.board import NOBODY, Board, steps_of
from crossword_studio.generate.layout.board.spans import Spans, matches, read_keys
from crossword_studio.generate.layout.problem.word_arrays import FILLER, TIERS, LayoutWords
from crossword_studio.generate.runtime.bits import as_int
from crossword_studio.generate.runtime.kernel import kernel, routine
from crossword_studio.generate.runtime.rng import RandomState, random_below, random_unit

# Two random letters agree one time in 16, and each of the two words bears half of those odds.
LOG_ODDS_OF_CROSSING = 1.39
UNFILLABLE = 10.0  # the cost of a run that no word fits, and of a square with no neighbour
MISSING_SQUARE = 4.0  # the cost of each white square short of the goal
STEEPNESS = 0.4  # one hard slot is worse than several middling ones


class DensePattern(NamedTuple):
    """The pattern being annealed, and what it is judged by."""

    white: NDArray[np.uint8]  # by cell
    log_counts: NDArray[np.float64]  # by length: of the filler words, or -inf
    wanted: int  # white squares
    random: RandomState


@kernel
def anneal_pattern(
    board: Board,
    words: LayoutWords,
    spans: Spans,
    pattern: DensePattern,
    temperature: float,
    steps: int,
) -> None:
    """Each step flips a square, and half of the time one near it too."""
    white, random = pattern.white, pattern.random
    missing = pattern.wanted
    for square in white:
        missing -= square
    for _ in range(steps):
        first = second = random_below(random, len(white))
        if not _is_free(board, first):
            continue
        if random_below(random, 2):
            second += (random_below(random, 3) - 1) * board.stride + random_below(random, 3) - 1
        if not _is_free(board, second):
            continue
        rise, gained = _flip(board, words, spans, pattern, first), 2 * as_int(white[first]) - 1
        if second != first:
            rise += _flip(board, words, spans, pattern, second)
            gained += 2 * as_int(white[second]) - 1
        rise += MISSING_SQUARE * (max(0, missing - gained) - max(0, missing))
        if rise < -temperature * np.log(1.0 - random_unit(random)):
            missing -= gained
        else:
            white[first] ^= 1
            white[second] ^= second != first


@routine
def _is_free(board: Board, cell: int) -> bool:
    return not board.barred[cell] and not board.letters[cell]


@routine
def _flip(
    board: Board, words: LayoutWords, spans: Spans, pattern: DensePattern, cell: int
) -> float:
    """Returns the rise in cost."""
    before = _cost_around(board, words, spans, pattern, cell)
    pattern.white[cell] ^= 1
    return _cost_around(board, words, spans, pattern, cell) - before


@routine
def _cost_around(
    board: Board, words: LayoutWords, spans: Spans, pattern: DensePattern, cell: int
) -> float:
    """The cost of the runs through a cell and its four neighbours."""
    cost, white = 0.0, pattern.white
    for direction in range(2):
        step, side = steps_of(board, direction)
        for near in (cell, cell - side, cell + side, cell - step, cell + step):
            is_counted = white[cell] and abs(near - cell) == step
            if white[near] and not is_counted:
                cost += _run_cost(board, words, spans, pattern, near, direction)
    return cost


@routine
def _run_cost(
    board: Board, words: LayoutWords, spans: Spans, pattern: DensePattern, cell: int, direction: int
) -> float:
    """The fewer words are expected to suit a run and its crossings, the more it costs."""
    if board.owners[direction, cell] != NOBODY:
        return 0.0
    step, side = steps_of(board, direction)
    white = pattern.white
    while white[cell - step]:
        cell -= step
    start, length, crossed, lettered = cell, 0, 0, 0
    while white[cell]:
        if board.letters[cell]:
            lettered += 1
        else:
            crossed += white[cell - side] | white[cell + side]
        cell, length = cell + step, length + 1
    if length == 1:
        return 0.0 if white[start - side] | white[start + side] else UNFILLABLE / 2
    log_count = pattern.log_counts[length]
    if lettered and log_count > -np.inf:
        log_count = np.log(_count_fillers(board, words, spans, start * 2 + direction, length))
    if log_count == -np.inf:
        return UNFILLABLE + 0.5 * length
    return min(UNFILLABLE, np.exp(STEEPNESS * (LOG_ODDS_OF_CROSSING * crossed - log_count)))


@routine
def _count_fillers(board: Board, words: LayoutWords, spans: Spans, spot: int, length: int) -> float:
    keys, bucket = read_keys(board, words, spans, spot, length), length * TIERS + FILLER
    count = 0
    for limb in range(words.first_limb[bucket], words.first_limb[bucket + 1]):
        bits = matches(board, words, spans, keys, limb)
        while bits:
            bits &= bits - np.uint64(1)
            count += 1
    return float(count)
