from dataclasses import replace
from itertools import pairwise

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QAction, QGuiApplication

from crossword_studio.clues.draft import Draft, DraftKind
from crossword_studio.model.clue import Clue
from crossword_studio.model.puzzle import Style
from crossword_studio.ui import look
from crossword_studio.ui.clues.suggestions import SuggestionList
from crossword_studio.ui.details import DetailsDialog
from crossword_studio.ui.grid.caption import Caption
from crossword_studio.ui.help import Manual
from crossword_studio.ui.messages import as_sentence
from crossword_studio.ui.start.dialog import NewPuzzleDialog
from crossword_studio.ui.start.samples import SAMPLES
from tests.ui.driving import answer_dialog, command, load, load_freeform, press, type_text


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


def test_help_has_only_the_users_pages_and_follows_links_to_their_headings(studio):
    command(studio, "Manual")
    manual = studio.window.findChild(Manual)
    assert "Methods" in manual.pages and not {"Architecture", "Benchmarks"} & manual.pages.keys()
    for link, heading in [("methods.md#csp-and-anneal", "CSP and anneal"), ("#design", "Design")]:
        manual.page.anchorClicked.emit(QUrl(link))
        assert manual.page.textCursor().block().text() == heading
        assert 0 <= manual.page.cursorRect().top() < 50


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


def test_the_look_follows_the_system_when_it_changes(studio, monkeypatch):
    hints = QGuiApplication.styleHints()
    for scheme, wanted in ((Qt.ColorScheme.Dark, look.DARK), (Qt.ColorScheme.Light, look.LIGHT)):
        monkeypatch.setattr(type(hints), "colorScheme", lambda _, scheme=scheme: scheme)
        hints.colorSchemeChanged.emit(scheme)
        assert look.colours() is wanted


def test_no_clue_filter_is_cut_in_a_narrow_window(studio, qtbot):
    load(studio, "/".join(["." * 100] * 100))
    studio.window.resize(800, 600)
    buttons = studio.clues.filters.buttons.values()
    qtbot.waitUntil(lambda: studio.clues.filters.buttons["All"].text() == "All\n200")
    qtbot.waitUntil(lambda: all(each.width() >= each.sizeHint().width() for each in buttons))


def test_suggestions_are_measured_again_when_the_scroll_bar_appears(studio, qtbot):
    view = studio.clues.findChild(SuggestionList)
    view.offer([Draft("i " * count, DraftKind.DEFINITION) for count in range(20, 60)], "")
    qtbot.waitUntil(view.verticalScrollBar().isVisible)
    qtbot.wait(20)
    boxes = [view.visualItemRect(view.item(row)) for row in range(view.count())]
    assert all(upper.bottom() < lower.top() for upper, lower in pairwise(boxes))


def test_a_painting_tool_says_how_it_is_used(studio):
    load_freeform(studio)
    command(studio, "Block Tool")
    assert "Use Painted Shape" in studio.window.findChild(Caption).clue.text()
