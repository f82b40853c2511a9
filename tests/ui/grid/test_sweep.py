from types import SimpleNamespace

from PySide6.QtGui import QRegion
from PySide6.QtWidgets import QWidget

from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.ui import tasks
from crossword_studio.ui.grid import view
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


def test_a_huge_grid_is_never_painted_at_once_and_ends_up_whole(studio, qtbot, monkeypatch):
    painted, paint = [], view.paint_picture

    def record(painter, picture, squares, area):
        painted.append(area.toRect())
        paint(painter, picture, squares, area)

    studio.document.load(Puzzle(Grid.blank(100, 100), Style.FREEFORM))
    monkeypatch.setattr(view, "paint_picture", record)
    viewport = studio.grid_view.viewport()
    viewport.repaint()
    assert not painted
    qtbot.waitUntil(lambda: QRegion(viewport.rect()).subtracted(sum(painted, QRegion())).isEmpty())
    assert max(rect.height() for rect in painted) < viewport.height() / 2


def test_workers_wait_while_a_large_grid_is_drawn(context, settle, monkeypatch):
    waits = []
    monkeypatch.setattr(tasks, "time", SimpleNamespace(monotonic=lambda: 1, sleep=waits.append))
    for side in (15, 60):
        context.document.load(Puzzle(Grid.blank(side, side)))
        context.tasks.start(lambda _: None)
        settle(context)
    assert waits[0] == 0 < waits[1]


def test_looking_ahead_still_follows_a_large_grid(studio, qtbot):
    look_ahead = studio.workbench.look_ahead
    studio.document.load(Puzzle(Grid.blank(31, 31), Style.FREEFORM))
    assert not look_ahead.is_current
    qtbot.waitUntil(lambda: look_ahead.is_current and bool(look_ahead.state), timeout=60_000)
    assert look_ahead.state.request.puzzle.grid.width == 31
