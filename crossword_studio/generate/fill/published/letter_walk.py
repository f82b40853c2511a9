"""Letter by letter along a fixed walk, after Emogic's crossword generator.

A square may take a letter that carries on both the across and the down prefix before it. Each
slot's words are in alphabetical order, so the words with a prefix are one stretch of that list.
"""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.events import Event, Place, Remove
from crossword_studio.generate.fill.published.backjumping import Trail, blame, go_back, go_on, log
from crossword_studio.generate.fill.published.bitsets import members
from crossword_studio.generate.fill.published.board_map import BoardMap
from crossword_studio.generate.fill.published.fill_driver import FillDriver, warm_up_with
from crossword_studio.generate.fill.published.methods import LETTER_WALK
from crossword_studio.generate.fill.published.slot_board import (
    SlotBoard,
    lanes_of,
    letter_of,
    repeated_in,
)
from crossword_studio.generate.fill.published.visit_orders import SQUARE_ORDERS
from crossword_studio.generate.fill.published.walk_driver import Walker, walk
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request
from crossword_studio.generate.runtime.kernel import kernel, routine
from crossword_studio.generate.runtime.rng import random_unit
from crossword_studio.generate.solver.state import FILLED, IMPOSSIBLE, NONE, UNDECIDED
from crossword_studio.model.grid import Direction, Grid, Slot

_SLICE_STEPS = 4000  # a few milliseconds
_FIRST_TRY = 200  # steps for each square before the first restart; fewer gives up on a start sooner


class Prefixes(NamedTuple):
    """The sorted word lists, and the stretch of them that each prefix in the grid leaves."""

    words: NDArray[np.int64]  # the slots' lists, end to end
    lists: NDArray[np.int64]  # [slot, start or end]
    stretches: NDArray[np.int32]  # [lane, letter]: where the words that go on with it start
    promise: NDArray[np.float64]  # [square, letter]: 0 once it is tried, or if it cannot go there


def generate(request: Request, monitor: Monitor) -> Outcome:
    driver = FillDriver(request, monitor)
    order = SQUARE_ORDERS[request.options["walk"]]
    board_map = BoardMap(driver.grid, driver.entries, driver.sets, order)
    advance = partial(_walk_letters, board_map.board, _prefixes(board_map))
    levels, events = len(board_map.squares), partial(_events, board_map)
    walker = Walker(levels, advance, events, _SLICE_STEPS, _FIRST_TRY * levels + 4)
    return walk(driver, board_map, walker)


def warm_up() -> None:
    warm_up_with(generate, LETTER_WALK.settle({}))


def _prefixes(board_map: BoardMap) -> Prefixes:
    board, lists = board_map.board, [np.zeros(0, np.int64)]
    for slot in board.slots[np.unique(board.slots["usable"], return_index=True)[1]]:
        places = members(board.usable[slot["usable"]])
        if len(places):
            spellings = board_map.sets.lexicon.words.of_length(slot["length"])[places]
            places = places[np.lexsort(spellings.T[::-1])]
        lists.append(slot["first_id"] + places)
    ends, rows = np.cumsum([len(words) for words in lists]), board.slots["usable"]
    return Prefixes(
        np.concatenate(lists),
        np.column_stack([ends[rows], ends[rows + 1]]),
        np.zeros((len(board.lanes), board.alphabet + 1), np.int32),
        np.zeros((len(board.letters), board.alphabet)),
    )


@kernel
def _walk_letters(board: SlotBoard, prefixes: Prefixes, trail: Trail, steps: int) -> int:
    tally = trail.tally[0]
    for _ in range(steps):
        square = tally.level
        if square == len(board.letters):
            return FILLED
        tally.steps += 1
        if tally.is_new:
            tally.is_new = False
            _list_letters(board, prefixes, trail, square)
        letter = _take_letter(prefixes.promise[square])
        if letter == NONE:
            if go_back(trail) == NONE:
                return IMPOSSIBLE
            for undone in range(square - 1, tally.level - 1, -1):
                log(trail, undone, board.letters[undone], False)
                _lift(board, undone)
        elif _lay(board, prefixes, trail, square, letter):
            go_on(trail, letter)
        else:
            _lift(board, square)
    return FILLED if tally.level == len(board.letters) else UNDECIDED


