"""Finding where words can go: stretches of a line that cross a letter, and the words they take."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.board.board import MARGIN, NOBODY, Board, steps_of
from crossword_studio.generate.layout.problem.word_arrays import TIERS, LayoutWords
from crossword_studio.generate.runtime.bits import LIMB_BITS, as_int, lowest_bit
from crossword_studio.generate.runtime.kernel import routine
from crossword_studio.generate.runtime.rng import RandomState, random_bits
from crossword_studio.model.grid import MAX_SIDE

SPOT, LENGTH, CROSSED, CONTACTS = range(4)  # the columns of Spans.found


class Spans(NamedTuple):
    """Scratch space for `scan_line`. A *span* is a stretch of a line that a new word could take."""

    found: NDArray[np.int64]  # by the last scan: stretches that some unused word fits
    keys: NDArray[np.int64]  # a stretch's letters, as rows of LayoutWords.masks


def new_spans() -> Spans:
    return Spans(np.zeros((MAX_SIDE * MAX_SIDE, 4), np.int64), np.zeros(MAX_SIDE, np.int64))


@routine
def scan_line(
    board: Board, words: LayoutWords, spans: Spans, spot: int, reach: int, max_contacts: int
) -> int:
    """Find the spans that overlap the `reach` cells from `spot` on, and return how many."""
    first, direction = spot >> 1, spot & 1
    step, side = steps_of(board, direction)
    letters, barred = board.letters, board.barred
    count = 0
    start = _earliest_start(board, first, direction, words.longest, max_contacts) - step
    while start < first + (reach - 1) * step:
        start += step
        if letters[start - step] or board.owners[direction, start] != NOBODY:
            continue
        cell, length, crossed, contacts = start, 0, 0, 0
        while not barred[cell] and length < words.longest:
            if letters[cell]:
                spans.keys[crossed] = length * words.alphabet_size + letters[cell]
                crossed += 1
            elif letters[cell - side] | letters[cell + side]:
                contacts += 1
                if contacts > max_contacts:
                    break
            cell += step
            length += 1
            can_end = crossed and cell > first and not letters[cell]
            if can_end and _takes_a_word(board, words, spans, length, crossed):
                spans.found[count, SPOT] = start * 2 + direction
                spans.found[count, LENGTH] = length
                spans.found[count, CROSSED] = crossed
                spans.found[count, CONTACTS] = contacts
                count += 1
        if not crossed and not max_contacts and 1 < length < words.longest:
            start = cell - step  # a later start in this gap crosses nothing either
    return count


@routine
def line_at(board: Board, line: int) -> tuple[int, int]:
    """The spot and length of a whole row or, past the rows, column."""
    height, width = len(board.letters) // board.stride - 2 * MARGIN, board.stride - 1
    if line < height:
        return (MARGIN + line) * board.stride * 2, width
    return (MARGIN * board.stride + line - height) * 2 + 1, height


@routine
def line_count(board: Board) -> int:
    return len(board.letters) // board.stride - 2 * MARGIN + board.stride - 1


@routine
def _earliest_start(board: Board, cell: int, direction: int, longest: int, contacts: int) -> int:
    step, side = steps_of(board, direction)
    for _ in range(0 if board.barred[cell] else longest - 1):
        back = cell - step
        if board.barred[back]:
            break
        if not board.letters[back] and board.letters[back - side] | board.letters[back + side]:
            contacts -= 1
            if contacts < 0:
                break
        cell = back
    return cell


@routine
def _takes_a_word(board: Board, words: LayoutWords, spans: Spans, length: int, keys: int) -> bool:
    for limb in range(words.first_limb[length * TIERS], words.first_limb[(length + 1) * TIERS]):
        if matches(board, words, spans, keys, limb):
            return True
    return False


@routine
def matches(board: Board, words: LayoutWords, spans: Spans, keys: int, limb: int) -> np.uint64:
    """The limb's unused words that have the letters of the first `keys` of Spans.keys."""
    bits = board.unused[limb]
    for key in range(keys):
        bits &= words.masks[spans.keys[key], limb]
    return bits


@routine
def read_keys(board: Board, words: LayoutWords, spans: Spans, spot: int, length: int) -> int:
    step, _ = steps_of(board, spot & 1)
    keys = 0
    for position in range(length):
        letter = board.letters[(spot >> 1) + position * step]
        spans.keys[keys] = position * words.alphabet_size + letter
        keys += letter != 0
    return keys


@routine
def lowest_word(words: LayoutWords, limb: int, bits: np.uint64) -> int:
    return words.word_at[limb * LIMB_BITS + lowest_bit(bits)]


@routine
def pick_word(
    board: Board, words: LayoutWords, spans: Spans, spot: int, length: int, random: RandomState
) -> int:
    """A random unused word with the span's letters, from the first tier that has one."""
    keys = read_keys(board, words, spans, spot, length)
    noise_bits = random_bits(random)
    for bucket in range(length * TIERS, (length + 1) * TIERS):
        first, end = words.first_limb[bucket], words.first_limb[bucket + 1]
        limb = first + as_int(
            ((noise_bits >> np.uint64(32)) * np.uint64(end - first)) >> np.uint64(32)
        )
        for _ in range(end - first):
            bits = matches(board, words, spans, keys, limb)
            if bits:
                return lowest_word(words, limb, _random_bit(bits, noise_bits))
            limb = limb + 1 if limb + 1 < end else first
    return NOBODY


@routine
def _random_bit(bits: np.uint64, noise_bits: np.uint64) -> np.uint64:
    """Clear low bits at random. Each bit in turn takes over with chance one in so many seen."""
    chosen, seen = bits, np.uint64(1)
    bits &= bits - np.uint64(1)
    while bits:
        seen += np.uint64(1)
        noise_bits = noise_bits * np.uint64(6364136223846793005) + np.uint64(1)
        if ((noise_bits >> np.uint64(32)) * seen) >> np.uint64(32) == 0:
            chosen = bits
        bits &= bits - np.uint64(1)
    return chosen
