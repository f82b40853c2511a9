"""The list of repairs: a sentence for each, over the scores of the fill that it leads to."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QItemSelectionModel, QRect, QSize, Qt, Signal, Slot
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent, QPainter, QResizeEvent
from PySide6.QtWidgets import (
    QListWidget,
    QListWidgetItem,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
)

from crossword_studio.clues.draft import capitalised
from crossword_studio.ui.look import GAP, colours
from crossword_studio.ui.widgets import named, plain_tip
from crossword_studio.ui.workbench.candidate_list import Index

if TYPE_CHECKING:
    from crossword_studio.generate.assist.repair.offers import Repair

_MOST_HEIGHT = 190
_PADDING = 3
_SELECT = QItemSelectionModel.SelectionFlag.ClearAndSelect
_WRAPPED = Qt.AlignmentFlag.AlignLeft | Qt.TextFlag.TextWordWrap


def _facts(repair: Repair) -> str:
    quality = repair.quality
    scores = quality and f"Mean score {quality.mean:.1f}, weakest {quality.weakest} {quality.worst}"
    facts = "; ".join(filter(None, [scores, *repair.notes]))
    return capitalised(facts)


class RepairList(QListWidget):
    """While the user points at a repair, none moves. The order catches up when they leave."""

    chosen = Signal(int)  # a row

    def __init__(self) -> None:
        super().__init__()
        named(self, "Repairs")
        self.repairs: list[Repair] = []
        self._latest: Sequence[Repair] = ()
        self.setMouseTracking(True)
        self.setItemDelegate(_OfferPainter(self))
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.itemEntered.connect(self._point_at)
        self.itemClicked.connect(lambda item: self.chosen.emit(self.row(item)))

    @property
    def pointed(self) -> Repair | None:
        return next((self.repairs[index.row()] for index in self.selectedIndexes()), None)

    def show_repairs(self, repairs: Sequence[Repair]) -> None:
        self._latest = repairs
        if repairs and self.pointed:
            shown = {each.instructions for each in self.repairs}
            added = [each for each in repairs if each.instructions not in shown]
        else:
            self.clearSelection()
            self.clear()
            self.repairs, added = [], list(repairs)
        for repair in added:
            self.repairs.append(repair)
            item = QListWidgetItem(f"{repair.summary}\n{_facts(repair)}".strip(), self)
            if len(repair.changes) > 1:
                item.setToolTip(plain_tip(repair.description))
        self.setVisible(bool(self.repairs))
        self._fit()

    def leaveEvent(self, event: QEvent) -> None:
        self._let_go()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self._let_go()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if is_enter and self.pointed:
            self.chosen.emit(self.currentRow())
        elif not self.pointed and (is_enter or event.key() == Qt.Key.Key_Down):
            self.setCurrentRow(0, _SELECT)
        else:
            super().keyPressEvent(event)

    def _let_go(self) -> None:
        if self.pointed:
            self.clearSelection()
            self.show_repairs(self._latest)

    def _fit(self) -> None:
        rows = sum(map(self.sizeHintForRow, range(self.count())))
        self.setFixedHeight(min(_MOST_HEIGHT, rows + 2 * self.frameWidth()))

    @Slot(QListWidgetItem)
    def _point_at(self, item: QListWidgetItem) -> None:
        self.setCurrentItem(item, _SELECT)


class _OfferPainter(QStyledItemDelegate):
    def __init__(self, view: RepairList) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, self._box(index.data(), QRect()).height() + 2 * _PADDING)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        look, (sentence, _, facts) = colours(), index.data().partition("\n")
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, QColor(look.accent_soft))
        area = option.rect.adjusted(GAP, _PADDING, 0, 0)
        painter.save()
        for text, colour in ((sentence, look.text), (facts, look.muted)):
            box = self._box(text, area)
            painter.setPen(QColor(colour))
            painter.drawText(box, _WRAPPED, text)
            area.setTop(box.bottom() + 1)
        painter.restore()

    def _box(self, text: str, area: QRect) -> QRect:
        """It always leaves room for a scroll bar, so that one appearing wraps nothing anew."""
        width = self._view.width() - 2 * GAP - self._view.verticalScrollBar().sizeHint().width()
        box = QRect(area.left(), area.top(), width, 0)
        box.setHeight(self._view.fontMetrics().boundingRect(box, _WRAPPED, text).height())
        return box
