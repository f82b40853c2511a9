"""Where each entry's clue stands, and the clue that a user's typing makes."""

from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

from crossword_studio.clues.checks import clue_warnings
from crossword_studio.clues.cryptic.letters import Finding, check_letters
from crossword_studio.model.clue import Clue, Spans
from crossword_studio.model.enumeration import enumerated_length, enumeration_of, split_enumeration
from crossword_studio.model.grid import Entry
from crossword_studio.model.listing import ListedEntry, listed_entry
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.references import references_in


class ClueStatus(StrEnum):
    DRAFT = "draft"
    EDITED = "edited"
    MISSING = "missing"


class ClueLine(NamedTuple):
    entry: Entry
    status: ClueStatus
    text: str  # as it would be printed
    italics: Spans
    warnings: tuple[str, ...]
    later_parts: tuple[ListedEntry, ...] = ()  # the "See 4" lines of a linked answer
    # In a cryptic:
    definitions: Spans = ()
    explanation: str = ""
    finding: Finding | None = None


def clue_lines(puzzle: Puzzle) -> list[ClueLine]:
    warnings = clue_warnings(puzzle)
    return [_line(puzzle, entry, warnings.get(entry.slot, [])) for entry in puzzle.grid.entries]


def _line(puzzle: Puzzle, entry: Entry, warnings: list[str]) -> ClueLine:
    clue = puzzle.clues.get(entry.slot)
    later = tuple(listed_entry(puzzle, part) for part in entry.parts[1:])
    line = ClueLine(entry, ClueStatus.MISSING, "", (), (), later)
    if clue and clue.text:
        status = ClueStatus.DRAFT if clue.is_draft else ClueStatus.EDITED
        line = ClueLine(
            entry, status, puzzle.printed_clue(entry), clue.italics, (*warnings,), later
        )
    if clue and puzzle.style.is_cryptic:
        finding = None if clue.is_draft else check_letters(clue, entry.answer, puzzle.lettering)
        return line._replace(
            definitions=clue.definitions, explanation=clue.explanation, finding=finding
        )
    return line


def editable_clue(puzzle: Puzzle, entry: Entry) -> tuple[Clue, str]:
    """The clue, and the ending that shows the enumeration stored with it, as in " (3,5)"."""
    clue = puzzle.clues.get(entry.slot) or Clue("", entry.answer)
    is_shown = clue.enumeration and clue.fits(entry) and puzzle.printed_clue(entry) != clue.text
    return clue, f" ({puzzle.enumeration(entry)})" if is_shown else ""


def written_clue(puzzle: Puzzle, entry: Entry, typed: Clue) -> Clue | None:
    """The user's clue, trimmed; None for nothing. In a British puzzle it may end in "(3,5)"."""
    text, is_cryptic = typed.text, puzzle.style.is_cryptic
    bare, enumeration = split_enumeration(text) if is_cryptic else (text, "")
    clue = typed.with_replaced(len(bare.rstrip()), len(text), "")
    clue = clue.with_replaced(0, len(clue.text) - len(clue.text.lstrip()), "")
    if not (clue.text or clue.explanation.strip()):
        return None
    old = puzzle.clues.get(entry.slot)
    has_lost = any(reference.number is None for reference in references_in(clue, is_cryptic))
    return replace(
        clue,
        answer=entry.answer,
        enumeration=enumeration or _known_enumeration(puzzle, entry, old),
        lost_targets=old.lost_targets if old and has_lost else (),
        explanation=clue.explanation.strip(),
    )


def _known_enumeration(puzzle: Puzzle, entry: Entry, old: Clue | None) -> str:
    """A British editor shows the user's own, so one that is no longer there has been deleted."""
    old = old if old and old.answer == entry.answer else None
    if old and old.enumeration and not (old.is_draft or puzzle.style.is_cryptic):
        return old.enumeration
    if entry.answer in puzzle.theme_by_answer or not entry.is_complete:
        return ""
    if old and old.is_draft:
        return old.enumeration
    return _guessed_enumeration(entry) if puzzle.is_english else ""


def _guessed_enumeration(entry: Entry) -> str:
    from crossword_studio.lexicon.phrases import is_one_word, split_phrase

    words = split_phrase(entry.answer)
    if entry.linked and is_one_word(entry.answer):
        return str(len(entry.answer))
    if entry.linked and len(words) == 1:
        words = tuple(word for part in entry.parts for word in split_phrase(part.answer))
    guess = enumeration_of(" ".join(words))
    return guess if enumerated_length(guess) == len(entry.answer) else ""
