import time
from dataclasses import replace

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog

from crossword_studio import api
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.ui.books import series_dialog
from crossword_studio.ui.books.book_dialog import BookDialog
from crossword_studio.ui.books.series_dialog import SeriesDialog
from crossword_studio.ui.printing.dialog import PrintDialog
from tests.render.samples import freeform, mini, text_of
from tests.render.test_pages import lines
from tests.ui.driving import answer_dialog, command


@pytest.fixture
def save_to(monkeypatch, tmp_path):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "out"), ""))
    return tmp_path / "out.pdf"


def test_a_book_is_put_together_previewed_and_saved(context, settle, qtbot, dialogue, save_to):
    folder = save_to.parent
    api.save(replace(freeform(), title="Added"), folder / "good.ipuz")
    (folder / "bad.ipuz").write_text("{")
    context.document.load(mini(title="Open"))
    (dialog := BookDialog(context)).show()
    dialog.puzzles.add_files([folder / "bad.ipuz", folder / "good.ipuz"])
    settle(context)
    assert "Left out" in dialog.warning.text()
    dialog.puzzles.list.setCurrentRow(1)
    assert "Added" in lines([dialog.preview.pages[dialog.preview.index]])
    dialog.puzzles.up.click()
    dialog.form.trim.setCurrentText("A4")
    qtbot.keyClicks(dialog.form.title, "Ours")
    qtbot.waitUntil(lambda: lines(dialog.preview.pages[:1]) == ["Ours"], timeout=30_000)
    dialogue.answers.append("Save Anyway")
    dialog.save_button.click()
    settle(context)
    assert "bad.ipuz" in dialogue.shown[0]
    pages = PdfReader(save_to).pages
    assert ["Added" in text_of(pages[3]), "Open" in text_of(pages[4])] == [True, True]
    assert not dialog.isVisible()
    assert BookDialog(context).form.options == dialog.form.options


def test_a_book_with_no_puzzles_cannot_be_saved(context, settle):
    context.document.load(mini())
    dialog = BookDialog(context)
    dialog.puzzles.list.setCurrentRow(0)
    dialog.puzzles.remove.click()
    settle(context)
    assert (dialog.save_button.isEnabled(), dialog.preview.pages) == (False, [])
    assert max(dialog.height(), dialog.minimumSizeHint().height()) <= 680


@pytest.fixture
def worksheet(studio, generate):
    theme = tuple(map(ThemeWord, ["otter", "trout", "heron", "reed", "stone"]))
    studio.document.load(Puzzle(Grid.blank(9, 9), Style.FREEFORM, Symmetry.NONE, theme))
    generate(lambda: None, steps=3000)
    return studio.document.puzzle


def test_versions_are_saved_beside_older_files_and_printed_together(
    studio, worksheet, settle, monkeypatch, save_to
):
    (old := save_to.parent / "Untitled-1.ipuz").write_text("precious")

    def make_two(dialog):
        dialog.count.setValue(2)
        dialog.folder.setText(str(save_to.parent))
        dialog.generate_button.click()
        settle(studio)
        dialog.print_button.click()

    def save(dialog):
        dialog.form.hints.setValue(1)
        dialog.pdf_button.click()
        settle(studio)

    answer_dialog(monkeypatch, SeriesDialog, make_two)
    answer_dialog(monkeypatch, PrintDialog, save)
    command(studio, "Generate Several Puzzles")
    first, second = (api.load(save_to.parent / f"Untitled-{n}.ipuz") for n in (2, 3))
    assert first.grid != second.grid
    assert (old.read_text(), len(PdfReader(save_to).pages)) == ("precious", 4)
    assert studio.document.puzzle == worksheet


def test_escape_stops_a_series_and_keeps_what_is_done(
    studio, worksheet, settle, qtbot, monkeypatch, tmp_path
):
    runs = []

    def run(method, request, monitor, real=series_dialog.run_explaining):
        runs.append(request)
        while len(runs) == 2 and not monitor.stopped:
            time.sleep(0.01)
        return real(method, request, monitor)

    monkeypatch.setattr(series_dialog, "run_explaining", run)
    (dialog := SeriesDialog(studio)).show()
    dialog.folder.setText(str(tmp_path / "new"))
    dialog.generate_button.click()
    qtbot.waitUntil(lambda: len(runs) == 2, timeout=180_000)
    qtbot.keyClick(dialog, Qt.Key.Key_Escape)
    settle(studio)
    assert (dialog.isVisible(), dialog.book_button.isEnabled()) == (True, True)
    assert list((tmp_path / "new").iterdir()) == list(dialog.made)
    assert len(dialog.made) == 1
