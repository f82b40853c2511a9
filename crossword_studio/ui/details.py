"""The Puzzle Details dialog: title, author, copyright, notes and language."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QDialog, QLineEdit, QPlainTextEdit, QWidget

from crossword_studio.model.languages import language_of
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.text import accented_letters
from crossword_studio.ui.context import Context
from crossword_studio.ui.languages import conventions, language_box
from crossword_studio.ui.messages import run_dialog
from crossword_studio.ui.widgets import form, label, lay_out_dialog, named
from crossword_studio.workflow.language_choice import with_language


class DetailsDialog(QDialog):
    def __init__(self, parent: QWidget, puzzle: Puzzle) -> None:
        super().__init__(parent)
        self.setWindowTitle("Puzzle Details")
        self.setMinimumWidth(480)
        self.title, self.author = QLineEdit(puzzle.title), QLineEdit(puzzle.author)
        self.copyright = QLineEdit(puzzle.copyright)
        self.notes = QPlainTextEdit(puzzle.notes, tabChangesFocus=True)
        self.notes.setMaximumHeight(110)
        self.language = language_box(puzzle.language)
        self.conventions = label(role="muted", wrap=True)
        self.kept_letters = QLineEdit(
            puzzle.kept_letters, placeholderText="Any more letters, such as É"
        )
        self.right_to_left = QCheckBox("The grid reads from right to &left")
        named(self.right_to_left, "Right to left").setChecked(puzzle.right_to_left)
        fields = form(
            {
                "&Title": self.title,
                "&Author": self.author,
                "&Copyright": self.copyright,
                "&Notes": self.notes,
                "Lan&guage": self.language,
                "&Keep accents on": self.kept_letters,
            }
        )
        fields.insertRow(fields.rowCount() - 1, "", self.conventions)
        fields.addRow("", label("Other letters lose their accents in the grid.", "muted"))
        fields.addRow("", self.right_to_left)
        lay_out_dialog(self, "OK", fields)
        self.language.currentIndexChanged.connect(self._describe_language)
        self.language.activated.connect(self._follow_direction)
        self._describe_language()

    def _describe_language(self) -> None:
        self.conventions.setText(conventions(language_of(self.language.currentData())))

    def _follow_direction(self) -> None:
        if script := language_of(self.language.currentData()).script:
            self.right_to_left.setChecked(script in ("ARABIC", "HEBREW"))

    def applied_to(self, puzzle: Puzzle) -> Puzzle:
        return replace(
            with_language(puzzle, self.language.currentData()),
            title=self.title.text().strip(),
            author=self.author.text().strip(),
            copyright=self.copyright.text().strip(),
            notes=self.notes.toPlainText().strip(),
            kept_letters=accented_letters(self.kept_letters.text()),
            right_to_left=self.right_to_left.isChecked(),
        )


def edit_details(context: Context) -> None:
    document = context.document
    document.commit_pending()
    dialog = DetailsDialog(context.window, document.puzzle)
    if run_dialog(dialog):
        document.edit("Puzzle Details", dialog.applied_to(document.puzzle))
