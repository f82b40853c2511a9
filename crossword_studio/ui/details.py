"""The Puzzle Details dialog: title, author, copyright, notes and alphabet."""

import unicodedata
from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QDialog, QLineEdit, QPlainTextEdit, QWidget

from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.text import to_answer
from crossword_studio.ui.context import Context
from crossword_studio.ui.messages import run_dialog
from crossword_studio.ui.widgets import form, label, lay_out_dialog, named


class DetailsDialog(QDialog):
    def __init__(self, parent: QWidget, puzzle: Puzzle) -> None:
        super().__init__(parent)
        self.setWindowTitle("Puzzle Details")
        self.setMinimumWidth(480)
        self.title, self.author = QLineEdit(puzzle.title), QLineEdit(puzzle.author)
        self.copyright = QLineEdit(puzzle.copyright)
        self.notes = QPlainTextEdit(puzzle.notes, tabChangesFocus=True)
        self.notes.setMaximumHeight(110)
        self.kept_letters = QLineEdit(puzzle.kept_letters, placeholderText="Such as Ñ, or ÄÖÜ")
        self.right_to_left = QCheckBox("The grid reads from right to &left")
        named(self.right_to_left, "Right to left").setChecked(puzzle.right_to_left)
        fields = form(
            {
                "&Title": self.title,
                "&Author": self.author,
                "&Copyright": self.copyright,
                "&Notes": self.notes,
                "&Keep accents on": self.kept_letters,
            }
        )
        fields.addRow("", label("Other letters lose their accents: É is entered as E.", "muted"))
        fields.addRow("", self.right_to_left)
        lay_out_dialog(self, "OK", fields)

    def applied_to(self, puzzle: Puzzle) -> Puzzle:
        typed = unicodedata.normalize("NFC", self.kept_letters.text().upper())
        kept = dict.fromkeys(sign for sign in typed if sign.isalpha() and to_answer(sign) != sign)
        return replace(
            puzzle,
            title=self.title.text().strip(),
            author=self.author.text().strip(),
            copyright=self.copyright.text().strip(),
            notes=self.notes.toPlainText().strip(),
            kept_letters="".join(kept),
            right_to_left=self.right_to_left.isChecked(),
        )


def edit_details(context: Context) -> None:
    document = context.document
    document.commit_pending()
    dialog = DetailsDialog(context.window, document.puzzle)
    if run_dialog(dialog):
        document.edit("Puzzle Details", dialog.applied_to(document.puzzle))
