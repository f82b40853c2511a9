from pypdf import PdfReader
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFileDialog

from crossword_studio.ui.files import choosing
from crossword_studio.ui.generation.preferences import CLUABLE_ONLY, FIRST_ONLY, SEED, THREADS
from crossword_studio.ui.printing.dialog import PrintDialog
from crossword_studio.ui.start.dialog import NewPuzzleDialog
from tests.checker import fill_faults, runs
from tests.ui.driving import LEFT, answer_dialog, click, command, drag, press, type_text

PATTERN = ["...#...", "...#...", ".......", "##...##", ".......", "...#...", "...#..."]


def test_paint_theme_generate_clue_save_reopen_and_export(
    studio, open_window, settle, dialogue, monkeypatch, tmp_path
):
    def start_american(dialog):
        dialog.styles.button(1).click()
        dialog.rows.setValue(7)
        dialog.columns.setValue(7)
        dialog.create_button.click()

    answer_dialog(monkeypatch, NewPuzzleDialog, start_american)
    command(studio, "New")
    studio.window.activateWindow()
    assert QTest.qWaitForWindowActive(studio.window)

    command(studio, "Block Tool")
    drag(studio, (0, 3), (1, 3))
    click(studio, (3, 0))
    click(studio, (3, 1))
    assert studio.document.grid.to_strings() == PATTERN

    press("Alt+1")
    type_text("sea lion: Barker on the rocks")
    press("Return")

    for option, value in ((FIRST_ONLY, True), (CLUABLE_ONLY, True), (SEED, 1), (THREADS, 1)):
        studio.runner.preferences.set(option, value)
    QTest.mouseClick(studio.top_bar.generate, LEFT)
    settle(studio)
    rows, lexicon = studio.document.grid.to_strings(), studio.words.lexicon
    assert "SEALION" in runs(rows)
    assert not fill_faults(
        PATTERN, rows, {run for run in runs(rows) if run in lexicon} | {"SEALION"}
    )

    command(studio, "Type Tool")
    click(studio, (0, 1))
    press("Ctrl+E", "Ctrl+A")
    type_text("My own first clue")

    saved = tmp_path / "seals.ipuz"
    monkeypatch.setattr(choosing, "choose_to_write", lambda *_: saved)
    command(studio, "Save")
    settle(studio)
    puzzle = studio.document.puzzle
    assert puzzle.clue_text(puzzle.grid.entries[0]) == "My own first clue"
    assert studio.window.close()

    reopened = open_window()
    reopened.files.open(saved)
    settle(reopened)
    assert reopened.document.puzzle == puzzle

    printed = tmp_path / "seals.pdf"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(printed), ""))

    def save(dialog):
        dialog.pdf_button.click()
        settle(reopened)

    answer_dialog(monkeypatch, PrintDialog, save)
    command(reopened, "Export PDF or Picture")
    settle(reopened)
    text = "".join("".join(page.extract_text().split()) for page in PdfReader(printed).pages)
    clues = [puzzle.clue_text(entry) for entry in puzzle.grid.entries]
    assert "Barker on the rocks" in clues
    assert all("".join(clue.split()) in text for clue in clues)
    assert dialogue.shown == []
