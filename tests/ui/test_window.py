from collections import Counter
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QAbstractSpinBox,
    QComboBox,
    QLineEdit,
    QMenu,
    QPlainTextEdit,
    QWidget,
)

from crossword_studio.model.clue import Clue
from crossword_studio.model.puzzle import Style
from crossword_studio.ui import look
from crossword_studio.ui.details import DetailsDialog
from crossword_studio.ui.help import Manual
from crossword_studio.ui.messages import as_sentence
from crossword_studio.ui.start.dialog import NewPuzzleDialog
from crossword_studio.ui.start.samples import SAMPLES
from tests.ui.driving import answer_dialog, command, load, press, type_text

CONTROLS = (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QAbstractSpinBox,
    QComboBox,
    QLineEdit,
    QPlainTextEdit,
)


def unnamed(window):
    """Controls that take the keyboard and have no name. A control's own parts need none."""

    def is_part(widget):
        parent = widget.parentWidget()
        return parent is not None and (isinstance(parent, CONTROLS) or is_part(parent))

    return [
        widget
        for widget in window.findChildren(QWidget)
        if isinstance(widget, CONTROLS)
        and widget.focusPolicy() != Qt.FocusPolicy.NoFocus
        and not is_part(widget)
        and not (widget.accessibleName() or (isinstance(widget, QAbstractButton) and widget.text()))
    ]


def test_every_control_has_a_name(studio):
    command(studio, "Advanced Options")
    command(studio, "Manual")
    NewPuzzleDialog(studio.window, Style.FREEFORM)
    DetailsDialog(studio.window, studio.document.puzzle)
    assert unnamed(studio.window) == []


def test_no_two_commands_share_a_shortcut_or_a_menus_mnemonic(studio):
    actions = studio.window.findChildren(QAction)
    keys = Counter(key.toString() for action in actions for key in action.shortcuts())
    assert [key for key, count in keys.items() if count > 1] == []
    for menu in studio.window.menuBar().findChildren(QMenu):
        texts = [action.text() for action in menu.actions() if "&" in action.text()]
        letters = Counter(text.partition("&")[2][0].lower() for text in texts)
        assert [letter for letter, count in letters.items() if count > 1] == [], texts


def test_it_fits_a_small_screen_and_leaves_the_grid_large(studio):
    assert (studio.window.width(), studio.window.height()) == (1280, 690)
    assert studio.grid_view.squares.rect.height() > 480


def test_the_grid_announces_its_square_and_clue(studio):
    load(studio, "CAT/.../...")
    entry = studio.cursor.entry
    studio.document.edit("Clue", studio.document.puzzle.with_clue(entry, Clue("Mouser", "CAT")))
    press("Right")
    said = studio.grid_view.accessibleDescription()
    assert all(part in said for part in ("Row 1, column 2: A", "1-Across", "Mouser"))


def test_the_look_and_layout_are_remembered(studio, open_window):
    command(studio, "Dark")
    command(studio, "Options Panel")
    studio.window.splitter.moveSplitter(330, 1)
    assert studio.window.close()
    later = open_window()
    assert look.colours() is look.DARK
    assert later.window.splitter.sizes()[0] == 330
    assert later.generation.options.isVisible()
    command(later, "Follow the System")
    assert look.colours() is look.LIGHT


def test_help_holds_the_manual_and_every_shortcut(studio):
    command(studio, "Manual")
    manual = studio.window.findChild(Manual)
    assert manual.page.toPlainText().startswith("Making a puzzle")
    command(studio, "Keyboard Shortcuts")
    text = manual.page.toPlainText()
    actions = [action for action in studio.window.findChildren(QAction) if action.shortcuts()]
    assert all(action.objectName() in text for action in actions)


def test_details_are_one_step_and_the_title_shows_as_typed(studio, monkeypatch):
    def fill_in(dialog):
        dialog.title.setText("<b>Niño</b>")
        dialog.kept_letters.setText("ñ, a, ñ")
        dialog.accept()

    answer_dialog(monkeypatch, DetailsDialog, fill_in)
    before = studio.document.puzzle
    command(studio, "Puzzle Details")
    assert studio.document.puzzle == replace(before, title="<b>Niño</b>", kept_letters="Ñ")
    assert studio.window.windowTitle().startswith("<b>Niño</b>")
    assert studio.window.isWindowModified()


def test_a_new_puzzle_takes_any_size_and_asks_about_unsaved_work(studio, monkeypatch, dialogue):
    def choose(dialog):
        dialog.styles.button(2).click()
        dialog.rows.setValue(3)
        dialog.columns.setValue(100)
        dialog.create_button.click()

    answer_dialog(monkeypatch, NewPuzzleDialog, choose)
    type_text("a")
    dialogue.answers = [None, "Don't Save"]
    command(studio, "New")
    assert studio.document.dirty
    command(studio, "New")
    puzzle = studio.document.puzzle
    assert (puzzle.style, puzzle.grid.height, puzzle.grid.width) == (Style.BRITISH, 3, 100)


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.title)
def test_a_sample_needs_only_generate(studio, monkeypatch, settle, sample):
    answer_dialog(monkeypatch, NewPuzzleDialog, lambda dialog: dialog.samples[sample.title].click())
    command(studio, "New")
    budget = {"steps": 20_000} if sample.style is Style.FREEFORM else {"first_only": True}
    studio.runner.start(**budget, seconds=120, threads=1, seed=1)
    settle(studio)
    puzzle = studio.document.puzzle
    assert puzzle.grid.is_full
    assert all(map(puzzle.clue_text, puzzle.grid.entries))
    must = {answer for answer, word in puzzle.theme_by_answer.items() if word.must}
    assert must <= {entry.answer for entry in puzzle.grid.entries}


@pytest.mark.parametrize(
    ("message", "shown"),
    [
        ("there are no words", "There are no words."),
        ("a.puz: it is damaged", "a.puz: it is damaged"),
    ],
)
def test_errors_read_as_sentences_but_file_names_keep_their_case(message, shown):
    assert as_sentence(message) == shown
