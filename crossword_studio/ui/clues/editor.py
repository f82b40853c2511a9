"""The field in which a clue is typed: plain text and italics, nothing else."""

import re
from itertools import groupby

from PySide6.QtCore import QEvent, QMimeData, Qt, Signal
from PySide6.QtGui import (
    QFocusEvent,
    QKeyEvent,
    QKeySequence,
    QTextCharFormat,
    QTextCursor,
    QTextOption,
)
from PySide6.QtWidgets import QTextEdit, QWidget

from crossword_studio.ui.widgets import named

Italics = tuple[tuple[int, int], ...]

_KEYS_FORWARD = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab)
# The editor stays open while a menu or another window has the keyboard.
_PASSING_FOCUS = (
    Qt.FocusReason.PopupFocusReason,
    Qt.FocusReason.MenuBarFocusReason,
    Qt.FocusReason.ActiveWindowFocusReason,
)


def qt_offset(text: str, index: int) -> int:
    """Qt counts UTF-16 units, of which an emoji has two."""
    return index + sum(letter > "\uffff" for letter in text[:index])


class ClueEditor(QTextEdit):
    stepped = Signal(int)  # keep the text, and go this many clues on
    left = Signal()  # keep the text: the keyboard has gone elsewhere
    abandoned = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        named(self, "Clue")
        self.setAcceptRichText(False)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setWordWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        self.document().setDocumentMargin(0)
        self.hide()

    def show_clue(self, text: str, italics: Italics, selected: bool) -> None:
        self.setCurrentCharFormat(QTextCharFormat())
        self.setPlainText(re.sub(r"[\r\n\u2028\u2029]", " ", text))
        cursor = self.textCursor()
        for start, end in italics:
            cursor.setPosition(qt_offset(text, min(start, len(text))))
            cursor.setPosition(qt_offset(text, min(end, len(text))), cursor.MoveMode.KeepAnchor)
            cursor.mergeCharFormat(_slanted(True))
        self.document().clearUndoRedoStacks()
        self.document().setModified(False)
        self.moveCursor(QTextCursor.MoveOperation.End)
        if selected:
            self.selectAll()

    @property
    def is_modified(self) -> bool:
        return self.document().isModified()

    def content(self) -> tuple[str, Italics]:
        text = self.toPlainText().replace("\n", " ")
        cursor = QTextCursor(self.document())

        def is_italic(index: int) -> bool:
            cursor.setPosition(qt_offset(text, index + 1))  # the format is of the letter before
            return cursor.charFormat().fontItalic()

        runs = (list(run) for slanted, run in groupby(range(len(text)), is_italic) if slanted)
        return text, tuple((run[0], run[-1] + 1) for run in runs)

    def toggle_italic(self) -> None:
        """For the selection, or for what is typed next."""
        self.mergeCurrentCharFormat(_slanted(not self.fontItalic()))

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            is_undo = event.matches(QKeySequence.StandardKey.Undo)
            if is_undo and not self.document().isUndoAvailable():
                event.ignore()  # nothing typed yet, so the puzzle's own Undo is meant
                return True
            if event.key() == Qt.Key.Key_Escape or event.matches(QKeySequence.StandardKey.Italic):
                event.accept()
                return True
        return super().event(event)

    def focusNextPrevChild(self, forward: bool) -> bool:
        return False  # Tab goes to the next clue

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_shifted = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if event.key() == Qt.Key.Key_Escape:
            self.abandoned.emit()
        elif event.key() in (*_KEYS_FORWARD, Qt.Key.Key_Backtab):
            self.stepped.emit(-1 if is_shifted or event.key() == Qt.Key.Key_Backtab else 1)
        elif event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down) and not is_shifted:
            self._move_vertically(event.key() == Qt.Key.Key_Down)
        elif event.matches(QKeySequence.StandardKey.Italic):
            self.toggle_italic()
        else:
            super().keyPressEvent(event)
        event.accept()  # or the list behind would act on the key too

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() not in _PASSING_FOCUS:
            self.left.emit()

    def insertFromMimeData(self, source: QMimeData) -> None:
        self.insertPlainText(re.sub(r"\s+", " ", source.text().strip("\r\n")))

    def _move_vertically(self, down: bool) -> None:
        """A line within the clue if there is one, and otherwise a clue."""
        cursor, moves = self.textCursor(), QTextCursor.MoveOperation
        if not cursor.hasSelection() and cursor.movePosition(moves.Down if down else moves.Up):
            self.setTextCursor(cursor)
        else:
            self.stepped.emit(1 if down else -1)


def _slanted(italic: bool) -> QTextCharFormat:
    style = QTextCharFormat()
    style.setFontItalic(italic)
    return style
