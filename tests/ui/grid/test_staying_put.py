"""The grid stays under the hand, and has room in a small window."""

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from crossword_studio.ui.window import Studio
from tests.ui.conftest import PATIENCE_MS
from tests.ui.driving import LEFT, PLAIN, command, load, load_freeform, point_in, press, rows_of


@pytest.fixture
def with_results(studio, designed):
    studio.window.resize(1024, 640)
    QTest.qWait(5)


def drag_slowly(studio, squares):
    """The hand aims at where the squares lay at the start, while the window lays itself out."""
    viewport, window = studio.grid_view.viewport(), studio.window
    points = [viewport.mapTo(window, point_in(studio, square)) for square in squares]
    QTest.mousePress(viewport, LEFT, PLAIN, viewport.mapFrom(window, points[0]))
    for point in points:
        QTest.qWait(5)
        QTest.mouseMove(viewport, viewport.mapFrom(window, point))
    QTest.mouseRelease(viewport, LEFT, PLAIN, viewport.mapFrom(window, points[-1]))


def circled(studio):
    return [at for at, cell in studio.document.grid.items() if cell.circled]


def test_a_drag_that_closes_the_results_and_a_banner_circles_what_it_passed(studio, with_results):
    studio.window.banner.post("A note", "of\nseveral\nlines")
    QTest.qWait(5)
    view = studio.grid_view
    side = view.squares.side
    squares = list(studio.document.grid.entries[-1].slot.cells)
    command(studio, "Circle Tool")
    drag_slowly(studio, squares)
    assert studio.generation.thumbnails.isHidden()
    assert (circled(studio), view.squares.side) == (squares, side)
    QApplication.sendEvent(view, QEvent(QEvent.Type.Leave))
    assert view.squares.side > side


def test_circling_a_theme_answer_leaves_the_results_open(studio, with_results, settle):
    command(studio, "Circle Tool")
    drag_slowly(studio, studio.theme.model.standing(0).entry.slot.cells[2:5])
    thumbnails = studio.generation.thumbnails
    assert thumbnails.isVisible()
    thumbnails.setCurrentRow(1)
    settle(studio)
    assert "".join(studio.document.grid[at].text for at in circled(studio)) == "TRA"
    assert thumbnails.isVisible()


def test_the_cursor_moves_on_after_a_rebus(studio, dialogue):
    load(studio)
    dialogue.answers = ["star"]
    press("Ctrl+R", "T")
    assert (rows_of(studio)[:5], studio.document.grid[0, 1].text) == ("#ST..", "STAR")


def test_a_small_window_gives_the_grid_its_share(studio, with_results):
    assert studio.window.width() == 1024
    assert studio.grid_view.squares.rect.width() >= 0.37 * 1024
    studio.generation.thumbnails.hide()
    QTest.qWait(5)
    assert studio.grid_view.squares.rect.width() >= 0.42 * 1024
    studio.window.resize(1440, 900)
    QTest.qWait(5)
    assert [tabs.width() for tabs in studio.window.sides.values()] == [290, 360]


def test_a_runs_text_is_whole_in_a_small_window(studio, qtbot):
    studio.window.resize(1024, 640)
    load_freeform(studio, side=9)
    studio.runner.start(seconds=600, threads=1, seed=1, options={"pad": True})
    controls = studio.generation.controls
    qtbot.waitUntil(lambda: "words" in controls.figures.text(), timeout=PATIENCE_MS)
    for line in (controls.activity, controls.figures):
        assert 0 < line.fontMetrics().horizontalAdvance(line.text()) <= line.width()
    assert "…" not in controls.activity.text()[:-1]
    assert controls.figures.text().endswith("of 600 s")


def test_a_window_that_opens_small_squeezes_its_panels_but_remembers_their_widths(open_window):
    def small():
        studio = Studio()
        studio.window.resize(1024, 640)
        studio.window.show()
        assert studio.window.canvas.width() > 460
        return studio

    assert [tabs.width() for tabs in open_window(small).window.sides.values()] == [290, 360]
