"""A small bar chart whose bars can be chosen, with the mouse or the keys."""

from collections.abc import Mapping

from PySide6.QtCore import QEvent, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFont, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from crossword_studio.ui.grid.picture import translucent
from crossword_studio.ui.look import colours
from crossword_studio.ui.widgets import named

_HEIGHT = 62
_WIDEST_BAR = 30
_NARROWEST_LABELLED = 10
_SMALL_TEXT = 0.72
_STEPS: dict[int, int] = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}


class Histogram(QWidget):
    chosen = Signal(str)  # a bar's name

    def __init__(self, name: str, tip: str) -> None:
        super().__init__(mouseTracking=True, focusPolicy=Qt.FocusPolicy.TabFocus)
        named(self, name, tip)
        self.counts: Mapping[str, int] = {}
        self._pointed: int | None = None
        self.setFixedHeight(_HEIGHT)

    def show_counts(self, counts: Mapping[str, int]) -> None:
        self.counts, self._pointed = counts, None
        self.setAccessibleDescription(", ".join(f"{name}: {n}" for name, n in counts.items()))
        self.update()

    def bar_rect(self, index: int) -> QRectF:
        width = min(_WIDEST_BAR, self.width() / len(self.counts))
        return QRectF(index * width, 0, width, self.height())

    def paintEvent(self, event: QPaintEvent) -> None:
        look, font = colours(), QFont(self.font())
        font.setPointSizeF(font.pointSizeF() * _SMALL_TEXT)
        narrow = QFont(font)
        narrow.setStretch(QFont.Stretch.Condensed)
        tallest = max(self.counts.values(), default=0) or 1
        centred = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip
        with QPainter(self) as painter:
            painter.setFont(font)
            line = painter.fontMetrics().height()
            painter.setPen(QColor(look.muted))
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignRight, self.accessibleName())
            floor, room = self.height() - line, self.height() - 2 * line
            for index, (name, count) in enumerate(self.counts.items()):
                box, is_pointed = self.bar_rect(index), index == self._pointed
                height = max(1, round(room * count / tallest))
                bar = QRectF(box.left() + 1, floor - height, max(1, box.width() - 2), height)
                shade = translucent(look.accent, 1 if is_pointed else 0.6)
                painter.fillRect(bar, shade if count else QColor(look.border))
                if box.width() >= _NARROWEST_LABELLED or is_pointed:
                    painter.setPen(QColor(look.text if count else look.disabled))
                    painter.drawText(QRectF(box.left(), floor, box.width(), line), centred, name)
                    painter.setPen(QColor(look.muted))
                    above = QRectF(box.left(), bar.top() - line, box.width(), line)
                    fits = painter.fontMetrics().horizontalAdvance(f"{count} ") < box.width()
                    painter.setFont(font if fits else narrow)
                    painter.drawText(above, centred, str(count or ""))
                    painter.setFont(font)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        bars = range(len(self.counts))
        self._point(next((i for i in bars if self.bar_rect(i).contains(event.position())), None))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)
        self._choose()

    def leaveEvent(self, event: QEvent) -> None:
        self._point(None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in _STEPS or not self.counts:
            super().keyPressEvent(event)
            return
        step = 0 if self._pointed is None else self._pointed + _STEPS[event.key()]
        self._point(step % len(self.counts))
        self._choose()

    def _point(self, index: int | None) -> None:
        self._pointed = index
        self.update()

    def _choose(self) -> None:
        if self._pointed is not None:
            self.chosen.emit(list(self.counts)[self._pointed])
