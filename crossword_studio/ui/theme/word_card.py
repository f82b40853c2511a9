"""Edits the theme word that is selected: its spelling, its clue and whether it is a must."""

from dataclasses import replace

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.context import Context
from crossword_studio.ui.theme import edits
from crossword_studio.ui.theme.listing import ThemeModel
from crossword_studio.ui.widgets import button, column, label, named, row


class WordCard(QWidget):
    def __init__(self, context: Context, model: ThemeModel) -> None:
        super().__init__()
        self._context, self._model = context, model
        self._rows: list[int] = []
        self.word = named(QLineEdit(), "Theme word")
        self.clue = named(QLineEdit(placeholderText="Your clue (optional)"), "Theme word's clue")
        self.must = named(
            QCheckBox("Must have"),
            "Must have",
            "Untick it for a word that is only nice to have: it goes in if there is room.",
        )
        self.reason = label(role="warning", wrap=True)
        self.place = button(
            "Place",
            lambda: context.window.action("Place Theme Word at Cursor").trigger(),
            tip="Put it in the grid at the cursor, and lock it there (Ctrl+T).",
        )
        remove = button("Remove", lambda: edits.remove_words(context, self._rows))
        self.setLayout(
            column(
                self.reason,
                self.word,
                self.clue,
                row(self.must, None, self.place, remove, gap=4),
                gap=6,
            )
        )
        self.must.clicked.connect(lambda must: edits.set_must(context, self._rows, must))
        for field in (self.word, self.clue):
            field.editingFinished.connect(self._commit)
            field.textEdited.connect(context.document.typing)
        context.document.committing.connect(self._commit)
        context.document.add_pending(self._with_typing)
        context.document.replaced.connect(self._drop_typing)
        self.hide()

    def show_rows(self, rows: list[int]) -> None:
        if rows != self._rows:
            self._commit()
        self._rows = rows
        self.setVisible(bool(rows))
        is_single = len(rows) == 1
        for widget in (self.word, self.clue, self.place):
            widget.setVisible(is_single)
        if not rows:
            return
        theme, standing = self._model.puzzle.theme, self._model.standing(rows[0])
        self.must.setChecked(all(theme[index].must for index in rows))
        self.reason.setText(standing.text)
        self.reason.setVisible(is_single and standing.state == "left-out")
        for field, text in ((self.word, theme[rows[0]].text), (self.clue, theme[rows[0]].clue)):
            if not field.isModified() and field.text() != text:
                field.setText(text)
                field.setCursorPosition(0)

    def _with_typing(self, puzzle: Puzzle) -> Puzzle:
        if len(self._rows) != 1 or self._rows[0] >= len(puzzle.theme):
            return puzzle
        word = old = puzzle.theme[self._rows[0]]
        renamed = replace(word, text=self.word.text().strip())
        if self.word.isModified() and puzzle.answer_of(renamed):
            word = renamed
        if self.clue.isModified():
            word = replace(word, clue=self.clue.text().strip())
        return puzzle if word == old else edits.with_word(puzzle, self._rows[0], word)

    @Slot()
    def _commit(self) -> None:
        document = self._context.document
        puzzle = self._with_typing(document.puzzle)
        self._drop_typing()
        document.edit("Edit Theme Word", puzzle)

    @Slot()
    def _drop_typing(self) -> None:
        self.word.setModified(False)
        self.clue.setModified(False)
