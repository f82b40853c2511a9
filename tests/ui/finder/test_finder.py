import pytest
from PySide6.QtCore import QUrl
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from crossword_studio.finder.modes import MODES
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord
from crossword_studio.ui.finder import dialog as dialog_module
from crossword_studio.ui.finder.result_table import GRID, LENGTH, NOTE, THEME, WORD
from crossword_studio.ui.printing.dialog import PrintDialog
from tests.ui.driving import LEFT, PLAIN, answer_dialog, command, load, press, rows_of


@pytest.fixture
def find(studio, settle, monkeypatch):
    """`find(mode, text)` searches, and gives the finder's window."""
    monkeypatch.setattr(dialog_module, "prepare", lambda lexicon: None)
    settle(studio)

    def search(mode=None, text=None):
        dialog = studio.finder.dialog
        if mode:
            dialog.bring_up(MODES[mode], text)
        dialog.search()
        settle(studio)
        return dialog

    return search


def cells(table, column=WORD, count=50):
    model = table.model()
    return [model.index(row, column).data() for row in range(min(count, model.rowCount()))]


def click_cell(table, row, column):
    spot = table.visualRect(table.model().index(row, column)).center()
    QTest.mouseClick(table.viewport(), LEFT, PLAIN, spot)


def titles(dialog):
    return [dialog.modes.itemText(place) for place in range(dialog.modes.count())]


def test_the_search_starts_from_the_slot_and_one_click_places_or_adds_a_word(studio, find):
    load(studio, "OB.E/..../..../....")
    command(studio, "Find Words")
    dialog = find()
    assert (dialog.query.text(), cells(dialog.table)[0]) == ("OB?E", "oboe")
    assert "double-reed" in dialog.look_up.senses.toPlainText()
    click_cell(dialog.table, 0, GRID)
    assert rows_of(studio).startswith("OBOE/")
    click_cell(dialog.table, 0, THEME)
    assert studio.document.puzzle.theme == (ThemeWord("oboe"),)
    assert cells(dialog.table, THEME)[0] == "✓ Added"
    click_cell(dialog.table, 0, THEME)
    assert studio.document.puzzle.theme == ()


def test_results_are_filtered_and_sorted(find):
    dialog = find("hidden", "cat")
    assert cells(dialog.table, NOTE)[0] == "paniC ATtack"
    dialog.filters.shortest.setValue(11)
    dialog.filters.longest.setValue(14)
    dialog.filters.min_score.setValue(60)
    header = dialog.table.horizontalHeader()
    header.sectionClicked.emit(LENGTH)
    lengths = list(map(int, cells(dialog.table, LENGTH)))
    assert lengths == sorted(lengths, reverse=True) and (lengths[0], lengths[-1]) == (14, 11)
    header.sectionClicked.emit(LENGTH)
    assert list(map(int, cells(dialog.table, LENGTH))) == lengths[::-1]
    assert min(found.score for found in dialog.table.results) >= 60
    dialog.filters.min_score.setValue(100)
    assert "filters hide" in dialog.table.placeholder


def test_bad_input_is_explained_and_offensive_words_wait_to_be_asked_for(find):
    assert "needs a ]" in find("pattern", "c[a").table.placeholder
    dialog = find("anagram", "this")
    assert "hits" in cells(dialog.table)
    assert not any("shit" in word for word in cells(dialog.table))
    dialog.filters.offensive.setChecked(True)
    assert "shit (offensive)" in cells(dialog.table)


def test_a_banned_word_leaves_the_results(studio, find, settle, qtbot):
    dialog = find("pattern", "OB?E")
    dialog.footer.ban.click()
    qtbot.waitUntil(lambda: "oboe" not in cells(dialog.table), timeout=60_000)
    settle(studio)