@routine
def _list_letters(board: SlotBoard, prefixes: Prefixes, trail: Trail, square: int) -> None:
    """A letter's promise is the number of pairs of words that go on with it, blurred."""
    promise = prefixes.promise[square]
    promise.fill(1.0)
    for lane in board.lanes_at[square]:
        if lane != NONE:
            _blame_letters(board, trail, board.lanes[lane].slot)
            _divide(board, prefixes, lane)
            stretches = prefixes.stretches[lane]
            for letter in range(board.alphabet):
                promise[letter] *= stretches[letter + 1] - stretches[letter]
    for letter in range(board.alphabet):
        if promise[letter]:
            promise[letter] *= 0.1 + random_unit(trail.random)


@routine
def _divide(board: SlotBoard, prefixes: Prefixes, index: int) -> None:
    """Divide the words that have the prefix before a lane by their next letter."""
    lane = board.lanes[index]
    start, end = prefixes.lists[lane.slot, 0], prefixes.lists[lane.slot, 1]
    if index > board.slots[lane.slot].first_lane:
        previous = board.letters[board.lanes[index - 1].square]
        start = prefixes.stretches[index - 1, previous]
        end = prefixes.stretches[index - 1, previous + 1]
    for letter in range(board.alphabet + 1):
        if start < end and letter_of(board, lane, prefixes.words[start]) < letter:
            high = end
            while start < high:
                middle = (start + high) >> 1
                if letter_of(board, lane, prefixes.words[middle]) < letter:
                    start = middle + 1
                else:
                    high = middle
        prefixes.stretches[index, letter] = start


@routine
def _take_letter(promise: NDArray[np.float64]) -> int:
    best, most = NONE, 0.0
    for letter in range(len(promise)):
        if promise[letter] > most:
            best, most = letter, promise[letter]
    if best != NONE:
        promise[best] = 0
    return best


@routine
def _lay(board: SlotBoard, prefixes: Prefixes, trail: Trail, square: int, letter: int) -> bool:
    """False if the letter ends a word that repeats another."""
    board.letters[square] = letter
    for lane in board.lanes_at[square]:
        if lane != NONE and lane + 1 == board.slots[board.lanes[lane].slot].end_lane:
            word = prefixes.words[prefixes.stretches[lane, letter]]
            holder = repeated_in(board, word)
            if holder != NONE:
                _blame_letters(board, trail, holder)
                return False
            board.words[board.lanes[lane].slot] = word
    return True


@routine
def _lift(board: SlotBoard, square: int) -> None:
    board.letters[square] = NONE
    for lane in board.lanes_at[square]:
        if lane != NONE:
            board.words[board.lanes[lane].slot] = NONE


@routine
def _blame_letters(board: SlotBoard, trail: Trail, slot: int) -> None:
    for lane in lanes_of(board, slot):
        blame(trail, lane.square)


def _events(board_map: BoardMap, start: Grid, rows: list[list[int]]) -> Iterator[Event]:
    """Each letter shows as a word of one square."""
    downs = (e for e in start.entries if e.is_complete and e.slot.direction is Direction.DOWN)
    in_down_words = {at for entry in downs for at in entry.slot.cells}
    for square, code, is_laid in rows:
        at, letter = board_map.squares[square], board_map.sets.lexicon.alphabet[code]
        if not is_laid and at in in_down_words:  # which would otherwise keep the letter on show
            in_down_words.remove(at)
            yield Remove(Slot(*at, Direction.DOWN, 1), letter)
        yield (Place if is_laid else Remove)(Slot(*at, Direction.ACROSS, 1), letter)
