"""Whether a changed puzzle still keeps its style's rules and the user's answers."""

import math
from collections import Counter
from collections.abc import Mapping

from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.model.grid import Cell, Direction, Entry, Grid, Position, Slot
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.rules import (
    MIN_ENTRY_LENGTH,
    block_limit,
    most_words,
    rule_problems,
    word_limit,
)
from crossword_studio.model.symmetry import Symmetry, detect_symmetry

_SIDES = ((0, 1), (0, -1), (1, 0), (-1, 0))
_DEEPEST_STACK = 4  # of answers typed side by side
_LETTERED = 0.5  # in a grid this full, the crossing words were chosen too


def symmetry_to_keep(puzzle: Puzzle) -> Symmetry:
    """The setting only helps with painting, so the pattern's own symmetry comes first."""
    grid, chosen = puzzle.grid, puzzle.symmetry
    holds = chosen.suits(grid.height, grid.width) and not chosen.breaches(grid)
    if puzzle.style is Style.FREEFORM or (holds and chosen is not Symmetry.NONE):
        return chosen
    found = detect_symmetry(grid)
    return chosen if found is Symmetry.NONE else found


def is_barred(grid: Grid) -> bool:
    return bool(grid.bars)


def leaves_short_run(puzzle: Puzzle, cells: Mapping[Position, Cell]) -> bool:
    """A quick test that spares most changes the full rules."""
    rows, height, width = puzzle.grid.rows, puzzle.grid.height, puzzle.grid.width
    shortest = 1 if puzzle.style is Style.AMERICAN else 2  # elsewhere, one is an unchecked letter

    def reach(row: int, col: int, down: int, across: int) -> int:
        for count in range(MIN_ENTRY_LENGTH):
            row, col = row + down, col + across
            is_inside = 0 <= row < height and 0 <= col < width
            if not is_inside or not (cells.get((row, col)) or rows[row][col]).is_white:
                return count
        return MIN_ENTRY_LENGTH

    for at, cell in cells.items():
        if cell.is_white != puzzle.grid[at].is_white:
            right, left, below, above = (reach(*at, *side) for side in _SIDES)
            joined = (left + 1 + right, above + 1 + below)
            runs = joined if cell.is_white else (right, left, below, above)
            if any(shortest <= run < MIN_ENTRY_LENGTH for run in runs):
                return True
    return False


class LegalityCheck:
    """A change may leave the faults that the puzzle has, but must add none."""

    def __init__(self, puzzle: Puzzle, rules: WordRules) -> None:
        grid = puzzle.grid
        self._puzzle, self._rules = puzzle, rules
        self._faulty = _faulty_squares(puzzle)
        self._answers = _answers(grid)
        words = len(grid.unlinked.entries)
        usual = puzzle.max_words or word_limit(grid.height, grid.width, themed=bool(puzzle.theme))
        # Typed answers may be a theme that was never entered as one.
        may_be_themed = bool(
            puzzle.theme or words > usual or any(cell.text for _, cell in grid.items())
        )
        self._most_words = max(words, most_words(puzzle) if may_be_themed else usual)
        limit = block_limit(grid.height, grid.width, Style.BRITISH)
        self._most_british_blocks = limit if grid.block_count <= limit else math.inf
        self._usual_words = usual if words <= usual else self._most_words

    def warnings(self, changed: Puzzle) -> list[str] | None:
        """What the user should know of a change that is allowed. None if it is not."""
        answers = _answers(changed.grid)
        is_limited = changed.style is Style.AMERICAN or changed.max_words
        words = len(changed.grid.unlinked.entries) if is_limited else 0
        new = answers - self._answers
        if words > self._most_words or self._answers - answers:
            return None
        if _linked(changed.grid) != _linked(self._puzzle.grid):
            return None
        if changed.style is Style.BRITISH and changed.grid.block_count > self._most_british_blocks:
            return None
        if any(answers[answer] > 1 or answer in changed.rejected for answer in new):
            return None
        unlisted = [
            entry
            for entry in changed.grid.entries
            if entry.answer in new and not self._is_known(entry)
        ]
        if not all(self._was_typed_as_one(entry) for entry in unlisted):
            return None
        if not _faulty_squares(changed) <= self._faulty:
            return None
        notes = [f"{entry.answer} becomes an answer as typed" for entry in unlisted]
        return notes + [f"that makes {words} words"] * (words > self._usual_words)

    def _is_known(self, entry: Entry) -> bool:
        is_theme = entry.answer in self._puzzle.theme_by_answer
        return is_theme or self._rules.allows(entry.answer, entry.slot)

    def _was_typed_as_one(self, entry: Entry) -> bool:
        """As against being spelt by accident, by the answers that cross it."""
        grid = self._puzzle.grid
        crossed = sum(
            any(old and old.is_complete for old in (grid.entry_at(at, way) for way in Direction))
            or not grid[at].text
            for at in entry.slot.cells
        )
        is_too_long_for_chance = entry.slot.length > _DEEPEST_STACK
        return 2 * crossed < entry.slot.length or is_too_long_for_chance or grid.density > _LETTERED


def _answers(grid: Grid) -> Counter[str]:
    return Counter(entry.answer for entry in grid.entries if entry.is_complete)


def _linked(grid: Grid) -> list[Slot]:
    return [entry.slot for entry in grid.entries if entry.linked]


def _faulty_squares(puzzle: Puzzle) -> set[Position]:
    if puzzle.style is Style.FREEFORM:
        return set()  # its one rule is about letters, which a fill is yet to supply
    return {at for problem in rule_problems(puzzle) for at in problem.cells}
