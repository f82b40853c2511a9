"""A puzzle's grid as it is printed: its look, its size, and its parts if it needs several pages."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from PySide6.QtCore import QPointF, QRectF, QSizeF

from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.shapes import without_blocks
from crossword_studio.model.worksheet import solution_numbers
from crossword_studio.render.colours import INK_SAVER, PAPER
from crossword_studio.render.fonts import SANS
from crossword_studio.render.geometry import FRAME_SHARE
from crossword_studio.render.grid_painter import GridLook
from crossword_studio.render.options import PrintOptions
from crossword_studio.render.page import GridPicture
from crossword_studio.render.paper import LARGE_PRINT, POINT

_LEGIBLE_NUMBER = 6.5 * POINT
_LARGEST_NUMBER = 11 * POINT
_GREATEST_NUMBER_SHARE = 0.37  # of a square
_LARGE_NUMBER_SHARE = 0.45


@dataclass(frozen=True)
class Figure:
    grid: Grid
    look: GridLook
    right_to_left: bool
    large_numbers: bool = False

    @classmethod
    def of(cls, puzzle: Puzzle, options: PrintOptions, letters: bool) -> Figure:
        is_blank = options.blank_blocks and puzzle.style is Style.FREEFORM
        grid = without_blocks(puzzle.grid) if is_blank else puzzle.grid
        colours = INK_SAVER if options.ink_saver or is_blank else PAPER
        look = GridLook(
            colours,
            letters,
            solution_numbers=solution_numbers(replace(puzzle, grid=grid)),
            typeface=options.typeface or SANS,
        )
        return cls(grid, look, puzzle.right_to_left)

    def side_within(self, width: float, height: float) -> float:
        """The side of a square when the whole grid fills this space."""
        return min(
            width / (self.grid.width + FRAME_SHARE), height / (self.grid.height + FRAME_SHARE)
        )

    def size_at(self, side: float) -> QSizeF:
        return _size(self.grid.height, self.grid.width, side)

    def whole(self, corner: QPointF, side: float) -> GridPicture:
        return self.part(corner, side, range(self.grid.height), range(self.grid.width))

    def part(self, corner: QPointF, side: float, rows: range, cols: range) -> GridPicture:
        rect = QRectF(corner, _size(len(rows), len(cols), side))
        look = replace(self.look, number_size=self._number_size(side) / side)
        return GridPicture(rect, self.grid, look, self.right_to_left, rows, cols)

    def _number_size(self, side: float) -> float:
        """Numbers take a greater share of a small square, if no letter needs the room."""
        if self.large_numbers:
            return min(LARGE_PRINT, side * _LARGE_NUMBER_SHARE)
        legible = 0 if self.look.letters else min(_LEGIBLE_NUMBER, side * _GREATEST_NUMBER_SHARE)
        return min(_LARGEST_NUMBER, max(legible, side * self.look.number_size))

    def tiles(self, space: QSizeF, smallest_side: float) -> tuple[float, list[tuple[range, range]]]:
        """The fewest near-equal parts that each fit `space`, and the side of their squares."""
        rows = _shares(self.grid.height, space.height() / smallest_side - FRAME_SHARE)
        cols = _shares(self.grid.width, space.width() / smallest_side - FRAME_SHARE)
        largest = _size(len(rows[0]), len(cols[0]), 1)
        side = min(space.width() / largest.width(), space.height() / largest.height())
        return side, [(some_rows, some_cols) for some_rows in rows for some_cols in cols]


def _size(rows: int, cols: int, side: float) -> QSizeF:
    return QSizeF(cols + FRAME_SHARE, rows + FRAME_SHARE) * side


def _shares(total: int, most: float) -> list[range]:
    length = math.ceil(total / math.ceil(total / math.floor(most)))
    return [range(start, min(total, start + length)) for start in range(0, total, length)]
