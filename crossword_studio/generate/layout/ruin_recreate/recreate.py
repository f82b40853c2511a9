"""The second half of a step of the default search: putting words in, greedily but with noise."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.board import spans as span
from crossword_studio.generate.layout.board.board import (
    LETTERS,
    NOBODY,
    Board,
    contacts_at,
    is_bare,
    steps_of,
)
from crossword_studio.generate.layout.board.spans import Spans, pick_word, scan_line
from crossword_studio.generate.layout.problem.word_arrays import FILLER, MUST, NICE, LayoutWords
from crossword_studio.generate.layout.ruin_recreate.trial import (
    CHANGES,
    MOVES,
    SPOT,
    WORD,
    Trial,
    add,
    pop_move,
    push_move,
    undo,
)
from crossword_studio.generate.runtime.bits import as_int
from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.runtime.rng import RandomState, random_unit

MAX_STEP_CHANGES = 96  # keeps a step short on a large empty grid
CONTACT_COST = 100.0  # outweighs all else when covering a contact


class MoveWeights(NamedTuple):
    """What a move is worth, in units of one theme word, and how far a step may go."""

    crossing: float = 0.0
    letter: float = 0.0
    eagerness: float = 0.0  # the priority of a move, for each letter that it crosses
    noise: float = 0.0  # added at random to each move's priority
    max_contacts: int = 0  # of one word
    max_chain: int = 0  # words put in to cover the contacts of one word, and theirs
    max_words: int = 0  # fillers stop at this many words,
    letters_wanted: int = 0  # or at this many letters, if it is not 0


class Workspace(NamedTuple):
    """Everything that a step of the search works with, besides the board and the words."""

    trial: Trial
    spans: Spans
    worth: NDArray[np.float64]  # by word
    random: RandomState
    weights: MoveWeights


@routine
def queue_line(board: Board, words: LayoutWords, work: Workspace, spot: int, reach: int) -> None:
    for row in range(scan_line(board, words, work.spans, spot, reach, work.weights.max_contacts)):
        word, priority = _score_span(board, words, work, row)
        push_move(work.trial, priority, word, work.spans.found[row, span.SPOT])


@routine
def _score_span(board: Board, words: LayoutWords, work: Workspace, row: int) -> tuple[int, float]:
    """A word for a span that was just found, and how promising the move is."""
    found, weights = work.spans.found, work.weights
    length, crossed = found[row, span.LENGTH], found[row, span.CROSSED]
    word = pick_word(board, words, work.spans, found[row, span.SPOT], length, work.random)
    gain = work.worth[word] + weights.eagerness * crossed + weights.letter * (length - crossed)
    return word, gain + weights.noise * random_unit(work.random)


@routine
def queue_around(board: Board, words: LayoutWords, work: Workspace, row: int, margin: int) -> None:
    """Queue the moves that a change made possible: across its word, and `margin` cells around."""
    spot = work.trial.changes[row, SPOT]
    length, direction = words.lengths[work.trial.changes[row, WORD]], spot & 1
    step, side = steps_of(board, direction)
    corner = (spot >> 1) - margin * (step + side)
    for line in range(length + 2 * margin):
        queue_line(board, words, work, (corner + line * step) * 2 + 1 - direction, 1 + 2 * margin)
    for line in range(3 * margin):
        queue_line(board, words, work, (corner + line * side) * 2 + direction, length + 2)


@routine
def recreate(board: Board, words: LayoutWords, work: Workspace) -> None:
    """Make the queued moves that still fit, best first, and the moves that they lead to."""
    trial = work.trial
    while trial.sizes[MOVES] and trial.sizes[CHANGES] < MAX_STEP_CHANGES:
        word, spot = pop_move(trial)
        repeats = word == trial.changes[0, WORD] and spot == trial.changes[0, SPOT]
        if repeats or not _is_wanted(board, words, work, word):
            continue
        contacts = contacts_at(board, words, word, spot)
        if not 0 <= contacts <= work.weights.max_contacts:
            continue
        before = trial.sizes[CHANGES]
        add(board, words, trial, word, spot)
        if contacts and not _cover_contacts(board, words, work, before):
            undo(board, words, trial, before)
        for row in range(before, trial.sizes[CHANGES]):
            queue_around(board, words, work, row, as_int(0))


@routine
def _is_wanted(board: Board, words: LayoutWords, work: Workspace, word: int) -> bool:
    if board.relatives[words.families[word]]:
        return False
    if words.tiers[word] != FILLER:
        return True
    placed = board.tally[MUST] + board.tally[NICE] + board.tally[FILLER]
    is_full = 0 < work.weights.letters_wanted <= board.tally[LETTERS]
    return placed < work.weights.max_words and not is_full


@routine
def _cover_contacts(board: Board, words: LayoutWords, work: Workspace, first_row: int) -> bool:
    """Cover each run that the words from `first_row` on have made. False if one cannot be."""
    trial = work.trial
    row = first_row
    while row < trial.sizes[CHANGES]:
        spot = trial.changes[row, SPOT]
        step, _ = steps_of(board, spot & 1)
        other = 1 - (spot & 1)
        for position in range(words.lengths[trial.changes[row, WORD]]):
            cell = (spot >> 1) + position * step
            if is_bare(board, cell, other):
                spare = work.weights.max_chain - (trial.sizes[CHANGES] - first_row)
                if spare < 0 or not _cover(board, words, work, cell * 2 + other, spare):
                    return False
        row += 1
    return True


@routine
def _cover(board: Board, words: LayoutWords, work: Workspace, through: int, spare: int) -> bool:
    """Put a word through a cell, making as few new contacts as can be."""
    best_word, best_spot, highest = NOBODY, NOBODY, -np.inf
    allowed = min(spare, work.weights.max_contacts)
    for row in range(scan_line(board, words, work.spans, through, as_int(1), allowed)):
        word, priority = _score_span(board, words, work, row)
        priority -= CONTACT_COST * work.spans.found[row, span.CONTACTS]
        if priority > highest and not board.relatives[words.families[word]]:
            best_word, best_spot, highest = word, work.spans.found[row, span.SPOT], priority
    if best_word != NOBODY:
        add(board, words, work.trial, best_word, best_spot)
    return best_word != NOBODY
