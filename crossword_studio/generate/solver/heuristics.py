"""The heuristics: which slot to decide next, and which of its words to try."""

from typing import Any

import numpy as np

from crossword_studio.generate.runtime.bits import as_int
from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.runtime.rng import random_below, random_unit
from crossword_studio.generate.solver.costs import cost_row
from crossword_studio.generate.solver.domains import digit_at
from crossword_studio.generate.solver.propagation import is_crossed, push_domain
from crossword_studio.generate.solver.repeats import most_uses, seems_placed
from crossword_studio.generate.solver.simd import SET_BITS
from crossword_studio.generate.solver.state import (
    NONE,
    SHARE_UNIT,
    Record,
    SolverState,
    SolverWords,
)
from crossword_studio.lexicon.lexicon import WordFlag

_UNSEEN = 0.3  # the count credited to a letter that a sample missed
_LEAST_WEIGHT = 0.1  # so that a slot with no open crossing is decided too, last
# Words of a crossing slot whose letters are counted. Larger samples, here and below, choose better
# words and make each step slower.
_CROSSING_SAMPLE = 128
_WORD_SAMPLE = 256  # words of the slot itself that are compared
_REPEAT_MERIT = 1e-9  # a word that seems to be in the grid already is tried last
# A word loses up to this share of its merit by chance. More makes seeds and threads differ more,
# and follows the heuristic less.
_NOISE = 0.4
_PREFERRED = WordFlag.PREFERRED.value
_PREFERRED_MERIT = 30.0  # such words are few, and a search seldom comes upon one by chance


@routine
def _is_open(letters: int) -> bool:
    return letters & (letters - 1) != 0


@routine
def choose_slot(state: SolverState) -> int:
    """A variant of dom/wdeg: the fewest words for the squared weight of the open crossings."""
    counters = state.counters[0]
    chosen, least = NONE, np.inf
    for place in range(counters.actives):
        slot = state.slots[state.active[place]]
        if slot.word != NONE:
            continue
        weight = _LEAST_WEIGHT
        for lane in range(np.uint64(slot.first_lane), np.uint64(slot.first_lane + slot.lanes)):
            weight += state.lanes[lane].weight * _is_open(state.sets[lane])
        if slot.size < least * weight**2:
            chosen, least = state.active[place], slot.size / weight**2
    counters.work += 2 * counters.actives
    return chosen


@routine
def _rate_letters(state: SolverState, words: SolverWords, lane: Record, row: int) -> None:
    """Fill a row of `odds` with how many of the crossing slot's words have each digit."""
    odds = state.odds[row * SET_BITS : (row + 1) * SET_BITS]
    crossing_slot, crossing_lane = state.slots[lane.crossing_slot], state.lanes[lane.crossing_lane]
    if crossing_slot.list_at == NONE and state.counters[0].has_marginals:
        for digit in range(SET_BITS):
            odds[digit] = state.marginals[crossing_lane.crossing_lane, digit]
        total = SET_BITS
    elif crossing_slot.list_at == NONE:
        shares = words.shares[
            crossing_slot.first_share + (lane.crossing_lane - crossing_slot.first_lane) * SET_BITS :
        ]
        for digit in range(SET_BITS):
            odds[digit] = shares[digit]
        total = SHARE_UNIT
    else:
        odds[:] = _UNSEEN
        by_score = state.preference[cost_row(crossing_slot)]
        listed = state.pool[crossing_slot.list_at : crossing_slot.list_at + crossing_slot.size]
        stride = 1 + len(listed) // _CROSSING_SAMPLE
        for index in range(0, len(listed), stride):
            word = as_int(listed[np.uint64(index)])
            preference = by_score[words.scores[np.uint64(word)]] * (not seems_placed(state, word))
            odds[np.uint64(digit_at(words, crossing_slot, crossing_lane, word))] += preference
        total = len(listed) // stride
        state.counters[0].work += total
    # Scaled to be near one, so that a product over a hundred crossings stays in range.
    allowed, scale = state.sets[lane.crossing_lane], np.float32(SET_BITS / total)
    for digit in range(SET_BITS):
        odds[digit] *= scale if allowed >> digit & 1 else np.float32(0)


@routine
def choose_word(state: SolverState, words: SolverWords, slot: Record) -> int:
    """The place in the slot's list of a good word that leaves its crossings many words.

    Under a cutoff it rates every word, unless it takes the saved one, and leaves that in `merits`.
    """
    counters = state.counters[0]
    listed = state.pool[slot.list_at : slot.list_at + slot.size]
    if slot.saved_word != NONE:
        for place in range(len(listed)):
            if listed[place] == slot.saved_word:
                return place
    crossings = state.pool[counters.pooled :]
    count = as_int(0)
    for lane in range(slot.first_lane, slot.first_lane + slot.lanes):
        if _is_open(state.sets[lane]) and is_crossed(state, state.lanes[lane]):
            _rate_letters(state, words, state.lanes[lane], count)
            crossings[count] = lane
            count += 1
    stride = 1 if counters.cutoff else 1 + len(listed) // _WORD_SAMPLE
    chosen, most = 0, 0.0
    for place in range(random_below(state.random, stride), len(listed), stride):
        word = as_int(listed[place])
        merit: Any = np.float64(state.preference[cost_row(slot), words.scores[word]])
        merit *= _PREFERRED_MERIT if words.flags[word] & _PREFERRED else 1.0
        for row in range(count):
            digit = digit_at(words, slot, state.lanes[np.uint64(crossings[row])], word)
            merit *= state.odds[np.uint64(row * SET_BITS + digit)]
        state.merits[place] = merit
        if merit > most:
            merit *= 1 - _NOISE * random_unit(state.random)
            merit *= _REPEAT_MERIT if most_uses(state, words, word) else 1.0
            if merit > most:
                chosen, most = place, merit
    counters.work += count * len(listed) // stride
    return chosen


@routine
def drop_unlikely_words(state: SolverState, index: int, chosen: int) -> int:
    """After `choose_word`: apply the cutoff to the slot's list. Returns the chosen word's place."""
    slot = state.slots[index]
    listed, merits = state.pool[slot.list_at :], state.merits[: slot.size]
    least = min(state.counters[0].cutoff * sum(merits) / slot.size, merits[chosen])
    push_domain(state, index)
    slot.size, new_place = 0, chosen
    for place in range(len(merits)):
        if merits[place] >= least:
            new_place = slot.size if place == chosen else new_place
            listed[slot.size], listed[place] = listed[place], listed[slot.size]
            slot.size += 1
    return new_place


@routine
def choose_lane(state: SolverState, slot: Record) -> int:
    """The open crossing most worth deciding by itself, or NONE."""
    chosen, least = NONE, np.inf
    for index in range(slot.first_lane, slot.first_lane + slot.lanes):
        lane = state.lanes[index]
        if _is_open(state.sets[index]) and is_crossed(state, lane):
            ease = state.slots[lane.crossing_slot].size / lane.weight
            if ease < least:
                chosen, least = index, ease
    return chosen
