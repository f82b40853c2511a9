"""The pages as they will print, one at a time."""

from PySide6.QtCore import QMarginsF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QImage,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QShortcut,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QWidget

from crossword_studio.render.page import Page
from crossword_studio.ui.widgets import button, column, label, named, row

_DESK = QColor(128, 128, 128, 60)  # sets off white paper in both the light and the dark look
_EDGE = QColor(0, 0, 0, 70)
_DESK_MARGIN = 12
_OVERSAMPLING = 2  # a page's hairlines are thinner than a pixel
_WHEEL_NOTCH = 120
_SCROLL_STEP = 24
_ZOOMS = (1.0, 1.5, 2.0, 3.0, 4.0)  # times the size that fits
_STEPS: dict[int, int] = {
    Qt.Key.Key_PageDown: 1,
    Qt.Key.Key_Right: 1,
    Qt.Key.Key_PageUp: -1,
    Qt.Key.Key_Left: -1,
}


class Preview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.pages: list[Page] = []
        self.index = 0
        self._wheel_turn = 0
        self.sheet = named(_Sheet(), "Page preview")
        self.position = label("Laying out…", "muted")
        self.previous = button("Previous", lambda: self.turn(-1), "quiet", "Page Up")
        self.next = button("Next", lambda: self.turn(1), "quiet", "Page Down")
        self.smaller = button("Zoom Out", lambda: self.zoom(-1), "quiet", "Ctrl+minus")
        self.larger = button("Zoom In", lambda: self.zoom(1), "quiet", "Ctrl+plus")
        turning = (self.previous, self.position, self.next)
        self.setLayout(column(self.sheet, row(*turning, None, self.smaller, self.larger, gap=4)))
        for keys, step in (("Ctrl++", 1), ("Ctrl+=", 1), ("Ctrl+-", -1), ("Ctrl+0", -len(_ZOOMS))):
            QShortcut(QKeySequence(keys), self).activated.connect(lambda by=step: self.zoom(by))
        self.sheet.double_clicked.connect(self._zoom_in_or_fit)
        self.zoom(0)

    def show_pages(self, pages: list[Page], from_start: bool) -> None:
        self.pages = pages
        self.turn(-self.index if from_start else 0)

    def clear(self, reason: str) -> None:
        self.pages, self.index = [], 0
        self.sheet.show_page(None)
        self.position.setText(reason)
        self.previous.setEnabled(False)
        self.next.setEnabled(False)

    def turn(self, step: int) -> None:
        if not self.pages:
            return
        self.index = max(0, min(len(self.pages) - 1, self.index + step))
        self.sheet.show_page(self.pages[self.index])
        self.position.setText(f"Page {self.index + 1} of {len(self.pages)}")
        self.previous.setEnabled(self.index > 0)
        self.next.setEnabled(self.index < len(self.pages) - 1)

    def zoom(self, step: int) -> None:
        level = max(0, min(len(_ZOOMS) - 1, _ZOOMS.index(self.sheet.zoom) + step))
        self.sheet.set_zoom(_ZOOMS[level])
        self.smaller.setEnabled(level > 0)
        self.larger.setEnabled(level < len(_ZOOMS) - 1)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _STEPS:
            self.turn(_STEPS[event.key()])
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._wheel_turn += event.angleDelta().y()
        if notches := int(self._wheel_turn / _WHEEL_NOTCH):
            self._wheel_turn = 0
            if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
                self.zoom(notches)
            elif self.sheet.fits:
                self.turn(-notches)

    def _zoom_in_or_fit(self) -> None:
        self.zoom(2 if self.sheet.fits else -len(_ZOOMS))


class _Sheet(QAbstractScrollArea):
    """It keeps the keys and the wheel only when there is something to scroll."""

    double_clicked = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._page: Page | None = None
        self.zoom = _ZOOMS[0]
        self.setMinimumSize(320, 320)
        self.setFrameShape(QFrame.Shape.NoFrame)

    @property
    def fits(self) -> bool:
        return self.zoom == _ZOOMS[0]

    def show_page(self, page: Page | None) -> None:
        self._page = page
        self._set_ranges()

    def set_zoom(self, zoom: float) -> None:
        self.zoom = zoom
        self._set_ranges()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._set_ranges()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.double_clicked.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.fits or event.key() in (Qt.Key.Key_PageUp, Qt.Key.Key_PageDown):
            event.ignore()
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.fits or event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            event.ignore()
        else:
            super().wheelEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        view = self.viewport().rect()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(view, _DESK)
            if self._page is None:
                return
            paper = QRectF(view.topLeft(), self._paper_size())
            paper.moveCenter(QRectF(view).center())
            paper.translate(-self.horizontalScrollBar().value(), -self.verticalScrollBar().value())
            painter.fillRect(paper.toRect().adjusted(-1, -1, 1, 2), _EDGE)
            seen = paper.toRect() & view
            pixels = seen.size() * self.devicePixelRatioF()
            image = QImage(pixels * _OVERSAMPLING, QImage.Format.Format_RGB32)
            image.fill(Qt.GlobalColor.white)
            with QPainter(image) as fine:
                fine.setWindow(seen)
                self._page.paint(fine, paper)
            smooth = Qt.TransformationMode.SmoothTransformation
            painter.drawImage(seen, image.scaled(pixels, mode=smooth))

    def _paper_size(self) -> QSize:
        if self._page is None:
            return QSize()
        desk = QRectF(self.rect()).marginsRemoved(QMarginsF() + _DESK_MARGIN)
        fitted = self._page.size.scaled(desk.size(), Qt.AspectRatioMode.KeepAspectRatio)
        return (fitted * self.zoom).toSize()

    def _set_ranges(self) -> None:
        """A bar's zero is the middle of the page, and zooming keeps to the same part of it."""
        spare, view = self._paper_size() - self.viewport().size(), self.viewport()
        for bar, beyond, seen in (
            (self.horizontalScrollBar(), spare.width(), view.width()),
            (self.verticalScrollBar(), spare.height(), view.height()),
        ):
            reach = 0 if self.fits else max(0, beyond // 2 + _DESK_MARGIN)
            share = bar.value() / max(1, bar.maximum())
            bar.setRange(-reach, reach)
            bar.setValue(round(share * reach))
            bar.setPageStep(seen)
            bar.setSingleStep(_SCROLL_STEP)
        view.update()
