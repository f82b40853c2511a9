"""Edits that move squares about: resizing, inserting, deleting and flipping. Clues move too."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from crossword_studio.model.grid import (
    EMPTY,
    MIN_NEW_SIDE,
    Grid,
    LinkedSlot,
    Position,
    Slot,
    check_size,
    sides,
)
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.symmetry import Symmetry

# Where a square goes. Squares sent off the grid are dropped.
Move = Callable[[int, int], Position]
_DROPPED = -1


def resize(puzzle: Puzzle, height: int, width: int) -> Puzzle:
    """Rows and columns come or go at the far edges."""
    check_size(height, width, MIN_NEW_SIDE)
    return _moved(puzzle, height, width, lambda row, col: (row, col))


def insert_row(puzzle: Puzzle, index: int) -> Puzzle:
    height, width = puzzle.grid.height + 1, puzzle.grid.width
    return _moved(puzzle, height, width, lambda row, col: (row + (row >= index), col))


def insert_column(puzzle: Puzzle, index: int) -> Puzzle:
    height, width = puzzle.grid.height, puzzle.grid.width + 1
    return _moved(puzzle, height, width, lambda row, col: (row, col + (col >= index)))


def delete_row(puzzle: Puzzle, index: int) -> Puzzle:
    height, width = puzzle.grid.height - 1, puzzle.grid.width
    check_size(height, width, MIN_NEW_SIDE)
    return _moved(puzzle, height, width, lambda row, col: (_closed_up(row, index), col))


def delete_column(puzzle: Puzzle, index: int) -> Puzzle:
    height, width = puzzle.grid.height, puzzle.grid.width - 1
    check_size(height, width, MIN_NEW_SIDE)
    return _moved(puzzle, height, width, lambda row, col: (row, _closed_up(col, index)))


def flip_left_right(puzzle: Puzzle) -> Puzzle:
    height, width = puzzle.grid.height, puzzle.grid.width
    return _moved(puzzle, height, width, lambda row, col: (row, width - 1 - col))


def flip_top_bottom(puzzle: Puzzle) -> Puzzle:
    height, width = puzzle.grid.height, puzzle.grid.width
    return _moved(puzzle, height, width, lambda row, col: (height - 1 - row, col))


def transpose(puzzle: Puzzle) -> Puzzle:
    """Acrosses become downs. It is the one flip that keeps every word readable."""
    grid = puzzle.grid
    return _moved(puzzle, grid.width, grid.height, lambda row, col: (col, row), turns=True)


def _closed_up(index: int, deleted: int) -> int:
    return _DROPPED if index == deleted else index - (index > deleted)


def _moved(puzzle: Puzzle, height: int, width: int, move: Move, turns: bool = False) -> Puzzle:
    grid = _moved_grid(puzzle.grid, Grid.blank(height, width), move, turns)
    slots = dict(_moved_slots(puzzle.grid.unlinked, grid, move, turns))
    for link in puzzle.grid.links:
        if parts := tuple(slots[part] for part in link.parts if part in slots):
            slots[LinkedSlot(link.parts)] = LinkedSlot(parts) if parts[1:] else parts[0]
            grid = grid.with_links([*grid.links, link._replace(parts=parts)])
    lost = [clue for slot, clue in puzzle.clues.items() if slot not in slots and not clue.is_draft]
    return replace(
        puzzle,
        symmetry=puzzle.symmetry if puzzle.symmetry.suits(height, width) else Symmetry.HALF_TURN,
        clues={slots[slot]: clue for slot, clue in puzzle.clues.items() if slot in slots},
        spare_clues=(*puzzle.spare_clues, *lost),
        slot_min_scores={
            slots[slot]: score for slot, score in puzzle.slot_min_scores.items() if slot in slots
        },
    ).with_grid(grid)


def _moved_grid(old: Grid, blank: Grid, move: Move, turns: bool) -> Grid:
    grid = blank.with_cells(
        {
            move(*at): cell.with_bars_of(EMPTY)._replace(
                locks=frozenset(way.other if turns else way for way in cell.locks)
            )
            for at, cell in old.items()
            if move(*at) in blank
        }
    )
    for at, way in old.bars:
        moved = [move(*side) for side in sides((at, way))]
        if all(side in grid for side in moved):
            edge = (min(moved), way.other if turns else way)
            grid = grid.with_bars([edge], pencilled=way in old[at].pencilled_bars)
    return grid


def _moved_slots(old: Grid, new: Grid, move: Move, turns: bool) -> Iterator[tuple[Slot, Slot]]:
    """Each old slot, and the new one that holds its squares. No new slot is given twice."""
    taken = set()
    for entry in old.entries:
        way = entry.slot.direction.other if turns else entry.slot.direction
        found = (new.entry_at(move(*at), way) for at in entry.slot.cells)
        successor = next((other.slot for other in found if other is not None), None)
        if successor is not None and successor not in taken:
            taken.add(successor)
            yield entry.slot, successor
