"""The scrolling list of clues, with the editor laid over the row being written."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QItemSelectionModel, QModelIndex, QRect, Qt, Signal, Slot
from PySide6.QtGui import (
    QColor,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from crossword_studio.clues.status import ClueLine
from crossword_studio.model.grid import Entry
from crossword_studio.model.grid import Slot as GridSlot
from crossword_studio.model.listing import ListedEntry
from crossword_studio.ui.clues.editor import ClueEditor
from crossword_studio.ui.clues.rows import PADDING, ClueRows, Index, RowPainter
from crossword_studio.ui.keys import is_command
from crossword_studio.ui.look import MARGIN, colours
from crossword_studio.ui.widgets import named

# Only rows near the view are measured, since the largest grids have thousands.
_ROWS_MEASURED = 30
_EDITOR_FRAME = (7, 5)  # the border and padding that the style sheet gives a text field
_FIELD_GAP = 3
_CLEARING_KEYS = (Qt.Key.Key_Delete, Qt.Key.Key_Backspace)
_EDITING_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_F2)


class ClueList(QTableView):
    chosen = Signal(object)  # the user moved to this entry
    edit_wanted = Signal(str)  # with the text that was typed to begin it, if any
    clear_wanted = Signal()

    def __init__(self) -> None:
        super().__init__()
        named(self, "Clue list")
        self.rows = ClueRows(self)
        self.row_painter = RowPainter(self, self.rows)
        self.editor = ClueEditor(self.viewport())
        self.explanation = ClueEditor(self.viewport(), "Explanation")
        self.explanation.setPlaceholderText("Explanation, for the key (Tab)")
        self.editor.neighbours[1], self.explanation.neighbours[-1] = self.explanation, self.editor
        self.empty_text = ""
        self._row_of: dict[GridSlot, int] = {}
        self._edited: GridSlot | None = None
        self._is_following = False
        self.setModel(self.rows)
        self.setItemDelegate(self.row_painter)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.horizontalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().height() + 2 * PADDING)
        self.verticalScrollBar().valueChanged.connect(self._measure_visible)
        self.editor.textChanged.connect(self._measure_visible)
        self.explanation.textChanged.connect(self._measure_visible)
        self.clicked.connect(self._edit_clicked)

    def show_lines(self, lines: Sequence[ClueLine], right_to_left: bool) -> None:
        self._is_following = True
        self.rows.show(lines)
        self._is_following = False
        self._row_of = {
            row.entry.slot: index
            for index, row in enumerate(self.rows.rows)
            if isinstance(row, ClueLine)
        }
        highest = max((part.number for line in lines for part in line.entry.parts), default=0)
        self.row_painter.widest_number = "8" * max(2, len(str(highest)))
        self.row_painter.right_to_left = right_to_left
        self._measure_visible()
        self.viewport().update()

    def shows(self, slot: GridSlot) -> bool:
        return slot in self._row_of

    def entry_beside(self, slot: GridSlot, step: int) -> Entry | None:
        """The entry listed that many rows on, headings aside."""
        entries = [row.entry for row in self.rows.rows if isinstance(row, ClueLine)]
        place = next((i + step for i, entry in enumerate(entries) if entry.slot == slot), -1)
        return entries[place] if 0 <= place < len(entries) else None

    def follow(self, slot: GridSlot | None, scroll: bool) -> None:
        """Select the entry's row, without taking it for the user's choice."""
        row = self._row_of.get(slot) if slot else None
        index = QModelIndex() if row is None else self.rows.index(row)
        self._is_following = True
        self.setAutoScroll(False)
        self.selectionModel().setCurrentIndex(
            index, QItemSelectionModel.SelectionFlag.ClearAndSelect
        )
        self.setAutoScroll(True)
        self._is_following = False
        if row is not None and scroll:
            self._reveal(row)

    def lay_editor_over(self, slot: GridSlot | None, explains: bool = False) -> None:
        """Open the editor on the entry's row, or with None close it."""
        self._edited = slot
        if slot is None and (self.editor.hasFocus() or self.explanation.hasFocus()):
            self.setFocus()
        self.editor.setVisible(slot is not None)
        self.explanation.setVisible(slot is not None and explains)
        self._measure_visible()
        if slot in self._row_of:
            self._reveal(self._row_of[slot])
            self.editor.setFocus()

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        row = self.rows.rows[current.row()] if current.isValid() else None
        if isinstance(row, ClueLine) and not self._is_following:
            self.chosen.emit(row.entry)

    def event(self, event: QEvent) -> bool:
        is_override = event.type() == QEvent.Type.ShortcutOverride
        if is_override and isinstance(event, QKeyEvent) and _is_for_the_list(event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _EDITING_KEYS:
            self.edit_wanted.emit("")
        elif event.key() in _CLEARING_KEYS:
            self.clear_wanted.emit()
        elif _is_typing(event):
            self.edit_wanted.emit(event.text().strip())
        elif event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End) and self._row_of:
            pick = min if event.key() == Qt.Key.Key_Home else max
            self.setCurrentIndex(self.rows.index(pick(self._row_of.values())))
        elif not event.matches(QKeySequence.StandardKey.Copy):
            super().keyPressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        index = self.indexAt(event.position().toPoint())
        if index.isValid() and isinstance(row := self.rows.rows[index.row()], ListedEntry):
            self.chosen.emit(row.part)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._measure_visible()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.rows.rows:
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(colours().muted))
                area = self.viewport().rect().adjusted(2 * MARGIN, 0, -2 * MARGIN, 0)
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(area, flags, self.empty_text)

    @Slot()
    def _edit_clicked(self) -> None:
        self.edit_wanted.emit("")

    def _reveal(self, row: int) -> None:
        """Scroll to the row, with its neighbours in sight so that one sees what comes next."""
        self._measure(row - _ROWS_MEASURED, row + 2)
        self.updateGeometries()
        for near in (min(row + 1, len(self.rows.rows) - 1), max(row - 1, 0), row):
            self.scrollTo(self.rows.index(near))

    @Slot()
    def _measure_visible(self) -> None:
        first = max(0, self.rowAt(0))
        self._measure(first, first + _ROWS_MEASURED)
        row = self._row_of.get(self._edited) if self._edited else None
        self.row_painter.edited = None if row is None else self.rows.rows[row]
        if row is not None:
            self._measure(row, row + 1)
            self.editor.move(self._editor_area(row).topLeft())
            self.explanation.move(self.editor.x(), self.editor.geometry().bottom() + _FIELD_GAP)

    def _measure(self, first: int, end: int) -> None:
        edited = self._row_of.get(self._edited) if self._edited else None
        for row in range(max(0, first), min(end, len(self.rows.rows))):
            clue_height = self._fit_editor(row) if row == edited else None
            width = self.viewport().width()
            self.setRowHeight(
                row, self.row_painter.height_of(self.rows.rows[row], width, clue_height)
            )

    def _fit_editor(self, row: int) -> int:
        width = self._editor_area(row).width()
        height = _fit(self.editor, width) + 1
        if not self.explanation.isHidden():
            height += _FIELD_GAP + _fit(self.explanation, width)
        return height

    def _editor_area(self, row: int) -> QRect:
        bounds = QRect(0, self.rowViewportPosition(row), self.viewport().width(), 0)
        return self.row_painter.text_area(bounds).adjusted(-PADDING, -1, PADDING, 0)


def _fit(field: ClueEditor, width: int) -> int:
    """Give it the height that its text needs."""
    field.resize(width, field.height())
    field.document().setTextWidth(width - 2 * _EDITOR_FRAME[0])
    field.resize(width, round(field.document().size().height()) + 2 * _EDITOR_FRAME[1])
    return field.height()


def _is_typing(event: QKeyEvent) -> bool:
    return bool(event.text()) and event.text().isprintable() and not is_command(event)


def _is_for_the_list(event: QKeyEvent) -> bool:
    """Keys that the grid's commands would otherwise take."""
    return _is_typing(event) or event.key() in _CLEARING_KEYS
