"""A trial change to a board, which can be taken back, and the queue of moves it may make."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.board.board import Board, lift, put
from crossword_studio.generate.layout.problem.word_arrays import LayoutWords
from crossword_studio.generate.runtime.bits import as_int
from crossword_studio.generate.runtime.kernel import routine

MAX_CHANGES = 16384  # more than the words that a grid can hold
MAX_MOVES = 8192  # further moves are dropped
CHANGES, MOVES = range(2)  # Trial.sizes
WORD, SPOT, PLACED = range(3)  # the columns of Trial.changes
# A move is one integer that sorts by priority: priority, spot and word, from high bits to low.
_FIELD_BITS = 22
_FIELD = (1 << _FIELD_BITS) - 1
_PRIORITY_STEPS = 256.0  # priorities are rounded to one part in this many


class Trial(NamedTuple):
    """The changes of one step so far, and the moves that wait their turn."""

    changes: NDArray[np.int64]
    moves: NDArray[np.int64]  # a binary max-heap
    sizes: NDArray[np.int64]


def new_trial() -> Trial:
    changes = np.zeros((MAX_CHANGES, 3), np.int64)
    return Trial(changes, np.zeros(MAX_MOVES, np.int64), np.zeros(2, np.int64))


@routine
def add(board: Board, words: LayoutWords, trial: Trial, word: int, spot: int) -> None:
    _note(trial, word, spot, 1)
    put(board, words, word, spot)


@routine
def drop(board: Board, words: LayoutWords, trial: Trial, word: int) -> None:
    _note(trial, word, as_int(board.spots[word]), 0)
    lift(board, words, word)


@routine
def _note(trial: Trial, word: int, spot: int, placed: int) -> None:
    row = trial.sizes[CHANGES]
    trial.changes[row, WORD], trial.changes[row, SPOT] = word, spot
    trial.changes[row, PLACED] = placed
    trial.sizes[CHANGES] += 1


@routine
def undo(board: Board, words: LayoutWords, trial: Trial, kept: int) -> None:
    """Take back all but the first `kept` changes."""
    for row in range(trial.sizes[CHANGES] - 1, kept - 1, -1):
        if trial.changes[row, PLACED]:
            lift(board, words, trial.changes[row, WORD])
        else:
            put(board, words, trial.changes[row, WORD], trial.changes[row, SPOT])
    trial.sizes[CHANGES] = kept


@routine
def push_move(trial: Trial, priority: float, word: int, spot: int) -> None:
    child = trial.sizes[MOVES]
    if child == MAX_MOVES:
        return
    trial.sizes[MOVES] += 1
    move = (int(priority * _PRIORITY_STEPS) << _FIELD_BITS | spot) << _FIELD_BITS | word
    while child and trial.moves[(child - 1) >> 1] < move:
        trial.moves[child] = trial.moves[(child - 1) >> 1]
        child = (child - 1) >> 1
    trial.moves[child] = move


@routine
def pop_move(trial: Trial) -> tuple[int, int]:
    """The word and spot with the highest priority."""
    trial.sizes[MOVES] -= 1
    size = trial.sizes[MOVES]
    top, last = trial.moves[0], trial.moves[size]
    parent = 0
    while 2 * parent + 1 < size:
        child = 2 * parent + 1
        child += child + 1 < size and trial.moves[child + 1] > trial.moves[child]
        if trial.moves[child] <= last:
            break
        trial.moves[parent] = trial.moves[child]
        parent = child
    trial.moves[parent] = last
    return top & _FIELD, top >> _FIELD_BITS & _FIELD
