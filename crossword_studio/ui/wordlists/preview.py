"""Letting the user see how a word file would be read, and say what each column is."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QButtonGroup,
    QCheckBox,
    QComboBox,
    QDialog,
    QHeaderView,
    QRadioButton,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from crossword_studio.lexicon.tables.columns import columns_of
from crossword_studio.lexicon.tables.fields import Row, split_rows
from crossword_studio.lexicon.tables.table import (
    AmbiguousTableError,
    TableKind,
    TableLayout,
    parse_table,
)
from crossword_studio.ui.messages import run_dialog
from crossword_studio.ui.widgets import column, label, lay_out_dialog, named
from crossword_studio.ui.wordlists.table import Table

T = TypeVar("T")

_UNUSED = "Not used"
# What a column can be, and the field of a layout that says so.
_ROLES = {
    TableKind.THEME: {"Answer": "word", "Clue": "clue", "Must or nice": "mark"},
    TableKind.SCORED: {"Answer": "word", "Score": "score", "Clue": "clue"},
    TableKind.CLUES: {"Answer": "word", "Clue": "clue"},
}
_ROWS_SHOWN = 3
_NARROWEST_COLUMN = 130


class PreviewDialog(QDialog):
    def __init__(self, parent: QWidget, error: AmbiguousTableError) -> None:
        super().__init__(parent)
        self.setWindowTitle("Preview Words")
        self._error, self._roles = error, _ROLES[error.kind]
        self.chosen = next(iter(error.layouts.values()))
        self.readings = QButtonGroup(self)
        for number, description in enumerate(error.layouts):
            self.readings.addButton(named(QRadioButton(description, self), description), number)
        self.choosers: dict[int, QComboBox] = {}
        self.columns = _columns_table()
        self.header = named(QCheckBox("The first of these rows is a header"), "Header row")
        widths = {"Answer": 30, **({"Score": 12} if "Score" in self._roles else {}), "Clue": 0}
        self.table = Table("Words as they would be read", widths)
        self.table.setSelectionMode(Table.SelectionMode.NoSelection)
        self.table.placeholder = "Choose the column that has the answers."
        has_readings = len(error.layouts) > 1
        question = "These words can be read in more than one way. Which is right?"
        self.use = lay_out_dialog(
            self,
            "Use This Reading",
            label(question if has_readings else "What is in each column?", wrap=True),
            column(*self.readings.buttons()),
            column(self.columns, self.header),
            column(label("As they will be read", "muted"), self.table),
        )
        self.readings.button(0).setVisible(has_readings)
        self.readings.button(0).setChecked(True)
        self.readings.idClicked.connect(self._take_reading)
        self.header.clicked.connect(self._show_words)
        self._take_reading(0)
        self.resize(720, 580)

    def _take_reading(self, number: int) -> None:
        self.chosen = layout = list(self._error.layouts.values())[number]
        rows = list(split_rows(self._error.sample, layout.separator))
        body = [row for row in rows if row.line >= layout.first_line]
        above = [row for row in rows if row.line < layout.first_line and len(row.fields) > 1]
        self._top = [*above[-1:], *body][:_ROWS_SHOWN]
        self.header.setChecked(bool(above))
        indexes = [each.index for each in columns_of(body)]
        self.columns.clear()
        self.columns.setColumnCount(len(indexes))
        self.choosers = {}
        for place, index in enumerate(indexes):
            self.choosers[index] = chooser = named(QComboBox(), f"Column {place + 1}")
            chooser.addItems([*self._roles, _UNUSED])
            chooser.activated.connect(partial(self._assign, index))
            self.columns.setCellWidget(0, place, chooser)
            for number, row in enumerate(self._top, 1):
                self.columns.setItem(number, place, _cell(row, index))
        self._show_roles()

    def _assign(self, index: int, _: int) -> None:
        """A role leaves the column that had it."""
        layout, role = self.chosen, self._roles.get(self.choosers[index].currentText())
        places = {name: getattr(layout, name) for name in ("word", "score", "clue", "mark")}
        places = {name: None if at == index else at for name, at in places.items()}
        places |= {role: index} if role else {}
        runs_on = (
            layout.clue_runs_on and places["clue"] == layout.clue and index < (layout.clue or 0)
        )
        self.chosen = replace(layout, **places, clue_runs_on=runs_on)
        self.readings.setExclusive(False)
        for button, reading in zip(
            self.readings.buttons(), self._error.layouts.values(), strict=True
        ):
            button.setChecked(replace(reading, first_line=layout.first_line) == self.chosen)
        self.readings.setExclusive(True)
        self._show_roles()

    @property
    def _is_all_words(self) -> bool:
        return self.chosen.word is None and self.readings.checkedId() >= 0

    def _show_roles(self) -> None:
        names = {getattr(self.chosen, role): name for name, role in self._roles.items()}
        for index, chooser in self.choosers.items():
            chooser.setCurrentText("Answer" if self._is_all_words else names.get(index, _UNUSED))
        self._show_words()

    def _show_words(self) -> None:
        if self._top:
            first_line = self._top[0].line + self.header.isChecked()
            self.chosen = replace(self.chosen, first_line=first_line)
        is_usable = self.chosen.word is not None or self._is_all_words
        error = self._error
        records = list(parse_table(error.sample, "", error.kind, self.chosen)) if is_usable else []
        has_scores = "Score" in self._roles
        cells = [(r.text, r.score, r.clue) if has_scores else (r.text, r.clue) for r in records]
        self.table.show_rows(len(cells), cells.__getitem__)
        self.use.setEnabled(is_usable)


def _columns_table() -> QTableWidget:
    """A row of choosers above the file's first rows."""
    table = named(QTableWidget(_ROWS_SHOWN + 1, 0), "The columns of the file")
    table.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
    table.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    table.setTabKeyNavigation(False)
    table.setWordWrap(False)
    table.setShowGrid(False)
    table.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    table.horizontalHeader().hide()
    table.horizontalHeader().setMinimumSectionSize(_NARROWEST_COLUMN)
    table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 10)
    table.setRowHeight(0, table.fontMetrics().height() + 18)
    table.setFixedHeight(
        table.verticalHeader().length() + table.horizontalScrollBar().sizeHint().height() + 2
    )
    return table


def _cell(row: Row, index: int) -> QTableWidgetItem:
    cell = QTableWidgetItem("".join(islice(row.fields, index, index + 1)).strip()[:200])
    cell.setFlags(Qt.ItemFlag.ItemIsEnabled)
    return cell


def choose_layout(parent: QWidget, error: AmbiguousTableError) -> TableLayout | None:
    dialog = PreviewDialog(parent, error)
    return dialog.chosen if run_dialog(dialog) else None


def read_with_preview(parent: QWidget, read: Callable[[TableLayout | None], T]) -> T | None:
    """Call `read`, and again with the user's choice if need be. None if the user cancels."""
    try:
        return read(None)
    except AmbiguousTableError as error:
        layout = choose_layout(parent, error)
    return None if layout is None else read(layout)
