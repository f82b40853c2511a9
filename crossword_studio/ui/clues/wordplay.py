"""Wordplay for the answer at the cursor, with the words that a setter could clue it with."""

from functools import lru_cache

from PySide6.QtCore import QModelIndex, Qt, Signal, Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from crossword_studio.finder.modes import WORDPLAY
from crossword_studio.finder.results import NOTHING, Filter, FoundWord, Results
from crossword_studio.finder.searching import Query
from crossword_studio.finder.wordplay.aids import aids_for
from crossword_studio.ui.context import Context
from crossword_studio.ui.finder.background import start_search
from crossword_studio.ui.finder.filter_bar import KindBox
from crossword_studio.ui.finder.word_links import WordLinks
from crossword_studio.ui.look import GAP
from crossword_studio.ui.widgets import column, label, row
from crossword_studio.ui.wordlists.table import Table

_TASK, _AIDS_TASK = "wordplay", "wordplay aids"


class WordplayPane(QWidget):
    """It searches only while it is on show."""

    word_chosen = Signal(str)  # for the clue
    parsing_chosen = Signal(str)  # for its explanation

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._asked: tuple[object, ...] = ()
        self._results = self._shown = NOTHING
        self._found_at = lru_cache(200)(self._read_row)
        self.heading = label(role="heading")
        self.heading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.kinds = KindBox()
        self.table = Table("Wordplay", {"Wordplay": 0, "Kind": 15})
        self.table.horizontalHeader().hide()
        self.table.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        self.aids = WordLinks("Words for the clue")
        for widget in (self.kinds, self.table, self.aids):
            widget.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the editor open
        heading = row(self.heading, self.kinds)
        heading.setStretch(0, 1)
        layout = column(heading, self.table, self.aids, gap=GAP // 2)
        layout.setStretch(1, 5)
        layout.setStretch(2, 3)
        self.setLayout(layout)
        self.kinds.offer(WORDPLAY.kinds)

        self.kinds.currentIndexChanged.connect(self._list)
        self.table.selectionModel().currentRowChanged.connect(self._find_aids)
        self.table.activated.connect(self._choose_parts)
        self.aids.clicked.connect(self.word_chosen)
        for signal in (context.cursor.moved, context.document.changed, context.words.changed):
            signal.connect(self._follow)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow()

    @Slot()
    def _follow(self) -> None:
        context = self._context
        entry, lexicon = context.cursor.entry, context.words.lexicon
        answer = entry.answer if entry and entry.is_complete else ""
        if not self.isVisible() or self._asked == (answer, lexicon):
            return
        self._asked = answer, lexicon
        self.heading.setText(answer)
        context.tasks.cancel(_TASK)
        self._take(NOTHING)
        if not answer:
            self._end("Put the cursor on a whole answer to see its wordplay.")
        elif lexicon is None:
            self._end("The word lists are loading.")
        else:
            self.table.placeholder = "Searching…"
            query = Query(WORDPLAY.name, answer)
            start_search(context.tasks, _TASK, lexicon, query, self._take, self._end)

    def _take(self, results: Results) -> None:
        self._results = results
        self._list()

    def _end(self, why_not: str) -> None:
        self.table.placeholder = why_not or "No wordplay of this kind was found."
        self.table.viewport().update()

    @Slot()
    def _list(self) -> None:
        self._shown = self._results.filtered(Filter(kind=self.kinds.kind))
        self._found_at.cache_clear()
        self._context.tasks.cancel(_AIDS_TASK)
        self.aids.clear()
        self.table.show_rows(len(self._shown), self._cells)
        self.table.selectRow(0)

    def _read_row(self, place: int) -> FoundWord:
        return self._shown.rows(place, place + 1)[0]

    def _cells(self, place: int) -> tuple[str, str]:
        return self._found_at(place).note, self._found_at(place).kind

    @Slot(QModelIndex)
    def _find_aids(self, index: QModelIndex) -> None:
        if index.isValid():
            found = self._found_at(index.row())
            self._context.tasks.start(
                lambda _: aids_for(found), self.aids.show_aids, key=_AIDS_TASK
            )

    @Slot(QModelIndex)
    def _choose_parts(self, index: QModelIndex) -> None:
        found = self._found_at(index.row())
        self.word_chosen.emit(" ".join(found.parts))
        self.parsing_chosen.emit(f"{found.kind.capitalize()}: {found.note}")
