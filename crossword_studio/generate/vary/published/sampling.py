"""The step of Booth, Chen, Macri and Malla's walk: change d letters, and keep a valid result."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.fill.published.slot_board import SlotBoard, fresh_match
from crossword_studio.generate.runtime.kernel import kernel, routine
from crossword_studio.generate.runtime.rng import RandomState, random_below, random_unit
from crossword_studio.generate.solver.state import NONE

FOREIGN = np.int64(-2)  # a letter that is not in the lexicon's alphabet
_DRAWS = 20  # for a change in a square of its own


class Proposal(NamedTuple):
    """Room for the changes being tried, and for undoing them."""

    fewest: int
    squares: NDArray[np.int64]  # as long as the most changes
    letters: NDArray[np.int64]  # those replaced
    words: NDArray[np.int64]  # [change, across or down]: those replaced
    random: RandomState


def new_proposal(fewest: int, most: int, random: RandomState) -> Proposal:
    room = np.zeros(most, np.int64)
    return Proposal(fewest, room, room.copy(), np.zeros((most, 2), np.int64), random)


@kernel
def sample(
    board: SlotBoard, proposal: Proposal, odds: NDArray[np.float64], tries: int
) -> tuple[int, int]:
    """Propose until the grid is valid, and move there. `odds` are cumulative, by square and letter.

    Returns the number of proposals, and the number of squares changed: 0 if none was valid.
    """
    choices = len(proposal.squares) - proposal.fewest + 1
    for tried in range(1, tries + 1):
        wanted = proposal.fewest + random_below(proposal.random, choices)
        count = _change(board, proposal, odds, wanted)
        if count == wanted and _is_valid(board, proposal, count):
            return tried, count
        _undo(board, proposal, count)
    return tries, 0


@routine
def _change(board: SlotBoard, proposal: Proposal, odds: NDArray[np.float64], wanted: int) -> int:
    count = 0
    for _ in range(_DRAWS * wanted):
        square, letter = divmod(_draw(odds, proposal.random), board.alphabet)
        is_taken = False
        for earlier in proposal.squares[:count]:
            is_taken |= earlier == square
        if is_taken:
            continue
        proposal.squares[count], proposal.letters[count] = square, board.letters[square]
        board.letters[square] = letter
        for way, lane in enumerate(board.lanes_at[square]):
            if lane != NONE:
                proposal.words[count, way] = board.words[board.lanes[lane].slot]
                board.words[board.lanes[lane].slot] = NONE
        count += 1
        if count == wanted:
            break
    return count


@routine
def _draw(odds: NDArray[np.float64], random: RandomState) -> int:
    point, low, high = random_unit(random) * odds[-1], 0, len(odds) - 1
    while low < high:
        middle = (low + high) >> 1
        if odds[middle] <= point:
            low = middle + 1
        else:
            high = middle
    return low


@routine
def _is_valid(board: SlotBoard, proposal: Proposal, count: int) -> bool:
    """Only the words that changed are judged."""
    for square in proposal.squares[:count]:
        for lane in board.lanes_at[square]:
            if lane != NONE and not _has_word(board, board.lanes[lane].slot):
                return False
    return True


@routine
def _has_word(board: SlotBoard, slot: int) -> bool:
    for lane in range(board.slots[slot].first_lane, board.slots[slot].end_lane):
        if board.letters[board.lanes[lane].square] == FOREIGN:
            return False
    if board.words[slot] == NONE:
        board.words[slot] = fresh_match(board, slot)
    return bool(board.words[slot] != NONE)


@routine
def _undo(board: SlotBoard, proposal: Proposal, count: int) -> None:
    for change in range(count - 1, -1, -1):
        square = proposal.squares[change]
        board.letters[square] = proposal.letters[change]
        for way, lane in enumerate(board.lanes_at[square]):
            if lane != NONE:
                board.words[board.lanes[lane].slot] = proposal.words[change, way]
