import threading
from dataclasses import replace

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QAbstractButton, QComboBox, QDialog, QFileDialog, QPlainTextEdit

from crossword_studio.model.worksheet import hint_squares
from crossword_studio.render.options import PageStyle, PrintOptions
from crossword_studio.storage.settings import Settings
from crossword_studio.ui.printing import dialog as dialog_module
from crossword_studio.ui.printing import feature
from crossword_studio.ui.printing.dialog import PrintDialog
from crossword_studio.ui.printing.remembered import recall
from tests.render.samples import freeform, mini, pictures, text_of, texts
from tests.ui.driving import answer_dialog, command, load


@pytest.fixture
def open_dialog(context, settle):
    def show(puzzle=None):
        context.document.load(puzzle or mini(title="Pets: a/b"))
        dialog = PrintDialog(context)
        dialog.show()
        settle(context)
        return dialog

    return show


@pytest.fixture
def push(context, settle):
    """Clicks a button, and waits for the work that it starts."""

    def click(button):
        button.click()
        settle(context)

    return click


@pytest.fixture
def save_as(monkeypatch):
    """Answers the file dialog with a path. Returns the names that it is offered."""

    def choose(path):
        offered = []

        def ask(parent, title, suggestion, kinds):
            offered.append(suggestion)
            return str(path), kinds

        monkeypatch.setattr(QFileDialog, "getSaveFileName", ask)
        return offered

    return choose


@pytest.fixture
def printer_tray(monkeypatch, tmp_path):
    """Answers the system's print dialog with a printer that writes a file."""

    def choose(path=tmp_path / "tray.pdf", pages=(0, 0)):
        def accept(dialog):
            dialog.printer().setOutputFileName(str(path))
            dialog.printer().setFromTo(*pages)
            return QDialog.DialogCode.Accepted

        monkeypatch.setattr(QPrintDialog, "exec", accept)
        return path

    return choose


@pytest.mark.parametrize(
    ("action", "default"), [("Print", "Print"), ("Export PDF or Picture", "Save PDF")]
)
def test_both_commands_open_the_one_dialog(context, monkeypatch, action, default):
    defaults = []

    def look(dialog):
        buttons = (dialog.print_button, dialog.pdf_button)
        defaults.extend(button.accessibleName() for button in buttons if button.isDefault())

    monkeypatch.setattr(PrintDialog, "exec", look)
    feature.install(context)
    context.window.action(action).trigger()
    assert defaults == [default]


def test_the_preview_follows_the_options_and_turns_pages(open_dialog, qtbot):
    dialog = open_dialog()
    preview = dialog.preview
    first = preview.sheet.grab().toImage()
    qtbot.keyClick(preview.sheet, Qt.Key.Key_PageDown)
    assert preview.position.text() == "Page 2 of 2"
    assert preview.sheet.grab().toImage() != first
    assert not dialog.form.contact.isVisible()

    dialog.form.page.setCurrentText("Submission manuscript")
    assert dialog.form.contact.isVisible()
    qtbot.keyClicks(dialog.form.contact, "1 High St")
    qtbot.waitUntil(lambda: "1 High St" in [text.line.text for text in texts(preview.pages[0])])
    assert preview.index == 0


def test_options_are_remembered(open_dialog):
    dialog = open_dialog()
    dialog.form.page.setCurrentText("Large print")
    dialog.form.paper.setCurrentText("Letter")
    dialog.form.grid_side.setCurrentText("Left")
    dialog.form.ink_saver.click()
    dialog.form.contact.setPlainText("1 High St")
    dialog.reject()
    assert recall(Settings()) == dialog.form.options == open_dialog().form.options
    assert recall(Settings()).page is PageStyle.LARGE


@pytest.mark.parametrize("stored", [[], {"page": "poster", "ink_saver": "yes", "contact": 3}])
def test_damaged_options_give_the_defaults(stored):
    Settings().set("print/options", stored)
    assert recall(Settings()) == PrintOptions()


@pytest.mark.parametrize(
    ("kind", "start"), [("pdf", b"%PDF"), ("svg", b"<?xml"), ("png", b"\x89PNG")]
)
def test_saving_adds_the_suffix(open_dialog, push, save_as, dialogue, tmp_path, kind, start):
    dialog, offered = open_dialog(), save_as(tmp_path / "no. 1")
    push(getattr(dialog, f"{kind}_button"))
    assert (tmp_path / f"no. 1.{kind}").read_bytes().startswith(start)
    assert offered[0].endswith(f"Pets a b.{kind}")
    assert not dialogue.shown
    assert not dialog.isVisible()


def test_an_added_suffix_never_overwrites_unasked(open_dialog, push, save_as, dialogue, tmp_path):
    (tmp_path / "old.pdf").write_text("precious")
    save_as(tmp_path / "old")
    push(open_dialog().pdf_button)
    assert dialogue.shown == ["old.pdf exists."]
    assert (tmp_path / "old.pdf").read_text() == "precious"


def test_an_unfinished_puzzle_warns_first(
    open_dialog, push, save_as, printer_tray, dialogue, tmp_path
):
    dialog = open_dialog(replace(mini(), clues={}))
    save_as(tmp_path / "out.pdf")
    printer_tray()
    assert dialog.warning.isVisible()
    push(dialog.pdf_button)
    push(dialog.print_button)
    assert ["8 entries have no clue" in text for text in dialogue.shown] == [True, True]
    assert not list(tmp_path.iterdir())

    dialogue.answers.append("Save Anyway")
    push(dialog.pdf_button)
    assert (tmp_path / "out.pdf").exists()


