"""The user's clues whose answers are not in the grid, to use elsewhere or discard."""

from dataclasses import replace

from PySide6.QtWidgets import QDialog, QListWidget

from crossword_studio.model.clue import Clue
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.context import Context
from crossword_studio.ui.look import MARGIN
from crossword_studio.ui.widgets import button, column, label, named, row

_ABOUT = (
    "When an answer leaves the grid, your clue for it waits here, and goes back by itself if the "
    "answer returns."
)


class SpareDialog(QDialog):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._document, self._entry = context.document, context.cursor.entry
        self.setWindowTitle("Spare Clues")
        self.list = named(QListWidget(), "Spare clues")
        self.list.setWordWrap(True)
        target = self._entry.label if self._entry else "This Entry"
        self.use_button = button(f"&Use for {target}", self._use)
        self.discard_button = button("&Discard", self._discard)
        buttons = row(self.use_button, self.discard_button, None, button("Close", self.reject))
        self.setLayout(column(label(_ABOUT, "muted", wrap=True), self.list, buttons, margin=MARGIN))
        self.resize(480, 340)
        self._show_spare()

    def _show_spare(self) -> None:
        spare = self._document.puzzle.spare_clues
        self.list.clear()
        self.list.addItems([f"{c.answer}: {c.text}" if c.answer else c.text for c in spare])
        if not spare:
            self.list.addItem("There are no spare clues.")
        self.list.setCurrentRow(0 if spare else -1)
        self.list.setEnabled(bool(spare))
        self.discard_button.setEnabled(bool(spare))
        self.use_button.setEnabled(bool(spare) and self._entry is not None)

    def _take_chosen(self) -> tuple[Clue, Puzzle]:
        puzzle = self._document.puzzle
        spare = list(puzzle.spare_clues)
        clue = spare.pop(self.list.currentRow())
        return clue, replace(puzzle, spare_clues=tuple(spare))

    def _use(self) -> None:
        if entry := self._entry:
            clue, puzzle = self._take_chosen()
            displaced = puzzle.clues.get(entry.slot)
            if displaced and not displaced.is_draft:
                puzzle = replace(puzzle, spare_clues=(*puzzle.spare_clues, displaced))
            clue = replace(clue, answer=entry.answer, enumeration="")
            self._document.edit(f"Change Clue {entry.label}", puzzle.with_clue(entry, clue))
            self.accept()

    def _discard(self) -> None:
        self._document.edit("Discard Spare Clue", self._take_chosen()[1])
        self._show_spare()
