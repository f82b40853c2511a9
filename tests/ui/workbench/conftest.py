import pytest
from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication

from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.generation.preferences import ALLOW_NEAR_DUPLICATES
from tests.ui.conftest import PATIENCE_MS

WORDS = {"CAT": 80, "BAT": 70, "BOW": 65, "TED": 55, "ZAP": 90, "HAT": 30, "HOW": 60}
WORDS |= dict.fromkeys(["ORE", "WED", "COW", "ARE"], 60)


@pytest.fixture
def point_at():
    """Moves the mouse on to a row. QTest's own move may arrive late."""

    def point(view, row):
        QApplication.processEvents()
        centre = QPointF(view.visualRect(view.model().index(row, 0)).center())
        none, plain = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier
        move = QMouseEvent(QEvent.Type.MouseMove, centre, centre, none, none, plain)
        QApplication.sendEvent(view.viewport(), move)
        return centre.toPoint()

    return point


@pytest.fixture
def rest(studio, qtbot):
    """Waits until the window has nothing left to do."""

    def wait():
        look_ahead = studio.workbench.look_ahead
        qtbot.waitUntil(
            lambda: look_ahead.is_current and not studio.tasks.busy, timeout=PATIENCE_MS
        )

    return wait


@pytest.fixture
def bench(studio, rest):
    """The workbench, with a word list small enough to reason about."""
    rest()
    studio.words.set(Lexicon.from_scores(WORDS))
    studio.runner.preferences.set(ALLOW_NEAR_DUPLICATES, True)
    return studio.workbench


@pytest.fixture
def load(studio, bench, rest):
    """Opens rows joined by slashes, with the Fill panel showing. Small letters are pencilled."""

    def open_rows(rows, **fields):
        grid = Grid.from_strings(rows.split("/"))
        pencil = {
            at: cell._replace(text=cell.text.upper(), pencilled=True)
            for at, cell in grid.items()
            if cell.text.islower()
        }
        studio.document.load(Puzzle(grid.with_cells(pencil), **fields))
        studio.window.show_panel(bench.fill)
        studio.grid_view.setFocus()
        rest()

    return open_rows
