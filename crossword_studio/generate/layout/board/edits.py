"""Kernels for the drivers that change a board a word at a time."""

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.board.board import (
    LOGGED,
    NOBODY,
    Board,
    count_pieces,
    is_bare,
    lift,
    put,
    steps_of,
)
from crossword_studio.generate.layout.problem.word_arrays import LayoutWords
from crossword_studio.generate.runtime.bits import as_int
from crossword_studio.generate.runtime.kernel import kernel, routine


@kernel
def put_words(
    board: Board, words: LayoutWords, chosen: NDArray[np.int64], spots: NDArray[np.int64]
) -> None:
    for index in range(len(chosen)):
        put(board, words, chosen[index], spots[index])


@kernel
def lift_word(board: Board, words: LayoutWords, word: int) -> None:
    lift(board, words, word)


@kernel
def pieces_of(board: Board) -> int:
    return count_pieces(board)


@kernel
def can_lift(board: Board, words: LayoutWords, word: int) -> bool:
    """False if the word covers letters of words side by side, which would be left a non-word."""
    logged, spot = board.tally[LOGGED], as_int(board.spots[word])
    lift(board, words, word)
    safe = _bare_owner(board, spot, words.lengths[word]) == NOBODY
    put(board, words, word, spot)
    board.tally[LOGGED] = logged
    return safe


@routine
def _bare_owner(board: Board, spot: int, length: int) -> int:
    step, _ = steps_of(board, spot & 1)
    for position in range(length):
        cell = (spot >> 1) + position * step
        if is_bare(board, cell, spot & 1) and not board.given[cell]:
            return as_int(board.owners[1 - (spot & 1), cell])
    return NOBODY


@kernel
def word_left_bare(board: Board, spot: int, length: int) -> int:
    """After a word was lifted from the spot: a word that has to follow it, or NOBODY."""
    return _bare_owner(board, spot, length)
