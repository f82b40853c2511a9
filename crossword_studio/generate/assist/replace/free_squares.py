"""Which letters a change of one word may disturb. Those are pencilled; the rest are inked."""

from dataclasses import replace
from itertools import product

from crossword_studio.generate.protocol import Request
from crossword_studio.model.grid import Entry, Grid, Position, Slot
from crossword_studio.model.puzzle import Puzzle

_LOOSENED_REACH = 4  # squares from the slot; further finds more words, and risks more of the user's
THEME_LENGTH = 9  # a typed answer this long is taken for a theme answer


def with_grid(request: Request, grid: Grid) -> Request:
    """For a search only: the clues do not follow."""
    return replace(request, puzzle=replace(request.puzzle, grid=grid))


def with_theme_inked(puzzle: Puzzle) -> Puzzle:
    """A generator may move a theme answer that it placed, but hand-filling must not."""
    grid, theme = puzzle.grid, puzzle.theme_by_answer
    squares = [at for entry in grid.entries if entry.answer in theme for at in entry.slot.cells]
    pencilled = [at for at in squares if grid[at].pencilled]
    return replace(puzzle, grid=grid.inked(pencilled)) if pencilled else puzzle


def is_inked(grid: Grid, entry: Entry) -> bool:
    return entry.is_complete and not any(grid[at].pencilled for at in entry.slot.cells)


def lifted(grid: Grid, slot: Slot) -> Grid:
    """The slot's word in pencil, but for letters that the user's crossing words need."""
    crossings = ((at, grid.crossing(slot, at)) for at in slot.cells)
    loose = [at for at, crossing in crossings if not (crossing and is_inked(grid, crossing))]
    return _pencilled(grid, loose)


def loosened(request: Request, slot: Slot) -> Grid:
    """The slot's word and the ordinary words near it in pencil.

    An inked answer that is long or unlisted may be theme that was never entered as such: it stays.
    """
    grid, theme = request.puzzle.grid, request.puzzle.theme_by_answer
    near = squares_near(grid, slot, _LOOSENED_REACH)
    loose: set[Position] = set()
    kept: set[Position] = set()
    for entry in grid.entries:
        if entry.is_complete and not near.isdisjoint(entry.slot.cells):
            is_unusual = entry.slot.length >= THEME_LENGTH or entry.answer not in request.lexicon
            stays = entry.answer in theme or (is_unusual and is_inked(grid, entry))
            (kept if stays and entry.slot != slot else loose).update(entry.slot.cells)
    return _pencilled(grid, list((loose & near) - kept))


def squares_near(grid: Grid, slot: Slot, reach: int) -> frozenset[Position]:
    if len(slot.parts) > 1:
        return frozenset(at for part in slot.parts for at in squares_near(grid, part, reach))
    (top, left), (bottom, right) = slot.cells[0], slot.cells[-1]
    rows = range(max(0, top - reach), min(grid.height, bottom + reach + 1))
    cols = range(max(0, left - reach), min(grid.width, right + reach + 1))
    return frozenset(product(rows, cols))


def opened(request: Request, slot: Slot) -> Grid:
    """The grid in which to look for a slot's words: if it has one already, for alternatives."""
    grid = request.puzzle.grid
    if not is_inked(grid, grid.entry_in(slot)):
        return grid
    freed = lifted(grid, slot)
    return loosened(request, slot) if freed == grid else freed


def _pencilled(grid: Grid, squares: list[Position]) -> Grid:
    """A rebus or a locked letter is never loose."""
    return grid.with_cells(
        {
            at: grid[at]._replace(pencilled=True)
            for at in squares
            if len(grid[at].text) == 1 and not grid[at].locks
        }
    )