def test_a_set_becomes_the_theme_in_one_step(studio, find, settle):
    studio.document.load(Puzzle(Grid.blank(15, 15), theme=(ThemeWord("old"),)))
    dialog = find("initials", "BB")
    dialog.pages.setCurrentWidget(dialog.sets)
    settle(studio)
    dialog.footer.use.click()
    theme = studio.document.puzzle.theme
    assert [word.text for word in theme] == cells(dialog.sets)[0].split("\n")
    assert len(theme) >= 3 and all(word.must for word in theme)
    studio.document.undo()
    assert studio.document.puzzle.theme == (ThemeWord("old"),)


def test_a_topic_becomes_a_printed_worksheet(studio, find, monkeypatch, qtbot):
    previewed = []
    answer_dialog(
        monkeypatch, PrintDialog, lambda d: (previewed.append(studio.document.puzzle), d.reject())
    )
    studio.runner.watched = False
    studio.theme.entry.setText("caves")
    command(studio, "Suggest Theme Words")
    dialog = find()
    shown = {found.answer: found.clue for found in dialog.table.results}
    dialog.footer.worksheet.click()
    qtbot.waitUntil(lambda: bool(previewed), timeout=180_000)
    (puzzle,) = previewed
    assert (puzzle.style, puzzle.title, dialog.isVisible()) == (Style.FREEFORM, "Caves", False)
    assert len(puzzle.grid.entries) >= 18
    assert all(puzzle.clue_text(entry) == shown[entry.answer] for entry in puzzle.grid.entries)
    assert all(clue.is_draft for clue in puzzle.clues.values())


def test_a_worksheet_does_not_replace_unsaved_work_unasked(studio, find, dialogue):
    load(studio)
    studio.document.edit("Theme", mine := studio.document.puzzle.with_theme((ThemeWord("mine"),)))
    find("topic", "caves").footer.worksheet.click()
    assert dialogue.shown and studio.document.puzzle is mine


def test_more_like_these_starts_from_the_theme(studio, find):
    load(studio, theme=tuple(map(ThemeWord, ("flute", "oboe", "tuba"))))
    command(studio, "More Like These")
    dialog = find()
    assert "clarinet" in cells(dialog.table, count=30)
    dialog.help.linkActivated.emit("0")
    assert dialog.mode.name == "topic"
    assert {"trumpet", "bassoon"} & set(cells(find().table))


def test_the_look_up_pane_follows_links_and_shows_text_as_typed(studio, find, settle):
    load(studio, "OBOE/..../..../....")
    command(studio, "Look Up Word")
    pane = find().look_up
    pane.senses.anchorClicked.emit(QUrl("0"))
    settle(studio)
    assert pane.word.text() == "hautboy"
    pane.show_word("<b>qzx")
    settle(studio)
    assert "“<b>qzx”" in pane.senses.toPlainText()


def test_wordplay_is_offered_only_in_british_puzzles_and_writes_into_the_clue(studio, find, settle):
    dialog, helps = find("pattern", ""), studio.clues.helps
    assert "Wordplay" not in titles(dialog) and helps.count() == 1
    load(studio, "DRAWER/....../....../....../....../......", style=Style.BRITISH)
    assert "Wordplay" in titles(dialog)
    dialog.close()
    studio.window.activateWindow()
    helps.setCurrentIndex(1)
    settle(studio)
    pane = helps.wordplay
    pane.kinds.setCurrentText("Reversal")
    settle(studio)
    assert cells(pane.table)[0] == "REWARD reversed"
    assert "Reversal indicators: back" in pane.aids.toPlainText()
    for word in ("prize", "returned"):
        pane.aids.clicked.emit(word)
    assert QApplication.focusWidget() is studio.clues.list.editor
    press("Return")
    assert studio.document.puzzle.clue_text(studio.document.grid.entries[0]) == "Prize returned"
    studio.cursor.move_to((0, 0))
    settle(studio)
    pane.table.activated.emit(pane.table.model().index(0, 0))
    assert studio.clues.list.explanation.toPlainText() == "Reversal: REWARD reversed"
    load(studio)
    assert helps.count() == 1
