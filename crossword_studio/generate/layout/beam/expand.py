"""The kernel of the beam search: visit partial layouts, and find each one's best next words."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.beam.bitboards import (
    FILLED,
    Bitboards,
    open_squares,
    push_word,
    spot_at,
    stretch,
)
from crossword_studio.generate.layout.beam.crossing_index import CrossingIndex, toggle_word
from crossword_studio.generate.layout.beam.scoring import (
    BeamWeights,
    move_gain,
    promise_of,
    room_value,
)
from crossword_studio.generate.layout.board.board import LETTERS, MARGIN, Board, lift, put
from crossword_studio.generate.layout.problem.word_arrays import LayoutWords
from crossword_studio.generate.runtime.bits import as_int, bit_length, lowest_bit
from crossword_studio.generate.runtime.kernel import kernel, routine

PARENT, MOVE = range(2)  # the columns of Tree.nodes
FIELD_BITS = 8  # a move is one integer: word, line and first square, from high bits to low
FIELD = (1 << FIELD_BITS) - 1


class Tree(NamedTuple):
    """Partial layouts. A node is its parent and one more word; node 0 is the board at the start."""

    nodes: NDArray[np.int64]
    path: NDArray[np.int64]  # by depth: the nodes that the board now shows, then zeros
    weights: BeamWeights
    bonuses: NDArray[np.float64]  # by word
    seen_at: NDArray[np.int64]  # by word: the last node where it had a move


class NodeState(NamedTuple):
    """One partial layout in all its forms, which `visit` keeps in step."""

    board: Board
    words: LayoutWords
    lines: Bitboards
    crossing_index: CrossingIndex


class Children(NamedTuple):
    """A row for each node of the beam: its best moves, best first."""

    gains: NDArray[np.float64]  # -inf for no move
    moves: NDArray[np.int64]
    estimates: NDArray[np.float64]  # what the node's empty squares are worth


@kernel
def visit(state: NodeState, tree: Tree, node: int, depth: int) -> None:
    _visit(state, tree, node, depth)


@routine
def _visit(state: NodeState, tree: Tree, node: int, depth: int) -> None:
    """Make the state show a node, changing only the words since the common ancestor."""
    board, words, lines, crossing_index = state
    shared = depth
    while shared and tree.path[shared] != node:
        if tree.path[shared]:
            word, _, _ = _unpack(tree.nodes[tree.path[shared], MOVE])
            lift(board, words, word)
            toggle_word(crossing_index, word, words.lengths[word])
        tree.path[shared], node = node, tree.nodes[node, PARENT]
        shared -= 1
    for level in range(shared + 1, depth + 1):
        word, line, start = _unpack(tree.nodes[tree.path[level], MOVE])
        put(board, words, word, spot_at(lines, board, line, start))
        toggle_word(crossing_index, word, words.lengths[word])
        push_word(lines, level, line, start, words.lengths[word])


@kernel
def expand(
    state: NodeState, tree: Tree, first: int, depth: int, out: Children, row: int, effort: int
) -> tuple[int, int]:
    """Fill in rows from `row` on, for about this much work. Row 0 is node `first`.

    Returns the next row and the work done, which counts the lines and the moves looked at.
    """
    work = 0
    while row < len(out.gains) and work < effort:
        _visit(state, tree, first + row, depth)
        if not state.board.tally[LETTERS]:
            _offer_openings(state, tree, out)
        work += _offer_crossings(state, tree, first + row, depth, out, row)
        row += 1
    return row, work


@routine
def _offer_openings(state: NodeState, tree: Tree, out: Children) -> None:
    """The first word goes as early as it fits in some line."""
    lines, root = state.lines, as_int(0)
    for line in range(MARGIN, len(lines.walls) - MARGIN):
        for word, length in enumerate(state.words.lengths):
            starts = open_squares(lines, root, line)
            for _ in range(length - 1):
                starts &= starts >> 1
            if starts:
                start = lowest_bit(starts)
                gain = move_gain(lines, tree.weights, root, line, start, length)
                _offer(out, root, gain + tree.bonuses[word], _pack(word, line, start))


@routine
def _offer_crossings(
    state: NodeState, tree: Tree, node: int, depth: int, out: Children, row: int
) -> int:
    """Each move is found from its *anchor*, the first letter that it crosses. Returns the work."""
    lines = state.lines
    work = len(lines.walls)
    for line in range(MARGIN, len(lines.walls) - MARGIN):
        free, filled = open_squares(lines, depth, line), lines.stack[depth, FILLED, line]
        out.estimates[row] += tree.weights.room_left * room_value(free)
        anchors = filled & free & ~(filled << 1) & (free << 1 | free >> 1)
        while anchors:
            anchor = lowest_bit(anchors)
            work += _offer_anchor(state, tree, node, depth, line, anchor, out, row)
            anchors &= anchors - 1
    return work


@routine
def _offer_anchor(
    state: NodeState,
    tree: Tree,
    node: int,
    depth: int,
    line: int,
    anchor: int,
    out: Children,
    row: int,
) -> int:
    board, words, lines, crossing_index = state
    filled = lines.stack[depth, FILLED, line]
    before, after = _room_around(open_squares(lines, depth, line), filled, anchor, words.longest)
    later_letters = filled & (-2 << anchor)
    letter = board.letters[spot_at(lines, board, line, anchor) >> 1]
    weights, tried, newly_placeable, best, closes_a_loop = tree.weights, 0, 0, 0.0, False
    for limb in range(crossing_index.first_limb[letter], crossing_index.first_limb[letter + 1]):
        bits = (
            crossing_index.unused[limb]
            & crossing_index.fit_before[limb, before]
            & crossing_index.fit_after[limb, after]
        )
        while bits:
            bit = lowest_bit(bits)
            bits &= bits - 1
            tried += 1
            word = crossing_index.words[limb, bit]
            start = anchor - crossing_index.positions[limb, bit]
            if _agrees(state, word, line, start, later_letters):
                length = words.lengths[word]
                gain = move_gain(lines, weights, depth, line, start, length) + tree.bonuses[word]
                closes_a_loop |= later_letters & stretch(start, length) != 0
                _offer(out, row, gain, _pack(word, line, start))
                best = max(best, gain)
                newly_placeable += tree.seen_at[word] != node
                tree.seen_at[word] = node
    out.estimates[row] += promise_of(weights, best) + weights.placeable_word * newly_placeable
    out.estimates[row] += weights.open_loop * closes_a_loop
    return tried


@routine
def _room_around(free: int, filled: int, anchor: int, longest: int) -> tuple[int, int]:
    """The squares before and after a letter, for a word that crosses no earlier one."""
    stops = (~free | filled | filled << 1) & stretch(as_int(0), anchor)
    before = anchor - bit_length(stops)
    after = lowest_bit(~free >> (anchor + 1))
    return min(before, longest), min(after, longest)


@routine
def _agrees(state: NodeState, word: int, line: int, start: int, letters: int) -> bool:
    """Whether the word has those of the letters that it covers, and stops short of the rest."""
    board, words, lines, _ = state
    if letters & (1 << (start + words.lengths[word])):
        return False
    letters &= stretch(start, words.lengths[word])
    while letters:
        square = lowest_bit(letters)
        if (
            board.letters[spot_at(lines, board, line, square) >> 1]
            != words.letters[word, square - start]
        ):
            return False
        letters &= letters - 1
    return True


@routine
def _offer(out: Children, row: int, gain: float, move: int) -> None:
    place = out.gains.shape[1] - 1
    if gain <= out.gains[row, place]:
        return
    while place and gain > out.gains[row, place - 1]:
        out.gains[row, place] = out.gains[row, place - 1]
        out.moves[row, place] = out.moves[row, place - 1]
        place -= 1
    out.gains[row, place], out.moves[row, place] = gain, move


@routine
def _pack(word: int, line: int, start: int) -> int:
    return (word << FIELD_BITS | line) << FIELD_BITS | start


@routine
def _unpack(move: int) -> tuple[int, int, int]:
    return move >> 2 * FIELD_BITS, move >> FIELD_BITS & FIELD, move & FIELD
