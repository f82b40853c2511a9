"""Word by word along a fixed walk, after Emogic's crossword generator.

A slot's words come from a mask search. The look-ahead then lists, for each empty square, the
letters that its crossing slot could still take, and keeps the words made of those letters.
"""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.events import Event, Place, Remove
from crossword_studio.generate.fill.published.backjumping import Trail, blame, go_back, go_on, log
from crossword_studio.generate.fill.published.bitsets import drop_member, next_member
from crossword_studio.generate.fill.published.board_map import BoardMap
from crossword_studio.generate.fill.published.fill_driver import FillDriver, warm_up_with
from crossword_studio.generate.fill.published.methods import WORD_WALK
from crossword_studio.generate.fill.published.slot_board import (
    SlotBoard,
    keep_crossable,
    lanes_of,
    letter_of,
    mask_search,
    repeated_in,
)
from crossword_studio.generate.fill.published.visit_orders import slot_order
from crossword_studio.generate.fill.published.walk_driver import Walker, walk
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request
from crossword_studio.generate.runtime.kernel import kernel, routine
from crossword_studio.generate.runtime.rng import random_unit
from crossword_studio.generate.solver.state import FILLED, IMPOSSIBLE, NONE, UNDECIDED
from crossword_studio.model.grid import Grid

_SHORTLIST = 300  # the next word is the easiest to cross of so many with the best scores
_NOISE = 2.0  # in the logarithm of a word's ease
_SLICE_STEPS = 150  # a few milliseconds
_FIRST_TRY = 30  # steps for each slot before the first restart; fewer gives up on a start sooner


class Choices(NamedTuple):
    """What the walk has yet to try in each slot, and what it chooses by."""

    looks_ahead: bool
    untried: NDArray[np.uint64]  # a set of words for each slot
    authors: NDArray[np.int64]  # for each lettered square, the slot that wrote it
    ease: NDArray[np.float64]  # the logarithm of each letter's share of the lexicon


def generate(request: Request, monitor: Monitor) -> Outcome:
    driver = FillDriver(request, monitor)
    order = slot_order(request.options["walk"], driver.grid, driver.entries)
    board_map = BoardMap(driver.grid, order, driver.sets)
    board = board_map.board
    choices = Choices(
        request.options["look-ahead"],
        untried=np.zeros((len(order), len(board.matches)), np.uint64),
        authors=np.zeros_like(board.letters),
        ease=np.log(driver.sets.letter_shares()),
    )
    advance, events = partial(_walk_words, board, choices), partial(_events, board_map)
    walker = Walker(len(order), advance, events, _SLICE_STEPS, _FIRST_TRY * len(order) + 4)
    return walk(driver, board_map, walker)


def warm_up() -> None:
    warm_up_with(generate, WORD_WALK.settle({}))


@kernel
def _walk_words(board: SlotBoard, choices: Choices, trail: Trail, steps: int) -> int:
    tally = trail.tally[0]
    for _ in range(steps):
        slot = tally.level
        if slot == len(board.slots):
            return FILLED
        tally.steps += 1
        if tally.is_new:
            tally.is_new = False
            _list_words(board, choices, trail, slot)
        word = _take_word(board, choices, trail, slot)
        if word == NONE:
            if go_back(trail) == NONE:
                return IMPOSSIBLE
            for undone in range(slot - 1, tally.level - 1, -1):
                _lift(board, choices, trail, undone)
        elif repeated_in(board, word) != NONE:
            blame(trail, repeated_in(board, word))
        else:
            _lay(board, choices, slot, word)
            go_on(trail, word)
    return FILLED if tally.level == len(board.slots) else UNDECIDED


@routine
def _list_words(board: SlotBoard, choices: Choices, trail: Trail, slot: int) -> None:
    words = mask_search(board, slot, choices.untried[slot])
    _blame_authors(board, choices, trail, slot)
    if choices.looks_ahead:
        for lane in lanes_of(board, slot):
            is_open = lane.crossing_lane != NONE and board.letters[lane.square] == NONE
            if is_open and keep_crossable(board, lane, words):
                _blame_authors(board, choices, trail, board.lanes[lane.crossing_lane].slot)


@routine
def _blame_authors(board: SlotBoard, choices: Choices, trail: Trail, slot: int) -> None:
    for lane in lanes_of(board, slot):
        if board.letters[lane.square] != NONE:
            blame(trail, choices.authors[lane.square])


@routine
def _take_word(board: SlotBoard, choices: Choices, trail: Trail, slot: int) -> int:
    untried, first_id = choices.untried[slot, : board.slots[slot].limbs], board.slots[slot].first_id
    best, best_ease, place = NONE, -np.inf, NONE
    for _ in range(_SHORTLIST):
        place = next_member(untried, place + 1)
        if place == NONE:
            break
        ease = _NOISE * random_unit(trail.random)
        for lane in lanes_of(board, slot):
            if lane.crossing_lane != NONE:
                ease += choices.ease[letter_of(board, lane, first_id + place)]
        if ease > best_ease:
            best, best_ease = place, ease
    if best == NONE:
        return NONE
    drop_member(untried, best)
    return first_id + best


@routine
def _lay(board: SlotBoard, choices: Choices, slot: int, word: int) -> None:
    board.words[slot] = word
    for lane in lanes_of(board, slot):
        if board.letters[lane.square] == NONE:
            board.letters[lane.square] = letter_of(board, lane, word)
            choices.authors[lane.square] = slot


@routine
def _lift(board: SlotBoard, choices: Choices, trail: Trail, slot: int) -> None:
    log(trail, slot, board.words[slot], False)
    board.words[slot] = NONE
    for lane in lanes_of(board, slot):
        if choices.authors[lane.square] == slot:
            board.letters[lane.square] = NONE


def _events(board_map: BoardMap, _start: Grid, rows: list[list[int]]) -> Iterator[Event]:
    for index, word, is_laid in rows:
        slot, rest, shown = board_map.entries[index].slot, board_map.sets.lexicon.answer(word), ""
        for at in slot.cells:  # a rebus shows its first letter
            shown, rest = shown + rest[0], rest[len(board_map.grid[at].text) or 1 :]
        yield Place(slot, shown) if is_laid else Remove(slot, shown)
