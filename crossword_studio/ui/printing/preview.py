"""The pages as they will print, one at a time."""

from PySide6.QtCore import QMarginsF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QKeyEvent, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from crossword_studio.render.page import Page
from crossword_studio.ui.widgets import button, column, label, named, row

_DESK = QColor(128, 128, 128, 60)  # sets off white paper in both the light and the dark look
_EDGE = QColor(0, 0, 0, 70)
_DESK_MARGIN = 12
_OVERSAMPLING = 2  # a page's hairlines are thinner than a pixel
_WHEEL_NOTCH = 120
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
        self.position = label(role="muted")
        self.previous = button("Previous", lambda: self.turn(-1), "quiet", "Page Up")
        self.next = button("Next", lambda: self.turn(1), "quiet", "Page Down")
        self.setLayout(column(self.sheet, row(None, self.previous, self.position, self.next, None)))

    def show_pages(self, pages: list[Page], from_start: bool) -> None:
        self.pages = pages
        self.turn(-self.index if from_start else 0)

    def turn(self, step: int) -> None:
        self.index = max(0, min(len(self.pages) - 1, self.index + step))
        self.sheet.show_page(self.pages[self.index])
        self.position.setText(f"Page {self.index + 1} of {len(self.pages)}")
        self.previous.setEnabled(self.index > 0)
        self.next.setEnabled(self.index < len(self.pages) - 1)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _STEPS:
            self.turn(_STEPS[event.key()])
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._wheel_turn += event.angleDelta().y()
        if notches := int(self._wheel_turn / _WHEEL_NOTCH):
            self._wheel_turn = 0
            self.turn(-notches)


class _Sheet(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._page: Page | None = None
        self.setMinimumSize(320, 320)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)

    def show_page(self, page: Page) -> None:
        self._page = page
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._page is None:
            return
        desk = QRectF(self.rect()).marginsRemoved(QMarginsF() + _DESK_MARGIN)
        paper = QRectF(desk)
        paper.setSize(self._page.size.scaled(desk.size(), Qt.AspectRatioMode.KeepAspectRatio))
        paper.moveCenter(desk.center())
        shown = paper.toRect()
        pixels = shown.size() * self.devicePixelRatioF()
        image = QImage(pixels * _OVERSAMPLING, QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        with QPainter(image) as painter:
            self._page.paint(painter, QRectF(image.rect()))
        image = image.scaled(pixels, mode=Qt.TransformationMode.SmoothTransformation)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), _DESK)
            painter.fillRect(shown.adjusted(-1, -1, 1, 2), _EDGE)
            painter.drawImage(shown, image)
