"""The field in which a clue is typed: plain text, italics and a setter's marks."""

import re
from collections.abc import Iterable
from itertools import groupby
from typing import Any

from PySide6.QtCore import QEvent, QMimeData, Qt, Signal
from PySide6.QtGui import (
    QAction,
    QColor,
    QContextMenuEvent,
    QFocusEvent,
    QKeyEvent,
    QKeySequence,
    QTextCharFormat,
    QTextCursor,
    QTextFormat,
    QTextOption,
)
from PySide6.QtWidgets import QApplication, QTextEdit, QWidget

from crossword_studio.model.clue import SPAN_FIELDS, Clue, Spans
from crossword_studio.model.references import references_in
from crossword_studio.ui.look import colours
from crossword_studio.ui.widgets import named

_PROPERTIES = {mark: QTextFormat.Property.UserProperty + i for i, mark in enumerate(SPAN_FIELDS)}
_NUMBER_MARKS = ("marked_references", "plain_numbers")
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

    def __init__(self, parent: QWidget, name: str = "Clue") -> None:
        super().__init__(parent)
        named(self, name)
        self.commands: list[QAction] = []  # for its right-click menu
        self.neighbours: dict[int, ClueEditor] = {}  # the clue's other field, a step on or back
        self.setAcceptRichText(False)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setWordWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        self.document().setDocumentMargin(0)
        self.hide()

    def show_clue(self, clue: Clue, ending: str = "") -> None:
        """A draft is selected, for typing to replace. Otherwise the caret is before `ending`."""
        text = clue.text
        self.setCurrentCharFormat(QTextCharFormat())
        self.setPlainText(re.sub(r"[\r\n\u2028\u2029]", " ", text + ending))
        for mark in SPAN_FIELDS:
            for start, end in getattr(clue, mark):
                self._selecting(min(start, len(text)), min(end, len(text))).mergeCharFormat(
                    marked_format(mark, True)
                )
        self.document().clearUndoRedoStacks()
        self.document().setModified(False)
        self.setTextCursor(self._selecting(len(text), len(text)))
        if clue.is_draft:
            self.selectAll()

    @property
    def is_modified(self) -> bool:
        return self.document().isModified()

    def content(self) -> Clue:
        """Its text and marks."""
        text = self.toPlainText().replace("\n", " ")
        cursor, formats = QTextCursor(self.document()), []
        for letter in text:
            cursor.setPosition(cursor.position() + qt_offset(letter, 1))
            formats.append(cursor.charFormat())  # it is that of the letter before

        def spans(mark: str) -> Spans:
            flags = [each.boolProperty(_PROPERTIES[mark]) for each in formats]
            runs = (
                list(run) for is_on, run in groupby(range(len(text)), flags.__getitem__) if is_on
            )
            return tuple((run[0], run[-1] + 1) for run in runs)

        marks: dict[str, Any] = {mark: spans(mark) for mark in SPAN_FIELDS}
        return Clue(text, "", **marks)

    def toggle_italic(self) -> None:
        """For the selection, or for what is typed next."""
        self.mergeCurrentCharFormat(marked_format("italics", not self.fontItalic()))

    def toggle_definition(self) -> bool:
        """For the selection, or the word at the caret. False if there is neither."""
        cursor = self.textCursor()
        if not cursor.hasSelection():
            span = self._span_at_caret(r"[\w'’-]+")
            cursor = self._selecting(*span) if span else cursor
        if not cursor.selectedText().strip():
            return False
        cursor.mergeCharFormat(
            marked_format("definitions", not cursor.charFormat().fontUnderline())
        )
        return True

    def toggle_reference(self) -> bool:
        """Whether the number at the caret follows its entry. False if there is no number."""
        if not (span := self._span_at_caret("[0-9]+")):
            return False
        is_followed = any(each.number_span == span for each in references_in(self.content(), True))
        style = marked_format("marked_references", not is_followed)
        style.merge(marked_format("plain_numbers", is_followed))
        self._selecting(*span).mergeCharFormat(style)
        return True

    def highlight(self, spans: Iterable[tuple[int, int]]) -> None:
        """Shows which numbers are cross-references."""
        selections = []
        for span in spans:
            selection: Any = QTextEdit.ExtraSelection()
            selection.cursor = self._selecting(*span)
            selection.format.setForeground(QColor(colours().accent))
            selection.format.setBackground(QColor(colours().accent_soft))
            selections.append(selection)
        self.setExtraSelections(selections)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = self.createStandardContextMenu()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.insertActions(menu.insertSeparator(menu.actions()[0]), self.commands)
        menu.popup(event.globalPos())

    def _selecting(self, start: int, end: int) -> QTextCursor:
        cursor, text = QTextCursor(self.document()), self.toPlainText()
        cursor.setPosition(qt_offset(text, start))
        cursor.setPosition(qt_offset(text, end), cursor.MoveMode.KeepAnchor)
        return cursor

    def _span_at_caret(self, pattern: str) -> tuple[int, int] | None:
        text, caret = self.toPlainText(), self.textCursor().selectionStart()
        spans = (found.span() for found in re.finditer(pattern, text))
        return next(
            (s for s in spans if qt_offset(text, s[0]) <= caret <= qt_offset(text, s[1])), None
        )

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
            places = -1 if is_shifted or event.key() == Qt.Key.Key_Backtab else 1
            self._step(places, event.key() in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab))
        elif event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down) and not is_shifted:
            self._move_vertically(event.key() == Qt.Key.Key_Down)
        elif event.matches(QKeySequence.StandardKey.Italic):
            self.toggle_italic()
        else:
            if event.text() and event.text().isprintable():
                self._end_marks(event.text())
            super().keyPressEvent(event)
        event.accept()  # or the list behind would act on the key too

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        stays_in_the_clue = QApplication.focusWidget() in self.neighbours.values()
        if event.reason() not in _PASSING_FOCUS and not stays_in_the_clue:
            self.left.emit()

    def insertFromMimeData(self, source: QMimeData) -> None:
        self.insert(re.sub(r"\s+", " ", source.text().strip("\r\n")))

    def insert(self, words: str) -> None:
        self._end_marks(" ")
        self.insertPlainText(words)

    def _end_marks(self, typed: str) -> None:
        """What is typed after a marked number or a definition would otherwise join it."""
        ahead = self.textCursor()
        ahead.setPosition(ahead.selectionEnd())
        has_more = ahead.movePosition(ahead.MoveOperation.NextCharacter)
        is_inside = has_more and ahead.charFormat().fontUnderline()
        ended = [] if typed.isdigit() else list(_NUMBER_MARKS)
        ended += [] if typed.isalnum() or is_inside else ["definitions"]
        for mark in ended:
            if self.currentCharFormat().boolProperty(_PROPERTIES[mark]):
                self.mergeCurrentCharFormat(marked_format(mark, False))

    def _move_vertically(self, down: bool) -> None:
        """A line within the clue if there is one, and otherwise a clue."""
        cursor, moves = self.textCursor(), QTextCursor.MoveOperation
        if not cursor.hasSelection() and cursor.movePosition(moves.Down if down else moves.Up):
            self.setTextCursor(cursor)
        else:
            self._step(1 if down else -1, True)

    def _step(self, places: int, by_field: bool) -> None:
        if by_field and (field := self.neighbours.get(places)) and field.isVisible():
            field.setFocus()
        else:
            self.stepped.emit(places)


def marked_format(mark: str, on: bool) -> QTextCharFormat:
    """For one of a clue's SPAN_FIELDS."""
    style = QTextCharFormat()
    style.setProperty(_PROPERTIES[mark], on)
    if mark == "italics":
        style.setFontItalic(on)
    elif mark == "definitions":
        style.setFontUnderline(on)
    return style
