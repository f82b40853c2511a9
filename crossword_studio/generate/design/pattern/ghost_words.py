"""A ghost theme in the annealer: its words come and go, in any slots, as the pattern changes.

A word earns a reward while it is in the grid, and its letters count as given in the estimate of
fillability. So the annealing finds the pattern that holds the most, and still fills.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.design.pattern.board import (
    PatternBoard,
    is_cut_after,
    run_through,
    step_of,
)
from crossword_studio.generate.design.pattern.moves import Changes, lay_run
from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.runtime.rng import RandomState, random_below, random_unit

NOWHERE = NO_WORD = -1
# The chances of the moves, cumulative; the rest takes a word out.
_FILL_SLOT, _MAKE_SLOT = 0.55, 0.93
_DRAWS = 6  # of words for a slot, to find one that agrees with the words that cross it


class GhostWords(NamedTuple):
    """The words, shortest first, and where each is. A linked answer has a word for each part."""

    first_of_length: NDArray[np.int32]
    first_square: NDArray[np.int32]  # where each word's squares start in `first_letter`
    first_letter: NDArray[np.int32]  # where each of those squares' text starts in board.letters
    reward: NDArray[np.float64]
    next_part: NDArray[np.int32]  # of the same answer, in a ring; itself, if it is whole
    spot: NDArray[np.int32]  # twice its first square plus its direction, or NOWHERE
    spot_before: NDArray[np.int32]  # the last move
    holder: NDArray[np.int32]  # [direction, square]: the word that is there, or NO_WORD
    own_letter_count: NDArray[np.int32]  # the board's, without these words
    own_given_length: NDArray[np.int32]


@routine
def move_ghost(
    board: PatternBoard,
    ghosts: GhostWords,
    changes: Changes,
    focus: NDArray[np.int32],
    rng: RandomState,
) -> bool:
    """Put a word in at one of the squares in `focus`, or take one out."""
    changes.total[0] = 0
    write_ghosts(board, ghosts)
    square, direction = focus[random_below(rng, len(focus))], random_below(rng, 2)
    if board.black[square]:
        return False
    kind = random_unit(rng)
    if kind < _FILL_SLOT:
        return _fill_slot(board, ghosts, square, direction, rng)
    if kind < _MAKE_SLOT:
        word = random_below(rng, len(ghosts.spot))
        start = lay_run(board, changes, square, direction, _length(ghosts, word), rng)
        return start > 0 and _put(board, ghosts, word, 2 * start + direction)
    word = ghosts.holder[direction, square]
    if word != NO_WORD:
        ghosts.spot[word] = NOWHERE
    return word != NO_WORD


@routine
def write_ghosts(board: PatternBoard, ghosts: GhostWords) -> None:
    """Write the words on the board, but take out any whose slot a move has changed."""
    for square in range(len(board.letter_count)):
        board.letter_count[square] = ghosts.own_letter_count[square]
    for direction in range(2):
        for square in range(len(board.letter_count)):
            board.given_length[direction, square] = ghosts.own_given_length[direction, square]
            ghosts.holder[direction, square] = NO_WORD
    for word in range(len(ghosts.spot)):
        if ghosts.spot[word] == NOWHERE:
            continue
        start, direction, length = (
            ghosts.spot[word] >> 1,
            ghosts.spot[word] & 1,
            _length(ghosts, word),
        )
        if not _is_slot(board, start, direction, length):
            ghosts.spot[word] = NOWHERE
            continue
        board.given_length[direction, start] = length
        for index in range(length):
            square, text = (
                start + index * step_of(board, direction),
                ghosts.first_square[word] + index,
            )
            ghosts.holder[direction, square] = word
            if not board.letter_count[square]:
                board.first_letter[square] = ghosts.first_letter[text]
                board.letter_count[square] = (
                    ghosts.first_letter[text + 1] - ghosts.first_letter[text]
                )


@routine
def ghost_cost(ghosts: GhostWords) -> tuple[float, int]:
    """The rewards not earned, and the faults: parts that are in without the rest of an answer."""
    cost, faults = 0.0, 0
    for word in range(len(ghosts.spot)):
        if ghosts.spot[word] == NOWHERE:
            cost += ghosts.reward[word]
        else:
            faults += ghosts.spot[ghosts.next_part[word]] == NOWHERE
    return cost, faults


@routine
def copy_spots(source: NDArray[np.int32], target: NDArray[np.int32]) -> None:
    for word in range(len(source)):
        target[word] = source[word]


@routine
def _length(ghosts: GhostWords, word: int) -> int:
    return ghosts.first_square[word + 1] - ghosts.first_square[word]


@routine
def _is_slot(board: PatternBoard, start: int, direction: int, length: int) -> bool:
    if board.black[start] or not is_cut_after(board, start - step_of(board, direction), direction):
        return False
    return run_through(board, start, direction)[1] == length


@routine
def _fill_slot(
    board: PatternBoard, ghosts: GhostWords, square: int, direction: int, rng: RandomState
) -> bool:
    """The word that was there goes to where the new one came from, if anywhere."""
    start, length = run_through(board, square, direction)
    first, end = ghosts.first_of_length[length], ghosts.first_of_length[length + 1]
    spot, old = 2 * start + direction, ghosts.holder[direction, square]
    chosen, fewest = NO_WORD, length + 1
    for _ in range(_DRAWS if end > first else 0):
        word = first + random_below(rng, end - first)
        clashes = 0
        for index in range(length):
            at = start + index * step_of(board, direction)
            is_held = ghosts.own_letter_count[at] or ghosts.holder[1 - direction, at] != NO_WORD
            clashes += _differs(board, ghosts, word, index, at) if is_held else 0
        if word != old and clashes < fewest:
            chosen, fewest = word, clashes
    if chosen == NO_WORD:
        return False
    left = ghosts.spot[chosen]
    if not _put(board, ghosts, chosen, spot):
        return False
    if old != NO_WORD and left != NOWHERE:
        write_ghosts(board, ghosts)
        return _put(board, ghosts, old, left)
    return True


@routine
def _put(board: PatternBoard, ghosts: GhostWords, word: int, spot: int) -> bool:
    """Take out the words in its way. False if the user's letters are."""
    start, direction = spot >> 1, spot & 1
    for index in range(_length(ghosts, word)):
        square = start + index * step_of(board, direction)
        if ghosts.holder[direction, square] != NO_WORD:
            ghosts.spot[ghosts.holder[direction, square]] = NOWHERE
        if _differs(board, ghosts, word, index, square):
            if ghosts.own_letter_count[square]:
                return False
            if ghosts.holder[1 - direction, square] != NO_WORD:
                ghosts.spot[ghosts.holder[1 - direction, square]] = NOWHERE
    ghosts.spot[word] = spot
    return True


@routine
def _differs(board: PatternBoard, ghosts: GhostWords, word: int, index: int, square: int) -> bool:
    """Whether the square has a text that is not the word's at this index."""
    text, count = ghosts.first_square[word] + index, board.letter_count[square]
    first = ghosts.first_letter[text]
    differs = count != 0 and count != ghosts.first_letter[text + 1] - first
    for letter in range(0 if differs else count):
        differs |= (
            board.letters[first + letter] != board.letters[board.first_letter[square] + letter]
        )
    return differs
