"""The lower part of the clue panel: suggested clues, and in a cryptic wordplay too."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import Signal, Slot
from PySide6.QtWidgets import QSplitter, QTabWidget

from crossword_studio.ui.clues.offers import Offers
from crossword_studio.ui.context import Context
from crossword_studio.ui.look import GAP
from crossword_studio.ui.widgets import named

if TYPE_CHECKING:
    from crossword_studio.ui.clues.wordplay import WordplayPane

_WORDPLAY_SHARE = 0.6  # of the panel's height


class ClueHelps(QTabWidget):
    word_chosen = Signal(str)  # for the clue
    parsing_chosen = Signal(str)  # for its explanation

    def __init__(self, context: Context, offers: Offers) -> None:
        super().__init__(tabBarAutoHide=True)
        named(self, "Help with the clue")
        self._context = context
        self.wordplay: WordplayPane | None = None
        offers.setContentsMargins(0, GAP // 2, 0, 0)
        self.addTab(offers, "Suggestions")
        self.currentChanged.connect(self._make_room)
        context.document.changed.connect(self._follow_style)

    @Slot()
    def _follow_style(self) -> None:
        puzzle = self._context.document.puzzle
        is_cryptic = puzzle.style.is_cryptic and puzzle.is_english  # as the wordplay is
        if is_cryptic and self.count() == 1:
            self.addTab(self.wordplay or self._new_pane(), "Wordplay")
        elif not is_cryptic:
            self.removeTab(1)

    def _new_pane(self) -> WordplayPane:
        from crossword_studio.ui.clues.wordplay import WordplayPane  # not needed to start up

        self.wordplay = WordplayPane(self._context)
        self.wordplay.setContentsMargins(0, GAP // 2, 0, 0)
        self.wordplay.word_chosen.connect(self.word_chosen)
        self.wordplay.parsing_chosen.connect(self.parsing_chosen)
        return self.wordplay

    @Slot()
    def _make_room(self) -> None:
        splitter = self.parentWidget()
        if self.currentWidget() is self.wordplay and isinstance(splitter, QSplitter):
            wanted = round(splitter.height() * _WORDPLAY_SHARE)
            if self.height() < wanted:
                splitter.setSizes([splitter.height() - wanted, wanted])
