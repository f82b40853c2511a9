"""The controls that choose what is printed. Only those that suit the puzzle and the page show."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QLineEdit, QPlainTextEdit, QSpinBox, QWidget

from crossword_studio.model.grid import Kind
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.worksheet import LONGEST_SOLUTION_WORD, hint_squares
from crossword_studio.render.options import GridSide, PageStyle, Paper, PrintOptions
from crossword_studio.render.paper import local_paper
from crossword_studio.ui.look import GAP
from crossword_studio.ui.printing.controls import choice, chosen_typeface, tick, typeface_choice
from crossword_studio.ui.widgets import label, named, row, tool_button

_PAGES = {
    "Puzzle and answer key": None,
    "Puzzle only": PageStyle.SOLVER,
    "Answer key only": PageStyle.KEY,
    "Large print": PageStyle.LARGE,
    "Editor’s page": PageStyle.EDITOR,
    "Submission manuscript": PageStyle.MANUSCRIPT,
}
_PAPERS = {"Letter": Paper.LETTER, "A4": Paper.A4}
_SIDES = {"Automatic": None, "Left": GridSide.LEFT, "Right": GridSide.RIGHT}
_CONTACT_LINES = 4


class OptionsForm(QWidget):
    """The title, the hints and the solution word are the puzzle's own; the rest are `options`."""

    changed = Signal()

    def __init__(self, options: PrintOptions, puzzle: Puzzle) -> None:
        super().__init__()
        self._is_freeform = puzzle.style is Style.FREEFORM
        self._has_blocks = any(cell.kind is Kind.BLOCK for _, cell in puzzle.grid.items())
        on_change = self._on_change
        self.title = named(QLineEdit(puzzle.title, placeholderText="None yet"), "Title")
        self.page = choice("Pages", _PAGES, options.page, on_change)
        self.paper = choice("Paper", _PAPERS, options.paper or local_paper(), on_change)
        self.typeface = typeface_choice(options.typeface, on_change)
        self.grid_side = choice("Side of the grid", _SIDES, options.grid_side, on_change)
        self.ink_saver = tick(
            "&Ink saver", options.ink_saver, "Grey blocks instead of black", on_change
        )
        self.blank_blocks = tick(
            "&Blank instead of black squares",
            options.blank_blocks,
            "For freeform puzzles",
            on_change,
        )
        self.contact = named(QPlainTextEdit(tabChangesFocus=True), "Contact details")
        self.contact.setPlainText(options.contact)
        self.contact.setPlaceholderText("Name, postal address and email")
        self.contact.setFixedHeight((_CONTACT_LINES + 1) * self.fontMetrics().lineSpacing())
        self.contact.textChanged.connect(on_change)
        self._contact_label = label("&Contact details")
        self._contact_label.setBuddy(self.contact)
        self._make_worksheet_controls(options, puzzle)
        self._build_layout()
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
            typeface=chosen_typeface(self.typeface),
            name_line=self.name_line.isChecked(),
        )

    def _make_worksheet_controls(self, options: PrintOptions, puzzle: Puzzle) -> None:
        self.worksheet = tool_button("Worksheet", "Worksheet")
        self.worksheet.clicked.connect(self._toggle_worksheet)
        self.name_line = tick(
            "Name and dat&e", options.name_line, "A line for the pupil to fill in", self._on_change
        )
        self.word_bank = tick(
            "&Word bank", options.word_bank, "List the answers above the grid", self._on_change
        )
        self.hints = named(
            QSpinBox(),
            "Hint letters",
            "Letters that are already filled in. To choose them yourself, right-click a square.",
        )
        self.hints.setSpecialValueText("None")
        self.hints.setKeyboardTracking(False)
        self.hints.setMaximum(sum(bool(cell.text) for _, cell in puzzle.grid.items()))
        self.hints.setValue(len(hint_squares(puzzle.grid)))
        self.solution_word = named(
            QLineEdit(puzzle.solution_word, placeholderText="None"),
            "Solution word",
            "Its letters are hidden in numbered squares, and gathered under the grid.",
        )
        self.solution_word.setMaxLength(max(LONGEST_SOLUTION_WORD, len(puzzle.solution_word)))
        # An option that is in use is never out of sight when the dialog opens.
        in_use = options.name_line, options.word_bank, self.hints.value(), puzzle.solution_word
        self._shows_worksheet = self._is_freeform or any(in_use)

    def _build_layout(self) -> None:
        form = self._form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setSpacing(GAP)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.addRow("&Title", self.title)
        form.addRow("Pa&ges", self.page)
        form.addRow("P&aper", self.paper)
        form.addRow("Type&face", self.typeface)
        form.addRow("Grid si&de", self.grid_side)
        for widget in (self.blank_blocks, self.ink_saver, self._contact_label, self.contact):
            form.addRow(widget)
        self._worksheet_row = row(self.worksheet, None)
        self._worksheet_ticks = row(self.name_line, self.word_bank)
        form.addRow(self._worksheet_row)
        form.addRow(self._worksheet_ticks)
        form.addRow("&Hint letters", self.hints)
        form.addRow("Sol&ution word", self.solution_word)

    def _toggle_worksheet(self) -> None:
        self._shows_worksheet = not self._shows_worksheet
        self._offer_what_applies()

    def _on_change(self) -> None:
        self._offer_what_applies()
        self.changed.emit()

    def _offer_what_applies(self) -> None:
        options, show = self.options, self._form.setRowVisible
        is_for_solving = not options.shows_answers
        is_blank = self._is_freeform and options.blank_blocks
        show(self.grid_side, options.page not in (PageStyle.KEY, PageStyle.MANUSCRIPT))
        show(self.blank_blocks, self._is_freeform)
        show(self.ink_saver, self._has_blocks and not is_blank)
        for widget in (self._contact_label, self.contact):
            show(widget, options.page is PageStyle.MANUSCRIPT)
        show(self._worksheet_row, is_for_solving)
        is_open = is_for_solving and self._shows_worksheet
        self.worksheet.setText(f"{'▾' if is_open else '▸'}  Worksheet")
        show(self._worksheet_ticks, is_open)
        show(self.hints, is_open)
        show(self.solution_word, is_open)
