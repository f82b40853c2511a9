"""The Find Words window: pattern and anagram search in the words in use."""

from collections.abc import Callable
from functools import lru_cache, partial

import numpy as np
from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QGuiApplication, QKeySequence, QShortcut
from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QLineEdit

from crossword_studio.errors import InputError
from crossword_studio.lexicon.lexicon import SCREENED, Lexicon
from crossword_studio.lexicon.phrases import split_phrase
from crossword_studio.lexicon.search import Ids, anagrams, match_pattern
from crossword_studio.model.editing import write
from crossword_studio.model.grid import BLANK
from crossword_studio.model.puzzle import MAX_THEME_WORDS, ThemeWord
from crossword_studio.ui.context import Context
from crossword_studio.ui.look import GAP, MARGIN
from crossword_studio.ui.widgets import button, column, counted, label, named, row
from crossword_studio.ui.wordlists import prompts
from crossword_studio.ui.wordlists.controller import WordLists
from crossword_studio.ui.wordlists.table import Table

_TASK = "find words"
_MODES: dict[str, tuple[Callable[[Lexicon, str], Ids], str, str]] = {  # search, help, example
    "Pattern": (
        match_pattern,
        "? any letter     * any run     @ vowel     # consonant     [AB] either     [^AB] neither",
        "C?O*WORD",
    ),
    "Anagram": (anagrams, "Words that use all these letters. ? is a blank tile.", "LISTEN"),
    "From letters": (
        partial(anagrams, use_all=False),
        "Words that use some of these letters, longest first. ? is a blank tile.",
        "CROSSWORD",
    ),
}


