from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Snapshot
from crossword_studio.ui.workbench.snapshot_dialog import SnapshotDialog
from tests.ui.driving import LEFT, answer_dialog, command, press, rows_of, type_text


@pytest.fixture
def check(bench, load, rest):
    load("CAT/ORE/WED")
    press("Alt+5")
    rest()
    return bench.check


def click_line(check, text):
    (item,) = check.list.findItems(text, Qt.MatchFlag.MatchContains)
    QTest.mouseClick(check.list.viewport(), LEFT, pos=check.list.visualItemRect(item).center())


def test_figures_and_histograms(studio, check):
    assert [figure.text() for figure in check.figures.values()] == ["6", "0", "3.00", "62.5"]
    assert check.lengths.counts == {"3": 6}
    assert (check.letters.counts["E"], check.letters.counts["Q"]) == (2, 0)
    QTest.mouseClick(check.letters, LEFT, pos=check.letters.bar_rect(4).center().toPoint())
    assert studio.cursor.selection == {(1, 2), (2, 1)}


def test_a_click_goes_to_the_weakest_entry(studio, check):
    click_line(check, "55   TED")
    assert studio.cursor.entry.answer == "TED" and not studio.cursor.selection


def test_problems_follow_edits_and_lead_to_their_place(qtbot, studio, check):
    assert "No problems" in check.verdict.text()
    studio.grid_view.setFocus()
    type_text("x")
    qtbot.waitUntil(lambda: "2 problems" in check.verdict.text(), timeout=30_000)
    click_line(check, "XOW (1-Down) is not in the word list")
    assert studio.cursor.entry.label == "1-Down"


def test_a_snapshot_is_compared_and_restored_with_its_clues(
    studio, load, rest, dialogue, monkeypatch
):
    def go_back(dialog):
        assert dialog.left.choice.currentText() == "<b>First</b> try"
        assert dialog.left.words.toPlainText() == "Only here: COW 60, CAT 80"
        assert "BAT" in dialog.right.words.toPlainText()
        dialog.back_button.click()

    load("CAT/ORE/WED")
    puzzle = studio.document.puzzle
    studio.document.edit("Clue", puzzle.with_clue(puzzle.grid.entries[0], Clue("Tom", "CAT")))
    dialogue.answers.append(" <b>First</b>  try")
    press("F2")
    type_text("b")
    answer_dialog(monkeypatch, SnapshotDialog, go_back)
    press("Shift+F2")
    rest()
    assert rows_of(studio) == "CAT/ORE/WED"
    assert studio.document.puzzle.clue_text(studio.document.grid.entries[0]) == "Tom"
    studio.document.undo()
    assert rows_of(studio) == "BAT/ORE/WED"


def test_snapshots_of_any_size_are_renamed_and_deleted(studio, load, dialogue, monkeypatch):
    def tidy(dialog):
        dialog.delete_button.click()
        dialogue.answers.append("Big")
        dialog.rename_button.click()
        dialog.reject()

    big = Snapshot("A", Grid.blank(9, 5))
    load("CAT/ORE/WED", snapshots=(big, Snapshot("B", Grid.blank(3, 3))))
    answer_dialog(monkeypatch, SnapshotDialog, tidy)
    press("Shift+F2")
    assert studio.document.puzzle.snapshots == (replace(big, name="Big"),)


def test_without_a_theme_list_both_word_limits_are_given(studio, bench, load, rest):
    load("/".join(["." * 15] * 15))
    command(studio, "Check Panel")
    rest()
    assert bench.check.limits.text() == "At most 78 words, or 72 if themeless"
