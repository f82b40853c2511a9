"""The first half of a step of the default search: taking a few words out."""

from crossword_studio.generate.layout.board.board import NOBODY, Board, is_bare, steps_of
from crossword_studio.generate.layout.problem.word_arrays import LayoutWords
from crossword_studio.generate.layout.ruin_recreate.trial import CHANGES, SPOT, WORD, Trial, drop
from crossword_studio.generate.runtime.bits import as_int
from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.runtime.rng import RandomState, random_below

RUIN_RADIUS = 2  # in squares; words further apart leave gaps that do not help each other
RUIN_PROBES = 12  # cells sampled around the centre of a ruin
SPOTS_SAMPLED = 24  # for a word that is forced in
IMPASSABLE = 1000  # the cost of a spot that runs into a wall


@routine
def ruin_near(
    board: Board, words: LayoutWords, trial: Trial, centre: int, wanted: int, random: RandomState
) -> None:
    """Take out up to `wanted` words that pass near a cell."""
    for _ in range(RUIN_PROBES):
        rows = random_below(random, 2 * RUIN_RADIUS + 1) - RUIN_RADIUS
        cols = random_below(random, 2 * RUIN_RADIUS + 1) - RUIN_RADIUS
        cell = min(centre + rows * board.stride + cols, len(board.letters) - 1)
        word = as_int(max(board.owners[0, cell], board.owners[1, cell]))
        if word >= 0:
            drop(board, words, trial, word)
            if trial.sizes[CHANGES] >= wanted:
                return


@routine
def drop_unsupported(board: Board, words: LayoutWords, trial: Trial, random: RandomState) -> None:
    """A word taken out may have covered letters of words side by side; one of those follows it."""
    row = 0
    while row < trial.sizes[CHANGES]:
        spot, length = trial.changes[row, SPOT], words.lengths[trial.changes[row, WORD]]
        direction = spot & 1
        step, _ = steps_of(board, direction)
        backwards = random_below(random, 2)
        for position in range(length):
            cell = (spot >> 1) + (length - 1 - position if backwards else position) * step
            if is_bare(board, cell, direction) and not board.given[cell]:
                drop(board, words, trial, as_int(board.owners[1 - direction, cell]))
        row += 1


@routine
def cheapest_spot(board: Board, words: LayoutWords, word: int, random: RandomState) -> int:
    """Of a few random spots, the one where the word would displace least, or NOBODY."""
    best, lowest = NOBODY, IMPASSABLE
    for _ in range(SPOTS_SAMPLED):
        spot = random_below(random, 2 * len(board.letters))
        cost = _displacement(board, words, word, spot)
        if cost < lowest:
            best, lowest = spot, cost
    return best


@routine
def _displacement(board: Board, words: LayoutWords, word: int, spot: int) -> int:
    cell, direction = spot >> 1, spot & 1
    step, side = steps_of(board, direction)
    if board.walls[cell]:
        return IMPASSABLE
    cost = as_int(board.letters[cell - step] != 0)
    for position in range(words.lengths[word]):
        if board.walls[cell]:
            return IMPASSABLE
        if board.letters[cell] == words.letters[word, position]:
            cost -= 1
        elif board.letters[cell] | board.letters[cell - side] | board.letters[cell + side]:
            cost += 1
        cell += step
    return cost + (board.letters[cell] != 0)


@routine
def clear_spot(board: Board, words: LayoutWords, trial: Trial, word: int, spot: int) -> None:
    """Take out the words that keep a word from a spot."""
    cell, direction = spot >> 1, spot & 1
    step, side = steps_of(board, direction)
    _clear_cell(board, words, trial, cell - step)
    for position in range(words.lengths[word]):
        if board.owners[direction, cell] >= 0:
            drop(board, words, trial, as_int(board.owners[direction, cell]))
        if board.letters[cell] != words.letters[word, position]:
            for near in (cell, cell - side, cell + side):
                _clear_cell(board, words, trial, near)
        cell += step
    _clear_cell(board, words, trial, cell)


@routine
def _clear_cell(board: Board, words: LayoutWords, trial: Trial, cell: int) -> None:
    for direction in range(2):
        if board.owners[direction, cell] >= 0:
            drop(board, words, trial, as_int(board.owners[direction, cell]))
