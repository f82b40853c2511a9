"""Fitting a puzzle into formats that hold less than it does."""

from itertools import chain

from crossword_studio.formats.markup import Styled
from crossword_studio.formats.placeholders import FILLERS, PLACEHOLDERS
from crossword_studio.model.grid import Entry, Grid
from crossword_studio.model.puzzle import Puzzle

_USUAL = "1234567890@$%&+"
_SYMBOLS = range(0x2776, 0x2C00)  # from ❶ on: none is a letter, so none has a case


def rebus_signs(grid: Grid, reserved: str) -> dict[str, str]:
    """A sign for each rebus, and for each letter that the format would take for something else."""
    texts = dict.fromkeys(cell.text for _, cell in grid.items() if cell.is_white and cell.text)
    free = (sign for sign in chain(_USUAL, map(chr, _SYMBOLS)) if sign not in texts)
    reserved += PLACEHOLDERS + FILLERS
    needy = (text for text in texts if len(text) > 1 or text in reserved or text.islower())
    return dict(zip(needy, free, strict=False))


def with_enumeration(puzzle: Puzzle, entry: Entry) -> Styled:
    """A clue for a format with no place for "(3,5)" but its end, where British solvers look."""
    clue = puzzle.clues.get(entry.slot)
    return Styled(puzzle.printed_clue(entry), clue.italics if clue else ())


def without_bars(grid: Grid) -> Grid:
    return grid.with_cells(
        {at: cell._replace(bar_after=False, bar_below=False) for at, cell in grid.items()}
    )
