"""The Theme panel: add and order words, see which pair up or are placed, and put one in a slot."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, QItemSelectionModel, QModelIndex, QObject, Qt, Signal, Slot
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QLineEdit, QSizePolicy, QWidget

from crossword_studio.errors import InputError
from crossword_studio.lexicon.tables.theme_file import parse_theme
from crossword_studio.model.puzzle import Style, ThemeWord
from crossword_studio.model.theme_order import grid_order, needs_partners, story_order
from crossword_studio.ui.context import Context
from crossword_studio.ui.generation.preferences import MAY_RESIZE
from crossword_studio.ui.generation.runner import Run
from crossword_studio.ui.look import MARGIN
from crossword_studio.ui.theme import edits, reading
from crossword_studio.ui.theme.listing import ThemeModel
from crossword_studio.ui.theme.rows import ThemeList
from crossword_studio.ui.theme.word_card import WordCard
from crossword_studio.ui.widgets import (
    button,
    column,
    counted,
    label,
    named,
    plain_tip,
    row,
    set_role,
)

_EMPTY = (
    "No theme words yet.\n\nType one above and press Enter, paste a whole list, "
    "or let a topic suggest some. Then press Generate."
)
_MOVES = {"Alt+Up": -1, "Alt+Down": 1}
_MOST_LENGTHS = 9  # that are worth showing in a row


class ThemePanel(QWidget):
    topic_wanted = Signal(str)  # what has been typed, which may be a topic

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.model = ThemeModel(context.document.puzzle, self)
        self.entry = named(
            QLineEdit(placeholderText="Add a word, or word: clue"),
            "Add theme words",
            "Press Enter to add it. Several words may be separated by commas.",
        )
        self.words = named(ThemeList(self.model), "Theme words")
        self.lengths = label(role="muted")
        self.lengths.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.empty = label(_EMPTY, "muted", wrap=True)
        self.empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.words.viewport().setLayout(column(self.empty, margin=2 * MARGIN))
        self.summary = label(role="muted")
        ways = row(
            button("Paste List…", partial(reading.ask_for_list, context), "quiet"),
            button("Import…", partial(reading.import_file, context), "quiet"),
            button("Suggest…", self.suggest, "quiet", "Find words related to a topic."),
            None,
            gap=0,
        )
        self.card = WordCard(context, self.model)
        layout = column(
            self.entry,
            ways,
            self.lengths,
            self.words,
            self.summary,
            self.card,
            margin=MARGIN,
            gap=6,
        )
        layout.setStretchFactor(self.words, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.entry)

        self.entry.returnPressed.connect(self._add_typed)
        self.words.selectionModel().selectionChanged.connect(self._show_selection)
        self.entry.textChanged.connect(self._show_puzzle)
        self.card.word.textEdited.connect(self._show_puzzle)
        self.words.dragged.connect(self._move)
        self.words.doubleClicked.connect(self._go_to_word)
        for widget in (self.entry, self.words):
            widget.installEventFilter(self)
        context.document.changed.connect(self._show_puzzle)
        context.document.replaced.connect(self._forget)
        context.runner.preferences.changed.connect(self._show_puzzle)
        context.runner.starting.connect(self._add_typed)
        context.runner.ended.connect(self._take_reasons)
        self._show_puzzle()

    @property
    def selected(self) -> list[int]:
        return sorted(index.row() for index in self.words.selectionModel().selectedRows())

    def suggest(self) -> None:
        self.topic_wanted.emit(self.entry.text())
        self.entry.clear()

    def place_selected(self) -> None:
        self._context.document.commit_pending()
        if len(self.selected) == 1:
            edits.place_word(self._context, self.selected[0])
        else:
            self._context.messages.notify("Select one word in the Theme panel first.")

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """A pasted list keeps its lines, which a one-line field would run together."""
        if not isinstance(event, QKeyEvent) or not (command := self._command_for(watched, event)):
            return False
        event.accept()  # a ShortcutOverride, accepted, keeps the key from the grid's commands
        if event.type() == QEvent.Type.KeyPress:
            command()
        return True

    def _command_for(self, watched: QObject, event: QKeyEvent) -> Callable[[], object] | None:
        keys, in_list = QKeySequence.StandardKey, watched is self.words
        if event.matches(keys.Paste):
            text = QGuiApplication.clipboard().text().strip()
            if in_list or "\n" in text or "\r" in text:
                return partial(reading.add_text, self._context, text)
        elif event.matches(keys.Undo) and not in_list and not self.entry.text():
            return self._context.document.undo
        elif in_list and event.matches(keys.SelectAll):
            return self.words.selectAll
        elif in_list and (by := _MOVES.get(QKeySequence(event.keyCombination()).toString())):
            row = self.words.currentIndex().row()
            return partial(self._move, row, row + by, "move theme word")
        elif in_list and event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            return partial(edits.remove_words, self._context, self.selected)
        elif in_list and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            return partial(self._go_to_word, self.words.currentIndex())
        return None

    @Slot()
    def _add_typed(self) -> None:
        text = self.entry.text()
        if text.strip() and reading.add_text(self._context, text):
            self.entry.clear()
            self.words.scrollToBottom()

    @Slot(int, int, object)
    def _move(self, row: int, to: int, merge_key: object) -> None:
        if min(row, to) >= 0 and max(row, to) < self.model.rowCount():
            edits.move_word(self._context, row, to, merge_key)
            chosen = QItemSelectionModel.SelectionFlag.ClearAndSelect
            self.words.selectionModel().setCurrentIndex(self.model.index(to), chosen)

    @Slot(QModelIndex)
    def _go_to_word(self, index: QModelIndex) -> None:
        """To its place in the grid, or to its clue if it has no place."""
        if index.isValid() and (entry := self.model.standing(index.row()).entry):
            self._context.cursor.go_to_entry(entry)
            self._context.window.canvas.setFocus()
        else:
            self.card.clue.setFocus()

    @Slot()
    def _forget(self) -> None:
        self.model.reasons = {}
        self.entry.clear()
        self.words.clearSelection()

    @Slot(Run)
    def _take_reasons(self, run: Run) -> None:
        if run.result is not None:
            self.model.reasons = run.result.outcome.unplaced
            self.model.explained = self._context.document.grid
            self._show_puzzle()

    @Slot()
    def _show_puzzle(self) -> None:
        puzzle, scrolled = self._context.document.puzzle, self.words.verticalScrollBar().value()
        is_freeform = puzzle.style is Style.FREEFORM
        self.model.may_grow = is_freeform and self._context.runner.preferences.value(MAY_RESIZE)
        typed = self._typed_words() if needs_partners(puzzle) else ()
        forecast = self._context.document.peek() if self.card.word.isModified() else puzzle
        self.model.show(
            puzzle, replace(forecast, theme=forecast.theme + typed) if typed else forecast
        )
        self._show_lengths(typed)
        self.words.verticalScrollBar().setValue(scrolled)
        self.empty.setVisible(not puzzle.theme)
        self.summary.setVisible(bool(puzzle.theme))
        self.summary.setText(f"{self.model.placed_count:,} of {len(puzzle.theme):,} placed")
        self._show_selection()

    def _typed_words(self) -> tuple[ThemeWord, ...]:
        try:
            return parse_theme(self.entry.text()) if self.entry.text() else ()
        except InputError:  # pressing Enter will say why
            return ()

    def _show_lengths(self, typed: tuple[ThemeWord, ...]) -> None:
        """What the word being typed would pair with, or else the lengths as the grid will read."""
        model, puzzle = self.model, self.model.forecast
        order = grid_order(puzzle, model.partners.of)
        lengths = " · ".join(str(len(puzzle.squares_of(answer))) for answer in order)
        lacking, text, tip = model.partners.lacking, "", ""
        if typed:
            answer = puzzle.answer_of(typed[-1])
            partner = "No partner yet" if answer in lacking else model.partner(answer)
            text, lacking = " · ".join(filter(None, (model.extent(answer), partner))), []
        elif lacking:
            text = f"{counted(len(lacking), 'answer')} with no partner"
            tip = "Symmetry needs answers of equal length in pairs. An odd one may take the centre."
        elif 1 < len(order) <= _MOST_LENGTHS:
            is_as_told = list(order) == story_order(puzzle, order)
            text = f"{'Top to bottom' if is_as_told else 'Reordered to pair'}: {lengths}"
            tip = "\n".join([*order, "", "Drag a word, or press Alt+Up or Alt+Down, to move it."])
        self.lengths.setText(text)
        self.lengths.setToolTip(tip and plain_tip(tip))
        set_role(self.lengths, "warning" if lacking and model.placed_count == 0 else "muted")
        self.lengths.setVisible(bool(text))

    @Slot()
    def _show_selection(self) -> None:
        self.card.show_rows(self.selected)


def install(context: Context) -> ThemePanel:
    panel = ThemePanel(context)
    context.window.add_panel("left", "Theme", panel, "Alt+1")
    add = partial(context.window.add_action, "Words", group=10)
    add("&Paste Theme List…", partial(reading.ask_for_list, context))
    add("&Import Theme Words…", partial(reading.import_file, context))
    add("&Suggest Theme Words…", panel.suggest, "Ctrl+Shift+T")
    add = partial(context.window.add_action, "Words", group=20)
    add("Place &Theme Word at Cursor", panel.place_selected, "Ctrl+T")
    add("Add Word to T&heme", partial(_add_from_grid, context))
    add("&Remove Theme Words", lambda: edits.remove_words(context, panel.selected))
    return panel


def _add_from_grid(context: Context) -> None:
    entry = context.cursor.entry
    if entry is not None and entry.is_complete:
        edits.add_words(context, [ThemeWord(entry.answer)])
    else:
        context.messages.notify("Put the cursor on a complete word first.")
