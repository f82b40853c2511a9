"""The lists of clues as they are printed and exported: a line for each straight slot."""

from typing import NamedTuple

from crossword_studio.model.clue import Clue, Spans
from crossword_studio.model.enumeration import split_enumeration
from crossword_studio.model.grid import Direction, Entry
from crossword_studio.model.labels import labels_for
from crossword_studio.model.puzzle import Puzzle


class ListedEntry(NamedTuple):
    """One line. The explanation and the definitions are for the key, never for solvers."""

    part: Entry  # the straight slot that the line is numbered for, with its own letters
    entry: Entry  # the whole answer, which differs only if it is linked
    heading: str  # "4", or "4,12" for the first part of a linked answer
    text: str  # the clue, or "See 4" for a later part
    enumeration: str = ""  # if the style prints one
    italics: Spans = ()
    explanation: str = ""
    definitions: Spans = ()

    @property
    def is_continuation(self) -> bool:
        return self.part.slot != self.entry.slot.parts[0]

    @property
    def printed(self) -> str:
        return f"{self.text} ({self.enumeration})" if self.text and self.enumeration else self.text


def listed_entries(puzzle: Puzzle, direction: Direction | None = None) -> list[ListedEntry]:
    """The acrosses and then the downs, by number."""
    return [
        listed_entry(puzzle, part)
        for part in puzzle.grid.unlinked.entries
        if direction in (None, part.slot.direction)
    ]


def listed_entry(puzzle: Puzzle, part: Entry) -> ListedEntry:
    grid = puzzle.grid
    entry = grid.entry_in(part.slot)
    first, *later = entry.parts
    if part.slot != first.slot:
        is_brief = puzzle.style.is_cryptic or not puzzle.is_english
        name = _name(first, part.slot.direction, puzzle) if is_brief else first.label
        return ListedEntry(part, entry, str(part.number), labels_for(puzzle).see.format(name))
    names = [str(part.number), *(_name(each, part.slot.direction, puzzle) for each in later)]
    clue = puzzle.clues.get(entry.slot) or Clue("", entry.answer)
    text, enumeration = clue.text, ""
    if puzzle.style.is_cryptic:
        text, enumeration = split_enumeration(clue.text)[0], puzzle.printed_enumeration(entry)
        clue = clue.with_replaced(len(text), len(clue.text), "")
    return ListedEntry(
        part,
        entry,
        ",".join(names),
        text,
        enumeration,
        clue.italics,
        clue.explanation,
        clue.definitions,
    )


def _name(part: Entry, listed_under: Direction, puzzle: Puzzle) -> str:
    """A number alone means this list's entry, if it has one."""
    rival = puzzle.grid.unlinked.entry_at(part.slot.cells[0], listed_under)
    is_ambiguous = rival is not None and rival != part and rival.number == part.number
    heading = getattr(labels_for(puzzle), part.slot.direction).lower()
    return f"{part.number} {heading}" if is_ambiguous else str(part.number)
