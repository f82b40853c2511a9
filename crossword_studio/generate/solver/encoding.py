"""From a grid's text to a search's slots and lanes, and back. Compiled, as small fills are many."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.runtime.bits import lowest_bit
from crossword_studio.generate.runtime.kernel import kernel, routine
from crossword_studio.generate.solver.simd import SET_BITS, WIDTH
from crossword_studio.generate.solver.state import DIGIT_BITS, NONE, SHARE_UNIT, Record, Records

_BLOCK, _BLANK = ord("#"), ord(".")
_ANY = (1 << SET_BITS) - 1
_SAMPLE = 2048  # words of each length that letter shares are judged from; more is slower to load
# A crossing's first weight is its words' mean length over this; a dead end adds 1.
_LETTERS_PER_WEIGHT = 3
BAR_AFTER, BAR_BELOW = 1, 2


class LexiconOffsets(NamedTuple):
    """The alphabet's code points, and where each length starts in the arrays of `SolverWords`."""

    alphabet: NDArray[np.uint32]
    first_id: NDArray[np.int64]
    first_letter: NDArray[np.int64]
    first_mask: NDArray[np.int64]
    first_share: NDArray[np.int64]


class GridArrays(NamedTuple):
    """A grid as flat arrays, square after square in reading order."""

    signs: NDArray[np.uint32]  # code points: `#`, `.` or the given letters
    starts: NDArray[np.int64]  # where each square starts in `signs`; a rebus takes several
    bars: NDArray[np.uint8]
    width: int
    # A place is twice a square, plus one for down. Each row is the place where one part of a linked
    # answer ends, and the place where the next begins.
    links: NDArray[np.int64]


@routine
def _span(length: int) -> int:
    return (length + WIDTH - 1) // WIDTH * WIDTH


@routine
def _digits(offsets: LexiconOffsets) -> int:
    return 1 if len(offsets.alphabet) <= SET_BITS else 2


