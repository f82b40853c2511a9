"""Linking entries into one answer, and parting them again."""

import re
from collections.abc import Sequence
from dataclasses import replace

from crossword_studio.errors import InputError
from crossword_studio.model import editing
from crossword_studio.model.enumeration import enumerated_length, split_enumeration
from crossword_studio.model.grid import BLANK, Entry, Grid, Link, LinkedSlot, Slot
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.references import direction_named, is_redirection

_NAME = re.compile(r"([0-9]{1,4})(?:[- ]?(across|down|ac|dn|a|d)\b)?|[^\s,/&.]+", re.I)


def link(puzzle: Puzzle, slots: Sequence[Slot]) -> Puzzle:
    """Make these slots one answer, in this order, and take them out of any other link.

    The first one's clue becomes the answer's. The user's clues for the others become spare.
    """
    parts = tuple(part for slot in slots for part in slot.parts)
    if len(parts) < 2 or len(set(parts)) < len(parts):
        raise InputError("a linked answer needs two entries or more, each of them once")
    grid = _with_ends_inked(puzzle, parts)
    others = (each for each in grid.links if set(each.parts).isdisjoint(parts))
    clues = {
        slot: clue
        for slot, clue in puzzle.clues.items()
        if slot not in parts[1:] or not is_redirection(clue.text)
    }
    linked = replace(puzzle, clues=clues).with_grid(grid.with_links([*others, Link(parts)]))
    entry = linked.grid.entry_in(LinkedSlot(parts))
    clue = linked.clues.get(entry.slot)
    lengths = clue and (split_enumeration(clue.text)[1] or clue.enumeration)
    if clue and lengths and enumerated_length(lengths) == puzzle.letter_count(entry.answer):
        return linked.with_clue(entry, replace(clue, answer=entry.answer))  # written for the whole
    if clue and BLANK in clue.answer:
        return linked.with_clue(entry, replace(clue, answer=entry.answer, enumeration=""))
    return linked


def unlink(puzzle: Puzzle, entry: Entry) -> Puzzle:
    others = (each for each in puzzle.grid.links if each.parts != entry.slot.parts)
    return puzzle.with_grid(puzzle.grid.with_links(others))


def entries_named(text: str, grid: Grid) -> list[Entry]:
    """The straight entries of a list such as "4a, 12 down, 7"."""
    entries: list[Entry] = []
    for name in _NAME.finditer(text):
        way = direction_named(name[2] or "")
        found = [
            entry
            for entry in grid.unlinked.entries
            if str(entry.number) == name[1] and way in (None, entry.slot.direction)
        ]
        if not found:
            raise InputError(f"the grid has no entry “{name[0][:20]}”")
        if len(found) > 1:
            raise InputError(f"there are two entries at {name[1]}: say {name[1]}a or {name[1]}d")
        if found[0] in entries:
            raise InputError(f"{found[0].label} is named twice")
        entries += found
    return entries


def _with_ends_inked(puzzle: Puzzle, parts: Sequence[Slot]) -> Grid:
    """Generated blocks that bound a link become the user's, since the link depends on them."""
    grid = puzzle.grid
    for part in parts:
        grid = editing.ink_ends(grid, part, puzzle.symmetry)
    return grid
