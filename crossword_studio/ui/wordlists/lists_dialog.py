"""The Word Lists window. Every change in it takes effect at once."""

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QDialog, QTabWidget

from crossword_studio.ui.context import Context
from crossword_studio.ui.look import MARGIN
from crossword_studio.ui.widgets import button, column, counted, label, named, row, set_role
from crossword_studio.ui.wordlists.controller import WordLists
from crossword_studio.ui.wordlists.edits_page import EditsPage
from crossword_studio.ui.wordlists.lists_page import ListsPage
from crossword_studio.ui.wordlists.progress import ReadingProgress


class WordListsDialog(QDialog):
    def __init__(self, lists: WordLists, context: Context) -> None:
        super().__init__(context.window)
        self.setWindowTitle("Word Lists")
        self._lists = lists
        self.lists_page = ListsPage(lists, context.messages)
        self.edits_page = EditsPage(lists, context)
        self.tabs = named(QTabWidget(), "Word list pages")
        self.tabs.addTab(self.lists_page, "&Lists")
        self.tabs.addTab(self.edits_page, "Your &Edits")
        self.total = label()
        footer = row(
            self.total, None, ReadingProgress(lists), button("Close", self.close), margin=MARGIN
        )
        self.setLayout(column(self.tabs, footer, gap=0))
        self.resize(700, 500)
        lists.changed.connect(self._show_total)
        self._show_total()

    @Slot()
    def _show_total(self) -> None:
        if loaded := self._lists.loaded:
            count = len(loaded.lexicon)
            empty = "No words are in use, so nothing can be filled."
            self.total.setText(f"{counted(count, 'word')} in use" if count else empty)
            set_role(self.total, "muted" if count else "warning")
