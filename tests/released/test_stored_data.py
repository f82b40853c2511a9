"""What a release stored for the user opens, and means what it meant.

Puzzle files are tested in formats/test_native.py, and settings in ui/test_released_settings.py.
"""

from pathlib import Path

import pytest

from crossword_studio.clues.bank import store
from crossword_studio.formats.files import parse_puzzle
from crossword_studio.generate.design.templates import saved_templates
from crossword_studio.lexicon.edits import BANNED, EDITS_FILE
from crossword_studio.lexicon.library import LISTS_FILE, ListChoice
from crossword_studio.lexicon.tables.table import TableLayout
from crossword_studio.model.grid import BLOCK, VOID, Cell
from crossword_studio.storage.journal import abandoned_work
from tests.formats.puzzles import work_in_progress

pytestmark = pytest.mark.usefixtures("released_user")


def test_a_recovery_file():
    (abandoned,) = abandoned_work()
    abandoned.release()
    work = abandoned.work
    assert (work.name, work.path, work.digest) == ("Tom & Jerry", "/puzzles/tom.ipuz", "0123abcd")
    assert parse_puzzle(work.puzzle.encode(), work.name).puzzle == work_in_progress()


def test_the_choice_of_word_lists():
    layout = TableLayout(separator=",", word=1, score=2, clue=0, first_line=2)
    own = ListChoice(Path("/lists/pets.csv"), enabled=True, layout=layout)
    assert LISTS_FILE.load() == (own, ListChoice(None, enabled=False))


def test_word_edits():
    assert EDITS_FILE.load() == {"CAT": BANNED, "OWL": 70}


def test_the_clue_bank():
    drafts = store.banked_drafts(["ICECREAM", "EMU"])
    (own,), (imported,) = drafts["ICECREAM"], drafts["EMU"]
    assert (own.text, own.italics, own.enumeration) == ("Sundae base", ((0, 6),), "3,5")
    assert imported.text == "Outback runner"
    assert [(each.name, each.clues) for each in store.collections()] == [("birds.txt", 2)]


def test_saved_templates():
    (saved,) = saved_templates()
    assert (saved.name, saved.style, saved.symmetry) == ("Barred corner", "british", "mirror")
    squares = saved.grid[0, 3], saved.grid[2, 2], saved.grid[3, 0]
    assert squares == (BLOCK, Cell(bar_after=True), VOID)
