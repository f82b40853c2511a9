"""The kernel of the default search: ruin and recreate, accepted by the Metropolis rule."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.board.board import (
    CROSSINGS,
    LETTERS,
    NOBODY,
    Board,
    contacts_at,
    count_pieces,
)
from crossword_studio.generate.layout.problem.word_arrays import FILLER, MUST, NICE, LayoutWords
from crossword_studio.generate.layout.ruin_recreate.recreate import (
    Workspace,
    queue_around,
    queue_line,
    recreate,
)
from crossword_studio.generate.layout.ruin_recreate.ruin import (
    cheapest_spot,
    clear_spot,
    drop_unsupported,
    ruin_near,
)
from crossword_studio.generate.layout.ruin_recreate.trial import (
    CHANGES,
    MOVES,
    PLACED,
    WORD,
    add,
    undo,
)
from crossword_studio.generate.runtime.bits import as_int
from crossword_studio.generate.runtime.kernel import kernel, routine
from crossword_studio.generate.runtime.rng import random_below, random_unit

MAX_RUIN = 3  # words; larger ruins escape more dead ends, but are slower and more often refused
FORCE_SHARE = 0.05  # of the steps force a missing theme word in
JOINING_WORTH = 25.0  # of joining two groups of the user's letters, in words
# Bounds on the digits of a layout's merit, which is one number that sorts as
# `LayoutProblem.rank` does.
MAX_PIECES, MAX_WORDS, MAX_SQUARES = 3000, 5001, 10_001
PIECES, BEST_PIECES, BEST_MERIT, REMOVALS = range(
    4
)  # LayoutRecord.counts; the last is for one slice


class LayoutRecord(NamedTuple):
    """What the search remembers from slice to slice."""

    best_owners: NDArray[np.int32]
    counts: NDArray[np.int64]
    theme_size: int  # the theme's words come first in `LayoutWords`


def new_record(board: Board, pieces: int, theme_size: int) -> LayoutRecord:
    counts = np.array([pieces, pieces, -(2**63), 0], np.int64)
    return LayoutRecord(board.owners.copy(), counts, theme_size)


@kernel
def ruin_and_recreate(
    board: Board,
    words: LayoutWords,
    work: Workspace,
    record: LayoutRecord,
    temperature: float,
    steps: int,
) -> None:
    record.counts[REMOVALS] = 0
    _keep_if_best(board, record, work.weights.letters_wanted)
    for _ in range(steps):
        letters, crossings = board.tally[LETTERS], board.tally[CROSSINGS]
        work.trial.sizes[CHANGES] = work.trial.sizes[MOVES] = 0
        _ruin(board, words, work, record.theme_size)
        recreate(board, words, work)
        gain = (
            _worth_gained(work)
            + work.weights.letter * (board.tally[LETTERS] - letters)
            + work.weights.crossing * (board.tally[CROSSINGS] - crossings)
        )
        slack = gain - temperature * np.log(1.0 - random_unit(work.random))
        if work.trial.sizes[CHANGES] and not _accept(board, record, slack):
            undo(board, words, work.trial, as_int(0))
            record.counts[REMOVALS] += 1
        _keep_if_best(board, record, work.weights.letters_wanted)


@routine
def _ruin(board: Board, words: LayoutWords, work: Workspace, theme_size: int) -> None:
    """Make room, at a random place or for a missing word, and queue the moves that it allows."""
    trial, random = work.trial, work.random
    word = spot = NOBODY
    if not board.tally[LETTERS] or random_unit(random) < FORCE_SHARE:
        among = theme_size if theme_size or board.tally[LETTERS] else len(board.spots)
        word = _missing_word(board, among, random_below(random, among))
    if word != NOBODY:
        spot = cheapest_spot(board, words, word, random)
    if spot != NOBODY:
        clear_spot(board, words, trial, word, spot)
    else:
        centre = random_below(random, len(board.letters))
        if board.walls[centre]:
            return
        wanted = 1 + random_below(random, MAX_RUIN)
        ruin_near(board, words, trial, centre, wanted, random)
        if not trial.sizes[CHANGES]:
            for direction in range(2):
                queue_line(board, words, work, centre * 2 + direction, as_int(1))
    drop_unsupported(board, words, trial, random)
    if spot != NOBODY and contacts_at(board, words, word, spot) == 0:
        add(board, words, trial, word, spot)
    for row in range(trial.sizes[CHANGES]):
        queue_around(board, words, work, row, 1 - trial.changes[row, PLACED])


@routine
def _missing_word(board: Board, among: int, start: int) -> int:
    for offset in range(among):
        word = start + offset - (among if start + offset >= among else 0)
        if board.spots[word] == NOBODY:
            return word
    return NOBODY


@routine
def _worth_gained(work: Workspace) -> float:
    gain = 0.0
    for row in range(work.trial.sizes[CHANGES]):
        worth = work.worth[work.trial.changes[row, WORD]]
        gain += worth if work.trial.changes[row, PLACED] else -worth
    return gain


@routine
def _accept(board: Board, record: LayoutRecord, slack: float) -> bool:
    """Counting pieces is slow, so it waits until the change could be good enough."""
    before = max(1, record.counts[PIECES])
    if slack + JOINING_WORTH * (before - 1) < 0:
        return False
    pieces = count_pieces(board)
    if pieces == NOBODY or slack + JOINING_WORTH * (before - max(1, pieces)) < 0:
        return False
    record.counts[PIECES] = pieces
    return True


@routine
def _keep_if_best(board: Board, record: LayoutRecord, letters_wanted: int) -> None:
    merit = -min(max(1, record.counts[PIECES]), MAX_PIECES)
    merit = merit * MAX_WORDS + board.tally[MUST]
    merit = merit * MAX_WORDS + board.tally[NICE]
    filled = min(board.tally[LETTERS], letters_wanted) if letters_wanted else board.tally[FILLER]
    merit = merit * MAX_SQUARES + filled
    merit = merit * MAX_SQUARES + board.tally[CROSSINGS]
    if merit > record.counts[BEST_MERIT]:
        record.counts[BEST_MERIT], record.counts[BEST_PIECES] = merit, record.counts[PIECES]
        for direction in range(2):
            for cell in range(len(board.letters)):
                record.best_owners[direction, cell] = board.owners[direction, cell]
