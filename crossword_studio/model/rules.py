"""What editors ask of a pattern in each style, and whether a pattern is finished."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from itertools import pairwise
from operator import and_

from crossword_studio.model.grid import Cell, Direction, Grid, Position
from crossword_studio.model.problem import Problem
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.symmetry import Symmetry, detect_symmetry
from crossword_studio.model.unchecked import poorly_checked_entries

MIN_ENTRY_LENGTH = 3
USUAL_SIZE = (15, 15)
HIGHEST_WORD_LIMIT = 5000

# (squares, words). The 15×15 and 21×21 limits are the customary ones; other sizes interpolate.
_THEMED_WORDS = ((0, 14), (225, 78), (441, 140))
_THEMELESS_WORDS = ((0, 14), (225, 72), (441, 140))
_CRYPTIC_WORDS = {
    Style.BRITISH: ((0, 4), (225, 34), (441, 64)),
    Style.BARRED: ((0, 8), (144, 38), (441, 110)),
}
_BLOCKS_IN_225 = {Style.AMERICAN: 42, Style.BRITISH: 78, Style.BARRED: 0, Style.FREEFORM: 225}
_BRITISH_THREES_IN_225 = 2
_SMALLEST_LIMITED_LATTICE = 9  # with a shorter side, short words and blocks cannot be helped

# No published pattern has a longer mean entry, or a white patch as large as one of these.
_LONGEST_MEAN = {Style.AMERICAN: 7.6, Style.BRITISH: 10.5, Style.BARRED: 8.2}
_OPEN_PATCHES = {
    Style.AMERICAN: ((7, 7), (6, 9), (9, 6), (5, 12), (12, 5)),
    Style.BRITISH: ((3, 3),),
    Style.BARRED: ((5, 6), (6, 5), (4, 8), (8, 4)),
}
_LARGEST_OPEN_MINI = 6


def usual_size(style: Style) -> tuple[int, int]:
    return (12, 12) if style is Style.BARRED else USUAL_SIZE


def pattern_style(puzzle: Puzzle) -> Style:
    """Whose rules the pattern keeps. One with more bars than blocks is barred, unless freeform."""
    grid = puzzle.grid
    is_barred = (
        puzzle.style is not Style.FREEFORM and grid.bars and len(grid.bars) > grid.block_count
    )
    return Style.BARRED if is_barred else puzzle.style


def word_limit(height: int, width: int, style: Style = Style.AMERICAN, themed: bool = True) -> int:
    """The most entries usual at this size. Only the American limit is a rule."""
    american = _THEMED_WORDS if themed else _THEMELESS_WORDS
    anchors = _CRYPTIC_WORDS.get(style, american)
    squares = height * width
    for (low, fewer), (high, more) in pairwise(anchors):
        if squares <= high:
            return round(fewer + (more - fewer) * (squares - low) / (high - low))
    return round(more * squares / high)


def most_words(puzzle: Puzzle) -> int:
    """The user's limit, or the usual one. With no theme list, there may still be a theme."""
    height, width = puzzle.grid.height, puzzle.grid.width
    style = pattern_style(puzzle)
    return puzzle.max_words or word_limit(height, width, style, not puzzle.is_themeless)


def block_limit(height: int, width: int, style: Style = Style.AMERICAN) -> int:
    """The most blocks usual at this size. Only the British limit is a rule."""
    if style is Style.BRITISH and min(height, width) < _SMALLEST_LIMITED_LATTICE:
        return height * width // 2
    return math.ceil(height * width * _BLOCKS_IN_225[style] / 225)


def british_three_limit(height: int, width: int) -> int:
    """The most three-letter words in a lattice."""
    if min(height, width) < _SMALLEST_LIMITED_LATTICE:
        return height * width
    return max(_BRITISH_THREES_IN_225, round(_BRITISH_THREES_IN_225 * height * width / 225))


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
    style = pattern_style(puzzle)
    if style is Style.AMERICAN:
        problems += _unchecked_squares(grid)
    else:
        problems += poorly_checked_entries(grid, style is Style.BARRED)
    if style is Style.BRITISH:
        problems += _lattice_excesses(grid)
    return [*problems, *_too_many_words(puzzle)]


