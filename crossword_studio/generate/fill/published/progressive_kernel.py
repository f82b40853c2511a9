"""Progressive search: the algorithm itself.

In every solution the rows hold words. Its cost is the length of its unknown down words, plus a
fifth of the length of its scrambled ones. The cheapest solution leaves the queue, and its
mutations, each with one row word replaced, join it.

A square in no row word is the down word's to choose, so the board leaves it empty.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.fill.published.bitsets import (
    WordSet,
    count_members,
    drop_member,
    nth_member,
)
from crossword_studio.generate.fill.published.slot_board import (
    SlotBoard,
    fresh_match,
    keep_crossable,
    lanes_of,
    letter_of,
    mask_search,
    repeated_in,
)
from crossword_studio.generate.runtime.kernel import kernel, routine
from crossword_studio.generate.runtime.rng import RandomState, random_below, random_unit
from crossword_studio.generate.solver.state import NONE, Records, record_type

UNKNOWN_COST, SCRAMBLED_COST = 5, 1  # for each letter, in fifths
_PLACES: Any = np.arange(3)  # numba would compile a routine again for each plain integer
BEST, PARENT, FIRST_QUEUED = _PLACES  # in the Queue's arrays
VACANT = 1 << 40  # the cost of a place with no solution in it
_DRAWS = 8  # tries at drawing a row word that repeats no other
_MIX = np.uint64(0x9E3779B97F4A7C15)

TALLY = record_type(steps=np.int64, idle=np.int64)  # mutations: in all, and since the last best


class Queue(NamedTuple):
    """A solution has the same place in each array."""

    costs: NDArray[np.int64]
    letters: NDArray[np.int64]
    words: NDArray[np.int64]
    scrambled: NDArray[np.int64]


class Anagrams(NamedTuple):
    """Letters in any order have one signature: the sum of their random values."""

    values: NDArray[np.uint64]  # by letter
    signatures: NDArray[np.uint64]  # sorted; empty if scrambled words are not allowed
    words: NDArray[np.int64]  # the best word with each signature
    fixed: NDArray[np.uint64]  # by slot: the signature of the letters that no row word supplies
    end_ids: NDArray[np.int64]  # by slot: words from this id on score too little


class ProgressiveState(NamedTuple):
    """All that the search keeps besides the board, which shows one solution at a time."""

    tally: Records  # one TALLY
    is_guided: bool
    mutations: int  # mutations of each solution
    rows: NDArray[np.int64]  # the across slots
    scrambled: NDArray[np.int64]  # by slot: 1 if its letters are only an anagram of its word
    seen: NDArray[np.uint64]  # digests of recent solutions, which are not queued twice
    choices: NDArray[np.uint64]  # scratch: two sets of words
    queue: Queue
    anagrams: Anagrams
    random: RandomState


@kernel
def evolve(board: SlotBoard, state: ProgressiveState, generations: int, patience: int) -> None:
    """Stops early at a solution with no cost, or after `patience` mutations with no new best."""
    queue, tally = state.queue, state.tally[0]
    if queue.costs[BEST] == VACANT:
        _fill_rows(board, state)
    for _ in range(generations):
        if queue.costs[BEST] == 0 or tally.idle >= patience:
            return
        _dequeue(board, state)
        for _ in range(state.mutations):
            _load(board, state, PARENT)
            _mutate(board, state, _choose_lane(board, state))
            _enqueue(board, state)
        tally.steps += state.mutations
        tally.idle += state.mutations


@routine
def _fill_rows(board: SlotBoard, state: ProgressiveState) -> None:
    """Rows that have a word already keep it."""
    for row in state.rows:
        if board.words[row] != NONE:
            _write(board, row)
    for row in state.rows:
        if board.words[row] == NONE:
            _mutate(board, state, board.slots[row].first_lane)
    for slot in range(len(board.slots)):
        if board.slots[slot].is_down:
            _judge(board, state, slot)
    _store(board, state, BEST, _cost(board, state))
    _store(board, state, PARENT, _cost(board, state))


@routine
def _choose_lane(board: SlotBoard, state: ProgressiveState) -> int:
    """A square of the row word to replace. When guided, it is one where the cost lies."""
    chosen, faults = NONE, 0
    for slot in range(len(board.slots)):
        if board.words[slot] == NONE or state.scrambled[slot]:
            faults += 1
            if random_below(state.random, faults) == 0:
                chosen = slot
    if chosen == NONE or (len(state.rows) and not state.is_guided):
        return random_below(state.random, len(board.lanes))
    lanes = len(lanes_of(board, chosen))
    return board.slots[chosen].first_lane + random_below(state.random, lanes)


@routine
def _mutate(board: SlotBoard, state: ProgressiveState, index: int) -> None:
    """Replace the row word that has this lane's square, and judge its down words again."""
    across = board.lanes_at[board.lanes[index].square, 0]
    if across == NONE:
        _judge(board, state, board.lanes[index].slot)
        return
    row = board.lanes[across].slot
    old, board.words[row] = board.words[row], NONE
    for lane in lanes_of(board, row):
        board.letters[lane.square] = NONE
        if lane.crossing_lane != NONE:
            board.words[board.lanes[lane.crossing_lane].slot] = NONE
    words = mask_search(board, row, state.choices[0])
    if old != NONE and count_members(words) > 1:
        drop_member(words, old - board.slots[row].first_id)
    if state.is_guided:
        _favour_down_words(board, state, across, words)
    board.words[row] = _draw(board, state, row, words)
    if board.words[row] != NONE:
        _write(board, row)
    for lane in lanes_of(board, row):
        if lane.crossing_lane != NONE:
            _judge(board, state, board.lanes[lane.crossing_lane].slot)


