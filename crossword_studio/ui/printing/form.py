"""The controls that choose what is printed."""

from collections.abc import Mapping
from typing import TypeVar

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QPlainTextEdit, QWidget

from crossword_studio.render.options import GridSide, PageStyle, Paper, PrintOptions
from crossword_studio.render.paper import local_paper
from crossword_studio.ui.look import GAP
from crossword_studio.ui.widgets import label, named

T = TypeVar("T")

_PAGES = {
    "Puzzle and answer key": None,
    "Puzzle only": PageStyle.SOLVER,
    "Answer key only": PageStyle.KEY,
    "Submission manuscript": PageStyle.MANUSCRIPT,
    "Large print": PageStyle.LARGE,
}
_PAPERS = {"Letter": Paper.LETTER, "A4": Paper.A4}
_SIDES = {"Automatic": None, "Left": GridSide.LEFT, "Right": GridSide.RIGHT}
_CONTACT_LINES = 5


class OptionsForm(QWidget):
    changed = Signal()

    def __init__(self, options: PrintOptions, is_freeform: bool) -> None:
        super().__init__()
        self._is_freeform = is_freeform
        self.title = named(QLineEdit(placeholderText="None yet"), "Title")
        self.page = self._choice("Pages", _PAGES, options.page)
        self.paper = self._choice("Paper", _PAPERS, options.paper or local_paper())
        self.grid_side = self._choice("Side of the grid", _SIDES, options.grid_side)
        self.ink_saver = self._tick("&Ink saver", options.ink_saver, "Grey blocks instead of black")
        self.word_bank = self._tick(
            "&Word bank", options.word_bank, "List the answers above the grid, for classrooms"
        )
        self.blank_blocks = self._tick(
            "&Blank instead of black squares", options.blank_blocks, "For freeform puzzles"
        )
        self.contact = named(QPlainTextEdit(tabChangesFocus=True), "Contact details")
        self.contact.setPlainText(options.contact)
        self.contact.setPlaceholderText("Name, postal address and email")
        self.contact.setFixedHeight((_CONTACT_LINES + 1) * self.fontMetrics().lineSpacing())
        self.contact.textChanged.connect(self._on_change)
        self._contact_label = label("&Contact details")
        self._contact_label.setBuddy(self.contact)

        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setSpacing(GAP)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.addRow("&Title", self.title)
        form.addRow("Pa&ges", self.page)
        form.addRow("P&aper", self.paper)
        form.addRow("Grid si&de", self.grid_side)
        for widget in (self.ink_saver, self.word_bank, self.blank_blocks):
            form.addRow(widget)
        form.addRow(self._contact_label)
        form.addRow(self.contact)
        self._offer_what_applies()

    @property
    def options(self) -> PrintOptions:
        return PrintOptions(
            page=_PAGES[self.page.currentText()],
            paper=_PAPERS[self.paper.currentText()],
            grid_side=_SIDES[self.grid_side.currentText()],
            ink_saver=self.ink_saver.isChecked(),
            word_bank=self.word_bank.isChecked(),
            blank_blocks=self.blank_blocks.isChecked(),
            contact=self.contact.toPlainText(),
        )

    def _choice(self, name: str, choices: Mapping[str, T], chosen: T) -> QComboBox:
        box = named(QComboBox(), name)
        box.addItems(list(choices))
        box.setCurrentIndex(list(choices.values()).index(chosen))
        box.currentIndexChanged.connect(self._on_change)
        return box

    def _tick(self, text: str, checked: bool, tip: str) -> QCheckBox:
        box = named(QCheckBox(text), text.replace("&", ""), tip)
        box.setChecked(checked)
        box.toggled.connect(self._on_change)
        return box

    def _on_change(self) -> None:
        self._offer_what_applies()
        self.changed.emit()

    def _offer_what_applies(self) -> None:
        options = self.options
        self.grid_side.setEnabled(not options.shows_answers)
        self.word_bank.setEnabled(not options.shows_answers)
        self.blank_blocks.setVisible(self._is_freeform)
        for widget in (self._contact_label, self.contact):
            widget.setVisible(options.page is PageStyle.MANUSCRIPT)
