"""How the beam search judges a move, and estimates what a partial layout can still gain.

To pack words, a move is judged by the room it wastes. Every word needs black squares beside and
after it, so it scores for each that it can share with another word or leave to the wall. To
interlock them, that counts for less than the loops that it closes or leaves open. All the values
are in crossings, and were fitted by an evolution strategy on random lists of words.
"""

from typing import NamedTuple

from crossword_studio.generate.layout.beam.bitboards import CLOSED, FILLED, Bitboards, stretch
from crossword_studio.generate.runtime.bits import popcount
from crossword_studio.generate.runtime.kernel import routine

# The room that a move saves. For each side of a new letter:
BESIDE_WALL, BESIDE_SHARED_GAP, BESIDE_BLOCK, NEAR_WALL = 0.08, 0.1, 0.2, -0.03
# for each end of the word:
END_AT_WALL, END_AT_BLOCK, END_AT_SHARED_GAP, END_NEAR_WALL = 0.75, 0.66, 0.31, -0.15
# The room that is left. For each place with room for so many letters:
ROOM_FOR_3, ROOM_FOR_5, ROOM_FOR_8 = 0.047, 0.02, -0.02
MAX_PROMISE = 3.0  # so that one fine move does not count again for each letter that it crosses


class BeamWeights(NamedTuple):
    """What a beam search is after. The first four judge a move, and the rest a partial layout."""

    room_saved_beside: float
    room_saved_at_ends: float
    closing_a_loop: float  # by crossing more than one word
    each_row_down: float  # filling from the top keeps the empty squares together
    room_left: float
    placeable_word: float  # for each word that could go in next
    promise: float  # the share of the best gain through each letter
    open_loop: float  # for each letter where some word could close a loop


PACKING = BeamWeights(1.0, 1.0, 0.7, -0.075, 1.0, 0.04, 0.045, 0.0)
INTERLOCKING = BeamWeights(0.1, 0.7, 3.0, 0.02, 0.8, 0.04, 0.08, 0.2)


@routine
def move_gain(
    lines: Bitboards, weights: BeamWeights, depth: int, line: int, start: int, length: int
) -> float:
    filled, squares = lines.stack[depth, FILLED, line], stretch(start, length)
    crossings = popcount(squares & filled)
    middle_row = start + (length - 1) / 2 if line >= lines.rows else float(line)
    gain = crossings + weights.closing_a_loop * (crossings > 1) + weights.each_row_down * middle_row
    for side in (-1, 1):
        gain += weights.room_saved_beside * _side_gain(lines, depth, line, side, squares & ~filled)
    at_ends = _end_gain(lines, depth, line, 1 << (start - 1), 1 << (start + length))
    return gain + weights.room_saved_at_ends * at_ends


@routine
def _side_gain(lines: Bitboards, depth: int, line: int, side: int, new: int) -> float:
    inland = new & ~lines.walls[line + side]
    alone = inland & ~lines.stack[depth, FILLED, line + 2 * side]
    exposed = alone & ~lines.stack[depth, CLOSED, line + side]
    return (
        BESIDE_WALL * popcount(new ^ inland)
        + BESIDE_SHARED_GAP * popcount(inland ^ alone)
        + BESIDE_BLOCK * popcount(alone ^ exposed)
        + NEAR_WALL * popcount(exposed & lines.walls[line + 2 * side])
    )


@routine
def _end_gain(lines: Bitboards, depth: int, line: int, head: int, tail: int) -> float:
    stack, walls, ends = lines.stack, lines.walls[line], head | tail
    fresh = ends & ~stack[depth, CLOSED, line]
    beyond = head & (stack[depth, FILLED, line] << 1) | tail & (stack[depth, FILLED, line] >> 1)
    shared = beyond | stack[depth, FILLED, line - 1] | stack[depth, FILLED, line + 1]
    return (
        END_AT_WALL * popcount(ends & walls)
        + END_AT_BLOCK * popcount(ends & ~fresh & ~walls)
        + END_AT_SHARED_GAP * popcount(fresh & shared)
        + END_NEAR_WALL * popcount(fresh & (walls << 1 | walls >> 1))
    )


@routine
def room_value(free: int) -> float:
    """The worth of a line's open squares."""
    three = free & (free >> 1) & (free >> 2)
    five = three & (three >> 2)
    eight = five & (five >> 3)
    return ROOM_FOR_3 * popcount(three) + ROOM_FOR_5 * popcount(five) + ROOM_FOR_8 * popcount(eight)


@routine
def promise_of(weights: BeamWeights, best_gain: float) -> float:
    """The worth of a letter that is still to be crossed."""
    return weights.promise * min(max(best_gain, 0.0), MAX_PROMISE)