def pattern_is_unfinished(puzzle: Puzzle) -> bool:
    """Whether the user's own blocks and bars leave more open space than any published grid has.

    Generate designs such a grid, and only fills any other. Generated ones do not count, so
    generating again designs again.
    """
    if puzzle.style is Style.FREEFORM:
        return False
    grid = puzzle.grid.unlinked.without_pencil()
    style = pattern_style(replace(puzzle, grid=grid))
    if grid.is_full or (grid.bars and style is not Style.BARRED):
        return False
    is_blank = not grid.bars and all(cell.is_white for _, cell in grid.items())
    if is_blank and (style is Style.BARRED or max(grid.height, grid.width) > _LARGEST_OPEN_MINI):
        return True
    letters = sum(entry.slot.length for entry in grid.entries)
    return letters > _LONGEST_MEAN[style] * len(grid.entries) or any(
        _has_open_patch(grid, *patch) for patch in _OPEN_PATCHES[style]
    )


def _has_open_patch(grid: Grid, height: int, width: int) -> bool:
    """Whether so many overlapping 2×2s of white squares are each free of bars."""
    rows = [
        sum(
            _is_open_square(*four) << col
            for col, four in enumerate(zip(a, a[1:], b, b[1:], strict=False))
        )
        for a, b in pairwise(grid.rows)
    ]
    bands = (reduce(and_, rows[top : top + height - 1]) for top in range(grid.height - height + 1))
    return any("1" * (width - 1) in f"{band:b}" for band in bands)


def _is_open_square(first: Cell, right: Cell, below: Cell, last: Cell) -> bool:
    is_white = first.is_white and right.is_white and below.is_white and last.is_white
    return is_white and not (
        first.bar_after or first.bar_below or right.bar_below or below.bar_after
    )


def _asymmetry(puzzle: Puzzle) -> Iterator[Problem]:
    grid, symmetry = puzzle.grid, puzzle.symmetry
    # The setting only helps with painting: a pattern with any symmetry keeps the rule.
    if detect_symmetry(grid) is not Symmetry.NONE:
        return
    if symmetry is Symmetry.NONE or not symmetry.suits(grid.height, grid.width):
        symmetry = Symmetry.HALF_TURN
    squares = symmetry.breaches(grid)
    kinds = sorted({"bar" if grid[at].is_white else "block" for at in squares})
    many = f"{len(squares)} {' and '.join(f'{kind}s' for kind in kinds)} have"
    lack = f"1 {kinds[0]} has" if len(squares) == 1 else many
    yield Problem(f"The pattern is not symmetric: {lack} no partner", tuple(squares))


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
    is_american = pattern_style(puzzle) is Style.AMERICAN
    if words <= limit:
        return
    if puzzle.max_words:
        yield Problem(f"The grid has {words} words; your limit is {limit}")
    elif puzzle.is_themeless and is_american:
        yield Problem(f"The grid has {words} words; a themeless {size} has at most {limit}")
    elif is_american:
        themeless = word_limit(grid.height, grid.width, themed=False)
        aside = f" ({themeless} if themeless)" if themeless < limit else ""
        yield Problem(f"The grid has {words} words; a {size} has at most {limit}{aside}")


def _lattice_excesses(grid: Grid) -> Iterator[Problem]:
    size = f"a British {grid.height}×{grid.width}"
    blocks, limit = grid.block_count, block_limit(grid.height, grid.width, Style.BRITISH)
    if blocks > limit:
        yield Problem(f"The grid has {blocks} blocks; {size} has at most {limit}")
    threes = [entry.slot for entry in grid.entries if entry.slot.length == MIN_ENTRY_LENGTH]
    if len(threes) > (limit := british_three_limit(grid.height, grid.width)):
        message = f"The grid has {len(threes)} three-letter words; {size} has at most {limit}"
        yield Problem(message, tuple(dict.fromkeys(at for slot in threes for at in slot.cells)))