@kernel
def sample_shares(offsets: LexiconOffsets, letters: NDArray[np.uint8]) -> NDArray[np.int32]:
    """Makes `SolverWords.shares`, and sets `first_share`. No share is zero; a lane's sum to one."""
    digits, first_share = _digits(offsets), offsets.first_share
    for length in range(len(first_share) - 1):
        has_words = offsets.first_id[length + 1] > offsets.first_id[length]
        first_share[length + 1] = (
            first_share[length] + has_words * digits * _span(length) * SET_BITS
        )
    shares = np.empty(first_share[-1], np.int32)
    shares[:] = 1
    for length in range(len(first_share) - 1):
        count = offsets.first_id[length + 1] - offsets.first_id[length]
        for word in range(0, count, 1 + count // _SAMPLE):
            for position in range(length):
                letter = letters[offsets.first_letter[length] + word * length + position]
                for digit in range(digits):
                    row = first_share[length] + (digit * _span(length) + position) * SET_BITS
                    shares[row + (letter >> digit * DIGIT_BITS) % SET_BITS] += SET_BITS
    for row in range(0, len(shares), SET_BITS):
        total = 0
        for place in range(row, row + SET_BITS):
            total += shares[place]
        for place in range(row, row + SET_BITS):
            shares[place] = max(1, shares[place] * SHARE_UNIT // total)
    return shares


@routine
def _is_joined(arrays: GridArrays, square: int, is_down: int) -> bool:
    """Whether a word runs on from this square to the next."""
    following = square + (arrays.width if is_down else 1)
    if square < 0 or following >= len(arrays.bars):
        return False
    if not is_down and following % arrays.width == 0:
        return False
    return (
        arrays.signs[arrays.starts[square]] != _BLOCK
        and arrays.signs[arrays.starts[following]] != _BLOCK
        and not arrays.bars[square] & (BAR_BELOW if is_down else BAR_AFTER)
    )


@routine
def _next_place(arrays: GridArrays, place: int) -> int:
    """Where the answer at this place goes on, or NONE."""
    if _is_joined(arrays, place >> 1, place & 1):
        return place + 2 * (arrays.width if place & 1 else 1)
    for index in range(len(arrays.links)):
        if arrays.links[index, 0] == place:
            return arrays.links[index, 1]
    return NONE


@routine
def _starts_an_answer(arrays: GridArrays, square: int, is_down: int) -> bool:
    before = square - (arrays.width if is_down else 1)
    if _is_joined(arrays, before, is_down) or not _is_joined(arrays, square, is_down):
        return False
    is_continuation = False
    for index in range(len(arrays.links)):
        is_continuation |= arrays.links[index, 1] == 2 * square + is_down
    return not is_continuation


@routine
def _look_up_length(offsets: LexiconOffsets, slot: Record) -> None:
    if slot.length < len(offsets.first_id) - 1:
        slot.first_id = offsets.first_id[slot.length]
        slot.end_id = offsets.first_id[slot.length + 1]
        slot.letters_origin = offsets.first_letter[slot.length] - slot.first_id * slot.length
        slot.first_mask = offsets.first_mask[slot.length]
        slot.first_share = offsets.first_share[slot.length]


@kernel
def find_slots(
    arrays: GridArrays, offsets: LexiconOffsets, min_score: int, slots: Records
) -> tuple[int, int, int]:
    """Fill in slots in the order of Grid.entries.

    Returns their number, their lanes, and the most words that one has.
    """
    count = lanes = most_words = 0
    for is_down in range(2):
        for first in range(len(arrays.bars)):
            if not _starts_an_answer(arrays, first, is_down):
                continue
            slot, place = slots[count], 2 * first + is_down
            slot.row, slot.col = divmod(first, arrays.width)
            slot.is_down, slot.is_given = is_down, True
            while place != NONE:
                square = place >> 1
                slot.squares += 1
                slot.length += arrays.starts[square + 1] - arrays.starts[square]
                slot.is_given &= arrays.signs[arrays.starts[square]] != _BLANK
                place = _next_place(arrays, place)
            slot.span, slot.first_lane = _span(slot.length), lanes
            slot.lanes = slot.span * (_digits(offsets) - 1) + slot.length
            slot.word = slot.saved_word = slot.first_suited = NONE
            slot.active, slot.min_score = not slot.is_given, min_score
            _look_up_length(offsets, slot)
            count += 1
            lanes += _span(slot.lanes)
            most_words = max(most_words, slot.end_id - slot.first_id)
    return count, lanes, most_words


@routine
def _letter_of(offsets: LexiconOffsets, sign: int) -> int:
    for letter in range(len(offsets.alphabet)):
        if offsets.alphabet[letter] == sign:
            return letter
    return NONE


@kernel
def find_word(offsets: LexiconOffsets, masks: NDArray[np.uint64], signs: NDArray[np.uint32]) -> int:
    """The id of the word with these code points, or NONE. It overwrites them."""
    if not 0 < len(signs) < len(offsets.first_id) - 1:
        return NONE
    first_id, first_mask = offsets.first_id[len(signs)], offsets.first_mask[len(signs)]
    limbs = (offsets.first_id[len(signs) + 1] - first_id + 63) >> 6
    for position in range(len(signs)):
        letter = _letter_of(offsets, signs[position])
        if letter == NONE:
            return NONE
        signs[position] = (position * len(offsets.alphabet) + letter) * limbs
    for limb in range(limbs):
        bits = ~np.uint64(0)
        for position in range(len(signs)):
            bits &= masks[first_mask + signs[position] + limb]
            if not bits:
                break
        if bits:
            return first_id + 64 * limb + lowest_bit(bits)
    return NONE


@routine
def _allowed(offsets: LexiconOffsets, sign: int, shift: int) -> int:
    """The digits that a sign allows. A letter that no listed word has allows none."""
    if sign == _BLANK:
        return _ANY if shift else (1 << min(len(offsets.alphabet), SET_BITS)) - 1
    letter = _letter_of(offsets, sign)
    return 0 if letter == NONE else 1 << (letter >> shift) % SET_BITS


@routine
def _join(slots: Records, lanes: Records, index: int, other_index: int) -> None:
    """Long words cross awkwardly, so their crossings start heavier and are decided sooner."""
    lane, crossing_lane = lanes[index], lanes[other_index]
    (
        lane.crossing_lane,
        lane.crossing_slot,
        crossing_lane.crossing_lane,
        crossing_lane.crossing_slot,
    ) = other_index, crossing_lane.slot, index, lane.slot
    weight = (
        np.sqrt(slots[lane.slot].length * slots[crossing_lane.slot].length) / _LETTERS_PER_WEIGHT
    )
    lane.weight = crossing_lane.weight = lane.first_weight = crossing_lane.first_weight = weight


@kernel
def lay_lanes(arrays: GridArrays, offsets: LexiconOffsets, slots: Records, lanes: Records) -> None:
    """Lanes cross only at empty squares: a given letter leaves nothing to agree on.

    Where a linked slot crosses itself, `SolverState.suited` makes the two letters agree.
    """
    earlier_lane = np.empty((2, len(arrays.bars)), np.int32)
    earlier_lane[:] = NONE
    for index in range(len(slots)):
        slot = slots[index]
        for offset in range(_span(slot.lanes)):
            lane = lanes[slot.first_lane + offset]
            lane.slot, lane.given, lane.start = index, _ANY, _ANY
            lane.crossing_lane = lane.crossing_slot = lane.square = NONE
            lane.position, lane.shift = offset % slot.span, offset // slot.span * DIGIT_BITS
        for digit in range(_digits(offsets)):
            at = slot.first_lane + digit * slot.span
            place = 2 * (slot.row * arrays.width + slot.col) + slot.is_down
            while place != NONE:
                square, place = place >> 1, _next_place(arrays, place)
                for sign in arrays.signs[arrays.starts[square] : arrays.starts[square + 1]]:
                    lanes[at].square = square
                    lanes[at].given = lanes[at].start = _allowed(offsets, sign, lanes[at].shift)
                    if sign == _BLANK and NONE < earlier_lane[digit, square] < slot.first_lane:
                        _join(slots, lanes, at, earlier_lane[digit, square])
                    earlier_lane[digit, square] = at
                    at += 1


@kernel
def hold_letters(offsets: LexiconOffsets, lanes: Records, signs: NDArray[np.uint32]) -> None:
    """Set where searches start: the given letters, and one more sign for each square."""
    for index in range(len(lanes)):
        lane = lanes[index]
        lane.start = lane.given
        if lane.square != NONE and signs[lane.square] != _BLANK:
            lane.start &= _allowed(offsets, signs[lane.square], lane.shift)


@kernel
def write_letters(
    offsets: LexiconOffsets,
    letters: NDArray[np.uint8],
    slots: Records,
    lanes: Records,
    fill: NDArray[np.int64],
    signs: NDArray[np.uint32],
) -> None:
    """Spell a word id for each slot, or NONE, into one sign for each square."""
    for index in range(len(slots)):
        slot = slots[index]
        if fill[index] != NONE:
            for position in range(slot.length):
                letter = letters[slot.letters_origin + fill[index] * slot.length + position]
                signs[lanes[slot.first_lane + position].square] = offsets.alphabet[letter]
