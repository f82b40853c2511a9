"""Letting the user see, and choose between, the readings of an ambiguous word file."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QButtonGroup, QDialog, QRadioButton, QWidget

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


class PreviewDialog(QDialog):
    def __init__(self, parent: QWidget, error: AmbiguousTableError) -> None:
        super().__init__(parent)
        self.setWindowTitle("Preview Words")
        self._error = error
        self.readings = QButtonGroup(self)
        for number, description in enumerate(error.layouts):
            self.readings.addButton(named(QRadioButton(description, self), description), number)
        self.table = Table("Words as they would be read", {"Word": 30, "Clue": 0})
        self.table.setSelectionMode(Table.SelectionMode.NoSelection)
        question = label("These words can be read in more than one way. Which is right?", wrap=True)
        lay_out_dialog(
            self, "Use This Reading", question, column(*self.readings.buttons()), self.table
        )
        self.readings.idToggled.connect(self._show_reading)
        self.readings.button(0).setChecked(True)
        self.resize(580, 440)

    @property
    def chosen(self) -> TableLayout:
        return list(self._error.layouts.values())[self.readings.checkedId()]

    def _show_reading(self) -> None:
        records = list(parse_table(self._error.sample, "", TableKind.THEME, self.chosen))
        self.table.show_rows(len(records), lambda row: (records[row].text, records[row].clue))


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
