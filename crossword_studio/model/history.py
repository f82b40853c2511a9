"""Undo and redo: a list of named puzzles."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from crossword_studio.model.puzzle import Puzzle


class Step(NamedTuple):
    name: str
    puzzle: Puzzle
    merge_key: object = None


@dataclass(frozen=True)
class History:
    steps: tuple[Step, ...]
    index: int = 0

    @classmethod
    def starting_at(cls, puzzle: Puzzle) -> History:
        return cls((Step("", puzzle),))

    @property
    def puzzle(self) -> Puzzle:
        return self.steps[self.index].puzzle

    @property
    def undo_name(self) -> str | None:
        return self.steps[self.index].name if self.index else None

    @property
    def redo_name(self) -> str | None:
        return self.steps[self.index + 1].name if self.index + 1 < len(self.steps) else None

    def record(self, name: str, puzzle: Puzzle, merge_key: object = None) -> History:
        """Add a step. Successive steps with one `merge_key`, such as a drag, undo together."""
        if puzzle == self.puzzle:
            return self
        merges = (
            merge_key is not None
            and self.redo_name is None
            and self.steps[self.index].merge_key == merge_key
        )
        kept = self.steps[: self.index if merges else self.index + 1]
        return History((*kept, Step(name, puzzle, merge_key)), len(kept))

    def undo(self) -> History:
        return History(self.steps, max(0, self.index - 1))

    def redo(self) -> History:
        return History(self.steps, min(len(self.steps) - 1, self.index + 1))
