"""A seeded state machine: random use of the real window must lose nothing."""

import random

import pytest
from PySide6.QtTest import QTest

from crossword_studio.generate.method import Task
from crossword_studio.model.links import link
from crossword_studio.model.puzzle import Style
from crossword_studio.ui.files import choosing
from crossword_studio.ui.grid.edits import edit_puzzle
from crossword_studio.ui.grid.mouse import Tool
from tests.ui.driving import PETS, click, command, drag, load, load_freeform, press, type_text

MOVES = 100
KEYS = ("Left", "Right", "Up", "Down", "Shift+Right", "Shift+Down", "Tab", "Shift+Tab", "Space")
KEYS += (".", "Backspace", "Delete", "Home", "End")
COMMANDS = """Cut, Copy, Paste, Block, Circle, Shade, Void, Bar After, Bar Below, Rebus,
Lock or Unlock Word, Accept Word, Accept Pencilled Letters, Clear Pencilled Letters,
Insert Row Above, Insert Column After, Delete Row, Delete Column, Flip Left to Right,
Flip Top to Bottom, Swap Across and Down, Circle Shape, Rectangle Shape, Mirror, 90° rotation,
None, Add Word to Theme, Place Theme Word at Cursor, Remove Theme Words, Zoom In, Zoom to Fit,
Unlink Entries"""


class User:
    """Each method but `square` is one kind of move."""

    def __init__(self, studio, dialogue, settle, seed):
        self.studio, self.dialogue, self.settle = studio, dialogue, settle
        self.random = random.Random(seed)

    def square(self):
        grid = self.studio.document.grid
        return self.random.randrange(grid.height), self.random.randrange(grid.width)

    def use_mouse(self):
        command(self.studio, f"{self.random.choice([*Tool, Tool.TYPE, Tool.TYPE])} Tool")
        if self.random.random() < 0.7:
            click(self.studio, self.square(), offset=(0.3, 0))
        else:
            drag(self.studio, self.square(), self.square())

    def use_keys(self):
        self.studio.grid_view.setFocus()
        press(*self.random.choices(KEYS, k=2))
        type_text(self.random.choice(["", "e", "at", "é"]))

    def use_menu(self):
        self.dialogue.answers = ["ace"]
        command(self.studio, self.random.choice(COMMANDS.split(",")).strip())
        self.dialogue.answers = []

    def add_theme_word(self):
        press("Alt+1")
        type_text(self.random.choice([*PETS, "eel: Slippery one", "ant (nice)"]))
        press("Return")
        self.studio.theme.words.setCurrentIndex(self.studio.theme.model.index(0))

    def write_clue(self):
        command(self.studio, "Edit Clue")
        type_text(self.random.choice(["Like <i>this</i>", "See 1-Down", "“Q”"]))

    def link_entries(self):
        entries = self.studio.document.grid.unlinked.entries
        slots = [entry.slot for entry in self.random.sample(entries, min(len(entries), 2))]
        edit_puzzle(self.studio, "Link Entries", lambda puzzle: link(puzzle, slots))

    def start_run(self):
        is_freeform = self.studio.document.puzzle.style is Style.FREEFORM
        task, seed = Task.LAYOUT if is_freeform else Task.FILL, self.random.randrange(1, 999)
        self.studio.runner.start(task, steps=1500, threads=1, seed=seed)

    def finish_run(self):
        self.start_run()
        self.settle(self.studio)

    def control_run(self):
        command(self.studio, self.random.choice(["Pause or Resume", "Step", "Faster"]))
        QTest.qWait(5)
        command(self.studio, "Stop")

    def take_thumbnail(self):
        strip = self.studio.generation.thumbnails
        if strip.isVisible() and strip.isEnabled():
            strip.setCurrentRow(self.random.randrange(6))

    def undo_and_redo(self):
        for name in self.random.choices(["Undo", "Undo", "Redo"], k=3):
            command(self.studio, name)

    def move(self):
        weights = {
            self.use_mouse: 3,
            self.use_keys: 4,
            self.use_menu: 6,
            self.add_theme_word: 1,
            self.write_clue: 2,
            self.link_entries: 1,
            self.start_run: 1,
            self.finish_run: 1,
            self.control_run: 2,
            self.take_thumbnail: 1,
            self.undo_and_redo: 2,
        }
        self.random.choices(list(weights), list(weights.values()))[0]()
        QTest.qWait(0)


@pytest.mark.parametrize("seed", range(3))
def test_random_use_can_be_undone_and_saved(studio, dialogue, settle, monkeypatch, tmp_path, seed):
    load_freeform(studio, side=9) if seed % 2 else load(studio)
    document, user = studio.document, User(studio, dialogue, settle, seed)
    start = document.puzzle
    for _ in range(MOVES):
        user.move()
        assert studio.cursor.position in document.grid
        assert set(document.puzzle.clues) <= {entry.slot for entry in document.grid.entries}
        assert len(document.grid.links) == sum(bool(e.linked) for e in document.grid.entries)
    command(studio, "Stop")
    settle(studio)

    path = tmp_path / "random.ipuz"
    monkeypatch.setattr(choosing, "choose_to_write", lambda *_: path)
    command(studio, "Save")
    settle(studio)
    end, steps = document.puzzle, document.history.index
    assert steps > 5
    for _ in range(steps):
        command(studio, "Undo")
    assert document.puzzle == start
    assert not studio.window.action("Undo").isEnabled()
    for _ in range(steps):
        command(studio, "Redo")
    assert document.puzzle == end

    document.load(start)
    studio.files.open(path)
    settle(studio)
    assert document.puzzle == end
