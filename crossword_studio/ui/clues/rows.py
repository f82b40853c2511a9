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
    QTextCharFormat,
    QTextLayout,
    QTextOption,
)
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from crossword_studio.clues.draft import capitalised
from crossword_studio.clues.status import ClueLine, ClueStatus
from crossword_studio.model.grid import BLANK, Direction
from crossword_studio.model.languages import script_of
from crossword_studio.model.text import is_right_to_left
from crossword_studio.ui.clues.editor import Italics, qt_offset
from crossword_studio.ui.look import colours

Row = ClueLine | Direction  # a clue, or the heading over them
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
        for direction in Direction:
            if group := [line for line in lines if line.entry.slot.direction is direction]:
                rows += [direction, *group]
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
        parts = (row.entry.label, row.entry.answer, row.status, row.text, *row.warnings)
        return ", ".join(filter(None, parts))


class RowPainter(QStyledItemDelegate):
    """The number; beside it the clue; under that the answer, the status and any warnings."""

    def __init__(self, view: QWidget, model: ClueRows) -> None:
        super().__init__(view)
        self._view, self._model = view, model
        self.right_to_left = False
        self.widest_number = "99"

    def height_of(self, row: Row, width: int, clue_height: int | None = None) -> int:
        small_line = QFontMetrics(self._small_font()).height()
        if isinstance(row, Direction):
            return small_line + 3 * PADDING
        width = self.text_area(QRect(0, 0, width, 0)).width()
        clue_height = clue_height or _height(self._clue_layout(row, width))
        warnings = sum(_height(layout) for layout in self._warning_layouts(row, width))
        return clue_height + small_line + warnings + 2 * PADDING + 1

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
            self._paint_clue(painter, row, bounds)
        painter.restore()

    def _paint_clue(self, painter: QPainter, line: ClueLine, bounds: QRect) -> None:
        look, area = colours(), self.text_area(bounds)
        number = QRect(bounds.left(), area.top(), bounds.width() - area.width() - 2 * _EDGE, 99)
        bold = QFont(self._view.font())
        bold.setBold(True)
        self._set_ink(painter, look.text, bold)
        trailing = Qt.AlignmentFlag.AlignTrailing
        painter.drawText(self._mirrored(bounds, number), trailing, str(line.entry.number))

        painter.setPen(QColor(look.text if line.status is ClueStatus.EDITED else look.muted))
        self._clue_layout(line, area.width()).draw(painter, QPointF(area.topLeft()))

        painter.setPen(QColor(look.warning))
        bottom = area.bottom()
        for layout in reversed(self._warning_layouts(line, area.width())):
            bottom -= _height(layout)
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
        answer = line.entry.answer.replace(BLANK, "·")
        shown = painter.fontMetrics().elidedText(answer, Qt.TextElideMode.ElideRight, room)
        painter.drawText(area, Qt.AlignmentFlag.AlignLeading, shown)

    def _clue_layout(self, line: ClueLine, width: int) -> QTextLayout:
        return self._wrapped(line.text or "No clue yet", self._view.font(), width, line.italics)

    def _warning_layouts(self, line: ClueLine, width: int) -> list[QTextLayout]:
        texts = (f"{WARNING_SIGN} {capitalised(warning)}" for warning in line.warnings)
        return [self._wrapped(text, self._small_font(), width) for text in texts]

    def _wrapped(self, text: str, font: QFont, width: int, italics: Italics = ()) -> QTextLayout:
        layout = QTextLayout(text, font)
        option = QTextOption(Qt.AlignmentFlag.AlignAbsolute | self._leading_side)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        if self.right_to_left and is_right_to_left(text[:20]):
            option.setTextDirection(Qt.LayoutDirection.RightToLeft)
        layout.setTextOption(option)
        layout.setFormats([_italic_range(text, start, end) for start, end in italics])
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


def _italic_range(text: str, start: int, end: int) -> QTextLayout.FormatRange:
    span = QTextLayout.FormatRange()
    span.start = qt_offset(text, start)
    span.length = qt_offset(text, end) - span.start
    span.format = QTextCharFormat()
    span.format.setFontItalic(True)
    return span
