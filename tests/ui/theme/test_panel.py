from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from crossword_studio.model.puzzle import MAX_THEME_WORDS, ThemeWord
from crossword_studio.ui.theme import reading
from crossword_studio.ui.theme.dialogs import ListDialog
from tests.ui.driving import (
    LEFT,
    PLAIN,
    answer_dialog,
    click,
    command,
    load,
    load_freeform,
    press,
    rows_of,
    type_text,
)


def add(text):
    press("Alt+1")
    type_text(text)
    press("Return")


def select(studio, row):
    words = studio.theme.words
    spot = words.visualRect(studio.theme.model.index(row)).center()
    QTest.mouseClick(words.viewport(), LEFT, PLAIN, spot)


def texts(studio):
    return [word.text for word in studio.document.puzzle.theme]


def test_words_are_typed_with_clues_and_never_added_twice(studio):
    add("cat, dog, New York")
    add("CAT: Mouser")
    assert texts(studio) == ["cat", "dog", "New York"]
    assert studio.document.puzzle.theme[0].clue == "Mouser"


def test_undo_in_the_empty_field_takes_the_word_back(studio):
    add("cat")
    press("Ctrl+Z")
    assert (texts(studio), studio.theme.entry.text()) == ([], "")


def test_generate_takes_in_words_that_were_typed_but_not_entered(studio):
    load_freeform(studio, ())
    press("Alt+1")
    type_text("cat, toad")
    press("Ctrl+G")
    assert [word.text for word in studio.runner.run.puzzle.theme] == ["cat", "toad"]


def test_a_word_placed_in_a_freeform_grid_paints_no_block(studio):
    load_freeform(studio, ["cat"], side=5)
    select(studio, 0)
    click(studio, (0, 1))
    press("Ctrl+T")
    assert rows_of(studio).startswith("#CAT#")
    assert studio.document.grid.without_pencil().to_strings()[0] == ".CAT."


def test_a_pasted_list_keeps_its_lines_and_leaves_the_grid_alone(studio):
    QGuiApplication.clipboard().setText("sea horse\tIt swims upright\nkelp (nice)\n")
    press("Alt+1", "Ctrl+V")
    expected = (ThemeWord("sea horse", "It swims upright"), ThemeWord("kelp", must=False))
    assert studio.document.puzzle.theme == expected
    assert studio.document.grid.density == 0


def test_the_list_dialog_adds_what_was_typed(studio, monkeypatch):
    def paste(dialog):
        dialog.text.setPlainText("one\ntwo: A pair")
        dialog.add.click()

    answer_dialog(monkeypatch, ListDialog, paste)
    command(studio, "Paste Theme List")
    assert texts(studio) == ["one", "two"]


def test_a_bad_file_or_too_many_words_is_refused(studio, settle, dialogue, tmp_path):
    (empty := tmp_path / "empty.txt").write_text("\n")
    reading.add_file(studio, empty)
    settle(studio)
    assert "empty.txt" in dialogue.shown[0]
    load_freeform(studio, [f"w{number}" for number in range(MAX_THEME_WORDS)])
    add("another")
    assert "at most 5,000" in dialogue.shown[1]
    assert not studio.document.dirty


def test_a_word_is_placed_locked_and_can_be_moved(studio):
    load(studio, theme=(ThemeWord("crab", "Sidler"), ThemeWord("lobster")))
    select(studio, 0)
    click(studio, (0, 3))
    press("Ctrl+T")
    assert rows_of(studio) == "#CRAB/...../...../...../....#"
    click(studio, (4, 1))
    press("Ctrl+T")
    assert rows_of(studio) == "#..../...../...../...../CRAB#"
    model = studio.theme.model
    assert model.standing(0).text == "8-Across, locked"
    assert studio.document.puzzle.clue_text(model.standing(0).entry) == "Sidler"
    assert "too many for this grid" in model.standing(1).text
    assert studio.theme.summary.text() == "1 of 2 placed"


def test_a_half_typed_clue_is_seen_by_the_journal_and_stays_with_its_word(studio):
    load_freeform(studio)
    select(studio, 0)
    studio.theme.card.clue.setFocus()
    type_text("Wheel runner")
    assert studio.document.peek().theme[0].clue == "Wheel runner"
    select(studio, 1)
    assert [word.clue for word in studio.document.puzzle.theme[:2]] == ["Wheel runner", ""]
    assert studio.theme.card.clue.text() == ""


def test_words_are_made_optional_and_removed(studio):
    load_freeform(studio)
    studio.theme.words.setFocus()
    press("Ctrl+A")
    studio.theme.card.must.click()
    assert not any(word.must for word in studio.document.puzzle.theme)
    select(studio, 0)
    press("Delete")
    assert texts(studio)[0] == "parrot"
