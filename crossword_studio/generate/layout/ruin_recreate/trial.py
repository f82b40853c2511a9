"""A trial change to a board, which can be taken back, and the queue of moves it may make."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.board.board import Board, as_int, lift, put
from crossword_studio.generate.layout.problem.word_arrays import Vocabulary
from crossword_studio.generate.runtime.kernel import routine

MAX_CHANGES = 16384  # more than the words that a grid can hold
MAX_MOVES = 8192  # further moves are dropped
CHANGES, MOVES = range(2)  # Draft.sizes
WORD, SPOT, PLACED = range(3)  # the columns of Draft.changes
# A move is one integer that sorts by priority: priority, spot and word, from high bits to low.
_FIELD_BITS = 22
_FIELD = (1 << _FIELD_BITS) - 1
_PRIORITY_STEPS = 256.0


class Draft(NamedTuple):
    changes: NDArray[np.int64]
    moves: NDArray[np.int64]  # a binary max-heap
    sizes: NDArray[np.int64]


def new_draft() -> Draft:
    changes = np.zeros((MAX_CHANGES, 3), np.int64)
    return Draft(changes, np.zeros(MAX_MOVES, np.int64), np.zeros(2, np.int64))


@routine
def add(board: Board, words: Vocabulary, draft: Draft, word: int, spot: int) -> None:
    _note(draft, word, spot, 1)
    put(board, words, word, spot)


@routine
def drop(board: Board, words: Vocabulary, draft: Draft, word: int) -> None:
    _note(draft, word, as_int(board.spots[word]), 0)
    lift(board, words, word)


@routine
def _note(draft: Draft, word: int, spot: int, placed: int) -> None:
    row = draft.sizes[CHANGES]
    draft.changes[row, WORD], draft.changes[row, SPOT] = word, spot
    draft.changes[row, PLACED] = placed
    draft.sizes[CHANGES] += 1


@routine
def undo(board: Board, words: Vocabulary, draft: Draft, kept: int) -> None:
    """Take back all but the first `kept` changes."""
    for row in range(draft.sizes[CHANGES] - 1, kept - 1, -1):
        if draft.changes[row, PLACED]:
            lift(board, words, draft.changes[row, WORD])
        else:
            put(board, words, draft.changes[row, WORD], draft.changes[row, SPOT])
    draft.sizes[CHANGES] = kept


@routine
def push_move(draft: Draft, priority: float, word: int, spot: int) -> None:
    child = draft.sizes[MOVES]
    if child == MAX_MOVES:
        return
    draft.sizes[MOVES] += 1
    move = (int(priority * _PRIORITY_STEPS) << _FIELD_BITS | spot) << _FIELD_BITS | word
    while child and draft.moves[(child - 1) >> 1] < move:
        draft.moves[child] = draft.moves[(child - 1) >> 1]
        child = (child - 1) >> 1
    draft.moves[child] = move


@routine
def pop_move(draft: Draft) -> tuple[int, int]:
    """The word and spot with the highest priority."""
    draft.sizes[MOVES] -= 1
    size = draft.sizes[MOVES]
    top, last = draft.moves[0], draft.moves[size]
    parent = 0
    while 2 * parent + 1 < size:
        child = 2 * parent + 1
        child += child + 1 < size and draft.moves[child + 1] > draft.moves[child]
        if draft.moves[child] <= last:
            break
        draft.moves[parent] = draft.moves[child]
        parent = child
    draft.moves[parent] = last
    return top & _FIELD, top >> _FIELD_BITS & _FIELD
