"""Saying what each column of a word file is."""

import pytest
from PySide6.QtCore import Qt

from crossword_studio.model.puzzle import ThemeWord
from crossword_studio.storage import notices
from crossword_studio.ui.theme import reading
from crossword_studio.ui.theme.dialogs import ListDialog
from crossword_studio.ui.wordlists import preview

DECK = "学校,がっこう,school\n学生,がくせい,student\n先生,せんせい,teacher"


@pytest.fixture
def previewing(monkeypatch):
    """`previewing(use)` has `use` work the next preview, which is then accepted."""

    def set_up(use):
        def run(dialog):
            use(dialog)
            return True

        monkeypatch.setattr(preview, "run_dialog", run)

    return set_up


def choose(qtbot, dialog, column, role):
    chooser = dialog.choosers[column]
    while (steps := chooser.findText(role) - chooser.currentIndex()) != 0:
        qtbot.keyClick(chooser, Qt.Key.Key_Down if steps > 0 else Qt.Key.Key_Up)


def roles(dialog):
    return [chooser.currentText() for chooser in dialog.choosers.values()]


def test_the_user_gives_each_column_its_role(context, settle, previewing, qtbot, tmp_path):
    def use(dialog):
        assert roles(dialog) == ["Answer", "Clue", "Not used"]
        choose(qtbot, dialog, 2, "Clue")
        choose(qtbot, dialog, 1, "Answer")
        assert (roles(dialog), dialog.use.isEnabled()) == (["Not used", "Answer", "Not used"], True)
        choose(qtbot, dialog, 1, "Not used")
        assert (dialog.table.model().rowCount(), dialog.use.isEnabled()) == (0, False)
        choose(qtbot, dialog, 1, "Answer")
        choose(qtbot, dialog, 2, "Clue")

    previewing(use)
    (path := tmp_path / "deck.csv").write_text(DECK, "utf-8")
    reading.add_file(context, path)
    settle(context)
    assert context.document.puzzle.theme[0] == ThemeWord("がっこう", "school")


def test_a_doubtful_file_is_previewed_and_its_header_can_be_marked(
    context, settle, previewing, tmp_path
):
    previewing(lambda dialog: dialog.header.click())
    (path := tmp_path / "w.csv").write_text("Hitza;Argibidea\ncat;A pet\nowl;A bird\nemu;A runner")
    reading.add_file(context, path)
    settle(context)
    assert [word.text for word in context.document.puzzle.theme] == ["cat", "owl", "emu"]
    assert notices.take() == []


def test_pasted_words_show_their_notes_and_any_guess_can_be_changed(context, previewing, qtbot):
    dialog = ListDialog(context)
    dialog.text.setPlainText("cat;Katze\ndog;Hund\ncat;Kater")
    qtbot.waitUntil(dialog.columns.isEnabled)
    assert dialog.notes.text() == 'Line 3: "cat" is left out as a repeat.'
    previewing(lambda preview: preview.readings.button(1).click())
    dialog.columns.click()
    dialog.accept()
    assert (dialog.words[0], dialog.notes.text()) == (ThemeWord("Katze", "cat"), "")


def test_a_typed_word_that_is_spelt_like_another_is_named(context):
    reading.add_text(context, "Bär")
    reading.add_text(context, "Bar")
    assert '"Bar", a match for "Bär"' in notices.take()[-1]
