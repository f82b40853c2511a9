"""Symmetries of a pattern of blocks or bars."""

from enum import StrEnum

from crossword_studio.model.grid import Direction, Edge, Grid, Position, sides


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

    def edge_orbit(self, edge: Edge, height: int, width: int) -> frozenset[Edge]:
        """With coordinates doubled, an edge is a point, and has partners as a square does."""
        (row, col), (next_row, next_col) = sides(edge)
        points = self.orbit((row + next_row, col + next_col), 2 * height - 1, 2 * width - 1)
        return frozenset(
            ((row // 2, col // 2), Direction.DOWN if row % 2 else Direction.ACROSS)
            for row, col in points
        )

    def breaches(self, grid: Grid) -> list[Position]:
        """The blocks that have a white partner, then the squares before bars that have none."""
        size = grid.height, grid.width
        blocks = [
            position
            for position, cell in grid.items()
            if not cell.is_white
            and any(grid[other].is_white for other in self.orbit(position, *size))
        ]
        bars = {edge for edge in grid.bars if all(grid[side].is_white for side in sides(edge))}
        return blocks + sorted(bar[0] for bar in bars if not self.edge_orbit(bar, *size) <= bars)


def detect_symmetry(grid: Grid) -> Symmetry:
    """The commonest symmetry that the pattern has, for files that do not say."""
    for symmetry in (Symmetry.HALF_TURN, Symmetry.MIRROR, Symmetry.DIAGONAL):
        if symmetry.suits(grid.height, grid.width) and not symmetry.breaches(grid):
            return symmetry
    return Symmetry.NONE
