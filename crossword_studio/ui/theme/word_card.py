"""Edits the theme word that is selected: its spelling, its marks, its clue and its part."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt, Slot
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from crossword_studio.errors import InputError
from crossword_studio.lexicon.tables.theme_file import parse_word
from crossword_studio.model.answer_marks import places_in, write_marks
from crossword_studio.model.grid import Mark
from crossword_studio.model.marking import join_letters, mark_letters
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord
from crossword_studio.model.text import clusters_of, to_answer
from crossword_studio.ui.context import Context
from crossword_studio.ui.messages import as_sentence
from crossword_studio.ui.theme import edits
from crossword_studio.ui.theme.listing import ThemeModel
from crossword_studio.ui.widgets import button, column, label, named, row

# By the name of the grid's command, whose keys work here too.
_MARKINGS: dict[str, tuple[Callable[[Puzzle, str, range], Puzzle], str, str]] = {
    "Circle": (
        partial(mark_letters, mark=Mark.CIRCLED),
        "Circle the selected letters",
        "asterisks",
    ),
    "Shade": (partial(mark_letters, mark=Mark.SHADED), "Shade the selected letters", "tildes"),
    "Rebus": (join_letters, "Put the selected letters in one square", "braces"),
}


class WordCard(QWidget):
    def __init__(self, context: Context, model: ThemeModel) -> None:
        super().__init__()
        self._context, self._model = context, model
        self._rows: list[int] = []
        self.word = named(QLineEdit(), "Theme word")
        self.clue = named(QLineEdit(), "Theme word's clue")
        self.must = named(
            QCheckBox("Must have"),
            "Must have",
            "Untick it for a word that is only nice to have: it goes in if there is room.",
        )
        self.revealer = named(
            QCheckBox("Revealer"),
            "Revealer",
            "It explains the theme, so it goes last. In the middle of the list, it stays central.",
        )
        self.markings = {
            name: button(
                name, partial(self._mark, name), "quiet", f"{tip}, or type them between {signs}."
            )
            for name, (_, tip, signs) in _MARKINGS.items()
        }
        for each in self.markings.values():
            each.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the field would lose its selection
        self._marking_row = QWidget()
        self._marking_row.setLayout(
            row(label("Selection", "muted"), None, *self.markings.values(), gap=0)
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
                self._marking_row,
                self.clue,
                row(self.must, self.revealer, None),
                row(self.place, remove, gap=6),
                gap=6,
            )
        )
        self.must.clicked.connect(lambda must: edits.set_must(context, self._rows, must))
        self.revealer.clicked.connect(lambda on: edits.set_revealer(context, self._rows[0], on))
        self.word.installEventFilter(self)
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
        for widget in (self.word, self._marking_row, self.clue, self.place):
            widget.setVisible(is_single)
        self.revealer.setVisible(is_single and self._model.puzzle.style is not Style.FREEFORM)
        if not rows:
            return
        theme, standing = self._model.puzzle.theme, self._model.standing(rows[0])
        self.must.setChecked(all(theme[index].must for index in rows))
        word = theme[rows[0]]
        self.revealer.setChecked(word.is_revealer)
        self.clue.setPlaceholderText(word.suggested_clue or "Your clue (optional)")
        self.reason.setText(standing.text)
        self.reason.setVisible(is_single and standing.state == "left-out")
        for field, text in (
            (self.word, write_marks(word.text, word.marks)),
            (self.clue, word.clue),
        ):
            if not field.isModified() and field.text() != text:
                field.setText(text)
                field.setCursorPosition(0)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent):
            return False
        keys = QKeySequence(event.keyCombination())
        for name in _MARKINGS:
            if keys == self._context.window.action(name).shortcut():
                event.accept()  # a ShortcutOverride, accepted, keeps the key from the grid
                if event.type() == QEvent.Type.KeyPress:
                    self._mark(name)
                return True
        return False

    def _mark(self, name: str) -> None:
        document, field = self._context.document, self.word
        lettering = document.puzzle.lettering
        first = len(to_answer(field.text()[: field.selectionStart()], lettering))
        letters = range(first, first + len(to_answer(field.selectedText(), lettering)))
        self._commit()
        answer = document.puzzle.answer_of(document.puzzle.theme[self._rows[0]])
        try:
            if not (letters := range(len(answer))[letters.start : letters.stop]):
                field.setFocus()
                raise InputError("select some letters of the word first")
            document.edit(name, _MARKINGS[name][0](document.puzzle, answer, letters))
        except InputError as error:
            self._context.messages.notify(as_sentence(str(error)))
            return
        places = places_in(field.text(), lettering)
        start, last = places[letters[0]], places[letters[-1]]
        field.setSelection(start, last + len(clusters_of(field.text()[last:])[0]) - start)

    def _with_typing(self, puzzle: Puzzle) -> Puzzle:
        if len(self._rows) != 1 or self._rows[0] >= len(puzzle.theme):
            return puzzle
        word = old = puzzle.theme[self._rows[0]]
        if self.word.isModified():
            word = self._retyped(word)
        if self.clue.isModified():
            word = replace(word, clue=self.clue.text().strip())
        return puzzle if word == old else edits.with_word(puzzle, self._rows[0], word)

    def _retyped(self, word: ThemeWord) -> ThemeWord:
        try:
            typed = parse_word(self.word.text().strip(), word.clue, "" if word.must else "nice")
        except InputError as error:
            self._context.messages.notify(as_sentence(str(error)))
            return word
        is_revealer = typed.is_revealer or word.is_revealer
        return replace(typed, is_revealer=is_revealer) if to_answer(typed.text) else word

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