@routine
def _favour_down_words(
    board: SlotBoard, state: ProgressiveState, first: int, words: WordSet
) -> None:
    """Square by square from the first, keep the words that make a down word, if any do."""
    slot = board.slots[board.lanes[first].slot]
    lanes, before = slot.end_lane - slot.first_lane, state.choices[1]
    way = 1 if random_unit(state.random) < 0.5 else -1
    for step in range(lanes):
        lane = board.lanes[slot.first_lane + (first - slot.first_lane + way * step) % lanes]
        if lane.crossing_lane != NONE:
            for limb in range(len(words)):
                before[limb] = words[limb]
            if keep_crossable(board, lane, words) and count_members(words) == 0:
                for limb in range(len(words)):
                    words[limb] = before[limb]


@routine
def _draw(board: SlotBoard, state: ProgressiveState, row: int, words: WordSet) -> int:
    """A random word that repeats no other, or NONE. When guided, it leans to the best scores."""
    count = count_members(words)
    for _ in range(_DRAWS if count else 0):
        share = random_unit(state.random)
        place = nth_member(words, int(count * (share * share if state.is_guided else share)))
        if repeated_in(board, board.slots[row].first_id + place) == NONE:
            return board.slots[row].first_id + place
    return NONE


@routine
def _write(board: SlotBoard, row: int) -> None:
    for lane in lanes_of(board, row):
        board.letters[lane.square] = letter_of(board, lane, board.words[row])


@routine
def _judge(board: SlotBoard, state: ProgressiveState, down: int) -> None:
    board.words[down] = NONE
    known = fresh_match(board, down)
    board.words[down] = _unscramble(board, state.anagrams, down) if known == NONE else known
    state.scrambled[down] = board.words[down] != known


@routine
def _unscramble(board: SlotBoard, anagrams: Anagrams, down: int) -> int:
    signature = anagrams.fixed[down]
    for lane in lanes_of(board, down):
        if board.letters[lane.square] != NONE:
            signature += anagrams.values[board.letters[lane.square]]
    low, high = 0, len(anagrams.signatures)
    while low < high:
        middle = (low + high) >> 1
        if anagrams.signatures[middle] < signature:
            low = middle + 1
        else:
            high = middle
    if low == len(anagrams.signatures) or anagrams.signatures[low] != signature:
        return NONE
    word = anagrams.words[low]
    is_usable = board.slots[down].first_id <= word < anagrams.end_ids[down]
    return word if is_usable and repeated_in(board, word) == NONE else NONE


@routine
def _cost(board: SlotBoard, state: ProgressiveState) -> int:
    cost = 0
    for slot in range(len(board.slots)):
        if board.words[slot] == NONE:
            cost += UNKNOWN_COST * board.slots[slot].length
        elif state.scrambled[slot]:
            cost += SCRAMBLED_COST * board.slots[slot].length
    return cost


@routine
def _enqueue(board: SlotBoard, state: ProgressiveState) -> None:
    """In a full queue, the solution takes the place of the dearest, if it is no dearer."""
    costs, cost, digest = state.queue.costs, _cost(board, state), np.uint64(0)
    for word in board.words:
        digest = (digest + np.uint64(word + 2)) * _MIX
    bucket = (digest >> np.uint64(32)) % np.uint64(len(state.seen))
    if state.seen[bucket] == digest:
        return
    state.seen[bucket] = digest
    if cost < costs[BEST]:
        _store(board, state, BEST, cost)
        state.tally[0].idle = 0
    dearest = FIRST_QUEUED
    for place in range(FIRST_QUEUED, len(costs)):
        if costs[place] > costs[dearest]:
            dearest = place
    if cost <= costs[dearest]:
        _store(board, state, dearest, cost)


@routine
def _dequeue(board: SlotBoard, state: ProgressiveState) -> None:
    """The cheapest solution becomes the parent. With an empty queue, the parent stays."""
    costs, cheapest = state.queue.costs, FIRST_QUEUED
    for place in range(FIRST_QUEUED, len(costs)):
        if costs[place] < costs[cheapest]:
            cheapest = place
    if costs[cheapest] != VACANT:
        _load(board, state, cheapest)
        _store(board, state, PARENT, costs[cheapest])
        costs[cheapest] = VACANT


@routine
def _store(board: SlotBoard, state: ProgressiveState, place: int, cost: int) -> None:
    state.queue.costs[place] = cost
    _copy(board.letters, state.queue.letters[place])
    _copy(board.words, state.queue.words[place])
    _copy(state.scrambled, state.queue.scrambled[place])


@routine
def _load(board: SlotBoard, state: ProgressiveState, place: int) -> None:
    _copy(state.queue.letters[place], board.letters)
    _copy(state.queue.words[place], board.words)
    _copy(state.queue.scrambled[place], state.scrambled)


@routine
def _copy(source: NDArray[np.int64], target: NDArray[np.int64]) -> None:
    for index in range(len(source)):
        target[index] = source[index]
