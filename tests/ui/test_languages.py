import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QGuiApplication, QInputMethodEvent
from PySide6.QtWidgets import QApplication, QPushButton

from crossword_studio.lexicon import library
from crossword_studio.model.puzzle import ThemeWord
from crossword_studio.ui.details import DetailsDialog
from crossword_studio.ui.grid.composing import ComposedText
from crossword_studio.ui.theme.edits import add_words
from crossword_studio.ui.wordlists.feature import word_lists_of
from tests.cli.test_letter_cases import ROWS, SQUARE_WORDS
from tests.ui.conftest import PATIENCE_MS
from tests.ui.driving import answer_dialog, click, command, load, load_freeform, press, type_text


def first_row(studio):
    return [cell.text for cell in studio.document.grid.rows[0]]


def offers(studio):
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    buttons = studio.window.banner.findChildren(QPushButton)
    return {button.text(): button for button in buttons if button.text() != "Dismiss"}


def compose(studio, preedit="", commit=""):
    event = QInputMethodEvent(preedit, [])
    event.setCommitString(commit)
    QApplication.sendEvent(studio.grid_view, event)


@pytest.mark.parametrize(
    ("language", "keys", "squares"),
    [
        ("", "नमस्ते", ["न", "म", "स्ते"]),
        ("", "น้ำตก", ["น้ำ", "ต", "ก"]),
        ("", "ශ්\u200dරී", ["ශ්\u200dරී", "", ""]),
        ("nl", "wijn", ["W", "IJ", "N"]),
        ("es", "an\u0303o", ["A", "Ñ", "O"]),
        ("de", "öl", ["O", "E", "L"]),
        ("tr", "iki", ["İ", "K", "İ"]),
    ],
)
def test_keys_build_up_a_square(studio, language, keys, squares):
    load(studio, ".../...", language=language)
    type_text(keys)
    assert first_row(studio) == squares
    press("Ctrl+Z")
    assert not studio.document.dirty


def test_a_vowel_sign_joins_the_letter_that_was_clicked(studio):
    load(studio, "कमल/...")
    click(studio, (0, 2))
    type_text("ा")
    assert first_row(studio) == ["क", "म", "ला"]


def test_an_input_method_composes_at_the_square_and_commits_whole_letters(studio):
    load(studio, "..../....")
    compose(studio, preedit="kitaab")
    shown, box = studio.grid_view.findChild(ComposedText), studio.grid_view.cursor_box()
    assert (shown.isVisible(), shown.text(), shown.pos()) == (True, "kitaab", box.topLeft())
    assert first_row(studio) == [""] * 4
    compose(studio, commit="किताब")
    assert not shown.isVisible()
    assert first_row(studio) == ["कि", "ता", "ब", ""]
    asked = studio.grid_view.inputMethodQuery(Qt.InputMethodQuery.ImCursorRectangle)
    assert studio.grid_view.squares.cell_at(asked.center()) == (0, 3)


def test_clusters_are_pasted_and_copied_whole(studio):
    load(studio, ".../...")
    QGuiApplication.clipboard().setText("किताब")
    command(studio, "Paste")
    assert first_row(studio) == ["कि", "ता", "ब"]
    QGuiApplication.clipboard().setText("")
    command(studio, "Copy")
    assert QGuiApplication.clipboard().text() == "किताब"


def test_the_suggested_language_brings_back_a_word_that_folded_like_another(studio):
    load_freeform(studio, ["Hund"])
    add_words(studio, [ThemeWord("Katze")])
    assert not offers(studio)
    add_words(studio, [ThemeWord(text) for text in ("Bär", "Bar", "Straße")])
    assert studio.window.banner.headline.text() == "Are these words German?"
    assert "Bär as BAR" in studio.window.banner.detail.text()
    offers(studio)["German"].click()
    assert [*studio.document.puzzle.theme_by_answer] == ["HUND", "KATZE", "BAER", "STRASSE", "BAR"]
    add_words(studio, [ThemeWord("Tür")])
    assert not offers(studio)


def test_puzzle_details_sets_the_language(studio, monkeypatch):
    def choose(dialog):
        dialog.language.setCurrentText("Dutch")
        assert "IJ fills one square" in dialog.conventions.text()
        dialog.accept()

    answer_dialog(monkeypatch, DetailsDialog, choose)
    command(studio, "Puzzle Details")
    assert studio.document.puzzle.language == "nl"


def test_candidates_are_listed_and_placed_in_whole_letters(studio, settle, qtbot, tmp_path):
    (tmp_path / "words.txt").write_text("\n".join(SQUARE_WORDS), encoding="utf-8")
    library.add_list(tmp_path / "words.txt")
    load(studio, ".../.../...", language="hi")
    word_lists_of(studio).reload()
    settle(studio)
    type_text("किता")
    panel = studio.workbench.fill
    studio.window.show_panel(panel)
    qtbot.waitUntil(
        lambda: bool(panel.list.current and panel.list.current.proof.fill), timeout=PATIENCE_MS
    )
    settle(studio)
    assert panel.list.current.answer == "किताब"
    panel.place(panel.list.current, with_fill=True)
    assert [[cell.text for cell in row] for row in studio.document.grid.rows] == ROWS
