"""Suggestions for the entry at the cursor, and choosing one."""

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QSizePolicy, QWidget

from crossword_studio.clues.bank import store
from crossword_studio.clues.draft import Draft, DraftKind
from crossword_studio.clues.drafting import drafts_for, neighbour_in_difficulty
from crossword_studio.errors import InputError
from crossword_studio.model.grid import Entry
from crossword_studio.ui.clues.suggestions import SuggestionList
from crossword_studio.ui.clues.writing import Writer
from crossword_studio.ui.context import Context
from crossword_studio.ui.keys import key_name
from crossword_studio.ui.widgets import button, column, label, row

_TASK = "clue suggestions"
_MOST_OFFERED = 40


class Offers(QWidget):
    def __init__(self, context: Context, writer: Writer) -> None:
        super().__init__()
        self._context, self._writer = context, writer
        self._asked: tuple[object, ...] | None = (
            None  # the answer on show, and what ranks its clues
        )
        self._has_arrived = False
        self.list = SuggestionList()
        self._heading = label("Suggestions", "heading")
        self._heading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._buttons = [
            button("Easier", lambda: self.change_difficulty(False), "quiet", key_name("Alt+Left")),
            button("Harder", lambda: self.change_difficulty(True), "quiet", key_name("Alt+Right")),
        ]
        for each in self._buttons:
            each.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the editor open
        heading = row(self._heading, *self._buttons, gap=0)
        heading.setStretch(0, 1)
        self.setLayout(column(heading, self.list, gap=2))
        self.list.picked.connect(self._use)
        self.list.forget_wanted.connect(self._forget)

    def follow(self) -> None:
        """Show what is on offer for the entry at the cursor."""
        entry, puzzle = self._entry, self._context.document.puzzle
        ranking = (*puzzle.theme_by_answer, puzzle.title, puzzle.level, puzzle.uses_clue_book)
        self._heading.setText(f"Suggestions for {entry.answer}" if entry else "Suggestions")
        if entry is None:
            self._asked = None
            self._context.tasks.cancel(_TASK)
            self._show([], "Put the cursor on a whole answer to see clues.")
        elif (entry.answer, ranking) != self._asked:
            self._asked, self._has_arrived = (entry.answer, ranking), False
            self._show([], "")
            self._context.tasks.start(
                lambda _: drafts_for(entry.answer, puzzle),
                self._arrive,
                failed=self._fail,
                key=_TASK,
            )
        else:
            self.list.mark_in_use(self._present_text)

    def forget_shown(self) -> None:
        self._asked = None

    def reload(self) -> None:
        """After a change to the clue bank."""
        self.forget_shown()
        self.follow()

    def step(self, places: int) -> None:
        if drafts := self._drafts_now():
            texts = [draft.text for draft in drafts]
            start = texts.index(self._present_text) if self._present_text in texts else None
            self._use(drafts[min(places, 0) if start is None else (start + places) % len(drafts)])

    def change_difficulty(self, harder: bool) -> None:
        if draft := neighbour_in_difficulty(self._drafts_now(), self._present_text, harder):
            self._use(draft)
        elif entry := self._entry:
            wanted = "harder" if harder else "easier"
            self._context.messages.notify(f"There is no {wanted} clue for {entry.answer}.")

    def _drafts_now(self) -> list[Draft]:
        """A key may come before the background look-up has answered."""
        self._writer.commit()
        entry = self._entry
        if entry and not (self._has_arrived and self._asked and self._asked[0] == entry.answer):
            return drafts_for(entry.answer, self._context.document.puzzle)[:_MOST_OFFERED]
        return self.list.drafts if entry else []

    @property
    def _entry(self) -> Entry | None:
        entry = self._context.cursor.entry
        return entry if entry and entry.is_complete else None

    @property
    def _present_text(self) -> str:
        entry = self._entry
        return self._context.document.puzzle.clue_text(entry) if entry else ""

    def _arrive(self, drafts: list[Draft]) -> None:
        self._has_arrived = True
        nothing = "No suggestions. Your clue bank keeps the clues that you write."
        self._show(drafts[:_MOST_OFFERED], nothing)

    def _fail(self, error: Exception) -> None:
        if not isinstance(error, InputError):
            raise error
        self._show([], str(error))

    def _show(self, drafts: list[Draft], empty_text: str) -> None:
        self.list.offer(drafts, empty_text)
        self.list.mark_in_use(self._present_text)
        for each in self._buttons:
            each.setEnabled(self._entry is not None)

    @Slot(object)
    def _use(self, draft: Draft) -> None:
        if entry := self._entry:
            self._writer.use(entry, draft)

    @Slot(object)
    def _forget(self, draft: Draft) -> None:
        entry, messages = self._entry, self._context.messages
        question = f"Remove “{draft.text}” from your clue bank?"
        if entry and draft.kind is DraftKind.OWN and messages.ask(question, ["Remove"]):
            with messages.reporting():
                store.forget(draft.as_clue(entry.answer))
            self.reload()
