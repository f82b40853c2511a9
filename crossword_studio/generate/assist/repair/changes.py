"""Small changes to a puzzle that might make it fillable."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum

from crossword_studio.model.grid import Cell, Position, Slot
from crossword_studio.model.puzzle import Puzzle


class ChangeKind(StrEnum):
    BLOCKS = "blocks"
    THEME = "theme"
    SCORE = "score"
    LETTERS = "letters"
    WORDS = "words"
    REJECTION = "rejection"


KEEPING_LETTERS = frozenset({ChangeKind.BLOCKS, ChangeKind.SCORE})


@dataclass(frozen=True)
class Change:
    """One edit that a repair may make. Smaller ones are tried first."""

    kind: ChangeKind
    description: str  # an instruction, with no full stop
    size: float  # how much it disturbs the puzzle: adding a pair of blocks is 2
    cells: Mapping[Position, Cell] = field(default_factory=dict)
    minimums: Mapping[Slot, int] = field(default_factory=dict)

    taken_out: frozenset[str] = frozenset()  # answers that the fill must not put back
    altered: Slot | None = None  # its new answer, which the fill finds, ends the description
    allowed: frozenset[str] = frozenset()  # answers that are rejected no longer
    is_obvious: bool = False  # what a person would try first
    notes: tuple[str, ...] = ()  # what else the user should know

    @property
    def squares(self) -> tuple[Position, ...]:
        return (*self.cells, *(at for slot in self.minimums for at in slot.cells))

    def applied_to(self, puzzle: Puzzle) -> Puzzle:
        """Quickly, for a trial: the clues do not follow."""
        minimums = {**puzzle.slot_min_scores, **self.minimums}
        grid, rejected = puzzle.grid.with_cells(self.cells), puzzle.rejected - self.allowed
        return replace(
            puzzle, grid=grid, slot_min_scores=minimums, rejected=rejected | self.taken_out
        )
