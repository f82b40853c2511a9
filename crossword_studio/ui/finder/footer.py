"""The finder's buttons. They act on the selected words, or on the selected theme set."""

from collections.abc import Callable

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QDialog, QPushButton, QWidget

from crossword_studio.errors import InputError
from crossword_studio.finder.modes import LIKE, TOPIC, WORDPLAY, Mode
from crossword_studio.finder.results import FoundWord
from crossword_studio.model.puzzle import MAX_THEME_WORDS
from crossword_studio.ui.context import Context
from crossword_studio.ui.finder import using
from crossword_studio.ui.finder.result_table import ResultTable
from crossword_studio.ui.finder.set_list import SetList
from crossword_studio.ui.widgets import button, row
from crossword_studio.ui.wordlists import prompts
from crossword_studio.ui.wordlists.controller import WordLists


class Footer(QWidget):
    def __init__(
        self, dialog: QDialog, context: Context, lists: WordLists, table: ResultTable, sets: SetList
    ) -> None:
        super().__init__()
        self._dialog, self._context, self._lists = dialog, context, lists
        self._table, self._sets = table, sets
        self.topic = ""  # the title of a worksheet
        self.worksheet = self._button(
            "Make &Worksheet…", self._make_worksheet, "primary",
            "Lay out the best twenty words, or those that you select, and print them",
        )  # fmt: skip
        self.add = self._button(
            "Add to &Theme", lambda: using.add_to_theme(context, self._selected())
        )
        self.place = self._button(
            "&Place in Grid", lambda: using.place_in_grid(context, self._selected()[0]),
            tip="Write it at the cursor, in a slot of its length",
        )  # fmt: skip
        self.score = self._button("&Score…", self._rescore)
        self.ban = self._button(
            "&Ban", lambda: lists.ban(self._answers()), tip="Never use it in a fill"
        )
        self.generate = self._button(
            "Use and &Generate", lambda: self._use_set(True), "primary",
            "Make these answers the theme, and design a grid around them",
        )  # fmt: skip
        self.use = self._button(
            "&Use as Theme", lambda: self._use_set(False), tip="It replaces the present theme"
        )
        self._for_words = (self.add, self.place, self.score, self.ban)
        buttons = (self.worksheet, *self._for_words, self.generate, self.use)
        self.setLayout(row(*buttons, None, button("Close", dialog.close)))

        table.theme_clicked.connect(self._toggle)
        table.grid_clicked.connect(self._place)
        selections = (view.selectionModel().selectionChanged for view in (table, sets))
        resets = (view.model().modelReset for view in (table, sets))
        for signal in (*selections, *resets, context.cursor.moved, context.document.changed):
            signal.connect(self._enable)
        self._enable()

    def lay_out_for(self, mode: Mode, shows_sets: bool) -> None:
        self.worksheet.setVisible(mode in (TOPIC, LIKE) and not shows_sets)
        for each in self._for_words:
            each.setVisible(mode is not WORDPLAY and not shows_sets)
        for each in (self.generate, self.use):
            each.setVisible(shows_sets)

    def use_selected(self) -> None:
        """What Enter and a double click do: the word goes in the grid if it fits."""
        if self.add.isVisible():
            is_placed = self.place.isEnabled() and not self.worksheet.isVisible()
            (self.place if is_placed else self.add).click()

    def _button(
        self, text: str, act: Callable[[], object], role: str = "", tip: str = ""
    ) -> QPushButton:
        def perform() -> None:
            with self._context.messages.reporting():
                act()

        return button(text, perform, role, tip)

    @Slot()
    def _enable(self) -> None:
        rows = self._table.selected_rows()
        for each in self._for_words:
            each.setEnabled(bool(rows))
        self.place.setEnabled(
            len(rows) == 1 and self._table.fits_slot(self._table.found_at(rows[0]))
        )
        self.worksheet.setEnabled(len(self._table.results) > 1)
        for each in (self.generate, self.use):
            each.setEnabled(bool(self._sets.chosen))

    def _selected(self) -> list[FoundWord]:
        if len(self._table.selected_rows()) > MAX_THEME_WORDS:
            raise InputError(f"Select at most {MAX_THEME_WORDS:,} words.")
        return self._table.selected()

    def _answers(self) -> list[str]:
        return [found.answer for found in self._selected()]

    @Slot(object)
    def _toggle(self, found: FoundWord) -> None:
        with self._context.messages.reporting():
            using.toggle_in_theme(self._context, found)

    @Slot(object)
    def _place(self, found: FoundWord) -> None:
        with self._context.messages.reporting():
            using.place_in_grid(self._context, found)

    def _rescore(self) -> None:
        answers, lexicon = self._answers(), self._context.words.lexicon
        score = prompts.ask_score(self, answers, lexicon.score(answers[0]) if lexicon else None)
        if score is not None:
            self._lists.edit(dict.fromkeys(answers, score))

    def _make_worksheet(self) -> None:
        chosen = self._selected() if len(self._table.selected_rows()) > 1 else []
        if using.make_worksheet(self._context, self.topic, self._table.results, chosen):
            self._dialog.close()

    def _use_set(self, generates: bool) -> None:
        using.use_as_theme(self._context, self._sets.chosen, generates)
        if generates:
            self._dialog.close()
