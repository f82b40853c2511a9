"""The clue panel: keeps its list, editor and suggestions in step with the puzzle and cursor."""

from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QSplitter, QWidget

from crossword_studio.clues.draft import capitalised
from crossword_studio.clues.drafting import can_draft, draft_missing
from crossword_studio.clues.status import ClueLine, ClueStatus, clue_lines
from crossword_studio.model.grid import Entry
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.ui.clues.clue_list import ClueList
from crossword_studio.ui.clues.cryptic_tools import DeviceCount
from crossword_studio.ui.clues.draft_choices import LevelBox
from crossword_studio.ui.clues.filters import ALL, FILTERS, WARNINGS, FilterBar
from crossword_studio.ui.clues.helps import ClueHelps
from crossword_studio.ui.clues.offers import Offers
from crossword_studio.ui.clues.writing import Writer
from crossword_studio.ui.context import Context
from crossword_studio.ui.look import GAP
from crossword_studio.ui.widgets import button, column, named, row

_CHECKING_TASK = "clue checks"
_MOST_CHECKED_AT_ONCE = 300  # entries; a larger grid is checked in the background
_HEIGHTS = (420, 170)
_NOTHING_LISTED = {
    ALL: "Clues appear here once the grid has entries. Add theme words, then press Generate.",
    "Draft": "No drafts are left.",
    "Edited": "You have not edited any clue yet. Choose All, and click one to write it.",
    "Missing": "Every entry has a clue.",
    WARNINGS: "No clue has a warning.",
}


