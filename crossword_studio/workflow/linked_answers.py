"""Keeping linked answers whole through a method that knows only straight slots."""

from collections.abc import Sequence
from dataclasses import replace

from crossword_studio.errors import InputError
from crossword_studio.generate.method import Method, Task
from crossword_studio.model.clued_answers import holding
from crossword_studio.model.following import successor
from crossword_studio.model.grid import Entry, Grid, Link
from crossword_studio.model.puzzle import Puzzle


def set_aside(method: Method, puzzle: Puzzle) -> tuple[Puzzle, list[Entry]]:
    """The puzzle for the search, and the linked answers that are locked in it as separate words."""
    if method.fills_links or not puzzle.grid.links:
        return puzzle, []
    grid = puzzle.grid if method.task is Task.VARY else puzzle.grid.without_pencilled_links()
    linked = [entry for entry in grid.entries if entry.linked]
    if unfilled := next((entry for entry in linked if not entry.is_complete), None):
        raise InputError(
            f"{unfilled.label} is a linked answer, which only the default fill of a finished "
            "pattern can find; type it in, or unlink it"
        )
    answers = {entry.answer for entry in linked}
    theme = tuple(word for word in puzzle.theme if puzzle.answer_of(word) not in answers)
    held = holding(replace(puzzle, grid=grid), linked)
    return replace(held, grid=held.grid.unlinked, theme=theme), linked


def put_back(found: Grid, linked: Sequence[Entry], before: Grid) -> Grid:
    """A layout may have moved the parts."""
    links = list(found.links)
    for entry in linked:
        parts = [successor(part, before.unlinked, found.unlinked) for part in entry.parts]
        was = next(link for link in before.links if link.parts == entry.slot.parts)
        links.append(Link(tuple(part.slot for part in parts if part), was.pencilled))
    return found.with_links(links)
