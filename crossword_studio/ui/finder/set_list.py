"""Whole theme sets, proposed from the results on show."""

from PySide6.QtCore import Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHeaderView

from crossword_studio.finder.results import NOTHING, Results
from crossword_studio.finder.theme_sets import ThemeSet, theme_sets
from crossword_studio.ui.context import Context
from crossword_studio.ui.wordlists.table import Table

_TASK = "theme sets"
_ROW_PADDING = 16


class SetList(Table):
    """It works only while it is on show."""

    def __init__(self, context: Context) -> None:
        super().__init__("Theme sets", {"Answers": 0, "Length": 9, "Notes": 0})
        self._context, self._results = context, NOTHING
        self._proposed_for: tuple[object, ...] = ()
        self.sets: list[ThemeSet] = []
        self.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(Table.ScrollMode.ScrollPerPixel)
        self.setAlternatingRowColors(True)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        context.document.changed.connect(self._propose)

    @property
    def chosen(self) -> ThemeSet:
        return next((self.sets[row] for row in self.selected_rows()), ())

    def follow(self, results: Results) -> None:
        self._results = results
        self._propose()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._propose()

    @Slot()
    def _propose(self) -> None:
        puzzle, results = self._context.document.puzzle, self._results
        grid = puzzle.grid
        inputs = results, grid.height, grid.width, puzzle.style, puzzle.symmetry
        if not self.isVisible() or inputs == self._proposed_for:
            return
        self._proposed_for = inputs
        self._show([])
        self.placeholder = "Pairing answers…" if len(results) else "Search for some words first."
        self._context.tasks.cancel(_TASK)
        if len(results):
            self._context.tasks.start(lambda _: theme_sets(results, puzzle), self._show, key=_TASK)

    def _show(self, sets: list[ThemeSet]) -> None:
        grid = self._context.document.grid
        self.sets = sets
        self.placeholder = (
            f"Too few of these words have lengths that pair in a {grid.height}×{grid.width} grid."
        )
        self.show_rows(len(sets), lambda row: _cells(sets[row]))
        self.setColumnHidden(2, not any(found.clue or found.note for one in sets for found in one))
        for row, answers in enumerate(sets):
            self.setRowHeight(row, len(answers) * self.fontMetrics().lineSpacing() + _ROW_PADDING)
        self.selectRow(0)


def _cells(answers: ThemeSet) -> list[str]:
    lines = [(found.written, str(len(found.answer)), found.clue or found.note) for found in answers]
    return ["\n".join(column) for column in zip(*lines, strict=True)]
