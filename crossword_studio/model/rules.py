"""What editors ask of a block pattern in each style, and whether a pattern is finished."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from itertools import pairwise
from operator import and_

from crossword_studio.model.grid import Direction, Entry, Grid, Position
from crossword_studio.model.problem import Problem
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.symmetry import Symmetry, detect_symmetry

MIN_ENTRY_LENGTH = 3
HIGHEST_WORD_LIMIT = 5000

# (squares, words). The 15×15 and 21×21 limits are the customary ones; other sizes interpolate.
_THEMED_WORDS = ((0, 14), (225, 78), (441, 140))
_THEMELESS_WORDS = ((0, 14), (225, 72), (441, 140))
_BRITISH_WORDS = ((0, 4), (225, 34), (441, 64))
_BLOCKS_IN_225 = {Style.AMERICAN: 42, Style.BRITISH: 105, Style.FREEFORM: 225}

# No published pattern has a longer mean entry, or a white patch as large as one of these.
_LONGEST_MEAN = {Style.AMERICAN: 7.6, Style.BRITISH: 10.5}
_OPEN_PATCHES = {
    Style.AMERICAN: ((7, 7), (6, 9), (9, 6), (5, 12), (12, 5)),
    Style.BRITISH: ((3, 3),),
}
_LARGEST_OPEN_MINI = 6


def word_limit(height: int, width: int, style: Style = Style.AMERICAN, themed: bool = True) -> int:
    """The most entries usual at this size. Only the American limit is a rule."""
    american = _THEMED_WORDS if themed else _THEMELESS_WORDS
    anchors = _BRITISH_WORDS if style is Style.BRITISH else american
    squares = height * width
    for (low, fewer), (high, more) in pairwise(anchors):
        if squares <= high:
            return round(fewer + (more - fewer) * (squares - low) / (high - low))
    return round(more * squares / high)


def most_words(puzzle: Puzzle) -> int:
    """The user's limit, or the usual one. With no theme list, there may still be a theme."""
    height, width = puzzle.grid.height, puzzle.grid.width
    return puzzle.max_words or word_limit(height, width, puzzle.style, not puzzle.is_themeless)


def block_limit(height: int, width: int, style: Style = Style.AMERICAN) -> int:
    """The most blocks usual at this size. It guides design, and is not a rule."""
    return math.ceil(height * width * _BLOCKS_IN_225[style] / 225)


def rule_problems(puzzle: Puzzle) -> list[Problem]:
    """Every way in which the pattern breaks the rules of the puzzle's style."""
    puzzle = replace(puzzle, grid=puzzle.grid.unlinked)
    grid = puzzle.grid
    if puzzle.style is Style.FREEFORM:
        return list(_cut_off(grid, {position for position, cell in grid.items() if cell.text}))
    problems = [
        *_asymmetry(puzzle),
        *_cut_off(grid, {position for position, cell in grid.items() if cell.is_white}),
        *_short_entries(grid),
    ]
    if puzzle.style is Style.BRITISH:
        return [*problems, *_poorly_checked_entries(grid), *_too_many_words(puzzle)]
    return [*problems, *_unchecked_squares(grid), *_too_many_words(puzzle)]


def pattern_is_unfinished(puzzle: Puzzle) -> bool:
    """Whether the user's own blocks leave more open space than any published grid has.

    Generate designs such a grid, and only fills any other. Generated blocks do not count, so
    generating again designs again.
    """
    if puzzle.style is Style.FREEFORM:
        return False
    grid = puzzle.grid.unlinked.without_pencil()
    cells = [cell for row in grid.rows for cell in row]
    if grid.is_full or any(cell.bar_after or cell.bar_below for cell in cells):
        return False
    if max(grid.height, grid.width) > _LARGEST_OPEN_MINI and all(c.is_white for c in cells):
        return True
    letters = sum(entry.slot.length for entry in grid.entries)
    return letters > _LONGEST_MEAN[puzzle.style] * len(grid.entries) or any(
        _has_open_patch(grid, *patch) for patch in _OPEN_PATCHES[puzzle.style]
    )


