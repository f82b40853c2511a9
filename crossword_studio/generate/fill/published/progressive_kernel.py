"""Progressive search: the algorithm itself.

In every solution the rows hold words. Its cost is the length of its unknown down words, plus a
fifth of the length of its scrambled ones. The cheapest solution leaves the queue, and its
mutations, each with one row word replaced, join it.

A square in no row word is the down word's to choose, so the board leaves it empty.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.fill.published.slot_board import (
    Board,
    WordSet,
    count_members,
    drop_member,
    fresh_match,
    keep_crossable,
    lanes_of,
    letter_of,
    mask_search,
    nth_member,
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


class Search(NamedTuple):
    tally: Records  # one TALLY
    is_guided: bool
    brood: int  # mutations of each solution
    rows: NDArray[np.int64]  # the across slots
    scrambled: NDArray[np.int64]  # by slot: 1 if its letters are only an anagram of its word
    seen: NDArray[np.uint64]  # digests of recent solutions, which are not queued twice
    choices: NDArray[np.uint64]  # scratch: two sets of words
    queue: Queue
    anagrams: Anagrams
    random: RandomState


@kernel
def progress(board: Board, search: Search, generations: int, patience: int) -> None:
    """Stops early at a solution with no cost, or after `patience` mutations with no new best."""
    queue, tally = search.queue, search.tally[0]
    if queue.costs[BEST] == VACANT:
        _fill_rows(board, search)
    for _ in range(generations):
        if queue.costs[BEST] == 0 or tally.idle >= patience:
            return
        _dequeue(board, search)
        for _ in range(search.brood):
            _load(board, search, PARENT)
            _mutate(board, search, _choose_lane(board, search))
            _enqueue(board, search)
        tally.steps += search.brood
        tally.idle += search.brood


@routine
def _fill_rows(board: Board, search: Search) -> None:
    """Rows that have a word already keep it."""
    for row in search.rows:
        if board.words[row] != NONE:
            _write(board, row)
    for row in search.rows:
        if board.words[row] == NONE:
            _mutate(board, search, board.slots[row].first_lane)
    for slot in range(len(board.slots)):
        if board.slots[slot].is_down:
            _judge(board, search, slot)
    _store(board, search, BEST, _cost(board, search))
    _store(board, search, PARENT, _cost(board, search))


@routine
def _choose_lane(board: Board, search: Search) -> int:
    """A square of the row word to replace. When guided, it is one where the cost lies."""
    chosen, faults = NONE, 0
    for slot in range(len(board.slots)):
        if board.words[slot] == NONE or search.scrambled[slot]:
            faults += 1
            if random_below(search.random, faults) == 0:
                chosen = slot
    if chosen == NONE or (len(search.rows) and not search.is_guided):
        return random_below(search.random, len(board.lanes))
    lanes = len(lanes_of(board, chosen))
    return board.slots[chosen].first_lane + random_below(search.random, lanes)


@routine
def _mutate(board: Board, search: Search, index: int) -> None:
    """Replace the row word that has this lane's square, and judge its down words again."""
    across = board.lanes_at[board.lanes[index].square, 0]
    if across == NONE:
        _judge(board, search, board.lanes[index].slot)
        return
    row = board.lanes[across].slot
    old, board.words[row] = board.words[row], NONE
    for lane in lanes_of(board, row):
        board.letters[lane.square] = NONE
        if lane.twin != NONE:
            board.words[board.lanes[lane.twin].slot] = NONE
    words = mask_search(board, row, search.choices[0])
    if old != NONE and count_members(words) > 1:
        drop_member(words, old - board.slots[row].first_id)
    if search.is_guided:
        _favour_down_words(board, search, across, words)
    board.words[row] = _draw(board, search, row, words)
    if board.words[row] != NONE:
        _write(board, row)
    for lane in lanes_of(board, row):
        if lane.twin != NONE:
            _judge(board, search, board.lanes[lane.twin].slot)


