from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from crossword_studio.clues.bank import store
from crossword_studio.clues.drafting import draft_missing
from crossword_studio.clues.status import ClueLine
from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.ui.clues import feature
from crossword_studio.ui.clues.bank_dialog import BankDialog
from crossword_studio.ui.clues.spare_dialog import SpareDialog

ROWS = ["OBOE#QZX", "########", "ICECREAM", "########", "BRAVE###"]
CONTROL, ALT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.AltModifier
Key = Qt.Key


class User:
    """Types into whatever has the keyboard, as a person does."""

    def __init__(self, qtbot, context, settle):
        self.qtbot, self.context, self.document = qtbot, context, context.document
        self.settle = lambda: settle(context)
        self.panel = feature.install(context)
        self.load(draft_missing(Puzzle(Grid.from_strings(ROWS))))
        qtbot.waitUntil(self.panel.isVisible)
        context.window.show_panel(self.panel, focus=True)

    def load(self, puzzle):
        self.document.load(puzzle)
        self.settle()

    def press(self, key, modifier=Qt.KeyboardModifier.NoModifier):
        self.qtbot.keyClick(QApplication.focusWidget(), key, modifier)

    def type(self, text):
        for letter in text:
            self.press(letter)

    def go_to(self, answer):
        self.context.cursor.go_to_entry(self.entry(answer))

    def entry(self, answer):
        return next(entry for entry in self.document.grid.entries if entry.answer == answer)

    def clue(self, answer, puzzle=None):
        return (puzzle or self.document.puzzle).clues.get(self.entry(answer).slot)

    @property
    def listed(self):
        return [row.entry.answer for row in self.panel.list.rows.rows if isinstance(row, ClueLine)]

    @property
    def counts(self):
        return [button.text() for button in self.panel.filters.buttons.values()]


@pytest.fixture
def user(qtbot, context, settle):
    return User(qtbot, context, settle)


def test_writing_through_the_clues_from_the_keyboard(user):
    assert user.counts == ["All 4", "Draft 3", "Edited 0", "Missing 1", "⚠ 0"]
    user.type("Reed")
    user.press(Key.Key_Return)
    user.type(" Not an oboe ")
    user.press(Key.Key_Tab)
    user.type("Never mind")
    user.press(Key.Key_Escape)
    assert user.clue("OBOE") == Clue("Reed", "OBOE")
    assert user.clue("QZX") == Clue("Not an oboe", "QZX")
    assert user.clue("ICECREAM").is_draft
    assert user.counts == ["All 4", "Draft 2", "Edited 2", "Missing 0", "⚠ 1"]
    assert user.panel.list.hasFocus()
    user.document.undo()
    assert user.clue("QZX") is None


def test_passing_over_a_draft_leaves_it_a_draft_and_keeping_does_not(user):
    user.press(Key.Key_Return)
    user.press(Key.Key_Return)
    assert user.document.history.undo_name is None
    user.press(Key.Key_Up)
    assert user.panel.writer.entry.answer == "OBOE"
    draft = user.clue("OBOE")
    user.press(Key.Key_Return, CONTROL)
    assert user.clue("OBOE") == replace(draft, is_draft=False) != draft
    assert user.context.cursor.entry.answer == "QZX"


def test_the_list_and_the_cursor_follow_each_other(user):
    view = user.panel.list
    user.context.cursor.move_to((2, 4))
    assert view.currentIndex().data().startswith("3-Across, ICECREAM, draft")
    assert user.context.cursor.position == (2, 4)
    user.press(Key.Key_Down)
    assert user.context.cursor.entry.answer == "BRAVE"
    first = view.visualRect(view.rows.index(1)).center()
    user.qtbot.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=first)
    assert user.context.cursor.entry.answer == "OBOE"
    assert view.editor.hasFocus()


def test_a_clue_still_being_typed_is_seen_by_the_journal_and_kept_on_closing(user):
    with user.qtbot.waitSignal(user.document.typing):
        user.type("Half a thou")
    assert user.clue("OBOE").is_draft
    assert user.clue("OBOE", user.document.peek()).text == "Half a thou"
    user.context.window.may_discard()
    assert user.clue("OBOE").text == "Half a thou"
    assert user.document.dirty


def test_typing_survives_a_generator_that_moves_or_removes_the_answer(user):
    def regenerate(rows):
        puzzle = user.document.puzzle.with_grid(Grid.from_strings(rows), keep_stale=False)
        user.document.edit("Generate", puzzle)

    user.type("Reed")
    regenerate(["HARP#QZX", *ROWS[1:4], "OBOE####"])
    assert (user.clue("OBOE").text, user.clue("HARP")) == ("Reed", None)
    user.go_to("HARP")
    user.type("Lyre")
    regenerate(["TUBA#QZX", *ROWS[1:4], "OBOE####"])
    assert user.document.puzzle.spare_clues == (Clue("Lyre", "HARP"),)
    dialog = SpareDialog(user.context)
    dialog.use_button.click()
    assert (user.clue("TUBA"), user.document.puzzle.spare_clues) == (Clue("Lyre", "TUBA"), ())


