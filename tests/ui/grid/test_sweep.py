from PySide6.QtGui import QRegion
from PySide6.QtWidgets import QWidget

from crossword_studio.ui.grid.sweep import Sweep


class Recorder(QWidget):
    def __init__(self):
        super().__init__()
        self.painted = []

    def paintEvent(self, event):
        self.painted.append(event.rect())


def test_a_sweep_repaints_everything_but_never_much_at_once(qtbot):
    widget = Recorder()
    qtbot.addWidget(widget)
    widget.resize(200, 203)
    widget.show()
    qtbot.waitUntil(lambda: bool(widget.painted))
    widget.painted.clear()
    Sweep(widget).start()
    qtbot.waitUntil(lambda: sum(widget.painted, QRegion()) == QRegion(widget.rect()))
    assert max(rect.height() for rect in widget.painted) < widget.height() / 2
