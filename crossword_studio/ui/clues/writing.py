"""Turns what happens in the clue editor into undo steps and clue bank entries."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal, Slot

from crossword_studio.clues.bank import store
from crossword_studio.clues.draft import Draft, DraftKind
from crossword_studio.clues.status import editable_clue, written_clue
from crossword_studio.errors import InputError
from crossword_studio.model.clue import Clue, ClueSource
from crossword_studio.model.grid import Entry
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.references import references_in, target_of
from crossword_studio.ui.clues.editor import ClueEditor
from crossword_studio.ui.context import Context


class Writer(QObject):
    """At most one clue is open. Its text reaches the puzzle when it is committed."""

    opened_or_closed = Signal()

    def __init__(self, context: Context, editor: ClueEditor, explanation: ClueEditor) -> None:
        super().__init__(editor)
        self._context, self._document, self._editor = context, context.document, editor
        self.entry: Entry | None = None
        self._is_loading = False
        self._banked: set[Clue] = set()  # since this puzzle was opened
        self._explanation = explanation
        for field in (editor, explanation):
            field.textChanged.connect(self._report_typing)
            field.left.connect(self.close)
            field.abandoned.connect(self.abandon)
        self._document.committing.connect(self.commit)
        self._document.add_pending(self._with_typing)
        self._document.replaced.connect(self._start_afresh)
        self._document.changed.connect(self._follow_edit)
        self._document.state_changed.connect(self._bank_theme_once_saved)

    def open(self, entry: Entry) -> None:
        self.commit()
        self.entry = entry
        self._load(entry)
        self.opened_or_closed.emit()

    @property
    def _is_modified(self) -> bool:
        return self._editor.is_modified or self._explanation.is_modified

    def _typed(self, puzzle: Puzzle, entry: Entry) -> Clue | None:
        explanation = self._explanation.content().text
        old = puzzle.clues.get(entry.slot)
        if old and not self._explanation.is_modified:
            explanation = old.explanation  # with any line breaks that it came with
        typed = replace(self._editor.content(), explanation=explanation)
        if old and not self._editor.is_modified and old.text:
            return replace(old, explanation=explanation.strip(), is_draft=False)
        return written_clue(puzzle, entry, typed)

    @Slot()
    def commit(self) -> None:
        """Record what has been typed, leaving the editor open."""
        if self.entry and self._is_modified:
            entry = self.entry
            clue = self._typed(self._document.puzzle, entry)
            self._set_own(entry, clue, f"Edit Clue {entry.label}")
            for field in (self._editor, self._explanation):
                field.document().setModified(False)

    @Slot()
    def close(self) -> None:
        self.commit()
        self.abandon()

    @Slot()
    def abandon(self) -> None:
        if self.entry:
            self.entry = None
            self.opened_or_closed.emit()
            self._document.typing.emit()

    def use(self, entry: Entry, draft: Draft) -> None:
        """Trying one suggestion after another is one undo step."""
        self.commit()
        clue = replace(draft.for_entry(entry), is_draft=draft.kind is not DraftKind.OWN)
        puzzle = self._document.puzzle.with_clue(entry, clue)
        self._document.edit(f"Change Clue {entry.label}", puzzle, ("suggestion", entry.slot))

    def keep(self, entry: Entry) -> None:
        """Make the clue the user's own as it stands, and for the answer that is there now."""
        self.commit()
        if clue := self._document.puzzle.clues.get(entry.slot):
            same_answer = clue.answer == entry.answer
            enumeration = clue.enumeration if same_answer else ""
            kept = replace(clue, is_draft=False, answer=entry.answer, enumeration=enumeration)
            self._set_own(entry, kept, f"Keep Clue {entry.label}")

    def clear(self, entry: Entry) -> None:
        self.abandon()
        puzzle = self._document.puzzle.with_clue(entry, None)
        self._document.edit(f"Clear Clue {entry.label}", puzzle)

    def _set_own(self, entry: Entry, clue: Clue | None, step_name: str) -> None:
        old = self._document.puzzle.clues.get(entry.slot)
        self._document.edit(step_name, self._document.puzzle.with_clue(entry, clue))
        # A banked clue would come back as the user's own, even with the book switched off.
        refers = clue and references_in(clue, self._document.puzzle.style.is_cryptic)
        if clue and clue.source is not ClueSource.BOOK and not refers:
            # Rewording a clue just written corrects it; one from an earlier day is kept too.
            is_correction = old in self._banked and old and old.answer == clue.answer
            self._bank([clue], old if is_correction else None)

    def _bank(self, clues: list[Clue], instead_of: Clue | None = None) -> None:
        self._banked.update(clues)
        try:
            store.remember(clues, instead_of)
        except InputError as error:
            self._context.messages.notify(f"Not added to your clue bank. {error}")

    def _with_typing(self, puzzle: Puzzle) -> Puzzle:
        if not (self.entry and self._is_modified):
            return puzzle
        return puzzle.with_clue(self.entry, self._typed(puzzle, self.entry))

    def _load(self, entry: Entry) -> None:
        clue, ending = editable_clue(self._document.puzzle, entry)
        self._is_loading = True
        self._editor.show_clue(clue, ending)
        self._explanation.show_clue(Clue(clue.explanation, ""))
        self._is_loading = False
        self._report_typing()

    @Slot()
    def _report_typing(self) -> None:
        if self.entry and not self._is_loading:
            puzzle = self._document.puzzle
            references = references_in(self._editor.content(), puzzle.style.is_cryptic)
            self._editor.highlight(r.number_span for r in references if target_of(r, puzzle.grid))
            self._document.typing.emit()

    @Slot()
    def _start_afresh(self) -> None:
        self._banked.clear()
        self.abandon()

    @Slot()
    def _follow_edit(self) -> None:
        """The puzzle changed under the editor: by undo, a suggestion, or a generator finishing."""
        if self.entry is None:
            return
        old, grid = self.entry, self._document.grid
        now = grid.entry_at(old.slot.cells[0], old.slot.direction)
        if now and now.slot == old.slot and (now.answer == old.answer or not self._is_modified):
            self.entry = now
            if not self._is_modified:
                self._load(now)
            return
        content = replace(self._editor.content(), explanation=self._explanation.content().text)
        typed = written_clue(self._document.puzzle, old, content) if self._is_modified else None
        self.abandon()
        if typed:
            self._rescue(typed)

    def _rescue(self, clue: Clue) -> None:
        """Half-typed text follows its answer, or waits among the spare clues for it."""
        puzzle = self._document.puzzle
        home = next((entry for entry in puzzle.grid.entries if entry.answer == clue.answer), None)
        if home:
            self._set_own(home, clue, f"Edit Clue {home.label}")
        else:
            spare = (*puzzle.spare_clues, clue)
            self._document.edit("Edit Clue", replace(puzzle, spare_clues=spare))
            self._bank([clue])

    @Slot()
    def _bank_theme_once_saved(self) -> None:
        if self._document.path and self._document.history.index and not self._document.dirty:
            theme = self._document.puzzle.theme_by_answer
            clues = {Clue(word.clue, answer) for answer, word in theme.items() if word.clue}
            known = {(clue.text, clue.answer) for clue in self._banked}
            self._bank([clue for clue in clues if (clue.text, clue.answer) not in known])
