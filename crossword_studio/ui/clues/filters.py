"""The buttons that count the clues and choose which are listed."""

from collections.abc import Callable, Mapping, Sequence

from PySide6.QtCore import Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QButtonGroup, QSizePolicy, QToolButton, QWidget

from crossword_studio.clues.status import ClueLine, ClueStatus
from crossword_studio.ui.clues.rows import WARNING_SIGN
from crossword_studio.ui.widgets import row

ALL = "All"
WARNINGS = "Warnings"
FILTERS: dict[str, Callable[[ClueLine], bool]] = {
    ALL: lambda line: True,
    "Draft": lambda line: line.status is ClueStatus.DRAFT,
    "Edited": lambda line: line.status is ClueStatus.EDITED,
    "Missing": lambda line: line.status is ClueStatus.MISSING,
    WARNINGS: lambda line: bool(line.warnings),
}


class FilterBar(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.buttons = {name: QToolButton() for name in FILTERS}
        self._counts = dict.fromkeys(FILTERS, 0)
        group = QButtonGroup(self)
        for name, button in self.buttons.items():
            button.setToolTip(f"List only: {name}" if name != ALL else "List every clue")
            button.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
            button.setCheckable(True)
            button.setMinimumWidth(30)
            group.addButton(button)
        self.buttons[ALL].setChecked(True)
        group.buttonClicked.connect(self.changed)
        self.setLayout(row(*self.buttons.values(), gap=0))
        self._write_labels()

    @property
    def name(self) -> str:
        return next(name for name, button in self.buttons.items() if button.isChecked())

    def choose(self, name: str) -> None:
        self.buttons[name].click()

    def count(self, lines: Sequence[ClueLine]) -> None:
        counts = {name: sum(map(wanted, lines)) for name, wanted in FILTERS.items()}
        if counts != self._counts:
            self._counts = counts
            self._write_labels()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self._write_labels()

    def _write_labels(self) -> None:
        """Where one line could be too short for them all, each count goes under its name.

        The choice allows for the longest counts, so that the list does not jump as clues change.
        """
        longest = dict.fromkeys(FILTERS, self._counts[ALL])
        self.setMinimumWidth(self._write("\n", longest))
        self._write("\n" if self._write(" ", longest) > self.width() else " ", self._counts)

    def _write(self, separator: str, counts: Mapping[str, int]) -> int:
        """Returns the width that the buttons then need."""
        for name, button in self.buttons.items():
            button.setText(f"{WARNING_SIGN if name == WARNINGS else name}{separator}{counts[name]}")
            button.setAccessibleName(f"{name}: {counts[name]}")
        return sum(button.sizeHint().width() for button in self.buttons.values())
