"""The table of results. Two of its columns are links, to the theme and to the grid."""

from functools import lru_cache

from PySide6.QtCore import QModelIndex, Qt, Signal, Slot
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem

from crossword_studio.finder.modes import Mode
from crossword_studio.finder.results import NOTHING, FoundWord, Results
from crossword_studio.ui.context import Context
from crossword_studio.ui.look import colours
from crossword_studio.ui.wordlists.table import Index, Table

WORD, NOTE, KIND, LENGTH, SCORE, THEME, GRID = range(7)
_WIDTHS = {"Word": 22, "Note": 0, "Kind": 14, "Length": 9, "Score": 8, "Theme": 9, "Grid": 7}
_PAGE = 15  # rows, which are made together
_CACHED_PAGES = 40


class ResultTable(Table):
    theme_clicked = Signal(object)  # a FoundWord
    grid_clicked = Signal(object)

    def __init__(self, context: Context) -> None:
        super().__init__("Words found", _WIDTHS)
        self._context = context
        self._found = self.results = NOTHING  # as they came, and as they are sorted
        self._sorting: tuple[int, bool] | None = None  # the column, and whether it descends
        self._page = lru_cache(_CACHED_PAGES)(self._read_page)
        self._links = _LinkPainter(self)
        for column in (THEME, GRID):
            self.setItemDelegateForColumn(column, self._links)
        self.horizontalHeader().sectionClicked.connect(self._sort_by)
        self.clicked.connect(self._follow_link)
        for signal in (context.document.changed, context.cursor.moved):
            signal.connect(self._repaint)

    def lay_out_for(self, mode: Mode, has_one_answer: bool) -> None:
        self._rows.headings = [mode.note_heading if h == "Note" else h for h in _WIDTHS]
        self.setColumnHidden(NOTE, not mode.note_heading)
        self.setColumnHidden(KIND, not mode.kinds)
        for column in (WORD, LENGTH, THEME, GRID):
            self.setColumnHidden(column, has_one_answer)
        header, resizing = self.horizontalHeader(), QHeaderView.ResizeMode
        header.setSectionResizeMode(
            WORD, resizing.Interactive if mode.note_heading else resizing.Stretch
        )
        digits = _WIDTHS["Word"] - 5 * (mode.note_heading == "Clue")
        header.resizeSection(WORD, self.fontMetrics().horizontalAdvance("0" * digits))
        self._sort_by(WORD)

    def show_results(self, results: Results, keeps_place: bool = False) -> None:
        place, scrolled = self.currentIndex().row(), self.verticalScrollBar().value()
        self._found = self.results = results
        if self._sorting:
            column, descends = self._sorting
            self.results = results.sorted_by(
                results.lengths if column == LENGTH else results.scores, descends
            )
        self._page.cache_clear()
        self.show_rows(len(results), self._cells)
        self.selectRow(min(max(0, place), len(results) - 1) if keeps_place else 0)
        self.verticalScrollBar().setValue(scrolled if keeps_place else 0)

    def found_at(self, row: int) -> FoundWord:
        return self._page(row // _PAGE)[row % _PAGE]

    def selected(self) -> list[FoundWord]:
        return self.results.make_rows(self.results.order[self.selected_rows()])

    def fits_slot(self, found: FoundWord) -> bool:
        entry = self._context.cursor.entry
        return entry is not None and entry.slot.length == self._length(found)

    def _length(self, found: FoundWord) -> int:
        return self._context.document.puzzle.letter_count(found.answer)

    def _read_page(self, page: int) -> list[FoundWord]:
        return self.results.rows(page * _PAGE, (page + 1) * _PAGE)

    def _cells(self, row: int) -> tuple[str, ...]:
        found = self.found_at(row)
        is_in_theme = found.answer in self._context.document.puzzle.theme_by_answer
        return (
            found.written + " (offensive)" * int(self.results.is_screened[self.results.order[row]]),
            found.clue or found.note,
            found.kind,
            str(self._length(found)),
            str(found.score),
            "✓ Added" if is_in_theme else "Add",
            "Place" if self.fits_slot(found) else "",
        )

    @Slot(int)
    def _sort_by(self, column: int) -> None:
        """A second click reverses it. Any other heading brings back the search's own order."""
        is_sortable, descends = column in (LENGTH, SCORE), self._sorting != (column, True)
        self._sorting = (column, descends) if is_sortable else None
        order = Qt.SortOrder.DescendingOrder if descends else Qt.SortOrder.AscendingOrder
        self.horizontalHeader().setSortIndicatorShown(is_sortable)
        self.horizontalHeader().setSortIndicator(column, order)
        self.show_results(self._found)

    @Slot(QModelIndex)
    def _follow_link(self, index: QModelIndex) -> None:
        if index.column() in (THEME, GRID) and index.data():
            signal = self.theme_clicked if index.column() == THEME else self.grid_clicked
            signal.emit(self.found_at(index.row()))

    @Slot()
    def _repaint(self) -> None:
        self.viewport().update()


class _LinkPainter(QStyledItemDelegate):
    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        colour = colours().good if option.text.startswith("✓") else colours().accent
        for role in (QPalette.ColorRole.Text, QPalette.ColorRole.HighlightedText):
            option.palette.setColor(role, QColor(colour))
