"""Where each entry's clue stands, and the clue that a user's typing makes."""

from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

from crossword_studio.clues.checks import clue_warnings
from crossword_studio.model.clue import Clue
from crossword_studio.model.enumeration import enumerated_length, enumeration_of, split_enumeration
from crossword_studio.model.grid import Entry
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.references import references_in


class ClueStatus(StrEnum):
    DRAFT = "draft"
    EDITED = "edited"
    MISSING = "missing"


class ClueLine(NamedTuple):
    entry: Entry
    status: ClueStatus
    text: str  # as it would be printed
    italics: tuple[tuple[int, int], ...]
    warnings: tuple[str, ...]


def clue_lines(puzzle: Puzzle) -> list[ClueLine]:
    warnings = clue_warnings(puzzle)
    lines = []
    for entry in puzzle.grid.entries:
        clue = puzzle.clues.get(entry.slot)
        if clue is None or not clue.text:
            lines.append(ClueLine(entry, ClueStatus.MISSING, "", (), ()))
        else:
            status = ClueStatus.DRAFT if clue.is_draft else ClueStatus.EDITED
            found = tuple(warnings.get(entry.slot, ()))
            lines.append(ClueLine(entry, status, puzzle.printed_clue(entry), clue.italics, found))
    return lines


def written_clue(
    puzzle: Puzzle, entry: Entry, text: str, italics: tuple[tuple[int, int], ...]
) -> Clue | None:
    """The user's clue, trimmed; None for no text. In a British puzzle it may end in "(3,5)"."""
    clue = Clue(text, entry.answer, italics=italics)
    bare, enumeration = split_enumeration(text) if puzzle.style is Style.BRITISH else (text, "")
    clue = clue.with_replaced(len(bare.rstrip()), len(text), "")
    clue = clue.with_replaced(0, len(clue.text) - len(clue.text.lstrip()), "")
    if not clue.text:
        return None
    old = puzzle.clues.get(entry.slot)
    has_lost = any(reference.number is None for reference in references_in(clue))
    return replace(
        clue,
        italics=tuple((start, end) for start, end in clue.italics if start < end),
        enumeration=enumeration or _known_enumeration(puzzle, entry, old),
        lost_targets=old.lost_targets if old and has_lost else (),
    )


def _known_enumeration(puzzle: Puzzle, entry: Entry, old: Clue | None) -> str:
    from crossword_studio.lexicon.phrases import split_phrase

    if old and old.answer == entry.answer and old.enumeration and not old.is_draft:
        return old.enumeration
    if entry.answer in puzzle.theme_by_answer or not entry.is_complete:
        return ""
    if old and old.answer == entry.answer:
        return old.enumeration
    if not puzzle.is_english:
        return ""
    guess = enumeration_of(" ".join(split_phrase(entry.answer)))
    return guess if enumerated_length(guess) == len(entry.answer) else ""
