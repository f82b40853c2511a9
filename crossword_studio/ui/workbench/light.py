"""The status light: whether the grid as it stands has a fill."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import Qt, QTimer, Slot
from PySide6.QtGui import QColor, QIcon, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QToolButton

from crossword_studio.generate.assist.lookahead.state import Prospect
from crossword_studio.ui.context import Context
from crossword_studio.ui.look import colours
from crossword_studio.ui.widgets import counted, named
from crossword_studio.ui.workbench.look_ahead import Lookout

_LAMP_SIDE = 12
_STEADY_MS = 120  # most searches end sooner than this, and the light should not flicker


class _State(NamedTuple):
    text: str
    colour: str  # a field of Colours
    tip: str


_LOOKING = _State("Looking…", "muted", "Searching for a fill that keeps your letters.")
_STATES = {
    Prospect.FILLABLE: _State("Fillable", "good", "A fill that keeps your letters has been found."),
    Prospect.FULL: _State("Filled", "good", "Every square has its letter."),
    Prospect.UNKNOWN: _State(
        "Unknown", "warning", "No fill was found, and none was ruled out. Click to see where."
    ),
    Prospect.IMPOSSIBLE: _State(
        "Impossible", "danger", "No fill keeps your letters. Click for the reason and for repairs."
    ),
}


class StatusLight(QToolButton):
    def __init__(self, context: Context, lookout: Lookout, clicked: Callable[[], object]) -> None:
        super().__init__(toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._lookout = lookout
        self._shown: tuple[object, ...] = ()
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.clicked.connect(lambda: clicked())
        self._steady = QTimer(self, singleShot=True, interval=_STEADY_MS)
        self._steady.timeout.connect(self._refresh)
        lookout.changed.connect(self._follow)
        context.look.changed.connect(self._refresh)
        self._refresh()

    @Slot()
    def _follow(self) -> None:
        if self._state() is not _LOOKING:
            self._refresh()
        elif not self._steady.isActive():
            self._steady.start()

    def _state(self) -> _State | None:
        outlook = self._lookout.outlook
        if outlook is None:
            return None
        if outlook.proof.prospect is Prospect.UNKNOWN and self._lookout.is_searching:
            return _LOOKING
        state = _STATES.get(outlook.proof.prospect)
        unlisted = outlook.survey.unlisted if outlook.survey else 0
        if state is None or not unlisted or state.colour != "good":
            return state
        return state._replace(
            text=f"{state.text} · {unlisted} unlisted",
            tip=f"{state.tip} It takes {counted(unlisted, 'unlisted answer')} of yours on trust.",
        )

    @Slot()
    def _refresh(self) -> None:
        state = self._state()
        self.setVisible(state is not None)
        if state is not None and (state, colours()) != self._shown:
            self._shown = (state, colours())
            self.setText(state.text)
            self.setIcon(self._lamp(QColor(getattr(colours(), state.colour))))
            named(self, f"Fill status: {state.text}", state.tip)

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
