"""Assembles the main window from its features."""

from crossword_studio.ui import basics, help
from crossword_studio.ui.books import feature as books
from crossword_studio.ui.canvas import lay_out_canvas
from crossword_studio.ui.clues import feature as clues
from crossword_studio.ui.context import Context
from crossword_studio.ui.files import feature as files
from crossword_studio.ui.finder.feature import Finder
from crossword_studio.ui.generation.feature import Generation
from crossword_studio.ui.grid import feature as grid
from crossword_studio.ui.printing import feature as printing
from crossword_studio.ui.publishing import feature as publishing
from crossword_studio.ui.start import feature as start
from crossword_studio.ui.templates import feature as templates
from crossword_studio.ui.theme import panel as theme
from crossword_studio.ui.top_bar import TopBar
from crossword_studio.ui.wordlists import feature as wordlists
from crossword_studio.ui.workbench.feature import Workbench


class Studio(Context):
    """The whole window. Panels and menu items appear in the order of their installation."""

    def __init__(self) -> None:
        super().__init__()
        start.install(self, lambda path: self.files.open(path))
        self.files = files.install(self)
        printing.install(self)
        publishing.install(self)
        basics.install(self)
        self.grid_view = grid.install(self)
        self.theme = theme.install(self)
        self.generation = Generation(self, self.grid_view)
        self.clues = clues.install(self)
        self.finder = Finder(self, wordlists.install(self))
        self.theme.topic_wanted.connect(self.finder.suggest)
        self.workbench = Workbench(self)
        templates.install(self)
        books.install(self)
        help.install(self)
        self.top_bar = TopBar(self)
        lay_out_canvas(self, self.grid_view, self.generation)
        basics.remember_layout(self)
        self.grid_view.setFocus()
