"""Generated answers that the user has clued. A generator leaves them where they are."""

from collections.abc import Sequence
from dataclasses import replace

from crossword_studio.model import editing
from crossword_studio.model.grid import Entry, Grid
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.symmetry import Symmetry


def own_clued(puzzle: Puzzle) -> list[Entry]:
    """The entries whose clues the user wrote or accepted. A theme word's is safe in the theme."""
    return [
        entry
        for entry in puzzle.grid.entries
        if (clue := puzzle.clues.get(entry.slot)) and clue.text.strip() and not clue.is_draft
        if entry.is_complete and entry.answer == clue.answer
        if entry.answer not in puzzle.theme_by_answer
    ]


def clued_in_pencil(puzzle: Puzzle) -> list[Entry]:
    """Those that a run could otherwise replace, but for any that the user has since rejected."""
    pencilled_bars = set(puzzle.grid.pencilled_bars)
    return [
        entry
        for entry in own_clued(puzzle)
        if entry.answer not in puzzle.rejected
        if any(puzzle.grid[at].pencilled for at in editing.with_ends(puzzle.grid, entry.slot))
        or not pencilled_bars.isdisjoint(editing.end_edges(puzzle.grid, entry.slot))
    ]


def lost_by(puzzle: Puzzle, grid: Grid) -> list[Entry]:
    """Those that another grid lacks."""
    answers = {entry.answer for entry in grid.entries}
    return [entry for entry in own_clued(puzzle) if entry.answer not in answers]


def holding(puzzle: Puzzle, entries: Sequence[Entry]) -> Puzzle:
    """The puzzle with these entries locked, for the length of a search."""
    symmetry = Symmetry.NONE if puzzle.style is Style.FREEFORM else puzzle.symmetry
    grid = puzzle.grid
    for entry in entries:
        grid = editing.lock(grid, entry.slot, symmetry)
    return replace(puzzle, grid=grid) if entries else puzzle


def released(found: Grid, held: Grid, before: Grid) -> Grid:
    """A search's grid, with what was only held for it in pencil again."""
    if held is before:
        return found
    changed = [at for at, cell in held.items() if cell != before[at] and at in found]
    found = found.with_cells({at: before[at].with_bars_of(found[at]) for at in changed})
    return found.with_bars(found.bars.intersection(before.pencilled_bars), pencilled=True)
