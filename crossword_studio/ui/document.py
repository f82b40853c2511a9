"""The open puzzle: its history, its file, and whether it is saved."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from crossword_studio.model.grid import Grid
from crossword_studio.model.history import History
from crossword_studio.model.puzzle import Puzzle


class Document(QObject):
    """The window's one puzzle. Every edit goes through it, on the GUI thread."""

    changed = Signal()  # after every edit, undo, redo and load
    replaced = Signal()  # another puzzle was loaded; `changed` follows
    state_changed = Signal()  # the path or `dirty` may have changed
    committing = Signal()  # editors that hold half-typed text must record it now
    typing = Signal()  # editors emit it when their half-typed text changes

    def __init__(self, puzzle: Puzzle, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.history = History.starting_at(puzzle)
        self.path: Path | None = None
        self._saved: Puzzle | None = puzzle
        self._pending: list[Callable[[Puzzle], Puzzle]] = []

    @property
    def puzzle(self) -> Puzzle:
        return self.history.puzzle

    @property
    def grid(self) -> Grid:
        return self.history.puzzle.grid

    @property
    def dirty(self) -> bool:
        return self.puzzle != self._saved

    @property
    def name(self) -> str:
        return self.path.name if self.path else self.puzzle.title or "Untitled"

    def edit(self, name: str, puzzle: Puzzle, merge_key: object = None) -> None:
        """Record one undo step. Successive edits with one `merge_key` undo together."""
        self._move_to(self.history.record(name, puzzle, merge_key))

    def edit_grid(self, name: str, grid: Grid, merge_key: object = None) -> None:
        if grid != self.grid:
            self.edit(name, self.puzzle.with_grid(grid), merge_key)

    def undo(self) -> None:
        self.commit_pending()
        if self.history.undo_name is not None:
            self._move_to(self.history.undo())

    def redo(self) -> None:
        self.commit_pending()
        if self.history.redo_name is not None:
            self._move_to(self.history.redo())

    def commit_pending(self) -> None:
        """Call before reading the puzzle to save, export, generate or close."""
        self.committing.emit()

    def add_pending(self, include: Callable[[Puzzle], Puzzle]) -> None:
        """`include` returns the puzzle as it would be with an editor's half-typed text."""
        self._pending.append(include)

    def peek(self) -> Puzzle:
        """The puzzle with all half-typed text in it, leaving the editors undisturbed."""
        puzzle = self.puzzle
        for include in self._pending:
            puzzle = include(puzzle)
        return puzzle

    def load(self, puzzle: Puzzle, path: Path | None = None, dirty: bool = False) -> None:
        self.history = History.starting_at(puzzle)
        self.path = path
        self._saved = None if dirty else puzzle
        self.replaced.emit()
        self.changed.emit()
        self.state_changed.emit()

    def mark_saved(self, path: Path, puzzle: Puzzle) -> None:
        """`puzzle` is what was written, which an edit may have overtaken since."""
        self.path = path
        self._saved = puzzle
        self.state_changed.emit()

    def _move_to(self, history: History) -> None:
        if history is not self.history:
            self.history = history
            self.changed.emit()
            self.state_changed.emit()
