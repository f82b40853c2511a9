"""The status light: whether the grid as it stands has a fill."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import Qt, QTimer, Slot
from PySide6.QtGui import QColor, QIcon, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QToolButton

from crossword_studio.generate.assist.lookahead.state import Fillability
from crossword_studio.ui.context import Context
from crossword_studio.ui.look import colours
from crossword_studio.ui.widgets import counted, named
from crossword_studio.ui.workbench.look_ahead import LookAhead

_LAMP_SIDE = 12
_STEADY_MS = 120  # most searches end sooner than this, and the light should not flicker


class _Reading(NamedTuple):
    text: str
    colour: str  # a field of Colours
    tip: str


_LOOKING = _Reading("Looking…", "muted", "Searching for a fill that keeps your letters.")
_READINGS = {
    Fillability.FILLABLE: _Reading(
        "Fillable", "good", "A fill that keeps your letters has been found."
    ),
    Fillability.FULL: _Reading("Filled", "good", "Every square has its letter."),
    Fillability.UNKNOWN: _Reading(
        "Unknown", "warning", "No fill was found, and none was ruled out. Click to see where."
    ),
    Fillability.IMPOSSIBLE: _Reading(
        "Impossible", "danger", "No fill keeps your letters. Click for the reason and for repairs."
    ),
}


class StatusLight(QToolButton):
    def __init__(
        self, context: Context, look_ahead: LookAhead, clicked: Callable[[], object]
    ) -> None:
        super().__init__(toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._look_ahead = look_ahead
        self._shown: tuple[object, ...] = ()
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.clicked.connect(lambda: clicked())
        self._steady = QTimer(self, singleShot=True, interval=_STEADY_MS)
        self._steady.timeout.connect(self._refresh)
        look_ahead.changed.connect(self._follow)
        context.look.changed.connect(self._refresh)
        self._refresh()

    @Slot()
    def _follow(self) -> None:
        if self._reading() is not _LOOKING:
            self._refresh()
        elif not self._steady.isActive():
            self._steady.start()

    def _reading(self) -> _Reading | None:
        state = self._look_ahead.state
        if state is None:
            return None
        if state.proof.fillability is Fillability.UNKNOWN and self._look_ahead.is_searching:
            return _LOOKING
        reading = _READINGS.get(state.proof.fillability)
        unlisted = state.propagation.unlisted if state.propagation else 0
        if reading is None or not unlisted or reading.colour != "good":
            return reading
        return reading._replace(
            text=f"{reading.text} · {unlisted} unlisted",
            tip=f"{reading.tip} It takes {counted(unlisted, 'unlisted answer')} of yours on trust.",
        )

    @Slot()
    def _refresh(self) -> None:
        reading = self._reading()
        self.setVisible(reading is not None)
        if reading is not None and (reading, colours()) != self._shown:
            self._shown = (reading, colours())
            self.setText(reading.text)
            self.setIcon(self._lamp(QColor(getattr(colours(), reading.colour))))
            named(self, f"Fill status: {reading.text}", reading.tip)

    def _lamp(self, colour: QColor) -> QIcon:
        ratio = self.devicePixelRatioF()
        lamp = QPixmap(round(_LAMP_SIDE * ratio), round(_LAMP_SIDE * ratio))
        lamp.setDevicePixelRatio(ratio)
        lamp.fill(Qt.GlobalColor.transparent)
        with QPainter(lamp) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(Qt.PenStyle.NoPen))
            painter.setBrush(colour)
            painter.drawEllipse(1, 1, _LAMP_SIDE - 2, _LAMP_SIDE - 2)
        return QIcon(lamp)
