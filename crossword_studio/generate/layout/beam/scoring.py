"""How the beam search judges a move, and estimates what a partial layout can still gain.

A move is judged by the room it wastes. Every word needs black squares beside and after it, so
it scores for each that it can share with another word or leave to the wall. All the values are
in crossings, and were fitted by an evolution strategy on random lists of WordNet lemmas.
"""

from crossword_studio.generate.layout.beam.bitboards import CLOSED, FILLED, Bitboards, stretch
from crossword_studio.generate.runtime.bits import popcount
from crossword_studio.generate.runtime.kernel import routine

# A move. For each side of a new letter:
BESIDE_WALL, BESIDE_SHARED_GAP, BESIDE_BLOCK, NEAR_WALL = 0.08, 0.1, 0.2, -0.03
# for each end of the word:
END_AT_WALL, END_AT_BLOCK, END_AT_SHARED_GAP, END_NEAR_WALL = 0.75, 0.66, 0.31, -0.15
CLOSING_A_LOOP = 0.7  # by crossing more than one word
EACH_ROW_DOWN = -0.075  # filling from the top keeps the empty squares together

# The estimate. For each place with room for so many letters:
ROOM_FOR_3, ROOM_FOR_5, ROOM_FOR_8 = 0.047, 0.02, -0.02
PLACEABLE_WORD = 0.04  # for each word that could go in next
PROMISE, MAX_PROMISE = 0.045, 3.0  # the share of the best gain through each letter, and its cap


@routine
def move_gain(lines: Bitboards, depth: int, line: int, start: int, length: int) -> float:
    filled, squares = lines.stack[depth, FILLED, line], stretch(start, length)
    crossings = popcount(squares & filled)
    middle_row = start + (length - 1) / 2 if line >= lines.rows else float(line)
    gain = crossings + CLOSING_A_LOOP * (crossings > 1) + EACH_ROW_DOWN * middle_row
    for side in (-1, 1):
        gain += _side_gain(lines, depth, line, side, squares & ~filled)
    return gain + _end_gain(lines, depth, line, 1 << (start - 1), 1 << (start + length))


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
def promise_of(best_gain: float) -> float:
    """The worth of a letter that is still to be crossed."""
    return PROMISE * min(max(best_gain, 0.0), MAX_PROMISE)
