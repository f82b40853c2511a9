from PySide6.QtCore import Qt

from crossword_studio.clues.bank import store
from crossword_studio.clues.drafting import draft_missing
from crossword_studio.formats.files import write_puzzle
from crossword_studio.model.clue import Clue, ClueLevel, ClueSource
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.clues import feature
from crossword_studio.ui.context import Context

SWITCH = "Use the Model-Written Clue Book"
MINE = Clue("Stripy one", "TIGER")


def opened(context, settle):
    panel = feature.install(context)
    puzzle = Puzzle(Grid.from_strings(["OBOE#TIGER"]))
    context.document.load(draft_missing(puzzle.with_clue(puzzle.grid.entries[1], MINE)))
    settle(context)
    return panel


def clues(context):
    puzzle = context.document.puzzle
    return [puzzle.clues[entry.slot] for entry in puzzle.grid.entries]


def test_a_new_level_drafts_again_in_one_undo_step(qtbot, context, settle):
    panel = opened(context, settle)
    before = clues(context)
    qtbot.keyClick(panel.level_box, Qt.Key.Key_Down)
    settle(context)
    assert context.document.puzzle.level is ClueLevel.HARD
    assert clues(context)[0] != before[0] and clues(context)[1] == MINE
    assert panel.offers.list.drafts[0].label == "book, hard"
    context.document.undo()
    assert clues(context) == before
    assert panel.level_box.currentText() == "Drafts: medium"


def test_the_switch_removes_the_books_clues_and_holds_for_new_puzzles(context, settle, open_window):
    panel = opened(context, settle)
    context.window.action(SWITCH).trigger()
    settle(context)
    assert [clue.source for clue in clues(context)] == [ClueSource.WORDNET, ClueSource.OWN]
    assert {draft.label for draft in panel.offers.list.drafts} == {"WordNet"}
    assert not open_window(Context).document.puzzle.uses_clue_book
    context.document.undo()
    assert context.window.action(SWITCH).isChecked()
    assert open_window(Context).document.puzzle.uses_clue_book


def test_opening_a_puzzle_leaves_the_choice_for_new_ones(context, settle, open_window):
    opened(context, settle)
    context.document.load(Puzzle(Grid.blank(3, 3), uses_clue_book=False))
    assert not context.window.action(SWITCH).isChecked()
    assert open_window(Context).document.puzzle.uses_clue_book


def test_an_accepted_book_clue_is_still_the_books(context, settle):
    opened(context, settle).keep()
    kept = clues(context)[0]
    assert (kept.is_draft, kept.source) == (False, ClueSource.BOOK)
    assert store.banked_drafts(["OBOE"])["OBOE"] == []


def test_the_clues_of_recent_puzzles_are_read_and_bad_files_passed_over(context, settle, tmp_path):
    earlier = draft_missing(Puzzle(Grid.from_strings(["AREA"])))
    write_puzzle(earlier, tmp_path / "earlier.ipuz")
    (tmp_path / "damaged.ipuz").write_text("{")
    names = ("gone.ipuz", "damaged.ipuz", "earlier.ipuz")
    context.settings.set("files/recent", [str(tmp_path / name) for name in names])
    opened(context, settle)
    assert context.runner.variety.recent_clues == {clue.text for clue in earlier.clues.values()}
