"""The buttons that count the clues and choose which are listed."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QButtonGroup, QSizePolicy, QToolButton, QWidget

from crossword_studio.clues.status import ClueLine, Status
from crossword_studio.ui.clues.rows import WARNING_SIGN
from crossword_studio.ui.widgets import row

ALL = "All"
WARNINGS = "Warnings"
FILTERS: dict[str, Callable[[ClueLine], bool]] = {
    ALL: lambda line: True,
    "Draft": lambda line: line.status is Status.DRAFT,
    "Edited": lambda line: line.status is Status.EDITED,
    "Missing": lambda line: line.status is Status.MISSING,
    WARNINGS: lambda line: bool(line.warnings),
}


class FilterBar(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.buttons = {name: QToolButton() for name in FILTERS}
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

    @property
    def name(self) -> str:
        return next(name for name, button in self.buttons.items() if button.isChecked())

    def choose(self, name: str) -> None:
        self.buttons[name].click()

    def count(self, lines: Sequence[ClueLine]) -> None:
        for name, button in self.buttons.items():
            count = sum(map(FILTERS[name], lines))
            button.setText(f"{WARNING_SIGN if name == WARNINGS else name} {count}")
            button.setAccessibleName(f"{name}: {count}")