def test_a_failure_is_told_and_the_dialog_stays(
    open_dialog, push, save_as, printer_tray, dialogue, tmp_path
):
    dialog = open_dialog()
    save_as(tmp_path / "missing" / "out.pdf")
    push(dialog.pdf_button)
    printer_tray(tmp_path / "missing" / "tray.pdf")
    push(dialog.print_button)
    assert "cannot be written" in dialogue.shown[0]
    assert "printing could not start" in dialogue.shown[1]
    assert dialog.isVisible()


@pytest.mark.parametrize(("pages", "count"), [((0, 0), 2), ((2, 2), 1)])
def test_printing_sends_the_chosen_pages(open_dialog, push, printer_tray, pages, count):
    tray = printer_tray(pages=pages)
    push(open_dialog().print_button)
    printed = PdfReader(tray).pages
    assert len(printed) == count
    assert "BEAR" in text_of(printed[-1])


def test_the_dialog_fits_a_small_screen_and_names_its_controls(open_dialog):
    dialog = open_dialog(replace(mini(), clues={}))
    dialog.form.page.setCurrentText("Submission manuscript")
    assert max(dialog.height(), dialog.minimumSizeHint().height()) <= 680
    for kind in (QAbstractButton, QComboBox, QPlainTextEdit):
        assert all(control.accessibleName() for control in dialog.findChildren(kind))


def test_zooming_enlarges_the_page_and_the_arrows_then_scroll(open_dialog, qtbot):
    preview = open_dialog().preview
    fitted, bar = preview.sheet.grab().toImage(), preview.sheet.horizontalScrollBar()
    assert (bar.maximum(), preview.smaller.isEnabled()) == (0, False)
    preview.larger.click()
    preview.larger.click()
    assert preview.sheet.grab().toImage() != fitted
    qtbot.keyClick(preview.sheet, Qt.Key.Key_Right)
    assert (bar.value() > 0, preview.index) == (True, 0)
    qtbot.mouseDClick(preview.sheet.viewport(), Qt.MouseButton.LeftButton)
    assert (bar.maximum(), bar.value(), preview.sheet.fits) == (0, 0, True)


def test_pages_are_laid_out_and_saved_off_the_gui_thread(
    open_dialog, push, save_as, monkeypatch, tmp_path
):
    threads = []
    for name in ("lay_out", "export"):

        def spy(*arguments, real=getattr(dialog_module, name)):  # noqa: B008
            threads.append(threading.current_thread())
            return real(*arguments)

        monkeypatch.setattr(dialog_module, name, spy)
    save_as(tmp_path / "out.pdf")
    push(open_dialog().pdf_button)
    assert len(threads) == 2
    assert threading.main_thread() not in threads


def test_a_title_typed_here_is_printed_and_is_one_undo_step(open_dialog, context, qtbot):
    dialog = open_dialog(mini(title=""))
    qtbot.keyClicks(dialog.form.title, "Week 3")
    qtbot.waitUntil(lambda: "Week 3" in [text.line.text for text in texts(dialog.preview.pages[0])])
    assert context.document.puzzle.title == "Week 3"
    context.document.undo()
    assert context.document.puzzle.title == ""


def test_the_warning_leads_to_the_first_missing_clue(studio, monkeypatch):
    load(studio, "#../CAT/...")
    answer_dialog(monkeypatch, PrintDialog, lambda dialog: dialog.clues_button.click())
    command(studio, "Print")
    assert studio.cursor.entry.answer == "CAT"
    assert studio.clues.list.editor.isVisible()


def test_a_manuscript_without_contact_details_is_not_saved_unasked(
    open_dialog, push, save_as, dialogue, tmp_path
):
    dialog, path = open_dialog(), tmp_path / "editor.pdf"
    save_as(path)
    dialog.form.page.setCurrentText("Submission manuscript")
    push(dialog.pdf_button)
    assert "no contact details" in dialogue.shown[0]
    assert not path.exists()
    dialog.form.contact.setPlainText("A. Setter, setter@example.org")
    push(dialog.pdf_button)
    assert len(dialogue.shown) == 1
    assert "setter@example.org" in PdfReader(path).pages[0].extract_text()


def test_only_the_options_that_suit_the_puzzle_and_the_page_show(open_dialog):
    def shown(form):
        names = ["grid_side", "ink_saver", "blank_blocks", "contact", "worksheet", "word_bank"]
        return {name for name in names if getattr(form, name).isVisible()}

    form = open_dialog().form
    assert shown(form) == {"grid_side", "ink_saver", "worksheet"}
    form.worksheet.click()
    assert "word_bank" in shown(form)
    form.page.setCurrentText("Answer key only")
    assert shown(form) == {"ink_saver"}
    assert shown(open_dialog(freeform()).form) == {
        "grid_side", "blank_blocks", "worksheet", "word_bank"
    }  # fmt: skip


def test_hints_and_a_solution_word_go_on_the_page_and_into_the_puzzle(open_dialog, context, qtbot):
    dialog = open_dialog(freeform())
    qtbot.keyClicks(dialog.form.solution_word, "tow")
    dialog.form.hints.stepBy(2)
    qtbot.waitUntil(lambda: len(hint_squares(pictures(dialog.preview.pages[0])[0].grid)) == 2)
    assert len(pictures(dialog.preview.pages[0])[0].look.solution_numbers) == 3
    puzzle = context.document.puzzle
    assert (puzzle.solution_word, len(hint_squares(puzzle.grid))) == ("tow", 2)
    context.document.undo()
    context.document.undo()
    assert context.document.puzzle == freeform()
