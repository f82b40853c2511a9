"""A small British puzzle, with any of its entries linked."""

from dataclasses import replace

from crossword_studio.model.grid import Grid
from crossword_studio.model.links import link
from crossword_studio.model.puzzle import Puzzle, Style

ROWS = ["BLACK", "R#L#N", "ABODE", "S#N#E", "SHELL"]


def part(puzzle, name):
    """The straight entry with a name such as "5a"."""
    entries = puzzle.grid.unlinked.entries
    return next(e for e in entries if f"{e.number}{e.slot.direction[0]}" == name)


def linked(*names, rows=ROWS, clue=None, style=Style.BRITISH):
    puzzle = Puzzle(Grid.from_strings(rows), style=style)
    if not names:
        return puzzle
    puzzle = link(puzzle, [part(puzzle, name).slot for name in names])
    entry = puzzle.grid.entry_in(part(puzzle, names[0]).slot)
    return puzzle.with_clue(entry, clue and replace(clue, answer=entry.answer))
