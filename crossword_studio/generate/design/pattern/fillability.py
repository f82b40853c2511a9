"""How hard a pattern will be to fill well, estimated from the word list without searching.

Pick a good word for every slot independently. The expected number of picks that agree at every
crossing is the product of the slots' supplies and of each crossing's chance of agreement. Its
logarithm splits into a term for each square, the square's *slack*. A grid is as hard as its
worst corner, so slack is averaged over the region of each slot (the slot and the words that
cross it), and a region costs steeply more as its slack runs out.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.design.pattern.board import (
    ACROSS,
    DOWN,
    NO_SLOT,
    PatternBoard,
    Slots,
    is_empty,
    is_given,
    step_of,
)
from crossword_studio.generate.design.pattern.profiles import (
    Profiles,
    WeightedWords,
    find_profile,
    make_room,
)
from crossword_studio.generate.runtime.kernel import routine

# A region's cost for each square is _REGION_COST at _TIGHT_SLACK, and falls e-fold for each
# _SLACK_SCALE above it. Below it the cost rises in a straight line, so that a search that starts
# from a blank grid is not frozen by huge differences.
_TIGHT_SLACK = 0.2
_SLACK_SCALE = 0.3
_REGION_COST = 0.45
# Averages hide a slot that hangs on one or two words: it costs this much ÷ (1 + its supply).
_SCARCITY_COST = 3.0
_NO_AGREEMENT = 1e-4  # added to a crossing's chance, so that its logarithm is finite


class Estimate(NamedTuple):
    """Working arrays. A crossing's agreement is kept until one of its two profiles changes."""

    row: NDArray[np.int32]  # [direction, square]: the profile row that describes the square
    agreed_rows: NDArray[np.int64]
    agreement: NDArray[np.float32]  # a logarithm
    slack: NDArray[np.float32]  # by square
    slot_slack: NDArray[np.float32]
    slot_empties: NDArray[np.int32]


def new_estimate(size: int) -> Estimate:
    agreement, slack, slot_slack = np.zeros((3, size), np.float32)
    row, agreed_rows = np.zeros((2, size), np.int32), np.full(size, -1, np.int64)
    return Estimate(row, agreed_rows, agreement, slack, slot_slack, np.zeros(size, np.int32))


@routine
def fill_cost(
    board: PatternBoard, slots: Slots, words: WeightedWords, profiles: Profiles, estimate: Estimate
) -> tuple[float, int]:
    """The cost, and the number of dead ends: slots and crossings that nothing fits."""
    if make_room(profiles, 2 * (len(board.squares) + len(board.letters))):
        for square in board.squares:
            estimate.agreed_rows[square] = -1
    scarcity, dead_slots = _look_up_slots(board, slots, words, profiles, estimate)
    dead_ends = dead_slots + _measure_slack(board, slots, profiles, estimate)
    return scarcity + _region_costs(board, slots, estimate), dead_ends


@routine
def _look_up_slots(
    board: PatternBoard, slots: Slots, words: WeightedWords, profiles: Profiles, estimate: Estimate
) -> tuple[float, int]:
    scarcity, dead = 0.0, 0
    for slot in range(slots.total[0]):
        estimate.slot_slack[slot] = 0
        estimate.slot_empties[slot] = 0
        if is_given(board, slots, slot):
            continue
        start, length, direction = slots.start[slot], slots.length[slot], slots.direction[slot]
        step = step_of(board, direction)
        row = find_profile(profiles, words, board, start, step, length)
        scarcity += _SCARCITY_COST / (1 + profiles.supply[row])
        dead += profiles.supply[row] == 0
        for square in range(start, start + length * step, step):
            estimate.row[direction, square] = row
            row += max(1, board.letter_count[square])
    return scarcity, dead


@routine
def _measure_slack(
    board: PatternBoard, slots: Slots, profiles: Profiles, estimate: Estimate
) -> int:
    """Work out each empty square's slack and add it to its slots. Gives the dead crossings."""
    dead = 0
    for square in board.squares:
        if board.black[square] or not is_empty(board, square):
            continue
        slack = -board.fill_penalty[square]
        for direction in (ACROSS, DOWN):
            if slots.through[direction, square] != NO_SLOT:
                slack += profiles.freedom[estimate.row[direction, square]]
        if slots.through[ACROSS, square] != NO_SLOT and slots.through[DOWN, square] != NO_SLOT:
            agreement = _agreement(profiles, estimate, square)
            slack += agreement
            dead += agreement < math.log(1.001 * _NO_AGREEMENT)
        estimate.slack[square] = slack
        for direction in (ACROSS, DOWN):
            slot = slots.through[direction, square]
            if slot != NO_SLOT:
                estimate.slot_slack[slot] += slack
                estimate.slot_empties[slot] += 1
    return dead


@routine
def _agreement(profiles: Profiles, estimate: Estimate, square: int) -> float:
    """The log of the chance that the across and the down word have the same letter here."""
    across, down = estimate.row[ACROSS, square], estimate.row[DOWN, square]
    rows = (np.int64(across) << 32) + down
    if estimate.agreed_rows[square] != rows:
        chance = _NO_AGREEMENT
        for letter in range(profiles.odds.shape[1]):
            chance += profiles.odds[across, letter] * profiles.odds[down, letter]
        estimate.agreed_rows[square] = rows
        estimate.agreement[square] = math.log(chance)
    return estimate.agreement[square]


@routine
def _region_costs(board: PatternBoard, slots: Slots, estimate: Estimate) -> float:
    cost = 0.0
    for slot in range(slots.total[0]):
        if estimate.slot_empties[slot] == 0:
            continue
        start, direction = slots.start[slot], slots.direction[slot]
        step = step_of(board, direction)
        # Each square brings the mean of its crossing word, so a long word cannot lend its slack
        # to every corner that it passes through.
        slack = 0.0
        for square in range(start, start + slots.length[slot] * step, step):
            if is_empty(board, square):
                crossing = slots.through[1 - direction, square]
                if crossing == NO_SLOT:
                    slack += estimate.slack[square]
                else:
                    slack += estimate.slot_slack[crossing] / estimate.slot_empties[crossing]
        shortage = (_TIGHT_SLACK - slack / estimate.slot_empties[slot]) / _SLACK_SCALE
        cost += estimate.slot_empties[slot] * (math.exp(shortage) if shortage < 0 else 1 + shortage)
    return _REGION_COST * cost
