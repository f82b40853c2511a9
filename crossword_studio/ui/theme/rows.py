"""The rows of the theme list: how each is drawn, and dragging one to another place."""

from itertools import groupby
from typing import cast

from PySide6.QtCore import QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFont, QMouseEvent, QPainter, QTextLayout
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from crossword_studio.model.puzzle import ThemeWord
from crossword_studio.ui.grid.picture import translucent
from crossword_studio.ui.icons import paint_icon
from crossword_studio.ui.look import GAP, colours
from crossword_studio.ui.theme.listing import Index, ThemeModel

_ICON = 16
_MARKED_SPACING = 3.0  # pixels more between letters, so that outlines pass between them


class ThemeList(QListView):
    """The rows change places while one is dragged, so the list always shows the order to be."""

    dragged = Signal(int, int, object)  # from a row, to a row, and a key for the whole drag

    def __init__(self, model: ThemeModel) -> None:
        super().__init__(uniformItemSizes=True)
        self.setModel(model)
        self.setItemDelegate(ThemeRow(model))
        self.setSelectionMode(QListView.SelectionMode.ExtendedSelection)
        self._held: int | None = None  # the row under the button
        self._drag = object()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        index = self.indexAt(event.position().toPoint())
        is_plain = event.button() == Qt.MouseButton.LeftButton and not event.modifiers()
        self._held, self._drag = index.row() if index.isValid() and is_plain else None, object()
        super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._held is None:
            super().mouseMoveEvent(event)
            return
        box = self.visualRect(self.model().index(self._held, 0))
        rows = int((event.position().y() - box.top()) // max(1, box.height()))
        row = max(0, min(self._held + rows, self.model().rowCount() - 1))
        if row != self._held:
            self.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
            start, self._held = self._held, row
            self.dragged.emit(start, row, self._drag)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._held = None
        self.viewport().unsetCursor()
        super().mouseReleaseEvent(event)


class ThemeRow(QStyledItemDelegate):
    """The word and its place; below them its partner and clue, or the reason it was left out."""

    def __init__(self, model: ThemeModel) -> None:
        super().__init__(model)
        self._model = model

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, 2 * option.fontMetrics.height() + GAP + 4)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        model, row = self._model, index.row()
        word, standing = model.puzzle.theme[row], model.standing(row)
        ink, is_out = colours(), standing.state == "left-out"
        painter.save()
        painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, QColor(ink.accent_soft))
        box, line = option.rect.adjusted(GAP, 5, -GAP, 0), option.fontMetrics.height()
        tone = {"placed": ink.good, "waiting": ink.disabled}.get(standing.state, ink.warning)
        paint_icon(painter, QRectF(box.left(), box.top(), _ICON, _ICON), standing.state, tone)
        first = QRect(box.left() + _ICON + GAP, box.top(), box.width() - _ICON - GAP, line)
        place = "Left out" if is_out else standing.text
        quiet = ink.warning if is_out or model.lacks_partner(row) else ink.muted
        painter.setFont(option.font)
        _write(painter, first, place, quiet, Qt.AlignmentFlag.AlignRight)
        notes = " · ".join(model.notes(row)) or "No clue of your own"
        below = standing.text if is_out and not model.lacks_partner(row) else notes
        _write(painter, first.translated(0, line + 2), below, quiet)
        first.setWidth(first.width() - option.fontMetrics.horizontalAdvance(place) - GAP)
        font = QFont(option.font)
        font.setBold(word.must)
        if word.marks:
            font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, _MARKED_SPACING)
        painter.setFont(font)
        if word.marks:
            _paint_marks(painter, first, word)
        _write(painter, first, word.text, ink.text)
        painter.restore()


def _paint_marks(painter: QPainter, box: QRect, word: ThemeWord) -> None:
    """Behind the text: a grey patch for shading, a ring around circles and a box for a rebus."""
    layout = QTextLayout(_shown(painter, box, word.text), painter.font())
    layout.beginLayout()
    line = layout.createLine()
    layout.endLayout()

    def patches(indexes: frozenset[int], reach_back: int = 0) -> list[QRectF]:
        found = []
        letters = [index for index, sign in enumerate(layout.text()) if sign.isalnum()]
        for is_marked, run in groupby(range(len(letters)), lambda n: letters[n] in indexes):
            if not is_marked:
                continue
            numbers = list(run)
            start, end = letters[max(0, numbers[0] - reach_back)], letters[numbers[-1]] + 1
            left, right = sorted(
                cast(tuple[float, int], line.cursorToX(i))[0] for i in (start, end)
            )
            found.append(
                QRectF(
                    box.left() + left - _MARKED_SPACING / 2,
                    box.top() - 0.5,
                    right - left,
                    box.height() + 1,
                )
            )
        return found

    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for patch in patches(word.marks.shaded):
        painter.fillRect(patch, translucent(colours().muted, 0.35))
    painter.setPen(QColor(colours().accent))
    for patch in patches(word.marks.circled):
        radius = min(patch.width(), patch.height()) / 3
        painter.drawRoundedRect(patch, radius, radius)
    painter.setPen(QColor(colours().muted))
    for patch in patches(word.marks.joined, reach_back=1):
        painter.drawRect(patch)


def _shown(painter: QPainter, box: QRect, text: str) -> str:
    one_line = " ".join(text.split())
    return painter.fontMetrics().elidedText(one_line, Qt.TextElideMode.ElideRight, box.width())


def _write(
    painter: QPainter,
    box: QRect,
    text: str,
    colour: str,
    side: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignLeft,
) -> None:
    painter.setPen(QColor(colour))
    painter.drawText(box, side | Qt.AlignmentFlag.AlignVCenter, _shown(painter, box, text))
