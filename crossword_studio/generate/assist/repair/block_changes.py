"""Symmetric sets of blocks that could be added, removed or moved to break up a conflict."""

from collections.abc import Iterator, Mapping

from crossword_studio.generate.assist.repair.changes import Change, ChangeKind
from crossword_studio.generate.assist.repair.conflicts import Conflict
from crossword_studio.generate.assist.repair.legality import is_barred, leaves_short_run
from crossword_studio.generate.assist.slots import ends_of
from crossword_studio.model.grid import BLOCK, EMPTY, Cell, Grid, Kind, Position
from crossword_studio.model.puzzle import Puzzle

Orbit = tuple[Position, ...]  # a square and its symmetric partners

# The sizes of changes: see `Change.size`.
_PAIR_SIZE = 2.0  # adding or removing a pair
_NUDGE_SIZE = 2.5  # moving a pair by one square
_MOVE_SIZE = 3.5  # moving it further
_LONGEST_MOVE = 14  # squares: anywhere on a 15×15, and nearby on a huge grid


def block_changes(puzzle: Puzzle, conflict: Conflict) -> Iterator[Change]:
    """Only a change that reshapes a slot of the conflict can end it."""
    grid = puzzle.grid
    if is_barred(grid):
        return
    reshaping = {at for slot in conflict.slots for at in (*slot.cells, *ends_of(slot, grid))}
    addable, removable = _orbits(puzzle)
    useful = {orbit for orbit in (*addable, *removable) if not reshaping.isdisjoint(orbit)}

    def change(description: str, size: float, cells: Mapping[Position, Cell]) -> Iterator[Change]:
        if not leaves_short_run(puzzle, cells):
            yield Change(ChangeKind.BLOCKS, description, size, cells)

    for orbit in filter(useful.__contains__, addable):
        yield from change(f"Add {_named(orbit, 'a')}", _PAIR_SIZE, dict.fromkeys(orbit, BLOCK))
    for orbit in filter(useful.__contains__, removable):
        yield from change(f"Remove {_named(orbit, 'the')}", _PAIR_SIZE, dict.fromkeys(orbit, EMPTY))
    for old in removable:
        for new in addable if old in useful else filter(useful.__contains__, addable):
            target = min(new, key=lambda at: _distance(old[0], at))
            distance = _distance(old[0], target)
            if len(old) == len(new) and distance <= _LONGEST_MOVE:
                yield from change(
                    f"Move {_named(old, 'the')} to {_place(target)}",
                    _NUDGE_SIZE if distance == 1 else _MOVE_SIZE + distance / _LONGEST_MOVE,
                    dict.fromkeys(old, EMPTY) | dict.fromkeys(new, BLOCK),
                )


def _orbits(puzzle: Puzzle) -> tuple[list[Orbit], list[Orbit]]:
    """Those that could become blocks, and those that are."""
    grid, symmetry = puzzle.grid, puzzle.symmetry
    orbits = dict.fromkeys(
        tuple(sorted(symmetry.orbit(at, grid.height, grid.width))) for at, _ in grid.items()
    )
    blocks = [orbit for orbit in orbits if all(_is_block(grid, at) for at in orbit)]
    plain = [
        orbit
        for orbit in orbits
        if any(grid[at] == EMPTY for at in orbit)
        and all(grid[at] == EMPTY or _is_block(grid, at) for at in orbit)
    ]
    return plain, blocks


def _is_block(grid: Grid, square: Position) -> bool:
    return grid[square].kind is Kind.BLOCK


def _distance(one: Position, other: Position) -> int:
    return max(abs(one[0] - other[0]), abs(one[1] - other[1]))


def _place(square: Position) -> str:
    return f"row {square[0] + 1}, column {square[1] + 1}"


def _named(orbit: Orbit, article: str) -> str:
    noun = {1: "block", 2: "block pair"}.get(len(orbit), f"set of {len(orbit)} blocks")
    return f"{article} {noun} at {_place(orbit[0])}"
