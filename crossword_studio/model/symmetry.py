"""Symmetries of a block pattern."""

from enum import StrEnum

from crossword_studio.model.grid import Grid, Position


class Symmetry(StrEnum):
    HALF_TURN = "180"
    QUARTER_TURN = "90"
    MIRROR = "mirror"  # left to right
    DIAGONAL = "diagonal"  # about the line from the first square to the last
    NONE = "none"

    def suits(self, height: int, width: int) -> bool:
        return height == width or self not in (Symmetry.QUARTER_TURN, Symmetry.DIAGONAL)

    def orbit(self, position: Position, height: int, width: int) -> frozenset[Position]:
        """The square and its partners. A symmetry that does not suit the size gives none."""
        row, col = position
        far_row, far_col = height - 1 - row, width - 1 - col
        partners = {
            Symmetry.HALF_TURN: [(far_row, far_col)],
            Symmetry.QUARTER_TURN: [(col, far_row), (far_row, far_col), (far_col, row)],
            Symmetry.MIRROR: [(row, far_col)],
            Symmetry.DIAGONAL: [(col, row)],
            Symmetry.NONE: [],
        }[self]
        return frozenset([position, *(partners if self.suits(height, width) else [])])

    def breaches(self, grid: Grid) -> list[Position]:
        """The blocks that have a white partner."""
        return [
            position
            for position, cell in grid.items()
            if not cell.is_white
            and any(grid[other].is_white for other in self.orbit(position, grid.height, grid.width))
        ]


def detect_symmetry(grid: Grid) -> Symmetry:
    """The commonest symmetry that the pattern has, for files that do not say."""
    for symmetry in (Symmetry.HALF_TURN, Symmetry.MIRROR, Symmetry.DIAGONAL):
        if symmetry.suits(grid.height, grid.width) and not symmetry.breaches(grid):
            return symmetry
    return Symmetry.NONE
