"""What every panel and feature of one window shares."""

from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.storage.settings import Settings
from crossword_studio.ui.cursor import Cursor
from crossword_studio.ui.document import Document
from crossword_studio.ui.generation.preferences import CLUE_BOOK_SETTING, Preferences
from crossword_studio.ui.generation.runner import Runner
from crossword_studio.ui.look import Look
from crossword_studio.ui.messages import Messages
from crossword_studio.ui.overlays import Overlays
from crossword_studio.ui.shell import Shell
from crossword_studio.ui.tasks import Tasks
from crossword_studio.ui.words import Words

STANDARD_SIDE = 15
LOOK_SETTING = "window/look"
_LARGE_GRID = 30 * 30
_REDRAWING_SECONDS = 0.15  # about what the largest grid and its panels take


class Context:
    """An empty window and its services. Each feature's `install(context)` adds to it."""

    def __init__(self) -> None:
        self.settings = Settings()
        self.window = Shell()
        self.look = Look(self.window, self.settings.get(LOOK_SETTING, "system"))
        self.messages = Messages(self.window)
        blank = Puzzle(
            Grid.blank(STANDARD_SIDE, STANDARD_SIDE),
            uses_clue_book=self.settings.get(CLUE_BOOK_SETTING, True),
        )
        self.document = Document(blank, self.window)
        self.cursor = Cursor(self.document)
        self.overlays = Overlays(self.window)
        self.tasks = Tasks(self.window)
        self.words = Words(self.window)
        preferences = Preferences(self.settings, self.window)
        self.runner = Runner(self.document, self.tasks, self.words, preferences)

        self.tasks.refused.connect(self.messages.error)
        self.document.changed.connect(self._draw_first)
        self.document.replaced.connect(self.overlays.clear_all)
        self.window.add_guard(self._commit_pending)
        self.window.closing.connect(self.shut_down)

    @property
    def has_large_grid(self) -> bool:
        return self.document.grid.height * self.document.grid.width > _LARGE_GRID

    def shut_down(self) -> None:
        self.runner.cancel()
        self.runner.precompiler.close()
        self.tasks.shut_down()

    def _draw_first(self) -> None:
        """The workers that an edit starts would make drawing a large grid three times as slow."""
        if self.has_large_grid:
            self.tasks.hold_back(_REDRAWING_SECONDS)

    def _commit_pending(self) -> bool:
        self.document.commit_pending()
        return True