@routine
def _favour_down_words(board: Board, search: Search, first: int, words: WordSet) -> None:
    """Square by square from the first, keep the words that make a down word, if any do."""
    slot = board.slots[board.lanes[first].slot]
    lanes, before = slot.end_lane - slot.first_lane, search.choices[1]
    way = 1 if random_unit(search.random) < 0.5 else -1
    for step in range(lanes):
        lane = board.lanes[slot.first_lane + (first - slot.first_lane + way * step) % lanes]
        if lane.twin != NONE:
            for limb in range(len(words)):
                before[limb] = words[limb]
            if keep_crossable(board, lane, words) and count_members(words) == 0:
                for limb in range(len(words)):
                    words[limb] = before[limb]


@routine
def _draw(board: Board, search: Search, row: int, words: WordSet) -> int:
    """A random word that repeats no other, or NONE. When guided, it leans to the best scores."""
    count = count_members(words)
    for _ in range(_DRAWS if count else 0):
        share = random_unit(search.random)
        place = nth_member(words, int(count * (share * share if search.is_guided else share)))
        if repeated_in(board, board.slots[row].first_id + place) == NONE:
            return board.slots[row].first_id + place
    return NONE


@routine
def _write(board: Board, row: int) -> None:
    for lane in lanes_of(board, row):
        board.letters[lane.square] = letter_of(board, lane, board.words[row])


@routine
def _judge(board: Board, search: Search, down: int) -> None:
    board.words[down] = NONE
    known = fresh_match(board, down)
    board.words[down] = _unscramble(board, search.anagrams, down) if known == NONE else known
    search.scrambled[down] = board.words[down] != known


@routine
def _unscramble(board: Board, anagrams: Anagrams, down: int) -> int:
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
def _cost(board: Board, search: Search) -> int:
    cost = 0
    for slot in range(len(board.slots)):
        if board.words[slot] == NONE:
            cost += UNKNOWN_COST * board.slots[slot].length
        elif search.scrambled[slot]:
            cost += SCRAMBLED_COST * board.slots[slot].length
    return cost


@routine
def _enqueue(board: Board, search: Search) -> None:
    """In a full queue, the solution takes the place of the dearest, if it is no dearer."""
    costs, cost, digest = search.queue.costs, _cost(board, search), np.uint64(0)
    for word in board.words:
        digest = (digest + np.uint64(word + 2)) * _MIX
    bucket = (digest >> np.uint64(32)) % np.uint64(len(search.seen))
    if search.seen[bucket] == digest:
        return
    search.seen[bucket] = digest
    if cost < costs[BEST]:
        _store(board, search, BEST, cost)
        search.tally[0].idle = 0
    dearest = FIRST_QUEUED
    for place in range(FIRST_QUEUED, len(costs)):
        if costs[place] > costs[dearest]:
            dearest = place
    if cost <= costs[dearest]:
        _store(board, search, dearest, cost)


@routine
def _dequeue(board: Board, search: Search) -> None:
    """The cheapest solution becomes the parent. With an empty queue, the parent stays."""
    costs, cheapest = search.queue.costs, FIRST_QUEUED
    for place in range(FIRST_QUEUED, len(costs)):
        if costs[place] < costs[cheapest]:
            cheapest = place
    if costs[cheapest] != VACANT:
        _load(board, search, cheapest)
        _store(board, search, PARENT, costs[cheapest])
        costs[cheapest] = VACANT


@routine
def _store(board: Board, search: Search, place: int, cost: int) -> None:
    search.queue.costs[place] = cost
    _copy(board.letters, search.queue.letters[place])
    _copy(board.words, search.queue.words[place])
    _copy(search.scrambled, search.queue.scrambled[place])


@routine
def _load(board: Board, search: Search, place: int) -> None:
    _copy(search.queue.letters[place], board.letters)
    _copy(search.queue.words[place], board.words)
    _copy(search.queue.scrambled[place], search.scrambled)


@routine
def _copy(source: NDArray[np.int64], target: NDArray[np.int64]) -> None:
    for index in range(len(source)):
        target[index] = source[index]
