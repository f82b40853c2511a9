"""The squares of a layout as flat arrays, and the rules for putting words on them.

A *cell* is an index into the arrays, which have a wall all round. A *spot* is where a word goes:
twice its first cell, plus 0 for across or 1 for down. A *contact* is a new letter beside an old
one; the two form a run, so a word in the other direction has to cover them.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.problem.word_arrays import TIERS, LayoutWords
from crossword_studio.generate.runtime.bits import LIMB_BITS, as_int
from crossword_studio.generate.runtime.kernel import routine

NOBODY = -1  # no word, no spot, no fit
FIXED = -2  # the owner of a run that the user typed
MARGIN = 2  # rows of wall above and below, so that looking around a word needs no bounds checks
LOG_SIZE = 48  # changes kept for the animation
# Board.tally counts the placed words of each tier, and then these.
LETTERS, CROSSINGS, LOGGED = range(TIERS, TIERS + 3)


class Board(NamedTuple):
    """One layout as kernels change it. Python code goes through a `Canvas`."""

    letters: NDArray[np.uint16]
    owners: NDArray[np.int32]  # [direction, cell]
    barred: NDArray[np.uint8]  # how many walls and word ends keep a cell empty
    walls: NDArray[np.uint8]
    given: NDArray[np.uint8]  # letters that always stay
    spots: NDArray[np.int32]  # by word
    relatives: NDArray[np.int32]  # how many words of each family are placed
    unused: NDArray[np.uint64]  # the bits of `LayoutWords` for the words not placed
    tally: NDArray[np.int64]
    log: NDArray[np.int64]  # rows of word, spot, and 1 for put or 0 for lifted
    reached: NDArray[np.uint8]  # scratch for the flood fill
    frontier: NDArray[np.int32]
    stride: int


def new_board(height: int, width: int, words: LayoutWords) -> Board:
    barred = np.ones((height + 2 * MARGIN, width + 1), np.uint8)
    barred[MARGIN:-MARGIN, :width] = 0
    cells = barred.size
    return Board(
        letters=np.zeros(cells, np.uint16),
        owners=np.full((2, cells), NOBODY, np.int32),
        barred=barred.ravel(),
        walls=barred.flatten(),
        given=np.zeros(cells, np.uint8),
        spots=np.full(len(words.lengths), NOBODY, np.int32),
        relatives=np.zeros(len(words.lengths), np.int32),
        unused=words.every.copy(),
        tally=np.zeros(LOGGED + 1, np.int64),
        log=np.zeros((LOG_SIZE, 3), np.int64),
        reached=np.zeros(cells, np.uint8),
        frontier=np.zeros(cells, np.int32),
        stride=width + 1,
    )


@routine
def steps_of(board: Board, direction: int) -> tuple[int, int]:
    """The distance between cells along a word, and to the cell beside it."""
    return (board.stride, 1) if direction else (1, board.stride)


@routine
def put(board: Board, words: LayoutWords, word: int, spot: int) -> None:
    cell, direction = spot >> 1, spot & 1
    step, _ = steps_of(board, direction)
    board.barred[cell - step] += 1
    for position in range(words.lengths[word]):
        board.tally[CROSSINGS if board.letters[cell] else LETTERS] += 1
        board.letters[cell] = words.letters[word, position]
        board.owners[direction, cell] = word
        cell += step
    board.barred[cell] += 1
    board.spots[word] = spot
    _record(board, words, word, spot, 1)


@routine
def lift(board: Board, words: LayoutWords, word: int) -> None:
    spot = as_int(board.spots[word])
    cell, direction = spot >> 1, spot & 1
    step, _ = steps_of(board, direction)
    board.barred[cell - step] -= 1
    for _ in range(words.lengths[word]):
        board.owners[direction, cell] = NOBODY
        if is_held(board, cell, 1 - direction):
            board.tally[CROSSINGS] -= 1
        else:
            board.tally[LETTERS] -= 1
            board.letters[cell] = 0
        cell += step
    board.barred[cell] -= 1
    board.spots[word] = NOBODY
    _record(board, words, word, spot, 0)


@routine
def _record(board: Board, words: LayoutWords, word: int, spot: int, placed: int) -> None:
    bit = words.bit_of[word]
    board.unused[bit // LIMB_BITS] ^= np.uint64(1) << np.uint64(bit % LIMB_BITS)
    board.tally[words.tiers[word]] += 1 if placed else -1
    board.relatives[words.families[word]] += 1 if placed else -1
    row = board.tally[LOGGED]
    if row < LOG_SIZE:
        board.log[row, 0], board.log[row, 1], board.log[row, 2] = word, spot, placed
        board.tally[LOGGED] += 1


@routine
def is_held(board: Board, cell: int, direction: int) -> bool:
    """Whether the cell keeps its letter thanks to the user or to a word in this direction."""
    return board.owners[direction, cell] != NOBODY or board.given[cell] != 0


@routine
def contacts_at(board: Board, words: LayoutWords, word: int, spot: int) -> int:
    """How many contacts the word would make at the spot, or NOBODY if it cannot go there."""
    cell, direction = spot >> 1, spot & 1
    step, side = steps_of(board, direction)
    if board.letters[cell - step] or board.owners[direction, cell] != NOBODY:
        return NOBODY
    contacts = 0
    for position in range(words.lengths[word]):
        letter = board.letters[cell]
        if board.barred[cell] or (letter and letter != words.letters[word, position]):
            return NOBODY
        if not letter and (board.letters[cell - side] or board.letters[cell + side]):
            contacts += 1
        cell += step
    return NOBODY if board.letters[cell] else contacts


@routine
def is_bare(board: Board, cell: int, direction: int) -> bool:
    """Whether the cell is in a run of letters that no word covers."""
    step, _ = steps_of(board, direction)
    if not board.letters[cell] or board.owners[direction, cell] != NOBODY:
        return False
    return board.letters[cell - step] != 0 or board.letters[cell + step] != 0


@routine
def count_pieces(board: Board) -> int:
    """The number of separate groups of letters, or NOBODY if one that should join has not.

    Groups may lie apart only if each holds a letter that the user gave.
    """
    for cell in range(len(board.reached)):
        board.reached[cell] = board.letters[cell] == 0
    pieces, loose, left = 0, False, board.tally[LETTERS]
    cell = 0
    while left:
        if not board.reached[cell]:
            size, anchored = flood(board, cell)
            pieces, loose, left = pieces + 1, loose or not anchored, left - size
            if loose and (left or pieces > 1):
                return NOBODY
        cell += 1
    return pieces


@routine
def flood(board: Board, start: int) -> tuple[int, bool]:
    """Mark a group of letters as reached. Returns its size, and whether the user gave any."""
    board.frontier[0], board.reached[start] = start, 1
    done, size, anchored = 0, 1, False
    while done < size:
        cell = board.frontier[done]
        done += 1
        anchored |= board.given[cell] != 0
        for near in (cell - 1, cell + 1, cell - board.stride, cell + board.stride):
            board.frontier[size] = near  # kept only if it is new: cheaper than a branch
            size += 1 - board.reached[near]
            board.reached[near] = 1
    return size, anchored
