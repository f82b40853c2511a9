"""Two ways to add many theme words: paste a list, or tick a topic's suggestions."""

from PySide6.QtCore import QSize, Qt, QTimer, Slot
from PySide6.QtWidgets import (
    QDialog,
    QLineEdit,
    QListView,
    QListWidget,
    QListWidgetItem,
    QPlainTextEdit,
)

from crossword_studio.clues.topics import related_words
from crossword_studio.errors import InputError
from crossword_studio.lexicon.offensive import is_offensive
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
_JOB = "theme dialog"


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
        self.notes.setText("\n".join(note[0].upper() + note[1:] for note in notes.messages()))
        self.notes.setVisible(bool(self.notes.text()))
        self.add.setEnabled(bool(self.words) or self._is_ambiguous)
        self.columns.setEnabled(bool(text.strip()))


class TopicDialog(QDialog):
    """Ticks are kept from one topic to the next. The words are added as nice to have."""

    def __init__(self, context: Context, topic: str = "") -> None:
        super().__init__(context.window)
        self.setWindowTitle("Suggest Theme Words")
        self._context = context
        self._ticked: dict[str, None] = {}
        self._state_when_pressed = Qt.CheckState.Unchecked
        self.topic = named(
            QLineEdit(placeholderText="A topic, such as ocean, music or farm"), "Topic"
        )
        self.suggestions = named(QListWidget(), "Suggested words")
        self.suggestions.setFlow(QListView.Flow.LeftToRight)
        self.suggestions.setWrapping(True)
        self.suggestions.setResizeMode(QListView.ResizeMode.Adjust)
        self.suggestions.setGridSize(QSize(self.fontMetrics().averageCharWidth() * 24, 24))
        self.suggestions.setSelectionMode(QListView.SelectionMode.NoSelection)
        self.note = label("Type a topic, then tick the words that you like.", "muted")
        ticks = row(
            self.note,
            None,
            button("Tick All", lambda: self._tick_all(True), "quiet"),
            button("Untick All", lambda: self._tick_all(False), "quiet"),
        )
        self.add = lay_out_dialog(self, "Add", self.topic, self.suggestions, ticks)
        self.add.setEnabled(False)
        self.resize(680, 540)
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self._look_up)
        self.topic.textChanged.connect(lambda: self._pause.start())
        self.suggestions.itemChanged.connect(self._note_tick)
        self.suggestions.itemPressed.connect(self._note_press)
        self.suggestions.itemClicked.connect(self._tick_by_its_word)
        self.finished.connect(self._stop_looking)
        self.topic.setText(topic)

    @property
    def words(self) -> tuple[ThemeWord, ...]:
        return tuple(ThemeWord(text, must=False) for text in self._ticked)

    @Slot()
    def _look_up(self) -> None:
        topic = self.topic.text()
        self._context.tasks.start(
            lambda _: [word for word in related_words(topic) if not is_offensive(word)],
            self._show,
            key=_JOB,
        )

    @Slot()
    def _stop_looking(self) -> None:
        self._pause.stop()
        self._context.tasks.cancel(_JOB)

    def _show(self, words: list[str]) -> None:
        self.suggestions.clear()
        for word in words:
            item = QListWidgetItem(word)
            item.setSizeHint(self.suggestions.gridSize())
            item.setCheckState(_state(word in self._ticked))
            self.suggestions.addItem(item)
        self.note.setText(
            counted(len(words), "suggestion") if words else "Nothing found. Try one common noun."
        )

    def _tick_all(self, ticked: bool) -> None:
        for index in range(self.suggestions.count()):
            self.suggestions.item(index).setCheckState(_state(ticked))

    @Slot(QListWidgetItem)
    def _note_press(self, item: QListWidgetItem) -> None:
        self._state_when_pressed = item.checkState()

    @Slot(QListWidgetItem)
    def _tick_by_its_word(self, item: QListWidgetItem) -> None:
        """Qt ticks an item only when its little box is hit."""
        item.setCheckState(_state(self._state_when_pressed == Qt.CheckState.Unchecked))

    @Slot(QListWidgetItem)
    def _note_tick(self, item: QListWidgetItem) -> None:
        if item.checkState() == Qt.CheckState.Checked:
            self._ticked[item.text()] = None
        else:
            self._ticked.pop(item.text(), None)
        self.add.setEnabled(bool(self._ticked))
        self.add.setText(f"Add {counted(len(self._ticked), 'Word')}" if self._ticked else "Add")


def _state(ticked: bool) -> Qt.CheckState:
    return Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked
