from dataclasses import replace
from pathlib import Path

import docx
import pytest
from PySide6.QtGui import QDesktopServices, QGuiApplication
from PySide6.QtWidgets import QFileDialog

from crossword_studio.publish.web.page import web_page
from crossword_studio.render.export import grid_image
from crossword_studio.render.options import PrintOptions
from crossword_studio.ui.files import choosing
from crossword_studio.ui.printing.remembered import recall
from crossword_studio.ui.publishing import feature
from crossword_studio.ui.publishing.dialogs import ExportDialog
from tests.publish import samples
from tests.ui.driving import answer_dialog


@pytest.fixture
def command(context, settle):
    feature.install(context)

    def run(name, puzzle):
        context.document.load(puzzle)
        context.window.action(name).trigger()
        settle(context)

    yield run
    QGuiApplication.clipboard().clear()


@pytest.fixture
def export(command, monkeypatch, tmp_path):
    """Clicks the named check boxes, and saves as "No. 5". Returns what the dialog showed."""

    def run(name, puzzle, *clicked):
        shown = []

        def fill_in(dialog):
            shown.extend([*dialog.boxes, dialog.warning.isVisible()])
            for box in clicked:
                dialog.boxes[box].click()
            dialog.accept()

        answer_dialog(monkeypatch, ExportDialog, fill_in)
        monkeypatch.setattr(choosing, "run_dialog", lambda dialog: dialog.deleteLater() or True)
        monkeypatch.setattr(QFileDialog, "selectedFiles", lambda _: [str(tmp_path / "No. 5")])
        command(name, puzzle)
        return shown

    return run


@pytest.mark.parametrize("has_browser", [True, False])
def test_test_solve_opens_the_page(command, dialogue, monkeypatch, tmp_path, has_browser):
    opened = []
    monkeypatch.setenv("CROSSWORD_STUDIO_CACHE", str(tmp_path / "new"))
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: opened.append(url) or has_browser)
    command("Test Solve", samples.mini())
    path = Path(opened[0].toLocalFile())
    assert path.read_bytes() == web_page(samples.mini(), PrintOptions())
    assert dialogue.shown == [f"No browser could be started.\nOpen {path} in one."] * (
        not has_browser
    )


def test_a_page_for_a_competition(export, tmp_path):
    assert export("Export Web Page", samples.mini(), "competition") == ["competition", False]
    assert (tmp_path / "No. 5.html").read_bytes() == web_page(samples.mini(), PrintOptions(), False)


def test_a_handout_without_its_key(export, context, tmp_path):
    puzzle = replace(samples.worksheet(), clues={})
    shown = export("Export Word Document", puzzle, "key", "word_bank")
    assert shown == ["key", "name_line", "word_bank", True]
    document = docx.Document(tmp_path / "No. 5.docx")
    assert len(document.inline_shapes) == 1 and document.paragraphs[0].text == "WORD BANK"
    assert recall(context.settings) == PrintOptions(word_bank=True)


def test_the_grid_is_copied_without_its_answers(command):
    command("Copy Grid as Picture", samples.mini())
    assert QGuiApplication.clipboard().image() == grid_image(samples.mini(), PrintOptions())


def test_the_clues_are_copied_plain_and_with_their_italics(command, dialogue):
    command("Copy Clues as Text", samples.cryptic())
    assert QGuiApplication.clipboard().text() == (
        "ACROSS\n1,2\tInlet, as mare is broken (3,3)\n3\tSilent parent (3)\n\n"
        "DOWN\n1\tTotal (3)\n2\tSee 1 across\n"
    )
    command("Copy Clues as Text", samples.mini())
    assert "Pet in <i>Alien</i>" in QGuiApplication.clipboard().mimeData().html()
    command("Copy Clues as Text", replace(samples.mini(), clues={}))
    assert dialogue.shown == ["there are no clues to copy yet"]
