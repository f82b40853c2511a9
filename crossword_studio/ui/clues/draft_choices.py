"""What decides a puzzle's drafts: its level, the clue book's switch, and the recent puzzles."""

from dataclasses import replace

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QComboBox

from crossword_studio.clues.drafting import draft_again
from crossword_studio.model.clue import ClueLevel
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.context import Context
from crossword_studio.ui.files.recent import recent_paths
from crossword_studio.ui.generation.fields import ignore_wheel
from crossword_studio.ui.generation.preferences import CLUE_BOOK_SETTING
from crossword_studio.ui.widgets import named
from crossword_studio.workflow.recent_clues import clues_in

_LEVEL_TIP = "Easy suits a child or a learner, and Hard misleads. Your own clues do not change."


class LevelBox(QComboBox):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        named(self, "Level of the drafts", _LEVEL_TIP)
        ignore_wheel(self)
        self.addItems([f"Drafts: {level}" for level in ClueLevel])
        self.activated.connect(self._choose)
        context.document.changed.connect(self._show_level)
        self._show_level()

    @Slot()
    def _show_level(self) -> None:
        self.setCurrentIndex(list(ClueLevel).index(self._context.document.puzzle.level))

    @Slot(int)
    def _choose(self, index: int) -> None:
        self._context.document.commit_pending()
        puzzle, level = self._context.document.puzzle, list(ClueLevel)[index]
        if level is not puzzle.level:
            _redraft(self._context, "Clue Level", replace(puzzle, clue_level=level))


def add_book_switch(context: Context) -> None:
    """The choice is saved with the puzzle, and new puzzles start with the last one made."""
    document = context.document

    def switch() -> None:
        document.commit_pending()
        is_on = not document.puzzle.uses_clue_book
        context.settings.set(CLUE_BOOK_SETTING, is_on)
        _redraft(context, "Use the Clue Book", replace(document.puzzle, uses_clue_book=is_on))

    action = context.window.add_action(
        "Clues",
        "Use the &Model-Written Clue Book",
        switch,
        group=30,
        checked=document.puzzle.uses_clue_book,
        tip="Turn it off for an editor who accepts no such clues. Drafts then come from WordNet",
    )

    def follow_undo() -> None:
        if action.isChecked() != document.puzzle.uses_clue_book:
            action.setChecked(document.puzzle.uses_clue_book)
            context.settings.set(CLUE_BOOK_SETTING, action.isChecked())

    document.replaced.connect(lambda: action.setChecked(document.puzzle.uses_clue_book))
    document.changed.connect(follow_undo)


def follow_recent_puzzles(context: Context) -> None:
    """Tell the runner which clues the user's other recent puzzles have, for drafts to avoid."""

    def take(clues: frozenset[str]) -> None:
        context.runner.recent_clues = clues

    def read() -> None:
        paths = [path for path in recent_paths(context.settings) if path != context.document.path]
        context.tasks.start(lambda _: clues_in(paths), take, key="recent clues")

    context.document.replaced.connect(read)
    read()


def _redraft(context: Context, step_name: str, puzzle: Puzzle) -> None:
    """The choice takes effect at once, and its drafts join it in the same undo step."""
    document, variety, step = context.document, context.runner.variety, object()
    document.edit(step_name, puzzle, step)

    def draft() -> None:
        basis = document.puzzle

        def record(drafted: Puzzle) -> None:
            if document.puzzle is basis:
                document.edit(step_name, drafted, step)
            elif document.puzzle.level is basis.level and document.grid == basis.grid:
                draft()

        context.tasks.start(lambda _: draft_again(basis, variety), record, key="draft clues")

    draft()