class SearchDialog(QDialog):
    def __init__(self, lists: WordLists, context: Context) -> None:
        super().__init__(context.window)
        self.setWindowTitle("Find Words")
        self._lists, self._context = lists, context
        self._lexicon = Lexicon.from_words([])
        self._ids: Ids = np.zeros(0, np.int64)
        self.mode = named(QComboBox(), "Kind of search")
        self.mode.addItems(list(_MODES))
        self.query = named(QLineEdit(clearButtonEnabled=True, maxLength=400), "Letters to find")
        self.help = label(role="muted", wrap=True)
        self.min_score = prompts.score_box(0, "Minimum score")
        self.offensive = named(QCheckBox("Show &offensive words"), "Show offensive words")
        self.count = label(role="muted")
        self.table = Table("Words found", {"Word": 0, "Length": 9, "Score": 8, "Reads as": 0})
        self.place = button(
            "&Place in Grid",
            self._place,
            "primary",
            "Write it at the cursor, in a slot of its length",
        )
        self.others = [
            button("Add to &Theme", self._add_to_theme),
            button("&Score…", self._rescore),
            button("&Ban", self._ban, tip="Never use it in a fill"),
        ]
        filters = row(label("Minimum score"), self.min_score, self.offensive, None, self.count)
        footer = row(self.place, *self.others, None, button("Close", self.close))
        parts = (row(self.mode, self.query), self.help, filters, self.table, footer)
        self.setLayout(column(*parts, margin=MARGIN + GAP))
        self.resize(640, 540)
        self._connect()
        self._search()

    def start_from_cursor(self) -> None:
        """Search for what fits the current slot, unless it is empty or full."""
        entry = self._context.cursor.entry
        if entry and entry.answer.strip(BLANK) and not entry.is_complete:
            self.mode.setCurrentText("Pattern")
            self.query.setText(entry.answer.replace(BLANK, "?"))
        self.query.setFocus()
        self.query.selectAll()

    def _connect(self) -> None:
        context = self._context
        for signal in (
            self.mode.currentIndexChanged,
            self.query.textChanged,
            self.min_score.valueChanged,
            self.offensive.toggled,
        ):
            signal.connect(self._search)
        context.words.changed.connect(self._search_again)
        selection = self.table.selectionModel().selectionChanged
        for signal in (selection, context.cursor.moved, context.document.changed):
            signal.connect(self._enable_buttons)
        self.table.doubleClicked.connect(self._place)
        for widget, keys, command in (
            (self.query, ("Down", "Return", "Enter"), self.table.setFocus),
            (self.table, ("Return", "Enter"), self._place),
            (self.table, ("Ctrl+C",), self._copy),
        ):
            shortcut = QShortcut(widget)
            shortcut.setKeys([QKeySequence(key) for key in keys])
            shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
            shortcut.activated.connect(command)

    @Slot()
    def _search(self) -> None:
        self._start_search(keep_row=0)

    @Slot()
    def _search_again(self) -> None:
        self._start_search(keep_row=max(0, self.table.currentIndex().row()))

    def _start_search(self, keep_row: int) -> None:
        search, help_text, example = _MODES[self.mode.currentText()]
        self.help.setText(help_text)
        lexicon, query = self._context.words.lexicon, self.query.text()
        self._context.tasks.cancel(_TASK)
        if lexicon is None or not query.strip():
            self._show_nothing(
                f"Type some letters, such as {example}."
                if lexicon is not None
                else "The word lists are loading."
            )
            return
        lowest = self.min_score.value()
        hidden = 0 if self.offensive.isChecked() else SCREENED.value

        def work(_: object) -> Ids:
            ids, words = search(lexicon, query), lexicon.words
            return ids[(words.scores[ids] >= lowest) & (words.flags[ids] & hidden == 0)]

        done = partial(self._show_found, lexicon, keep_row)
        self._context.tasks.start(work, done, failed=self._show_failure, key=_TASK)

    def _show_found(self, lexicon: Lexicon, keep_row: int, ids: Ids) -> None:
        self._lexicon, self._ids = lexicon, ids
        self.table.placeholder = "No words match."
        self.table.show_rows(len(ids), lru_cache(200)(lambda n: _cells(lexicon, int(ids[n]))))
        self.table.selectRow(min(keep_row, len(ids) - 1))
        self.count.setText(counted(len(ids), "word") if len(ids) else "")
        self._enable_buttons()

    def _show_nothing(self, why: str) -> None:
        self._show_found(self._lexicon, 0, self._ids[:0])
        self.table.placeholder = why

    def _show_failure(self, error: Exception) -> None:
        if not isinstance(error, InputError):
            raise error
        self._show_nothing(str(error))

    def _selected(self) -> list[str]:
        return [self._lexicon.answer(self._ids[n]) for n in self.table.selected_rows()]

    def _placeable(self) -> str | None:
        """The one selected word, if it is as long as the current slot."""
        rows, entry = self.table.selected_rows(), self._context.cursor.entry
        answer = self._selected()[0] if len(rows) == 1 else ""
        return answer if entry and len(answer) == len(entry.slot.cells) else None

    @Slot()
    def _enable_buttons(self) -> None:
        self.place.setEnabled(self._placeable() is not None)
        for other in self.others:
            other.setEnabled(self.table.selectionModel().hasSelection())

    @Slot()
    def _place(self) -> None:
        answer, entry, document = (
            self._placeable(),
            self._context.cursor.entry,
            self._context.document,
        )
        if answer and entry:
            with self._context.messages.reporting():
                letters = dict(zip(entry.slot.cells, answer, strict=True))
                document.edit_grid(f"Place {answer}", write(document.grid, letters))

    @Slot()
    def _copy(self) -> None:
        QGuiApplication.clipboard().setText("\n".join(self._selected()))

    def _add_to_theme(self) -> None:
        document = self._context.document
        puzzle, known = document.puzzle, document.puzzle.theme_by_answer
        new = [answer for answer in self._selected() if answer not in known]
        if len(puzzle.theme) + len(new) > MAX_THEME_WORDS:
            self._context.messages.error(f"A theme holds at most {MAX_THEME_WORDS:,} words.")
        elif new:
            words = (ThemeWord(" ".join(split_phrase(answer))) for answer in new)
            document.edit("Add Theme Words", puzzle.with_theme((*puzzle.theme, *words)))

    def _rescore(self) -> None:
        answers = self._selected()
        score = prompts.ask_score(self, answers, self._lexicon.score(answers[0]))
        if score is not None:
            with self._context.messages.reporting():
                self._lists.edit(dict.fromkeys(answers, score))

    def _ban(self) -> None:
        with self._context.messages.reporting():
            self._lists.ban(self._selected())


def _cells(lexicon: Lexicon, word_id: int) -> tuple[str, ...]:
    answer = lexicon.answer(word_id)
    words = split_phrase(answer)
    notes = [" ".join(words)] if len(words) > 1 else []
    if lexicon.words.flags[word_id] & SCREENED:
        notes.append("(offensive)")
    return answer, str(len(answer)), str(lexicon.words.scores[word_id]), " ".join(notes)
