"""The rows of the clue list: what they hold, and how one is drawn."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import (
    QAbstractListModel,
    QModelIndex,
    QPersistentModelIndex,
    QPointF,
    QRect,
    Qt,
)
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetrics,
    QPainter,
    QTextLayout,
    QTextOption,
)
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from crossword_studio.clues.draft import capitalised
from crossword_studio.clues.status import ClueLine, ClueStatus
from crossword_studio.model.clue import Spans
from crossword_studio.model.grid import BLANK, Direction, Entry
from crossword_studio.model.languages import script_of
from crossword_studio.model.listing import ListedEntry
from crossword_studio.model.text import is_right_to_left
from crossword_studio.ui.clues.editor import marked_format, qt_offset
from crossword_studio.ui.look import colours

Row = ClueLine | ListedEntry | Direction  # a clue, a "See 4", or the heading over them
Index = QModelIndex | QPersistentModelIndex

WARNING_SIGN = "⚠"
PADDING = 4
_EDGE = 8
_MOST_LINES = 12
_SMALL = 0.86


class ClueRows(QAbstractListModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.rows: list[Row] = []

    def show(self, lines: Sequence[ClueLine]) -> None:
        """Never a reset, which would lose the scroll position."""
        rows: list[Row] = []
        by_entry: dict[Entry, Row] = {line.entry: line for line in lines}
        by_entry |= {later.part: later for line in lines for later in line.later_parts}
        for direction in Direction:
            if group := sorted(entry for entry in by_entry if entry.slot.direction is direction):
                rows += [direction, *(by_entry[entry] for entry in group)]
        before, after = len(self.rows), len(rows)
        if after > before:
            self.beginInsertRows(QModelIndex(), before, after - 1)
            self.rows = rows
            self.endInsertRows()
        elif after < before:
            self.beginRemoveRows(QModelIndex(), after, before - 1)
            self.rows = rows
            self.endRemoveRows()
        self.rows = rows
        if rows:
            self.dataChanged.emit(self.index(0), self.index(after - 1))

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self.rows)

    def flags(self, index: Index) -> Qt.ItemFlag:
        is_clue = index.isValid() and isinstance(self.rows[index.row()], ClueLine)
        return super().flags(index) if is_clue else Qt.ItemFlag.NoItemFlags

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return None
        row = self.rows[index.row()]
        if isinstance(row, Direction):
            return row.title()
        if isinstance(row, ListedEntry):
            return f"{row.part.label}, {row.text}"
        parts = (row.entry.label, row.entry.answer, row.status, row.text, row.explanation)
        return ", ".join(filter(None, (*parts, *(text for text, _ in _remarks(row)))))


class RowPainter(QStyledItemDelegate):
    """The number; beside it the clue; under that the answer, the status and any warnings."""

    def __init__(self, view: QWidget, model: ClueRows) -> None:
        super().__init__(view)
        self._view, self._model = view, model
        self.right_to_left = False
        self.widest_number = "99"
        self.edited: Row | None = None  # the editor covers its clue and explanation

    def height_of(self, row: Row, width: int, clue_height: int | None = None) -> int:
        small_line = QFontMetrics(self._small_font()).height()
        if isinstance(row, Direction):
            return small_line + 3 * PADDING
        if isinstance(row, ListedEntry):
            return self._view.fontMetrics().height() + 2 * PADDING + 1
        width = self.text_area(QRect(0, 0, width, 0)).width()
        clue_height = clue_height or sum(_height(each) for each, _ in self._wording(row, width))
        remarks = sum(_height(layout) for layout, _ in self._remark_layouts(row, width))
        return clue_height + small_line + remarks + 2 * PADDING + 1

    def text_area(self, row: QRect) -> QRect:
        gutter = self._view.fontMetrics().horizontalAdvance(self.widest_number) + 2 * _EDGE + 2
        area = row.adjusted(gutter, PADDING, -_EDGE, -PADDING)
        return self._mirrored(row, area)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        row, bounds = self._model.rows[index.row()], option.rect
        painter.save()
        painter.setClipRect(bounds)
        painter.setLayoutDirection(self._direction)
        if isinstance(row, Direction):
            painter.fillRect(bounds, QColor(colours().hover))
            self._set_ink(painter, colours().muted, self._small_font(bold=True))
            inside = bounds.adjusted(_EDGE, 0, -_EDGE, 0)
            painter.drawText(inside, Qt.AlignmentFlag.AlignVCenter, row.upper())
        else:
            if option.state & QStyle.StateFlag.State_Selected:
                painter.fillRect(bounds, QColor(colours().accent_soft))
            painter.fillRect(bounds.adjusted(0, bounds.height() - 1, 0, 0), QColor(colours().hover))
            if isinstance(row, ListedEntry):
                self._paint_number(painter, row.part.number, bounds)
                self._set_ink(painter, colours().muted, self._view.font())
                painter.drawText(self.text_area(bounds), Qt.AlignmentFlag.AlignLeading, row.text)
            else:
                self._paint_clue(painter, row, bounds)
        painter.restore()

    def _paint_number(self, painter: QPainter, value: int, bounds: QRect) -> None:
        look, area = colours(), self.text_area(bounds)
        number = QRect(bounds.left(), area.top(), bounds.width() - area.width() - 2 * _EDGE, 99)
        bold = QFont(self._view.font())
        bold.setBold(True)
        self._set_ink(painter, look.text, bold)
        trailing = Qt.AlignmentFlag.AlignTrailing
        painter.drawText(self._mirrored(bounds, number), trailing, str(value))

    def _paint_clue(self, painter: QPainter, line: ClueLine, bounds: QRect) -> None:
        self._paint_number(painter, line.entry.number, bounds)
        area = self.text_area(bounds)
        top, bottom = area.top(), area.bottom()
        for layout, ink in () if line is self.edited else self._wording(line, area.width()):
            painter.setPen(QColor(ink))
            layout.draw(painter, QPointF(area.left(), top))
            top += _height(layout)
        for layout, ink in reversed(self._remark_layouts(line, area.width())):
            bottom -= _height(layout)
            painter.setPen(QColor(ink))
            layout.draw(painter, QPointF(area.left(), bottom))
        small_line = QFontMetrics(self._small_font()).height()
        self._paint_answer(painter, line, QRect(area.left(), bottom - small_line, area.width(), 99))

    def _paint_answer(self, painter: QPainter, line: ClueLine, area: QRect) -> None:
        look = colours()
        tag, ink = {
            ClueStatus.EDITED: ("✓ edited", look.good),
            ClueStatus.DRAFT: ("draft", look.muted),
            ClueStatus.MISSING: ("missing", look.danger if line.entry.is_complete else look.muted),
        }[line.status]
        self._set_ink(painter, ink, self._small_font())
        painter.drawText(area, Qt.AlignmentFlag.AlignTrailing, tag)
        room = area.width() - painter.fontMetrics().horizontalAdvance(tag) - _EDGE
        font = self._small_font(bold=True)
        is_unjoined = script_of(line.entry.answer) in ("", "LATIN", "GREEK", "CYRILLIC")
        font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, 0.8 if is_unjoined else 0)
        self._set_ink(painter, look.accent, font)
        answer = " / ".join(part.answer for part in line.entry.parts).replace(BLANK, "·")
        if line.entry.linked:
            answer = f"{','.join(str(part.number) for part in line.entry.parts)}  {answer}"
        shown = painter.fontMetrics().elidedText(answer, Qt.TextElideMode.ElideRight, room)
        painter.drawText(area, Qt.AlignmentFlag.AlignLeading, shown)

    def _wording(self, line: ClueLine, width: int) -> list[tuple[QTextLayout, str]]:
        """The clue and any explanation, each with its colour."""
        look, text = colours(), line.text or "No clue yet"
        marks = {"italics": line.italics, "definitions": line.definitions}
        ink = look.text if line.status is ClueStatus.EDITED else look.muted
        layouts = [(self._wrapped(text, self._view.font(), width, **marks), ink)]
        if line.explanation:
            layouts.append((self._wrapped(line.explanation, self._small_font(), width), look.muted))
        return layouts

    def _remark_layouts(self, line: ClueLine, width: int) -> list[tuple[QTextLayout, str]]:
        return [(self._wrapped(t, self._small_font(), width), ink) for t, ink in _remarks(line)]

    def _wrapped(self, text: str, font: QFont, width: int, **marks: Spans) -> QTextLayout:
        layout = QTextLayout(text, font)
        option = QTextOption(Qt.AlignmentFlag.AlignAbsolute | self._leading_side)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        if self.right_to_left and is_right_to_left(text[:20]):
            option.setTextDirection(Qt.LayoutDirection.RightToLeft)
        layout.setTextOption(option)
        layout.setFormats([_marked_range(text, m, *span) for m in marks for span in marks[m]])
        layout.beginLayout()
        top = 0.0
        while layout.lineCount() < _MOST_LINES and (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            line.setPosition(QPointF(0, top))
            top += line.height()
        layout.endLayout()
        return layout

    def _small_font(self, bold: bool = False) -> QFont:
        font = QFont(self._view.font())
        font.setPointSizeF(font.pointSizeF() * _SMALL)
        font.setBold(bold)
        return font

    @property
    def _direction(self) -> Qt.LayoutDirection:
        directions = Qt.LayoutDirection
        return directions.RightToLeft if self.right_to_left else directions.LeftToRight

    @property
    def _leading_side(self) -> Qt.AlignmentFlag:
        return Qt.AlignmentFlag.AlignRight if self.right_to_left else Qt.AlignmentFlag.AlignLeft

    def _mirrored(self, row: QRect, part: QRect) -> QRect:
        return QStyle.visualRect(self._direction, row, part)

    @staticmethod
    def _set_ink(painter: QPainter, colour: str, font: QFont) -> None:
        painter.setPen(QColor(colour))
        painter.setFont(font)


def _height(layout: QTextLayout) -> int:
    return round(layout.boundingRect().height())


def _remarks(line: ClueLine) -> list[tuple[str, str]]:
    """What the letters make, then the warnings, each with its colour."""
    look = colours()
    remarks = [(f"{WARNING_SIGN} {capitalised(each)}", look.warning) for each in line.warnings]
    if found := line.finding:
        sign, ink = ("✓", look.good) if found.is_exact else ("≈", look.warning)
        remarks.insert(0, (f"{sign} {found.message}", ink))
    return remarks


def _marked_range(text: str, mark: str, start: int, end: int) -> QTextLayout.FormatRange:
    span = QTextLayout.FormatRange()
    span.start = qt_offset(text, start)
    span.length = qt_offset(text, end) - span.start
    span.format = marked_format(mark, True)
    return span
