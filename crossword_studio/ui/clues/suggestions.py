"""The other clues on offer for the entry at the cursor."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QRect, QSize, Qt, Signal, Slot
from PySide6.QtGui import QColor, QFont, QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import (
    QListWidget,
    QListWidgetItem,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
)

from crossword_studio.clues.draft import Draft
from crossword_studio.ui.clues.rows import PADDING, Index
from crossword_studio.ui.look import GAP, MARGIN, colours
from crossword_studio.ui.widgets import named

_WRAPPED = Qt.AlignmentFlag.AlignLeft | Qt.TextFlag.TextWordWrap
_TICK_WIDTH = 20


class SuggestionList(QListWidget):
    picked = Signal(object)  # a Draft
    forget_wanted = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        named(self, "Suggested clues")
        self.drafts: list[Draft] = []
        self.in_use = ""
        self._empty_text = ""
        self.setItemDelegate(_SuggestionPainter(self))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setMouseTracking(True)
        self.itemClicked.connect(self._pick)

    def offer(self, drafts: Sequence[Draft], empty_text: str) -> None:
        self._empty_text = empty_text
        if list(drafts) != self.drafts:
            self.clear()
            self.drafts = list(drafts)
            self.addItems([f"{draft.text} ({draft.label})" for draft in drafts])
            for place, draft in enumerate(drafts):
                self.item(place).setToolTip(draft.origin)
        self.viewport().update()

    def mark_in_use(self, text: str) -> None:
        self.in_use = text
        self.setCurrentRow(next((i for i, d in enumerate(self.drafts) if d.text == text), -1))
        self.viewport().update()

    def event(self, event: QEvent) -> bool:
        is_override = event.type() == QEvent.Type.ShortcutOverride
        if is_override and isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Delete:
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        row = self.currentRow()
        if row >= 0 and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self.picked.emit(self.drafts[row])
        elif row >= 0 and event.key() == Qt.Key.Key_Delete:
            self.forget_wanted.emit(self.drafts[row])
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():  # as when the scroll bar appears
            self.scheduleDelayedItemsLayout()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.drafts:
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(colours().muted))
                area = self.viewport().rect().adjusted(MARGIN, 0, -MARGIN, 0)
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(area, flags, self._empty_text)

    @Slot(QListWidgetItem)
    def _pick(self, item: QListWidgetItem) -> None:
        self.picked.emit(self.drafts[self.row(item)])


class _SuggestionPainter(QStyledItemDelegate):
    """A tick for the one in use, the clue, and where it comes from."""

    def __init__(self, view: SuggestionList) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        draft = self._view.drafts[index.row()]
        area = self._text_area(QRect(0, 0, self._view.viewport().width(), 1000), draft)
        height = self._view.fontMetrics().boundingRect(area, _WRAPPED, draft.text).height()
        return QSize(1, height + 2 * PADDING)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        draft, look = self._view.drafts[index.row()], colours()
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, QColor(look.accent_soft))
        elif option.state & QStyle.StateFlag.State_MouseOver:
            painter.fillRect(option.rect, QColor(look.hover))
        inside = option.rect.adjusted(PADDING + 1, PADDING, -PADDING, 0)
        painter.setPen(QColor(look.text))
        painter.drawText(self._text_area(option.rect, draft), _WRAPPED, draft.text)
        if draft.text == self._view.in_use:
            painter.drawText(inside, Qt.AlignmentFlag.AlignLeft, "✓")
        font = QFont(self._view.font())
        font.setPointSizeF(font.pointSizeF() * 0.86)
        painter.setFont(font)
        painter.setPen(QColor(look.muted))
        painter.drawText(inside.adjusted(0, 1, 0, 0), Qt.AlignmentFlag.AlignRight, draft.label)
        painter.restore()

    def _text_area(self, row: QRect, draft: Draft) -> QRect:
        kind_width = self._view.fontMetrics().horizontalAdvance(draft.label)
        return row.adjusted(_TICK_WIDTH, PADDING, -kind_width - GAP // 2, 0)
