"""Quick passes over a grid's squares. They are a fair part of the time that an easy fill takes."""

from collections.abc import Sequence
from functools import cache
from itertools import chain, compress, pairwise

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.solver.encoding import BAR_AFTER, BAR_BELOW, GridArrays
from crossword_studio.generate.solver.lexicon_arrays import code_points
from crossword_studio.generate.solver.simd import SET_BITS
from crossword_studio.generate.solver.state import NONE, Records, SolverState
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import (
    BLANK,
    BLOCK_SIGN,
    EMPTY,
    Cell,
    Direction,
    Grid,
    Kind,
    Position,
    Slot,
)


def encode_grid(grid: Grid | Sequence[str]) -> GridArrays:
    if isinstance(grid, Grid):
        cells, white, width = list(chain.from_iterable(grid.rows)), Kind.WHITE, grid.width
        texts: Sequence[str] = [
            BLANK if cell is EMPTY else (cell.text or BLANK) if cell.kind is white else BLOCK_SIGN
            for cell in cells
        ]
        bars = bytearray(
            [0 if c is EMPTY else c.bar_after * BAR_AFTER | c.bar_below * BAR_BELOW for c in cells]
        )
    else:
        texts, width = "".join(grid), len(grid[0])
        bars = bytearray(len(texts))
    signs = code_points("".join(texts))
    has_rebus = len(signs) > len(texts)
    starts = np.cumsum([0, *map(len, texts)]) if has_rebus else np.arange(len(texts) + 1)
    return GridArrays(signs, starts, np.frombuffer(bars, np.uint8), width, _links(grid))


def linked_slots(grid: Grid | Sequence[str]) -> dict[int, Slot]:
    """By their indexes in Grid.entries."""
    entries = grid.entries if isinstance(grid, Grid) and grid.links else ()
    return {index: entry.slot for index, entry in enumerate(entries) if entry.linked}


def _links(grid: Grid | Sequence[str]) -> NDArray[np.int64]:
    width = grid.width if isinstance(grid, Grid) else 0
    places = [
        2 * (row * width + col) + (direction is Direction.DOWN)
        for slot in linked_slots(grid).values()
        for part, following in pairwise(slot.parts)
        for (row, col), direction in (part.path[-1], following.path[0])
    ]
    return np.array(places, np.int64).reshape(-1, 2)


def answers_in(arrays: GridArrays, slots: Records, lanes: Records) -> tuple[str, ...]:
    """What the given letters spell in each of these slots."""
    if not len(slots):
        return ()
    text, starts = arrays.signs.tobytes().decode("utf-32-le"), arrays.starts.tolist()
    answers = []
    for slot in slots:
        squares = lanes["square"][slot["first_lane"] :][: slot["length"]].tolist()
        answer = ""
        while len(answer) < len(squares):  # a rebus has a lane for each of its letters
            at = squares[len(answer)]
            answer += text[starts[at] : starts[at + 1]]
        answers.append(answer)
    return tuple(answers)


def rebuses_in(arrays: GridArrays) -> list[str]:
    if len(arrays.signs) == len(arrays.bars):
        return []
    text = arrays.signs.tobytes().decode("utf-32-le")
    return [text[start:end] for start, end in pairwise(arrays.starts.tolist()) if end - start > 1]


def letters_left(state: SolverState, lexicon: Lexicon, arrays: GridArrays) -> dict[Position, str]:
    """For each empty square of an active slot, the letters that all its slots still allow."""
    codes = np.arange(len(lexicon.alphabet))
    possible = np.ones((len(arrays.bars), len(codes)), np.bool_)
    is_solved = np.zeros(len(arrays.bars), np.bool_)
    for slot in state.slots[state.slots["active"]]:
        first, length = int(slot["first_lane"]), int(slot["length"])
        squares = state.lanes["square"][first : first + length]
        if slot["list_at"] == NONE:
            allowed = state.sets[first : first + length, None] >> codes % SET_BITS & 1 == 1
        else:
            listed = state.pool[slot["list_at"] :][: slot["size"]] - slot["first_id"]
            allowed = np.zeros((length, len(codes)), np.bool_)
            allowed[np.arange(length), lexicon.words.of_length(length)[listed]] = True
        possible[squares] &= allowed
        is_solved[squares] = True
    is_solved &= arrays.signs[arrays.starts[:-1]] == ord(BLANK)
    return {
        divmod(at, arrays.width): "".join(compress(lexicon.alphabet, possible[at].tolist()))
        for at in np.flatnonzero(is_solved).tolist()
    }


@cache
def _pencilled(cell: Cell, sign: str) -> Cell:
    return cell._replace(text=sign, pencilled=True)


def pencil_in(grid: Grid, signs: str) -> Grid:
    """Write a sign for each square, BLANK for none, into the squares that are empty."""
    plain = {sign: _pencilled(EMPTY, sign) for sign in set(signs)} | {BLANK: EMPTY}
    cells = [
        plain[sign]
        if cell is EMPTY
        else cell
        if cell.text or sign == BLANK
        else _pencilled(cell, sign)
        for cell, sign in zip(chain.from_iterable(grid.rows), signs, strict=True)
    ]
    width = grid.width
    rows = tuple(tuple(cells[at : at + width]) for at in range(0, len(cells), width))
    return Grid(rows, grid.links)
