"""The few choices that come before a web page or a Word document is saved."""

from collections.abc import Mapping
from typing import NamedTuple

from PySide6.QtWidgets import QCheckBox, QDialog

from crossword_studio.model.puzzle import Puzzle
from crossword_studio.render.options import print_warnings
from crossword_studio.ui.context import Context
from crossword_studio.ui.widgets import column, label, lay_out_dialog, named

_WIDTH = 430


class Tick(NamedTuple):
    text: str
    is_on: bool
    tip: str = ""


class ExportDialog(QDialog):
    """Says what the file is for and what is unfinished, and has a check box for each choice."""

    def __init__(
        self, context: Context, puzzle: Puzzle, title: str, about: str, ticks: Mapping[str, Tick]
    ) -> None:
        super().__init__(context.window)
        self.setWindowTitle(title)
        self.boxes = {name: QCheckBox(tick.text) for name, tick in ticks.items()}
        for name, tick in ticks.items():
            named(self.boxes[name], tick.text.replace("&", ""), tick.tip).setChecked(tick.is_on)
        warnings = [f"• {warning}" for warning in print_warnings(puzzle)]
        self.warning = label("\n".join(["⚠ Check before exporting", *warnings]), "warning", True)
        choices = column(*self.boxes.values())
        lay_out_dialog(self, "&Export…", label(about, wrap=True), choices, self.warning)
        self.warning.setVisible(bool(warnings))
        self.resize(_WIDTH, self.heightForWidth(_WIDTH))

    def is_ticked(self, name: str) -> bool:
        return name in self.boxes and self.boxes[name].isChecked()
