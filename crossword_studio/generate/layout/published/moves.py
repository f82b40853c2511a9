"""Listing every legal move, for the methods that weigh them all before placing one word."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.board.board import (
    LETTERS,
    LOGGED,
    Board,
    contacts_at,
    count_pieces,
    flood,
    lift,
    put,
)
from crossword_studio.generate.layout.board.spans import (
    CROSSED,
    LENGTH,
    SPOT,
    Spans,
    line_at,
    line_count,
    lowest_word,
    matches,
    read_keys,
    scan_line,
)
from crossword_studio.generate.layout.problem.word_arrays import TIERS, LayoutWords
from crossword_studio.generate.runtime.bits import as_int
from crossword_studio.generate.runtime.kernel import kernel, routine

MAX_MOVES = 100_000  # further moves are dropped


class Moves(NamedTuple):
    """Moves that cross a letter and touch no other word. Those of one span are consecutive."""

    words: NDArray[np.int64]
    spots: NDArray[np.int64]
    crossed: NDArray[np.int64]

    def where(self, kept: NDArray[np.bool_] | NDArray[np.intp] | slice) -> "Moves":
        return Moves(self.words[kept], self.spots[kept], self.crossed[kept])


def new_moves() -> Moves:
    return Moves(*np.zeros((3, MAX_MOVES), np.int64))


@kernel
def list_moves(board: Board, words: LayoutWords, spans: Spans, moves: Moves, without: int) -> int:
    """The moves open now or, given a placed word, those that would be open without it."""
    logged, spot = board.tally[LOGGED], as_int(board.spots[without])
    if without >= 0:
        lift(board, words, without)
    count = 0
    for line in range(line_count(board)):
        start, reach = line_at(board, line)
        for row in range(scan_line(board, words, spans, start, reach, as_int(0))):
            count = _list_span(board, words, spans, row, moves, count)
    if without >= 0:
        put(board, words, without, spot)
    board.tally[LOGGED] = logged
    return count


@routine
def _list_span(
    board: Board, words: LayoutWords, spans: Spans, row: int, moves: Moves, count: int
) -> int:
    spot, length = spans.found[row, SPOT], spans.found[row, LENGTH]
    keys = read_keys(board, words, spans, spot, length)
    for limb in range(words.first_limb[length * TIERS], words.first_limb[(length + 1) * TIERS]):
        bits = matches(board, words, spans, keys, limb)
        while bits and count < MAX_MOVES:
            moves.words[count], moves.spots[count] = lowest_word(words, limb, bits), spot
            moves.crossed[count] = spans.found[row, CROSSED]
            count += 1
            bits &= bits - np.uint64(1)
    return count


@kernel
def pieces_after(board: Board, words: LayoutWords, without: int, word: int, spot: int) -> int:
    """What count_pieces would say with one word out and another (if not NOBODY) in."""
    logged, old_spot = board.tally[LOGGED], as_int(board.spots[without])
    lift(board, words, without)
    if word >= 0:
        put(board, words, word, spot)
    pieces = count_pieces(board) if board.tally[LETTERS] else 0
    if word >= 0:
        lift(board, words, word)
    put(board, words, without, old_spot)
    board.tally[LOGGED] = logged
    return pieces


@kernel
def list_openings(board: Board, words: LayoutWords, word: int, moves: Moves) -> int:
    """Every spot where a word fits without touching another, whether or not it crosses one."""
    count = 0
    for spot in range(2 * len(board.letters)):
        if not board.walls[spot >> 1] and contacts_at(board, words, word, spot) == 0:
            moves.spots[count] = spot
            count += 1
    return count


@kernel
def count_groups(board: Board) -> int:
    """The separate groups of letters, however they came apart."""
    for cell in range(len(board.reached)):
        board.reached[cell] = board.letters[cell] == 0
    groups = 0
    for cell in range(len(board.reached)):
        if not board.reached[cell]:
            flood(board, cell)
            groups += 1
    return groups
