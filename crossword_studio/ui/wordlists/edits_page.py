"""The words that the user has added, rescored or banned."""

import re
from pathlib import Path

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QFileDialog, QLineEdit, QWidget

from crossword_studio.lexicon.edits import BANNED
from crossword_studio.model.text import to_answer
from crossword_studio.ui.context import Context
from crossword_studio.ui.look import MARGIN
from crossword_studio.ui.widgets import button, column, counted, label, named, row
from crossword_studio.ui.wordlists.controller import WordLists
from crossword_studio.ui.wordlists.prompts import score_box
from crossword_studio.ui.wordlists.table import Table


class EditsPage(QWidget):
    def __init__(self, lists: WordLists, context: Context) -> None:
        super().__init__()
        self._lists, self._context = lists, context
        self._edits: list[tuple[str, int | None]] = []
        self.word = named(QLineEdit(placeholderText="A word, or several with commas"), "Word")
        self.score = score_box()
        self.add = button("&Set Score", self._set_score, tip="Add the word, or change its score")
        self.ban = button("&Ban", lambda: self._edit(BANNED), tip="Never use it in a fill")
        self.table = Table("Your edits", {"Word": 0, "Score": 14})
        self.table.placeholder = "No edits yet. Type a word above to add, rescore or ban it."
        self.forget = button("&Forget", self._forget, tip="Go back to what the lists say")
        self.export = button("E&xport…", self._export, tip="Save these edits as a word list")
        self.count = label(role="muted")
        advice = label("Your edits overrule every list, and leave the lists' files alone.", "muted")
        entry = row(self.word, self.score, self.add, self.ban)
        footer = row(self.count, None, self.forget, self.export)
        self.setLayout(column(advice, entry, self.table, footer, margin=MARGIN))
        self.word.returnPressed.connect(self._set_score)
        self.word.textChanged.connect(self._enable_buttons)
        self.table.selectionModel().selectionChanged.connect(self._enable_buttons)
        self.table.doubleClicked.connect(self._start_editing)
        lists.changed.connect(self._show_edits)
        self._show_edits()

    def _typed(self) -> list[str]:
        lettering = self._context.document.puzzle.lettering
        answers = (to_answer(text, lettering) for text in re.split("[,;\n]", self.word.text()))
        return [answer for answer in answers if answer]

    def _selected(self) -> list[str]:
        return [self._edits[position][0] for position in self.table.selected_rows()]

    @Slot()
    def _show_edits(self) -> None:
        edits = self._edits = sorted(self._lists.loaded.edits.items()) if self._lists.loaded else []

        def cells(position: int) -> tuple[str, str]:
            answer, score = edits[position]
            return answer, "Banned" if score is BANNED else str(score)

        self.table.show_rows(len(edits), cells)
        self.count.setText(counted(len(edits), "edit") if edits else "")
        self._enable_buttons()

    @Slot()
    def _enable_buttons(self) -> None:
        has_words = bool(self._typed() or self._selected())
        self.add.setEnabled(has_words)
        self.ban.setEnabled(has_words)
        self.forget.setEnabled(bool(self._selected()))
        self.export.setEnabled(bool(self._edits))

    @Slot()
    def _start_editing(self) -> None:
        answer, score = self._edits[self.table.currentIndex().row()]
        self.word.setText(answer)
        if score is not None:
            self.score.setValue(score)
        self.score.setFocus()
        self.score.selectAll()

    @Slot()
    def _set_score(self) -> None:
        self._edit(self.score.value())

    def _edit(self, score: int | None) -> None:
        if answers := self._typed() or self._selected():
            with self._context.messages.reporting():
                self._lists.edit(dict.fromkeys(answers, score))
                self.word.clear()
                self.word.setFocus()

    def _forget(self) -> None:
        with self._context.messages.reporting():
            self._lists.forget(self._selected())

    def _export(self) -> None:
        name, _ = QFileDialog.getSaveFileName(
            self, "Export Word Edits", "my-words.txt", "Word list (*.txt *.dict)"
        )
        if name:
            with self._context.messages.reporting():
                self._lists.export(Path(name))
