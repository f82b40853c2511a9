"""The pane beside the results: the senses of any word, or the aids to a piece of wordplay."""

import html
from collections.abc import Iterator

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QLineEdit, QWidget

from crossword_studio.finder.look_up import Definition, look_up
from crossword_studio.finder.results import FoundWord
from crossword_studio.finder.wordplay.aids import aids_for
from crossword_studio.ui.context import Context
from crossword_studio.ui.finder.word_links import WordLinks, muted
from crossword_studio.ui.widgets import column, named

_TASK = "look up"


class LookUpPane(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._tasks = context.tasks
        self.word = named(
            QLineEdit(placeholderText="Look up a word", maxLength=100), "Word to look up"
        )
        self.senses = WordLinks("Senses and related words")
        self.setLayout(column(self.word, self.senses))
        self.word.textEdited.connect(self.show_word)
        self.senses.clicked.connect(self.show_word)
        self.show_word("")

    def ask(self, word: str) -> None:
        """Show this word, and be ready for another to be typed."""
        self.show_word(word)
        self.word.setFocus()
        self.word.selectAll()

    def follow(self, found: FoundWord) -> None:
        if found.parts:
            self.word.clear()
            self._tasks.start(lambda _: aids_for(found), self.senses.show_aids, key=_TASK)
        else:
            self.show_word(found.written)

    @Slot(str)
    def show_word(self, word: str) -> None:
        if word != self.word.text():
            self.word.setText(word)
        if word.strip():
            self._tasks.start(lambda _: look_up(word), self._show, key=_TASK)
        else:
            self._tasks.cancel(_TASK)
            self.senses.show_message(
                "Type a word, or choose a result, to see its senses and synonyms."
            )

    def _show(self, definitions: list[Definition]) -> None:
        if definitions:
            self.senses.show_paragraphs(self._paragraphs(definitions))
        else:
            self.senses.show_message(f"The dictionary does not have “{self.word.text()}”.")

    def _paragraphs(self, definitions: list[Definition]) -> Iterator[str]:
        for word, part_of_speech, gloss, example, links in definitions:
            lines = [f"<b>{html.escape(word)}</b> {muted(part_of_speech)}", html.escape(gloss)]
            lines += [f"<i>{muted(f'“{example}”')}</i>"] if example else []
            yield "<br>".join([*lines, *(self.senses.listing(*link) for link in links.items())])
