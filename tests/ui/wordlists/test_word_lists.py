from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog

from crossword_studio.lexicon import library
from crossword_studio.lexicon.tables.theme_file import parse_theme
from crossword_studio.ui.wordlists import preview, prompts
from crossword_studio.ui.wordlists.feature import install
from crossword_studio.ui.wordlists.lists_dialog import WordListsDialog


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "mine.txt"
    path.write_text("CAT;50\nCOT;70\nACT;60\nAÑO;50\nSHIT;90\n", encoding="utf-8")
    return path


@pytest.fixture
def lists(context, settle, path):
    library.add_list(path)
    library.switch_list(None, False)
    installed = install(context)
    settle(context)
    return installed


def opened(context, command, kind):
    context.window.action(command).trigger()
    return context.window.findChild(kind)


def column_of(table, column=0):
    model = table.model()
    return [model.index(row, column).data() for row in range(model.rowCount())]


def test_importing_shows_progress_and_skipped_lines(
    context, lists, settle, dialogue, tmp_path, monkeypatch
):
    new = tmp_path / "new.txt"
    new.write_text(f"CAT;99\nEMU;oops\nOWL;60\n# {tmp_path}")
    monkeypatch.setattr(prompts, "choose_list_file", lambda parent: new)
    shares = []
    lists.progressed.connect(lambda caption, share: shares.append(share))
    context.window.action("Import Word List").trigger()
    settle(context)
    assert max(shares) >= 0.9
    assert context.words.lexicon.score("CAT") == 99
    assert 'line 2: "oops" is not a score' in dialogue.shown[0]
    page = opened(context, "Word Lists", WordListsDialog).lists_page
    assert column_of(page.tree, 2) == ["1 line skipped", "In use", "Off"]
    assert "Line 2 was skipped" in page.details.toPlainText()


def test_a_bad_or_cancelled_import_changes_nothing(context, lists, settle, dialogue, tmp_path):
    before = library.LISTS_FILE.load()
    (tmp_path / "new.txt").write_text("EMU")
    lists.import_list(tmp_path / "new.txt")
    lists.cancel_imports()
    lists.import_list(tmp_path / "gone.txt")
    settle(context)
    assert library.LISTS_FILE.load() == before
    assert ["no such file" in text for text in dialogue.shown] == [True]


def test_lists_are_reordered_switched_and_removed(context, lists, settle):
    page = opened(context, "Word Lists", WordListsDialog).lists_page
    page.down.click()
    settle(context)
    assert column_of(page.tree) == ["Built-in list", "mine.txt"]
    page.tree.topLevelItem(1).setCheckState(0, Qt.CheckState.Unchecked)
    settle(context)
    assert len(context.words.lexicon) == 0
    page.remove.click()
    settle(context)
    assert column_of(page.tree) == ["Built-in list"]
    assert not page.remove.isEnabled()


def test_words_are_added_banned_exported_and_forgotten(
    context, lists, settle, qtbot, tmp_path, monkeypatch
):
    page = opened(context, "Word Lists", WordListsDialog).edits_page
    qtbot.keyClicks(page.word, "sea lion")
    qtbot.keyClick(page.word, Qt.Key.Key_Return)
    qtbot.keyClicks(page.word, "cat, cot")
    page.ban.click()
    settle(context)
    assert column_of(page.table, 1) == ["Banned", "Banned", "50"]
    assert ["CAT" in context.words.lexicon, "SEALION" in context.words.lexicon] == [False, True]
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "out.txt"), ""))
    page.export.click()
    assert (tmp_path / "out.txt").read_text() == "CAT;0\nCOT;0\nSEALION;50\n"
    page.table.selectRow(0)
    page.forget.click()
    settle(context)
    assert "CAT" in context.words.lexicon


def test_a_changed_file_is_reloaded(context, lists, path, qtbot):
    path.write_text("EMU;50\n")
    qtbot.waitUntil(lambda: "EMU" in context.words.lexicon, timeout=30_000)
    assert "CAT" not in context.words.lexicon


def test_the_lists_keep_the_letters_that_the_puzzle_keeps(context, lists, settle):
    context.document.load(replace(context.document.puzzle, kept_letters="Ñ"))
    settle(context)
    assert "AÑO" in context.words.lexicon


def test_scoring_needs_a_finished_entry(context, lists, dialogue):
    context.window.action("Score This Word").trigger()
    assert "finished entry" in dialogue.shown[0]


def test_an_imported_list_says_how_it_was_read(context, lists, settle, dialogue, tmp_path):
    (path := tmp_path / "counts.txt").write_text("het 7081845\ndat 6007\nkat 95")
    lists.import_list(path)
    settle(context)
    assert "in the order of their numbers" in dialogue.shown[-1]


def test_an_ambiguous_list_is_previewed(context, monkeypatch):
    seen = []

    def choose_second(dialog):
        seen.append(column_of(dialog.table))
        dialog.readings.button(1).click()
        seen.append(column_of(dialog.table))
        return True

    monkeypatch.setattr(preview, "run_dialog", choose_second)
    text = "cat, dog\nowl, emu"
    words = preview.read_with_preview(context.window, lambda layout: parse_theme(text, layout))
    assert seen == [["cat", "dog", "owl", "emu"], ["cat", "owl"]]
    assert [word.clue for word in words] == ["dog", "emu"]
