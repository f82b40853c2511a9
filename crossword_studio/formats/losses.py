"""What a puzzle loses in another format, found by reading back what would be written."""

from collections.abc import Callable

from crossword_studio.formats.markup import Styled
from crossword_studio.formats.writing import keeps_enumerations, with_enumeration
from crossword_studio.model.grid import Cell, Entry, Kind
from crossword_studio.model.puzzle import Puzzle

_SQUARE_FEATURES: dict[str, Callable[[Cell], object]] = {
    "Bars at {n} square{s}, so that entries run together": lambda c: (c.bar_after, c.bar_below),
    "Circles in {n} square{s}": lambda c: c.is_white and c.circled,
    "Shading in {n} square{s}": lambda c: c.is_white and c.shaded,
    "The colour of {n} square{s}": lambda c: c.is_white and c.colour,
    "The hint{s} in {n} square{s}": lambda c: c.is_hint,
    "The puzzle's outline: {n} void square{s} will be black": lambda c: c.kind is Kind.VOID,
    "The letters of {n} square{s} (a rebus, or a sign that the format lacks)": lambda c: c.text,
}
_SETTERS_NOTES = {"explanation": "{n} explanation{s}", "definitions": "{n} marked definition{s}"}


def compare(puzzle: Puzzle, copy: Puzzle) -> list[str]:
    """What solvers or editors would miss in the copy, a phrase each."""
    pairs = [(cell, copy.grid[position]) for position, cell in puzzle.grid.items()]
    counts = {
        phrase: sum(feature(mine) != feature(theirs) for mine, theirs in pairs)
        for phrase, feature in _SQUARE_FEATURES.items()
    }
    links = {link.parts for link in copy.grid.links}
    counts["The links of {n} answer{s}"] = sum(e.parts not in links for e in puzzle.grid.links)
    for entry in puzzle.grid.entries:
        if phrase := _clue_loss(puzzle, copy, entry):
            counts[phrase] = counts.get(phrase, 0) + 1
    for name, phrase in _SETTERS_NOTES.items():
        mine, theirs = (
            sum(bool(getattr(c, name)) for c in p.clues.values()) for p in (puzzle, copy)
        )
        counts[phrase] = max(0, mine - theirs)
    lost = [phrase.format(n=n, s="s" * (n != 1)) for phrase, n in counts.items() if n]
    for name in ("title", "author", "copyright", "notes"):
        mine, theirs = getattr(puzzle, name).strip(), getattr(copy, name)
        if mine != theirs:
            lost.append(f"Line breaks or special signs in the {name}" if theirs else f"The {name}")
    if puzzle.solution_word:
        lost.append("The hidden solution word")
    if puzzle.right_to_left:
        lost.append("Right-to-left drawing: other programs will show the grid mirrored")
    if puzzle.foreign_fields:
        lost.append("Extra details from another program's .ipuz")
    return lost


def working_state(puzzle: Puzzle) -> list[str]:
    """What only the constructor would miss. No format but our .ipuz holds any of it."""
    cells = [cell for _, cell in puzzle.grid.items()]
    present = {
        "theme list": puzzle.theme,
        "locks": any(cell.locks for cell in cells),
        "which letters were generated": any(cell.pencilled for cell in cells),
        "which clues are drafts": any(clue.is_draft for clue in puzzle.clues.values()),
        "spare clues": puzzle.spare_clues,
        "snapshots": puzzle.snapshots,
        "rejected words": puzzle.rejected,
        "minimum scores": puzzle.slot_min_scores or puzzle.length_min_scores,
    }
    return [name for name, is_present in present.items() if is_present]


def unfinished(puzzle: Puzzle) -> list[str]:
    """Why a puzzle is not ready for solvers."""
    counts = {
        "{n} empty square{s}": sum(c.is_white and not c.text for _, c in puzzle.grid.items()),
        "{n} missing clue{s}": sum(not puzzle.clue_text(e).strip() for e in puzzle.grid.entries),
    }
    return [phrase.format(n=n, s="s" * (n != 1)) for phrase, n in counts.items() if n]


def _clue_loss(puzzle: Puzzle, copy: Puzzle, entry: Entry) -> str:
    clue, copied = puzzle.clues.get(entry.slot), copy.clues.get(entry.slot)
    if clue is None or not clue.text.strip():
        return ""
    if copied is None:
        return "{n} clue{s}"
    mine = Styled.from_runs(Styled.of(clue).runs())
    has_inline_enumeration = copied.text == with_enumeration(puzzle, entry).text.strip() or (
        clue.text.strip() == with_enumeration(copy, entry).text
    )
    if copied.text != mine.text and not has_inline_enumeration:
        return "Line breaks or special signs in {n} clue{s}"
    if copied.italics != mine.italics:
        return "Italics in {n} clue{s}"
    is_dropped = clue.enumeration not in ("", copied.enumeration) and keeps_enumerations(puzzle)
    return "The word lengths, such as (3,5), of {n} clue{s}" if is_dropped else ""
