"""Merging our saved state with standard fields that another program may have edited since.

The standard fields have the last word: each part of the state is believed only if it still gives
what they say. `expected` is how they would read had nobody touched them, `seen` how they do read.
"""

from dataclasses import replace
from typing import Any

from crossword_studio.formats.ipuz.foreign import Foreign
from crossword_studio.formats.ipuz.standard_writer import TEXT_FIELDS
from crossword_studio.formats.reading import grid_of
from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Cell, Grid
from crossword_studio.model.puzzle import Puzzle


def reconcile(state: Puzzle, expected: Puzzle, seen: Puzzle) -> Puzzle:
    texts: dict[str, Any] = {
        name: getattr(seen, name)
        for name in TEXT_FIELDS
        if getattr(seen, name) != getattr(expected, name)
    }
    grid = _reconcile_grid(state.grid, expected.grid, seen.grid)
    # Our own text can look like another program's, if it has spaces at its ends.
    foreign = Foreign.parse(seen.foreign_fields).without(Foreign.parse(expected.foreign_fields))
    slots = {entry.slot for entry in grid.entries}
    puzzle = replace(
        state,
        grid=grid,
        clues={slot: clue for slot, clue in state.clues.items() if slot in slots},
        slot_min_scores={s: score for s, score in state.slot_min_scores.items() if s in slots},
        foreign_fields=foreign.dump(),
        **texts,
    )
    if seen.grid == expected.grid and seen.clues == expected.clues:
        return puzzle
    if not state.symmetry.breaches(state.grid) and state.symmetry.breaches(grid):
        puzzle = replace(puzzle, symmetry=seen.symmetry)
    known = {clue.text for clue in state.spare_clues}
    new_spares = (clue for clue in seen.spare_clues if clue.text not in known)
    puzzle = replace(puzzle, spare_clues=(*state.spare_clues, *new_spares))
    return _with_edited_clues(puzzle, expected, seen)


def _with_edited_clues(puzzle: Puzzle, expected: Puzzle, seen: Puzzle) -> Puzzle:
    clues = dict(puzzle.clues)
    edited: dict[str, str] = {}
    for entry in puzzle.grid.entries:
        was, now = expected.clues.get(entry.slot), seen.clues.get(entry.slot)
        own = clues.get(entry.slot)
        if _is_reworded(own, was, now):
            edited[entry.answer] = now.text if now else ""
            clues.pop(entry.slot, None)
            clues.update({entry.slot: now} if now else {})
        elif own and was and now and now.explanation != was.explanation:
            clues[entry.slot] = replace(own, explanation=now.explanation)
    # A theme word that kept its old clue would put it back at the next edit.
    theme = (replace(w, clue=edited.get(puzzle.answer_of(w), w.clue)) for w in puzzle.theme)
    return replace(puzzle, clues=clues, theme=tuple(theme))


def _is_reworded(own: Clue | None, was: Clue | None, now: Clue | None) -> bool:
    """Release 1.0.0 wrote a clue's own text and enumeration, whatever the style printed."""
    if now is None:
        return was is not None
    forms = [clue for clue in (own, was) if clue]
    is_known_text = any((c.text, c.italics) == (now.text, now.italics) for c in forms)
    return not is_known_text or now.enumeration not in ("", *(c.enumeration for c in forms))


def _reconcile_grid(state: Grid, expected: Grid, seen: Grid) -> Grid:
    if seen == expected:
        return state
    if (seen.height, seen.width) != (state.height, state.width):
        return seen
    lines = zip(state.rows, expected.rows, seen.rows, strict=True)
    grid = grid_of(map(_reconcile_cell, *line) for line in lines)
    return grid.with_links(state.links if seen.links == expected.links else seen.links)


def _reconcile_cell(state: Cell, expected: Cell, seen: Cell) -> Cell:
    if seen == expected:
        return state
    if (seen.kind, seen.text) == (expected.kind, expected.text):
        marks = frozenset(mark for mark in state.answer_marks if getattr(seen, mark))
        return seen._replace(pencilled=state.pencilled, locks=state.locks, answer_marks=marks)
    return seen
