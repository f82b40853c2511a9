import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from crossword_studio.clues.status import ClueLine
from crossword_studio.model import editing
from crossword_studio.model.grid import Direction, Kind
from crossword_studio.model.puzzle import Style, ThemeWord
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.ui.clues.panel import CluePanel
from crossword_studio.ui.grid.linking import LinkDialog
from crossword_studio.ui.theme.edits import place_word
from tests.linked import ROWS, linked
from tests.ui.driving import LEFT, answer_dialog, command, load, press, rows_of, type_text

EMPTY = "...../.#.#./...../.#.#./....."


@pytest.fixture
def panel(studio):
    studio.document.load(linked("1a", "5a"))
    panel = studio.window.findChild(CluePanel)
    studio.window.show_panel(panel, focus=True)
    return panel


def row_of(panel, answer):
    rows = panel.list.rows.rows
    return next(row for row in rows if isinstance(row, ClueLine) and row.entry.answer == answer)


def test_linking_by_mouse_and_keys_then_typing_through_the_parts(studio, monkeypatch):
    load(studio, EMPTY, style=Style.BRITISH)

    def choose(dialog):
        QTest.qWait(1)
        QTest.keyClicks(dialog.names, "1")
        assert "say 1a or 1d" in dialog.outcome.text()
        assert not dialog.link_button.isEnabled()
        QTest.keyClick(dialog.names, Qt.Key.Key_Backspace)
        last = dialog.list.visualItemRect(dialog.list.item(5)).center()
        QTest.mouseClick(dialog.list.viewport(), LEFT, pos=last)
        assert dialog.names.text() == "5a, 3d, "
        dialog.link_button.click()

    studio.cursor.move_to((4, 2))
    answer_dialog(monkeypatch, LinkDialog, choose)
    command(studio, "Link Entries")
    studio.window.activateWindow()
    QTest.qWaitForWindowActive(studio.window)
    studio.grid_view.setFocus()
    type_text("shellkn")
    assert rows_of(studio) == "....K/.#.#N/...../.#.#./SHELL"
    assert (studio.cursor.position, studio.cursor.direction) == ((2, 4), Direction.DOWN)
    press("Home")
    assert (studio.cursor.position, studio.cursor.direction) == ((4, 0), Direction.ACROSS)
    press("Tab")
    assert studio.cursor.entry.label == "1-Down"
    studio.document.undo()
    assert (rows_of(studio), len(studio.document.grid.links)) == (EMPTY, 1)
    studio.cursor.move_to((1, 4), Direction.DOWN)
    command(studio, "Unlink Entries")
    assert studio.document.grid.links == ()


def test_placing_a_long_phrase_splits_it_from_the_cursors_slot(studio):
    load(studio, EMPTY, style=Style.BRITISH, theme=(ThemeWord("black shell"),))
    place_word(studio, 0)
    assert rows_of(studio) == "BLACK/.#.#./...../.#.#./SHELL"
    assert studio.cursor.entry.label == "1,5-Across"
    studio.document.undo()
    assert (rows_of(studio), studio.document.grid.links) == (EMPTY, ())


def test_writing_a_cryptic_clue_with_its_definition_and_explanation(studio, panel):
    assert [panel.list.rows.index(row).data() for row in (1, 3)] == [
        "1,5-Across, BLACKSHELL, missing",
        "5-Across, See 1",
    ]
    press("Down")
    type_text("Adobes")
    assert "one S too many" in row_of(panel, "ABODE").finding.message
    press("Backspace")
    assert row_of(panel, "ABODE").finding.is_exact
    type_text(" ruined home")
    press("F3")
    type_text("? (1,4)")
    press("Tab")
    type_text("ADOBE*")
    press("Return")
    clue = studio.document.puzzle.clues[row_of(panel, "ABODE").entry.slot]
    assert (clue.text, clue.enumeration) == ("Adobe ruined home?", "1,4")
    assert (clue.definitions, clue.explanation) == (((13, 17),), "ADOBE*")
    assert (panel.writer.entry.answer, panel.devices.text()) == ("BRASS", "Devices: anagram\xa01")
    press("Shift+Return")
    assert panel.list.editor.toPlainText() == "Adobe ruined home? (1,4)"
    assert panel.list.explanation.toPlainText() == "ADOBE*"


def test_a_definition_ends_with_its_last_word_but_can_grow_inside(panel):
    type_text("Dark case")
    press("Ctrl+A", "F3", "End")
    type_text("s, lacking")
    press("Home", "Ctrl+Right")
    type_text("old ")
    assert panel.list.editor.content().definitions == ((0, len("Dark old cases")),)


def test_a_marked_number_follows_its_entry(studio, panel):
    type_text("Like 4")
    press("Ctrl+Shift+R")
    type_text(" in 4 ways")
    press("Return", "Esc")
    grid = editing.paint(studio.document.grid, [(1, 2), (3, 2)], Kind.BLOCK, Symmetry.NONE)
    studio.document.edit_grid("Blocks", grid)
    assert row_of(panel, "BLACKSHELL").text == "Like 3 in 4 ways (5,5)"


def test_other_styles_show_no_cryptic_tools(studio, panel):
    load(studio, "/".join(ROWS), style=Style.AMERICAN)
    panel.edit("Kcalb")
    assert not panel.list.explanation.isVisible()
    assert not studio.window.action("Mark Definition").isVisible()
    QTest.keyClick(panel.list.editor, Qt.Key.Key_Tab)
    assert (panel.writer.entry.answer, row_of(panel, "BLACK").finding) == ("ABODE", None)
    assert not panel.devices.isVisible()
