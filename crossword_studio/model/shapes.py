"""Grids that are not rectangles: ready-made shapes, and shapes that the user paints."""

import math
from collections.abc import Callable

from crossword_studio.errors import InputError
from crossword_studio.model.grid import BLOCK, EMPTY, VOID, Grid, Kind, Position


def _in_heart(x: float, y: float) -> bool:
    lobes = math.hypot(abs(x) - 0.48, y + 0.46) <= 0.56
    return lobes or (y >= -0.3 and abs(x) <= 0.92 * (1.04 - y) / 1.12 and abs(x) <= 1)


# Whether a point is inside. x runs from -1 to 1 across the grid, and y down it.
SHAPES: dict[str, Callable[[float, float], bool]] = {
    "Rectangle": lambda x, y: True,
    "Circle": lambda x, y: math.hypot(x, y) <= 1.02,
    "Diamond": lambda x, y: abs(x) + abs(y) <= 1.01,
    "Heart": _in_heart,
}


def with_shape(grid: Grid, name: str) -> Grid:
    """Cut away the squares outside one of SHAPES."""
    inside = {
        (row, col)
        for (row, col), _ in grid.items()
        if SHAPES[name]((2 * col + 1) / grid.width - 1, (2 * row + 1) / grid.height - 1)
    }
    return _cut_to(grid.without_pencil(), inside)


def with_painted_shape(grid: Grid) -> Grid:
    """The painted blocks, and whatever they enclose, become the puzzle's squares."""
    grid = grid.without_pencil()
    painted = {at for at, cell in grid.items() if not cell.is_white and cell != VOID}
    if not painted:
        raise InputError("Paint the shape, or its outline, with the Block tool first")
    inside = {at for at, _ in grid.items()}
    # Flood inward from the ring of squares around the grid.
    frontier = [(row, col) for row in range(grid.height) for col in (-1, grid.width)]
    frontier += [(row, col) for row in (-1, grid.height) for col in range(grid.width)]
    for row, col in frontier:
        neighbours = {(row - 1, col), (row + 1, col), (row, col - 1), (row, col + 1)}
        reached = (neighbours & inside) - painted
        inside -= reached
        frontier.extend(reached)
    return _cut_to(grid.with_cells(dict.fromkeys(painted, EMPTY)), inside)


def _cut_to(grid: Grid, inside: set[Position]) -> Grid:
    return grid.with_cells(
        {
            at: EMPTY if at in inside else VOID
            for at, cell in grid.items()
            if at not in inside or cell == VOID
        }
    )


def without_blocks(grid: Grid) -> Grid:
    """Blocks become blank paper, and blank borders go. The numbers stay as they were."""
    whites = {position for position, cell in grid.items() if cell.kind is Kind.WHITE}
    if not whites:
        return grid

    def is_walled_in(row: int, col: int) -> bool:
        """Left blank, such a gap would look just like a square to write in."""
        return whites >= {(row - 1, col), (row + 1, col), (row, col - 1), (row, col + 1)}

    rows, cols = (range(min(axis), max(axis) + 1) for axis in zip(*whites, strict=True))
    return Grid(
        tuple(
            tuple(
                grid[row, col]
                if (row, col) in whites
                else BLOCK
                if is_walled_in(row, col)
                else VOID
                for col in cols
            )
            for row in rows
        )
    )
