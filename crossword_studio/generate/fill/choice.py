"""The heuristics: which slot to decide next, and which of its words to try."""

import numpy as np

from crossword_studio.generate.fill.domains import digit_at
from crossword_studio.generate.fill.propagation import is_crossed
from crossword_studio.generate.fill.simd import SET_BITS
from crossword_studio.generate.fill.state import NONE, SHARE_UNIT, Record, State, Words
from crossword_studio.generate.kernel import routine
from crossword_studio.generate.rng import random_below, random_unit

_UNSEEN = 0.3  # the count credited to a letter that a sample missed
_LEAST_WEIGHT = 0.01  # so that a slot with no open crossing is decided too, last


@routine
def is_open(state: State, lane_index: int) -> bool:
    letters = np.int64(state.sets[lane_index])
    return letters & (letters - 1) != 0


@routine
def choose_slot(state: State) -> int:
    """The undecided slot with the fewest words for the trouble its crossings have given."""
    run = state.run[0]
    chosen, least = NONE, np.inf
    for place in range(run.actives):
        slot = state.slots[state.active[place]]
        if slot.word != NONE:
            continue
        weight = _LEAST_WEIGHT
        for lane in range(np.uint64(slot.first_lane), np.uint64(slot.first_lane + slot.lanes)):
            weight += state.lanes[lane].weight * is_open(state, lane)
        if slot.size < least * weight:
            chosen, least = state.active[place], slot.size / weight
    run.work += 2 * run.actives
    return chosen


@routine
def _rate_letters(state: State, words: Words, lane: Record, row: int) -> None:
    """Fill a row of `odds` with how many of the crossing slot's words have each digit."""
    odds = state.odds[row * SET_BITS : (row + 1) * SET_BITS]
    rival, twin = state.slots[lane.rival], state.lanes[lane.twin]
    if rival.list_at == NONE:
        shares = words.shares[rival.first_share + (lane.twin - rival.first_lane) * SET_BITS :]
        for digit in range(SET_BITS):
            odds[digit] = shares[digit] * np.float32(SET_BITS / SHARE_UNIT)
        return
    odds[:] = _UNSEEN
    listed = state.pool[rival.list_at : rival.list_at + rival.size]
    stride = 1 + len(listed) // int(state.run[0].tune[1])
    appeal = state.appeal
    for index in range(0, len(listed), stride):
        word = listed[np.uint64(index)]
        odds[np.uint64(digit_at(words, rival, twin, word))] += appeal[words.scores[np.uint64(word)]]
    scale = np.float32(SET_BITS * stride / len(listed))
    for digit in range(SET_BITS):
        odds[digit] *= scale
    state.run[0].work += len(listed) // stride


@routine
def choose_word(state: State, words: Words, slot: Record) -> int:
    """The place in the slot's list of a good word that leaves its crossings many words."""
    run = state.run[0]
    listed = state.pool[slot.list_at : slot.list_at + slot.size]
    if slot.favourite != NONE:
        for place in range(len(listed)):
            if listed[place] == slot.favourite:
                return place
    crossings = state.pool[run.pooled :]
    count = 0
    for lane in range(slot.first_lane, slot.first_lane + slot.lanes):
        if is_open(state, lane) and is_crossed(state, state.lanes[lane]):
            _rate_letters(state, words, state.lanes[lane], count)
            crossings[count] = lane
            count += 1
    stride = 1 + len(listed) // int(run.tune[2])
    chosen, most = 0, 0.0
    for place in range(random_below(state.random, stride), len(listed), stride):
        word = listed[place]
        merit = np.float64(state.appeal[words.scores[word]])
        for row in range(count):
            digit = digit_at(words, slot, state.lanes[np.uint64(crossings[row])], word)
            merit *= state.odds[np.uint64(row * SET_BITS + digit)]
        if merit > most:
            merit *= 1 - run.tune[3] * random_unit(state.random)
            if merit > most:
                chosen, most = place, merit
    run.work += count * len(listed) // stride
    return chosen


@routine
def choose_lane(state: State, slot: Record) -> int:
    """The open crossing most worth deciding by itself, or NONE."""
    chosen, least = NONE, np.inf
    for index in range(slot.first_lane, slot.first_lane + slot.lanes):
        lane = state.lanes[index]
        if is_open(state, index) and is_crossed(state, lane):
            ease = state.slots[lane.rival].size / lane.weight
            if ease < least:
                chosen, least = index, ease
    return chosen