class CluePanel(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._lines: list[ClueLine] = []
        self.filters = FilterBar()
        self.list = ClueList()
        self.writer = Writer(context, self.list.editor, self.list.explanation)
        self.offers = Offers(context, self.writer)
        self.helps = ClueHelps(context, self.offers)
        self.devices = DeviceCount()
        self.level_box = LevelBox(context)
        self.draft_button = button("Draft Missing Clues", self.draft_missing, tip="Ctrl+Shift+D")
        self._lay_out()

        self.helps.word_chosen.connect(self._insert)
        self.helps.parsing_chosen.connect(self._begin_explanation)
        self.filters.changed.connect(self._change_filter)
        self.list.chosen.connect(context.cursor.go_to_entry)
        self.list.edit_wanted.connect(self.edit)
        self.list.clear_wanted.connect(self.clear)
        self.list.editor.stepped.connect(self._step)
        self.list.explanation.stepped.connect(self._step)
        context.document.typing.connect(self._check_typing)
        self.writer.opened_or_closed.connect(self._place_editor)
        context.document.changed.connect(self._refresh)
        context.document.replaced.connect(self._show_all)
        context.cursor.moved.connect(self._follow_cursor)

    @Slot(str)
    def edit(self, typed: str = "") -> None:
        """Open the clue of the entry at the cursor."""
        self._context.window.show_panel(self)
        entry = self._context.cursor.entry
        if entry is None or not self._lines:
            self._context.messages.notify("Put the cursor in an entry to write its clue.")
            return
        is_cryptic = self._context.document.puzzle.style.is_cryptic
        hint = "Clue, then word lengths as in (3,5)" if is_cryptic else f"Clue for {entry.label}"
        self.list.editor.setPlaceholderText(hint)
        self.list.editor.setAccessibleName(f"Clue for {entry.label}, {entry.answer}")
        self.writer.open(entry)
        if typed:
            self.list.editor.insertPlainText(typed)

    def explain(self) -> None:
        if self.writer.entry is None:
            self.edit()
        self.list.explanation.setFocus()

    def edit_next_unfinished(self) -> None:
        """Go to the next clue that is missing, a draft, or has a warning."""
        self.writer.commit()
        lines, here = clue_lines(self._context.document.puzzle), self._context.cursor.entry
        start = next((i + 1 for i, line in enumerate(lines) if line.entry == here), 0)
        for line in lines[start:] + lines[:start]:
            if line.entry.is_complete and (line.status is not ClueStatus.EDITED or line.warnings):
                self._context.cursor.go_to_entry(line.entry)
                self.edit()
                return
        self._context.messages.notify("Every complete answer has a clue of yours, with no warning.")

    def keep(self) -> None:
        if entry := self._context.cursor.entry:
            following = self.list.entry_beside(entry.slot, 1)
            self.writer.keep(entry)
            self._go_on_to(following)

    @Slot()
    def clear(self) -> None:
        if entry := self._context.cursor.entry:
            self.writer.clear(entry)

    def toggle_italic(self) -> None:
        if self.writer.entry is None:
            self.edit()
            self.list.editor.selectAll()
        self.list.editor.toggle_italic()

    def draft_missing(self) -> None:
        document = self._context.document
        document.commit_pending()
        puzzle, variety = document.puzzle, self._context.runner.variety

        def adopt(drafted: Puzzle) -> None:
            if document.puzzle is not puzzle:
                self.draft_missing()
                return
            document.edit("Draft Missing Clues", drafted)
            self._context.messages.notify(_drafting_report(puzzle, drafted))

        self._context.tasks.start(
            lambda _: draft_missing(puzzle, variety), adopt, key="draft clues"
        )

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()
        self._follow_cursor()

    def _lay_out(self) -> None:
        drafting = row(self.level_box, None, self.draft_button)
        upper = QWidget()
        upper.setLayout(column(self.filters, self.list, self.devices, drafting, gap=GAP - 2))
        splitter = named(QSplitter(Qt.Orientation.Vertical, handleWidth=0), "Clues and suggestions")
        splitter.addWidget(upper)
        splitter.addWidget(self.helps)
        splitter.setCollapsible(0, False)
        splitter.setStretchFactor(0, 1)
        splitter.setSizes(_HEIGHTS)
        self.setLayout(column(splitter, margin=GAP))
        self.setFocusProxy(self.list)

    @Slot(str)
    def _insert(self, word: str) -> None:
        """Add it to the clue. A draft is selected when it is opened, so it is replaced."""
        editor = self.list.editor
        if self.writer.entry is None:
            self.edit()
        before = editor.toPlainText()[: editor.textCursor().selectionStart()]
        if self.writer.entry:
            spaced = word if before.endswith(" ") else f" {word}"
            editor.insert(spaced if before else capitalised(word))

    @Slot(str)
    def _begin_explanation(self, parsing: str) -> None:
        if self.writer.entry and not self.list.explanation.toPlainText():
            self.list.explanation.insertPlainText(parsing)

    @Slot()
    def _refresh(self) -> None:
        if not self.isVisible():
            return
        puzzle = self._context.document.puzzle
        if len(puzzle.grid.entries) <= _MOST_CHECKED_AT_ONCE:
            self._context.tasks.cancel(_CHECKING_TASK)
            self._take_lines(clue_lines(puzzle))
        else:
            work = self._context.tasks.start
            work(lambda _: clue_lines(puzzle), self._take_lines, key=_CHECKING_TASK)

    @Slot()
    def _check_typing(self) -> None:
        """In a cryptic, the remarks under a clue are about what has been typed so far."""
        document = self._context.document
        is_quick = len(document.grid.entries) <= _MOST_CHECKED_AT_ONCE
        if document.puzzle.style.is_cryptic and is_quick and self.isVisible():
            self._lines = clue_lines(document.peek())
            self._list_lines(keep_current=True)

    def _take_lines(self, lines: list[ClueLine]) -> None:
        # A freeform grid's empty rows are only room to lay words in.
        if self._context.document.puzzle.style is Style.FREEFORM:
            lines = [line for line in lines if line.entry.is_complete or line.text]
        self._lines = lines
        self.filters.count(lines)
        self.devices.count(self._context.document.puzzle)
        bare = (line.entry for line in lines if line.entry.is_complete and not line.text)
        uses_book = self._context.document.puzzle.uses_clue_book
        self.draft_button.setVisible(any(can_draft(entry.answer, uses_book) for entry in bare))
        self._list_lines(keep_current=True)
        self.offers.follow()

    def _list_lines(self, keep_current: bool) -> None:
        """The clue in hand stays listed when it stops matching the filter, until one moves on."""
        wanted, entry = FILTERS[self.filters.name], self._context.cursor.entry
        slot = entry.slot if entry else None
        is_held = slot and (self.writer.entry or (keep_current and self.list.shows(slot)))
        lines = [
            line for line in self._lines if wanted(line) or (is_held and line.entry.slot == slot)
        ]
        self.list.empty_text = _NOTHING_LISTED[self.filters.name]
        self.list.show_lines(lines, self._context.document.puzzle.right_to_left)
        self.list.follow(slot, scroll=False)

    @Slot()
    def _change_filter(self) -> None:
        self.writer.close()
        self._list_lines(keep_current=False)
        self.list.scrollToTop()
        self._follow_cursor()

    @Slot()
    def _show_all(self) -> None:
        self.filters.buttons[ALL].setChecked(True)
        self.offers.forget_shown()
        self.list.scrollToTop()

    @Slot()
    def _follow_cursor(self) -> None:
        entry = self._context.cursor.entry
        if self.writer.entry and (entry is None or entry.slot != self.writer.entry.slot):
            self.writer.close()
        if self.isVisible():
            if self.filters.name != ALL:
                self._list_lines(keep_current=True)
            self.list.follow(entry.slot if entry else None, scroll=True)
            self.offers.follow()

    @Slot()
    def _place_editor(self) -> None:
        entry = self.writer.entry
        if entry and not self.list.shows(entry.slot):
            self._list_lines(keep_current=True)
        if entry and not self.list.shows(entry.slot):
            self.writer.abandon()
            self._context.messages.notify("Put the cursor in a word to write its clue.")
        else:
            is_cryptic = self._context.document.puzzle.style.is_cryptic
            self.list.lay_editor_over(entry.slot if entry else None, explains=is_cryptic)

    @Slot(int)
    def _step(self, places: int) -> None:
        if entry := self.writer.entry:
            self._go_on_to(self.list.entry_beside(entry.slot, places))

    def _go_on_to(self, entry: Entry | None) -> None:
        was_writing = self.writer.entry is not None
        self.writer.close()
        if entry:
            self._context.cursor.go_to_entry(entry)
            if was_writing:
                self.edit()


def _drafting_report(before: Puzzle, after: Puzzle) -> str:
    complete = [entry for entry in after.grid.entries if entry.is_complete]
    drafted = sum(after.clue_text(entry) != before.clue_text(entry) for entry in complete)
    left = sum(not after.clue_text(entry) for entry in complete)
    report = f"Drafted {drafted} clue{'' if drafted == 1 else 's'}."
    if left:
        return f"{report} No clue is known for {left} more: Missing lists them for you to write."
    return report if drafted else "Every complete answer has a clue."
