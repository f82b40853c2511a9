"""Repaints a widget a band at a time, so that a huge grid never holds up the event loop."""

from PySide6.QtCore import QObject, QTimer, Slot
from PySide6.QtWidgets import QWidget

_BANDS = 8
_BREATH_MS = 2  # between bands, for whatever else is waiting


class Sweep(QObject):
    def __init__(self, widget: QWidget) -> None:
        super().__init__(widget)
        self._widget = widget
        self._next_band = self._bands_due = 0
        self._timer = QTimer(self, interval=_BREATH_MS)
        self._timer.timeout.connect(self._paint_band)

    @property
    def band_height(self) -> int:
        return -(-self._widget.height() // _BANDS)

    def start(self) -> None:
        """A sweep under way goes on round, so that a stream of frames reaches every band."""
        self._bands_due = _BANDS
        if not self._timer.isActive():
            self._timer.start()

    @Slot()
    def _paint_band(self) -> None:
        height = self.band_height
        self._widget.repaint(0, self._next_band * height, self._widget.width(), height)
        self._next_band = (self._next_band + 1) % _BANDS
        self._bands_due -= 1
        if not self._bands_due:
            self._timer.stop()
