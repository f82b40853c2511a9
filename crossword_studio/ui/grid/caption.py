"""Says where the cursor is: under the grid, and to a screen reader."""

from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from crossword_studio.model import editing
from crossword_studio.model.grid import Cell
from crossword_studio.model.puzzle import Style
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.mouse import Tool
from crossword_studio.ui.widgets import column, counted, label

_KEYS_HINT = "Type letters, or press . for a block. Space turns; Tab goes to the next entry."
_SELECTION_HINT = "Right-click for what you can do with them. Esc deselects."
_SHAPE_HINT = "To fill what you paint with words: Grid ▸ Shape ▸ Use Painted Shape."


class Caption(QWidget):
    def __init__(self, context: Context, view: QWidget) -> None:
        super().__init__()
        self._context, self._view = context, view
        self.place, self.clue = label(role="heading"), label(role="muted")
        for line in (self.place, self.clue):
            line.setAlignment(Qt.AlignmentFlag.AlignHCenter)
            line.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setLayout(column(self.place, self.clue, None, gap=2))
        self._tools = {
            tool: context.window.action(f"{tool} Tool") for tool in Tool if tool is not Tool.TYPE
        }
        for action in self._tools.values():
            action.toggled.connect(self._describe)
        context.cursor.moved.connect(self._describe)
        context.overlays.changed.connect(self._describe)
        context.document.changed.connect(self._describe)
        self._describe()

    def resizeEvent(self, event: object) -> None:
        self._describe()

    @Slot()
    def _describe(self) -> None:
        cursor, puzzle = self._context.cursor, self._context.document.puzzle
        entry, (row, col) = cursor.entry, cursor.position
        square = f"Row {row + 1}, column {col + 1}"
        place, clue = square, ""
        if cursor.selection:
            place = f"{counted(len(cursor.selection), 'square')} selected"
        elif entry:
            locked = ["locked"] if editing.is_locked(puzzle.grid, entry.slot) else []
            word = entry.answer if entry.is_complete else counted(entry.slot.length, "square")
            place, clue = "  ·  ".join([entry.label, word, *locked]), puzzle.clue_text(entry)
        hint = "No clue yet" if entry and entry.is_complete else _KEYS_HINT
        if cursor.selection:
            hint = _SELECTION_HINT
        note = self._context.overlays.note_at(cursor.position)
        below = " ".join(clue.split()) or self._tool_hint() or note or hint
        for line, text in ((self.place, place), (self.clue, below)):
            line.setText(
                line.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, self.width())
            )
        contents = _contents(puzzle.grid[cursor.position])
        self._announce(f"{square}: {contents}. {place}. {clue} {note}".strip())

    def _tool_hint(self) -> str:
        is_freeform = self._context.document.puzzle.style is Style.FREEFORM
        if is_freeform and self._tools[Tool.BLOCK].isChecked():
            return _SHAPE_HINT
        return next((each.statusTip() for each in self._tools.values() if each.isChecked()), "")

    def _announce(self, text: str) -> None:
        if text != self._view.accessibleDescription():
            self._view.setAccessibleDescription(text)
            if QAccessible.isActive() and self._view.hasFocus():
                QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(self._view, text))


def _contents(cell: Cell) -> str:
    marks = [mark for mark in ("pencilled", "circled", "shaded", "hint") if getattr(cell, mark)]
    return ", ".join([(cell.text or "empty") if cell.is_white else cell.kind, *marks])
