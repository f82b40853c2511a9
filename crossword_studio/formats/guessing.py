"""What a grid suggests about the things that other programs' files do not say."""

from itertools import product

from crossword_studio.model.grid import Direction, Grid, Kind
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.symmetry import Symmetry, detect_symmetry
from crossword_studio.model.text import accented_letters, clusters_of, is_right_to_left

_AMERICAN_CHECKED_SHARE = 0.85  # a lattice checks about 40% of its squares, an American grid all
_BRITISH_WHITE_SHARE = 0.55  # a lattice is about 70% white, and most freeform layouts under half
_LATTICE_CROSSING_SHARE = 0.85


def puzzle_from(grid: Grid, lacks_enumerations: bool = False) -> Puzzle:
    letters = " ".join(sorted({x for _, cell in grid.items() for x in clusters_of(cell.text)}))
    style = guess_style(grid)
    symmetry = Symmetry.NONE if style is Style.FREEFORM else detect_symmetry(grid)
    if style.is_cryptic and lacks_enumerations and grid.is_full:
        style = Style.FREEFORM  # or its finished clues would gain "(5)" in print and in exports
    return Puzzle(
        grid,
        style=style,
        symmetry=symmetry,
        right_to_left=is_right_to_left(letters),
        kept_letters=accented_letters(letters),
    )


def guess_style(grid: Grid) -> Style:
    cells = [(position, cell) for position, cell in grid.items() if cell.kind is not Kind.VOID]
    whites = [position for position, cell in cells if cell.is_white]
    checked = sum(all(grid.entry_at(square, way) for way in Direction) for square in whites)
    is_barred = len(grid.bars) > len(cells) - len(whites)
    if is_barred and (checked < len(whites) or not grid.is_full):
        return Style.BARRED
    if checked >= _AMERICAN_CHECKED_SHARE * len(whites):
        return Style.AMERICAN
    if grid.bars:
        return Style.BRITISH
    is_open = len(whites) >= _BRITISH_WHITE_SHARE * len(cells)
    is_regular = detect_symmetry(grid) is not Symmetry.NONE or _is_lattice(grid)
    # A grid that waits for a fill is a pattern: a freeform one exists only with its words.
    is_pattern = not grid.is_full
    return Style.BRITISH if is_regular + is_open + is_pattern >= 2 else Style.FREEFORM


def _is_lattice(grid: Grid) -> bool:
    """Whether words keep to every other row and column, and nearly always cross there."""
    for row, col in product((0, 1), repeat=2):
        gaps = [cell for line in grid.rows[row::2] for cell in line[col::2]]
        crossings = [cell for line in grid.rows[1 - row :: 2] for cell in line[1 - col :: 2]]
        white = sum(cell.is_white for cell in crossings)
        if not any(c.is_white for c in gaps) and white >= _LATTICE_CROSSING_SHARE * len(crossings):
            return True
    return False
