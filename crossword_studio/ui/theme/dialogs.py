"""Adds many theme words at once, from a pasted list."""

from PySide6.QtCore import QTimer, Slot
from PySide6.QtWidgets import QDialog, QPlainTextEdit

from crossword_studio.clues.draft import capitalised
from crossword_studio.errors import InputError
from crossword_studio.lexicon.tables.table import (
    AmbiguousTableError,
    Notes,
    TableKind,
    TableLayout,
    question_about,
)
from crossword_studio.lexicon.tables.theme_file import PASTED, parse_theme, pasted_lines
from crossword_studio.model.puzzle import ThemeWord
from crossword_studio.ui.context import Context
from crossword_studio.ui.widgets import button, counted, label, lay_out_dialog, named, row, set_role
from crossword_studio.ui.wordlists.preview import choose_layout

_TYPING_PAUSE_MS = 250
_EXAMPLE = "octopus: It has eight arms\nsea horse\nkelp (nice)"


class ListDialog(QDialog):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self.setWindowTitle("Add a List of Words")
        self._context = context
        self.words: tuple[ThemeWord, ...] = ()
        self._is_ambiguous = False
        self._layout: TableLayout | None = None
        self.text = named(QPlainTextEdit(placeholderText=_EXAMPLE, tabChangesFocus=True), "Words")
        self.reading = label(role="muted", wrap=True)
        hint = (
            "Paste or type one word or phrase a line. A clue may follow a colon or a tab. "
            "Put (nice) after a word that need not fit."
        )
        self.notes = label(role="warning", wrap=True)
        self.notes.hide()
        self.columns = button("Columns…", self._choose_columns, tip="Say what each column is")
        summary = row(self.reading, self.columns)
        summary.setStretch(0, 1)
        self.add = lay_out_dialog(
            self, "Add", label(hint, wrap=True), self.text, summary, self.notes
        )
        self.add.setEnabled(False)
        self.columns.setEnabled(False)
        self.resize(520, 460)
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self._read)
        self.text.textChanged.connect(self._wait_for_pause)

    def accept(self) -> None:
        self._read()
        if self._is_ambiguous:
            self._choose_columns()
        if self.words:
            super().accept()

    def _choose_columns(self) -> None:
        with self._context.messages.reporting():
            question = question_about(
                pasted_lines(self.text.toPlainText()), PASTED, TableKind.THEME
            )
            self._layout = choose_layout(self, question) or self._layout
            self._read()

    @Slot()
    def _wait_for_pause(self) -> None:
        self._layout = None
        self.add.setEnabled(True)
        self._pause.start()

    @Slot()
    def _read(self) -> None:
        self._is_ambiguous, notes = False, Notes(PASTED)
        text, puzzle = self.text.toPlainText(), self._context.document.puzzle
        try:
            self.words = parse_theme(text, self._layout, puzzle, notes)
        except AmbiguousTableError:
            self.words, self._is_ambiguous = (), True
            reading, role = "This can be read in more than one way. Add shows the choices.", "muted"
        except InputError as error:
            self.words, reading, role = (), str(error), "danger"
        else:
            count = len({puzzle.answer_of(word) for word in self.words})
            clued = len({puzzle.answer_of(word) for word in self.words if word.clue})
            reading, role = f"{counted(count, 'word')}, {clued:,} with a clue", "muted"
        self.reading.setText(reading)
        set_role(self.reading, role)
        self.notes.setText("\n".join(capitalised(note) for note in notes.messages()))
        self.notes.setVisible(bool(self.notes.text()))
        self.add.setEnabled(bool(self.words) or self._is_ambiguous)
        self.columns.setEnabled(bool(text.strip()))
