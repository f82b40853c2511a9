"""Fitting a puzzle into formats that hold less than it does."""

from itertools import chain

from crossword_studio.formats.links import lead_in
from crossword_studio.formats.markup import Styled
from crossword_studio.formats.placeholders import FILLERS, PLACEHOLDERS
from crossword_studio.model.clue import Clue
from crossword_studio.model.enumeration import enumerated_length
from crossword_studio.model.grid import Entry, Grid
from crossword_studio.model.listing import ListedEntry, listed_entry
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.text import clusters_of

_USUAL = "1234567890@$%&+"
_SYMBOLS = range(0x2776, 0x2C00)  # from ❶ on: none is a letter, so none has a case


def rebus_signs(grid: Grid, reserved: str) -> dict[str, str]:
    """A sign for each rebus, and for each letter that the format would take for something else."""
    texts = dict.fromkeys(cell.text for _, cell in grid.items() if cell.is_white and cell.text)
    free = (sign for sign in chain(_USUAL, map(chr, _SYMBOLS)) if sign not in texts)
    reserved += PLACEHOLDERS + FILLERS
    needy = (x for x in texts if len(x) > 1 or x in reserved or x.islower() or _is_clinging(x))
    return dict(zip(needy, free, strict=False))


def _is_clinging(sign: str) -> bool:
    """Whether it could be read as part of the square beside it, as a lone accent would."""
    return len(clusters_of(sign * 2)) == 1


def with_enumeration(puzzle: Puzzle, entry: Entry) -> Styled:
    """A clue for a format with no place for "(3,5)" but its end, where British solvers look."""
    part = puzzle.grid.unlinked.entry_at(entry.slot.cells[0], entry.slot.direction)
    if part is None or part.slot != entry.slot.parts[0]:
        return Styled("")  # the format has no bars, and has run two entries together
    line = listed_entry(puzzle, part)
    clue = Clue(line.printed, "", italics=line.italics)
    if line.entry.linked and not line.is_continuation and not _implies_its_link(puzzle, line):
        clue = clue.with_replaced(0, 0, lead_in(line.entry))
    return Styled.of(clue)


def _implies_its_link(puzzle: Puzzle, line: ListedEntry) -> bool:
    """Whether "See 4" and the lengths are enough for a solver, and for `LinkFinder`."""
    adds_up = enumerated_length(line.enumeration) == puzzle.letter_count(line.entry.answer)
    return bool(line.text) and adds_up and len(line.entry.parts) == 2


def stated_enumeration(puzzle: Puzzle, line: ListedEntry) -> str:
    """For a format with a field for it. British clues always have one, and American never."""
    clue = None if line.is_continuation else puzzle.clues.get(line.entry.slot)
    return (
        clue.enumeration
        if clue and clue.enumeration and keeps_enumerations(puzzle)
        else line.enumeration
    )


def keeps_enumerations(puzzle: Puzzle) -> bool:
    """Whether it prints none, but may have come from a file whose solvers need them."""
    if puzzle.style is Style.AMERICAN:
        return any(cell.bar_after or cell.bar_below for _, cell in puzzle.grid.items())
    return puzzle.style is Style.FREEFORM


def without_bars(grid: Grid) -> Grid:
    """And without links, so that its entries are those of the file."""
    return grid.unlinked.with_cells(
        {at: cell._replace(bar_after=False, bar_below=False) for at, cell in grid.items()}
    )
