"""One pattern in the making: givens turned into the kernels' arrays, and annealed in slices."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Iterator, Mapping

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.design.pattern.annealing import (
    COST,
    END_OF_MOVE,
    FAULTS,
    SHAPE,
    new_record,
)
from crossword_studio.generate.design.pattern.board import (
    ACROSS,
    BLOCK,
    DOWN,
    OUTSIDE,
    UNKNOWN_LETTER,
    WHITE,
    PatternBoard,
)
from crossword_studio.generate.design.theme.givens import DesignGivens
from crossword_studio.generate.design.theme.placement import Arrangement
from crossword_studio.generate.events import Reblock
from crossword_studio.model.grid import Direction, Grid, Kind, Position
from crossword_studio.model.puzzle import Style


def board_size(grid: Grid) -> int:
    return (grid.height + 2) * (grid.width + 2)


class CandidatePattern:
    """A theme arrangement, the board that is annealed around it, and its best pattern yet."""

    def __init__(self, arrangement: Arrangement, alphabet: str) -> None:
        self.arrangement = arrangement
        self.givens = arrangement.givens
        self._stride = self.givens.own.width + 2
        self.board = self._new_board(self.givens, alphabet)
        self.record = new_record(self.board)

    @property
    def cost(self) -> float:
        return self.arrangement.cost + self.record.verdict[COST]

    @property
    def shape_cost(self) -> float:
        return self.arrangement.cost + self.record.verdict[SHAPE]

    @property
    def faults(self) -> float:
        return self.record.verdict[FAULTS]

    def to_grid(self) -> Grid:
        blocks = np.flatnonzero(self.board.black == BLOCK).tolist()
        return self.givens.to_grid(map(self._position, blocks))

    def copy(self) -> CandidatePattern:
        duplicate = copy.copy(self)
        black, fill_penalty = self.board.black.copy(), self.board.fill_penalty.copy()
        duplicate.board = self.board._replace(black=black, fill_penalty=fill_penalty)
        duplicate.record = new_record(duplicate.board)
        duplicate.record.verdict[:] = self.record.verdict
        return duplicate

    def return_to_best(self) -> None:
        self.board.black[:] = self.record.black

    def free_squares(self) -> NDArray[np.int32]:
        return self.board.squares[self.board.fixed[self.board.squares] == 0]

    def free_squares_near(self, positions: Iterable[Position], reach: int) -> NDArray[np.int32]:
        squares = self.free_squares()
        rows, cols = np.divmod(squares, self._stride)
        near = np.zeros(len(squares), bool)
        for row, col in positions:
            near |= (abs(rows - 1 - row) <= reach) & (abs(cols - 1 - col) <= reach)
        return squares[near]

    def add_fill_penalty(self, amounts: Mapping[Position, float]) -> None:
        """Take slack from some squares. The costs change, so the best pattern is open again."""
        for position, amount in amounts.items():
            self.board.fill_penalty[self._square(position)] += amount
        self.record.verdict[:] = np.inf

    def recent_moves(self, black_before: NDArray[np.uint8]) -> Iterator[Reblock]:
        """The first moves of the last slice, which began with `black_before`."""
        black, flipped = black_before.copy(), set[int]()
        for square in self.record.trail[: self.record.trail_length[0]].tolist():
            if square != END_OF_MOVE:
                black[square] ^= BLOCK
                flipped ^= {square}
            elif flipped:
                added = tuple(self._position(each) for each in sorted(flipped) if black[each])
                removed = tuple(self._position(each) for each in sorted(flipped) if not black[each])
                yield Reblock(added, removed)
                flipped.clear()

    def _square(self, position: Position) -> int:
        return (position[0] + 1) * self._stride + position[1] + 1

    def _position(self, square: int) -> Position:
        row, col = divmod(square, self._stride)
        return row - 1, col - 1

    def _new_board(self, givens: DesignGivens, alphabet: str) -> PatternBoard:
        size = board_size(givens.own)
        squares = [
            self._square(at) for at, cell in givens.own.items() if cell.kind is not Kind.VOID
        ]
        black, fixed = np.full(size, OUTSIDE, np.uint8), np.ones(size, np.uint8)
        black[squares], fixed[squares] = WHITE, False
        settled_black = [self._square(position) for position in givens.black]
        black[settled_black] = np.maximum(black[settled_black], BLOCK)
        fixed[settled_black + [self._square(position) for position in givens.white]] = True

        partners = np.zeros((size, 4), np.int32)
        partners[squares] = [
            (sorted(map(self._square, givens.orbit(self._position(square)))) * 4)[:4]
            for square in squares
        ]
        text_lengths = np.zeros(size + 1, np.int32)
        for position, text in givens.letters.items():
            text_lengths[self._square(position) + 1] = len(text)
        spelled = "".join(givens.letters[position] for position in sorted(givens.letters))
        letters = [alphabet.index(sign) if sign in alphabet else UNKNOWN_LETTER for sign in spelled]
        given_length = np.zeros((2, size), np.int32)
        for slot in (*givens.typed_runs(), *givens.answers):
            direction = ACROSS if slot.direction is Direction.ACROSS else DOWN
            given_length[direction, self._square((slot.row, slot.col))] = slot.length
        return PatternBoard(
            stride=self._stride,
            is_lattice=givens.style is Style.BRITISH,
            squares=np.array(squares, np.int32),
            black=black,
            fixed=fixed,
            partners=partners,
            first_letter=np.cumsum(text_lengths, dtype=np.int32),
            letters=np.array(letters, np.uint8),
            given_length=given_length,
            fill_penalty=np.zeros(size, np.float32),
        )
