"""The kernel of the beam search: visit partial layouts, and find each one's best next words.

A move is judged by the room it wastes. Every word needs black squares beside and after it, so
it scores for each that it can share with another word or leave to the wall.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.kernel import kernel, routine
from crossword_studio.generate.layout.board import (
    LETTERS,
    Board,
    as_int,
    contacts_at,
    lift,
    put,
    steps_of,
)
from crossword_studio.generate.layout.spans import (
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
from crossword_studio.generate.layout.vocabulary import TIERS, Vocabulary
from crossword_studio.generate.rng import RandomState, random_unit

# In crossings, fitted by the cross-entropy method on random lists. For each side of a letter:
BESIDE_WALL, BESIDE_SHARED_GAP, BESIDE_BLOCK, NEAR_WALL = 0.08, 0.07, 0.17, -0.05
# and for each end of a word:
END_AT_WALL, END_AT_BLOCK, END_AT_SHARED_GAP = 0.52, 0.3, 0.23
TIE_BREAK = 0.05
PARENT, WORD, PLACE = range(3)  # the columns of Tree.nodes


class Tree(NamedTuple):
    """Partial layouts. A node is its parent and one more word; node 0 is the board at the start."""

    nodes: NDArray[np.int64]
    path: NDArray[np.int64]  # by depth: the nodes that the board now shows, then zeros
    appeal: NDArray[np.float64]  # by word
    line_sums: NDArray[np.float64]  # scratch
    random: RandomState


class Children(NamedTuple):
    """A row for each node of the beam: its best moves, best first."""

    gains: NDArray[np.float64]  # -inf for no move
    words: NDArray[np.int64]
    spots: NDArray[np.int64]


@kernel
def visit(board: Board, words: Vocabulary, tree: Tree, node: int, depth: int) -> None:
    _visit(board, words, tree, node, depth)


@routine
def _visit(board: Board, words: Vocabulary, tree: Tree, node: int, depth: int) -> None:
    """Make the board show a node, changing only the words since the common ancestor."""
    level = depth
    while level and tree.path[level] != node:
        if tree.path[level]:
            lift(board, words, tree.nodes[tree.path[level], WORD])
        tree.path[level], node = node, tree.nodes[node, PARENT]
        level -= 1
    for added in tree.path[level + 1 : depth + 1]:
        put(board, words, tree.nodes[added, WORD], tree.nodes[added, PLACE])


@kernel
def branch(
    board: Board, words: Vocabulary, spans: Spans, tree: Tree, first: int, depth: int, out: Children
) -> None:
    """Fill in the children of consecutive nodes, from `first` on."""
    for row in range(len(out.gains)):
        _visit(board, words, tree, first + row, depth)
        if not board.tally[LETTERS]:
            _offer_openings(board, words, tree, out)
        for line in range(line_count(board)):
            _offer_line(board, words, spans, tree, line, out, row)


@routine
def _offer_openings(board: Board, words: Vocabulary, tree: Tree, out: Children) -> None:
    """The first word goes in the first spot it fits, which is a corner if the grid has one."""
    for word in range(len(words.lengths)):
        for spot in range(2 * len(board.letters)):
            if not board.walls[spot >> 1] and contacts_at(board, words, word, spot) == 0:
                gain = tree.appeal[word] + BESIDE_WALL * words.lengths[word]
                _offer(out, as_int(0), gain + random_unit(tree.random), word, spot)
                break


@routine
def _offer_line(
    board: Board, words: Vocabulary, spans: Spans, tree: Tree, line: int, out: Children, row: int
) -> None:
    start, reach = line_at(board, line)
    count = scan_line(board, words, spans, start, reach, as_int(0))
    step, side = steps_of(board, start & 1)
    sums = tree.line_sums
    for index in range(reach if count else 0):
        cell = (start >> 1) + index * step
        sides = _side_gain(board, cell, side) + _side_gain(board, cell, -side)
        sums[index + 1] = sums[index] + (1.0 if board.letters[cell] else sides)
    for span in range(count):
        spot, length = spans.found[span, SPOT], spans.found[span, LENGTH]
        cell, index = spot >> 1, (spot - start) // (2 * step)
        gain = sums[index + length] - sums[index] + TIE_BREAK * random_unit(tree.random)
        gain += _end_gain(board, cell - step, -step, side)
        gain += _end_gain(board, cell + length * step, step, side)
        keys = read_keys(board, words, spans, spot, length)
        for limb in range(words.first_limb[length * TIERS], words.first_limb[(length + 1) * TIERS]):
            bits = matches(board, words, spans, keys, limb)
            while bits:
                word = lowest_word(words, limb, bits)
                _offer(out, row, gain + tree.appeal[word], word, spot)
                bits &= bits - np.uint64(1)


@routine
def _side_gain(board: Board, cell: int, side: int) -> float:
    if board.walls[cell + side]:
        return BESIDE_WALL
    if board.letters[cell + 2 * side]:
        return BESIDE_SHARED_GAP
    if board.barred[cell + side]:
        return BESIDE_BLOCK
    return NEAR_WALL * board.walls[cell + 2 * side]


@routine
def _end_gain(board: Board, end: int, onward: int, side: int) -> float:
    if board.walls[end]:
        return END_AT_WALL
    if board.barred[end]:
        return END_AT_BLOCK
    shared = board.letters[end + side] | board.letters[end - side] | board.letters[end + onward]
    return END_AT_SHARED_GAP if shared else 0.0


@routine
def _offer(out: Children, row: int, gain: float, word: int, spot: int) -> None:
    place = out.gains.shape[1] - 1
    if gain <= out.gains[row, place]:
        return
    while place and gain > out.gains[row, place - 1]:
        out.gains[row, place] = out.gains[row, place - 1]
        out.words[row, place] = out.words[row, place - 1]
        out.spots[row, place] = out.spots[row, place - 1]
        place -= 1
    out.gains[row, place], out.words[row, place], out.spots[row, place] = gain, word, spot