def _has_open_patch(grid: Grid, height: int, width: int) -> bool:
    rows = [sum(cell.is_white << col for col, cell in enumerate(row)) for row in grid.rows]
    bands = (reduce(and_, rows[top : top + height]) for top in range(grid.height - height + 1))
    return any("1" * width in f"{band:b}" for band in bands)


def _asymmetry(puzzle: Puzzle) -> Iterator[Problem]:
    grid, symmetry = puzzle.grid, puzzle.symmetry
    # The setting only helps with painting: a pattern with any symmetry keeps the rule.
    if detect_symmetry(grid) is not Symmetry.NONE:
        return
    if symmetry is Symmetry.NONE or not symmetry.suits(grid.height, grid.width):
        symmetry = Symmetry.HALF_TURN
    blocks = symmetry.breaches(grid)
    lack = "1 block has" if len(blocks) == 1 else f"{len(blocks)} blocks have"
    yield Problem(f"The pattern is not symmetric: {lack} no partner", tuple(blocks))


def _cut_off(grid: Grid, squares: set[Position]) -> Iterator[Problem]:
    """One problem for each part but the largest."""
    parts = []
    for start in sorted(squares):
        if start not in squares:
            continue
        squares.remove(start)
        part = [start]
        for position in part:
            reached = squares.intersection(_joined_to(grid, position))
            squares -= reached
            part.extend(reached)
        parts.append(sorted(part))
    for part in sorted(parts, key=len, reverse=True)[1:]:
        count = "1 square is" if len(part) == 1 else f"{len(part)} squares are"
        yield Problem(f"{count} not connected to the rest of the grid", tuple(part))


def _joined_to(grid: Grid, position: Position) -> Iterator[Position]:
    row, col = position
    if not grid[position].bar_after:
        yield row, col + 1
    if not grid[position].bar_below:
        yield row + 1, col
    if col and not grid[row, col - 1].bar_after:
        yield row, col - 1
    if row and not grid[row - 1, col].bar_below:
        yield row - 1, col


def _short_entries(grid: Grid) -> Iterator[Problem]:
    for entry in grid.entries:
        if entry.slot.length < MIN_ENTRY_LENGTH:
            yield Problem(f"{entry.label} has fewer than three letters", entry.slot.cells)


def _unchecked_squares(grid: Grid) -> Iterator[Problem]:
    unchecked = tuple(
        position
        for position, cell in grid.items()
        if cell.is_white and not all(grid.entry_at(position, way) for way in Direction)
    )
    if unchecked:
        count = "1 square is" if len(unchecked) == 1 else f"{len(unchecked)} squares are"
        yield Problem(f"{count} unchecked: each needs both an across and a down entry", unchecked)


def _too_many_words(puzzle: Puzzle) -> Iterator[Problem]:
    grid, limit = puzzle.grid, most_words(puzzle)
    words, size = len(grid.entries), f"{grid.height}×{grid.width}"
    if words <= limit:
        return
    if puzzle.max_words:
        yield Problem(f"The grid has {words} words; your limit is {limit}")
    elif puzzle.is_themeless and puzzle.style is Style.AMERICAN:
        yield Problem(f"The grid has {words} words; a themeless {size} has at most {limit}")
    elif puzzle.style is Style.AMERICAN:
        themeless = word_limit(grid.height, grid.width, themed=False)
        aside = f" ({themeless} if themeless)" if themeless < limit else ""
        yield Problem(f"The grid has {words} words; a {size} has at most {limit}{aside}")


def _poorly_checked_entries(grid: Grid) -> Iterator[Problem]:
    for entry in grid.entries:
        checked = _checking(grid, entry)
        if sum(checked) < len(checked) // 2:
            share = f"{sum(checked)} of its {len(checked)} letters checked"
            yield Problem(f"{entry.label} has {share}; about half should be", entry.slot.cells)
        elif any(not any(checked[i : i + 3]) for i in range(len(checked) - 2)):
            yield Problem(f"{entry.label} has three unchecked letters in a row", entry.slot.cells)


def _checking(grid: Grid, entry: Entry) -> list[bool]:
    crossing = entry.slot.direction.other
    return [grid.entry_at(position, crossing) is not None for position in entry.slot.cells]