def test_typing_does_not_leak_into_the_next_puzzle(user):
    user.type("Reed")
    user.load(Puzzle(Grid.from_strings(ROWS)))
    user.document.commit_pending()
    assert user.document.puzzle.clues == {}


def test_italics_and_markup(user):
    user.press(Key.Key_Return)
    user.panel.list.editor.insertPlainText("🎵 <b>in ")
    user.press(Key.Key_I, CONTROL)
    user.type("Tosca")
    user.press(Key.Key_I, CONTROL)
    user.type("?")
    user.press(Key.Key_Return)
    assert user.clue("OBOE") == Clue("🎵 <b>in Tosca?", "OBOE", italics=((8, 13),))
    user.press(Key.Key_Backtab)
    assert user.panel.list.editor.content() == Clue("🎵 <b>in Tosca?", "", italics=((8, 13),))


def test_british_enumerations(user):
    user.load(replace(user.document.puzzle, style=Style.BRITISH))
    user.go_to("ICECREAM")
    user.type("Sundae base")
    user.press(Key.Key_Return)
    user.type("Underwear, very (3,2)")
    user.press(Key.Key_Return)
    assert user.document.puzzle.printed_clue(user.entry("ICECREAM")) == "Sundae base (3,5)"
    assert user.clue("BRAVE") == Clue("Underwear, very", "BRAVE", enumeration="3,2")


def test_suggestions_easier_and_harder(user):
    user.go_to("BRAVE")
    user.settle()
    offered = user.panel.offers.list.drafts
    difficulty = {draft.text: draft.difficulty for draft in offered}
    user.press(Key.Key_Down, ALT)
    assert user.clue("BRAVE").text == offered[1].text
    user.press(Key.Key_Right, ALT)
    harder = difficulty[user.clue("BRAVE").text]
    assert harder > offered[1].difficulty
    user.press(Key.Key_Left, ALT)
    assert difficulty[user.clue("BRAVE").text] < harder
    user.document.undo()
    assert user.clue("BRAVE").text == offered[0].text


def test_filtering_holds_the_clue_in_hand(user):
    user.panel.filters.choose("Draft")
    assert user.listed == ["OBOE", "ICECREAM", "BRAVE"]
    user.type("Reed")
    user.document.commit_pending()
    assert user.listed == ["OBOE", "ICECREAM", "BRAVE"]
    user.press(Key.Key_Return)
    assert user.listed == ["ICECREAM", "BRAVE"]
    assert user.panel.writer.entry.answer == "ICECREAM"


def test_clearing_and_drafting_again(user):
    assert user.panel.draft_button.isHidden()
    user.press(Key.Key_Delete)
    assert user.clue("OBOE") is None
    user.panel.draft_button.click()
    user.settle()
    assert user.clue("OBOE").is_draft
    assert user.context.window.statusBar().currentMessage().startswith("Drafted 1 clue. No clue")


def test_the_final_wording_is_offered_first_in_another_puzzle(user):
    user.type("Ree")
    user.document.commit_pending()
    user.type("d")
    user.press(Key.Key_Return)
    user.load(Puzzle(Grid.from_strings(["OBOE"])))
    offered = user.panel.offers.list.drafts
    assert (offered[0].text, offered[1].source) == ("Reed", "book")


def test_the_largest_grid_is_listed_and_followed(user):
    user.load(Puzzle(Grid.from_strings(["CAT#" * 25] * 100)))
    last = user.document.grid.entries[-1]
    user.context.cursor.go_to_entry(last)
    view = user.panel.list
    assert view.currentIndex().data().startswith(last.label)
    assert view.viewport().rect().contains(view.visualRect(view.currentIndex()))


def test_importing_into_the_bank(user, tmp_path, dialogue):
    (tmp_path / "mine.txt").write_text("QZX|Rare letters\nOBOE|Reed\n")
    dialog = BankDialog(user.context)
    dialog.start_import(tmp_path / "mine.txt")
    user.settle()
    assert dialog.report.text() == "Imported 2 clues from mine.txt."
    assert dialog.progress.isHidden()
    dialog.start_import(tmp_path / "absent.txt")
    user.settle()
    assert "absent.txt" in dialogue.shown[-1]
    dialogue.answers.append("Remove")
    dialog.remove_button.click()
    assert store.collections() == []
