"""A grid's open slots as arrays, and the questions that kernels put to the lexicon's index.

A set of words is a bitset over the words of one length, as in the index.
"""

from typing import NamedTuple

import numba
import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.fill.published.bitsets import WordSet, first_member, next_member
from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.solver.state import NONE, Record, Records, record_type

# A routine cannot return part of an array, so those that do are written into their callers.
_view = numba.njit(inline="always")

SLOT = record_type(
    first_lane=np.int64,
    end_lane=np.int64,
    is_down=np.bool_,
    length=np.int64,  # in letters: a rebus counts for several
    first_id=np.int64,  # of the words of its length
    first_letter=np.int64,
    limbs=np.int64,  # the size of its sets of words
    usable=np.int64,  # its row of SlotBoard.usable
)

# A slot has a lane for each of its open squares. Given letters are settled by SlotBoard.usable.
LANE = record_type(
    slot=np.int64,
    square=np.int64,
    position=np.int64,
    crossing_lane=np.int64,  # the crossing slot's lane for this square, or NONE
    first_mask=np.int64,  # where the index has this length and position
)


class SlotBoard(NamedTuple):
    """The letters and words of one attempt at a fill. It has no domains, unlike the solver."""

    slots: Records
    lanes: Records
    lanes_at: NDArray[np.int64]  # [square, across or down]; NONE where it is unchecked
    letters: NDArray[np.int64]  # by square; NONE while empty
    words: NDArray[np.int64]  # by slot; NONE while it has none
    usable: NDArray[np.uint64]  # sets of the words that the rules and the given letters allow
    masks: NDArray[np.uint64]
    spellings: NDArray[np.uint8]
    keys: NDArray[np.uint32]
    checks_keys: bool
    alphabet: int
    matches: WordSet  # scratch
    busy_limbs: NDArray[np.int64]  # scratch


@_view
def lanes_of(board: SlotBoard, slot: int) -> Records:
    return board.lanes[board.slots[slot].first_lane : board.slots[slot].end_lane]


@routine
def letter_of(board: SlotBoard, lane: Record, word: int) -> int:
    slot = board.slots[lane.slot]
    start = slot.first_letter + (word - slot.first_id) * slot.length
    return int(board.spellings[start + lane.position])


@_view
def words_with(board: SlotBoard, lane: Record, letter: int) -> WordSet:
    limbs = board.slots[lane.slot].limbs
    start = lane.first_mask + letter * limbs
    return board.masks[start : start + limbs]


@_view
def mask_search(board: SlotBoard, slot: int, room: WordSet) -> WordSet:
    """The usable words that fit the letters now in a slot. They are written to `room`."""
    found = room[: board.slots[slot].limbs]
    _intersect_masks(board, slot, found)
    return found


@routine
def _intersect_masks(board: SlotBoard, slot: int, found: WordSet) -> None:
    usable = board.usable[board.slots[slot].usable]
    for limb in range(len(found)):
        found[limb] = usable[limb]
    for lane in lanes_of(board, slot):
        if board.letters[lane.square] != NONE:
            mask = words_with(board, lane, board.letters[lane.square])
            for limb in range(len(found)):
                found[limb] &= mask[limb]


@routine
def keep_crossable(board: SlotBoard, lane: Record, words: WordSet) -> bool:
    """Drop the words whose letter in an empty square no crossing word has. True if any went."""
    crossing_lane = board.lanes[lane.crossing_lane]
    crossing, busy = mask_search(board, crossing_lane.slot, board.matches), 0
    for limb in range(len(crossing)):
        board.busy_limbs[busy] = limb
        busy += crossing[limb] != 0
    dropped = np.uint64(0)
    for letter in range(board.alphabet):
        if not _meet(crossing, words_with(board, crossing_lane, letter), board.busy_limbs[:busy]):
            mask = words_with(board, lane, letter)
            for limb in range(len(words)):
                dropped |= words[limb] & mask[limb]
                words[limb] &= ~mask[limb]
    return bool(dropped != 0)


@routine
def _meet(some: WordSet, others: WordSet, limbs: NDArray[np.int64]) -> bool:
    for limb in limbs:  # noqa: SIM110 (numba has no generators)
        if some[limb] & others[limb]:
            return True
    return False


@routine
def repeated_in(board: SlotBoard, word: int) -> int:
    """The first slot that holds this word or a near-duplicate of it, or NONE."""
    for slot in range(len(board.words)):
        other = board.words[slot]
        if other == word or (
            other != NONE and board.checks_keys and _shares_a_key(board, word, other)
        ):
            return slot
    return NONE


@routine
def _shares_a_key(board: SlotBoard, word: int, other: int) -> bool:
    for key in board.keys[word]:
        if key == 0:
            break
        for other_key in board.keys[other]:
            if key == other_key:
                return True
    return False


@routine
def fresh_match(board: SlotBoard, slot: int) -> int:
    """The best word that fits a slot's letters and repeats none on the board, or NONE."""
    matches, first_id = mask_search(board, slot, board.matches), board.slots[slot].first_id
    place = first_member(matches)
    while place != NONE and repeated_in(board, first_id + place) != NONE:
        place = next_member(matches, place + 1)
    return NONE if place == NONE else first_id + place
