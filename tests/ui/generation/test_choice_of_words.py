"""The options that choose the kind of fill, from the panel to the search."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QPushButton, QSlider

from crossword_studio.generate.protocol import Outcome, Status
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, ThemeWord
from crossword_studio.ui.generation import runner
from crossword_studio.workflow.generating import RunResult


def banner_text(studio):
    return studio.window.banner.detail.text()


def options_for(studio, puzzle):
    studio.document.load(puzzle)
    studio.window.show_panel(studio.generation.options)
    return studio.generation.options


def test_the_slider_and_classroom_reach_the_search_and_a_failure_names_the_box(
    studio, generate, qtbot, monkeypatch
):
    asked = []

    def fail(method, request, monitor):
        asked.append((request.liveliness, request.classroom))
        return RunResult(Outcome(Status.TIMEOUT), None, 1)

    monkeypatch.setattr(runner, "run_explaining", fail)
    options = options_for(studio, Puzzle(Grid.blank(4, 4)))
    qtbot.keyClick(options.findChild(QSlider), Qt.Key.Key_End)
    generate()
    assert "untick" not in banner_text(studio)
    qtbot.keyClick(options.findChild(QSlider), Qt.Key.Key_Home)
    next(box for box in options.findChildren(QCheckBox) if "classroom" in box.text()).click()
    generate()
    assert asked == [(100, False), (0, True)]
    assert "untick “Only classroom words”" in banner_text(studio)


def test_a_pattern_of_ones_own_can_be_called_themeless(studio):
    options = options_for(studio, Puzzle(Grid.from_strings(["#...", "....", "....", "...#"])))
    assert options.themeless.isVisible()
    options.themeless.click()
    assert studio.document.puzzle.is_themeless


def test_two_words_with_no_partners_may_seed_a_themeless(studio, generate):
    theme = (ThemeWord("pizza party"), ThemeWord("doomscrolling"))
    studio.document.load(Puzzle(Grid.blank(15, 15), theme=theme))
    generate()
    assert "PIZZAPARTY has no partner" in banner_text(studio)
    assert "DOOMSCROLLING has no" not in banner_text(studio)
    next(
        b for b in studio.window.banner.findChildren(QPushButton) if "themeless" in b.text()
    ).click()
    studio.runner.cancel()
    assert studio.document.puzzle.is_themeless
